"""What a trip costs, as far as the data says."""

from collections.abc import Sequence

from dialogue.agent import Answer
from domains.timetable import Fare, Journey, Line, tickets
from domains.train.empty_answers import nothing_found
from domains.train.journey_answers import about, typical_journeys
from domains.train.live import Live
from domains.train.trip import Trip, best_of, uses_thsr
from domains.train.when import Window


def fares(trip: Trip, window: Window, live: Live, which: str | None) -> Answer:
    journeys, stretch = (trip.search_last(window), window) if which == "last" else typical_journeys(trip, window)
    if not journeys:
        return nothing_found(trip, window, wants_last=which == "last")
    say, by_class = trip.say, {}
    sentences, notes = [_by_table(trip, journeys)], []
    if trip.atlas.operators and not all(map(uses_thsr, journeys)):
        found = _tra_fares(trip, journeys, live)
        by_class = {} if isinstance(found, str) else found
        sentences.append(found if isinstance(found, str) else _by_class(trip, found))
        notes = [say("fare.credit")] if by_class else []
    priced = [(fare.amount, journey) for journey in journeys if (fare := trip.fare(journey, by_class))]
    key, train = ("last", journeys[-1]) if which == "last" else ("soonest", best_of(journeys, stretch))
    if which == "cheapest" and len(priced) == len(journeys):
        key, train = "cheapest", min(priced, key=lambda pair: pair[0])[1]
    elif which == "cheapest":
        sentences.append(say("fare.cannot_compare"))
    if key == "cheapest" or not priced:
        sentences.append(
            trip.told("also.latest" if key == "soonest" and stretch.backwards else f"also.{key}", train, stretch.day)
        )
    text = say("fare.lead", asked=trip.asked(stretch), fares=say.sentences(*sentences))
    return about(train, trip.answer(say.sentences(text), journeys, stretch.day, notes, by_class))


def _by_table(trip: Trip, journeys: Sequence[Journey]) -> str:
    """High Speed Rail's tickets, or a GTFS feed's fare."""
    say = trip.say
    if not trip.atlas.operators:
        known = sorted({fare for journey in journeys if (fare := trip.show.fare(journey))}, key=lambda f: f.amount)
        return say("fare.single", fares=say.listed(map(str, known), "or")) if known else say("fare.none")
    rides = [(len(j.legs), leg) for j in journeys for leg in j.legs if leg.line.operator == "thsr"]
    if not rides:
        return ""
    leg = min(rides, key=lambda ride: ride[0])[1]
    sold = tickets(trip.atlas.network, [leg])
    listed = [say(f"tickets.{kind}", fare=sold[kind]) for kind in say.entry("tickets") if kind in sold]
    if not listed:
        return say("fare.sample" if trip.atlas.is_sample else "fare.no_thsr")
    origin, destination = leg.origin.label(say.lang), leg.destination.label(say.lang)
    return say("fare.thsr", origin=origin, destination=destination, fares=say.listed(listed))


def _tra_fares(trip: Trip, journeys: Sequence[Journey], live: Live) -> dict[str, Fare] | str:
    legs = next(journey for journey in journeys if not uses_thsr(journey)).legs
    return live.fares(legs[0].origin.id, legs[-1].destination.id, trip.say)


def _by_class(trip: Trip, by_class: dict[str, Fare]) -> str:
    say, classes = trip.say, dict[Fare, list[str]]()
    wanted = [kind for kind in by_class if trip.wishes.accepts(Line(kind, kind=kind, operator="tra"))]
    for kind in sorted(wanted or by_class, key=lambda kind: -by_class[kind].amount):
        classes.setdefault(by_class[kind], []).append(say(f"kinds.{kind}"))
    return say("fare.tra", fares=say.listed(f"{'/'.join(kinds)} {fare}" for fare, kinds in classes.items()))
