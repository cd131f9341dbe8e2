"""Replies kept on disk, a file each. A damaged or foreign file counts as absent, and is written afresh."""

import hashlib
import struct
import time
import zlib
from contextlib import suppress
from pathlib import Path

from understanding.files.atomic import write_atomically

_MAGIC = b"wenlu-web-1\n"
_HEADER = struct.Struct(f"<{len(_MAGIC)}sdI")
_KEEP_SECONDS = 30 * 86400


class ReplyCache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def read(self, key: str) -> tuple[bytes, float] | None:
        """The body, and when it was fetched."""
        try:
            data = self._path(key).read_bytes()
            magic, fetched_at, checksum = _HEADER.unpack_from(data)
        except (OSError, struct.error):
            return None
        body = data[_HEADER.size :]
        return (body, fetched_at) if magic == _MAGIC and checksum == zlib.crc32(body) else None

    def write(self, key: str, body: bytes, fetched_at: float) -> None:
        # A full or read-only disk must not cost the user an answer already in hand.
        with suppress(OSError):
            write_atomically(self._path(key), _HEADER.pack(_MAGIC, fetched_at, zlib.crc32(body)) + body)
            self._prune()

    def _path(self, key: str) -> Path:
        return self._folder / f"{hashlib.sha256(key.encode()).hexdigest()[:32]}.reply"

    def _prune(self) -> None:
        oldest = time.time() - _KEEP_SECONDS
        for path in self._folder.glob("*.reply*"):
            with suppress(FileNotFoundError):
                if path.stat().st_mtime < oldest:
                    path.unlink()
