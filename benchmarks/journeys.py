"""Time journey queries on the real timetables: python -m benchmarks.journeys DATA

DATA holds tra and thsr. The agent is timed from a query to its answer, which lists up to six journeys.
"""

import argparse
import random
import time
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.answer_times import meets_bar
from dialogue.agent import Query, Setup
from domains.timetable import import_path
from domains.train.agent import TrainAgent

DAY = datetime(2026, 7, 9)


def questions(agent: TrainAgent, count: int) -> dict[str, list[Query]]:
    """Stations drawn evenly are mostly small ones, far apart, which is the router's hard case."""
    draw, stations = random.Random(0), agent.names()["station"]

    def query(by_calls: bool = False, deadline: bool = False, **slots: str) -> Query:
        ends = [stations[0]] * 2
        while ends[0] is ends[1]:
            ends = draw.choices(stations, [name.weight if by_calls else 1 for name in stations], k=2)
        now = DAY + timedelta(minutes=draw.randrange(5 * 60, 21 * 60))
        slots |= {"origin": ends[0].value, "destination": ends[1].value}
        slots |= {"date": "2026-07-10", "arrive_by": f"{draw.randrange(14, 24)}:00"} if deadline else {}
        return Query(now, "zh", "journey", slots, fresh=tuple(slots))

    return {
        "Taiwan Railway, any two stations": [query(operator="tra") for _ in range(count)],
        "the same, arriving by a time": [query(deadline=True, operator="tra") for _ in range(count)],
        "both railways, stations by calls": [query(by_calls=True) for _ in range(count)],
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--count", type=int, default=200, help="questions of each kind")
    args = parser.parse_args()
    with TemporaryDirectory() as home:
        setup = Setup(Path(home), Path(home) / "cache", offline=True)
        for railway in ("tra", "thsr"):
            import_path(args.data / railway, setup.data_dir)
        kinds = questions(TrainAgent(setup), args.count)
        agent, started = TrainAgent(setup), time.perf_counter()
        agent.answer(Query(DAY + timedelta(hours=8), "zh", "journey", {"origin": "臺北", "destination": "花蓮"}))
        print(f"first answer, with loading        {(time.perf_counter() - started) * 1000:.0f} ms")
        return 0 if meets_bar(agent, kinds) else 1


if __name__ == "__main__":
    raise SystemExit(main())
