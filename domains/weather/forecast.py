"""A forecast in one shape, whichever service gave it. Times are the place's own, without a zone."""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta, tzinfo
from statistics import fmean
from typing import Literal

from msgspec import Struct

from domains.web import WebError

Source = Literal["open-meteo", "cwa"]

DRY_SKIES = ("clear", "mostly_clear", "partly_cloudy", "cloudy", "overcast")
WET_SKIES = ("drizzle", "showers", "rain", "heavy_rain", "freezing_rain", "snow", "storm")
"""Each in rising order."""


class Conditions(Struct, frozen=True):
    """The weather from `start` to `end`. A figure that the source lacks is None."""

    start: datetime
    end: datetime
    skies: tuple[str, ...] = ()
    """One for each period that this one is made of."""
    low: float | None = None
    high: float | None = None
    feels_low: float | None = None
    feels_high: float | None = None
    rain_chance: float | None = None
    rain_mm: float | None = None
    snow_cm: float | None = None
    humidity: float | None = None
    wind: float | None = None
    """In km/h, as is `gust`."""
    gust: float | None = None
    uv: float | None = None
    cloud: float | None = None

    @property
    def sky(self) -> str | None:
        """The worst that falls, else lasting fog, else the average cloud."""
        if wet := [sky for sky in self.skies if sky in WET_SKIES]:
            return max(wet, key=WET_SKIES.index)
        if self.skies.count("fog") * 3 > len(self.skies):
            return "fog"
        dry = [DRY_SKIES.index(sky) for sky in self.skies if sky in DRY_SKIES]
        return DRY_SKIES[round(fmean(dry))] if dry else None


_COMBINED: dict[str, Callable[[list[float]], float]] = {
    **dict.fromkeys(("low", "feels_low"), min),
    **dict.fromkeys(("high", "feels_high", "rain_chance", "wind", "gust", "uv"), max),
    **dict.fromkeys(("rain_mm", "snow_cm"), sum),
    **dict.fromkeys(("humidity", "cloud"), fmean),
}


def combined(periods: Sequence[Conditions]) -> Conditions:
    figures = {}
    for name, combine in _COMBINED.items():
        if values := [value for period in periods if (value := getattr(period, name)) is not None]:
            figures[name] = combine(values)
    skies = tuple(sky for period in periods for sky in period.skies)
    return Conditions(periods[0].start, periods[-1].end, skies, **figures)


class Forecast(Struct, frozen=True):
    source: Source
    zone: tzinfo
    periods: tuple[Conditions, ...]
    """In order: hours where the source has them, else half days or days."""
    current: Conditions | None = None
    altitude: float | None = None
    area: str | None = None
    """The district that it is for, if the source forecasts by district."""
    age: float = 0.0
    failure: WebError | None = None
    """Why it could not be renewed, if it is stale."""

    def within(self, start: datetime, end: datetime) -> list[Conditions]:
        return [period for period in self.periods if period.start < end and period.end > start]

    def during(self, start: datetime, end: datetime) -> Conditions | None:
        """None unless it covers at least half of the time."""
        periods = self.within(start, end)
        covered = sum((min(end, each.end) - max(start, each.start) for each in periods), timedelta())
        return combined(periods) if periods and covered * 2 >= end - start else None

    def current_at(self, now: datetime) -> Conditions | None:
        recent = self.current and abs(self.current.start - now) <= timedelta(minutes=90)
        return self.current if recent else None
