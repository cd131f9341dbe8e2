"""The protocol between the dialogue and a domain. Every value here can be serialised."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any, Protocol

from msgspec import Struct

from understanding import GrammarFile, Name


class Setup(Struct, frozen=True):
    """What an agent is made with."""

    data_dir: Path
    cache_dir: Path
    offline: bool = False
    settings: Mapping[str, str] = {}
    """Base addresses and keys by name, such as `open_meteo_url` or `cwa_key`. Absent ones take the agent's default."""


class Description(Struct, frozen=True):
    domain: str
    grammars: tuple[GrammarFile, ...]
    slots: tuple[str, ...]
    """The slots that its topic holds."""
    names_version: str = ""
    """Changes whenever `names()` would. It must be cheap, since it keys the compiled grammar's cache."""
    timezone: str | None = None
    status: Mapping[str, str] = {}
    """The data held and its dates, in a few words, by language."""
    examples: Mapping[str, tuple[str, ...]] = {}
    """Questions that the data held can answer, by language."""


class Place(Struct, frozen=True):
    """A place that another topic may take over."""

    name: str
    english: str | None = None
    latitude: float | None = None
    longitude: float | None = None


class Query(Struct, frozen=True):
    now: datetime
    """Without a zone: a pinned local time of the network. With one: the real clock, for the agent to convert."""
    lang: str
    intent: str | None = None
    slots: Mapping[str, Any] = {}
    """All the values that the topic holds."""
    unknown: Mapping[str, str] = {}
    """Slots said with a name that the data lacks, with their text."""
    fresh: tuple[str, ...] = ()
    """The slots given in this turn."""
    places: Mapping[str, Place] = {}
    """By slot, the position of a place that came from another topic's data."""
    act: str | None = None
    """`earlier` or `later`, to page from the last answer."""
    memo: Mapping[str, Any] = {}
    """What this agent's last answer in the topic asked to have kept."""


class Choice(Struct, frozen=True):
    label: str
    value: str


class Answer(Struct, frozen=True):
    text: str
    """A sentence or two that echo the question and answer it."""
    notes: tuple[str, ...] = ()
    """Caveats and credits: sample, stale or estimated data. They are part of every reply."""
    asking: str | None = None
    choices: tuple[Choice, ...] = ()
    """Values offered for the slot asked."""
    kind: str | None = None
    """The shape of `results`, by which a front end picks a card."""
    results: tuple[dict[str, Any], ...] = ()
    lines: tuple[str, ...] = ()
    """The results as plain text, for front ends without a card for this kind."""
    slots: Mapping[str, Any] = {}
    """Corrections to the topic's slots, such as a name as this agent's data spells it. None clears one."""
    place: Place | None = None
    """What "there" means after this answer."""
    acts: tuple[str, ...] = ()
    """Follow-ups that make sense now: `earlier`, `later`, `return`."""
    memo: Mapping[str, Any] = {}


class Agent(Protocol):
    """An agent keeps no conversation state, and notices by itself when its data changes on disk."""

    def describe(self) -> Description: ...

    def names(self) -> Mapping[str, Sequence[Name]]:
        """Names for its grammar's lexicons."""

    def answer(self, query: Query) -> Answer: ...


AgentFactory = Callable[[Setup], Agent]
