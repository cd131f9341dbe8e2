"""The grammar's cue words: those that name a domain or hint at one. They are the learner's seed categories."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from understanding.grammar.expansion import FlatTag, expand
from understanding.grammar.patterns import TAG_NAME
from understanding.grammar.reader import read_grammars
from understanding.graph.tokens import spelling, word_key
from understanding.sources import GrammarFile

_VOTES = ("domain", "hint")
Fields = tuple[tuple[str, Any], ...]


@dataclass(frozen=True)
class Cue:
    """A class of words with one tag and one meaning."""

    tag: str
    value: Any
    """As the tag lists it: nothing, a plain value, or `Fields`."""
    meaning: Fields
    """All that such a word gives the frame."""
    group: str
    """Its domain, or the group of that."""

    @property
    def is_firm(self) -> bool:
        return "domain" in dict(self.meaning)

    @property
    def domain(self) -> str:
        meaning = dict(self.meaning)
        return str(meaning.get("domain") or meaning["hint"])

    @property
    def details(self) -> Fields:
        """What it says beside its domain."""
        return tuple((name, value) for name, value in self.meaning if name not in _VOTES)

    def __str__(self) -> str:
        return ":".join([self.tag, *(str(value) for _, value in self.details)])


def key_of(text: str) -> str:
    return word_key(spelling(text)).strip()


class Cues:
    def __init__(self, grammars: Sequence[GrammarFile]) -> None:
        definitions = read_grammars(grammars)
        self.groups = {name: spec.group or name for name, spec in definitions.domains.items()}
        self.words: dict[str, dict[str, Cue]] = defaultdict(dict)
        """By folded word, and then by tag."""
        for word, cue in self._listed(expand(definitions)):
            self.words[key_of(word)].setdefault(cue.tag, cue)
        self.words = dict(self.words)

    def plainest(self, domain: str) -> Cue | None:
        """The class that names a domain or group and says nothing more. A new word can do least harm there."""
        sizes = Counter(cue for by_tag in self.words.values() for cue in by_tag.values())
        plain = [cue for cue in sizes if cue.meaning == (("domain", domain),)]
        return max(plain, key=sizes.__getitem__, default=None)

    def _listed(self, tags: dict[str, FlatTag]) -> Iterator[tuple[str, Cue]]:
        wrappers = _wrappers(tags)
        for name in filter(TAG_NAME.fullmatch, tags):
            for word in tags[name].words:
                own = word.value if isinstance(word.value, dict) else {}
                capture, outer = wrappers.get(name, (None, {}))
                meaning = outer | own | ({capture: word.value} if capture and not own else {})
                voted = next((meaning[vote] for vote in _VOTES if vote in meaning), None)
                group = self.groups.get(voted, voted) if isinstance(voted, str) else None
                if group in self.groups.values() and not any(isinstance(each, list) for each in meaning.values()):
                    value = tuple(own.items()) if own else word.value
                    yield word.text, Cue(name, value, tuple(meaning.items()), str(group))


def _wrappers(tags: dict[str, FlatTag]) -> dict[str, tuple[str | None, dict[str, Any]]]:
    """For a tag that is a whole rule of another, as in `ELEMENT=aspect: {domain: weather}`: its capture and fields."""
    found: dict[str, tuple[str | None, dict[str, Any]]] = {}
    for rule in (rule for flat in tags.values() for rule in flat.rules):
        if (
            len(rule.elements) == 1
            and not rule.tests
            and isinstance(rule.value, dict)
            and set(_VOTES) & set(rule.value)
        ):
            found.setdefault(rule.elements[0].tag, (rule.elements[0].capture, rule.value))
    return found
