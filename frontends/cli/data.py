"""`wenlu data`: import, update and list timetables."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import msgspec

from domains.data import Holding, holdings, import_data, update
from domains.data.status import today_in_taiwan
from domains.tdx.client import Tdx
from frontends import paths
from frontends.wiring import make_setup

_NO_KEY = "High Speed Rail, fares and delays need a TDX key: the settings tdx_client_id and tdx_client_secret."


def add_arguments(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="import|update|status")
    importing = actions.add_parser("import", help="import a file, zip or folder; the format is detected")
    importing.add_argument("paths", nargs="+", type=Path, metavar="PATH")
    actions.add_parser("update", help="download current data from the publishers")
    status = actions.add_parser("status", help="show what is held, and for which dates")
    status.add_argument("--json", action="store_true", help="print a JSON list")


def run(args: Namespace) -> int:
    today = args.now.date() if args.now else today_in_taiwan()
    if args.action == "import":
        return _import(args.paths, today)
    if args.action == "update":
        return _update(args.offline, today)
    return _status(today, args.json)


def _import(sources: list[Path], today: date) -> int:
    for path in sources:
        with _progress_bar() as bar:
            imported = import_data(path.expanduser(), paths.data_dir(), bar.reading)
        for holding in imported:
            print(f"Imported {_described(holding, today)}")
            _warn(holding.warnings)
    return 0


def _update(offline: bool, today: date) -> int:
    setup = make_setup(offline)
    with _progress_bar() as bar:
        report = update(setup, bar.advance, today=today)
    for outcome in report.outcomes:
        if outcome.held:
            print(f"Updated {_described(outcome.held)}")
        _warn(outcome.warnings)
    _warn(tuple(f"{error} What was held before is unchanged." for error in report.errors))
    if report.ok and Tdx.from_setup(setup) is None:
        print(_NO_KEY, file=sys.stderr)
    return 0 if report.ok else 1


def _status(today: date, as_json: bool) -> int:
    held = holdings(paths.data_dir())
    if as_json:
        print(msgspec.json.encode(held).decode())
    elif not held:
        print("No data is held, so answers come from the sample. Run `wenlu data update`, or `wenlu data import PATH`.")
    else:
        print(*(_described(holding, today) for holding in held), f"Stored in {paths.data_dir()}", sep="\n")
    return 1 if any(holding.problem for holding in held) else 0


def _described(holding: Holding, today: date | None = None) -> str:
    if holding.problem:
        return f"{holding.name}: {holding.problem}"
    facts = [
        f"{holding.first} to {holding.last}" if holding.first else "",
        "a weekly timetable" if holding.weekly else "",
        f"issued {holding.issued}" if holding.issued else "",
        holding.size,
    ]
    remedy = "import a newer feed" if holding.id.startswith("gtfs-") else "run `wenlu data update`"
    remedy += " with a TDX key" if holding.id == "thsr" else ""
    stale = f" (out of date: {remedy})" if today and holding.has_run_out(today) else ""
    return f"{holding.name}: {', '.join(filter(None, facts))}{stale}"


def _warn(warnings: tuple[str, ...]) -> None:
    for warning in warnings:
        print(f"wenlu: {warning}", file=sys.stderr)


class _Bar:
    """On a terminal, a bar that redraws. Elsewhere, a line for each source."""

    def __init__(self) -> None:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

        columns = (
            TextColumn("{task.description}", markup=False),
            BarColumn(),
            TaskProgressColumn(),
            TimeElapsedColumn(),
        )
        self.display = Progress(*columns, console=Console(stderr=True), transient=True)
        self._task, self._name = self.display.add_task("", total=None), ""

    def reading(self, name: str) -> None:
        self.display.update(self._task, description=name)

    def advance(self, name: str, done: float) -> None:
        self.display.update(self._task, description=name, total=1, completed=done)
        if name != self._name and not sys.stderr.isatty():
            print(f"{done:4.0%} {name}", file=sys.stderr)
        self._name = name


@contextmanager
def _progress_bar() -> Iterator[_Bar]:
    bar = _Bar()
    if sys.stderr.isatty():
        with bar.display:
            yield bar
    else:
        yield bar
