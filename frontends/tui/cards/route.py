"""A bus route as a strip of stops for each direction, with arrivals."""

import re
from collections.abc import Sequence

from textual.content import Content

from frontends.tui.cards.buses import arrival
from frontends.tui.cards.shapes import Direction, Stop
from frontends.tui.text import BLANK, beside, clip, fit, flow, ink, row, spread, wrap
from frontends.tui.widgets.drawn import Picker
from frontends.tui.words import Words

_BEFORE, _AFTER, _OPENING = 3, 1, 5
_MIN_COLUMN, _MAX_COLUMN = 32, 52


class Route(Picker):
    """It shows the stops around the one asked for, and all of them when picked."""

    def __init__(self, directions: Sequence[Direction], words: Words) -> None:
        super().__init__()
        self._directions, self._words = directions, words
        self._can_fold = any(len(_window(each.stops)) < len(each.stops) for each in directions)
        self._is_whole = not any(stop.asked for each in directions for stop in each.stops)

    def count(self) -> int:
        return int(self._can_fold)

    def pick(self, index: int, part: str = "") -> None:
        self._is_whole = not self._is_whole
        self.redraw()
        self.call_after_refresh(self.reveal, len(self.lines(self.size.width)))

    def draw(self, width: int) -> list[Content]:
        across = max(min((width + 4) // (_MIN_COLUMN + 4), len(self._directions), 2), 1)
        column = min((width + 4) // across - 4, _MAX_COLUMN)
        lines = []
        for at in range(0, len(self._directions), across):
            shown = self._directions[at : at + across]
            widths = [column] * len(shown)
            lines += [BLANK] if at else []
            lines += beside([self._heading(each, column) for each in shown], widths, 4)
            lines += beside([self._strip(each, column) for each in shown], widths, 4)
        if not self._can_fold:
            return lines
        switch = ink(self._words("route.fewer" if self._is_whole else "route.all"), "$primary")
        switch = self.item(0, fit(switch, min(switch.cell_length + 2, width - 2)))
        return [switch, *lines] if self._is_whole else [*lines, switch]

    def _heading(self, direction: Direction, width: int) -> list[Content]:
        toward = self._words("toward", stop=direction.toward_label or direction.toward)
        title = row(ink(direction.label or direction.service, "$primary bold"), " ", ink(toward, "bold"))
        live = ink(f"● {self._words('route.live')}", "$success") if direction.live else BLANK
        hours = f"{direction.first}–{direction.last}" if direction.first and direction.last else ""
        clauses = [hours, *re.split(r"[，,] ?", direction.headway or "")]
        service = flow((line for clause in clauses for line in wrap(clause, width, "$quiet")), width, " · ")
        return [spread(title, live, width), *service]

    def _strip(self, direction: Direction, width: int) -> list[Content]:
        stops = direction.stops
        window = range(len(stops)) if self._is_whole else _window(stops)
        lines = [_stop(stops[at], at in (0, len(stops) - 1), width) for at in window]
        return [*self._gap(window.start, width), *lines, *self._gap(len(stops) - window.stop, width)]

    def _gap(self, count: int, width: int) -> list[Content]:
        return [clip(ink(f"┊ {self._words('route.more', count=count)}", "$quiet"), width)] if count else []


def _window(stops: Sequence[Stop]) -> range:
    asked = [at for at, stop in enumerate(stops) if stop.asked]
    start, end = (asked[0] - _BEFORE, asked[0] + _AFTER + 1) if asked else (0, _OPENING)
    # A line that says "1 more" might as well be the stop.
    return range(start if start > 1 else 0, end if end < len(stops) - 1 else len(stops))


def _stop(stop: Stop, is_end: bool, width: int) -> Content:
    mark = ink("◆ ", "$accent") if stop.asked else ink("● " if is_end else "├ ", "$primary")
    return spread(row(mark, ink(stop.label or stop.stop, "$accent bold" if stop.asked else "")), arrival(stop), width)
