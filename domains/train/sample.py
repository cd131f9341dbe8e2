"""The sample network: real stations, and made-up times that are the same on every date."""

from collections.abc import Iterator
from datetime import date
from functools import cache
from itertools import pairwise
from typing import Any

from domains.timetable import Line, Network, SourceInfo, Stop
from domains.timetable.building import SourceBuilder, Trip
from domains.timetable.model import Calendar, Course
from domains.timetable.railways import RAILWAYS, facts, railway_walks, thsr_stop
from domains.train.places import km_between
from understanding.files.assets import load_asset

ASSET = "sample/rail.yaml"
_DWELL_SECONDS = 60


@cache
def sample_network() -> Network:
    sample = load_asset(ASSET)
    stops = {
        "tra": [Stop(code, name, *rest) for name, (code, *rest) in sample["stations"].items()],
        "thsr": [thsr_stop(code, *known) for code, known in facts("thsr")["stations"].items()],
    }
    sources = []
    for operator in RAILWAYS:
        builder = SourceBuilder()
        index = {stop.name: builder.put_stop(stop) for stop in stops[operator]}
        own = [service for service in sample["services"] if (service["class"] == "thsr") == (operator == "thsr")]
        trips = [trip for service in own for trip in _trips(service, operator, index, builder.stops)]
        builder.put_service("daily", "rail", Calendar(date.min, date.max), trips)
        changes = builder.changes_in_place(facts(operator)["change_minutes"] * 60)
        sources.append(builder.build(SourceInfo(operator, operator), changes))
    return Network(sources, "rail", railway_walks())


def _trips(service: dict[str, Any], operator: str, index: dict[str, int], stops: list[Stop]) -> Iterator[Trip]:
    line = Line(service["class"], kind=service["class"], operator=operator)
    outward = tuple(index[name] for name in service["stops"].split())
    starts = range(_seconds(service["first"]), _seconds(service["last"]) + 1, service["every"] * 60)
    for direction, calls in enumerate((outward, outward[::-1])):
        arrivals, departures = [0], [0]
        for here, there in pairwise(stops[at] for at in calls):
            arrivals.append(departures[-1] + 60 * round(1 + km_between(here, there) / service["speed"] * 60))
            departures.append(arrivals[-1] + _DWELL_SECONDS)
        for at, start in enumerate(starts):
            number = str(service["number"] + 2 * at + direction).zfill(4 if operator == "thsr" else 0)
            yield Trip(line, Course(calls), number, [start + t for t in arrivals], [start + t for t in departures])


def _seconds(clock: str) -> int:
    hours, minutes = clock.split(":")
    return int(hours) * 3600 + int(minutes) * 60
