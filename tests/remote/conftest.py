from contextlib import ExitStack

import pytest

from benchmarks.serving_cluster import NatsServer
from dialogue.remote import calls, directory
from dialogue.remote.access import Access
from dialogue.remote.link import Link


@pytest.fixture
def running():
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def start_server(running):
    def start(*options):
        server = NatsServer([str(option) for option in options])
        running.callback(server.kill)
        return server

    return start


@pytest.fixture
def server(start_server):
    return start_server()


@pytest.fixture
def connect(server, running):
    def link():
        made = Link(Access(server.url))
        running.callback(made.close)
        return made

    return link


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(calls, "PULSE_SECONDS", 0.05)
    monkeypatch.setattr(calls, "SILENCE_SECONDS", 0.8)
    monkeypatch.setattr(directory, "DISCOVERY_SECONDS", 0.1)
