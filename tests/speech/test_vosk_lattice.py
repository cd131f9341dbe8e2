import json
import math
from datetime import datetime
from itertools import accumulate

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dialogue.turn import Message
from frontends import paths
from frontends.conversation import open_conversation
from frontends.settings import save_settings
from frontends.speech.recogniser import HeardLattice
from frontends.speech.vosk.lattice import Alternative, merge
from frontends.speech.vosk.recogniser import extended
from tests.speech.lattices import paths_through
from understanding import Lattice


def heard(*stretches):
    """A stretch maps each alternative, as "WORD@START …", to its confidence."""
    so_far = HeardLattice(())
    for stretch in stretches:
        found = []
        for text, confidence in stretch.items():
            words = [{"word": word, "start": float(start)} for word, start in (w.split("@") for w in text.split())]
            found.append({"confidence": confidence} | ({"result": words} if words else {}))
        so_far = extended(so_far, json.dumps({"alternatives": found}))
    return so_far


def test_alternatives_meet_where_their_words_start_together():
    lattice = heard({"明天@0.3 到@0.9 花连@1.2": 310, "名天@0.33 到@0.93 花莲@1.17": 309})
    assert [arc.label for arc in lattice.arcs].count("到") == 1
    paths = paths_through(lattice)
    assert paths.keys() == {"明天 到 花连", "明天 到 花莲", "名天 到 花连", "名天 到 花莲"}
    assert max(paths, key=paths.get) == "明天 到 花连"


def test_the_same_word_at_another_time_is_another_arc():
    assert paths_through(heard({"去@0 台北@0.3": 5, "台北@0 去@0.6": 5})).keys() == {"去 台北", "台北 去"}


def test_words_of_different_lengths_and_a_late_start():
    lattice = heard({"花莲@0.5 站@1": 9, "花@0.5 连@0.75 站@1": 8, "啊@0.1 花莲@0.5 站@1": 7})
    assert paths_through(lattice).keys() == {"花莲 站", "花 连 站", "啊 花莲 站", "啊 花 连 站"}


def test_alternatives_that_agree_pool_their_probability():
    paths = paths_through(heard({"刀@0 台北@0.3": 5.0, "到@0 台北@0.3": 4.8, "到@0 台@0.3 北@0.6": 4.8}))
    assert max(paths, key=paths.get) == "到 台北"


def test_stretches_are_joined_without_silent_ones_or_unknown_words():
    lattice = heard(
        {"明天@0 到@0.5": 310, "明天@0 [unk]@0.4 刀@0.5": 308, "": 300}, {"": 50, "啊@2": 40}, {"花莲@3": 90}
    )
    assert paths_through(lattice).keys() == {"明天 到 花莲", "明天 刀 花莲"}
    assert [(each.text, each.score) for each in lattice.hypotheses] == [("明天到花莲", 0), ("明天刀花莲", -2)]
    assert heard({"": 50, "啊@2": 40}, {}) == HeardLattice(())


WORDS = st.lists(st.tuples(st.sampled_from("abc"), st.sampled_from([0, 0.03, 0.06, 0.3])), min_size=1, max_size=4)


@given(st.lists(st.tuples(WORDS, st.floats(-5000, 0)), min_size=1, max_size=5))
def test_every_alternative_is_a_path_and_each_node_shares_out_its_probability(drawn):
    alternatives = [
        Alternative(list(zip((word for word, _ in words), accumulate(gap for _, gap in words), strict=True)), score)
        for words, score in drawn
    ]
    arcs = merge(alternatives)
    assert {" ".join(word for word, _ in words) for words, _ in drawn} <= paths_through(Lattice(tuple(arcs))).keys()
    for node in {arc.start for arc in arcs}:
        assert sum(math.exp(arc.score) for arc in arcs if arc.start == node) == pytest.approx(1, abs=0.01)


def test_it_crosses_the_network_as_a_plain_lattice():
    lattice = heard({"明天@0": 1})
    assert msgspec.json.decode(msgspec.json.encode(Message(lattice)), type=Message).utterance == Lattice(lattice.arcs)


def test_a_question_that_no_one_alternative_holds_is_answered_and_a_miss_is_logged():
    save_settings(log_missed=True)
    conversation = open_conversation(now=datetime(2026, 7, 9, 8), offline=True)
    turn = conversation.say(
        heard({"台北@0 到@0.5 蛋糕@0.7 的@1.2 火车@1.3": 9, "可以@0 到@0.5 花连@0.7 的@1.2 火车@1.3": 9})
    )
    assert (turn.state["origin"], turn.state["destination"]) == ("臺北", "花蓮")
    conversation.restart()
    conversation.say(heard({"给@0 我@0.2 讲@0.4 个@0.6 笑话@0.8": 9}))
    assert paths.missed_log().read_text(encoding="utf-8") == "给我讲个笑话\n"
