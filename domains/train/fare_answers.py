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
    say, (sentences, by_class, notes) = trip.say, _prices(trip, journeys, live)
    priced = [(fare.amount, journey) for journey in journeys if (fare := trip.fare(journey, by_class))]
    key, train = ("last", journeys[-1]) if which == "last" else ("soonest", best_of(journeys, stretch))
    if which == "cheapest" and len(priced) == len(journeys):
        key, train = "cheapest", min(priced, key=lambda pair: pair[0])[1]
    elif which == "cheapest":
        sentences.append(say("fare.cannot_compare"))
    if which or window.kind != "now":
        key = "latest" if key == "soonest" and stretch.has_deadline else key
        sentences.append(trip.told(f"also.{key}", train, stretch.day))
    text = say("fare.lead", asked=trip.asked(stretch), fares=say.sentences(*sentences))
    return about(trip, train, trip.answer(say.sentences(text), journeys, stretch.day, notes, by_class))


def fare_of(trip: Trip, journey: Journey, live: Live) -> Answer:
    (sentences, by_class, notes), day = _prices(trip, [journey], live), journey.depart.date()
    if len(journey.legs) == 1 and (fare := trip.fare(journey, by_class)) and by_class:
        sentences = [trip.say("fare.single", fares=fare)]
    lead = trip.say("fare.of", train=trip.show.vehicle(journey.legs[0]), depart=f"{journey.depart:%H:%M}")
    return trip.answer(trip.say.sentences(lead, *sentences), [journey], day, notes, by_class)


def _prices(trip: Trip, journeys: Sequence[Journey], live: Live) -> tuple[list[str], dict[str, Fare], list[str]]:
    """The sentences that give them, Taiwan Railway's by class, and the credit for those."""
    sentences = [_by_table(trip, journeys)]
    if not trip.atlas.operators or all(map(uses_thsr, journeys)):
        return sentences, {}, []
    found = _tra_fares(trip, journeys, live)
    if isinstance(found, str):
        return [*sentences, found], {}, []
    return [*sentences, _by_class(trip, found)], found, [trip.say("fare.credit")]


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
