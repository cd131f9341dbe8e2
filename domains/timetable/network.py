"""Sources that one can travel across, in one mode and time zone."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from functools import cached_property, lru_cache
from typing import NamedTuple
from weakref import WeakValueDictionary
from zoneinfo import ZoneInfo

from msgspec import Raw, Struct, msgpack

from domains.timetable import store
from domains.timetable.blocks import Block, Layout
from domains.timetable.model import DAY, FARES, FareRule, Line, Mode, Pattern, Source, Stop
from domains.timetable.schedule import Basis, services_on
from understanding import InputError
from understanding.folding import name_key

Instant = int
"""Seconds since 1970. The API speaks in the network's local time, without a zone."""
Links = list[list[tuple[int, int]]]
"""By stop, the stops that it leads to and the seconds needed."""
BLOCKS_KEPT = 64
_YEARS = range(1000, 9000)
"""Far enough inside the calendar that no search runs off its ends."""
_PATTERN = msgpack.Decoder(Pattern)


class Station(Struct, frozen=True):
    """All the stops of one name."""

    name: str
    stops: tuple[int, ...]
    """Indices into `Network.stops`."""
    spellings: tuple[str, ...]
    calls: int
    main: Stop
    """Its first stop, for a position and an English name."""

    def label(self, lang: str) -> str:
        return self.main.label(lang)


class Running(NamedTuple):
    """A block on a day."""

    block: Block
    zero: Instant
    basis: Basis


class Network:
    def __init__(self, sources: Sequence[Source], mode: Mode, walks: Sequence[tuple[str, str, int]] = ()) -> None:
        """`walks` joins stops of different sources both ways, each named as SOURCE:ID."""
        self.mode, self._sources, self._walks = mode, sources, walks
        self.sources = tuple(source.info for source in sources)
        self.timezone = self.sources[0].timezone
        self.stops: list[Stop] = []
        self.stop_sources: list[str] = []
        self._first_stops: list[int] = []
        for source in sources:
            self._first_stops.append(len(self.stops))
            self.stops += source.catalogue.stops
            self.stop_sources += [source.info.id] * len(source.catalogue.stops)
        self._zone = ZoneInfo(self.timezone)
        self._layouts: WeakValueDictionary[tuple[int, bytes], Layout] = WeakValueDictionary()
        self._block = lru_cache(BLOCKS_KEPT)(self._load_block)
        self._services = lru_cache(BLOCKS_KEPT)(lambda at, day: services_on(sources[at], mode, day))

    @cached_property
    def stations(self) -> dict[str, Station]:
        """By name, those that something calls at."""
        calls = [n for s in self._sources for n in s.catalogue.calls.get(self.mode) or [0] * len(s.catalogue.stops)]
        groups: dict[str, list[int]] = {}
        for at, stop in enumerate(self.stops):
            if calls[at]:
                groups.setdefault(stop.name, []).append(at)
        return {
            name: Station(
                name, tuple(group), self._spellings(group), sum(calls[at] for at in group), self.stops[group[0]]
            )
            for name, group in groups.items()
        }

    def _spellings(self, group: list[int]) -> tuple[str, ...]:
        stops = [self.stops[at] for at in group]
        written = (text for stop in stops for text in (stop.english, *stop.spellings) if text and text != stop.name)
        return tuple(dict.fromkeys(written))

    @cached_property
    def _by_key(self) -> dict[str, Station]:
        quietest_first = sorted(self.stations.values(), key=lambda station: station.calls)
        spelt = {name_key(text): station for station in quietest_first for text in station.spellings}
        return spelt | {name_key(station.name): station for station in quietest_first}

    def find(self, name: str) -> Station | None:
        """By any spelling. Of two that share one, the busier."""
        return self.stations.get(name) or self._by_key.get(name_key(name))

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        return tuple(line for source in self._sources for line in source.catalogue.lines.get(self.mode, ()))

    @cached_property
    def walks(self) -> list[tuple[int, int, int]]:
        index = {f"{self.stop_sources[at]}:{stop.id}": at for at, stop in enumerate(self.stops)}
        held = [(index[a], index[b], seconds) for a, b, seconds in self._walks if a in index and b in index]
        return held + [(b, a, seconds) for a, b, seconds in held]

    @cached_property
    def changes(self) -> tuple[Links, Links]:
        """Forwards, and mirrored."""
        return self._links([source.catalogue.changes for source in self._sources])

    @cached_property
    def shortcuts(self) -> tuple[Links, Links]:
        """The least time from stop to stop, by vehicle or on foot: forwards, and mirrored."""
        return self._links([source.catalogue.changes + source.catalogue.hops for source in self._sources])

    def _links(self, by_source: list[tuple[tuple[int, int, int], ...]]) -> tuple[Links, Links]:
        forwards: Links = [[] for _ in self.stops]
        mirrored: Links = [[] for _ in self.stops]
        for first, links in zip((0, *self._first_stops), (self.walks, *by_source), strict=True):
            for origin, target, seconds in links:
                forwards[first + origin].append((first + target, seconds))
                mirrored[first + target].append((first + origin, seconds))
        return forwards, mirrored

    @cached_property
    def fare_rules(self) -> dict[tuple[str, str, str], list[FareRule]]:
        """By source, and the zones that they apply from and to."""
        found: dict[tuple[str, str, str], list[FareRule]] = {}
        for source in self._sources:
            for rule in store.unpack(source.blobs[FARES], list[FareRule]) if FARES in source.blobs else ():
                found.setdefault((source.info.id, rule.origin, rule.destination), []).append(rule)
        return found

    def local(self, moment: datetime) -> datetime:
        """A clock reading as local time. One without a zone is that already."""
        if moment.year not in _YEARS:
            raise InputError(f"No timetable can cover the year {moment.year}. Ask about a nearer date.")
        return moment.astimezone(self._zone).replace(tzinfo=None) if moment.tzinfo else moment

    def instant(self, moment: datetime) -> Instant:
        return int(self.local(moment).replace(tzinfo=self._zone).timestamp())

    def moment(self, instant: Instant) -> datetime:
        return datetime.fromtimestamp(instant, self._zone).replace(tzinfo=None)

    def bases(self, day: date) -> list[Basis]:
        """For each source, where its times for a day come from."""
        return [self._services(at, day)[1] for at in range(len(self._sources))]

    def on(self, day: date, still_running_at: Instant | None = None) -> Iterator[Running]:
        zero = self.instant(datetime.combine(day, time(12))) - DAY // 2
        for at in range(len(self._sources)):
            services, basis = self._services(at, day)
            for service in services:
                if still_running_at is None or zero + service.latest >= still_running_at:
                    yield Running(self._block(at, service.key), zero, basis)

    def between(self, start: Instant, end: Instant) -> Iterator[Running]:
        """All that may run between two instants, earlier days' late trips included."""
        latest = max((service.latest for source in self._sources for service in source.catalogue.services), default=0)
        # The spare hours are for days when the clocks change, which do not begin at midnight.
        day, last = self.moment(start - latest - 3600).date(), self.moment(end + 3600).date()
        while day <= last:
            yield from self.on(day, start)
            day += timedelta(days=1)

    def _load_block(self, source: int, key: str) -> Block:
        patterns = store.unpack(self._sources[source].blobs[key], list[Raw])
        return Block([self._layout(source, bytes(packed)) for packed in patterns])

    def _layout(self, source: int, packed: bytes) -> Layout:
        layout = self._layouts.get((source, packed))
        if layout is None:
            layout = self._layouts[source, packed] = Layout(_PATTERN.decode(packed), self._first_stops[source])
        return layout
