"""Where Wenlu keeps the user's files: under WENLU_HOME, or else in the platform's folders. Nothing is created here."""

import os
from pathlib import Path
from typing import Literal


def _folder(kind: Literal["data", "cache", "config"]) -> Path:
    if home := os.environ.get("WENLU_HOME", "").strip():
        return Path(home).expanduser().absolute()
    import platformdirs

    folder: Path = getattr(platformdirs.PlatformDirs("wenlu", appauthor=False), f"user_{kind}_path")
    return folder


def data_dir() -> Path:
    return _folder("data") / "data"


def models_dir() -> Path:
    return _folder("data") / "models"


def missed_log() -> Path:
    """Sentences that were not understood, one a line. Written only when `log_missed` is on."""
    return _folder("data") / "missed.txt"


def cache_dir() -> Path:
    """Everything here can be rebuilt or fetched again."""
    return _folder("cache") / "cache"


def settings_file() -> Path:
    return _folder("config") / "settings.yaml"


def overlays_dir() -> Path:
    """The user's own grammar files, loaded after the domains'."""
    return _folder("config") / "grammar"
