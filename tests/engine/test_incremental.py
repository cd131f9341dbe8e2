from datetime import datetime

from hypothesis import given, settings
from hypothesis import strategies as st

from understanding import Context, Hypotheses, Hypothesis

CONTEXT = Context(datetime(2026, 7, 9, 8))
PIECES = [
    "明天",
    "早上",
    "七點",
    "半",
    "從",
    "台北",
    "到",
    "花連",
    "，",
    "不對",
    "我家在",
    "的火車",
    "天氣",
    "東京",
    "to ",
    "3",
    "嗯",
]
edits = st.lists(
    st.tuples(st.sampled_from(["append", "append", "back", "insert"]), st.sampled_from(PIECES)), max_size=8
)


def versions(steps):
    text = ""
    for kind, piece in steps:
        middle = len(text) // 2
        text = {"append": text + piece, "back": text[:-2], "insert": text[:middle] + piece + text[middle:]}[kind]
        yield text


def arcs(draft):
    cells = (cell for row in draft._analysis.chart.rows for by_end in row.values() for cell in by_end.values())
    return sorted((cell.start, cell.end, cell.tag, round(cell.score, 6), len(cell.derivations)) for cell in cells)


@settings(max_examples=60)
@given(edits, st.booleans())
def test_an_update_gives_what_a_fresh_parse_gives(engine, steps, heard):
    draft = engine.draft()
    for text in versions(steps):
        said = Hypotheses((Hypothesis(text),)) if heard else text
        fresh = engine.draft()
        updated, wanted = draft.update(said, CONTEXT), fresh.update(said, CONTEXT)
        assert arcs(draft) == arcs(fresh)
        assert (updated.domain, updated.slots, updated.act) == (wanted.domain, wanted.slots, wanted.act)


def test_a_keystroke_matches_only_near_the_end(engine):
    text = "請問下禮拜三早上九點十五分有沒有從礁溪去新竹的自強"
    draft, fresh = engine.draft(), engine.draft()
    draft.update(text, CONTEXT)
    before = draft._analysis.chart.matched
    assert draft.update(text + "號", CONTEXT).slots == fresh.update(text + "號", CONTEXT).slots
    assert draft._analysis.chart.matched - before < fresh._analysis.chart.matched / 3
