"""What data is held, and whether it is still current."""

from datetime import date, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

from msgspec import Struct

from dialogue.agent import Setup
from domains.bus import store
from domains.bus.model import ZONE
from domains.tdx.client import Tdx
from domains.timetable import SourceInfo, list_sources
from understanding import WenluError

CITY_NAMES = {"taipei": "Taipei buses", "newtaipei": "New Taipei buses"}
# Update while tomorrow's questions can still be answered.
DAYS_IN_HAND = timedelta(days=2)


class Holding(Struct, frozen=True):
    id: str
    """`tra`, `thsr`, `taipei`, `newtaipei`, or `gtfs-` and the agency."""
    name: str
    size: str = ""
    first: date | None = None
    last: date | None = None
    """The days that a timetable covers."""
    weekly: bool = False
    issued: date | None = None
    """The date of a city's bus files, which state no period."""
    warnings: tuple[str, ...] = ()
    problem: str | None = None
    """Why it cannot be used, with the remedy."""

    def has_run_out(self, today: date, ahead: timedelta = timedelta()) -> bool:
        if self.issued:
            return today - self.issued > store.OLD_AFTER
        return self.last is not None and self.last < today + ahead


def holdings(data_dir: Path) -> list[Holding]:
    cities = (_city(city, path) for city in store.CITIES if (path := store.city_path(data_dir, city)).exists())
    return [*map(timetable_holding, list_sources(data_dir)), *cities]


def needs_update(setup: Setup, today: date) -> bool:
    """Whether `update` has something to mend: a publisher's data is missing, damaged or running out.

    Never when offline, nor for someone who has imported only GTFS feeds.
    """
    held = {holding.id: holding for holding in holdings(setup.data_dir)}
    if setup.offline or (held and all(source.startswith("gtfs-") for source in held)):
        return False
    return any(
        source not in held or held[source].problem or held[source].has_run_out(today, DAYS_IN_HAND)
        for source in published_sources(setup)
    )


def published_sources(setup: Setup) -> list[str]:
    return ["tra", *store.CITIES, *(["thsr"] if Tdx.from_setup(setup) else [])]


def today_in_taiwan() -> date:
    return datetime.now(ZoneInfo(ZONE)).date()


def timetable_holding(info: SourceInfo) -> Holding:
    size = f"{info.stops:,} stops, {info.trips:,} trips"
    return Holding(info.id, info.name, size, info.first, info.last, info.weekly, None, info.warnings, info.problem)


def city_holding(summary: store.Summary) -> Holding:
    size = f"{summary.routes:,} routes, {summary.stops:,} stop names"
    issued = date.fromisoformat(summary.issued) if summary.issued else None
    return Holding(summary.city, CITY_NAMES[summary.city], size, issued=issued)


def _city(city: str, path: Path) -> Holding:
    try:
        db, summary = store.open_city(path)
    except WenluError as error:
        return Holding(city, CITY_NAMES[city], problem=str(error))
    db.close()
    return city_holding(summary)
