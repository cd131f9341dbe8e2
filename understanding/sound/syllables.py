"""The Mandarin syllables, and how each is spelled in smaller units, in pinyin and in Zhuyin."""

from functools import cache
from itertools import product
from typing import Any

from understanding.files.assets import load_asset

NO_TONE = 0
TONES = "12345"


def phonology() -> Any:
    return load_asset("language/pinyin.yaml")


@cache
def inventory() -> dict[str, tuple[str, str]]:
    """Each base syllable with its initial (`-` for none) and final."""
    table = phonology()
    found = {}
    for final, initials in table["syllables"].items():
        for initial in initials.split():
            spelled = table["alone"].get(final, final) if initial == "-" else initial + _written_final(initial, final)
            found[spelled] = (initial, final)
    return found


def _written_final(initial: str, final: str) -> str:
    return final.replace("v", "u") if initial in phonology()["palatals"] else final.replace("ii", "i")


def split_tone(label: str) -> tuple[str, int]:
    """`Lü4` gives (`lv`, 4)."""
    label = label.strip().lower().replace("ü", "v").replace("u:", "v")
    base, tone = (label[:-1], int(label[-1]) or 5) if label[-1:] in {*TONES, "0"} else (label, NO_TONE)
    if base not in inventory():
        # ü is often written u where no other syllable is meant, and v where u is the rule.
        base = next((other for other in (base.replace("u", "v"), base.replace("v", "u")) if other in inventory()), base)
    return base, tone


@cache
def unit_rules(unit: str) -> dict[tuple[str, ...], list[tuple[str, int]]]:
    """The lexicon rules from a sequence of sub-syllable units to a syllable and its tone."""
    rules: dict[tuple[str, ...], list[tuple[str, int]]] = {}
    for syllable, (initial, final) in inventory().items():
        for spelling, tone in product(_unit_spellings(unit, syllable, initial, final), ["", *TONES]):
            rules.setdefault((*spelling[:-1], spelling[-1] + tone), []).append((syllable, int(tone or NO_TONE)))
    return rules


def _unit_spellings(unit: str, syllable: str, initial: str, final: str) -> set[tuple[str, ...]]:
    table = phonology()
    onset = () if initial == "-" else (initial,)
    if unit == "phoneme":
        return {(*onset, *table["phonemes"][final].split())}
    finals = {final, _written_final(initial, final), table["other_spellings"].get(final, final)}
    if unit == "toneme":
        # The initial takes on the first sound of its final: ming is mi + ing2.
        return {(*(start + written[0] for start in onset), written) for written in finals}
    spellings = {(*onset, written) for written in finals}
    return spellings | {(syllable[0], syllable[1:])} if syllable[0] in "yw" else spellings


@cache
def _zhuyin() -> dict[str, str]:
    table = phonology()["zhuyin"]
    signs = {initial: sign for sign, initial in table["initials"].items()}
    return {signs.get(initial, "") + table["finals"][final]: name for name, (initial, final) in inventory().items()}


def segment(word: str) -> list[tuple[int, int, str]] | None:
    """Cut a run of pinyin or Zhuyin into (start, end, syllable), longest first, or None if it is neither."""
    zhuyin = _zhuyin()
    tails: dict[int, list[tuple[int, int, str]]] = {len(word): []}
    for start in reversed(range(len(word))):
        for end in range(min(start + 6, len(word)), start, -1):
            piece = word[start:end]
            syllable = piece if piece in inventory() else zhuyin.get(piece)
            if syllable and end in tails:
                tails[start] = [(start, end, syllable), *tails[end]]
                break
    return tails.get(0)
