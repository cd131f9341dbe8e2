"""Journeys as the `journeys` and `calls` result shapes, as plain lines, and the caveats that go with them."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from itertools import pairwise
from typing import Any

import msgspec
from msgspec import Struct, field

from dialogue.wording import Wording
from domains.timetable.fares import Fare, fare_of
from domains.timetable.journeys import Journey, Leg
from domains.timetable.network import Network
from domains.timetable.schedule import Basis

LONG_WAIT_SECONDS = 3 * 3600


class CallResult(Struct):
    stop: str
    label: str
    arrive: str
    depart: str


class LegResult(Struct, omit_defaults=True, kw_only=True):
    service: str
    origin: str = field(name="from")
    to: str
    depart: str
    arrive: str
    label: str
    """The class or line, in the user's language."""
    from_label: str
    to_label: str
    toward: str
    calls: list[CallResult]
    operator: str = ""
    estimated: bool = False
    delay: int | None = None
    """Minutes, where live data has the train."""


class JourneyResult(Struct, omit_defaults=True):
    legs: list[LegResult]
    minutes: int
    fare: float | None = None
    currency: str | None = None
    fare_label: str | None = None


class CallsResult(Struct):
    service: str
    label: str
    calls: list[CallResult]


class Presenter:
    """Shows one network's journeys in one language."""

    def __init__(self, network: Network, lang: str, delays: Mapping[tuple[str, str], int] | None = None) -> None:
        """`delays` are minutes by operator and train number."""
        self._network, self._lang, self._delays = network, lang, delays or {}
        self._say = Wording("timetable", lang)

    def results(self, journeys: Iterable[Journey]) -> tuple[dict[str, Any], ...]:
        return tuple(self.result(journey, fare_of(self._network, journey)) for journey in journeys)

    def result(self, journey: Journey, fare: Fare | None) -> dict[str, Any]:
        result = JourneyResult([self._leg(leg) for leg in journey.legs], journey.minutes)
        if fare:
            result.fare, result.currency, result.fare_label = fare.amount, fare.currency, str(fare)
        return dict(msgspec.to_builtins(result))

    def calls_result(self, leg: Leg) -> dict[str, Any]:
        return dict(msgspec.to_builtins(CallsResult(leg.service, self.label(leg), self._calls(leg))))

    def _leg(self, leg: Leg) -> LegResult:
        return LegResult(
            service=leg.service,
            origin=leg.origin.name,
            to=leg.destination.name,
            depart=_stamp(leg.depart),
            arrive=_stamp(leg.arrive),
            label=self.label(leg),
            from_label=leg.origin.label(self._lang),
            to_label=leg.destination.label(self._lang),
            toward=leg.toward,
            calls=self._calls(leg),
            operator=leg.line.operator,
            estimated=leg.estimated,
            delay=self._delays.get((leg.line.operator, leg.number)),
        )

    def _calls(self, leg: Leg) -> list[CallResult]:
        return [
            CallResult(c.stop.name, c.stop.label(self._lang), _stamp(c.arrive), _stamp(c.depart)) for c in leg.calls
        ]

    def label(self, leg: Leg) -> str:
        line = leg.line
        return self._say(f"classes.{line.kind}") if line.kind else line.labels.get(self._lang) or line.long_name

    def vehicle(self, leg: Leg) -> str:
        """Such as "Puyuma 408" or "12 Harbour Loop"."""
        parts = (self.label(leg), leg.number) if leg.number else (leg.line.name, self.label(leg))
        return " ".join(dict.fromkeys(filter(None, parts)))

    def lines(self, journeys: Sequence[Journey], day: date | None = None) -> tuple[str, ...]:
        """A text for each journey, with a line for each leg where there is a change. Times off `day` are marked."""
        day = day or (journeys[0].depart.date() if journeys else date.min)
        return tuple(self.line(journey, day, self.fare(journey)) for journey in journeys)

    def fare(self, journey: Journey) -> Fare | None:
        return fare_of(self._network, journey)

    def line(self, journey: Journey, day: date, fare: Fare | None) -> str:
        tail = [self.duration(journey.minutes), *([str(fare)] if fare else [])]
        if len(journey.legs) == 1:
            return "  ".join([self._leg_line(journey.legs[0], day), *tail])
        span = self._span(journey.legs[0], journey.legs[-1], day)
        legs = (f"    {self._leg_line(leg, day)}" for leg in journey.legs)
        return "\n".join(["  ".join([span, self.changes(journey), *tail]), *legs])

    def _leg_line(self, leg: Leg, day: date) -> str:
        delay = self._delays.get((leg.line.operator, leg.number))
        late = f"  {self._say('late', minutes=delay)}" if delay else ""
        return f"{self._span(leg, leg, day)}  {self.vehicle(leg)}{late}"

    def _span(self, first: Leg, last: Leg, day: date) -> str:
        depart, arrive = self.clock(first.depart, day, first.estimated), self.clock(last.arrive, day, last.estimated)
        return f"{depart} {first.origin.label(self._lang)} → {arrive} {last.destination.label(self._lang)}"

    def call_lines(self, leg: Leg) -> tuple[str, ...]:
        times = [call.depart for call in leg.calls[:-1]] + [leg.arrive]
        return tuple(
            f"{self.clock(time, leg.depart.date())} {call.stop.label(self._lang)}"
            for time, call in zip(times, leg.calls, strict=True)
        )

    def changes(self, journey: Journey) -> str:
        count = len(journey.legs) - 1
        return self._say("changes." + ("none", "one", "many")[min(count, 2)], count=count)

    def clock(self, moment: datetime, day: date, estimated: bool = False) -> str:
        days = (moment.date() - day).days
        return f"{'~' * estimated}{moment:%H:%M}" + (f"({days:+})" if days else "")

    def duration(self, minutes: int) -> str:
        hours, rest = divmod(minutes, 60)
        return self._say("duration." + ("both" if hours and rest else "hours" if hours else "minutes"), h=hours, m=rest)

    def notes(self, journeys: Sequence[Journey], day: date | None = None) -> tuple[str, ...]:
        """Borrowed days, estimated times and the like. With no journeys, what the data lacks for `day`."""
        legs = [leg for journey in journeys for leg in journey.legs]
        bases = [leg.basis for leg in legs] or (self._network.bases(day) if day else [])
        notes = list(self.basis_notes(bases))
        if any(leg.estimated for leg in legs):
            notes.append(self._say("estimated"))
        notes += [self.remark(leg) for leg in legs if leg.line.remark]
        for before, after in (pair for journey in journeys for pair in pairwise(journey.legs)):
            if (after.depart - before.arrive).total_seconds() >= LONG_WAIT_SECONDS:
                notes.append(self._say("long_wait", stop=after.origin.label(self._lang)))
        return tuple(dict.fromkeys(notes))

    def warnings(self, journeys: Sequence[Journey]) -> tuple[str, ...]:
        """The gravest of the notes, in a few words each."""
        legs = [leg for journey in journeys for leg in journey.legs]
        doubts = {
            "borrowed": any(leg.basis.kind == "borrowed" for leg in legs),
            "estimated": any(leg.estimated for leg in legs),
        }
        return tuple(self._say(f"warnings.{doubt}") for doubt, applies in doubts.items() if applies)

    def remark(self, leg: Leg) -> str:
        return self._say(f"remarks.{leg.line.remark}", train=self.vehicle(leg))

    def basis_notes(self, bases: Iterable[Basis]) -> tuple[str, ...]:
        """One note for each source and kind of doubt."""
        days: dict[tuple[str, str], set[date]] = {}
        for basis in bases:
            if basis.kind != "exact":
                days.setdefault((basis.source, basis.kind), set()).update([basis.day] if basis.day else [])
        return tuple(
            self._say(
                "basis.undated" if kind == "weekly" and not used else f"basis.{kind}",
                source=self.source_name(source),
                day=self._say("comma").join(map(str, sorted(used))),
            )
            for (source, kind), used in days.items()
        )

    def source_name(self, source: str) -> str:
        names = {info.id: info.name for info in self._network.sources} | self._say.entry("operators")
        return str(names[source])


def _stamp(moment: datetime) -> str:
    return moment.isoformat(timespec="minutes")
