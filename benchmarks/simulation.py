"""Simulated recogniser faults, seeded so that every run sees the same ones."""

from collections.abc import Iterator, Sequence
from random import Random

from understanding import Engine, Keyword, Keywords, Syllables
from understanding.explanation import Tree
from understanding.sound.syllables import inventory

# Lin et al.'s keyword spotter: the share of keywords that it found, and the share of its output that was false.
SPOTTING_RATE, FALSE_ALARM_RATE = 0.7674, 0.7989
SECONDS_PER_SYLLABLE, JITTER_SECONDS = 0.25, 0.04
FALSE_ALARM_SCORE = -3.0
EDITS_PER_LATTICE = 2


def damaged(lattice: Syllables, fault: str, random: Random) -> Syllables:
    """With two columns `deleted`, `inserted` or `substituted`. A new column has nothing to do with what was said."""
    columns = list(lattice.columns)
    for _ in range(EDITS_PER_LATTICE):
        at = random.randrange(len(columns))
        scores = [score for _, score in columns[at]]
        noise = tuple(zip(random.sample(sorted(inventory()), len(scores)), scores, strict=True))
        columns[at : at + 1] = {"deleted": [], "inserted": [noise, columns[at]], "substituted": [noise]}[fault]
    return Syllables(tuple(columns))


def _words(trees: Sequence[Tree]) -> Iterator[Tree]:
    for tree in trees:
        yield from _words(tree.children) if tree.children else [tree]


def spotted(engine: Engine, sentences: Sequence[str], random: Random) -> list[Keywords]:
    """Unaligned keyword graphs. False alarms are keywords of the other sentences, anywhere, scoring a bit lower."""
    said = [list(_words(engine.explain(sentence).candidates[0].trees)) for sentence in sentences]
    vocabulary = sorted({word.text for words in said for word in words})

    def keyword(start: float, word: str, mean_score: float) -> Keyword:
        times = (
            SECONDS_PER_SYLLABLE * at + random.uniform(-JITTER_SECONDS, JITTER_SECONDS)
            for at in (start, start + len(word))
        )
        return Keyword(next(times), next(times), word, len(word) * random.gauss(mean_score, 1.0))

    graphs = []
    for words in said:
        found = [keyword(word.start, word.text, 0.0) for word in words if random.random() < SPOTTING_RATE]
        false = random.choices(vocabulary, k=round(len(found) * FALSE_ALARM_RATE / (1 - FALSE_ALARM_RATE)))
        found += [
            keyword(random.randint(0, max(words[-1].end - len(word), 0)), word, FALSE_ALARM_SCORE) for word in false
        ]
        graphs.append(Keywords(tuple(found)))
    return graphs
