import pytest

from dialogue import frames
from dialogue.agent import Answer, Description, Roles
from tests.dialogue.toy import Talk, frame, names
from understanding import InputError, Problem, Slot

TRIP = {"domain": "ferry", "origin": "Ash", "destination": "Birch"}


def test_slots_come_in_any_order_and_a_bare_name_answers_the_question():
    talk = Talk()
    assert talk("ferry", date="2026-07-10").asking == "destination"
    assert talk(place="Birch").asking == "origin"
    turn = talk(place="Ash")
    assert turn.state == TRIP | {"date": "2026-07-10"}
    assert turn.results and turn.asking is None and "Sample data." in turn.reply


def test_the_intent_outlasts_the_answer_to_a_question():
    talk = Talk()
    talk("ferry", intent="fare", destination="Birch")
    talk("ferry", intent="journey", origin="Ash")
    assert talk.queries[-1].intent == "fare"


@pytest.mark.parametrize(
    ("held", "said", "left"),
    [
        ({"time": "09:00", "time_end": "10:00"}, {"arrive_by": "12:00"}, {}),
        ({"which": "last"}, {"time": "09:00"}, {}),
        ({"time": "09:00"}, {"which": "fastest"}, {"time": "09:00"}),
        ({"time": "09:00", "direct": True}, {"period": "evening"}, {"direct": True}),
        ({"time": "09:00"}, {"date": "2026-07-10"}, {"time": "09:00"}),
    ],
)
def test_a_slot_drops_only_those_that_it_excludes(held, said, left):
    talk = Talk()
    talk.trip(**held)
    assert talk(**said).state == TRIP | left | said


def test_now_clears_the_date_and_time():
    talk = Talk()
    talk.trip(date="2026-07-10", time="09:00")
    assert talk(now=True).state == TRIP


def test_a_new_trip_keeps_only_the_date():
    talk = Talk()
    talk.trip(date="2026-07-10", which="last", direct=True)
    turn = talk("ferry", origin="Cedar", destination="Dell")
    assert turn.state == {"domain": "ferry", "origin": "Cedar", "destination": "Dell", "date": "2026-07-10"}


def test_a_bare_hour_stays_in_the_part_of_the_day():
    talk = Talk()
    talk.trip(time="19:00")
    assert talk(time=Slot("8", "08:00", 1.0, ("20:00",))).state["time"] == "20:00"


@pytest.mark.parametrize(("wrong", "changed"), [("Ash", "origin"), ("Birch", "destination")])
def test_a_correction_replaces_the_slot_that_it_names(wrong, changed):
    talk = Talk()
    talk.trip()
    assert talk(negated=wrong, place="Cedar").state == TRIP | {changed: "Cedar"}


def test_a_correction_is_not_taken_as_the_answer_to_the_open_question():
    talk = Talk()
    talk("ferry", destination="Birch")
    turn = talk(negated="Birch", origin="Cedar")
    assert (turn.state, turn.asking) == ({"domain": "ferry", "destination": "Cedar"}, "origin")


def test_no_with_a_name_corrects_the_place_given_last():
    talk = Talk()
    talk("ferry", destination="Birch")
    talk(place="Ash")
    assert talk(act="no", place="Cedar").state == TRIP | {"origin": "Cedar"}


def test_a_denial_alone_asks_again():
    talk = Talk()
    talk.trip()
    assert talk(negated="Ash").asking == "origin"


def test_an_unknown_place_is_named_until_it_is_replaced():
    talk = Talk()
    talk.trip()
    turn = talk(destination=Slot("Oz", None))
    assert "Oz" in turn.reply and "destination" not in turn.state and not turn.results
    assert [(slot.shown, slot.unknown) for slot in turn.slots] == [("Ash", False), ("Oz", True)]
    assert "Oz" in talk(date="2026-07-10").reply
    assert talk(place="Cedar").state["destination"] == "Cedar"


def test_a_problem_is_explained_and_the_rest_is_kept():
    talk = Talk()
    turn = talk.trip(problems=[Problem("impossible_date", "date", "February 30")])
    assert "February 30" in turn.reply and (turn.state, turn.asking, turn.results) == (TRIP, "date", ())
    assert talk(date="2027-02-28").results


def test_answering_with_the_other_end_asks_again():
    talk = Talk()
    talk("ferry", destination="Birch")
    turn = talk(origin="Birch")
    assert (turn.state, turn.asking) == ({"domain": "ferry", "destination": "Birch"}, "origin")
    assert "start and end at Birch" in turn.reply


@pytest.mark.parametrize("said", [{"act": "return"}, {"destination": "Ash"}, {"origin": "Birch"}])
def test_the_return_trip_keeps_the_date_and_not_the_time(said):
    talk = Talk()
    talk.trip(date="2026-07-10", time="09:00")
    assert talk(**said).state == {"domain": "ferry", "origin": "Birch", "destination": "Ash", "date": "2026-07-10"}


def test_slots_are_set_and_cleared_by_frames():
    talk = Talk()
    talk.trip(date="2026-07-10")
    assert talk.send(frames.clear_slot("date")).state == TRIP
    assert talk.send(frames.set_slot("origin", "Cedar")).state == TRIP | {"origin": "Cedar"}
    assert talk.send(frame(place="Ash"), editing="origin").state == TRIP
    assert talk.send(frames.clear_slot("origin")).asking == "origin"


@pytest.mark.parametrize(("slot", "value"), [("date", "soon"), ("date", 20260710), ("time", "25:00"), ("choice", "x")])
def test_a_frame_with_a_malformed_value_is_refused(slot, value):
    with pytest.raises(InputError, match=slot):
        frames.check_frame(frames.set_slot(slot, value))


def test_slots_without_a_domain_wait_for_one():
    talk = Talk()
    turn = talk(place="Birch", date="2026-07-10")
    assert names(turn.choices) == ["domain:ferry", "domain:tide"]
    turn = talk.send(turn.choices[0].frame)
    assert turn.state == {"domain": "ferry", "destination": "Birch", "date": "2026-07-10"}


def test_a_domain_may_name_its_slots_as_it_likes():
    roles = Roles(places=("pickup", "dropoff"), ends=("pickup", "dropoff"), target=("dropoff",), one_way=("bags",))
    talk = Talk([Description("taxi", (), ("pickup", "dropoff", "bags"), roles=roles)])
    talk.agents["taxi"] = lambda query: Answer("A taxi.")
    talk("taxi", pickup="Ash", place="Birch", bags=2)
    assert talk(act="return").state == {"domain": "taxi", "pickup": "Birch", "dropoff": "Ash"}


def test_a_morning_context_does_not_mean_the_small_hours():
    talk = Talk()
    talk.trip(time="09:00")
    assert talk(time=Slot("5", "17:00", 1.0, ("05:00",))).state["time"] == "17:00"


def test_a_part_of_the_day_settles_the_hour_just_guessed():
    talk = Talk()
    talk.trip(time=Slot("7", "19:00", 1.0, ("07:00",)))
    assert talk(period="morning").state == TRIP | {"time": "07:00"}
    assert talk(period="evening").state == TRIP | {"period": "evening"}


def test_a_day_for_the_return_trip_does_not_turn_it_round_again():
    talk = Talk()
    talk.trip()
    talk(act="return")
    assert talk(act="return", date="2026-07-12").state["origin"] == "Birch"
    assert talk(act="return").state["origin"] == "Ash"


def test_a_bare_no_asks_again_for_the_one_name_just_given():
    talk = Talk()
    talk("ferry", destination="Birch")
    talk(place="Ash")
    assert talk(act="no").asking == "origin"
    assert talk(place="Cedar").state == TRIP | {"origin": "Cedar"}


def test_part_of_a_name_picks_among_places_that_share_one():
    talk = Talk()
    talk("tide", place="Bay")
    assert talk(place="South").state["place"] == "South Bay"


def test_correcting_a_places_role_is_no_return_trip():
    talk = Talk()
    talk.trip()
    turn = talk(act="no", origin="Birch")
    assert (turn.state, turn.asking) == ({"domain": "ferry", "origin": "Birch"}, "destination")


def test_one_place_for_both_ends_is_explained_once():
    turn = Talk()("ferry", origin="Ash", destination="Ash", problems=[Problem("same_value", "destination", "Ash")])
    assert (len(turn.answers), turn.state, turn.asking) == (1, {"domain": "ferry", "origin": "Ash"}, "destination")
