"""Which of the networks held a question is about."""

from collections.abc import Callable

from dialogue.agent import Query
from domains.bus.feeds.feed import Feed
from domains.bus.network import Network
from domains.bus.question import said
from domains.bus.sites import find_sites

CITIES = "cities"
_PLACES = ("origin", "destination", "stop")


def choose_feed(query: Query, cities: Network, feeds: Callable[[], list[Feed]]) -> Feed | None:
    """The feed that knows most of the names said, or None for the cities.

    Route numbers recur the world over, so a tie goes to the last answer's source, and then to a current one.
    """
    route, last = said(query, "route"), query.memo.get("source")
    places = {slot: name for slot in _PLACES if (name := said(query, slot))}
    known = sum(bool(find_sites(cities, name, query.places.get(slot))) for slot, name in places.items())
    known += bool(route and cities.spelled("route", route))
    if cities.summaries and last in (None, CITIES) and known == len(places) + bool(route):
        return None

    def merit(feed: Feed) -> tuple[int, bool, bool]:
        found = (feed.station(name) or feed.station_for(name, query.places.get(slot)) for slot, name in places.items())
        today = feed.network.local(query.now).date()
        is_current = bool(feed.info.first and feed.info.last and feed.info.first <= today <= feed.info.last)
        return sum(map(bool, found)) + bool(route and feed.route(route)), feed.info.id == last, is_current

    best = max(feeds(), key=merit, default=None)
    return best if best and (not cities.summaries or merit(best)[:2] > (known, last == CITIES)) else None
