"""Whether a frame is meant for us, or is a date or a "no" inside a sentence about something else."""

from dialogue.acts import ACTS
from dialogue.clocks import DAY_SHIFT, PERIOD
from dialogue.domain import undecided
from dialogue.exchange import Exchange
from dialogue.frames import CLOCK_SLOTS, DATE_SLOTS
from understanding import Frame

# The least coverage for a frame with no domain. An act or an exact name is telling, and so is a date or a question
# while there is a topic for it. The answer to our own question is better still. Almost any words can pass for an
# unknown name, so that is the weakest.
FOLLOW_UP_COVERAGE = 0.75
TELLING_COVERAGE = 0.5
ANSWER_COVERAGE = 0.3
UNKNOWN_NAME_COVERAGE = 0.9
# Below the telling coverage, a date is too often part of something else to act on, but is still worth a question.
OFFER_COVERAGE = 0.2
_WHEN = (*DATE_SLOTS, DAY_SHIFT, PERIOD, *CLOCK_SLOTS)


def is_relevant(exchange: Exchange, frame: Frame, asked: str | None) -> bool:
    if frame.domain is not None:
        return frame.domain in exchange.domains
    if not (frame.slots or frame.intent or frame.problems or frame.act in ACTS or frame.act == "set_home"):
        return False
    exact = {name for name, slot in frame.slots.items() if slot.value is not None and slot.confidence >= 1}
    if asked in exact:
        return frame.coverage >= ANSWER_COVERAGE
    names = [name for name in undecided(exchange.domains.values()).names if name in frame.slots]
    if names and asked not in names and all(frame.slots[name].value is None for name in names):
        return frame.coverage >= UNKNOWN_NAME_COVERAGE
    is_move = frame.act not in (None, "yes", "no") and not frame.slots
    is_follow_up = _has_topic(exchange) and bool(frame.intent or frame.slots.keys() & {*_WHEN, "choice"})
    is_telling = is_move or is_follow_up or not exact.isdisjoint(names)
    return frame.coverage >= (TELLING_COVERAGE if is_telling else FOLLOW_UP_COVERAGE)


def offer_follow_up(exchange: Exchange, frame: Frame) -> bool:
    """Ask whether a date or time among unread words is meant for the topic, if there is one to ask about."""
    when = {name: frame.slots[name] for name in _WHEN if name in frame.slots}
    topic = exchange.topic
    if not (when and topic and topic.answered and frame.domain is None and frame.coverage >= OFFER_COVERAGE):
        return False
    exchange.offered = Frame(slots=when)
    heard = exchange.labels.listed(dict.fromkeys(slot.text for slot in when.values() if slot.text))
    exchange.say("offer", heard=heard, domain=exchange.labels(str(topic.domain)))
    return True


def _has_topic(exchange: Exchange) -> bool:
    return exchange.topic is not None and exchange.topic.domain is not None
