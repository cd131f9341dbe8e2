"""Each case in every unit of Lin et al.'s Table 1, and as an unaligned keyword graph."""

import pytest

from understanding import Arc, Hypotheses, Hypothesis, InputError, Keyword, Keywords, Lattice, Syllables

# A word, and for each of its syllables: pinyin, initial and final, tonemes, phonemes.
SOUNDS = {
    "明天": [("ming2", "m ing", "mi ing2", "m i ng"), ("tian1", "t ien", "ti ien1", "t i e n")],
    "七點半": [
        ("qi1", "q i", "qi i1", "q i"),
        ("dian3", "d ian", "di ian3", "d i e n"),
        ("ban4", "b an", "ba an4", "b a n"),
    ],
    "從": [("cong2", "c ong", "co ong2", "c o ng")],
    "台北": [("tai2", "t ai", "ta ai2", "t a i"), ("bei3", "b ei", "be ei3", "b e i")],
    "到": [("dao4", "d ao", "da ao4", "d a o")],
    "花蓮": [("hua1", "h ua", "hu ua1", "h u a"), ("lian2", "l ian", "li ian2", "l i e n")],
    "天氣": [("tian1", "t ian", "ti ian1", "t i e n"), ("qi4", "q i", "qi i4", "q i")],
    "三零七": [
        ("san1", "s an", "sa an1", "s a n"),
        ("ling2", "l ing", "li ing2", "l i ng"),
        ("qi1", "q i", "qi i1", "q i"),
    ],
    "公車": [("gong1", "g ong", "go ong1", "g o ng"), ("che1", "ch e", "che e1", "ch e")],
    "公館": [("gong1", "g ong", "go ong1", "g o ng"), ("guan3", "g uan", "gu uan3", "g u a n")],
}
CASES = [
    (
        "明天 七點半 從 台北 到 花蓮",
        "train",
        {"date": "2026-07-10", "time": "07:30", "origin": "臺北", "destination": "花蓮"},
    ),
    ("花蓮 明天 天氣", "weather", {"place": "花蓮縣", "date": "2026-07-10"}),
    ("三零七 公車 到 公館", "bus", {"route": "307", "stop": "公館"}),
]


def chain(labels, unit):
    return Lattice(tuple(Arc(at, at + 1, label) for at, label in enumerate(labels)), unit)


def spelled(words, column):
    return [unit for word in words for syllable in SOUNDS[word] for unit in syllable[column].split()]


def spotted(words):
    """Every other word overlaps the next one, the rest leave a gap, and a false alarm lies across the start."""
    keywords, start = [Keyword(0.1, 0.6, "高雄", -12.0)], 0.0
    for index, word in enumerate(words):
        keywords.append(Keyword(start, start + 0.25 * len(word), word))
        start += 0.25 * len(word) + (0.2 if index % 2 else -0.06)
    return Keywords(tuple(keywords))


UNITS = {
    "text": "".join,
    "hypotheses": lambda words: Hypotheses((Hypothesis("".join(words)),)),
    "word": lambda words: chain(words, "word"),
    "character": lambda words: chain("".join(words), "character"),
    "tonal syllable": lambda words: chain(spelled(words, 0), "syllable"),
    "base syllable": lambda words: Syllables(tuple(((syllable[:-1], 0.0),) for syllable in spelled(words, 0))),
    "initial/final": lambda words: chain(spelled(words, 1), "initial_final"),
    "toneme": lambda words: chain(spelled(words, 2), "toneme"),
    "phoneme": lambda words: chain(spelled(words, 3), "phoneme"),
    "keywords": spotted,
    "typed pinyin": lambda words: " ".join(spelled(words, 0)),
}


@pytest.mark.parametrize("unit", UNITS)
@pytest.mark.parametrize(("words", "domain", "slots"), CASES)
def test_every_unit_gives_the_same_frame(frame_of, unit, words, domain, slots):
    frame = frame_of(UNITS[unit](words.split()))
    assert (frame.domain, {name: slot.value for name, slot in frame.slots.items()}) == (domain, slots)


def test_the_grammar_overrules_a_better_scoring_word_and_silence_is_passed_over(values):
    arcs = [
        (0, 1, "", 0),
        (1, 2, "台北", 0),
        (2, 4, "倒", 0),
        (2, 3, "到", -1),
        (3, 4, "", 0),
        (4, 9, "花蓮", 0),
        (2, 7, "死路", 0),
    ]
    assert values(Lattice(tuple(Arc(*arc) for arc in arcs))) == {"origin": "臺北", "destination": "花蓮"}


@pytest.mark.parametrize(
    "nothing", ["", " ，。", Hypotheses(()), Syllables(()), Lattice(()), Keywords(()), chain([""], "word")]
)
def test_an_empty_input_is_an_empty_frame(frame_of, nothing):
    frame = frame_of(nothing)
    assert (frame.domain, frame.slots, frame.act) == (None, {}, None)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ("到" * 2001, "limit is 2,000"),
        (Syllables(((),)), "column of syllables is empty"),
        (Syllables(((("dao", float("nan")),),)), "finite"),
        (Hypotheses((Hypothesis("到", float("inf")),)), "finite"),
        (Hypotheses((Hypothesis("到" * 401),)), "limit is 400"),
        (Hypotheses((Hypothesis("到"),) * 101), "limit is 100"),
        (Lattice((Arc(1, 1, "到"),)), "Number nodes by time"),
        (Lattice((Arc(0, 1, "到"), Arc(2, 3, "到"))), "No path joins"),
        (Keywords((Keyword(1.0, 0.5, "到"),)), "does not end after it starts"),
    ],
)
def test_bad_input_names_its_cause(frame_of, bad, cause):
    with pytest.raises(InputError, match=cause):
        frame_of(bad)
