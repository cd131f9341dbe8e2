PYTHON ?= python3
BIN := .venv/bin
# An editable install has no bytecode, and under PYTHONDONTWRITEBYTECODE never gets any. Each start would compile anew.
COMPILE := $(BIN)/python -m compileall -q understanding dialogue domains frontends

.PHONY: run test lint

run: .venv/.runtime
	@$(COMPILE)
	$(BIN)/wenlu

test: .venv/.dev
	@$(COMPILE)
	$(BIN)/pytest -q -n 2

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Wenlu needs Python 3.11 or later. Name one: make run PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml | $(BIN)/python
	@echo "Installing Wenlu into .venv (once)..."
	$(BIN)/python -m pip install --quiet --editable .
	@touch $@

.venv/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	@touch $@ .venv/.runtime
