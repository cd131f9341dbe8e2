"""A NATS server and Wenlu's workers, as processes on loopback."""

import shutil
import socket
import subprocess
import sys
import sysconfig
import time
from collections.abc import Sequence
from pathlib import Path

WENLU = [sys.executable, "-m", "frontends.cli.main"]


class NatsServer:
    def __init__(self, options: Sequence[str] = ()) -> None:
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port: int = free.getsockname()[1]
        self.url = f"nats://127.0.0.1:{self.port}"
        program = shutil.which("nats-server", path=sysconfig.get_path("scripts")) or "nats-server"
        self._command = [program, "--addr", "127.0.0.1", "--port", str(self.port), *options]
        self.start()

    def start(self) -> None:
        self._process = subprocess.Popen(self._command, stderr=subprocess.DEVNULL)
        while self._process.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", self.port)) == 0:
                    return
            time.sleep(0.02)
        raise RuntimeError(f"nats-server ended with status {self._process.returncode}")

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()


class Replica:
    """`wenlu serve` for some services, in the home that WENLU_HOME names."""

    def __init__(self, url: str, services: Sequence[str], log: Path) -> None:
        self.log = log
        with log.open("wb") as stderr:
            self.process = subprocess.Popen([*WENLU, "serve", "--offline", "--nats", url, *services], stderr=stderr)

    def wait_for(self, words: str = "Serving", seconds: float = 300) -> None:
        deadline = time.monotonic() + seconds
        while words not in (said := self.log.read_text(encoding="utf-8", errors="replace")):
            if self.process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The replica never said {words!r}:\n{said}")
            time.sleep(0.05)

    def megabytes(self) -> float | None:
        """Resident memory; None once it has ended."""
        if self.process.poll() is not None:
            return None
        status = Path(f"/proc/{self.process.pid}/status")
        if status.exists():
            return int(status.read_text().partition("VmRSS:")[2].split()[0]) / 1024
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.process.pid)])) / 1024

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()
