"""The small network that answers until real data is there."""

from functools import cache

from domains.bus.model import City, Hours, Line, Stop
from understanding.files.assets import load_asset

SAMPLE = "sample"


@cache
def sample_city() -> City:
    sample = load_asset("sample/bus.yaml")
    stops = {name: Stop(number, name, *facts) for number, (name, facts) in enumerate(sample["stops"].items())}
    lines = []
    for route in sample["routes"]:
        hours = Hours(route["first"], route["last"], tuple(route["peak"]), tuple(route["off_peak"]))
        out = tuple(stops[name] for name in route["stops"])
        for calls in (out, out[::-1]):
            end = calls[-1]
            lines.append(Line(SAMPLE, route["name"], route["english"], end.name, end.english, calls, hours, hours))
    return City(SAMPLE, "", tuple(lines))
