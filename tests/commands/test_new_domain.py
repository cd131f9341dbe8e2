"""Runs the code of docs/new-domain.md, as an installed package."""

import io
import re
import tomllib
from pathlib import Path

import pytest

from frontends.cli.main import main
from frontends.wiring import load_agents, make_setup

PAGE = (Path(__file__).parents[2] / "docs/new-domain.md").read_text(encoding="utf-8")


@pytest.fixture
def site(tmp_path, monkeypatch):
    folder = tmp_path / "site"
    for code, name in re.findall(r"```\w+\n(# (\S+)\n.*?)```", PAGE, re.DOTALL):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(code, encoding="utf-8")
    ((group, entries),) = tomllib.loads((folder / "pyproject.toml").read_text())["project"]["entry-points"].items()
    metadata = folder / "wenlu_peaks-0.1.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Name: wenlu-peaks\nVersion: 0.1\n")
    (metadata / "entry_points.txt").write_text(f"[{group}]\n" + "".join(f"{k} = {v}\n" for k, v in entries.items()))
    monkeypatch.syspath_prepend(folder)
    return metadata


def test_the_pages_conversation(site, monkeypatch, capsys):
    shown = re.search(r"\$ wenlu chat\n(.*?)```", PAGE, re.DOTALL)[1].splitlines()
    typed = [line[2:] for line in shown if line.startswith("> ")]
    more = ["台北到花蓮的火車"]
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO("\n".join(typed + more).encode())))
    assert main(["chat"]) == 0
    printed, wanted = capsys.readouterr().out.splitlines(), [line for line in shown if not line.startswith("> ")]
    assert printed[: len(wanted)] == wanted
    assert any(line.startswith("臺北到花蓮") for line in printed)


def test_a_package_that_cannot_load_costs_only_its_own_domain(site, capsys):
    (site / "entry_points.txt").write_text("[wenlu.agents]\nbroken = wenlu_missing:Agent\n")
    assert [agent.describe().domain for agent in load_agents(make_setup(True))] == ["train", "bus", "weather"]
    assert "the broken agent cannot start" in capsys.readouterr().err
