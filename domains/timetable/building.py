"""Trips in, a source out: grouping into patterns, and the counts that describe it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import chain, pairwise
from operator import le, sub
from typing import NamedTuple

from msgspec.structs import replace

from domains.timetable import store
from domains.timetable.model import (
    FARES,
    Calendar,
    Catalogue,
    Course,
    FareRule,
    Line,
    Mode,
    Pattern,
    Seconds,
    Service,
    Source,
    SourceInfo,
    Stop,
)


class Trip(NamedTuple):
    line: Line
    course: Course
    number: str
    arrivals: Sequence[Seconds]
    departures: Sequence[Seconds]


def patterns_of(trips: Iterable[Trip]) -> list[Pattern]:
    groups: dict[tuple[str, Course], list[Trip]] = {}
    for trip in trips:
        groups.setdefault((trip.line.id, trip.course), []).append(trip)
    return [_pattern(queue) for group in groups.values() for queue in _without_overtaking(group)]


def _without_overtaking(trips: list[Trip]) -> list[list[Trip]]:
    """The router boards the first trip that it can, which is right only if no later one gets ahead."""
    queues: list[list[Trip]] = []
    for trip in sorted(trips, key=lambda trip: (trip.departures[0], trip.arrivals[-1])):
        for queue in queues:
            ahead = queue[-1]
            if all(map(le, ahead.arrivals, trip.arrivals)) and all(map(le, ahead.departures, trip.departures)):
                queue.append(trip)
                break
        else:
            queues.append([trip])
    return queues


def _pattern(trips: list[Trip]) -> Pattern:
    lines, courses, numbers, arrivals, departures = zip(*trips, strict=True)
    return Pattern(
        lines[0],
        courses[0],
        numbers,
        tuple(chain.from_iterable(zip(*arrivals, strict=True))),
        tuple(chain.from_iterable(zip(*departures, strict=True))),
    )


class SourceBuilder:
    """Starts from a held source, if given. Its stops keep their indices, so that its blobs stay valid."""

    def __init__(self, held: Source | None = None) -> None:
        catalogue = held.catalogue if held else Catalogue((), (), (), {})
        self.stops = list(catalogue.stops)
        self.index = {stop.id: at for at, stop in enumerate(self.stops)}
        self.services = {service.key: service for service in catalogue.services}
        self._hops = {(origin, target): seconds for origin, target, seconds in catalogue.hops}
        self._blobs = dict(held.blobs) if held else {}
        self._calls = {mode: Counter(dict(enumerate(calls))) for mode, calls in catalogue.calls.items()}
        self._lines = {mode: {line.id: line for line in lines} for mode, lines in catalogue.lines.items()}

    def put_stop(self, stop: Stop) -> int:
        at = self.index.setdefault(stop.id, len(self.stops))
        self.stops[at : at + 1] = [stop]
        return at

    def put_service(
        self, key: str, mode: Mode, calendar: Calendar, trips: Iterable[Trip], weekly: bool = False
    ) -> None:
        patterns = patterns_of(trips)
        calls: Counter[int] = Counter()
        for pattern in patterns:
            self._lines.setdefault(mode, {})[pattern.line.id] = pattern.line
            self._note_hops(pattern)
            for stop in pattern.course.stops:
                calls[stop] += len(pattern.numbers)
        self._calls[mode] = self._calls.get(mode, Counter()) | calls
        latest = max((pattern.departures[-1] for pattern in patterns), default=0)
        self.services[key] = Service(key, mode, calendar, latest, sum(len(p.numbers) for p in patterns), weekly)
        self._blobs[key] = store.pack(patterns)

    def _note_hops(self, pattern: Pattern) -> None:
        trips = len(pattern.numbers)
        runs = list(map(sub, pattern.arrivals[trips:], pattern.departures))
        for at, hop in enumerate(pairwise(pattern.course.stops)):
            seconds = min(runs[at * trips : (at + 1) * trips])
            if seconds < self._hops.get(hop, seconds + 1):
                self._hops[hop] = seconds

    def put_day(self, day: date, trips: Iterable[Trip]) -> None:
        self.put_service(day.isoformat(), "rail", Calendar(day, day), trips)

    def drop(self, services: Iterable[Service]) -> None:
        for service in list(services):
            del self.services[service.key], self._blobs[service.key]

    def put_fares(self, rules: Sequence[FareRule]) -> None:
        self._blobs[FARES] = store.pack(rules)

    def changes_in_place(self, seconds: Seconds) -> list[tuple[int, int, Seconds]]:
        return [(at, at, seconds) for at in range(len(self.stops))]

    def _busiest(self, calls: Counter[int]) -> tuple[str, ...]:
        by_name: Counter[str] = Counter()
        for at, count in (+calls).items():
            by_name[self.stops[at].name] += count
        return tuple(name for name, _ in by_name.most_common(2))

    def build(self, info: SourceInfo, changes: Iterable[tuple[int, int, Seconds]]) -> Source:
        services = tuple(self.services.values())
        dated = [service.calendar for service in services if not service.weekly]
        days = [day for calendar in dated for day in (calendar.start, calendar.end, *calendar.added)]
        calls = {mode: tuple(counts[at] for at in range(len(self.stops))) for mode, counts in self._calls.items()}
        lines = {mode: tuple(by_id.values()) for mode, by_id in self._lines.items()}
        described = replace(
            info,
            modes=tuple(sorted({service.mode for service in services})),
            first=min(days, default=None),
            last=max(days, default=None),
            weekly=any(service.weekly for service in services),
            stops=len({self.stops[at].name for counts in self._calls.values() for at in +counts}),
            busiest={mode: self._busiest(counts) for mode, counts in self._calls.items()},
            trips=sum(service.trips for service in services),
        )
        hops = tuple((*hop, seconds) for hop, seconds in self._hops.items())
        return Source(
            described, Catalogue(tuple(self.stops), services, tuple(changes), calls, lines, hops), self._blobs
        )
