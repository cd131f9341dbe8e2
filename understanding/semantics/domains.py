"""Choosing the domain: the grammar's cues propose, and a small learned score tells them from off-topic talk."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise

from understanding.folding import is_han
from understanding.grammar.network import FILLER, UNKNOWN, Network
from understanding.lexicon.lexicon import Entry
from understanding.parsing.parses import Parse
from understanding.semantics.fields import Field

# How strongly each field votes for the domain, or group of domains, that it names.
VOTES = {"domain": 1.0, "hint": 0.4}
# Fields of words that the grammar tags without knowing them to be on topic.
OFF_TOPIC, STRAY = "off_topic", "stray"


def count_votes(fields: Iterable[Field], network: Network) -> dict[str, float]:
    votes: dict[str, float] = {}
    for field in fields:
        if field.name in VOTES:
            for name, spec in network.domains.items():
                if field.value in (name, spec.group):
                    # A vote for one domain counts a little more than one for its whole group.
                    strength = VOTES[field.name] * (
                        1.0 if field.value == name else 0.3 if field.name == "domain" else 0.2
                    )
                    votes[name] = votes.get(name, 0.0) + strength
    return votes


def group_of(domain: str, network: Network) -> str:
    return network.domains[domain].group or domain


def features(parses: Sequence[Parse], fields: Sequence[Field], network: Network) -> set[str]:
    """The path's tags, cues, words and characters. Names are only their tag, so that the score suits any data."""
    names = network.tag_names
    tags = [names[parse.cell.tag] for parse in parses]
    found = {"", *(f"t:{tag}" for tag in tags), *(f"t:{a} {b}" for a, b in pairwise(["#", *tags, "#"]))}
    for field in fields:
        if field.name in VOTES:
            found.add(
                f"{field.name}:{group_of(field.value, network) if field.value in network.domains else field.value}"
            )
    keys = []
    for word in (word for parse in parses for word in parse.words()):
        if isinstance(word.source, Entry):
            tag = word.source.tag
            is_name = tag == UNKNOWN or tag in network.lexicon.name_lexicons or tag in network.lexicon.listed_tags
            keys += ["@"] if is_name else word.source.key.split()
    found.update(f"w:{key}" for key in keys)
    units = [unit for key in keys for unit in (key if is_han(key[0]) else [key])]
    found.update(f"w:{unit}" for unit in units)
    found.update(f"b:{a} {b}" for a, b in pairwise(["#", *units, "#"]))
    return found


def choose_domain(
    parses: Sequence[Parse],
    fields: Sequence[Field],
    network: Network,
    fit: Callable[[str], int],
    topic: str | None,
) -> str | None:
    """`fit` counts the names that a domain's own lexicons hold. It decides between domains with equal votes."""
    votes = count_votes(fields, network)
    scores = _group_scores(parses, fields, votes, network)
    if not scores or max(scores.values()) <= 0:
        return None
    group = max(scores, key=scores.__getitem__)
    members = [name for name in network.domains if group_of(name, network) == group]
    most = max(votes.get(name, 0.0) for name in members)
    leaders = [name for name in members if votes.get(name, 0.0) >= most - 1e-9]
    return leaders[0] if len(leaders) == 1 else max(leaders, key=lambda name: (fit(name), name == topic))


def _group_scores(
    parses: Sequence[Parse], fields: Sequence[Field], votes: Mapping[str, float], network: Network
) -> dict[str, float]:
    """Above 0 means on topic."""
    scores: dict[str, float] = {}
    for name, strength in votes.items():
        group = group_of(name, network)
        scores[group] = max(scores.get(group, 0.0), strength)
    unread = any(parse.cell.tag == FILLER and parse.source.key for parse in parses)
    unread = unread or any(field.name in (OFF_TOPIC, STRAY) for field in fields)
    # Where the grammar reads every word, its cues need no second opinion. Nor do those of a domain with no weights.
    if not network.weights or (not unread and len(scores) < 2) or not scores.keys() <= network.weights.keys():
        return scores
    present = features(parses, fields, network)
    groups = {group_of(name, network) for name in network.domains} & network.weights.keys()
    return {group: sum(network.weights[group].get(feature, 0.0) for feature in present) for group in sorted(groups)}
