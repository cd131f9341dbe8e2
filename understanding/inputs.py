"""The forms that an utterance may take. Every one becomes a `Graph`."""

from typing import Literal

from msgspec import Struct

Unit = Literal["word", "character", "syllable", "initial_final", "toneme", "phoneme"]


class Arc(Struct, frozen=True, array_like=True):
    start: int
    end: int
    label: str
    """A syllable is Hanyu Pinyin, with or without a tone digit. An empty label is silence."""
    score: float = 0.0
    """A natural log."""


class Lattice(Struct, frozen=True, tag="lattice"):
    """Arcs between numbered nodes, each to a higher number. Paths run from the lowest node to the highest."""

    arcs: tuple[Arc, ...]
    unit: Unit = "word"


class Keyword(Struct, frozen=True, array_like=True):
    start: float
    """In seconds."""
    end: float
    word: str
    score: float = 0.0


class Keywords(Struct, frozen=True, tag="keywords"):
    """Spotted words, which may overlap and leave gaps."""

    keywords: tuple[Keyword, ...]


class Hypothesis(Struct, frozen=True):
    text: str
    score: float = 0.0
    """A natural log. Only the differences between hypotheses matter."""


class Hypotheses(Struct, frozen=True, tag="hypotheses"):
    """A recogniser's N best texts. They are aligned, merged and matched by sound."""

    hypotheses: tuple[Hypothesis, ...]


class Syllables(Struct, frozen=True, tag="syllables"):
    """A column of (pinyin, log score) candidates for each position."""

    columns: tuple[tuple[tuple[str, float], ...], ...]


Utterance = str | Hypotheses | Syllables | Lattice | Keywords
"""A string is typed text."""
