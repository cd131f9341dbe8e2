from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from understanding.files.safe_yaml import MAX_DEPTH, YamlError, compose_yaml, load_yaml

LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))


def test_ordinary_nesting_and_aliases_are_read():
    assert load_yaml("a: &both [1, 2]\nb: *both\n", "file") == {"a": [1, 2], "b": [1, 2]}
    assert str(load_yaml("[" * MAX_DEPTH + "]" * MAX_DEPTH, "file")).count("[") == MAX_DEPTH


def test_nodes_keep_their_lines_and_their_scalars_as_written():
    ((_, value),) = compose_yaml("\n\nroute: 007\n", "file").value
    assert (value.value, value.start_mark.line) == ("007", 2)


@pytest.mark.parametrize("read", [load_yaml, compose_yaml])
@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\n\tb: 2\n", "file:2: this is not valid YAML"),
        ("a：1\nb: 2\n", "file:1: a full-width colon"),
        ("a: 1\nb:\xa02\nc: 3\n", "file:2: .*unusual space"),
        ("a: 1\nb: *nowhere\n", "file:2: this is not valid YAML"),
        ("a: 1\nb: 臺北\nc: \x1a\n", "file:3: .*control character"),
        ("[" * 31 + "]" * 31, "deeper than 30"),
        ("[" * 100_000, "nesting"),
        (LAUGHS, "aliases expand"),
        ("a: &a [*a]\n", "aliases expand"),
    ],
    ids=[
        "tab",
        "wide colon",
        "no-break space",
        "no anchor",
        "control",
        "deep",
        "very deep",
        "many aliases",
        "endless alias",
    ],
)
def test_faults_give_the_line_and_the_cause(read, text, message):
    with pytest.raises(YamlError, match=message):
        read(text, "file")


@pytest.mark.parametrize(
    "text", ["!!python/name:os.getcwd", "2026-13-45", "!!bool maybe", "!!timestamp x", "!!int ''", "{[1]: 2}"]
)
def test_values_that_cannot_be_built_are_refused(text):
    with pytest.raises(YamlError):
        load_yaml(text, "file")


@given(st.text("ab1 \n\t:-[]{},&*!<'\"#|>?%", max_size=30))
def test_any_text_gives_a_document_or_a_fault(text):
    with suppress(YamlError):
        assert load_yaml(text, "file") is None or compose_yaml(text, "file") is not None
