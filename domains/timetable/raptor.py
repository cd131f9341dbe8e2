"""RAPTOR (Delling, Pajor and Werneck, 2012): round k finds the earliest arrivals with k rides.

Searching backwards is the same code on mirrored lanes, where times are negated.
"""

from bisect import bisect_left
from collections.abc import Collection, Sequence
from heapq import heappop, heappush

from domains.timetable.blocks import Lane, members
from domains.timetable.journeys import Ride
from domains.timetable.network import Links, Running

NEVER = 1 << 29
"""Times here count from the start of the search, which keeps them among Python's fastest integers."""
_Reached = tuple[Running, int, int, int, int]
"""Block, pattern, trip, and the offsets in the lane of boarding and alighting."""
_Window = tuple[int, int, int]
"""A stop, and the first and last departure from it that are worth trying."""


def least_times(links: Links, origins: Collection[int]) -> list[int]:
    """Dijkstra's search. Over mirrored shortcuts from the targets, it bounds the time still to go from each stop."""
    least, heap = [NEVER] * len(links), [(0, stop) for stop in sorted(origins)]
    while heap:
        time, stop = heappop(heap)
        if least[stop] == NEVER:
            least[stop] = time
            for other, seconds in links[stop]:
                if least[other] == NEVER:
                    heappush(heap, (time + seconds, other))
    return [*least, 0]  # for CLOSED


class Search:
    def __init__(self, blocks: Sequence[tuple[Running, int]], changes: Links, epoch: int, mirrored: bool) -> None:
        """Each block comes with the set of its patterns that may be used."""
        self._blocks = [(r, epoch - r.zero if mirrored else r.zero - epoch, usable) for r, usable in blocks if usable]
        self._changes, self._mirrored = changes, mirrored
        self._ready = [NEVER] * (len(changes) + 1)
        """By stop, the earliest time that one can board there."""
        self._arrived = [NEVER] * len(changes) + [-NEVER]
        self._rounds: list[tuple[dict[int, _Reached], dict[int, int]]] = []
        self._targets: Collection[int] = ()
        self._to_go: Sequence[int] = ()
        self._bound = NEVER

    def confine_to(self, opposite: "Search") -> None:
        """Ignore every stop at the times when the opposite search could not be there."""
        self._arrived[:-1] = [1 - time for time in opposite._ready[:-1]]
        self._ready[:-1] = [1 - time for time in opposite._arrived[:-1]]

    def run(
        self,
        origins: Collection[int],
        targets: Collection[int],
        to_go: Sequence[int],
        start: int,
        limit: int,
        max_rides: int,
    ) -> list[tuple[int, int, int]]:
        """The rides, arrival and last stop of each way that arrives earlier than all with fewer rides."""
        self._targets, self._to_go, self._bound = targets, to_go, limit + 1
        marked = [(stop, start, NEVER) for stop in origins]
        for stop in origins:
            self._ready[stop] = start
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

    def _ride(self, marked: list[_Window], last: bool) -> dict[int, _Reached]:
        waiting = [NEVER] * len(self._ready)
        for stop, time, _ in marked:
            waiting[stop] = time
        reached: dict[int, _Reached] = {}
        # Patterns that reach a target go first: the bound that they set prunes the others.
        for finishing in (True,) if last else (True, False):
            for running, shift, patterns in self._blocks:
                block = running.block
                patterns &= block.calling_at(self._targets) if finishing else ~block.calling_at(self._targets)
                if patterns and (windows := self._still_open(marked, block.span(self._mirrored), shift)):
                    for at in members(patterns & block.leaving(windows, shift, self._mirrored)):
                        self._scan(running, at, block.lane(at, self._mirrored), shift, waiting, reached)
        return reached

    def _still_open(self, marked: list[_Window], span: tuple[int, int], shift: int) -> list[_Window]:
        bound, to_go, first, last = self._bound, self._to_go, span[0] + shift, span[1] + shift
        if first >= bound:
            return []
        return [
            (stop, start, end if end < latest else latest)
            for stop, start, end in marked
            if start <= last and start < (latest := bound - to_go[stop])
        ]

    def _scan(
        self, running: Running, at: int, lane: Lane, shift: int, waiting: list[int], reached: dict[int, _Reached]
    ) -> None:
        arrived, arrivals, departures, bound = self._arrived, lane.arrivals, lane.departures, self._bound
        to_go = self._to_go
        trip = none = lane.trips
        boarded = slack = 0
        for offset, on, off in lane.calls:
            if trip != none:
                time = arrivals[offset + trip] + shift
                if time + to_go[off] >= bound:
                    if not trip:
                        return  # It only falls further behind, and there is no earlier trip to move up to.
                elif time < arrived[off]:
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

    def _change(self, reached: Collection[int]) -> tuple[list[_Window], dict[int, int]]:
        """Departures after a stop's earlier label were tried in an earlier round, so its window ends there."""
        ready, bound, to_go, before = self._ready, self._bound, self._to_go, self._ready.copy()
        came_from: dict[int, int] = {}
        for stop in reached:
            arrival = self._arrived[stop]
            for other, seconds in self._changes[stop]:
                time = arrival + seconds
                if time < ready[other] and time + to_go[other] < bound:
                    ready[other], came_from[other] = time, stop
        return [(stop, ready[stop], before[stop]) for stop in came_from], came_from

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
