"""Timetabled journeys as a departure board, and a train's stops."""

from collections.abc import Sequence
from datetime import date, datetime
from itertools import cycle
from math import ceil

from textual.content import Content

from frontends.tui.cards.board import Board
from frontends.tui.cards.shapes import Call, Calls, Journey, Leg
from frontends.tui.text import BLANK, beside, clip, fit, flow, ink, joined, row, table
from frontends.tui.themes import HUES
from frontends.tui.widgets.drawn import Sketch
from frontends.tui.words import Words

_MIN_BAR, _MAX_BAR = 8, 36
_COLUMN_STOPS = 10
_LISTED_STOPS = 7
"""With more stops than this on the way, several share a line."""


class Journeys(Board):
    def __init__(self, journeys: Sequence[Journey], words: Words) -> None:
        super().__init__()
        self._journeys, self._words = journeys, words
        self._day = journeys[0].legs[0].depart.date()

    def count(self) -> int:
        return len(self._journeys)

    def rows(self, width: int) -> list[Content]:
        cells = [self._cells(journey, brief=False) for journey in self._journeys]
        if table(cells, width * 2)[0].cell_length > width - _MIN_BAR:
            cells = [self._cells(journey, brief=len(journey.legs) > 1) for journey in self._journeys]
        names = ("depart", "arrive", "duration", "service", "changes", "fare", "delay")
        heading = [
            ink(self._words(f"board.{name}"), "$quiet") if any(each[at] for each in cells) else BLANK
            for at, name in enumerate(names)
        ]
        top, *lines = table([heading, *cells], width, right=(2, 5))
        room = min(width - top.cell_length - 2, _MAX_BAR)
        if room < _MIN_BAR or len(lines) < 2:
            return [top, *lines]
        return [
            top,
            *(row(line, "  ", self._bar(each, room)) for line, each in zip(lines, self._journeys, strict=True)),
        ]

    def detail(self, index: int, width: int) -> list[Content]:
        legs, lines = self._journeys[index].legs, []
        is_brief = not self.is_open and sum(len(leg.calls[1:-1]) for leg in legs) > _LISTED_STOPS
        for at, (leg, hue) in enumerate(zip(legs, cycle(HUES))):
            if at:
                wait = self._words.duration(int(leg.depart.timestamp() - legs[at - 1].arrive.timestamp()) // 60)
                lines.append(row(" " * 6, ink("┊ ", "$quiet"), ink(self._words("board.wait", time=wait), "$warning")))
            lines += self._leg(leg, hue, width, is_brief)
        return [clip(line, width) for line in lines]

    def _cells(self, journey: Journey, brief: bool) -> list[Content]:
        legs, words = journey.legs, self._words
        delay = max(leg.delay or 0 for leg in legs)
        changes = words("comma").join(leg.start for leg in legs[1:])
        return [
            _clock(legs[0].depart, self._day, legs[0].estimated, "bold"),
            _clock(legs[-1].arrive, self._day, legs[-1].estimated),
            ink(words.duration(journey.minutes)),
            joined((ink(leg.service if brief else _vehicle(leg), hue) for leg, hue in zip(legs, cycle(HUES))), " › "),
            ink(changes if legs[1:] else words("board.direct"), "$quiet"),
            ink(journey.fare_label or ""),
            ink(words("board.late", minutes=delay), "$error") if delay else BLANK,
        ]

    def _bar(self, journey: Journey, width: int) -> Content:
        """The journey on a time axis that all the rows share."""
        first = min(each.legs[0].depart.timestamp() for each in self._journeys)
        last = max(each.legs[-1].arrive.timestamp() for each in self._journeys)

        def cell(moment: datetime) -> int:
            return min(max(round((moment.timestamp() - first) / max(last - first, 1) * (width - 1)), 0), width - 1)

        cells = [ink(" ")] * width
        for at in range(cell(journey.legs[0].depart), cell(journey.legs[-1].arrive)):
            cells[at] = ink("┄", "$quiet")
        for leg, hue in zip(journey.legs, cycle(HUES)):
            for at in range(cell(leg.depart), cell(leg.arrive) + 1):
                cells[at] = ink("●" if at == cell(leg.depart) else "━", hue)
        return row(*cells)

    def _leg(self, leg: Leg, hue: str, width: int, is_brief: bool) -> list[Content]:
        def end(moment: datetime, name: str) -> Content:
            return row(ink(_time(moment), "bold"), ink(" ● ", hue), ink(name, "bold"))

        rail, between = ink(" │ ", hue), leg.calls[1:-1]
        toward = ink(self._words("toward", stop=leg.toward_label or leg.toward) if leg.toward else "", "$quiet")
        lines = [end(leg.depart, leg.start), row(" " * 5, rail, joined((ink(_vehicle(leg), hue), toward)))]
        if is_brief:
            more = ink(self._words("board.between", count=len(between)), "$quiet")
            lines += [row(" " * 5, rail, more)] if between else []
        elif len(between) <= _LISTED_STOPS:
            lines += [row(ink(_time(call.depart), "$quiet"), rail, ink(_name(call), "$quiet")) for call in between]
        else:
            stops = (ink(f"{_time(call.depart)} {_name(call)}", "$quiet") for call in between)
            lines += [row(" " * 5, rail, line) for line in flow(stops, width - 8, " · ")]
        return [*lines, end(leg.arrive, leg.end)]


def calls(trains: Sequence[Calls], words: Words) -> Sketch:
    return Sketch(lambda width: [line for train in trains for line in _calls(train, width)])


def _calls(train: Calls, width: int) -> list[Content]:
    stops = []
    for at, call in enumerate(train.calls):
        is_last = at == len(train.calls) - 1
        style = "bold" if is_last or not at else ""
        time = _time(call.arrive if is_last else call.depart)
        stops.append(
            row(ink(time, style or "$quiet"), ink(" ● " if style else " ├ ", "$primary"), ink(_name(call), style))
        )
    column = min(max(stop.cell_length for stop in stops), width)
    across = max(min((width + 3) // (column + 3), ceil(len(stops) / _COLUMN_STOPS)), 1)
    height = ceil(len(stops) / across)
    columns = [stops[at : at + height] for at in range(0, len(stops), height)]
    return [fit(ink(_vehicle(train), "$primary bold"), width), *beside(columns, [column] * len(columns))]


def _vehicle(service: Leg | Calls) -> str:
    return service.label if service.service in service.label else f"{service.label} {service.service}".strip()


def _name(call: Call) -> str:
    return call.label or call.stop


def _time(moment: datetime) -> str:
    return f"{moment:%H:%M}"


def _clock(moment: datetime, day: date, estimated: bool, style: str = "") -> Content:
    days = (moment.date() - day).days
    return row(ink(f"{'~' * estimated}{moment:%H:%M}", style), ink(f"{days:+}" if days else "", "$warning"))
