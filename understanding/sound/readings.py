"""Readings of characters and words. The dictionary is slow to load, so it is read only when compiling."""

import unicodedata
from functools import cache
from itertools import islice, product

from understanding.folding import fold, fold_char, is_han
from understanding.sound.numerals import read_digits
from understanding.sound.syllables import inventory, phonology, split_tone

Reading = tuple[tuple[str, ...], tuple[int, ...]]
"""Base syllables and their tones."""

MAX_READINGS = 8
_TONE_MARKS = {"\u0304": "1", "\u0301": "2", "\u030c": "3", "\u0300": "4"}


@cache
def _numbered(marked: str) -> str:
    letters = unicodedata.normalize("NFD", marked).replace("u\u0308", "v")
    tone = next((_TONE_MARKS[c] for c in letters if c in _TONE_MARKS), "5")
    return "".join(c for c in letters if c.isascii()) + tone


@cache
def character_readings() -> dict[str, str]:
    """Each character's readings, the usual one first: `chang2 zhang3`."""
    from pypinyin.constants import PINYIN_DICT

    table = {}
    for point, marked in PINYIN_DICT.items():
        if 0x4E00 <= point <= 0x9FFF or point == 0x3007:
            known = [reading for reading in map(_numbered, marked.split(",")) if reading[:-1] in inventory()]
            table[chr(point)] = " ".join(known[:4])
    return table | {char: " ".join(readings) for char, readings in _preferred().items()}


@cache
def _preferred() -> dict[str, list[str]]:
    return {fold_char(char): readings for char, readings in phonology()["readings"].items()}


@cache
def _readings_in_words() -> dict[str, set[str]]:
    """Readings that occur in dictionary words. The others are archaic, and would only cause false matches."""
    from pypinyin.constants import PHRASES_DICT

    counts: dict[tuple[str, str], int] = {}
    for phrase, readings in PHRASES_DICT.items():
        for char, choices in zip(phrase, readings, strict=False):
            counts[char, choices[0]] = counts.get((char, choices[0]), 0) + 1
    used: dict[str, set[str]] = {}
    for (char, marked), count in counts.items():
        if count >= 3:
            used.setdefault(char, set()).add(_numbered(marked))
    return used


@cache
def _choices(token: str) -> list[list[str]]:
    """The ways to say one character or letter, each a list of syllables."""
    if not is_han(token[0]):
        letter = phonology()["letters"].get(token)
        return [letter] if letter else []
    readings = character_readings().get(token, "").split()
    if token not in _preferred():
        readings[1:] = [other for other in readings[1:] if other in _readings_in_words().get(token, ())]
    by_base = {reading[:-1]: reading for reading in reversed(readings)}
    return [[reading] for reading in readings if by_base[reading[:-1]] == reading]


def word_readings(tokens: tuple[str, ...]) -> list[Reading]:
    """The ways to say a word of characters and single letters; none for a word in another script."""
    readings = []
    for parts in islice(product(*map(_choices, tokens)), MAX_READINGS):
        syllables, tones = zip(*(split_tone(syllable) for part in parts for syllable in part), strict=True)
        readings.append((syllables, tones))
    return readings


def with_digits_spoken(tokens: tuple[str, ...]) -> list[tuple[str, ...]]:
    """A name's other spellings, with its digits as Mandarin numerals."""
    if not any(token.isdecimal() for token in tokens) or any(len(t) > 1 and not t.isdecimal() for t in tokens):
        return []
    choices = [[tuple(fold(said)) for said in read_digits(t)] if t.isdecimal() else [(t,)] for t in tokens]
    return [sum(parts, ()) for parts in islice(product(*choices), 2 * MAX_READINGS)]
