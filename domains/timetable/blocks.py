"""A service's patterns, laid out for the router."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, reduce
from operator import neg, or_

from domains.timetable.model import Line, Pattern

CLOSED = -1
"""Stands for a stop where passengers may not board, or alight. The router keeps a last label that never passes."""
SLOT = 1800


class Lane:
    """A pattern as the router scans it. A mirrored one runs backwards in negated time, for arrive-by searches."""

    __slots__ = ("arrivals", "calls", "departures", "trips")

    def __init__(self, pattern: Pattern, stops: Sequence[int], mirrored: bool) -> None:
        on, off = _closing(stops, pattern.course.no_pickup), _closing(stops, pattern.course.no_drop_off)
        self.trips, self.arrivals, self.departures = len(pattern.numbers), pattern.arrivals, pattern.departures
        if mirrored:
            on, off = off[::-1], on[::-1]
            self.arrivals = tuple(map(neg, reversed(pattern.departures)))
            self.departures = tuple(map(neg, reversed(pattern.arrivals)))
        self.calls = list(zip(range(0, len(self.arrivals), self.trips), on, off, strict=True))


def _closing(stops: Sequence[int], positions: Sequence[int]) -> Sequence[int]:
    return [CLOSED if at in positions else stop for at, stop in enumerate(stops)] if positions else stops


class Layout:
    """A pattern in a network's stop numbers. Most trains run alike on many days, whose blocks share one of these."""

    __slots__ = ("__weakref__", "lanes", "pattern", "stops")

    def __init__(self, pattern: Pattern, first_stop: int) -> None:
        self.pattern = pattern
        self.stops = tuple(stop + first_stop for stop in pattern.course.stops) if first_stop else pattern.course.stops
        self.lanes: list[Lane | None] = [None, None]
        """Forwards, and mirrored."""


class Block:
    """Sets of patterns are the bits of an integer, so a union over many stops costs next to nothing."""

    def __init__(self, layouts: Sequence[Layout]) -> None:
        self._layouts = layouts
        self.patterns = [layout.pattern for layout in layouts]
        self.stops = [layout.stops for layout in layouts]
        self._under_way: dict[tuple[int, int], int] = {}

    @cached_property
    def _by_stop(self) -> dict[int, int]:
        found: dict[int, int] = {}
        for at, stops in enumerate(self.stops):
            bit = 1 << at
            for stop in stops:
                found[stop] = found.get(stop, 0) | bit
        return found

    def calling_at(self, stops: Iterable[int]) -> int:
        by_stop, found = self._by_stop, 0
        for stop in stops:
            found |= by_stop.get(stop, 0)
        return found

    def leaving(self, windows: Iterable[tuple[int, int, int]], shift: int, mirrored: bool) -> int:
        """The patterns that may leave any of these stops between its two times, as a search counts time."""
        by_stop, under_way, found = self._by_stop, self._under_way, 0
        for stop, start, end in windows:
            start, end = (shift - end, shift - start) if mirrored else (start - shift, end - shift)
            slots = start // SLOT, end // SLOT
            if slots not in under_way:
                inside = (bits for slot, bits in self._by_slot.items() if slots[0] <= slot <= slots[1])
                under_way[slots] = reduce(or_, inside, 0)
            found |= by_stop.get(stop, 0) & under_way[slots]
        return found

    @cached_property
    def _by_slot(self) -> dict[int, int]:
        found: dict[int, int] = {}
        for at, pattern in enumerate(self.patterns):
            trips = zip(pattern.departures, pattern.departures[-len(pattern.numbers) :], strict=False)
            for slot in {slot for start, end in trips for slot in range(start // SLOT, end // SLOT + 1)}:
                found[slot] = found.get(slot, 0) | 1 << at
        return found

    def open_to(self, accept: Callable[[Line], bool] | None) -> int:
        """The patterns that travellers may use, of the lines accepted."""
        return sum(bits for line, bits in self._by_line if line.remark != "tour" and (accept is None or accept(line)))

    @cached_property
    def _by_line(self) -> list[tuple[Line, int]]:
        found: dict[str, tuple[Line, int]] = {}
        for at, pattern in enumerate(self.patterns):
            _, bits = found.get(pattern.line.id, (None, 0))
            found[pattern.line.id] = pattern.line, bits | 1 << at
        return list(found.values())

    def span(self, mirrored: bool) -> tuple[int, int]:
        """No departure lies outside these times."""
        first, last = self._span
        return (-last, -first) if mirrored else (first, last)

    @cached_property
    def _span(self) -> tuple[int, int]:
        return min(p.arrivals[0] for p in self.patterns), max(p.departures[-1] for p in self.patterns)

    def lane(self, at: int, mirrored: bool) -> Lane:
        layout = self._layouts[at]
        lane = layout.lanes[mirrored]
        if lane is None:
            lane = layout.lanes[mirrored] = Lane(layout.pattern, layout.stops, mirrored)
        return lane


def members(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
