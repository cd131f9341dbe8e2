"""A scored graph of any unit and a grammar in, ranked frames out. The names here are the public API."""

from understanding.engine import Draft, Engine
from understanding.errors import GrammarError, InputError, WenluError
from understanding.explanation import Explanation
from understanding.frame import Context, Frame, Problem, Slot
from understanding.inputs import Arc, Hypotheses, Hypothesis, Keyword, Keywords, Lattice, Syllables, Utterance
from understanding.sources import GrammarFile, Name

__all__ = [
    "Arc",
    "Context",
    "Draft",
    "Engine",
    "Explanation",
    "Frame",
    "GrammarError",
    "GrammarFile",
    "Hypotheses",
    "Hypothesis",
    "InputError",
    "Keyword",
    "Keywords",
    "Lattice",
    "Name",
    "Problem",
    "Slot",
    "Syllables",
    "Utterance",
    "WenluError",
]
