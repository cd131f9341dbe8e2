from types import SimpleNamespace

import pytest

from dialogue.assistant import LocalAssistant
from frontends import speech
from frontends.wiring import load_agents, load_engine, make_setup
from tests.tui.fixed import FixedAssistant


@pytest.fixture(autouse=True)
def plain_terminal(monkeypatch):
    """Nor do the tests see the user's locale, colours or microphones."""
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setattr("textual.constants.TEXTUAL_ANIMATIONS", "none")
    monkeypatch.setattr(speech, "list_microphones", lambda: [speech.Device(0, "USB [mic]", 48000, 1, True)])


@pytest.fixture(scope="session")
def compiled(tmp_path_factory):
    """The sample's grammar, compiled once."""
    home = tmp_path_factory.mktemp("compiled")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WENLU_HOME", str(home))
        return SimpleNamespace(home=home, engine=load_engine(load_agents(make_setup(offline=True))))


@pytest.fixture
def real(compiled):
    return LocalAssistant(load_agents(make_setup(offline=True)), lambda agents: compiled.engine)


@pytest.fixture
def fixed():
    return FixedAssistant()
