from datetime import datetime

import pytest

from dialogue.agent import Query, Setup
from domains.timetable import import_path
from domains.train.agent import TrainAgent
from tests.timetable.feeds import write_thsr, write_tra


class Clerk:
    """Asks an agent, and hands its memo back as the dialogue does."""

    def __init__(self, data_dir, **options):
        self.agent, self._memo = TrainAgent(Setup(data_dir, data_dir / "cache", **options)), {}

    def __call__(self, ends="", now="09 08:00", lang="en", intent=None, act=None, query=None, **slots):
        slots |= {slot: name for slot, name in zip(("origin", "destination"), ends.split(">"), strict=False) if name}
        clock = datetime.fromisoformat(f"2026-07-{now}") if isinstance(now, str) else now
        fields = {"fresh": () if act else tuple(slots), "act": act, "memo": self._memo} | (query or {})
        answer = self.agent.answer(Query(clock, lang, intent, slots, **fields))
        self._memo = answer.memo
        return answer

    def trains(self, *args, **kwargs):
        return ["+".join(leg["service"] for leg in found["legs"]) for found in self(*args, **kwargs).results]


@pytest.fixture(scope="session")
def railways(tmp_path_factory):
    folder = tmp_path_factory.mktemp("railways")
    write_tra(folder / "files/tra")
    write_thsr(folder / "files/thsr")
    import_path(folder / "files", folder / "data")
    return folder / "data"


@pytest.fixture
def clerk_for():
    return Clerk


@pytest.fixture
def ask(railways):
    return Clerk(railways, offline=True)
