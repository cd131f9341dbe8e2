"""What the docs promise to programs and to stored grammars."""

import re
from pathlib import Path

import understanding
from understanding import Engine, GrammarFile

DOCS = Path(__file__).resolve().parents[2] / "docs"


def test_the_library_example_prints_what_the_page_says(tmp_path, monkeypatch, capsys):
    page = (DOCS / "grammar.md").read_text("utf-8")
    grammar, program = (re.search(f"```{kind}\n(.*?)```", page, re.DOTALL)[1] for kind in ("yaml", "python"))
    (tmp_path / "tea.yaml").write_text(grammar, "utf-8")
    monkeypatch.chdir(tmp_path)
    exec(program, {})
    assert capsys.readouterr().out == program.rpartition("\n# ")[2]
    assert len(program.splitlines()) <= 10


def test_the_docs_name_the_whole_public_api():
    pages = (DOCS / "engine.md").read_text("utf-8") + (DOCS / "grammar.md").read_text("utf-8")
    assert [name for name in understanding.__all__ if not re.search(rf"`{name}\b", pages)] == []


def test_a_version_1_overlay_extends_the_packaged_grammars(grammars):
    overlay = """
version: 1
tags:
  A_TRAIN: {words: [choo choo]}
  ELEMENT: {words: {rain: [mizzle]}}
"""
    engine = Engine([*grammars, GrammarFile("mine.yaml", overlay)])
    assert engine.understand("is there a choo choo").domain == "train"
    assert engine.understand("will it mizzle").slots["aspect"].value == "rain"
