"""Timing an agent from a query to its answer."""

import statistics
import time

from dialogue.agent import Agent, Query

BAR_MS = 30


def meets_bar(agent: Agent, kinds: dict[str, list[Query]]) -> bool:
    """Prints the times of each kind of question. The bar is on the slowest kind's median."""
    width = max(map(len, kinds)) + 2
    met = max(_median_ms(agent, kind.ljust(width), queries) for kind, queries in kinds.items()) <= BAR_MS
    print(f"bar: a median of {BAR_MS} ms, {'met' if met else 'MISSED'}")
    return met


def _median_ms(agent: Agent, label: str, queries: list[Query]) -> float:
    wall, cpu, found = [], [], 0
    for query in queries:
        started, used = time.perf_counter(), time.process_time()
        found += bool(agent.answer(query).results)
        wall.append((time.perf_counter() - started) * 1000)
        cpu.append((time.process_time() - used) * 1000)
    median, slow = statistics.median(wall), statistics.quantiles(wall, n=20)[-1]
    print(
        f"{label}median {median:5.1f} ms (CPU {statistics.median(cpu):.1f}), 95% within {slow:5.1f} ms, "
        f"{found} of {len(queries)} with results"
    )
    return median
