"""Which buses go from one place to another, direct or with one change.

The files have no running times, so trips are ranked by minutes guessed from distance.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from domains.bus.model import Line, Stop, metres
from domains.bus.network import Network
from domains.bus.sites import SAME_SITE, Site

# In metres: the longest walk to or from a stop, and between two buses.
END_WALK, CHANGE_WALK = 400, 200
# In metres a minute. A hop longer than EXPRESS_HOP is taken to be on a fast road.
WALKING, STREET, EXPRESS, EXPRESS_HOP = 60, 280, 650, 1500
DWELL_MINUTES = 0.3
# Degrees, a little more than CHANGE_WALK at Taipei's latitude.
_CELL = 0.0021
_AROUND = [(north, east) for north in (-1, 0, 1) for east in (-1, 0, 1)]

Wait = Callable[[Line], float]
"""The minutes that taking a line costs before it moves."""


class Ride(NamedTuple):
    line: Line
    board: int
    alight: int

    @property
    def start(self) -> Stop:
        return self.line.stops[self.board]

    @property
    def end(self) -> Stop:
        return self.line.stops[self.alight]

    @property
    def minutes(self) -> float:
        return _elapsed(self.line.stops[self.board : self.alight + 1])[-1]


class Trip(NamedTuple):
    cost: float
    rides: tuple[Ride, ...]


class End:
    """Where a trip starts or stops: a site, and the stops within a short walk of it."""

    def __init__(self, network: Network, site: Site) -> None:
        self.site = site
        self._walks = dict.fromkeys(site.names, 0.0)
        for distance, pole in network.poles_near(site.poles[0].latitude, site.poles[0].longitude, END_WALK):
            self._walks.setdefault(pole.name, max(distance, 1.0))
        self._reach = max(metres(site.poles[0], pole) for pole in site.poles) + SAME_SITE
        self.lines = network.lines_at(self._walks)

    def walk(self, stop: Stop) -> float:
        """Metres, for one of this end's stops."""
        return self._walks[stop.name]

    def calls(self, line: Line) -> dict[int, float]:
        """Where in the line this end's stops are, each with what the walk costs."""
        return {
            at: 2 * self._walks[stop.name] / WALKING  # people would rather ride a minute than walk one
            for at, stop in enumerate(line.stops)
            if stop.name in self._walks and not stop.closed and metres(self.site.poles[0], stop) <= self._reach
        }


def direct_trips(origin: End, destination: End, wait: Wait) -> list[Trip]:
    """The best ride on each route that calls at the origin and later at the destination, best first."""
    arriving = {id(line) for line in destination.lines}
    trips = []
    for line in origin.lines:
        if id(line) in arriving:
            elapsed, alightings = _elapsed(line.stops), destination.calls(line)
            trips += [
                Trip(wait(line) + before + elapsed[alight] - elapsed[board] + after, (Ride(line, board, alight),))
                for board, before in origin.calls(line).items()
                for alight, after in alightings.items()
                if board < alight and _makes_headway(line.stops[board], line.stops[alight], origin, destination)
            ]
    return _best_by_routes(trips)


def changing_trips(origin: End, destination: End, wait: Wait, skip: frozenset[str] = frozenset()) -> list[Trip]:
    """Trips on two routes, neither of them in `skip`, best first."""
    cells = defaultdict(list)
    for stop, seconds in _reached(destination, wait, skip, backwards=True):
        cells[int(stop.latitude / _CELL), int(stop.longitude / _CELL)].append((stop, seconds))
    trips = []
    for stop, firsts in _reached(origin, wait, skip, backwards=False):
        row, column = int(stop.latitude / _CELL), int(stop.longitude / _CELL)
        for north, east in _AROUND:
            for other, seconds in cells.get((row + north, column + east), ()):
                if (walk := metres(stop, other)) <= CHANGE_WALK:
                    trips += [
                        Trip(before + 2 * walk / WALKING + after, (first, second))
                        for before, first in firsts
                        for after, second in seconds
                        if first.line.route != second.line.route
                    ]
    return _best_by_routes(trips)


def _makes_headway(start: Stop, end: Stop, origin: End, destination: End) -> bool:
    """Between close places, a ride from a stop near one to a stop near the other may gain nothing."""
    walked = origin.walk(start) + destination.walk(end)
    return not walked or walked < metres(origin.site.poles[0], destination.site.poles[0]) / 2


def _reached(
    end: End, wait: Wait, skip: frozenset[str], backwards: bool
) -> Iterator[tuple[Stop, list[tuple[float, Ride]]]]:
    """Each pole one ride away, with its best rides on two routes: a change needs two that differ."""
    found = defaultdict(list)
    for line in end.lines:
        if line.route not in skip:
            for cost, near, far in _rides(end, line, wait(line), backwards):
                stop = line.stops[far]
                found[stop.name, int(stop.latitude * 2000), int(stop.longitude * 2000)].append((cost, near, far, line))
    for options in found.values():
        options.sort(key=lambda option: option[0])
        best = options[0]
        kept = [best, *[option for option in options if option[3].route != best[3].route][:1]]
        yield best[3].stops[best[2]], [(cost, Ride(line, min(a, b), max(a, b))) for cost, a, b, line in kept]


def _rides(end: End, line: Line, wait: float, backwards: bool) -> Iterator[tuple[float, int, int]]:
    """For each stop beyond the end's own: the least cost, the end's stop that gives it, and that stop."""
    calls = end.calls(line)
    if not calls:
        return
    order = range(max(calls), -1, -1) if backwards else range(min(calls), len(line.stops))
    stops = [line.stops[at] for at in order]
    best, near = float("inf"), order[0]
    for at, stop, elapsed in zip(order, stops, _elapsed(stops), strict=True):
        if at in calls:
            if calls[at] - elapsed < best:
                best, near = calls[at] - elapsed, at
        elif not stop.closed:
            yield wait + best + elapsed, near, at


def _elapsed(stops: tuple[Stop, ...] | list[Stop]) -> list[float]:
    hops = (metres(a, b) for a, b in pairwise(stops))
    minutes = (DWELL_MINUTES + min(hop, EXPRESS_HOP) / STREET + max(hop - EXPRESS_HOP, 0) / EXPRESS for hop in hops)
    return list(accumulate(minutes, initial=0.0))


def _best_by_routes(trips: list[Trip]) -> list[Trip]:
    best: dict[tuple[str, str], Trip] = {}
    for trip in sorted(trips, key=lambda trip: trip.cost):
        best.setdefault((trip.rides[0].line.route, trip.rides[-1].line.route), trip)
    return list(best.values())
