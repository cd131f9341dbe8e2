"""Regenerate assets/grammar/weights.json, the learned score that tells requests from off-topic talk.

usage: python -m scripts.train_domain_weights SETS_FOLDER

It is a logistic regression for each group of domains, over the features of the engine's best path. It learns from the
project's own sentences and from the MASSIVE rows (CC BY 4.0) of the evaluation sets, less every third row.
"""

import json
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from frontends.wiring import load_agents, load_grammars, load_names, make_setup
from understanding import Context
from understanding.analysis import Analysis, Mechanisms
from understanding.files.atomic import write_atomically
from understanding.folding import fold, is_han
from understanding.grammar.compiler import compile_network
from understanding.grammar.counts import Weights, encode_stored
from understanding.grammar.estimation import examples_of, read_corpus
from understanding.grammar.network import Network
from understanding.grammar.reader import read_grammars
from understanding.graph.text import text_graph
from understanding.search.best_first import best_first
from understanding.semantics.domains import features, group_of
from understanding.semantics.fields import meaning_of
from understanding.sources import GRAMMARS

SETS = ("massive-zh", "massive-en", "offtopic-zh", "offtopic-en")
CREDIT = "Trained on Amazon MASSIVE (FitzGerald et al. 2022, CC BY 4.0) and on Wenlu's own model-labelled sentences."
OWN_SENTENCE_WEIGHT = 2.0
# The grammar's cues hold for wording that no corpus has, so they are penalised less than single words.
PENALTY = {"domain": 0.03, "hint": 0.03, "t": 0.5, "w": 0.7, "b": 1.0, "": 0.01}
STEPS, RATE, LEAST_WEIGHT = 600, 0.05, 0.02


def labelled(folder: Path) -> Iterator[tuple[str, str | None, float]]:
    for name in SETS:
        rows = [json.loads(line) for line in (folder / f"{name}.jsonl").read_text("utf-8").splitlines()]
        # offtopic-zh ends with rows of another corpus, which is in Simplified script and is not licensed for this.
        last = max(at for at, row in enumerate(rows) if name != "offtopic-zh" or _is_traditional(row["said"]))
        yield from ((row["said"], row["domain"][0], 1.0) for at, row in enumerate(rows[: last + 1]) if at % 3 != 2)
    for file in ("sentences.yaml", "topics.yaml"):
        yield from ((one.text, one.domain, OWN_SENTENCE_WEIGHT) for one in examples_of(read_corpus(GRAMMARS / file)))


def _is_traditional(text: str) -> bool:
    return any(is_han(char) and fold(char) != char for char in text)


def features_of(text: str, network: Network) -> dict[str, float]:
    graph = text_graph(text, network.lexicon.is_common)
    parses = Analysis(network, best_first, Mechanisms()).run(graph, Context()).path.parses
    return features(parses, [field for parse in parses for field in meaning_of(parse).fields], network)


def fit(rows: list[dict[str, float]], wanted: list[bool], weights: list[float]) -> dict[str, float]:
    """Full-batch Adam on the penalised log loss."""
    names = sorted(name for name, count in Counter(name for row in rows for name in row).items() if count > 1)
    number = {name: index for index, name in enumerate(names)}
    row_of, column_of = np.array(
        [(at, number[name]) for at, row in enumerate(rows) for name in row if name in number]
    ).T
    amounts = np.array([amount for row in rows for name, amount in row.items() if name in number])
    penalty = np.array([PENALTY[name.partition(":")[0]] for name in names])
    target, importance = np.array(wanted, float), np.array(weights)
    learned, mean, square = (np.zeros(len(names)) for _ in range(3))
    for _ in range(STEPS):
        scores = np.bincount(row_of, learned[column_of] * amounts, len(rows))
        errors = importance * (1 / (1 + np.exp(-scores)) - target)
        gradient = np.bincount(column_of, errors[row_of] * amounts, len(names)) + penalty * learned
        mean, square = 0.9 * mean + 0.1 * gradient, 0.99 * square + 0.01 * gradient**2
        learned -= RATE * mean / (np.sqrt(square) + 1e-6)
    return {name: round(float(w), 2) for name, w in zip(names, learned, strict=True) if abs(w) >= LEAST_WEIGHT}


def main() -> None:
    agents = load_agents(make_setup(offline=True))
    names = load_names(agents)
    network = compile_network(read_grammars(load_grammars(agents)), names)
    texts, domains, weights = zip(*labelled(Path(sys.argv[1])), strict=True)
    rows = [features_of(text, network) for text in texts]
    labels = [domain and group_of(domain, network) for domain in domains]
    groups = {
        group: fit(rows, [label == group for label in labels], list(weights)) for group in set(filter(None, labels))
    }
    write_atomically(GRAMMARS / "weights.json", encode_stored(Weights(credit=CREDIT, groups=groups)))
    print(f"Learned {sum(map(len, groups.values()))} weights from {len(rows)} sentences.")


if __name__ == "__main__":
    main()
