"""Fares from a source's rules: GTFS fare_rules.txt, or a railway's table of station pairs."""

from collections.abc import Sequence
from itertools import product

from msgspec import Struct

from domains.timetable.journeys import Journey, Leg
from domains.timetable.model import FareRule
from domains.timetable.network import Network


class Fare(Struct, frozen=True):
    amount: float
    currency: str

    def __str__(self) -> str:
        return f"NT${self.amount:,.0f}" if self.currency == "TWD" else f"{self.amount:,.2f} {self.currency}"


def tickets(network: Network, legs: Sequence[Leg]) -> dict[str, Fare]:
    """By kind of ticket, the cheapest one that covers all these legs."""
    if len({leg.basis.source for leg in legs}) > 1:
        return {}
    keys = product([legs[0].basis.source], {"", legs[0].origin.zone}, {"", legs[-1].destination.zone})
    matching = [rule for key in keys for rule in network.fare_rules.get(key, ()) if _covers(rule, legs)]
    return {rule.ticket: Fare(rule.price, rule.currency) for rule in sorted(matching, key=lambda rule: -rule.price)}


def _covers(rule: FareRule, legs: Sequence[Leg]) -> bool:
    return (
        (rule.changes is None or len(legs) - 1 <= rule.changes)
        and (rule.valid_for is None or (legs[-1].depart - legs[0].depart).total_seconds() <= rule.valid_for)
        and (not rule.routes or all(leg.line.id in rule.routes for leg in legs))
        and (not rule.contains or rule.contains == {call.stop.zone for leg in legs for call in leg.calls} - {""})
    )


def fare_of(network: Network, journey: Journey) -> Fare | None:
    """The cheapest standard tickets for the whole journey, or None unless every leg has a price."""
    cheapest: dict[int, Fare] = {}
    for end in range(1, len(journey.legs) + 1):
        for start in range(end):
            ticket = tickets(network, journey.legs[start:end]).get("standard")
            before = cheapest.get(start) if start else ticket and Fare(0, ticket.currency)
            if ticket and before and before.currency == ticket.currency:
                total = Fare(round(before.amount + ticket.amount, 2), ticket.currency)
                cheapest[end] = min(cheapest.get(end, total), total, key=lambda fare: fare.amount)
    return cheapest.get(len(journey.legs))
