"""Prediction rules, derived from the grammar as Hearsay II's CVSNET derived them: which words stand next to which."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from understanding.grammar.network import FILLER, Expectations
from understanding.grammar.ngram import BOUNDARY, TagNgram

# Weaker links than this predict nothing.
LEAST_STRENGTH = 0.004
Spread = dict[int, float]
Production = tuple[int, tuple[int, ...], float]
"""A tag, its elements and the rule's probability."""


def derive_expectations(
    productions: Sequence[Production], word_share: Mapping[int, float], ngram: TagNgram
) -> Expectations:
    """`productions` come lowest layer first. `word_share` is the probability that a tag is one of its own words."""
    first = _edges(productions, word_share, 0)
    last = _edges(productions, word_share, -1)
    use: Spread = defaultdict(float, {symbol: math.exp(score) for symbol, score in ngram.scores[()].items()})
    neighbours: dict[tuple[int, int], float] = defaultdict(float)
    for left in ngram.symbols:
        for right, score in ngram.scores[ngram.advance((), left)].items():
            neighbours[left, right] += use[left] * math.exp(score)
    for tag, elements, probability in reversed(productions):
        for element in elements:
            use[element] += use[tag] * probability
        for pair in pairwise(elements):
            neighbours[pair] += use[tag] * probability
    after = _spread(neighbours, last, first)
    before = _spread({(right, left): mass for (left, right), mass in neighbours.items()}, first, last)
    return Expectations(after, before, dict(use))


def _edges(productions: Sequence[Production], word_share: Mapping[int, float], side: int) -> dict[int, Spread]:
    """For each tag, the word classes at one end of it."""
    edges: dict[int, Spread] = {tag: {tag: share} if share else {} for tag, share in word_share.items()}
    edges |= {BOUNDARY: {BOUNDARY: 1.0}, FILLER: {FILLER: 1.0}}
    for tag, elements, probability in productions:
        for word_class, share in edges[elements[side]].items():
            edges[tag][word_class] = edges[tag].get(word_class, 0.0) + probability * share
    return edges


def _spread(
    neighbours: Mapping[tuple[int, int], float], near: Mapping[int, Spread], far: Mapping[int, Spread]
) -> dict[int, Spread]:
    by_tag: dict[int, Spread] = defaultdict(lambda: defaultdict(float))
    for (known, other), mass in neighbours.items():
        for word_class, share in far[other].items():
            by_tag[known][word_class] += mass * share
    by_class: dict[int, Spread] = defaultdict(lambda: defaultdict(float))
    for known, spread in by_tag.items():
        for word_class, share in near[known].items():
            for other, mass in spread.items():
                by_class[word_class][other] += share * mass
    strengths = {}
    for word_class, spread in by_class.items():
        total = sum(spread.values()) or 1.0
        strengths[word_class] = {
            other: mass / total for other, mass in spread.items() if mass >= LEAST_STRENGTH * total
        }
    return strengths
