"""One SQLite file for each city, so that importing one cannot disturb the other."""

import sqlite3
import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from datetime import timedelta
from pathlib import Path

import msgspec

from domains.bus import naming
from domains.bus.model import City, Line
from understanding import WenluError
from understanding.files.atomic import replacing
from understanding.folding import name_key

VERSION = 1
CITIES = ("taipei", "newtaipei")
OLD_AFTER = timedelta(days=90)
# How a spelling relates to a name, closest first.
OWN, GROUP, OTHER = range(3)

_SCHEMA = f"""
PRAGMA user_version = {VERSION};
PRAGMA journal_mode = OFF;
CREATE TABLE summary (body BLOB);
CREATE TABLE lines (id INTEGER PRIMARY KEY, route TEXT, english TEXT, body BLOB);
CREATE TABLE poles (name TEXT, english TEXT, latitude REAL, longitude REAL, lines INTEGER);
CREATE TABLE serves (stop TEXT, line INTEGER, PRIMARY KEY (stop, line)) WITHOUT ROWID;
CREATE TABLE spellings (
    kind TEXT, key TEXT, name TEXT, rank INTEGER, PRIMARY KEY (kind, key, name)) WITHOUT ROWID;
CREATE INDEX lines_by_route ON lines (route, english);
CREATE INDEX poles_by_name ON poles (name);
CREATE INDEX poles_by_latitude ON poles (latitude);
"""


class Summary(msgspec.Struct, frozen=True):
    city: str
    issued: str
    routes: int
    stops: int
    holidays: frozenset[str] = frozenset()
    """Kept here because the library that knows them takes longer to load than a whole answer."""


def city_path(data_dir: Path, city: str) -> Path:
    return data_dir / "bus" / f"{city}.sqlite"


def save_city(city: City, data_dir: Path, holidays: Iterable[str] = ()) -> Summary:
    path = city_path(data_dir, city.id)
    try:
        _sweep(path)
        with replacing(path) as scratch, closing(sqlite3.connect(scratch)) as db:
            return fill(db, city, holidays)
    except (OSError, sqlite3.Error) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        remedy = "Free some disk space, or check the folder's permissions. The earlier data is kept"
        raise WenluError(f"Cannot write {path}: {cause}. {remedy}.") from None


def _sweep(path: Path) -> None:
    """Remove what a killed import left. A recent scratch file may be another process's."""
    for scratch in path.parent.glob(f".{path.name}.*.part"):
        with suppress(FileNotFoundError):
            if time.time() - scratch.stat().st_mtime > 3600:
                scratch.unlink()


def fill(db: sqlite3.Connection, city: City, holidays: Iterable[str] = ()) -> Summary:
    names = {stop.name for line in city.lines for stop in line.stops}
    summary = Summary(city.id, city.issued, len({line.route for line in city.lines}), len(names), frozenset(holidays))
    pack, numbered = msgspec.msgpack.encode, list(enumerate(city.lines))
    db.executescript(_SCHEMA)
    with db:
        db.execute("INSERT INTO summary VALUES (?)", (pack(summary),))
        db.executemany("INSERT INTO lines VALUES (?,?,?,?)", ((i, x.route, x.english, pack(x)) for i, x in numbered))
        db.executemany("INSERT INTO poles VALUES (?,?,?,?,?)", _poles(city.lines))
        serves = {(stop.name, number) for number, line in numbered for stop in line.stops}
        db.executemany("INSERT INTO serves VALUES (?,?)", sorted(serves))
        spellings = ((kind, name_key(text), name, rank) for kind, text, name, rank in _spellings(city.lines))
        db.executemany("INSERT OR IGNORE INTO spellings VALUES (?,?,?,?)", (row for row in spellings if row[1]))
    return summary


def open_city(path: Path) -> tuple[sqlite3.Connection, Summary]:
    db = None
    try:
        db = sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)  # it is replaced, never changed
        version = db.execute("PRAGMA user_version").fetchone()[0]
        if version <= VERSION:
            return db, msgspec.msgpack.decode(db.execute("SELECT body FROM summary").fetchone()[0], type=Summary)
        fault = WenluError(f"{path} was written by a newer Wenlu. Upgrade Wenlu, or import the bus data again.")
    except (sqlite3.Error, msgspec.DecodeError, TypeError):
        fault = damaged(path)
    if db:
        db.close()
    raise fault


def damaged(path: Path | str) -> WenluError:
    return WenluError(f"{path} is damaged. Run `wenlu data update`, or import the bus data again.")


def _poles(lines: Iterable[Line]) -> Iterator[tuple[str, str, float, float, int]]:
    """Each route's copy of a stop has a position of its own, so those within about 50 m count as one."""
    groups = defaultdict(list)
    for line in lines:
        for stop in line.stops:
            groups[stop.name, round(stop.latitude * 2000), round(stop.longitude * 2000)].append(stop)
    for stops in groups.values():
        english = Counter(stop.english for stop in stops).most_common(1)[0][0]
        yield stops[0].name, english, stops[0].latitude, stops[0].longitude, len(stops)


def _spellings(lines: tuple[Line, ...]) -> Iterator[tuple[str, str, str, int]]:
    for name, english in sorted({(stop.name, stop.english) for line in lines for stop in line.stops}):
        group = naming.bare(name)
        yield "stop", name, name, OWN
        yield "stop", group, name, GROUP
        for text in {*naming.stop_spellings(name, english), *naming.stop_spellings(group, naming.bare(english))}:
            yield "stop", text, name, OTHER
    for name, english in sorted({(line.route, line.english) for line in lines}):
        yield "route", name, name, OWN
        yield "route", naming.route_family(name), name, GROUP
        yield "route", naming.bare(name), name, GROUP
        for text in naming.route_spellings(name, english):
            yield "route", text, name, OTHER
