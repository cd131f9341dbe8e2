"""Known cues that a new word is spelled like: `snowing` and `snow`, or 飄雪 and 下雪."""

from collections import Counter, defaultdict
from collections.abc import Hashable

from understanding.folding import is_han
from understanding.learning.cues import Cue, Cues

_STEM = 4
_TELLING, _AGREED = 0.3, 0.8


def _stems(key: str) -> set[str]:
    """Han characters, and the beginnings of other words."""
    stems: set[str] = set()
    for word in key.split():
        stems.update(word if is_han(word[0]) else [word[:_STEM]] if len(word) >= _STEM - 1 else [])
    return stems


def _agreed(families: list[list[Hashable]]) -> Hashable | None:
    """What nearly all of every family say."""
    verdicts = set()
    for family in families:
        ((verdict, count),) = Counter(family).most_common(1)
        verdicts.add(verdict if count >= _AGREED * len(family) else None)
    return verdicts.pop() if len(verdicts) == 1 else None


class Kinship:
    def __init__(self, cues: Cues, everyday: Counter[str]) -> None:
        """`everyday` counts the sentences' other words, whose stems tell nothing."""
        self._cues = cues
        self._kin: dict[str, list[Cue]] = defaultdict(list)
        for key, by_tag in cues.words.items():
            for stem in _stems(key):
                self._kin[stem] += by_tag.values()
        self._everyday = Counter(stem for key in everyday for stem in _stems(key))

    def strength(self, key: str, group: str) -> float:
        """From 0 to 1: the share of cues among the words that have its most telling stem."""
        return max((self._share(stem, group) for stem in _stems(key)), default=0.0)

    def likeliest(self, key: str, group: str) -> Cue | None:
        """The meaning that its kin agree on, else their domain, else only the group."""
        telling = [stem for stem in sorted(_stems(key)) if self._share(stem, group) >= _TELLING]
        families = [[cue for cue in self._kin[stem] if cue.group == group] for stem in telling]
        meaning = _agreed([[(cue.domain, cue.details) for cue in family] for family in families])
        alike = [cue for family in families for cue in family if (cue.domain, cue.details) == meaning]
        if alike and alike[0].details:
            return max(alike, key=lambda cue: cue.is_firm)
        domain = _agreed([[cue.domain for cue in family] for family in families])
        return self._cues.plainest(str(domain)) or self._cues.plainest(group)

    def _share(self, stem: str, group: str) -> float:
        kin = sum(cue.group == group for cue in self._kin.get(stem, ()))
        return kin / (len(self._kin.get(stem, ())) + max(self._everyday[stem] - 1, 0) + 0.5)
