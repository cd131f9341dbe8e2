"""A GTFS feed's trips, with blank times filled in and frequencies written out."""

from collections.abc import Collection, Iterator, Mapping
from itertools import chain, pairwise
from typing import NamedTuple

from msgspec.structs import replace

from domains.timetable.building import Trip
from domains.timetable.importers import tables
from domains.timetable.importers.gtfs_feed import Feed
from domains.timetable.importers.gtfs_stops import StopTable
from domains.timetable.importers.tables import BadValueError
from domains.timetable.model import DAY, Course, Line, Mode, Seconds
from understanding.errors import InputError

MAX_CALLS_FROM_FREQUENCIES = 20_000_000
_BLANK = -1
_NOT_AVAILABLE = 1


class _Call(NamedTuple):
    sequence: int
    stop: int
    arrival: Seconds
    departure: Seconds
    no_pickup: bool
    no_drop_off: bool
    distance: float | None


def read_trips(
    feed: Feed, routes: Mapping[str, tuple[Line, Mode]], services: Collection[str], stops: StopTable
) -> dict[tuple[str, Mode], list[Trip]]:
    calls, frequencies = _calls(feed, stops), _frequencies(feed)
    if (
        sum(len(calls.get(t, ())) * len(r) for t, runs in frequencies.items() for r, _ in runs)
        > MAX_CALLS_FROM_FREQUENCIES
    ):
        raise InputError(
            f"{feed.folder}/frequencies.txt makes more than the limit of {MAX_CALLS_FROM_FREQUENCIES:,} calls. "
            "Check that headway_secs is in seconds."
        )
    for trip_id in sorted(frequencies.keys() - calls.keys()):
        feed.leave_out("frequencies of trips that have no stop times", trip_id)
    found: dict[tuple[str, Mode], list[Trip]] = {}

    def row(trip_id: str, route: str, service: str, headsign: str, number: str) -> None:
        own = sorted(calls.pop(trip_id, ()), key=lambda call: call.sequence)
        if route not in routes or service not in services:
            feed.leave_out("trips with an unknown route or no calendar", trip_id)
        elif len(own) < 2:
            feed.leave_out("trips with fewer than two stops", trip_id)
        elif not (times := _times(own)):
            feed.leave_out("trips whose times run backwards or are blank at an end", trip_id)
        else:
            line, mode = routes[route]
            trip = Trip(line, _course(own, headsign), number if mode == "rail" else "", *times)
            runs = _repeated(trip, frequencies[trip_id]) if trip_id in frequencies else [trip]
            found.setdefault((service, mode), []).extend(runs)

    feed.read("trips", ("trip_id", "route_id", "service_id"), ("trip_headsign", "trip_short_name"), row)
    for trip_id in calls:
        feed.leave_out("times of trips that trips.txt lacks", trip_id)
    return {key: trips for key, trips in found.items() if trips}


def _calls(feed: Feed, stops: StopTable) -> dict[str, list[_Call]]:
    calls: dict[str, list[_Call]] = {}
    clock, whole = tables.clock, tables.whole

    def row(trip: str, stop: str, order: str, arrive: str, depart: str, pickup: str, drop_off: str, far: str) -> None:
        if (at := stops.index(stop)) is None:
            feed.leave_out("calls at stops that stops.txt lacks", stop)
            return
        times = (clock(arrive or depart), clock(depart or arrive)) if arrive or depart else (_BLANK, _BLANK)
        closed = whole(pickup, 0) == _NOT_AVAILABLE, whole(drop_off, 0) == _NOT_AVAILABLE
        distance = tables.number(far.replace(",", ".")) if far else None
        calls.setdefault(trip, []).append(_Call(whole(order), at, *times, *closed, distance))

    required = ("trip_id", "stop_id", "stop_sequence", "arrival_time", "departure_time")
    feed.read("stop_times", required, ("pickup_type", "drop_off_type", "shape_dist_traveled"), row)
    return calls


def _course(calls: list[_Call], headsign: str) -> Course:
    return Course(
        tuple(call.stop for call in calls),
        headsign,
        tuple(at for at, call in enumerate(calls) if call.no_pickup),
        tuple(at for at, call in enumerate(calls) if call.no_drop_off),
        tuple(at for at, call in enumerate(calls) if call.arrival == _BLANK),
    )


def _times(calls: list[_Call]) -> tuple[list[Seconds], list[Seconds]] | None:
    if _BLANK in (calls[0].arrival, calls[-1].arrival):
        return None
    times = list(chain.from_iterable((call.arrival, call.departure) for call in calls))
    latest = 0
    for at, time in enumerate(times):
        if time != _BLANK:
            # Against the standard, some feeds wrap to 00:00, as does a spreadsheet that saves 24:10.
            time += DAY if latest - time > DAY // 2 else 0
            if time < latest:
                return None
            times[at] = latest = time
    arrivals, departures = times[::2], times[1::2]
    if _BLANK in arrivals:
        for before, after in pairwise([at for at, time in enumerate(arrivals) if time != _BLANK]):
            span = arrivals[after] - departures[before]
            for at, share in enumerate(_shares(calls[before : after + 1]), before + 1):
                arrivals[at] = departures[at] = departures[before] + int(span * share)
    return arrivals, departures


def _shares(calls: list[_Call]) -> list[float]:
    """How far along each inner call is: by distance where the feed gives it, or else evenly."""
    far = [call.distance for call in calls if call.distance is not None]
    if len(far) < len(calls) or far != sorted(far) or far[0] == far[-1]:
        far = [float(at) for at in range(len(calls))]
    return [(distance - far[0]) / (far[-1] - far[0]) for distance in far[1:-1]]


def _frequencies(feed: Feed) -> dict[str, list[tuple[range, bool]]]:
    """By trip, its starting times, and whether they are exact."""
    found: dict[str, list[tuple[range, bool]]] = {}

    def row(trip: str, start: str, end: str, headway: str, exact: str) -> None:
        if not tables.whole(headway):
            raise BadValueError("headway_secs must be more than 0")
        first, last = tables.clock(start), tables.clock(end)
        starts = range(first, last + DAY * (last < first), tables.whole(headway))
        found.setdefault(trip, []).append((starts, tables.whole(exact, 0) == 1))

    feed.read("frequencies", ("trip_id", "start_time", "end_time", "headway_secs"), ("exact_times",), row)
    return found


def _repeated(trip: Trip, frequencies: list[tuple[range, bool]]) -> Iterator[Trip]:
    for starts, exact in frequencies:
        course = trip.course if exact else replace(trip.course, estimated=tuple(range(len(trip.arrivals))))
        for shift in (start - trip.departures[0] for start in starts):
            arrivals, departures = [t + shift for t in trip.arrivals], [t + shift for t in trip.departures]
            yield Trip(trip.line, course, trip.number, arrivals, departures)
