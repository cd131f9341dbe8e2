"""Running the engine on an evaluation folder's sets, scored by that folder's own rules."""

import json
import runpy
import statistics
import time
from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from understanding import Context, Engine, Hypotheses, Syllables, Utterance
from understanding.files.text import read_lines

Row = dict[str, Any]
# Every third row is kept unread, as a check on the other two.
KEPT_ROW = 2


class Result(NamedTuple):
    slots: float
    frames: float
    inserted: float
    deleted: float
    substituted: float
    median_ms: float


class Evaluation:
    def __init__(self, folder: Path) -> None:
        self.sets = folder / "sets"
        self._compare = runpy.run_path(str(folder / "score.py"))["compare"]

    def rows(self, name: str) -> list[Row]:
        return [json.loads(line) for line in read_lines(self.sets / f"{name}.jsonl")]

    def places(self, name: str) -> list[str]:
        path = self.sets / f"{name}.places.txt"
        return read_lines(path) if path.exists() else []

    def score(self, engine: Engine, rows: list[Row], utterances: Iterable[Utterance] | None = None) -> Result:
        """`utterances` stand in for the rows' own requests."""
        total: Counter[str] = Counter()
        times = []
        for row, utterance in zip(rows, utterances or map(utterance_of, rows), strict=True):
            started = time.perf_counter()
            understood = engine.understand(utterance, context_of(row))
            times.append(1000 * (time.perf_counter() - started))
            counts = self._compare(row, msgspec.to_builtins(understood.slots))
            right = row["domain"] is None or understood.domain in row["domain"]
            total.update(counts, whole=int(right and not counts["ins"] + counts["dele"] + counts["sub"]))
        ins, dele, sub = (100 * total[kind] / (total["gold"] or 1) for kind in ("ins", "dele", "sub"))
        return Result(
            100 - ins - dele - sub, 100 * total["whole"] / len(rows), ins, dele, sub, statistics.median(times)
        )


def utterance_of(row: Row) -> Utterance:
    request = row["request"]
    if "syllables" in request:
        return msgspec.convert({"columns": request["syllables"]}, Syllables)
    return msgspec.convert(request, Hypotheses) if "hypotheses" in request else str(request["text"])


def context_of(row: Row) -> Context:
    return Context(datetime.fromisoformat(row["request"].get("now", "2026-07-09T08:00")))


def table(title: str, heads: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    """Printed as Markdown, a row as soon as it is ready."""
    heads = list(heads)
    print(f"\n{title}\n\n| {' | '.join(heads)} |\n|{'---|' * len(heads)}")
    for row in rows:
        print(f"| {' | '.join(f'{cell:.1f}' if isinstance(cell, float) else str(cell) for cell in row)} |", flush=True)
