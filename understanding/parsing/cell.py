"""An arc of a tag graph, with every way of deriving it."""

from typing import TYPE_CHECKING

from understanding.grammar.network import Rule
from understanding.lexicon.lexicon import Entry

if TYPE_CHECKING:
    from understanding.parsing.parses import Ranking

Derivation = tuple[float, float, Rule | Entry, tuple["Cell", ...]]
"""Its best score, the acoustic part of that, the rule or word, and the arcs under it."""


class Cell:
    __slots__ = ("acoustic", "derivations", "end", "ranking", "score", "start", "tag")

    def __init__(self, tag: int, start: int, end: int, derivation: Derivation) -> None:
        self.tag, self.start, self.end = tag, start, end
        self.score, self.acoustic = derivation[0], derivation[1]
        self.derivations = [derivation]
        self.ranking: Ranking | None = None


Row = dict[int, dict[int, Cell]]
"""The arcs that leave a node, by tag and then by end node."""


def add_derivation(row: Row, tag: int, start: int, end: int, derivation: Derivation) -> None:
    cells = row.get(tag)
    if cells is None:
        row[tag] = {end: Cell(tag, start, end, derivation)}
    elif (cell := cells.get(end)) is None:
        cells[end] = Cell(tag, start, end, derivation)
    else:
        cell.derivations.append(derivation)
        if derivation[0] > cell.score:
            cell.score, cell.acoustic = derivation[0], derivation[1]
