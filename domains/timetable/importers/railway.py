"""What the readers of Taiwan's two railways share."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta, timezone

from msgspec import Struct

from domains.timetable.building import SourceBuilder
from domains.timetable.importers.tables import BadValueError, clock, day
from domains.timetable.model import DAY, Seconds

PAST_DAYS_KEPT = timedelta(days=90)
_TAIWAN = timezone(timedelta(hours=8))


class TdxName(Struct, rename={"chinese": "Zh_tw", "english": "En"}):
    chinese: str
    english: str = ""


class TdxPosition(Struct, rename={"latitude": "PositionLat", "longitude": "PositionLon"}):
    latitude: float | None = None
    longitude: float | None = None

    def __post_init__(self) -> None:
        if self.latitude is None or self.longitude is None:
            self.latitude = self.longitude = None


class TdxStation(Struct, rename={"id": "StationID", "name": "StationName", "position": "StationPosition"}):
    id: str
    name: TdxName
    position: TdxPosition | None = None


def day_in_taiwan(text: str) -> date:
    """A tool that saves the file again may turn Taiwan's midnight into the evening before, in UTC."""
    with suppress(ValueError, OverflowError):
        if (moment := datetime.fromisoformat(text.strip())).tzinfo:
            return moment.astimezone(_TAIWAN).date()
    return day(text)


def unwrapped(times: Iterable[tuple[str, str]]) -> tuple[list[Seconds], list[Seconds]]:
    """Arrivals and departures that run on past 24:00. The files wrap to 00:00, even within one stop."""
    flat: list[Seconds] = []
    latest = shift = 0
    for arrival, departure in times:
        for text in (arrival.strip() or departure, departure.strip() or arrival):
            time = clock(text) + shift
            if latest - time > DAY // 2:
                time, shift = time + DAY, shift + DAY
            if time < latest:
                raise BadValueError(f"the time {text} is earlier than the one before it")
            flat.append(latest := time)
    return flat[::2], flat[1::2]


def forget_old_days(builder: SourceBuilder, imported: Iterable[date]) -> None:
    """Regular updates would otherwise grow the file for ever."""
    if first := min(imported, default=None):
        builder.drop(s for s in builder.services.values() if not s.weekly and first - s.calendar.end > PAST_DAYS_KEPT)
