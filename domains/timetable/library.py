"""The timetables held in a data folder, kept in step with the disk."""

import zlib
from contextlib import suppress
from pathlib import Path

from domains.timetable import store
from domains.timetable.model import Mode, SourceInfo
from domains.timetable.network import Network
from domains.timetable.railways import RAILWAYS, railway_walks


def list_sources(data_dir: Path) -> list[SourceInfo]:
    """Cheap. A file that cannot be used is listed with its `problem`."""
    return [store.read_info(path) for path in store.files(data_dir)]


class Timetables:
    def __init__(self, data_dir: Path, mode: Mode) -> None:
        self._data_dir, self._mode = data_dir, mode
        self._loaded: tuple[str, list[Network], list[str]] | None = None

    def version(self) -> str:
        """Changes whenever a file does, and opens none."""
        stamps = []
        for path in store.files(self._data_dir):
            with suppress(OSError):
                stat = path.stat()
                stamps.append((path.name, stat.st_ino, stat.st_mtime_ns, stat.st_size))
        return f"{store.FORMAT}-{zlib.crc32(repr(stamps).encode()):08x}"

    def sources(self) -> list[SourceInfo]:
        return [info for info in list_sources(self._data_dir) if self._mode in info.modes]

    def networks(self) -> list[Network]:
        """Taiwan's two railways as one network, first; then each GTFS feed as its own."""
        return self._current()[1]

    def problems(self) -> list[str]:
        """Why files were left out of `networks()`."""
        return self._current()[2]

    def _current(self) -> tuple[str, list[Network], list[str]]:
        version, loaded = self.version(), self._loaded
        if loaded is None or loaded[0] != version:
            loaded = self._loaded = (version, *self._load())
        return loaded

    def _load(self) -> tuple[list[Network], list[str]]:
        sources, problems = {}, []
        for path in store.files(self._data_dir):
            info = store.read_info(path)
            if self._mode in info.modes or (info.problem and (self._mode == "rail" or info.id not in RAILWAYS)):
                try:
                    sources[path.stem] = store.read(path)
                except store.StoreError as error:
                    problems.append(str(error))
        railways = [sources.pop(name) for name in RAILWAYS if name in sources]
        joined = [Network(railways, self._mode, railway_walks())] if railways else []
        return joined + [Network([source], self._mode) for source in sources.values()], problems
