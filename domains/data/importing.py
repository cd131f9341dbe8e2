"""Imports whatever a path holds."""

from collections.abc import Callable
from pathlib import Path

from domains.data.status import Holding, city_holding, timetable_holding
from domains.timetable import NotATimetableError, import_path
from understanding import InputError


def import_data(path: Path, data_dir: Path, progress: Callable[[str], None] | None = None) -> list[Holding]:
    """Import a file, zip or folder. All of it is read and checked before anything held is replaced."""
    from domains.bus.importer import read_cities, store_city

    if not path.exists():
        raise InputError(f"There is no file or folder {path}. Check the path.")
    cities = read_cities(path)
    try:
        timetables = import_path(path, data_dir, progress)
    except NotATimetableError:
        if not cities:
            raise InputError(
                f"{path} holds no data that Wenlu knows. Give a GTFS zip or folder, Taiwan Railway's day files, "
                "High Speed Rail's files from TDX, or a folder with a city's GetRoute.gz and GetStop.gz."
            ) from None
        timetables = []
    return [*map(timetable_holding, timetables), *(city_holding(store_city(city, data_dir)) for city in cities)]
