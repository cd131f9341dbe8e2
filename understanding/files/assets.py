"""Where the packaged assets are."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

ASSETS = Path(__file__).resolve().parents[2] / "assets"
YamlLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def load_asset(relative: str) -> Any:
    """A packaged YAML file, parsed once. Callers must not change the result."""
    return yaml.load((ASSETS / relative).read_bytes(), YamlLoader)
