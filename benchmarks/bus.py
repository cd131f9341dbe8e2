"""Time bus questions over both cities: python -m benchmarks.bus DATA

DATA holds bus/taipei and bus/newtaipei. The agent is timed from a query to its answer, offline.
"""

import argparse
import random
import time
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.answer_times import meets_bar
from dialogue.agent import Query, Setup
from domains.bus.agent import BusAgent
from domains.bus.network import open_network
from domains.data import import_data

NOW = datetime(2026, 7, 9, 8, 0)


def questions(agent: BusAgent, data_dir: Path, count: int) -> dict[str, list[Query]]:
    """Stops are drawn by how busy they are, which is both likelier and slower than drawing them evenly."""
    draw, stops = random.Random(0), agent.names()["bus_stop"]

    def stop() -> str:
        return draw.choices(stops, [name.weight for name in stops])[0].value

    def query(intent: str, **slots: str) -> Query:
        return Query(NOW, "zh", intent, slots, fresh=tuple(slots))

    with open_network(data_dir) as network:
        routes = sorted(route for route, _ in network.route_names())
        lines = [network.lines_of(route)[0] for route in draw.choices(routes, k=count)]
    return {
        "journey": [query("journey", origin=stop(), destination=stop()) for _ in range(count)],
        "arrival": [query("arrival", route=line.route, stop=draw.choice(line.stops).name) for line in lines],
        "routes at a stop": [query("routes", stop=stop()) for _ in range(count)],
        "a route's stops": [query("stops", route=line.route) for line in lines],
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--count", type=int, default=200, help="questions of each kind")
    args = parser.parse_args()
    with TemporaryDirectory() as scratch:
        home, started = Path(scratch), time.perf_counter()
        for city in ("taipei", "newtaipei"):
            import_data(args.data / "bus" / city, home)
        print(f"import of both cities: {time.perf_counter() - started:.1f} s")
        agent = BusAgent(Setup(home, home, offline=True))
        return 0 if meets_bar(agent, questions(agent, home, args.count)) else 1


if __name__ == "__main__":
    raise SystemExit(main())
