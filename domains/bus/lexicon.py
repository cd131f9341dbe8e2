"""The names that fill the grammar's `bus_stop` and `bus_route` lexicons."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from domains.bus import naming
from understanding import Name
from understanding.folding import name_key

# A variant or a commuter special is asked for less often than the plain route.
VARIANT_WEIGHT = 0.3


def stop_names(stops: Iterable[tuple[str, str, int]]) -> list[Name]:
    """Each full name and each group's name, weighted by the lines that call there."""
    weights: Counter[str] = Counter()
    english: dict[str, Counter[str]] = defaultdict(Counter)
    for name, translation, lines in stops:
        group = naming.bare(name)
        weights[group] += lines
        english[group][naming.bare(translation)] += lines
        if name != group:
            weights[name] += lines
            if translation != naming.bare(translation):
                english[name][translation] += lines
    usual = {name: [text for text, _ in english[name].most_common(2)] or [""] for name in weights}
    return _names(weights, lambda name: [s for text in usual[name] for s in naming.stop_spellings(name, text)])


def route_names(routes: Iterable[tuple[str, str]]) -> list[Name]:
    english = dict(routes)
    weights = {name: 1.0 if name == naming.route_family(name) else VARIANT_WEIGHT for name in english}
    for name in english:
        weights.setdefault(naming.route_family(name), 1.0)
        weights.setdefault(naming.bare(name), VARIANT_WEIGHT)
    return _names(weights, lambda name: naming.route_spellings(name, english.get(name, "")))


def merged(names: Iterable[Name]) -> list[Name]:
    """One entry for a name that several networks have."""
    found: dict[str, Name] = {}
    for name in names:
        if held := found.get(name.value):
            name = Name(
                name.value, tuple(dict.fromkeys(held.spellings + name.spellings)), max(held.weight, name.weight)
            )
        found[name.value] = name
    return list(found.values())


def _names(weights: Counter[str] | dict[str, float], spell: Callable[[str], list[str]]) -> list[Name]:
    """Names that fold alike become one, and no spelling may shadow a real name."""
    alike = defaultdict(list)
    for name in sorted(weights, key=lambda name: (-weights[name], name)):
        alike[name_key(name)].append(name)
    alike.pop("", None)
    names = []
    for variants in alike.values():
        spellings = dict.fromkeys(text for name in variants for text in spell(name))
        free = tuple(text for text in spellings if (key := name_key(text)) and key not in alike)
        names.append(Name(variants[0], free, float(sum(weights[name] for name in variants))))
    return names
