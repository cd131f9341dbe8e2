"""RAPTOR (Delling, Pajor and Werneck, 2012): round k finds the earliest arrivals with k rides.

Searching backwards is the same code on mirrored lanes, where times are negated.
"""

from bisect import bisect_left
from collections.abc import Collection, Sequence

from domains.timetable.blocks import Lane, members
from domains.timetable.journeys import Ride
from domains.timetable.network import Changes, Running

NEVER = 1 << 29
"""Times here count from the start of the search, which keeps them among Python's fastest integers."""
_Reached = tuple[Running, int, int, int, int]
"""Block, pattern, trip, and the offsets in the lane of boarding and alighting."""


class Search:
    def __init__(self, blocks: Sequence[tuple[Running, int]], changes: Changes, epoch: int, mirrored: bool) -> None:
        """Each block comes with the set of its patterns that may be used."""
        self._blocks, self._changes, self._epoch, self._mirrored = blocks, changes, epoch, mirrored
        self.ready = [NEVER] * (len(changes) + 1)
        """By stop, the earliest time that one can board there."""
        self._arrived = [NEVER] * len(changes) + [-NEVER]
        self._rounds: list[tuple[dict[int, _Reached], dict[int, int]]] = []
        self._targets: Collection[int] = ()
        self._bound = NEVER

    def confine_to(self, opposite: "Search") -> None:
        """Ignore every stop at the times when the opposite search could not be there."""
        self._arrived[:-1] = [1 - time for time in opposite.ready[:-1]]

    def run(
        self, origins: Collection[int], targets: Collection[int], start: int, limit: int, max_rides: int
    ) -> list[tuple[int, int, int]]:
        """The rides, arrival and last stop of each way that arrives earlier than all with fewer rides."""
        self._targets, self._bound = targets, limit + 1
        marked = dict.fromkeys(origins, start)
        for stop in origins:
            self.ready[stop] = start
        front = []
        for rides in range(1, max_rides + 1):
            before = self._bound
            reached = self._ride(marked, last=rides == max_rides)
            if self._bound < before:
                stop = next(stop for stop in targets if stop in reached and self._arrived[stop] == self._bound)
                front.append((rides, self._bound, stop))
            marked, came_from = self._change(reached)
            self._rounds.append((reached, came_from))
            if not marked:
                break
        return front

    def _ride(self, marked: dict[int, int], last: bool) -> dict[int, _Reached]:
        waiting = [NEVER] * len(self.ready)
        for stop, time in marked.items():
            waiting[stop] = time
        earliest, mirrored = min(marked.values(), default=NEVER), self._mirrored
        reached: dict[int, _Reached] = {}
        for running, allowed in self._blocks:
            block = running.block
            shift = self._epoch - running.zero if mirrored else running.zero - self._epoch
            boardable = allowed & block.calling_at(marked)
            # Patterns that reach a target go first: the bound that they set prunes the others.
            finishing = boardable & block.calling_at(self._targets)
            for patterns in (finishing,) if last else (finishing, boardable ^ finishing):
                for at in members(patterns):
                    lane = block.lane(at, mirrored)
                    if lane.arrivals[0] + shift < self._bound and lane.departures[-1] + shift >= earliest:
                        self._scan(running, at, lane, shift, waiting, reached)
        return reached

    def _scan(
        self, running: Running, at: int, lane: Lane, shift: int, waiting: list[int], reached: dict[int, _Reached]
    ) -> None:
        arrived, arrivals, departures, bound = self._arrived, lane.arrivals, lane.departures, self._bound
        trip = none = lane.trips
        boarded = slack = 0
        for offset, on, off in lane.calls:
            if trip != none:
                time = arrivals[offset + trip] + shift
                if time < arrived[off] and time < bound:
                    arrived[off], reached[off] = time, (running, at, trip, boarded, offset)
                    if off in self._targets:
                        bound = self._bound = time
            time = waiting[on]
            if time < bound:
                time -= shift
                if trip and departures[offset + trip - 1] >= time:
                    trip = bisect_left(departures, time, offset, offset + trip) - offset
                    boarded, slack = offset, departures[offset + trip] - time
                elif trip != none and departures[offset + trip] - time > slack:
                    # Of the stops where this trip can be caught, take the one with most time to spare.
                    boarded, slack = offset, departures[offset + trip] - time

    def _change(self, reached: Collection[int]) -> tuple[dict[int, int], dict[int, int]]:
        ready, bound = self.ready, self._bound
        marked: dict[int, int] = {}
        came_from: dict[int, int] = {}
        for stop in reached:
            arrival = self._arrived[stop]
            for other, seconds in self._changes[stop]:
                time = arrival + seconds
                if time < ready[other] and time < bound:
                    ready[other] = marked[other] = time
                    came_from[other] = stop
        return marked, came_from

    def rides_to(self, stop: int, count: int) -> list[Ride]:
        """The rides of one entry of the front, in the order of travel."""
        rides = []
        for round_ in range(count - 1, -1, -1):
            running, at, trip, boarded, alighted = self._rounds[round_][0][stop]
            lane = running.block.lane(at, self._mirrored)
            board, alight, end = boarded // lane.trips, alighted // lane.trips, len(lane.calls) - 1
            if self._mirrored:
                rides.append(Ride(running, at, lane.trips - 1 - trip, end - alight, end - board))
            else:
                rides.append(Ride(running, at, trip, board, alight))
            if round_:
                stop = self._rounds[round_ - 1][1][lane.calls[board][1]]
        return rides if self._mirrored else rides[::-1]
