"""The other ways to say a stop's or a route's name."""

import re
from collections.abc import Iterable
from typing import Any

from understanding.files.assets import load_asset

_BRACKET = re.compile(r"\s*[(（].*")


def rules() -> dict[str, Any]:
    found: dict[str, Any] = load_asset("bus/naming.yaml")
    return found


def bare(name: str) -> str:
    """The name without its bracket, which neighbouring stops share."""
    return _BRACKET.sub("", name) or name


def feed_group(name: str) -> str:
    """A GTFS stop's name without its bracket, bay or code."""
    return re.sub(rules()["feed_suffix"], "", bare(name)) or name


def stop_spellings(name: str, english: str) -> list[str]:
    """English and short forms of a stop's or a group's name."""
    spellings = [english, _spelled_out(english), *rules()["stop_aliases"].get(name, ())]
    for written in (name, english):
        if written == bare(written):
            spellings += _forms(written, rules()["stop_forms"])
    return _distinct(spellings, name)


def route_spellings(name: str, english: str) -> list[str]:
    forms = [form for written in (name, english) for form in _forms(written, rules()["route_forms"])]
    return _distinct([english, *forms], name)


def route_family(name: str) -> str:
    match = re.match(rules()["route_family"], name)
    return match.group() if match else bare(name)


def route_order(route: str) -> tuple[str, int, str]:
    """Plain numbers first, and 紅5 before 紅30."""
    match = re.match(r"(\D*)(\d{1,9})", route)
    return (match[1], int(match[2]), route) if match else (route, 0, route)


def place_names(place: str) -> list[str]:
    """What the stops at a station or in a town's centre may be called."""
    stem = place[:-1] if len(place) > 2 and place[-1] in rules()["place_endings"] else place
    return [form.format(stem) for form in rules()["place_forms"]]


def _forms(name: str, patterns: list[tuple[str, list[str]]]) -> list[str]:
    for pattern, templates in patterns:
        if match := re.fullmatch(pattern, name):
            return [match.expand(template) for template in templates]
    return []


def _spelled_out(english: str) -> str:
    for short, full in rules()["abbreviations"].items():
        english = english.replace(short, f"{full} ")
    return " ".join(english.split()).replace(" )", ")")


def _distinct(spellings: Iterable[str], name: str) -> list[str]:
    return [spelling for spelling in dict.fromkeys(spellings) if spelling and spelling != name]
