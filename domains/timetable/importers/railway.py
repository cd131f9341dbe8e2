"""What the readers of Taiwan's two railways share."""

from collections.abc import Iterable
from datetime import date, timedelta

from msgspec import Struct

from domains.timetable.building import SourceBuilder
from domains.timetable.importers.tables import BadValueError, clock
from domains.timetable.model import DAY, Seconds

PAST_DAYS_KEPT = timedelta(days=90)


class TdxName(Struct, rename={"chinese": "Zh_tw", "english": "En"}):
    chinese: str
    english: str = ""


class TdxPosition(Struct, rename={"latitude": "PositionLat", "longitude": "PositionLon"}):
    latitude: float | None = None
    longitude: float | None = None


class TdxStation(Struct, rename={"id": "StationID", "name": "StationName", "position": "StationPosition"}):
    id: str
    name: TdxName
    position: TdxPosition | None = None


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
