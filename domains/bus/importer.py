"""From a city's files to its store."""

from datetime import date
from pathlib import Path

from domains.bus.city_files import read_city
from domains.bus.store import Summary, save_city
from understanding import InputError

HOLIDAY_YEARS = 6


def import_city(folder: Path, data_dir: Path, expected: str | None = None) -> Summary:
    """Import the GetRoute and GetStop files in `folder`, in place of that city's earlier ones."""
    city = read_city(folder)
    if expected not in (None, city.id):
        raise InputError(f"The files for {expected} hold the routes of {city.id}. Check the setting bus_url.")
    return save_city(city, data_dir, _holidays(int(city.issued[:4] or date.today().year)))


def _holidays(first_year: int) -> list[str]:
    import holidays

    return [
        day.isoformat() for day in holidays.country_holidays("TW", years=range(first_year, first_year + HOLIDAY_YEARS))
    ]
