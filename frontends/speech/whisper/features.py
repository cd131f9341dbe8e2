"""The log-mel spectrogram that Whisper was trained on."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from frontends.speech.audio import RATE, Samples

_WINDOW, _HOP = 400, 160


def log_mel(samples: Samples, seconds: float, bands: int) -> NDArray[np.float32]:
    """Features of shape (1, bands, frames), for `samples` cut or padded with silence to `seconds`."""
    frames = 2 * round(seconds * RATE / _HOP / 2)
    padded = np.zeros(frames * _HOP, np.float32)
    padded[: len(samples)] = samples[: len(padded)]
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(padded, _WINDOW // 2, "reflect"), _WINDOW)
    power = np.abs(np.fft.rfft(windows[::_HOP][:frames] * np.hanning(_WINDOW + 1)[:-1])) ** 2
    # Not `@`: BLAS threads would spin against CTranslate2's for the same cores.
    logs = np.log10(np.maximum(np.einsum("bf,tf->bt", _filters(bands), power), 1e-10))
    return np.ascontiguousarray((np.maximum(logs, logs.max() - 8) + 4) / 4, np.float32)[None]


@cache
def _filters(bands: int) -> NDArray[np.float64]:
    """Triangles of equal area on Slaney's mel scale, which is linear up to 1 kHz (15 mels)."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2 / 1000) / step, bands + 2)
    edges = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))[:, None]
    low, middle, high = edges[:-2], edges[1:-1], edges[2:]
    hertz = np.fft.rfftfreq(_WINDOW, 1 / RATE)
    triangles = np.maximum(0, np.minimum((hertz - low) / (middle - low), (high - hertz) / (high - middle)))
    return np.asarray(triangles * 2 / (high - low))
