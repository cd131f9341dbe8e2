"""The train agent's wording, and the pieces that many of its sentences share."""

from collections.abc import Iterable
from datetime import date, datetime

from dialogue.days import day_name
from dialogue.wording import Wording, without_gaps
from domains.timetable import Journey, Presenter
from domains.timetable.railways import RAILWAYS
from domains.train.places import Site
from domains.train.when import Window
from domains.train.wishes import Wishes


class Phrases(Wording):
    def __init__(self, lang: str, today: date = date.min) -> None:
        super().__init__("train", lang)
        self._today = today

    def sentences(self, *sentences: str) -> str:
        return without_gaps(self("join.sentences").join(text[:1].upper() + text[1:] for text in sentences if text))

    def listed(self, items: Iterable[str], join: str = "list") -> str:
        return self(f"join.{join}").join(items)

    def site(self, site: Site) -> str:
        return site.label(self.lang)

    def day(self, day: date) -> str:
        return day_name(day, self._today, self.lang)

    def when(self, window: Window) -> str:
        period = self(f"periods.{window.period}") if window.period else ""
        kind = "both" if window.kind == "arrive_by" and window.said else window.kind
        start = window.said or window.start
        return self(
            f"when.{kind}", day=self.day(window.day), start=_clock(start), end=_clock(window.end), period=period
        )

    def wishes(self, wishes: Wishes) -> str:
        """In brackets, or nothing."""
        parts = [self(f"kinds.{wishes.operator}")] if wishes.operator else []
        parts += [self.listed((self(f"kinds.{kind}") for kind in wishes.classes), "or")] if wishes.classes else []
        parts += [self("without", kind=self(f"kinds.{kind}")) for kind in wishes.excluded if kind not in RAILWAYS]
        parts += [self("direct")] if wishes.direct else []
        return self("wishes", wishes=self.listed(parts, "clauses")) if parts else ""

    def journey(self, journey: Journey, show: Presenter, day: date, ends: tuple[Site, Site]) -> str:
        """A station is named only where it is not the one that was asked for."""
        first, last = journey.legs[0], journey.legs[-1]
        board, alight = (
            self(key, stop=stop.label(self.lang)) if not site.is_at(stop) else ""
            for key, stop, site in zip(("board", "alight"), (first.origin, last.destination), ends, strict=True)
        )
        return self(
            "journey.changing" if len(journey.legs) > 1 else "journey.direct",
            depart=self.clock(journey.depart, day, first.estimated),
            arrive=self.clock(journey.arrive, journey.depart.date(), last.estimated),
            train=show.vehicle(first),
            board=board,
            alight=alight,
            changes=self.listed(leg.destination.label(self.lang) for leg in journey.legs[:-1]),
            duration=show.duration(journey.minutes),
        )

    def clock(self, moment: datetime, day: date, estimated: bool = False) -> str:
        clock, days = "~" * estimated + _clock(moment), (moment.date() - day).days
        return (
            self("next_day" if days == 1 else "other_day", time=clock, day=self.day(moment.date())) if days else clock
        )


def _clock(moment: datetime) -> str:
    return f"{moment:%H:%M}"
