"""What goes into a turn and what comes out."""

from datetime import datetime
from typing import Any

from msgspec import Struct

from understanding import Frame, Utterance


class Message(Struct, frozen=True, omit_defaults=True):
    """An utterance, or the frame of a button."""

    utterance: Utterance | None = None
    frame: Frame | None = None
    now: datetime | None = None
    """Pins the clock. Without a zone, it is the local time of the network."""
    lang: str | None = None
    slot: str | None = None
    """The slot being edited: the utterance is read as if that had been asked for."""


class Part(Struct, frozen=True):
    """One agent's answer, or a sentence of the dialogue's own, which has no domain."""

    text: str
    domain: str | None = None
    kind: str | None = None
    results: tuple[dict[str, Any], ...] = ()
    lines: tuple[str, ...] = ()
    """The results as plain text, for a kind that has no card."""
    notes: tuple[str, ...] = ()
    """Caveats and credits, which must be shown."""


class Button(Struct, frozen=True):
    name: str
    """An act (`later`), `there:DOMAIN`, `domain:DOMAIN` or `choice:N`. It does not vary with the language."""
    label: str
    frame: Frame


class ShownSlot(Struct, frozen=True):
    name: str
    label: str
    value: Any
    shown: str
    """The value in the user's language, or the words said if the name is unknown."""
    doubtful: bool = False
    unknown: bool = False


class Turn(Struct, frozen=True):
    reply: str
    """The text and notes of all the answers."""
    frame: Frame
    asking: str | None
    state: dict[str, Any]
    """The current topic's domain and values."""
    results: tuple[dict[str, Any], ...]
    lang: str
    spoken: str
    answers: tuple[Part, ...]
    choices: tuple[Button, ...]
    """Answers to the question asked, or the runner-up of a name that was guessed."""
    acts: tuple[Button, ...]
    slots: tuple[ShownSlot, ...]
    understood: bool = True
    failed: bool = False
    """An agent was down or broke."""
    ms: float = 0.0
