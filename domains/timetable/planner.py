"""The journeys worth showing, from repeated searches."""

from collections.abc import Callable, Collection, Iterator
from datetime import datetime
from functools import partial
from typing import NamedTuple

from msgspec import Struct

from domains.timetable.journeys import Journey, Ride
from domains.timetable.model import DAY, Line
from domains.timetable.network import Network
from domains.timetable.raptor import NEVER, Search, least_times

MAX_LEGS = 4
CHANGE_MUST_SAVE = 15 * 60
CHANGE_ALWAYS_WORTH = 60 * 60
GUESS_MARGIN = 90 * 60


class Request(Struct, frozen=True):
    origins: Collection[int]
    destinations: Collection[int]
    """`Station.stops`. The two must have none in common."""
    when: datetime
    arrive_by: bool = False
    """Search back from `when` as the latest arrival, in place of on from it as the earliest departure."""
    until: datetime | None = None
    """The latest departure; with `arrive_by`, the earliest. Nothing lies more than a day from `when` or this."""
    max_legs: int = MAX_LEGS
    accept: Callable[[Line], bool] | None = None
    count: int = 5


class Option(NamedTuple):
    """A journey in the search's own time, which runs backwards for an arrive-by search."""

    start: int
    end: int
    rides: list[Ride]


def plan(network: Network, request: Request) -> list[Journey]:
    """Up to `count` useful journeys by departure, always with the earliest arrival (or the latest departure)."""
    found: list[Option] = []
    useful: list[Option] = []
    for fresh, complete_to in _Sweep(network, request).batches():
        found += fresh
        useful = _useful(found)
        if sum(option.start <= complete_to for option in useful) >= request.count:
            break
    chosen = sorted(useful, key=lambda option: option[:2])[: request.count]
    if chosen and (best := min(useful, key=_soonest)) not in chosen:
        chosen[-1] = best
    return sorted((_journey(network, option.rides) for option in chosen), key=lambda j: (j.depart, j.arrive))


class _Sweep:
    """One request's searches, from ever later starts."""

    def __init__(self, network: Network, request: Request) -> None:
        back, epoch = request.arrive_by, network.instant(request.when)
        until = None if request.until is None else network.instant(request.until) - epoch
        if back:
            self._last_start = self._limit = DAY if until is None else -until
        else:
            self._last_start, self._limit = (DAY, DAY) if until is None else (until, until + DAY)
        first, last = (epoch - self._limit, epoch) if back else (epoch, epoch + self._limit)
        order = -1 if back else 1
        running = list(network.between(first, last))[::order]
        blocks = [(r, r.block.open_to(request.accept)) for r in running]
        self._near, self._far = (frozenset(request.origins), frozenset(request.destinations))[::order]
        self._to_far = least_times(network.shortcuts[not back], self._far)
        self._to_near = least_times(network.shortcuts[back], self._near)
        self._outward = partial(Search, blocks, network.changes[back], epoch, back)
        self._inward = partial(Search, blocks[::-1], network.changes[not back], epoch, not back)
        self._max_legs = request.max_legs

    def batches(self) -> Iterator[tuple[list[Option], int]]:
        """Journeys that none beats in departure, arrival and rides, and the start up to which all are now known."""
        known: dict[tuple[int, int], Option] = {}
        start, guess = 0, 2 * min((self._to_far[stop] for stop in self._near), default=0) + 2 * GUESS_MARGIN
        while start <= self._last_start:
            search, front, reach = self._front(start, min(guess, self._limit))
            if reach > guess and guess < self._limit:
                search, front, reach = self._front(start, min(reach, self._limit))
            if not front:
                return
            fresh = {entry: self._tightened(search, start, *entry) for entry in front if entry not in known}
            known |= fresh
            start, guess = min(known[entry].start for entry in front) + 1, reach + GUESS_MARGIN
            yield [option for option in fresh.values() if option.start <= self._last_start], start - 1

    def _front(self, start: int, limit: int) -> tuple[Search, list[tuple[int, int]], int]:
        """Rides and arrivals, and the limit needed to be sure of them. A guessed limit saves searching all day."""
        search = self._outward()
        front = search.run(self._near, self._far, self._to_far, start, limit, self._max_legs)
        if not front:
            return search, [], NEVER
        most, soonest, _ = front[-1]
        worth = [(rides, end) for rides, end, _ in front if end - soonest <= (most - rides) * CHANGE_ALWAYS_WORTH]
        return search, worth, soonest + (most - 1) * CHANGE_ALWAYS_WORTH

    def _tightened(self, outward: Search, start: int, rides: int, end: int) -> Option:
        """The way found may leave needlessly early. Searching back from its end finds the latest that is as good."""
        search = self._inward()
        search.confine_to(outward)
        rides, time, stop = search.run(self._far, self._near, self._to_near, -end, -start, rides)[-1]
        return Option(-time, end, search.rides_to(stop, rides))


def _soonest(option: Option) -> tuple[int, int, int]:
    return option.end, len(option.rides), -option.start


def _useful(found: list[Option]) -> list[Option]:
    best = min(found, key=_soonest, default=None)
    return [option for option in found if option is best or not any(_outdoes(other, option) for other in found)]


def _outdoes(other: Option, option: Option) -> bool:
    """A change has to save some time, and one that saves a great deal leaves no point in the slow way."""
    extra = len(option.rides) - len(other.rides)
    if extra > 0:
        return max(option.start - other.start, 0) + max(other.end - option.end, 0) <= extra * CHANGE_MUST_SAVE
    return extra < 0 and other.start >= option.start and option.end - other.end > -extra * CHANGE_ALWAYS_WORTH


def _journey(network: Network, rides: list[Ride]) -> Journey:
    return Journey(tuple(ride.leg(network) for ride in rides), rides[-1].arrive // 60 - rides[0].depart // 60)
