"""Time and weigh timetable imports: python -m benchmarks.timetable_import DATA

DATA holds tra and gtfs/hart_tampa_2021.zip. Each import has a process of its own, so the peak memory is its own.
"""

import argparse
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from domains.timetable import import_path

BARS = {"tra": (20, None), "gtfs/hart_tampa_2021.zip": (15, 500)}
"""Seconds, and megabytes of memory."""


def run(path: Path, seconds_bar: int, memory_bar: int | None) -> bool:
    with TemporaryDirectory() as home:
        started, used = time.perf_counter(), time.process_time()
        (info,) = import_path(path, Path(home))
        seconds, cpu = time.perf_counter() - started, time.process_time() - used
        stored = sum(file.stat().st_size for file in Path(home).rglob("*.sqlite")) / 1e6
    # macOS counts in bytes, Linux in kibibytes.
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    met = seconds <= seconds_bar and (memory_bar is None or peak <= memory_bar)
    bar = f"{seconds_bar} s" + (f" and {memory_bar} MB" if memory_bar else "")
    print(
        f"{path.name}: {info.trips:,} trips in {seconds:.1f} s (CPU {cpu:.1f}), peak {peak:.0f} MB, "
        f"stored in {stored:.1f} MB; bar {bar}, {'met' if met else 'MISSED'}",
        flush=True,
    )
    return met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        met = [pool.submit(run, data / name, *bars).result() for name, bars in BARS.items()]
    return not all(met)


if __name__ == "__main__":
    raise SystemExit(main())
