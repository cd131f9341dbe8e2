"""What a source holds, as it is stored. A change to any struct here is a new `store.FORMAT`."""

from datetime import date
from typing import Literal

from msgspec import Struct

Mode = Literal["rail", "bus"]
Seconds = int
"""From twelve hours before noon of the service day, as in GTFS, so it may pass 24 hours."""

DAY = 86_400
EVERY_DAY = 0b1111111


class Stop(Struct, frozen=True, array_like=True):
    """Where vehicles call. The platforms of a station are stops that share its name."""

    id: str
    name: str
    english: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    spellings: tuple[str, ...] = ()
    labels: dict[str, str] = {}
    """How to show it, by language, where that is not its name."""
    zone: str = ""

    def label(self, lang: str) -> str:
        return self.labels.get(lang) or (lang == "en" and self.english) or self.name


class Line(Struct, frozen=True, array_like=True):
    """A GTFS route, or a class of train."""

    id: str
    name: str = ""
    long_name: str = ""
    kind: str = ""
    """A class in assets/rail/operators.yaml, or empty for a GTFS route."""
    operator: str = ""
    labels: dict[str, str] = {}
    remark: str = ""
    """`tour` for a train that sells no tickets, `group` for one kept mainly for groups."""


class Course(Struct, frozen=True, array_like=True):
    """The stops that trips call at, and what passengers may do there."""

    stops: tuple[int, ...]
    headsign: str = ""
    no_pickup: tuple[int, ...] = ()
    no_drop_off: tuple[int, ...] = ()
    estimated: tuple[int, ...] = ()
    """Positions whose times were interpolated, or made from a headway."""


class Pattern(Struct, frozen=True, array_like=True):
    """Trips of one line and course, none overtaking another. Times are at `position * len(numbers) + trip`."""

    line: Line
    course: Course
    numbers: tuple[str, ...]
    arrivals: tuple[Seconds, ...]
    departures: tuple[Seconds, ...]


class Calendar(Struct, frozen=True, array_like=True):
    start: date
    end: date
    weekdays: int = EVERY_DAY
    """Monday is the lowest bit."""
    added: frozenset[date] = frozenset()
    removed: frozenset[date] = frozenset()

    def runs_on(self, day: date) -> bool:
        regular = self.start <= day <= self.end and bool(self.weekdays >> day.weekday() & 1)
        return day in self.added or (regular and day not in self.removed)


class Service(Struct, frozen=True, array_like=True):
    """Patterns that run on the same days. They are stored as one blob, under `key`."""

    key: str
    mode: Mode
    calendar: Calendar
    latest: Seconds
    trips: int
    weekly: bool = False
    """Part of a standing timetable, which a day's own timetable overrides."""


class FareRule(Struct, frozen=True, array_like=True):
    price: float
    currency: str
    routes: frozenset[str] = frozenset()
    origin: str = ""
    destination: str = ""
    contains: frozenset[str] = frozenset()
    changes: int | None = 0
    """None allows any number."""
    valid_for: Seconds | None = None
    ticket: str = "standard"


class SourceInfo(Struct, frozen=True):
    id: str
    """`tra`, `thsr`, or `gtfs-` and the agency."""
    name: str
    modes: tuple[Mode, ...] = ()
    timezone: str = "Asia/Taipei"
    first: date | None = None
    last: date | None = None
    """The days that it has a timetable of their own for. None if it has only a weekly one."""
    weekly: bool = False
    stops: int = 0
    trips: int = 0
    busiest: dict[Mode, tuple[str, ...]] = {}
    """The names of its two busiest stations, for example questions."""
    warnings: tuple[str, ...] = ()
    """What the import left out."""
    problem: str | None = None
    """Why its file cannot be used, with the remedy."""


class Catalogue(Struct, frozen=True):
    """All of a source but its times and fares."""

    stops: tuple[Stop, ...]
    services: tuple[Service, ...]
    changes: tuple[tuple[int, int, Seconds], ...]
    """From, to and the time needed. A change at one stop is listed like any other."""
    calls: dict[Mode, tuple[int, ...]]
    """By stop, the calls on the busiest service."""
    lines: dict[Mode, tuple[Line, ...]] = {}
    hops: tuple[tuple[int, int, Seconds], ...] = ()
    """From, to and the shortest time that any trip takes between two stops in a row."""


class Source(Struct, frozen=True):
    info: SourceInfo
    catalogue: Catalogue
    blobs: dict[str, bytes]
    """Packed patterns by service key, and the fare rules under `FARES`."""


FARES = "fares"
