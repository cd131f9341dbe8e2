"""Answers that list journeys: the next, the first, the last, the fastest, and how long they take."""

from collections.abc import Sequence

from msgspec.structs import replace

from dialogue.agent import Answer
from domains.timetable import Journey
from domains.train.empty_answers import nothing_found
from domains.train.trip import FEW, SHOWN, Trip, best_of, uses_thsr
from domains.train.when import DAY, Window, service_day, whole_day

COMPARED = 15


def list_journeys(trip: Trip, window: Window) -> Answer:
    lists = trip.search_both_railways(window)
    journeys = merged(lists)
    if not journeys:
        return nothing_found(trip, window)
    best = best_of(journeys, window)
    lead = {"arrive_by": "latest", "before": "latest", "earlier": "just_before"}.get(window.kind, "soonest")
    if window.kind == "now" and best is journeys[0]:
        lead = "next"
    sentences = [trip.told(f"lead.{lead}", best, window.day, asked=trip.asked(window))]
    if uses_thsr(best) and (slower := [journey for journey in journeys if not uses_thsr(journey)]):
        sentences.append(trip.told("also.tra", best_of(slower, window), window.day))
    elif len(best.legs) > 1 and (direct := [journey for journey in journeys if len(journey.legs) == 1]):
        sentences.append(trip.told("also.direct", best_of(direct, window), window.day))
    answer = trip.answer(trip.say.sentences(*sentences), journeys, window.day)
    # Page from the shorter list, so that nothing on either railway is skipped.
    after = min(max(journey.depart for journey in each) for each in lists)
    before = max(min(journey.arrive for journey in each) for each in lists)
    answer = replace(answer, memo={"after": after.isoformat(), "before": before.isoformat()})
    return about(trip, best, answer, is_picked=window.kind in ("earlier", "later"))


def merged(lists: Sequence[Sequence[Journey]]) -> list[Journey]:
    unique = {(j.depart, j.arrive, j.legs[0].service): j for each in lists for j in each}
    return [unique[key] for key in sorted(unique)]


def about(trip: Trip, journey: Journey, answer: Answer, is_picked: bool = False) -> Answer:
    """Keep which journey "it" is, for the questions that follow."""
    return replace(answer, memo={**answer.memo, **trip.memo_of(journey, is_picked)})


def one_journey(trip: Trip, journey: Journey) -> Answer:
    day = journey.depart.date()
    text = trip.told("lead.picked", journey, day, asked=trip.asked(whole_day(day)))
    return trip.answer(trip.say.sentences(text), [journey], day)


def first_trains(trip: Trip, window: Window, is_dated: bool) -> Answer:
    if window.kind == "now":
        window = whole_day(window.day)
    journeys = trip.search(replace(window, kind="day") if window.has_deadline else window, FEW)
    journeys = [journey for journey in journeys if not window.backwards or journey.arrive <= window.end]
    if not journeys:
        return nothing_found(trip, window)
    if window.kind == "day" and journeys[0].depart < trip.now and not is_dated:
        return _gone_today(trip, "first", journeys[0], first_trains(trip, whole_day(window.day + DAY), True))
    sentences = [trip.told("lead.first", journeys[0], window.day, asked=trip.asked(window))]
    if (best := best_of(journeys, whole_day(window.day))) is not journeys[0]:
        sentences.append(trip.told("also.soonest", best, window.day))
    return about(trip, journeys[0], trip.answer(trip.say.sentences(*sentences), journeys, window.day))


def last_trains(trip: Trip, window: Window) -> Answer:
    if window.kind == "now":
        tonight = trip.search_last(whole_day(service_day(trip.now)))
        # In the small hours, last night's trains count only while one is still to leave.
        window = whole_day(service_day(trip.now) if tonight and tonight[-1].depart >= trip.now else window.day)
    if not (journeys := trip.search_last(window)):
        return nothing_found(trip, window, wants_last=True)
    last = journeys[-1]
    if window.day == trip.now.date() and window.kind == "day" and last.depart < trip.now:
        return _gone_today(trip, "last", last, first_trains(trip, whole_day(window.day + DAY), True))
    still_to_go = [journey for journey in journeys if journey.depart >= trip.now] or journeys
    text = trip.say.sentences(trip.told("lead.last", last, window.day, asked=trip.asked(window)))
    return about(trip, last, trip.answer(text, still_to_go, window.day))


def _gone_today(trip: Trip, which: str, journey: Journey, tomorrow: Answer) -> Answer:
    gone = trip.say(f"gone.{which}", time=f"{journey.depart:%H:%M}")
    return replace(tomorrow, text=trip.say.sentences(gone, tomorrow.text))


def fastest_trains(trip: Trip, window: Window) -> Answer:
    if not (journeys := trip.search(window, COMPARED)):
        return nothing_found(trip, window)
    by_duration, best = sorted(journeys, key=lambda journey: journey.minutes), best_of(journeys, window)
    sentences = [trip.told("lead.fastest", by_duration[0], window.day, asked=trip.asked(window), count=len(journeys))]
    if best is not by_duration[0] and not window.has_deadline:
        sentences.append(trip.told("also.soonest", best, window.day))
    shown = merged([[best], by_duration[: SHOWN - 1]])
    return about(trip, by_duration[0], trip.answer(trip.say.sentences(*sentences), shown, window.day))


def typical_journeys(trip: Trip, window: Window) -> tuple[list[Journey], Window]:
    """Late at night, tomorrow's trains tell how long it takes and what it costs."""
    journeys = merged(trip.search_both_railways(window))
    if journeys or window.kind != "now":
        return journeys, window
    return typical_journeys(trip, whole_day(window.day + DAY))


def durations(trip: Trip, window: Window) -> Answer:
    say, (journeys, stretch) = trip.say, typical_journeys(trip, window)
    if not journeys:
        return nothing_found(trip, window)
    minutes: dict[str, list[int]] = {}
    for journey in journeys:
        minutes.setdefault("thsr" if uses_thsr(journey) else "tra", []).append(journey.minutes)
    spans = []
    for railway, each in sorted(minutes.items()):
        least, most = trip.show.duration(min(each)), trip.show.duration(max(each))
        span = say("takes.exactly" if least == most else "takes.between", least=least, most=most)
        spans.append(say("takes.by", railway=say(f"kinds.{railway}"), span=span) if len(minutes) > 1 else span)
    best = best_of(journeys, stretch)
    text = say.sentences(
        say("takes.lead", asked=trip.asked(stretch), spans=say.listed(spans, "parts")),
        trip.told("also.latest" if stretch.has_deadline else "also.soonest", best, stretch.day),
    )
    return about(trip, best, trip.answer(text, journeys, stretch.day))
