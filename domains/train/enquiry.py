"""One question: which answer it calls for, and what every answer carries."""

from collections.abc import Sequence
from datetime import date

from msgspec.structs import replace

from dialogue.agent import Answer, Query
from domains.timetable import Presenter
from domains.train import delay_answers, fare_answers, journey_answers, number_answers
from domains.train.ends import ENDS, question_about, read_ends, substitutions
from domains.train.live import Delays, Live
from domains.train.phrases import Phrases
from domains.train.places import Atlas
from domains.train.trip import Trip
from domains.train.when import asked_day, paged_window, read_window
from domains.train.wishes import Wishes

_STARTS_AFRESH = {*ENDS, "date", "time", "arrive_by", "period"}
_YEARS = range(1900, 2200)


class Enquiry:
    def __init__(self, query: Query, atlases: Sequence[Atlas], live: Live) -> None:
        self._query, self._atlases, self._live = query, atlases, live
        self._ends = read_ends(query, atlases)
        self._atlas = self._ends.atlas
        self._now = self._atlas.network.local(query.now).replace(second=0, microsecond=0)
        self._say = Phrases(query.lang, self._now.date())
        self._wishes = Wishes.read(query.slots)
        self._notes = list(substitutions(query, self._ends, self._say))

    def answer(self) -> Answer:
        answer, ends = self._answer(), self._ends
        sample = [self._say("sample")] if self._atlas.is_sample else []
        there = ends.sites.get("destination") or (None if "destination" in ends.lost else ends.sites.get("origin"))
        return replace(
            answer,
            notes=tuple(dict.fromkeys((*self._notes, *answer.notes, *sample))),
            slots={**ends.corrections(self._query), **answer.slots},
            place=there.place() if there else None,
        )

    def _answer(self) -> Answer:
        query, say = self._query, self._say
        day = asked_day(query.slots, self._now)
        if day and day.year not in _YEARS:
            return Answer(say("ask.date"), asking="date", slots={"date": None, "date_end": None})
        has_trip = len(self._ends.sites) == len(ENDS)
        if (number := query.slots.get("train_number")) and not (query.intent == "fare" or query.act):
            return self._about_train(str(number), self._wishes.operator, day or self._now.date())
        if query.intent in ("stops", "delay") and not query.act:
            if (last := query.memo.get("train")) and not query.fresh:
                answer = self._about_train(last["number"], last["operator"], date.fromisoformat(last["day"]))
                return replace(answer, memo=query.memo, acts=("earlier", "later", "return"))
            if query.intent == "delay" and not self._ends.lost:
                return self._delays(has_trip)
            if not self._ends.sites and not self._ends.lost:
                return Answer(say("ask.train_number"), asking="train_number")
        return question_about(self._ends, self._atlases, say) or self._without_stale_railway(self._journeys())

    def _without_stale_railway(self, answer: Answer) -> Answer:
        """A railway named for an earlier trip is let go once it proves not to serve this one."""
        operator = self._query.slots.get("operator")
        is_stale = operator and "operator" not in self._query.fresh and self._atlas.operators
        if is_stale and not all(self._atlas.stops_of(site, operator) for site in self._ends.sites.values()):
            return replace(answer, slots={**answer.slots, "operator": None})
        return answer

    def _trip(self, delays: Delays | None = None) -> Trip:
        wishes = self._wishes
        if not self._atlas.operators and wishes != Wishes(direct=wishes.direct):
            wishes = Wishes(direct=wishes.direct)
            self._notes.append(self._say("no_classes"))
        origin, destination = (self._ends.sites[slot] for slot in ENDS)
        show = Presenter(self._atlas.network, self._query.lang, delays)
        return Trip(self._atlas, origin, destination, wishes, self._now, self._say, show)

    def _journeys(self) -> Answer:
        query, trip = self._query, self._trip()
        paged = None if _STARTS_AFRESH.intersection(query.fresh) else paged_window(query.act, query.memo)
        if paged:
            return journey_answers.list_journeys(trip, paged)
        window, which = read_window(query.slots, self._now), query.slots.get("which")
        if query.slots.get("date_end") not in (None, window.day.isoformat()):
            self._notes.append(self._say("one_day", day=self._say.day(window.day)))
        if query.intent == "fare" or which == "cheapest":
            return fare_answers.fares(trip, window, self._live, which)
        if which == "first":
            return journey_answers.first_trains(trip, window, is_dated="date" in query.slots)
        if which == "last":
            return journey_answers.last_trains(trip, window)
        if which == "fastest":
            return journey_answers.fastest_trains(trip, window)
        if query.intent == "duration":
            return journey_answers.durations(trip, window)
        return journey_answers.list_journeys(trip, window)

    def _about_train(self, number: str, operator: str | None, day: date) -> Answer:
        say, atlases = self._say, [self._atlas, *(other for other in self._atlases if other is not self._atlas)]
        if operator and self._atlas.operators and operator not in self._atlas.operators:
            return Answer(say(f"none.not_held_{operator}"))
        self._atlas, runs, found = number_answers.running_or_next(atlases, number, operator, day, self._now)
        if not runs:
            return number_answers.no_such_train(number, day, say)
        show = Presenter(self._atlas.network, self._query.lang)
        lead = [say("number.not_that_day", number=number, day=say.day(day))] if found > day else []
        if self._query.intent == "delay":
            delays = self._live_delays(runs[0].line.operator)
            lead.append(
                delays if isinstance(delays, str) else delay_answers.of_train(runs[0], delays, self._now, show, say)
            )
        return number_answers.stops_of(runs, found, self._ends, self._query.fresh, show, say, lead)

    def _delays(self, has_trip: bool) -> Answer:
        found, say = self._live_delays(self._wishes.operator), self._say
        sites = [self._ends.sites[slot] for slot in ENDS if slot in self._ends.sites]
        text = found if isinstance(found, str) else delay_answers.near(self._atlas, sites, found, self._now, say)
        if not has_trip or sites[0] == sites[1]:
            return Answer(text)
        window = read_window(self._query.slots, self._now)
        # The board is of trains running now, and says nothing of the same numbers on another day.
        delays = found if not isinstance(found, str) and window.day == self._now.date() else None
        answer = journey_answers.list_journeys(self._trip(delays), window)
        return replace(answer, text=say.sentences(text, answer.text))

    def _live_delays(self, operator: str | None) -> Delays | str:
        if self._atlas.is_sample:
            return self._say("delay.sample")
        if operator not in (None, "tra") or "tra" not in self._atlas.operators:
            return self._say("delay.not_covered")
        delays = self._live.delays(self._say)
        if not isinstance(delays, str):
            self._notes.append(self._say("delay.credit"))
        return delays
