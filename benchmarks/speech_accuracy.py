"""Slot and frame accuracy on recorded questions, by sound and from the best text's characters alone.

    python -m benchmarks.speech_accuracy ../shared/eval

It uses the data, settings and recogniser in WENLU_HOME, and the scoring rules of the folder's score.py.
"""

import json
import runpy
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

import msgspec

from dialogue.agent import Agent
from frontends.settings import load_settings
from frontends.speech import prepare, recognise_file
from frontends.wiring import load_agents, load_engine, load_grammars, make_setup
from understanding import Context, Engine, Hypotheses, Name
from understanding.files.text import read_lines

SETS = ("speech-clean", "speech-noisy", "speech-spliced")
Row = dict[str, Any]
Compare = Callable[[Row, dict[str, Any]], Counter[str]]


def accuracy(engine: Engine, rows: list[Row], heard: list[Hypotheses], compare: Compare) -> str:
    total: Counter[str] = Counter()
    for row, hypotheses in zip(rows, heard, strict=True):
        context = Context(now=datetime.fromisoformat(row["request"]["now"]))
        frame = msgspec.to_builtins(engine.understand(hypotheses, context)) if hypotheses.hypotheses else {}
        counts = compare(row, frame.get("slots") or {})
        errors = counts["ins"] + counts["dele"] + counts["sub"]
        total.update(gold=counts["gold"], errors=errors, whole=int(not errors and frame.get("domain") in row["domain"]))
    return f"slots {100 * (1 - total['errors'] / total['gold']):5.1f}  frame {100 * total['whole'] / len(rows):5.1f}"


def characters_only(agents: list[Agent]) -> Engine:
    names: dict[str, list[Name | str]] = {}
    for agent in agents:
        for lexicon, listed in agent.names().items():
            names.setdefault(lexicon, []).extend(listed)
    return Engine(load_grammars(agents), names=names, by_sound=False)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds score.py and sets/")
    parser.add_argument("--limit", type=int, help="only the first N rows of each set")
    args = parser.parse_args()
    compare: Compare = runpy.run_path(str(args.folder / "score.py"))["compare"]
    settings, agents = load_settings(), load_agents(make_setup(offline=True))
    by_sound, by_characters = load_engine(agents), characters_only(agents)
    print(f"recogniser: {prepare(None, settings, offline=True)}")
    for name in SETS:
        rows = [json.loads(line) for line in read_lines(args.folder / "sets" / f"{name}.jsonl")[: args.limit]]
        heard = [recognise_file(args.folder / "sets" / row["request"]["audio"], None, settings, True) for row in rows]
        best = [Hypotheses(each.hypotheses[:1]) for each in heard]
        print(f"{name}, {len(rows)} clips")
        print(f"  all texts, by sound       {accuracy(by_sound, rows, heard, compare)}")
        print(f"  best text, by sound       {accuracy(by_sound, rows, best, compare)}")
        print(f"  best text, by characters  {accuracy(by_characters, rows, best, compare)}", flush=True)


if __name__ == "__main__":
    main()
