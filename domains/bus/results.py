"""The shapes of the bus agent's results. Names are as the data stores them; labels are in the reply's language."""

from collections.abc import Iterable
from typing import Any

from msgspec import Struct, field, to_builtins


class BusLeg(Struct, omit_defaults=True):
    service: str
    origin: str = field(name="from")
    to: str
    toward: str
    stops: int
    label: str
    from_label: str
    to_label: str
    toward_label: str
    headway: str | None = None
    wait: str | None = None
    """The live arrival at the first stop, or why the bus is not running."""


class BusJourney(Struct):
    """Kind `bus_journeys`."""

    legs: list[BusLeg]
    walk_metres: int
    estimated_minutes: int
    """On board, guessed from the distance."""


class RouteStop(Struct):
    stop: str
    label: str
    asked: bool = False
    seconds: int | None = None
    status: str | None = None


class BusRoute(Struct):
    """Kind `bus_route`: one direction."""

    service: str
    label: str
    toward: str
    toward_label: str
    stops: list[RouteStop]
    first: str | None
    last: str | None
    headway: str | None
    live: bool = False


class RouteAtStop(Struct):
    """Kind `bus_routes`."""

    service: str
    label: str
    toward: str
    toward_label: str
    stop: str
    stop_label: str
    seconds: int | None = None
    status: str | None = None


def as_results(results: Iterable[Struct]) -> tuple[dict[str, Any], ...]:
    return tuple(to_builtins(result) for result in results)
