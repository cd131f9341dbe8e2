"""Vosk's streaming decoder. It cuts speech at pauses, and gives alternatives for each piece."""

import json
from pathlib import Path
from typing import Any

import numpy as np

from frontends.speech.audio import RATE, Samples
from frontends.speech.recogniser import MAX_HYPOTHESES, NOTHING, joined, ranked
from frontends.speech.store import ModelError
from understanding import Hypotheses

_STEP = RATE // 4


class VoskRecogniser:
    def __init__(self, folder: Path) -> None:
        self.name = folder.name if "vosk" in folder.name else f"vosk ({folder.name})"
        try:
            import vosk
        except (ImportError, OSError) as error:
            raise ModelError(f"Vosk does not run here ({error}). Set recogniser to whisper.") from None
        vosk.SetLogLevel(-2)
        try:
            self._model = vosk.Model(str(folder))
        except Exception:  # Vosk raises nothing narrower
            raise ModelError(
                f"The Vosk model in {folder} is damaged. Unpack it afresh, or run: wenlu speech install vosk --again"
            ) from None

    def start(self, lang: str | None, usual: str | None = None) -> "_Decoding":
        """A model knows one language, so `lang` has already been used to choose it."""
        import vosk

        decoder = vosk.KaldiRecognizer(self._model, RATE)
        decoder.SetMaxAlternatives(MAX_HYPOTHESES)
        return _Decoding(decoder)


class _Decoding:
    def __init__(self, decoder: Any) -> None:
        self._decoder = decoder
        self._settled = NOTHING

    def feed(self, samples: Samples) -> str:
        pcm = (np.clip(samples, -1, 1) * 32767).astype("<i2")
        for start in range(0, len(pcm), _STEP):
            if self._decoder.AcceptWaveform(pcm[start : start + _STEP].tobytes()):
                self._settled = joined(self._settled, alternatives(self._decoder.Result()))
        partial = json.loads(self._decoder.PartialResult()).get("partial", "")
        so_far = joined(self._settled, ranked([(partial.replace("[unk]", ""), 0.0)])).hypotheses
        return so_far[0].text if so_far else ""

    def finish(self) -> Hypotheses:
        return joined(self._settled, alternatives(self._decoder.FinalResult()))


def alternatives(result: str) -> Hypotheses:
    """Vosk's confidences are raw log likelihoods, so they are shifted to put the best at zero."""
    found = json.loads(result).get("alternatives", [])
    scored = [(each["text"].replace("[unk]", "").strip(), each["confidence"]) for each in found]
    text, best = max(scored, key=lambda pair: pair[1], default=("", 0.0))
    return ranked((each, score - best) for each, score in scored) if text else NOTHING
