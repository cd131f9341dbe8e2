"""Finding the lexicon's words in a graph by their syllables."""

from collections.abc import Set
from dataclasses import dataclass

from understanding.graph.graph import Graph, Spoken
from understanding.graph.hypotheses import readings_of
from understanding.lexicon.lexicon import Entry, Lexicon, SoundNode
from understanding.lexicon.matching import Match
from understanding.sound.confusion import heard_scores, typed_scores
from understanding.sound.syllables import NO_TONE

NEUTRAL_TONE = 5
Trail = tuple[Spoken | None, ...]
"""The input arc behind each of a word's syllables, or None where it had none."""


@dataclass(frozen=True)
class Tolerance:
    syllable: float
    """The worst score at which a syllable counts as present."""
    word: float
    """The worst acoustic score of a word's first syllable, and how much each further one adds to that."""
    per_syllable: float
    gain: float
    """The least that a word may gain over the fillers that it would replace."""
    other_character: float
    other_tone: float
    wrong: float | None = None
    """The scores of bridging one wrong, missing or extra syllable. None allows no bridge."""
    missing: float | None = None
    extra: float | None = None


TYPED = Tolerance(syllable=-2.5, word=-2.5, per_syllable=-0.2, gain=0.0, other_character=-2.4, other_tone=-1.0)
HEARD = Tolerance(syllable=-5.5, word=-5.5, per_syllable=-1.5, gain=-0.5, other_character=-0.6, other_tone=-0.5)


class SoundMatcher:
    def __init__(self, graph: Graph, lexicon: Lexicon, baseline: list[float]) -> None:
        self.graph, self.lexicon, self.baseline = graph, lexicon, baseline
        self.furthest = 0
        """The last node that matching has looked at."""
        self._arcs: dict[int, list[tuple[Spoken, dict[str, float], bool]]] = {}

    def arcs_from(self, node: int) -> list[tuple[Spoken, dict[str, float], bool]]:
        """Each arc with its syllables' scores, best first, and whether it has characters or tones to compare."""
        if node not in self._arcs:
            spoken = self.graph.spoken[node] or self._read_aloud(node)
            score = heard_scores if self.graph.heard else typed_scores
            self._arcs[node] = [
                (arc, score(arc.syllables), bool(arc.characters or any(tone for _, tone, _ in arc.syllables)))
                for arc in spoken
            ]
        return self._arcs[node]

    def _read_aloud(self, node: int) -> list[Spoken]:
        readings = self.lexicon.sounds.readings
        written = () if self.graph.heard else self.graph.written[node]
        return [Spoken(arc.end, readings_of(arc.key, readings), arc.key) for arc in written if arc.key in readings]

    def match(self, start: int, tolerance: Tolerance, tags: Set[int] | None = None) -> list[Match]:
        """The words that start at a node: all of them, or only those of the given tags."""
        best: dict[tuple[int, int], Match] = {}
        bridging = tolerance.wrong is not None
        partial: list[tuple[SoundNode, int, float, Trail, bool, bool]] = [
            (self.lexicon.sounds.root, start, 0.0, (), False, bridging)
        ]
        while partial:
            node, at, score, trail, compare, may_bridge = partial.pop()
            if at > self.furthest:
                self.furthest = at
            if node.words and at > start and (may_bridge == bridging or len(trail) > 1):
                self._collect(best, node, start, at, score, trail if compare else (), tolerance, tags)
            children = node.children
            if not children:
                continue
            floor = tolerance.word + tolerance.per_syllable * len(trail) - score
            least = max(floor, tolerance.syllable)
            for arc, scores, comparable in self.arcs_from(at):
                longer, comparing = (*trail, arc), compare or comparable
                for child, fit in _present(children, scores, least):
                    if tags is None or not tags.isdisjoint(child.tags):
                        partial.append((child, arc.end, score + fit, longer, comparing, may_bridge))
                if may_bridge and tags and tolerance.wrong is not None and tolerance.wrong >= floor:
                    for syllable, child in children.items():
                        if scores.get(syllable, least - 1) < least and not tags.isdisjoint(child.tags):
                            partial.append((child, arc.end, score + tolerance.wrong, longer, comparing, False))
                if may_bridge and trail and tolerance.extra is not None and tolerance.extra >= floor:
                    partial.append((node._replace(words=[]), arc.end, score + tolerance.extra, trail, compare, False))
            if may_bridge and tags and tolerance.missing is not None and tolerance.missing >= floor:
                for child in children.values():
                    if not tags.isdisjoint(child.tags):
                        partial.append((child, at, score + tolerance.missing, (*trail, None), compare, False))
        return list(best.values())

    def _collect(
        self,
        best: dict[tuple[int, int], Match],
        node: SoundNode,
        start: int,
        end: int,
        score: float,
        trail: Trail,
        tolerance: Tolerance,
        tags: Set[int] | None,
    ) -> None:
        needed = self.baseline[end] - self.baseline[start] + tolerance.gain
        for entry, tones in node.words:
            if score + entry.score >= needed and (tags is None or entry.tag in tags):
                acoustic = score + _written_cost(entry, tones, trail, tolerance) if trail else score
                earlier = best.get((end, id(entry)))
                if acoustic + entry.score >= needed and (earlier is None or acoustic > earlier.acoustic):
                    best[end, id(entry)] = Match(end, entry, acoustic)


def _present(children: dict[str, SoundNode], scores: dict[str, float], least: float) -> list[tuple[SoundNode, float]]:
    if len(children) < 24:
        return [(child, fit) for name, child in children.items() if (fit := scores.get(name, least - 1)) >= least]
    found = []
    for syllable, fit in scores.items():
        if fit < least:
            break
        if syllable in children:
            found.append((children[syllable], fit))
    return found


def _written_cost(entry: Entry, tones: tuple[int, ...], trail: Trail, tolerance: Tolerance) -> float:
    """Other characters and other tones are soft costs."""
    cost = 0.0
    for index, (arc, tone) in enumerate(zip(trail, tones, strict=True)):
        if arc is None or (arc.characters and entry.key[index : index + 1] in arc.characters):
            continue
        cost += tolerance.other_character if arc.characters else 0.0
        if tone not in (NO_TONE, NEUTRAL_TONE) and all(said not in (tone, NO_TONE) for _, said, _ in arc.syllables):
            cost += tolerance.other_tone
    return cost
