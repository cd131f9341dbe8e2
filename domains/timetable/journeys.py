"""What a search returns. Times are the network's local time, without a zone."""

from datetime import datetime

from msgspec import Struct

from domains.timetable.model import Line, Stop
from domains.timetable.network import Network, Running
from domains.timetable.schedule import Basis


class Call(Struct, frozen=True):
    stop: Stop
    arrive: datetime
    depart: datetime


class Leg(Struct, frozen=True):
    """A ride on one vehicle."""

    line: Line
    number: str
    """The train number. Most buses have none."""
    calls: tuple[Call, ...]
    toward: str
    """The headsign, or else the last stop."""
    seconds: int
    estimated: bool
    """The time at one end was interpolated or made from a headway."""
    basis: Basis

    @property
    def service(self) -> str:
        return self.number or self.line.name

    @property
    def origin(self) -> Stop:
        return self.calls[0].stop

    @property
    def destination(self) -> Stop:
        return self.calls[-1].stop

    @property
    def depart(self) -> datetime:
        return self.calls[0].depart

    @property
    def arrive(self) -> datetime:
        return self.calls[-1].arrive


class Journey(Struct, frozen=True):
    legs: tuple[Leg, ...]
    minutes: int
    """As it is by the shown times, which drop seconds; true also on a night when the clocks change."""

    @property
    def depart(self) -> datetime:
        return self.legs[0].depart

    @property
    def arrive(self) -> datetime:
        return self.legs[-1].arrive


class Ride(Struct, frozen=True):
    """A leg as indices, which is all that a search needs."""

    running: Running
    pattern: int
    trip: int
    board: int
    alight: int

    @property
    def depart(self) -> int:
        pattern = self.running.block.patterns[self.pattern]
        return self.running.zero + pattern.departures[self.board * len(pattern.numbers) + self.trip]

    @property
    def arrive(self) -> int:
        pattern = self.running.block.patterns[self.pattern]
        return self.running.zero + pattern.arrivals[self.alight * len(pattern.numbers) + self.trip]

    def leg(self, network: Network) -> Leg:
        block, zero, basis = self.running
        pattern, stops = block.patterns[self.pattern], block.stops[self.pattern]
        trips, course = len(pattern.numbers), pattern.course
        arrivals, departures = pattern.arrivals[self.trip :: trips], pattern.departures[self.trip :: trips]
        calls = tuple(
            Call(network.stops[stops[at]], network.moment(zero + arrivals[at]), network.moment(zero + departures[at]))
            for at in range(self.board, self.alight + 1)
        )
        toward = course.headsign or network.stops[stops[-1]].name
        estimated = self.board in course.estimated or self.alight in course.estimated
        seconds = self.arrive - self.depart
        return Leg(pattern.line, pattern.numbers[self.trip], calls, toward, seconds, estimated, basis)
