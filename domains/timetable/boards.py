"""Look-ups that need no search: departures at a stop, a train by its number, a line's stops."""

from collections.abc import Callable, Collection
from datetime import date, datetime

from domains.timetable.blocks import members
from domains.timetable.journeys import Leg, Ride
from domains.timetable.model import DAY, Line
from domains.timetable.network import Network


def departures(
    network: Network,
    stops: Collection[int],
    start: datetime,
    until: datetime | None = None,
    accept: Callable[[Line], bool] | None = None,
    count: int | None = 10,
) -> list[Leg]:
    """What can be boarded from `start` to `until` (a day on, by default), in order, each to the end of its trip."""
    first = network.instant(start)
    last = first + DAY if until is None else network.instant(until)
    rides: list[Ride] = []
    for running in network.between(first, last):
        block = running.block
        for at in members(block.calling_at(stops) & block.open_to(accept)):
            pattern, end = block.patterns[at], len(block.stops[at]) - 1
            for position, stop in enumerate(block.stops[at][:end]):
                if stop in stops and position not in pattern.course.no_pickup:
                    rides += (Ride(running, at, trip, position, end) for trip in range(len(pattern.numbers)))
    due = sorted((ride for ride in rides if first <= ride.depart <= last), key=lambda ride: ride.depart)
    return [ride.leg(network) for ride in due[:count]]


def trips_numbered(network: Network, number: str, day: date) -> list[Leg]:
    """The whole trips of a service day with that number. Leading zeros do not count."""
    wanted = number.lstrip("0").casefold()
    return [
        Ride(running, at, trip, 0, len(pattern.course.stops) - 1).leg(network)
        for running in network.on(day)
        for at, pattern in enumerate(running.block.patterns)
        for trip, written in enumerate(pattern.numbers)
        if written and written.lstrip("0").casefold() == wanted
    ]


def trips_of(network: Network, accept: Callable[[Line], bool], day: date) -> list[Leg]:
    """The whole trips of a service day on the lines accepted, in order: for a route's stops, first and last."""
    rides = [
        Ride(running, at, trip, 0, len(pattern.course.stops) - 1)
        for running in network.on(day)
        for at, pattern in enumerate(running.block.patterns)
        if accept(pattern.line)
        for trip in range(len(pattern.numbers))
    ]
    return [ride.leg(network) for ride in sorted(rides, key=lambda ride: ride.depart)]
