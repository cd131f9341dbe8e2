"""What is known of Taiwan's two railways apart from their timetables."""

from typing import Any

from domains.timetable.model import Stop
from understanding.files.assets import load_asset

RAILWAYS = ("tra", "thsr")


def facts(key: str) -> Any:
    return load_asset("rail/operators.yaml")[key]


def railway_walks() -> list[tuple[str, str, int]]:
    return [(f"thsr:{thsr}", f"tra:{tra}", minutes * 60) for thsr, tra, minutes in facts("adjoining")]


def thsr_stop(
    code: str, chinese: str, english: str, latitude: float | None = None, longitude: float | None = None
) -> Stop:
    """Its label names the operator, since Taiwan Railway's station of the same name may be far away."""
    chinese, english = chinese.strip() or code, english.strip()
    labels = {lang: form.format(zh=chinese, en=english or chinese) for lang, form in facts("thsr")["labels"].items()}
    return Stop(code, chinese, english or None, latitude, longitude, labels=labels, zone=code)
