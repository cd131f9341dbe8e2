import pytest

from frontends import paths
from frontends.cli.main import main
from frontends.speech import microphone
from frontends.speech.whisper import install


@pytest.fixture(autouse=True)
def no_microphone(monkeypatch):
    monkeypatch.setattr(microphone, "_known_microphones", list)


def test_each_fault_has_its_remedy_and_does_not_hide_the_next(capsys):
    install.folder("tiny").mkdir(parents=True)
    assert main(["doctor"]) == 1
    lines = {line.split()[1]: line for line in capsys.readouterr().out.splitlines()}
    assert lines["data"].startswith("note") and "wenlu data update" in lines["data"]
    assert lines["grammar"].startswith("ok")
    assert lines["models"].startswith("FAIL") and "install whisper --size tiny" in lines["models"]
    assert lines["recogniser"].startswith("note")
    assert lines["microphone"].startswith("FAIL") and "Plug one in" in lines["microphone"]
    assert "voice" in lines


def test_bad_settings_are_reported_once(capsys):
    paths.settings_file().parent.mkdir()
    paths.settings_file().write_text("recogniser: parrot")
    assert main(["doctor"]) == 1
    (line,) = capsys.readouterr().out.splitlines()
    assert line.startswith("FAIL") and "parrot" in line
