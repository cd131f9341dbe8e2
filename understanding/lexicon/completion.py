"""Completions of a partial sentence, from the same predictions that bridge bad speech."""

import math
from collections.abc import Iterator, Sequence

from understanding.folding import fold, is_han
from understanding.grammar.network import FILLER, UNKNOWN, Network
from understanding.grammar.ngram import BOUNDARY
from understanding.graph.graph import Graph, join_words
from understanding.parsing.parses import Parse

COMPLETIONS = 8
LONGEST_PREFIX = 6
UNPREDICTED = 0.002
# Finishing what was begun beats starting a new word, the more so the more of it was typed.
PER_TYPED_LETTER = 1.2
PER_TYPED_CHARACTER = 3.5


def complete(graph: Graph, words: Sequence[Parse], network: Network) -> list[str]:
    """`words` are those of the text's best path."""
    best: dict[str, tuple[float, str]] = {}
    for start in range(max(graph.size - LONGEST_PREFIX, 0), graph.size + 1) if graph.size else ():
        for score, sentence in _finish_from(start, graph, words, network):
            if fold(sentence) not in best or score > best[fold(sentence)][0]:
                best[fold(sentence)] = (score, sentence)
    return [sentence for _, sentence in sorted(best.values(), reverse=True)[:COMPLETIONS]]


def _finish_from(start: int, graph: Graph, words: Sequence[Parse], network: Network) -> Iterator[tuple[float, str]]:
    left = next((word.cell.tag for word in words if word.cell.end == start), None if start else BOUNDARY)
    begun = graph.source[graph.offsets[start][0] :] if start < graph.size else ""
    if (left is None and not is_han(graph.source[graph.offsets[start - 1][0]])) or (
        not begun and left in (FILLER, UNKNOWN)
    ):
        return
    head, typed = graph.source.removesuffix(begun), fold(begun)
    han = is_han((begun or head.rstrip())[-1])
    predicted = network.expectations.after.get(left, {}) if left is not None else {}
    reward = len(typed) * (PER_TYPED_CHARACTER if han else PER_TYPED_LETTER) - (4.0 if left is None else 0.0)
    entries = network.lexicon.starting_with(typed) if typed else network.lexicon.likeliest(predicted, han)
    for entry in entries:
        if typed and fold(entry.text) == typed:
            continue
        score = math.log(predicted.get(entry.tag, UNPREDICTED)) + entry.score + reward
        yield score, head + begun + entry.text[len(begun) :] if begun else join_words(head, entry.text)
