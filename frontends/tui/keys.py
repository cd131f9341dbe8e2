"""Which key does what."""

from collections.abc import Sequence

from dialogue.turn import Button

COMMANDS = {
    "listen": "ctrl+r",
    "inspect": "f2",
    "menu": "ctrl+p",
    "settings": "ctrl+s",
    "help": "f1",
    "quit": "ctrl+q",
}
ACTS = {
    "earlier": "ctrl+e",
    "later": "ctrl+l",
    "return": "ctrl+t",
    "there:weather": "ctrl+w",
    "yes": "ctrl+y",
    "no": "ctrl+n",
    "resume": "ctrl+u",
    "undo": "ctrl+z",
    "reset": "ctrl+o",
}
SPARE = ("ctrl+g", "ctrl+k", "ctrl+f", "ctrl+d")
"""For the other buttons of a turn, in order."""
DOMAINS = tuple(f"f{number}" for number in range(3, 10))
EDITING = frozenset({"ctrl+e", "ctrl+w", "ctrl+u", "ctrl+k", "ctrl+d"})
"""While there is text in the input, these edit it."""


def assign(buttons: Sequence[Button], domains: Sequence[str]) -> list[tuple[str, Button]]:
    """A choice's key is its number, which is typed and entered so that a route or a time can still begin with it."""
    known = ACTS | {f"domain:{name}": key for name, key in zip(domains, DOMAINS, strict=False)}
    spare = iter(SPARE)

    def key(name: str) -> str:
        return name.removeprefix("choice:") if name.startswith("choice:") else known.get(name) or next(spare, "")

    return [(key(button.name), button) for button in buttons]


def shown(key: str) -> str:
    return f"{key}↵" if key.isdecimal() else key.replace("ctrl+", "^").title()
