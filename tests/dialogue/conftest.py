import pytest

from dialogue.agent import Setup
from dialogue.assistant import LocalAssistant
from frontends.wiring import load_agents, load_engine


@pytest.fixture(scope="session")
def assistant(tmp_path_factory):
    """The real engine and agents, on the sample network."""
    home = tmp_path_factory.mktemp("assistant")
    return LocalAssistant(load_agents(Setup(home / "data", home / "cache", offline=True)), load_engine)
