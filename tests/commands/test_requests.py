import io
import json
from datetime import datetime

import pytest

from frontends.clock import parse_now
from frontends.lines import MAX_LINE_BYTES, stream_lines
from frontends.requests import answer_lines, read_request
from understanding import Frame, Hypotheses, Hypothesis, InputError, Lattice, Syllables

LINES = ['{"text": "明天台北到花蓮"}', '{"text": "回程呢"}']


class Trickle(io.BytesIO):
    def read1(self, size=-1):
        return super().read1(1)


@pytest.mark.parametrize("source", [io.BytesIO, Trickle])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "big5"])
def test_lines_in_any_encoding_and_any_pieces(encoding, ending, source):
    data = "".join(f"{line} {ending}" for line in LINES).encode(encoding)
    assert list(stream_lines(source(data))) == LINES


@pytest.mark.parametrize(
    ("line", "told"),
    [
        (b"", "blank"),
        (b"hello", "not a request"),
        (b"[1]", "not a request"),
        (b"{}", "this has none"),
        (b'{"reset": false}', "this has none"),
        (b'{"text": "a", "reset": true}', "text and reset"),
        (b'{"text": 5}', "$.text"),
        (b'{"text": "\\ud800"}', "not a request"),
        (b'{"text": "a", "lang": "fr"}', "no replies in 'fr'"),
        (b'{"text": "a", "now": "soon"}', "not a date"),
        (b'{"text": "a", "now": "9999-12-31T23:59"}', "out of range"),
        (b'{"syllables": [["hua1"]]}', "$.syllables"),
        (b'{"audio": "missing.wav"}', "missing.wav"),
        (b'{"lattice": ""}', "names no file"),
        (b'{"text": "\xff\xfe\xfd"}', "not UTF-8"),
        (b'{"text": "\0"}', "NUL"),
        pytest.param(b'{"id": ' + b"[" * 100_000, "not a request", id="deep"),
        pytest.param(b"x" * (3 * MAX_LINE_BYTES), "longer than", id="long"),
    ],
)
def test_a_bad_line_gets_one_error_and_the_run_goes_on(line, told, monkeypatch, capsys):
    data = b'{"text": "a"}\n' + line + b'\n{"text": "b\\u2028"}'
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))
    answer_lines(lambda request: request.said, now=None, offline=True)
    before, bad, after = map(json.loads, capsys.readouterr().out.splitlines())
    assert (before, after) == ("a", "b\u2028") and told in bad["error"]


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"text": "", "id": 7}, ""),
        ({"hypotheses": [{"text": "a", "score": -1}]}, Hypotheses((Hypothesis("a", -1.0),))),
        ({"syllables": [[["hua1", 0]]]}, Syllables(((("hua1", 0.0),),))),
        ({"frame": {"act": "later"}}, Frame(act="later")),
        ({"reset": True}, None),
    ],
)
def test_each_kind_of_request(fields, said):
    assert read_request(json.dumps(fields), now=None, offline=True).said == said


def test_a_lattice_is_read_from_its_file(tmp_path):
    path = tmp_path / "a.slf"
    path.write_text("VERSION=1.0\nN=2 L=1\nI=0 t=0\nI=1 t=1\nJ=0 S=0 E=1 W=train a=-1\n")
    said = read_request(json.dumps({"lattice": str(path)}), now=None, offline=True).said
    assert isinstance(said, Lattice) and [arc.label for arc in said.arcs if arc.label] == ["train"]
    with pytest.raises(InputError):
        read_request(json.dumps({"lattice": str(tmp_path)}), now=None, offline=True)


def test_a_lines_clock_overrides_the_commands():
    pinned = datetime(2026, 1, 1)
    assert read_request('{"text": "a"}', now=pinned, offline=True).now == pinned
    assert read_request('{"text": "a", "now": "2026-07-09T08:00"}', now=pinned, offline=True).now.month == 7


def test_the_clock_may_be_written_with_slashes():
    assert parse_now("2026/07/09 08:00").isoformat() == "2026-07-09T08:00:00"
