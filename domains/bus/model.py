"""A city's bus network. Its files give stops in order and service hours, but no time for any trip."""

import math

from msgspec import Struct

ZONE = "Asia/Taipei"
METRES_PER_DEGREE = 111_200


class Stop(Struct, frozen=True, array_like=True, gc=False):
    id: int
    """The publisher's number for this stop of this route and direction. Live arrivals are keyed by it."""
    name: str
    english: str
    latitude: float
    longitude: float
    closed: bool = False


class Hours(Struct, frozen=True, array_like=True):
    """One kind of day's service. Times are departures from the terminus; an empty field was not published."""

    first: str = ""
    last: str = ""
    peak: tuple[int, int] | None = None
    """The least and most minutes between buses."""
    off_peak: tuple[int, int] | None = None
    remark: str = ""


class Line(Struct, frozen=True, array_like=True):
    """One direction of a route."""

    city: str
    route: str
    english: str
    toward: str
    toward_english: str
    stops: tuple[Stop, ...]
    weekday: Hours = Hours()
    holiday: Hours = Hours()
    fare: str = ""
    fare_english: str = ""

    def hours(self, holiday: bool) -> Hours:
        return self.holiday if holiday else self.weekday

    def rests(self, holiday: bool) -> bool:
        """Publishers mark a kind of day without service by giving hours only for the other kind."""
        return not self.hours(holiday).first and bool(self.hours(not holiday).first)


class City(Struct, frozen=True):
    id: str
    """`taipei`, `newtaipei` or `sample`."""
    issued: str
    """The date of the publisher's files, or empty."""
    lines: tuple[Line, ...]


class Pole(Struct, frozen=True, gc=False):
    """A named spot at which buses call."""

    name: str
    english: str
    latitude: float
    longitude: float
    lines: int


def metres(a: Stop | Pole, b: Stop | Pole) -> float:
    return metres_between(a.latitude, a.longitude, b.latitude, b.longitude)


def metres_between(latitude: float, longitude: float, other_latitude: float, other_longitude: float) -> float:
    """Flat-earth distance, which is exact enough within a city."""
    east = (longitude - other_longitude) * math.cos(math.radians(latitude))
    return METRES_PER_DEGREE * math.hypot(latitude - other_latitude, east)
