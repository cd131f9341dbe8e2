"""Timetabled journeys between two stops."""

from datetime import timedelta

from msgspec.structs import replace

from dialogue.agent import Answer
from domains.bus.feeds.enquiry import FeedEnquiry
from domains.bus.question import said
from domains.timetable import Journey, Request, plan

MINUTE = timedelta(minutes=1)
MOST_LEGS = 3


def answer_journey(enquiry: FeedEnquiry) -> Answer:
    words, query = enquiry.words, enquiry.query
    given = {slot: enquiry.station(slot) for slot in ("origin", "destination") if said(query, slot)}
    if len(given) == 1:
        (station,), missing = given.values(), "destination" if "origin" in given else "origin"
        return Answer(words(f"ask.{missing}_given", stop=enquiry.label(station)), asking=missing)
    if not given:
        return Answer(words("ask.origin"), asking="origin")
    origin, destination = given.values()
    ends = {"origin": enquiry.label(origin), "destination": enquiry.label(destination), "day": enquiry.day}
    if set(origin.stops) & set(destination.stops):
        return Answer(words("journey.same", **ends))
    request = _timed(enquiry, Request(origin.stops, destination.stops, enquiry.start, max_legs=MOST_LEGS))
    journeys, remark = _search(enquiry, request)
    if not journeys:
        enquiry.note_sources([])
        return Answer(words("feed.no_journey", **ends), place=enquiry.place(destination))
    text = words.sentences([remark, _summary(enquiry, _best(enquiry, journeys, request), ends)])
    return enquiry.timetabled(text, journeys, destination, ("return",))


def _timed(enquiry: FeedEnquiry, request: Request) -> Request:
    slots, edge = enquiry.query.slots, enquiry.paged()
    if edge:
        is_earlier = enquiry.query.act == "earlier"
        return replace(request, when=edge - MINUTE if is_earlier else edge + MINUTE, arrive_by=is_earlier)
    if slots.get("which") == "first":
        return replace(request, when=enquiry.day_start)
    if slots.get("which") == "last":
        return replace(request, when=enquiry.day_end, until=enquiry.day_start, arrive_by=True)
    return replace(request, arrive_by=bool(slots.get("arrive_by") and not slots.get("time")))


def _search(enquiry: FeedEnquiry, request: Request) -> tuple[list[Journey], str | None]:
    """The journeys asked for or, failing those, any, with the sentence that says so."""
    remark = None
    if said(enquiry.query, "route"):
        route = enquiry.route()
        if found := plan(enquiry.network, replace(request, max_legs=1, accept=lambda line: line.name == route)):
            return found, None
        remark = enquiry.words("journey.not_that_route", route=route)
    elif enquiry.query.slots.get("direct"):
        if found := plan(enquiry.network, replace(request, max_legs=1)):
            return found, None
        remark = enquiry.words("feed.not_direct")
    return plan(enquiry.network, request), remark


def _best(enquiry: FeedEnquiry, journeys: list[Journey], request: Request) -> Journey:
    match enquiry.query.slots.get("which"):
        case "fastest":
            return min(journeys, key=lambda journey: journey.minutes)
        case "cheapest":
            return min(journeys, key=lambda j: fare.amount if (fare := enquiry.show.fare(j)) else float("inf"))
    return journeys[-1] if request.arrive_by else journeys[0]


def _summary(enquiry: FeedEnquiry, journey: Journey, ends: dict[str, object]) -> str:
    words, show, legs = enquiry.words, enquiry.show, journey.legs
    text = words(
        "feed.journey",
        routes=words("join.legs").join(leg.line.name for leg in legs),
        depart=enquiry.clock(journey.depart, legs[0].estimated),
        arrive=enquiry.clock(journey.arrive, legs[-1].estimated),
        duration=show.duration(journey.minutes),
        changes=show.changes(journey),
        **ends,
    )
    if enquiry.query.intent != "fare":
        return text
    fare = show.fare(journey)
    return words.sentences([words("feed.fare", fare=fare) if fare else words("feed.no_fare"), text])
