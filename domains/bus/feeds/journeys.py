"""Timetabled journeys between two stops."""

from datetime import datetime, timedelta

from msgspec.structs import replace

from dialogue.agent import Answer
from domains.bus.feeds.enquiry import FeedEnquiry
from domains.bus.question import is_about_pick, said
from domains.timetable import Journey, Request, plan

MINUTE = timedelta(minutes=1)
DAY = timedelta(days=1)
MOST_LEGS = 3
SHOWN, ALL_IN_A_DAY = 5, 200


def answer_journey(enquiry: FeedEnquiry) -> Answer:
    words, query = enquiry.words, enquiry.query
    given = {slot: enquiry.station(slot) for slot in ("origin", "destination") if said(query, slot)}
    if len(given) == 1:
        (station,), missing = given.values(), "destination" if "origin" in given else "origin"
        return Answer(words(f"ask.{missing}_given", stop=enquiry.label(station)), asking=missing)
    if not given:
        return Answer(words("ask.origin"), asking="origin")
    origin, destination = given.values()
    ends = {"origin": enquiry.label(origin), "destination": enquiry.label(destination)}
    if set(origin.stops) & set(destination.stops):
        return Answer(words("journey.same", **ends))
    plain = Request(origin.stops, destination.stops, enquiry.start, max_legs=MOST_LEGS)
    places = {"origin": enquiry.place(origin), "destination": enquiry.place(destination)}
    if picked := _picked(enquiry, plain):
        answer = enquiry.timetabled(_summary(enquiry, picked, ends), [picked], destination, ("return",))
        return replace(answer, is_detail=True, memo=query.memo, ends=places)
    request = _timed(enquiry, plain)
    journeys, remark = _search(enquiry, request)
    if not journeys and not query.act:
        request = _next_chance(enquiry, plain, request)
        journeys, remark = _search(enquiry, request)
        remark = words.sentences([words("feed.none_then"), remark])
    if not journeys:
        enquiry.note_sources([])
        text = words("feed.no_journey", day=enquiry.day_name(), **ends)
        return Answer(text, place=places["destination"], ends=places)
    shown = journeys[-SHOWN:]
    text = words.sentences([remark, _summary(enquiry, _best(enquiry, shown, request), ends)])
    answer = enquiry.timetabled(text, shown, destination, ("return",))
    picks = (replace(pick, text=_summary(enquiry, each, ends)) for pick, each in zip(answer.picks, shown, strict=True))
    return replace(answer, ends=places, picks=tuple(picks))


def _picked(enquiry: FeedEnquiry, request: Request) -> Journey | None:
    if not is_about_pick(enquiry.query):
        return None
    depart, service = enquiry.query.memo["picked"]
    when = datetime.fromisoformat(depart)
    found, _ = _search(enquiry, replace(request, when=when, until=when + MINUTE))
    return next((journey for journey in found if journey.legs[0].service == service), None)


def _next_chance(enquiry: FeedEnquiry, plain: Request, failed: Request) -> Request:
    """The first buses after a limit that none meets, or else the next day's."""
    if failed.arrive_by or failed.until:
        return replace(plain, when=max(enquiry.day_start, enquiry.now))
    return replace(plain, when=enquiry.day_start + DAY)


def _timed(enquiry: FeedEnquiry, request: Request) -> Request:
    slots, edge = enquiry.query.slots, enquiry.paged()
    if edge:
        is_earlier = enquiry.query.act == "earlier"
        return replace(request, when=edge - MINUTE if is_earlier else edge + MINUTE, arrive_by=is_earlier)
    if slots.get("which") == "first":
        return replace(request, when=enquiry.day_start)
    if slots.get("which") == "last":
        return replace(request, when=enquiry.day_end, until=enquiry.day_start, arrive_by=True)
    if enquiry.until:
        return replace(request, until=enquiry.until, count=ALL_IN_A_DAY if enquiry.is_before else SHOWN)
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
    return journeys[-1] if request.arrive_by or request.count == ALL_IN_A_DAY else journeys[0]


def _summary(enquiry: FeedEnquiry, journey: Journey, ends: dict[str, str]) -> str:
    words, show, legs = enquiry.words, enquiry.show, journey.legs
    text = words(
        "feed.journey",
        routes=words("join.legs").join(leg.line.name for leg in legs),
        day=enquiry.day_name(journey.depart.date()),
        depart=show.clock(journey.depart, journey.depart.date(), legs[0].estimated),
        arrive=show.clock(journey.arrive, journey.depart.date(), legs[-1].estimated),
        duration=show.duration(journey.minutes),
        changes=show.changes(journey),
        **ends,
    )
    if enquiry.query.intent != "fare":
        return text
    fare = show.fare(journey)
    return words.sentences([words("feed.fare", fare=fare) if fare else words("feed.no_fare"), text])
