"""Numbers as they are said, from the tables in assets/language/numerals.yaml."""

from itertools import product
from typing import Any

from understanding.files.assets import load_asset

_DIGIT_FORMS = {"digits": "{}", "two_digits": "{:02d}"}


def _tables() -> Any:
    return load_asset("language/numerals.yaml")


def numeral_systems() -> list[str]:
    return [*_DIGIT_FORMS, *(name for name, table in _tables().items() if "whole" in table)]


def spell(number: int, system: str) -> list[str]:
    """The ways to write a number below 100, the usual one first."""
    if system in _DIGIT_FORMS:
        return [_DIGIT_FORMS[system].format(number)]
    table = _tables()[system]
    if number in table["whole"]:
        return list(table["whole"][number])
    tens = _tables()[table.get("tens_from", system)]["whole"].get(number - number % 10, [])
    return [table["join"].join(parts) for parts in product(tens, table["units"].get(number % 10, []))]


def read_digits(digits: str) -> list[str]:
    """The ways to say a run of digits in Mandarin, the usual one first."""
    tables = _tables()
    choices = [tables["spoken_digits"][int(digit)][: 2 if len(digits) <= 4 else 1] for digit in digits]
    one_by_one = ["".join(parts) for parts in product(*choices)]
    if digits[0] == "0" or len(digits) > 3:
        return one_by_one
    hundreds, rest = divmod(int(digits), 100)
    if not hundreds:
        return list(dict.fromkeys(spell(rest, "zh") + one_by_one))
    zero, one = tables["spoken_digits"][0][0], tables["spoken_digits"][1][0]
    tail = "" if not rest else (zero if rest < 10 else one if rest < 20 else "") + spell(rest, "zh")[0]
    return one_by_one + [head + tables["hundred"] + tail for head in spell(hundreds, "zh")]


def clock_sign() -> str:
    return str(_tables()["clock_sign"])
