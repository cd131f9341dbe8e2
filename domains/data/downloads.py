"""The folder that one source's files are downloaded into."""

import hashlib
import shutil
import time
from collections.abc import Callable
from pathlib import Path
from threading import Event

from domains.web import Limits, WebClient

LIMITS = Limits(timeout=30.0, deadline=300.0, retries=3, backoff=1.0, max_bytes=64 * 2**20)
REUSE_SECONDS = 6 * 3600
_POLL_SECONDS = 0.1


class Cancellation(Event):
    """A function that says whether to stop, as the event that the HTTP client waits on."""

    def __init__(self, cancelled: Callable[[], bool]) -> None:
        super().__init__()
        self._cancelled = cancelled

    def is_set(self) -> bool:
        return self._cancelled()

    def wait(self, timeout: float | None = None) -> bool:
        ends_at = time.monotonic() + (float("inf") if timeout is None else timeout)
        while not self.is_set() and (left := ends_at - time.monotonic()) > 0:
            time.sleep(min(left, _POLL_SECONDS))
        return self.is_set()


class Downloads:
    """Whole files stay here until they are imported, so that an interrupted update goes on where it stopped."""

    def __init__(self, folder: Path, limits: Limits | None, cancel: Event, progress: Callable[[float], None]) -> None:
        self.folder, self.cancel, self.progress = folder, cancel, progress
        self.web = WebClient(limits=limits or LIMITS)

    @property
    def ready(self) -> Path:
        """The files of this attempt, under their published names."""
        return self.folder / "ready"

    def begin(self) -> None:
        shutil.rmtree(self.ready, ignore_errors=True)
        self.ready.mkdir(parents=True)
        for path in self.folder.iterdir():
            if path.is_file() and (path.suffix == ".part" or time.time() - path.stat().st_mtime > REUSE_SECONDS):
                path.unlink()

    def fetch(self, url: str, name: str, check: Callable[[bytes, str], object], step: int, steps: int) -> None:
        """Get file number `step` of `steps`. `check`, given its body and name, raises if it is something else."""

        def received(size: int, total: int | None) -> None:
            self.progress((step + (min(size / total, 1) if total else 0)) / steps)

        def checked(new: Path) -> None:
            check(new.read_bytes(), name)

        kept = self.folder / hashlib.sha256(url.encode()).hexdigest()[:16]
        if not kept.exists():
            self.web.download(url, kept, progress=received, cancel=self.cancel, check=checked)
        shutil.copyfile(kept, self.ready / name)
        self.progress((step + 1) / steps)

    def clear(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
