"""A GTFS feed as a source: its agencies, routes, calendars and fares."""

import re
import zlib
from collections.abc import Callable, Sequence
from datetime import date
from pathlib import PurePosixPath
from zoneinfo import ZoneInfo

from domains.timetable.building import SourceBuilder
from domains.timetable.importers import tables
from domains.timetable.importers.bundle import Member
from domains.timetable.importers.gtfs_feed import Feed
from domains.timetable.importers.gtfs_stops import StopTable
from domains.timetable.importers.gtfs_trips import read_trips
from domains.timetable.importers.tables import BadValueError
from domains.timetable.model import Calendar, FareRule, Line, Mode, Source, SourceInfo
from understanding.errors import InputError

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
# Tram, metro, rail, cable tram, funicular and monorail, then the extended types for the same.
_RAIL_TYPES = {0, 1, 2, 5, 7, 12, *range(100, 200), *range(300, 700), *range(900, 1000), 1400}


def build(folder: PurePosixPath, files: dict[str, Member]) -> Source:
    feed = Feed(folder, files)
    name, timezone = _agency(feed)
    builder = SourceBuilder()
    stops, routes, calendars = StopTable(feed, builder), _routes(feed), _calendars(feed)
    for (service, mode), trips in read_trips(feed, routes, calendars.keys(), stops).items():
        builder.put_service(f"{mode}/{service}", mode, calendars[service], trips)
    if not builder.services:
        raise InputError(" ".join([f"{folder} has no usable trips.", *feed.warnings(), "Check that its files match."]))
    if rules := _fares(feed, [line for line, _ in routes.values()]):
        builder.put_fares(rules)
    changes = stops.changes()
    return builder.build(SourceInfo(f"gtfs-{_slug(name)}", name, timezone=timezone, warnings=feed.warnings()), changes)


def _slug(name: str) -> str:
    """It names a file, so it is ASCII, which every locale can write."""
    plain = re.sub(r"[^a-z0-9]+", "-", name.lower())[:40].strip("-")
    return plain if name.isascii() else f"{plain}-{zlib.crc32(name.encode()):08x}".lstrip("-")


def _agency(feed: Feed) -> tuple[str, str]:
    def row(name: str, timezone: str) -> tuple[str, str]:
        try:
            ZoneInfo(timezone)
        except (KeyError, ValueError, OSError):
            raise BadValueError(f"{timezone[:40]!r} is not a time zone such as Asia/Taipei") from None
        return name, timezone

    agencies = feed.read("agency", ("agency_name", "agency_timezone"), (), row)
    if not agencies:
        raise InputError(f"{feed.folder}/agency.txt lists no agency. Add one, with its time zone.")
    return min(name for name, _ in agencies) or "GTFS", agencies[0][1]


def _routes(feed: Feed) -> dict[str, tuple[Line, Mode]]:
    def row(route: str, kind: str, short: str, long: str, agency: str) -> tuple[str, tuple[Line, Mode]]:
        labels = feed.translated("routes", "route_long_name", route, long)
        line = Line(route, short or long or route, long, operator=agency, labels=labels)
        return route, (line, "rail" if tables.whole(kind) in _RAIL_TYPES else "bus")

    optional = ("route_short_name", "route_long_name", "agency_id")
    return dict(feed.read("routes", ("route_id", "route_type"), optional, row))


def _calendars(feed: Feed) -> dict[str, Calendar]:
    def weekly(service: str, start: str, end: str, *days: str) -> tuple[str, Calendar]:
        weekdays = sum(1 << at for at, flag in enumerate(days) if tables.whole(flag))
        return service, Calendar(tables.day(start), tables.day(end), weekdays)

    def exception(service: str, day: str, kind: str) -> None:
        if tables.whole(kind) not in (1, 2):
            raise BadValueError(f"the exception_type {kind} is neither 1 nor 2")
        (added if tables.whole(kind) == 1 else removed).setdefault(service, set()).add(tables.day(day))

    added: dict[str, set[date]] = {}
    removed: dict[str, set[date]] = {}
    regular = dict(feed.read("calendar", ("service_id", "start_date", "end_date", *_WEEKDAYS), (), weekly))
    feed.read("calendar_dates", ("service_id", "date", "exception_type"), (), exception)
    regular = {service: Calendar(min(days), max(days), 0) for service, days in added.items()} | regular
    return {
        service: Calendar(
            c.start, c.end, c.weekdays, frozenset(added.get(service, ())), frozenset(removed.get(service, ()))
        )
        for service, c in regular.items()
    }


def _fares(feed: Feed, lines: Sequence[Line]) -> list[FareRule]:
    """Rows of one fare and zone pair make one rule: any of their routes, through exactly their zones."""
    conditions: dict[str, dict[tuple[str, str], tuple[set[str], set[str]]]] = {}

    def condition(fare: str, route: str, origin: str, destination: str, contains: str) -> None:
        routes, zones = conditions.setdefault(fare, {}).setdefault((origin, destination), (set(), set()))
        routes.add(route)
        zones.update([contains] if contains else [])

    def attributes(fare: str, price: str, currency: str, changes: str, duration: str, agency: str) -> list[FareRule]:
        priced.add(fare)
        own = frozenset(line.id for line in lines if agency and line.operator == agency)
        limits = _blank_or(tables.whole, changes), _blank_or(tables.whole, duration)
        return [
            FareRule(
                tables.number(price),
                currency,
                own if "" in routes else frozenset(routes),
                *ends,
                frozenset(zones),
                *limits,
            )
            for ends, (routes, zones) in conditions.get(fare, {} if conditions else anywhere).items()
        ]

    priced: set[str] = set()
    anywhere: dict[tuple[str, str], tuple[set[str], set[str]]] = {("", ""): ({""}, set())}
    feed.read("fare_rules", ("fare_id",), ("route_id", "origin_id", "destination_id", "contains_id"), condition)
    optional = ("transfers", "transfer_duration", "agency_id")
    fares = feed.read("fare_attributes", ("fare_id", "price", "currency_type"), optional, attributes)
    for fare in sorted(conditions.keys() - priced):
        feed.leave_out("rules for fares that fare_attributes.txt lacks", fare)
    return [rule for rules in fares for rule in rules]


def _blank_or(read: Callable[[str], int], text: str) -> int | None:
    return read(text) if text else None
