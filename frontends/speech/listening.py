"""From a stream of sound to one recognised question."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from frontends.speech import Mode, voice
from frontends.speech.audio import RATE, Samples
from frontends.speech.detection import SpeechGate
from frontends.speech.monitor import Monitor
from frontends.speech.recogniser import NOTHING, Decoding, Recognised

WAIT_SECONDS = 8
MAX_QUESTION_SECONDS = 28
_FLOOR_DB = -60


def capture(blocks: Iterable[Samples], start: Callable[[], Decoding], mode: Mode, monitor: Monitor) -> Decoding | None:
    """Feeds the recogniser until the question ends. None means that nobody spoke."""
    gate, decoding, partial = SpeechGate(), None, ""
    total = spoken = 0
    for block in blocks:
        monitor.check()
        if not total:
            monitor.stage("listening")
        total += len(block)
        monitor.level(level(block))
        if voice.is_audible():
            gate.reset()
        elif len(speech := gate.admit(block)):
            if decoding is None:
                monitor.stage("hearing")
                decoding = start()
            spoken += len(speech)
            if (words := decoding.feed(speech)) != partial:
                monitor.partial(partial := words)
        paused = decoding is not None and not gate.is_open and mode != "push"
        gave_up = decoding is None and mode == "once" and total > WAIT_SECONDS * RATE
        if paused or gave_up or monitor.stop.is_set() or spoken > MAX_QUESTION_SECONDS * RATE:
            break
    return decoding


def conclude(decoding: Decoding | None, monitor: Monitor) -> Recognised:
    if decoding is None:
        return NOTHING
    monitor.enter("recognising")
    heard = decoding.finish()
    monitor.check()
    return heard


def level(block: Samples) -> float:
    power = float(np.square(block).sum()) / max(len(block), 1)
    return min(1.0, max(0.0, 1 - 10 * math.log10(power + 1e-12) / _FLOOR_DB))
