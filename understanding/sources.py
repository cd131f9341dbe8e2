"""What an engine is built from: grammar files, and names that fill their lexicons."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from msgspec import Struct

from understanding.files.assets import ASSETS
from understanding.files.text import read_text

GRAMMARS = ASSETS / "grammar"


class GrammarFile(Struct, frozen=True):
    name: str
    """Shown in faults."""
    text: str

    @classmethod
    def read(cls, path: Path | str) -> "GrammarFile":
        return cls(str(Path(path).absolute()), read_text(Path(path)))

    @classmethod
    def packaged(cls, name: str) -> "GrammarFile":
        """One of Wenlu's own grammars, such as `train`."""
        return cls(f"{name}.yaml", read_text(GRAMMARS / f"{name}.yaml"))


class Name(Struct, frozen=True, array_like=True):
    value: str
    """The name as the data stores it. It is always one of the spellings."""
    spellings: tuple[str, ...] = ()
    """Other ways to write it: short forms, English. Sounds and spoken digits are derived."""
    weight: float = 1.0
    """How often it is asked for, relative to the others in its lexicon."""


Names = Mapping[str, Sequence[Name | str]]
"""Names by lexicon."""
