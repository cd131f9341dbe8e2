import json
import os
import subprocess
import sys

import pytest

from frontends.cli.main import COMMANDS, main

WENLU = [sys.executable, "-m", "frontends.cli.main"]


@pytest.mark.parametrize("command", [None, *COMMANDS])
def test_every_command_has_help(command, capsys):
    with pytest.raises(SystemExit) as caught:
        main([command, "--help"] if command else ["--help"])
    assert caught.value.code == 0 and "--offline" in capsys.readouterr().out


@pytest.mark.parametrize(
    "argv",
    [
        ["weather"],
        ["ask"],
        ["ask", "hello", "--mic"],
        ["ask", "hello", "--now", "soon"],
        ["serve"],
        ["serve", "--nats", "nats://127.0.0.1:1", "ferry"],
    ],
)
def test_wrong_usage_is_status_2(argv, capsys):
    with pytest.raises(SystemExit) as caught:
        main(argv)
    assert caught.value.code == 2 and capsys.readouterr().out == ""


def test_a_fault_is_one_line_and_status_1(capsys, tmp_path):
    assert main(["--offline", "ask", "--audio", str(tmp_path / "missing.wav")]) == 1
    printed = capsys.readouterr()
    assert printed.out == "" and "missing.wav" in printed.err and printed.err.count("\n") == 1


def test_ctrl_c_is_quiet(monkeypatch, capsys):
    def interrupted(args):
        raise KeyboardInterrupt

    monkeypatch.setattr("frontends.cli.config.run", interrupted)
    assert main(["config"]) == 130 and capsys.readouterr().err == ""


def test_each_turn_is_flushed_in_utf8_and_a_closed_pipe_is_quiet():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*WENLU, "chat", "--json"], env=os.environ | {"PYTHONIOENCODING": "ascii"}, **pipes) as chat:
        chat.stdin.write(b'{"reset": true}\n')
        chat.stdin.flush()
        assert "重新開始" in json.loads(chat.stdout.readline())["reply"]
        chat.stdout.close()
        chat.stdin.write(b'{"reset": true}\n')
        chat.stdin.close()
        assert (chat.stderr.read(), chat.wait()) == (b"", 141)
