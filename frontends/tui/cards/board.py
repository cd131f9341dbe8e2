"""A list of ways to go, of which one can be opened."""

from textual.content import Content

from frontends.tui.text import BLANK, beside, fit, row
from frontends.tui.widgets.drawn import Picker

_SIDE_BY_SIDE = 130
_DETAIL_WIDTH = 44


class Board(Picker):
    """Where there is room, the detail stands beside the list. Elsewhere it opens under its row."""

    is_open = False
    _opened = 0

    def rows(self, width: int) -> list[Content]:
        """A heading, and a line for each item."""
        raise NotImplementedError

    def detail(self, index: int, width: int) -> list[Content]:
        raise NotImplementedError

    def pick(self, index: int, part: str = "") -> None:
        self.is_open, self._opened = not (self.is_open and index == self._opened), index
        self.redraw()
        self.call_after_refresh(self.reveal)

    def action_move(self, step: int) -> None:
        super().action_move(step)
        self._opened = self.cursor

    def reveal(self, below: int = 0) -> None:
        super().reveal(len(self.detail(self.cursor, self.size.width - 4)) if self.is_open else below)

    def draw(self, width: int) -> list[Content]:
        is_wide = width >= _SIDE_BY_SIDE
        room = width - _DETAIL_WIDTH - 3 if is_wide else width
        heading, *rows = self.rows(room - 2)
        room = min(room, max(line.cell_length for line in rows) + 4) if is_wide else room
        shows_detail = is_wide or self.is_open
        lines = [row("  ", heading)]
        lines += [
            self.item(at, fit(line, room - 2), shows_detail and at == self.cursor) for at, line in enumerate(rows)
        ]
        if is_wide:
            return beside([lines, self.detail(self.cursor, _DETAIL_WIDTH)], [room, _DETAIL_WIDTH])
        if self.is_open:
            under = self.cursor + 2
            detail = [row("    ", line) for line in self.detail(self.cursor, width - 4)]
            lines[under:under] = [*detail, BLANK] if under < len(lines) else detail
        return lines
