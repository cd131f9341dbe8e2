"""Timed alternatives merged into a word lattice. Paths meet wherever their words start together."""

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from understanding import Arc

SAME_MOMENT_SECONDS = 0.07
"""Two of Vosk's 30 ms frames. Alternatives seldom agree on a boundary exactly."""
# A recogniser is surer of its first alternative than it should be.
SCORE_SCALE = 0.6
_WORST = -50.0


class Alternative(NamedTuple):
    words: Sequence[tuple[str, float]]
    """Each with its start in seconds. It lasts until the next."""
    score: float


def merge(alternatives: Sequence[Alternative], first_node: int = 0) -> list[Arc]:
    """The arcs of one stretch of speech. Each is scored by its share of the probability that leaves its node."""
    nodes = _nodes(alternatives)
    last = max((path[-1] + 1 for path in nodes), default=0)
    best = max((alternative.score for alternative in alternatives), default=0.0)
    through: defaultdict[tuple[int, int, str], float] = defaultdict(float)
    leaving: defaultdict[int, float] = defaultdict(float)
    for alternative, path in zip(alternatives, nodes, strict=True):
        weight = math.exp(max(SCORE_SCALE * (alternative.score - best), _WORST))
        labels = ["", *(word for word, _ in alternative.words)]  # one that starts late opens with silence
        for (start, end), label in zip(pairwise([0, *path, last]), labels, strict=True):
            if start < end:
                through[start, end, label] += weight
                leaving[start] += weight
    return [
        Arc(first_node + start, first_node + end, label, round(math.log(weight / leaving[start]), 3))
        for (start, end, label), weight in sorted(through.items())
    ]


def _nodes(alternatives: Sequence[Alternative]) -> list[list[int]]:
    """For each alternative, the node at which each word starts. No two of its words share one."""
    starts = sorted((start, at) for at, alternative in enumerate(alternatives) for _, start in alternative.words)
    paths: list[list[int]] = [[] for _ in alternatives]
    node, opened = -1, -math.inf
    for start, at in starts:
        if start - opened > SAME_MOMENT_SECONDS or paths[at][-1:] == [node]:
            node, opened = node + 1, start
        paths[at].append(node)
    return paths
