"""Many conversations at once over NATS, while replicas are killed and the server is restarted.

    python -m benchmarks.serving DATA [--conversations 200] [--turns 10000]

DATA holds tra/ and bus/taipei/; without it the sample network answers. Each conversation has its own trip and date,
and its own connection. A turn is lost if it fails, and crossed if it differs from the same turn taken in one process.
Memory is flat if no replica grows by more than a tenth after the first 30% of the turns.
"""

import argparse
import os
import random
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, closing
from datetime import datetime
from itertools import permutations
from pathlib import Path

import msgspec

from benchmarks.serving_cluster import WENLU, NatsServer, Replica
from dialogue import frames
from dialogue.assistant import Assistant, LocalAssistant
from dialogue.remote.access import Access
from dialogue.remote.client import RemoteAssistant
from dialogue.state import State
from dialogue.turn import Message, Turn
from frontends.wiring import load_agents, load_engine, make_setup
from understanding import WenluError

NOW = datetime(2026, 7, 9, 8)
STATIONS = ("臺北", "板橋", "桃園", "新竹", "臺中", "彰化", "嘉義", "臺南", "高雄", "宜蘭", "花蓮", "臺東")
AGENTS = ("train", "bus", "weather")
WARM_TENTHS, MAX_GROWTH = 3, 0.1
Script = list[Message]


class Tally:
    def __init__(self) -> None:
        self.seconds: list[float] = []
        self.lost: list[str] = []
        self.crossed: list[str] = []
        self.megabytes: dict[str, list[float]] = {}
        """By replica, at each tenth of the run that it lived to see."""
        self.stop = threading.Event()


def scripts(count: int) -> list[Script]:
    trips = [(*places, day) for places in permutations(STATIONS, 3) for day in range(10, 30)]
    return [_script(*trip) for trip in random.Random(0).sample(trips, count)]


def _script(origin: str, destination: str, other: str, day: int) -> Script:
    said = [f"我想搭火車去{destination}", origin, f"七月{day}號早上九點呢", "晚一點的", "那邊天氣怎麼樣"]
    said += ["回程呢", f"改去{other}", f"{other}會下雨嗎", "307公車多久一班"]
    return [*(Message(text, now=NOW) for text in said), Message(frame=frames.act("reset"), now=NOW)]


def gist(turn: Turn) -> int:
    return hash(msgspec.json.encode([turn.reply, turn.state, turn.asking, turn.results]))


def expected_gists(assistant: Assistant, script: Script) -> list[int]:
    state, gists = State(), []
    for message in script:
        state, turn = assistant.turn(state, message)
        if turn.failed or not turn.understood:
            raise SystemExit(f"{message.utterance} fails even in one process: {turn.reply}")
        gists.append(gist(turn))
    return gists


def converse(url: str, script: Script, expected: list[int], turns: int, tally: Tally) -> None:
    state = State()
    with closing(RemoteAssistant(Access(url))) as assistant:
        for number in range(turns):
            if tally.stop.is_set():
                return
            step, started = number % len(script), time.perf_counter()
            try:
                state, turn = assistant.turn(state, script[step])
                if turn.failed:
                    raise WenluError(turn.reply)
                if gist(turn) != expected[step]:
                    tally.crossed.append(turn.reply)
            except WenluError as error:
                tally.lost.extend([str(error)] * (turns - number))  # the rest of its script cannot follow
                return
            tally.seconds.append(time.perf_counter() - started)


def start_replicas(url: str, folder: Path, running: ExitStack) -> dict[str, Replica]:
    replicas = {}
    for services in (AGENTS, ("dialogue",)):  # agents first, so that each worker starts knowing them all
        for name, service in ((f"{service}-{number}", service) for service in services for number in (1, 2)):
            replicas[name] = Replica(url, [service], folder / f"{name}.log")
            running.callback(replicas[name].kill)
        for replica in replicas.values():
            replica.wait_for()
    return replicas


def disturb(server: NatsServer, replicas: dict[str, Replica], reach: Callable[[float], None], tally: Tally) -> None:
    """Prints each replica's memory at every tenth of the run."""
    print("done " + "".join(f"{name:>11}" for name in replicas) + "  (resident MB)")
    for tenth in range(1, 11):
        reach(tenth / 10)
        sizes = [replica.megabytes() for replica in replicas.values()]
        for name, size in zip(replicas, sizes, strict=True):
            tally.megabytes.setdefault(name, []).extend([size] if size else [])
        print(f"{tenth * 10:>3}% " + "".join(f"{size:>11.0f}" if size else f"{'-':>11}" for size in sizes), flush=True)
        if tenth == 5:
            print("     killing dialogue-2 and train-2")
            replicas["dialogue-2"].kill()
            replicas["train-2"].kill()
        if tenth == 7:
            print("     killing the server, and starting it 1 s later")
            server.kill()
            time.sleep(1)
            server.start()


def measure(folder: Path, conversations: int, turns: int) -> tuple[Tally, float]:
    plays, local = scripts(conversations), LocalAssistant(load_agents(make_setup(True), only=AGENTS), load_engine)
    expected = [expected_gists(local, script) for script in plays]
    tally, each = Tally(), -(-turns // conversations)
    talks: list[Future[None]] = []

    def reach(share: float) -> None:
        while len(tally.seconds) < share * each * conversations and not all(talk.done() for talk in talks):
            time.sleep(0.01)

    with ExitStack() as running:
        server = NatsServer()
        running.callback(server.kill)
        replicas = start_replicas(server.url, folder, running)
        pool = running.enter_context(ThreadPoolExecutor(conversations))
        running.callback(tally.stop.set)
        started = time.perf_counter()
        talks += (pool.submit(converse, server.url, *play, each, tally) for play in zip(plays, expected, strict=True))
        disturb(server, replicas, reach, tally)
        seconds = time.perf_counter() - started
        for talk in talks:
            talk.result()
    return tally, seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("data", type=Path, nargs="?")
    parser.add_argument("--conversations", type=int, default=200)
    parser.add_argument("--turns", type=int, default=10_000)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(WENLU_HOME=folder, WENLU_OFFLINE="1")
        for source in ("tra", "bus/taipei") if args.data else ():
            subprocess.run([*WENLU, "data", "import", str(args.data / source)], check=True, stdout=subprocess.DEVNULL)
        tally, seconds = measure(Path(folder), args.conversations, args.turns)
        for log in sorted(Path(folder).glob("*.log")) if tally.lost or tally.crossed else ():
            print(f"{log.name} ends:", *log.read_text(errors="replace").splitlines()[-4:], sep="\n  ")
    times = sorted(tally.seconds)
    print(f"{len(times)} turns, {args.conversations} at once: {len(tally.lost)} lost, {len(tally.crossed)} crossed")
    median, p99, worst = (times[int(share * (len(times) - 1))] * 1000 for share in (0.5, 0.99, 1))
    print(f"{len(times) / seconds:.0f} turns a second; median {median:.0f} ms, p99 {p99:.0f} ms, worst {worst:.0f} ms")
    for fault in [*tally.lost[:3], *tally.crossed[:3]]:
        print(f"  {fault}")
    if tally.lost or tally.crossed:
        return 1
    warm = (sizes[WARM_TENTHS - 1 :] for sizes in tally.megabytes.values())
    growth = max(max(sizes) / sizes[0] - 1 for sizes in warm if sizes)
    print(f"memory is {'flat' if growth <= MAX_GROWTH else 'NOT FLAT'}: the most that a replica grew is {growth:.1%}")
    return 1 if growth > MAX_GROWTH else 0


if __name__ == "__main__":
    raise SystemExit(main())
