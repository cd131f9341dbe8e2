"""Which buses go from one place to another, direct or with one change.

The files have no running times, so trips are ranked by minutes guessed from distance.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product
from operator import itemgetter
from typing import NamedTuple

from domains.bus.model import Line, Stop, metres, metres_between
from domains.bus.network import Network
from domains.bus.sites import SAME_SITE, Site

# In metres: the longest walk to or from a stop, and between two buses.
END_WALK, CHANGE_WALK = 400, 200
# In metres a minute. A hop longer than EXPRESS_HOP is taken to be on a fast road.
WALKING, STREET, EXPRESS, EXPRESS_HOP = 60, 280, 650, 1500
DWELL_MINUTES = 0.3
# Degrees, a little more than CHANGE_WALK at Taipei's latitude.
_CELL, _ROW = 0.0021, 2**20
_AROUND = [north * _ROW + east for north in (-1, 0, 1) for east in (-1, 0, 1)]

Wait = Callable[[Line], float]
"""The minutes that taking a line costs before it moves."""
_Option = tuple[float, int, int, Line]
"""A ride in the making: its cost, the position of the end's stop and of the other, and the line."""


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


class _Stretch(NamedTuple):
    """The part of a line that leads away from an end's stops or, read backwards, up to them."""

    line: Line
    calls: dict[int, float]
    order: range
    cells: list[int]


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
    return _best_by_route(trips)


def changing_trips(origin: End, destination: End, wait: Wait, skip: frozenset[str] = frozenset()) -> list[Trip]:
    """Trips on two routes, neither of them in `skip`, best first."""
    outward, inward = _stretches(origin, skip, backwards=False), _stretches(destination, skip, backwards=True)
    # Most stops are nowhere near the other side's, and costing them would be most of the work.
    firsts_at = _reached(outward, _cells_around(inward), wait)
    seconds_at = _reached(inward, _cells_around(outward), wait)
    best: dict[tuple[str, str], tuple[float, _Option, _Option]] = {}
    for walk, firsts, seconds in _meetings(firsts_at, seconds_at):
        for first, second in product(_two_best(firsts), _two_best(seconds)):
            routes, cost = (first[3].route, second[3].route), first[0] + 2 * walk / WALKING + second[0]
            if routes[0] != routes[1] and (routes not in best or cost < best[routes][0]):
                best[routes] = cost, first, second
    ranked = sorted(best.values(), key=itemgetter(0))
    return [Trip(cost, (Ride(a[3], a[1], a[2]), Ride(b[3], b[2], b[1]))) for cost, a, b in ranked]


def _makes_headway(start: Stop, end: Stop, origin: End, destination: End) -> bool:
    """Between close places, a ride from a stop near one to a stop near the other may gain nothing."""
    walked = origin.walk(start) + destination.walk(end)
    return not walked or walked < metres(origin.site.poles[0], destination.site.poles[0]) / 2


def _stretches(end: End, skip: frozenset[str], backwards: bool) -> list[_Stretch]:
    stretches = []
    for line in end.lines:
        if line.route not in skip and (calls := end.calls(line)):
            order = range(max(calls), -1, -1) if backwards else range(min(calls), len(line.stops))
            stretches.append(_Stretch(line, calls, order, [_cell(line.stops[at]) for at in order]))
    return stretches


def _cells_around(stretches: list[_Stretch]) -> set[int]:
    cells = set[int]().union(*(stretch.cells for stretch in stretches))
    return {cell + step for cell in cells for step in _AROUND}


def _reached(stretches: list[_Stretch], within: set[int], wait: Wait) -> list[tuple[Stop, list[_Option]]]:
    """Each pole in those cells that is one ride from the end, with the rides that get there."""
    found: dict[tuple[str, int, int], tuple[Stop, list[_Option]]] = {}
    for stretch in stretches:
        if not within.isdisjoint(stretch.cells):
            for stop, option in _rides(stretch, within, wait(stretch.line)):
                pole = stop.name, int(stop.latitude * 2000), int(stop.longitude * 2000)
                found.setdefault(pole, (stop, []))[1].append(option)
    return list(found.values())


def _meetings(
    outward: list[tuple[Stop, list[_Option]]], inward: list[tuple[Stop, list[_Option]]]
) -> Iterator[tuple[float, list[_Option], list[_Option]]]:
    """The pairs of poles that one can walk between, with the metres and the rides at each."""
    cells = defaultdict(list)
    for stop, options in inward:
        cells[_cell(stop)].append((stop, options))
    for stop, firsts in outward:
        cell = _cell(stop)
        for step in _AROUND:
            for other, seconds in cells.get(cell + step, ()):
                if (walk := metres(stop, other)) <= CHANGE_WALK:
                    yield walk, firsts, seconds


def _cell(stop: Stop) -> int:
    return int(stop.latitude / _CELL) * _ROW + int(stop.longitude / _CELL)


def _two_best(options: list[_Option]) -> list[_Option]:
    """The best rides on two routes, since a change needs two that differ. The rest are dropped for good."""
    if len(options) > 1:
        options.sort(key=itemgetter(0))
        options[1:] = [option for option in options if option[3].route != options[0][3].route][:1]
    return options


def _rides(stretch: _Stretch, within: set[int], wait: float) -> Iterator[tuple[Stop, _Option]]:
    """The cheapest ride to each stop in those cells, other than the end's own."""
    line, calls, order, cells = stretch
    last = max(at for at, cell in enumerate(cells) if cell in within)
    stops = [line.stops[at] for at in order[: last + 1]]
    best, near = float("inf"), order[0]
    for at, cell, stop, elapsed in zip(order, cells, stops, _elapsed(stops), strict=False):
        if at in calls:
            if calls[at] - elapsed < best:
                best, near = calls[at] - elapsed, at
        elif cell in within and not stop.closed:
            yield stop, (wait + best + elapsed, near, at, line)


def _elapsed(stops: Sequence[Stop]) -> list[float]:
    elapsed = [0.0]
    for a, b in pairwise(stops):
        hop = metres_between(a.latitude, a.longitude, b.latitude, b.longitude)
        moving = hop / STREET if hop < EXPRESS_HOP else EXPRESS_HOP / STREET + (hop - EXPRESS_HOP) / EXPRESS
        elapsed.append(elapsed[-1] + DWELL_MINUTES + moving)
    return elapsed


def _best_by_route(trips: list[Trip]) -> list[Trip]:
    best: dict[str, Trip] = {}
    for trip in sorted(trips, key=itemgetter(0)):
        best.setdefault(trip.rides[0].line.route, trip)
    return list(best.values())
