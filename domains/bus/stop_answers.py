"""Answers about one stop: the routes that serve it, and which come next."""

from dialogue.agent import Answer
from domains.bus import phrases
from domains.bus.enquiry import Enquiry
from domains.bus.model import Line, Stop
from domains.bus.naming import route_order
from domains.bus.question import asks_when
from domains.bus.results import RouteAtStop, as_results

NAMED_IN_TEXT, NEXT_IN_TEXT = 12, 3


def answer_stop(enquiry: Enquiry, slot: str) -> Answer:
    words, sites = enquiry.words, enquiry.sites(slot)
    site = sites[0]
    enquiry.settle(slot, site, sites)
    calls = [
        (line, stop)
        for line in enquiry.network.lines_at(site.names)
        if (stop := next(filter(site.holds, line.stops), None))
    ]
    results = sorted(
        (_result(enquiry, line, stop) for line, stop in calls), key=lambda result: route_order(result.service)
    )
    routes = list(dict.fromkeys(result.label for result in results))
    label = words.label(site.name, site.english)
    texts = [words.counted("stop.routes", len(routes), stop=label, routes=words.listed(routes, NAMED_IN_TEXT))]
    lines = [words.listed(routes)] if len(routes) > NAMED_IN_TEXT else []
    results.sort(key=lambda result: (result.seconds is None, result.seconds))
    coming = [
        words("stop.coming", route=r.label, toward=r.toward_label, status=r.status)
        for r in results
        if r.seconds is not None
    ]
    asking = None
    if coming:
        texts.append(words("stop.next", buses=words.clauses(coming[:NEXT_IN_TEXT])))
        lines += coming
    elif asks_when(enquiry.query):
        enquiry.note_missing_live()
        texts.append(words("ask.route"))
        asking = "route"
    return Answer(
        words.sentences(texts),
        asking=asking,
        kind="bus_routes",
        results=as_results(results),
        lines=tuple(lines),
        place=site.place(),
    )


def _result(enquiry: Enquiry, line: Line, stop: Stop) -> RouteAtStop:
    words, arrival = enquiry.words, enquiry.arrival(line, stop)
    return RouteAtStop(
        service=line.route,
        label=phrases.route_label(words, line),
        toward=line.toward,
        toward_label=phrases.toward_label(words, line),
        stop=stop.name,
        stop_label=phrases.stop_label(words, stop),
        seconds=arrival.seconds if arrival else None,
        status=phrases.arrival_text(words, arrival) or phrases.idle_text(enquiry, line),
    )
