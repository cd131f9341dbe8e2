"""Buses that have no timetable: ways from one stop to another, and the routes at a stop."""

from collections.abc import Sequence
from itertools import cycle
from math import ceil

from textual.content import Content

from frontends.tui.cards.board import Board
from frontends.tui.cards.shapes import Arrival, BusJourney, RouteAtStop
from frontends.tui.text import BLANK, beside, clip, ink, joined, row, table, wrap
from frontends.tui.themes import HUES
from frontends.tui.widgets.drawn import Sketch
from frontends.tui.words import Words

_SOON_SECONDS = 180
_MIN_COLUMN, _MIN_HEIGHT = 30, 6


def arrival(at: Arrival) -> Content:
    style = "$quiet" if at.seconds is None else "$success bold" if at.seconds < _SOON_SECONDS else ""
    return ink(at.status or "", style)


class BusJourneys(Board):
    def __init__(self, journeys: Sequence[BusJourney], words: Words) -> None:
        super().__init__()
        self._journeys, self._words = journeys, words

    def count(self) -> int:
        return len(self._journeys)

    def rows(self, width: int) -> list[Content]:
        cells = [self._cells(journey) for journey in self._journeys]
        heading = [
            ink(self._words(f"bus.{name}"), "$quiet") if any(each[at] for each in cells) else BLANK
            for at, name in enumerate(("route", "board_at", "stops", "ride", "next"))
        ]
        return table([heading, *cells], width, right=(2, 3))

    def detail(self, index: int, width: int) -> list[Content]:
        journey, words = self._journeys[index], self._words
        lines: list[Content] = []
        for leg, hue in zip(journey.legs, cycle(HUES)):
            if lines:
                lines.append(row(ink("┊ ", "$quiet"), ink(words("bus.change"), "$warning")))
            toward = words("toward", stop=leg.toward_label or leg.toward)
            stops = words("bus.one_stop" if leg.stops == 1 else "bus.count", count=leg.stops)
            ride = [joined((ink(leg.label or leg.service, hue), ink(toward, "$quiet"), ink(stops, "$quiet")))]
            ride += [*wrap(leg.headway or "", width - 2, "$quiet"), *wrap(leg.wait or "", width - 2, "$success")]
            lines.append(row(ink("● ", hue), ink(leg.start, "bold")))
            lines += [row(ink("│ ", hue), line) for line in ride]
            lines.append(row(ink("● ", hue), ink(leg.end, "bold")))
        if journey.walk_metres:
            lines.append(row("  ", ink(words("bus.walk", metres=journey.walk_metres), "$quiet")))
        return [clip(line, width) for line in lines]

    def _cells(self, journey: BusJourney) -> list[Content]:
        legs, minutes = journey.legs, journey.estimated_minutes
        return [
            joined((ink(leg.label or leg.service, f"{hue} bold") for leg, hue in zip(legs, cycle(HUES))), " › "),
            joined((ink(leg.start) for leg in legs), " › "),
            ink(sum(leg.stops for leg in legs)),
            ink(f"~{self._words.duration(minutes)}" if minutes else "", "$quiet"),
            ink(legs[0].wait or ""),
        ]


def routes_at_stop(routes: Sequence[RouteAtStop], words: Words) -> Sketch:
    """Under each stop's name, its routes in as many columns as fit."""
    stops: dict[str, list[list[Content]]] = {}
    for route in routes:
        toward = ink(words("toward", stop=route.toward_label or route.toward), "$quiet")
        cells = [ink(route.label or route.service, "$primary bold"), toward, arrival(route)]
        stops.setdefault(route.stop_label or route.stop, []).append(cells)

    def draw(width: int) -> list[Content]:
        lines = []
        natural = table([cells for rows in stops.values() for cells in rows], width - 2)[0].cell_length
        across = max((width + 1) // (max(natural, _MIN_COLUMN) + 3), 1)
        column = (width + 1) // across - 3
        for name, rows in stops.items():
            listed, height = table(rows, column), max(ceil(len(rows) / across), min(len(rows), _MIN_HEIGHT))
            columns = [listed[at : at + height] for at in range(0, len(listed), height)]
            lines.append(clip(row(ink("● ", "$accent"), ink(name, "bold")), width))
            lines += [row("  ", line) for line in beside(columns, [column] * len(columns))]
        return lines

    return Sketch(draw)
