"""The status line: the data held, the recogniser and the connection."""

from collections.abc import Sequence

from textual.content import Content

from dialogue.agent import Description
from frontends.tui.text import BLANK, ink, joined, row, spread
from frontends.tui.widgets.drawn import Drawn
from frontends.tui.words import FALLBACK, Words
from frontends.tui.work.launch import Connection

_MARKS = {
    "online": ("●", "$success"),
    "offline": ("○", "$quiet"),
    "unreachable": ("○", "$warning"),
    "remote": ("●", "$secondary"),
}


def status_of(about: Description, lang: str) -> str:
    return about.status.get(lang) or about.status.get(FALLBACK, "")


class Status(Drawn):
    _left = _right = BLANK

    def show(self, held: Sequence[Description], recogniser: str | None, connection: Connection, words: Words) -> None:
        mark, colour = _MARKS[connection]
        self._left = joined(ink(status_of(about, words.lang), "$quiet") for about in held)
        self.tooltip = Content("\n").join(ink(status_of(about, words.lang)) for about in held) or None
        link = row(ink(f"{mark} ", colour), ink(words(f"status.{connection}"), "$quiet"))
        self._right = row(" ", ink(recogniser or words("status.no_recogniser"), "$quiet"), "  ", link)
        self.redraw()

    def draw(self, width: int) -> list[Content]:
        return [spread(self._left, self._right, width)]
