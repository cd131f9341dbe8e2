"""What the engine returns, and what it may be told beforehand."""

from datetime import datetime
from typing import Any

from msgspec import Struct


class Slot(Struct, omit_defaults=True):
    text: str
    """The words that gave the value."""
    value: Any
    """None for a name that the data lacks."""
    confidence: float = 1.0
    """1 for exact text; less when it was found by sound or a rival scores nearly as well."""
    alternatives: tuple[Any, ...] = ()
    """Values that scored nearly as well, best first."""


class Problem(Struct, frozen=True):
    """Why something that was said could not become a slot."""

    kind: str
    """`impossible_date`, `impossible_time` or `same_value`."""
    slot: str
    text: str


class Frame(Struct):
    domain: str | None = None
    intent: str | None = None
    slots: dict[str, Slot] = {}
    act: str | None = None
    """A move in the conversation, such as `yes`, `undo` or `later`."""
    lang: str | None = None
    """None when the words do not tell, as with a bare number."""
    problems: list[Problem] = []
    coverage: float = 1.0
    """The share of the input that the grammar accounts for."""
    more: list["Frame"] = []
    """Further requests in the same sentence."""
    ms: float = 0.0


class Context(Struct, frozen=True):
    now: datetime | None = None
    """Local time of the network, without a zone. The default is this machine's clock."""
    lang: str | None = None
    topic: str | None = None
    """The domain under discussion. It primes the search and forbids nothing."""
    asking: str | None = None
    """The slot just asked for. It primes the search; a bare name or number is read as that slot."""
    rejected: tuple[str, ...] = ()
    """Guesses that the user turned down. They are matched only when said exactly."""
