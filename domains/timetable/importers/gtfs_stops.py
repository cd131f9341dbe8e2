"""A GTFS feed's stops, named after their stations, and the changes between them."""

import math
import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from domains.timetable.building import SourceBuilder
from domains.timetable.importers import tables
from domains.timetable.importers.gtfs_feed import Feed
from domains.timetable.model import DAY, Seconds, Stop

CHANGE_SECONDS = 120
WALK_METRES = 250
WALK_METRES_PER_SECOND = 1.2
MAX_NEIGHBOURS = 200
_METRES_PER_DEGREE = 111_195
_TIMED, _MINIMUM, _IMPOSSIBLE = 1, 2, 3
_REMARK = re.compile(r"\s*[(（][^()（）]*[)）]$")


class _Row(NamedTuple):
    id: str
    name: str
    latitude: float | None
    longitude: float | None
    parent: str
    zone: str


class StopTable:
    """A stop enters the source when a trip first calls there, so entrances and unused stops stay out."""

    def __init__(self, feed: Feed, builder: SourceBuilder) -> None:
        def row(stop: str, name: str, latitude: str, longitude: str, parent: str, zone: str) -> _Row:
            north, east = tables.position(latitude, longitude)
            return _Row(stop, " ".join(name.split()), north, east, parent, zone)

        optional = ("stop_lat", "stop_lon", "parent_station", "zone_id")
        self._rows = {row.id: row for row in feed.read("stops", ("stop_id", "stop_name"), optional, row)}
        self._feed, self._builder = feed, builder

    def index(self, stop: str) -> int | None:
        at = self._builder.index.get(stop)
        if at is None and stop in self._rows:
            at = self._builder.put_stop(self._stop(self._rows[stop]))
        return at

    def _station(self, row: _Row) -> _Row:
        """Two steps reach it even from a boarding area."""
        platform = self._rows.get(row.parent, row)
        return self._rows.get(platform.parent, platform)

    def _stop(self, row: _Row) -> Stop:
        station = self._station(row)
        name = station.name or row.name or row.id
        labels = self._feed.translated("stops", "stop_name", row.id, row.name)
        labels |= self._feed.translated("stops", "stop_name", station.id, name)
        written = [name, row.name, *labels.values()]
        spellings = dict.fromkeys(text for full in written for text in (full, _REMARK.sub("", full)) if text)
        placed = station if row.latitude is None else row
        others = tuple(text for text in spellings if text != name)
        zone = row.zone or station.zone
        return Stop(row.id, name, labels.get("en"), placed.latitude, placed.longitude, others, labels, zone)

    def changes(self) -> list[tuple[int, int, Seconds]]:
        """Within a station and between stops close by, unless transfers.txt says otherwise."""
        stops = self._builder.stops
        groups: dict[str, list[int]] = {}
        for at, stop in enumerate(stops):
            groups.setdefault(self._station(self._rows[stop.id]).id, []).append(at)
        pairs = {pair for group in groups.values() for pair in product(group[:MAX_NEIGHBOURS], repeat=2)}
        pairs |= {*_close_pairs(stops), *((at, at) for at in range(len(stops)))}
        seconds: dict[tuple[int, int], Seconds | None] = {(a, b): _walk(stops[a], stops[b]) for a, b in pairs}
        members = {stop.id: [at] for at, stop in enumerate(stops)} | groups
        # A row about two platforms overrides one about their stations, so it goes later.
        for origin, target, kind, least in sorted(self._transfers(), key=self._platforms_named):
            for a, b in product(members.get(origin, ()), members.get(target, ())):
                stated = {_TIMED: 0, _IMPOSSIBLE: None} | ({} if least is None else {0: least, _MINIMUM: least})
                seconds[a, b] = stated.get(kind, _walk(stops[a], stops[b]))
        return sorted((a, b, time) for (a, b), time in seconds.items() if time is not None)

    def _platforms_named(self, transfer: tuple[str, str, int, Seconds | None]) -> int:
        return sum(stop in self._builder.index for stop in transfer[:2])

    def _transfers(self) -> list[tuple[str, str, int, Seconds | None]]:
        found = []

        def row(kind: str, origin: str, target: str, least: str, *only_for: str) -> None:
            if any(only_for) or tables.whole(kind, 0) > _IMPOSSIBLE:
                self._feed.leave_out("transfer rules for particular routes or trips", origin)
            else:
                found.append((origin, target, tables.whole(kind, 0), min(tables.whole(least), DAY) if least else None))

        particular = ("from_route_id", "to_route_id", "from_trip_id", "to_trip_id")
        optional = ("from_stop_id", "to_stop_id", "min_transfer_time", *particular)
        self._feed.read("transfers", ("transfer_type",), optional, row)
        return found


def _point(stop: Stop) -> tuple[float, float, float] | None:
    """In metres from the Earth's centre, where short distances need no map projection."""
    if stop.latitude is None or stop.longitude is None:
        return None
    north, east, radius = math.radians(stop.latitude), math.radians(stop.longitude), math.degrees(_METRES_PER_DEGREE)
    ring = radius * math.cos(north)
    return ring * math.cos(east), ring * math.sin(east), radius * math.sin(north)


def _walk(a: Stop, b: Stop) -> Seconds:
    here, there = _point(a), _point(b)
    return CHANGE_SECONDS + (round(math.dist(here, there) / WALK_METRES_PER_SECOND) if here and there else 0)


def _close_pairs(stops: list[Stop]) -> Iterator[tuple[int, int]]:
    points = {at: point for at, stop in enumerate(stops) if (point := _point(stop))}
    cells: dict[tuple[int, ...], list[int]] = {}
    for at, point in points.items():
        cells.setdefault(tuple(int(axis // WALK_METRES) for axis in point), []).append(at)
    for cell, inside in cells.items():
        around = product(*((axis - 1, axis, axis + 1) for axis in cell))
        near = [at for other in around for at in cells.get(other, ())[:MAX_NEIGHBOURS]]
        yield from ((a, b) for a in inside for b in near if math.dist(points[a], points[b]) <= WALK_METRES)
