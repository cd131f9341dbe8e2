"""Reply wording, kept in assets/replies/LANG/NAME.yaml."""

from functools import cache
from typing import Any

from understanding.files.assets import ASSETS, load_asset


@cache
def languages() -> tuple[str, ...]:
    """Those that the dialogue can reply in."""
    return tuple(sorted(path.parent.name for path in ASSETS.glob("replies/*/dialogue.yaml")))


class Wording:
    def __init__(self, name: str, lang: str) -> None:
        self.lang = lang
        self._entries = load_asset(f"replies/{lang}/{name}.yaml")

    def entry(self, key: str) -> Any:
        """The entry at a dotted key, which may be a list or a mapping."""
        found = self._entries
        for part in key.split("."):
            found = found[part]
        return found

    def __call__(self, key: str, /, **fields: object) -> str:
        return str(self.entry(key)).format(**fields)
