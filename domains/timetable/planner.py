"""The journeys worth showing, from repeated searches."""

from collections.abc import Callable, Collection, Iterator
from datetime import datetime
from typing import NamedTuple

from msgspec import Struct

from domains.timetable.journeys import Journey, Ride
from domains.timetable.model import DAY, Line
from domains.timetable.network import Network
from domains.timetable.raptor import Search

MAX_LEGS = 4
CHANGE_MUST_SAVE = 15 * 60
CHANGE_ALWAYS_WORTH = 60 * 60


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
    for fresh, complete_to in options(network, request):
        found += fresh
        useful = _useful(found)
        if sum(option.start <= complete_to for option in useful) >= request.count:
            break
    chosen = sorted(useful, key=lambda option: option[:2])[: request.count]
    if chosen and (best := min(useful, key=_soonest)) not in chosen:
        chosen[-1] = best
    return sorted((_journey(network, option.rides) for option in chosen), key=lambda j: (j.depart, j.arrive))


def options(network: Network, request: Request) -> Iterator[tuple[list[Option], int]]:
    """Every journey that none beats in departure, arrival and rides, in batches, each complete up to a start."""
    back, epoch = request.arrive_by, network.instant(request.when)
    until = None if request.until is None else network.instant(request.until) - epoch
    if back:
        last_start = limit = DAY if until is None else -until
    else:
        last_start, limit = (DAY, DAY) if until is None else (until, until + DAY)
    first, last = (epoch - limit, epoch) if back else (epoch, epoch + limit)
    blocks = [(r, r.block.running(first - r.zero, last - r.zero, request.accept)) for r in network.between(first, last)]
    near, far = frozenset(request.origins), frozenset(request.destinations)
    if back:
        near, far, blocks = far, near, blocks[::-1]
    known: dict[tuple[int, int], Option] = {}
    start = 0
    while start <= last_start:
        outward = Search(blocks, network.changes[back], epoch, back)
        front = [entry[:2] for entry in outward.run(near, far, start, limit, request.max_legs)]
        if not front:
            return
        fresh = [entry for entry in front if entry not in known]
        for count, end in fresh:
            # The way found may leave needlessly early. Searching back from its end finds the latest that is as good.
            inward = Search(blocks, network.changes[not back], epoch, not back)
            inward.confine_to(outward)
            rides, time, stop = inward.run(far, near, -end, -start, count)[-1]
            known[count, end] = Option(-time, end, inward.rides_to(stop, rides))
        start = min(known[entry].start for entry in front) + 1
        yield [known[entry] for entry in fresh if known[entry].start <= last_start], start - 1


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
