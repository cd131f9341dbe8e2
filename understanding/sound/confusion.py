"""Which syllables may have been meant by the ones in the input, and at what cost."""

from functools import cache, lru_cache
from itertools import permutations
from typing import TYPE_CHECKING, Any

from understanding.sound.syllables import inventory, phonology

if TYPE_CHECKING:
    from numpy.typing import NDArray

Scored = tuple[tuple[str, int, float], ...]

# With several candidates in a column, a syllable like all of them is likelier than one like only the first.
CONSENSUS = 1.0
CONSENSUS_FLOOR = 6.0


def _pair_costs(*tables: dict[str, float]) -> dict[tuple[str, ...], float]:
    costs: dict[tuple[str, ...], float] = {}
    for table in tables:
        for group, cost in table.items():
            for pair in permutations(group.split(), 2):
                costs[pair] = min(cost, costs.get(pair, cost))
    return costs


@cache
def _accent_costs() -> tuple[dict[tuple[str, ...], float], dict[tuple[str, ...], float]]:
    accent = phonology()["confusions"]["accent"]
    return _pair_costs(accent["initials"]), _pair_costs(accent["finals"])


@cache
def _accent_neighbours(syllable: str) -> dict[str, float]:
    if syllable not in inventory():
        return {}
    initials, finals = _accent_costs()
    initial, final = inventory()[syllable]
    near_initials = {initial: 0.0} | {pair[1]: cost for pair, cost in initials.items() if pair[0] == initial}
    near_finals = {final: 0.0} | {pair[1]: cost for pair, cost in finals.items() if pair[0] == final}
    return {
        other: -near_initials[parts[0]] - near_finals[parts[1]]
        for other, parts in inventory().items()
        if parts[0] in near_initials and parts[1] in near_finals
    }


@lru_cache(maxsize=4096)
def typed_scores(syllables: Scored) -> dict[str, float]:
    """Typed text differs from what was meant only by homophones and accent. The best score comes first."""
    scores: dict[str, float] = {}
    for base, _, score in syllables:
        for other, cost in _accent_neighbours(base).items():
            scores[other] = max(score + cost, scores.get(other, score + cost))
    return dict(sorted(scores.items(), key=lambda item: -item[1]))


def _final_cost(left: str, right: str, table: Any) -> float:
    from rapidfuzz.distance import Levenshtein

    phonemes = phonology()["phonemes"]
    edits = max(Levenshtein.distance(phonemes[left].split(), phonemes[right].split()), 1)
    return float(min(table["first_phoneme"] + table["next_phoneme"] * (edits - 1), table["other"]))


@cache
def _costs() -> tuple[dict[str, int], "NDArray[Any]"]:
    """Each syllable's index, and the cost between every two."""
    import numpy as np

    confusions = phonology()["confusions"]
    table = confusions["recogniser"]
    total = np.zeros((len(inventory()), len(inventory())))
    for side, part in enumerate(("initials", "finals")):
        listed = _pair_costs(confusions["accent"][part], table[part])
        units = sorted({parts[side] for parts in inventory().values()})
        between = np.zeros((len(units), len(units)))
        for (i, left), (j, right) in permutations(enumerate(units), 2):
            general = _final_cost(left, right, table) if side else table["other"]
            between[i, j] = min(general, listed.get((left, right), general))
        unit_of = [units.index(parts[side]) for parts in inventory().values()]
        total += between[np.ix_(unit_of, unit_of)]
    return {syllable: index for index, syllable in enumerate(inventory())}, total


@lru_cache(maxsize=1024)
def heard_scores(syllables: Scored) -> dict[str, float]:
    """A score for every syllable of the language, best first. The best is the input's own best score."""
    import numpy as np

    index, costs = _costs()
    known = [(index[base], score) for base, _, score in syllables if base in index]
    if not known:
        return {}
    rows, given = (np.array(part) for part in zip(*known, strict=True))
    peak = given.max()
    scores = np.log(np.exp(given[:, None] - peak - costs[rows]).sum(axis=0))
    distinct = np.unique(rows)
    if len(distinct) > 1:
        scores -= CONSENSUS * np.minimum(costs[distinct], CONSENSUS_FLOOR).mean(axis=0)
    scores += min(peak + np.log(np.exp(given[rows == rows[given.argmax()]] - peak).sum()), 0.0) - scores.max()
    order = np.argsort(-scores, kind="stable")
    names = list(index)
    return dict(zip([names[at] for at in order.tolist()], scores[order].tolist(), strict=True))
