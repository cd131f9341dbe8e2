"""Picks a recogniser, fetches its model if need be, and keeps it loaded."""

import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from frontends.paths import models_dir
from frontends.settings import Settings
from frontends.speech import store
from frontends.speech.monitor import Monitor
from frontends.speech.recogniser import Recogniser
from frontends.speech.vosk import install as vosk
from frontends.speech.whisper import install as whisper

_lock = threading.Lock()
_loaded: dict[Path, Recogniser] = {}
_vosk_failures: set[object] = set()
"""So that a host that cannot be reached is waited for, and the notice given, only once."""


def load_recogniser(settings: Settings, offline: bool, lang: str | None, monitor: Monitor) -> Recogniser:
    while not _lock.acquire(timeout=0.1):
        monitor.check()
    try:
        return _choose(settings, offline, _vosk_language(lang, settings), monitor)
    finally:
        _lock.release()


def installed_name(settings: Settings, lang: str | None) -> str | None:
    """The model that would be used with no download."""
    if settings.recogniser != "whisper":
        folder = vosk.folder(_vosk_language(lang, settings))
        if settings.vosk_model:
            with suppress(store.ModelError):
                return vosk.named_folder(settings.vosk_model).name
            return None
        if not store.fault(folder):
            return folder.name
    if settings.recogniser == "vosk":
        return None
    folder = whisper.folder(whisper.chosen_size(settings))
    return None if store.fault(folder) else folder.name


def _vosk_language(lang: str | None, settings: Settings) -> str:
    return lang if lang in vosk.RELEASES else settings.language or "zh"


def _choose(settings: Settings, offline: bool, lang: str, monitor: Monitor) -> Recogniser:
    if settings.recogniser == "whisper":
        return _whisper(settings, offline, monitor)
    if settings.recogniser == "vosk" or settings.vosk_model:
        return _vosk(settings, offline, lang, monitor)
    attempt = (models_dir(), lang, offline, settings.services.get("vosk_url"), store.fault(vosk.folder(lang)))
    if attempt in _vosk_failures:
        return _whisper(settings, offline, monitor)
    try:
        return _vosk(settings, offline, lang, monitor)
    except store.ModelError as error:
        cause = str(error).split(". ")[0]
    recogniser = _whisper(settings, offline, monitor)
    _vosk_failures.add(attempt)
    monitor.notice(f"Using {recogniser.name} in place of Vosk. {cause}.")
    return recogniser


def _vosk(settings: Settings, offline: bool, lang: str, monitor: Monitor) -> Recogniser:
    from frontends.speech.vosk.recogniser import VoskRecogniser

    if settings.vosk_model:
        return _load(vosk.named_folder(settings.vosk_model), VoskRecogniser, monitor)
    return _load(vosk.install(lang, settings, offline, monitor), VoskRecogniser, monitor)


def _whisper(settings: Settings, offline: bool, monitor: Monitor) -> Recogniser:
    folder = whisper.install(whisper.chosen_size(settings), offline, monitor)
    from frontends.speech.whisper.recogniser import WhisperRecogniser

    return _load(folder, WhisperRecogniser, monitor)


def _load(folder: Path, kind: Callable[[Path], Recogniser], monitor: Monitor) -> Recogniser:
    """One model is held at a time, to bound memory."""
    if folder not in _loaded:
        monitor.enter("loading")
        _loaded.clear()
        _loaded[folder] = kind(folder)
    return _loaded[folder]
