"""From a frame's slots to a topic's: references resolved, and places with no role given one."""

from msgspec.structs import replace

from dialogue.domain import BARE_PLACE, Domain
from dialogue.exchange import Exchange
from dialogue.frames import CLOCK_SLOTS, is_clearing
from dialogue.state import Held, Topic
from dialogue.topics import REFERENCE
from understanding import Frame, Slot
from understanding.folding import name_key

NEGATED = "negated"
_PERIOD_HOURS = {"dawn": 5, "morning": 9, "noon": 12, "afternoon": 15, "evening": 19, "night": 21}


def read_slots(exchange: Exchange, topic: Topic, frame: Frame) -> dict[str, Held]:
    """What the frame gives, under the topic's slot names. Slots that it clears or denies leave the topic."""
    domain = exchange.domain(topic)
    denied = _denied_slot(domain, topic, frame)
    given: dict[str, Held] = {}
    for name, slot in frame.slots.items():
        if is_clearing(slot):
            topic.slots.pop(name, None)
        elif name.endswith(REFERENCE):
            given.setdefault(name.removesuffix(REFERENCE), Held(_Reference(str(slot.value)), slot.text))
        elif name != NEGATED:
            given[name] = _held(exchange, topic, name, slot)
    _assign_roles(exchange, topic, frame, given, denied)
    if denied and NEGATED in frame.slots:
        _drop_denied(exchange, topic, denied)
    return _resolve_references(exchange, topic, given)


def same_place(one: Held, other: Held) -> bool:
    return one.value is not None and other.value is not None and name_key(str(one.value)) == name_key(str(other.value))


class _Reference(str):
    """`there`, `here` or `home`, until its slot is settled."""


def _held(exchange: Exchange, topic: Topic, name: str, slot: Slot) -> Held:
    rivals = tuple(rival for rival in slot.alternatives if rival not in exchange.rejected and rival != slot.value)
    held = Held(slot.value, slot.text, slot.confidence, rivals)
    return _in_the_same_part_of_day(topic, held) if name in CLOCK_SLOTS and rivals else held


def _in_the_same_part_of_day(topic: Topic, held: Held) -> Held:
    """After "seven in the evening", a bare "eight" is in the evening too."""
    hours = [
        int(topic.slots[name].value[:2]) for name in CLOCK_SLOTS if name in topic.slots and topic.slots[name].value
    ]
    period = topic.slots.get("period")
    near = hours[0] if hours else _PERIOD_HOURS.get(str(period.value)) if period else None
    if near is None:
        return held
    best = min((held.value, *held.rivals), key=lambda clock: abs(int(clock[:2]) - near))
    # Far from the time held, the context tells nothing and the engine's guess stands.
    return Held(best, held.text) if abs(int(best[:2]) - near) <= 4 else held


def _denied_slot(domain: Domain, topic: Topic, frame: Frame) -> str | None:
    """The slot that "not X" names, or the guess that a "no" is about."""
    held = {name: topic.slots[name] for name in domain.names if name in topic.slots}
    if negated := frame.slots.get(NEGATED):
        said = {name_key(str(form)) for form in (negated.value, negated.text) if form} - {""}
        keys = {name: {name_key(str(form)) for form in (one.value, one.text) if form} for name, one in held.items()}
        exact = [name for name in held if said & keys[name]]
        # Each domain has its own form of a name: a county for the weather, a station for the train.
        loose = [name for name in held if any(a in b or b in a for a in said for b in keys[name] if b)]
        return next(iter(exact or loose), None)
    if frame.act != "no":
        return None
    if topic.confirming:
        return topic.asking
    latest = [name for name in topic.latest if name in held]
    return min(reversed(latest), key=lambda name: held[name].confidence, default=None)


def _drop_denied(exchange: Exchange, topic: Topic, denied: str) -> None:
    held = topic.slots.pop(denied)
    if held.confidence < 1:
        exchange.reject(held.value)


def _assign_roles(exchange: Exchange, topic: Topic, frame: Frame, given: dict[str, Held], denied: str | None) -> None:
    domain = exchange.domain(topic)
    any_place = {BARE_PLACE}.union(*(other.places for other in exchange.domains.values()))
    said = [name for name in given if name in any_place]
    # The engine reads a bare name as the slot asked for, but "not X, Y" is about X's slot.
    if NEGATED in frame.slots and denied in domain.places and said in ([BARE_PLACE], [topic.asking]):
        given[str(denied)] = given.pop(said[0])
        return
    # Where a trip is going matters more to another domain than where it starts.
    for name in sorted(said, key=lambda name: name not in domain.roles.target):
        if not domain.holds(name):
            held = given.pop(name)
            if role := _role_for(domain, topic, given, denied):
                given[role] = held


def _role_for(domain: Domain, topic: Topic, given: dict[str, Held], denied: str | None) -> str | None:
    held = topic.slots | given
    unknown = [name for name in domain.places if name in topic.slots and topic.slots[name].value is None]
    paired = [slot for key, slot in domain.roles.target_with.items() if key in held]
    other_end = [end for end in domain.ends if end not in held and any(name in held for name in domain.ends)]
    candidates = (denied, topic.asking, *unknown, *paired, *other_end, domain.target, *domain.ends)
    return next((name for name in candidates if name in domain.places and name not in given), None)


def _resolve_references(exchange: Exchange, topic: Topic, given: dict[str, Held]) -> dict[str, Held]:
    """A reference to nowhere leaves its slot empty, so that it is asked for."""
    resolved = {}
    for name, held in given.items():
        if not isinstance(held.value, _Reference):
            resolved[name] = held
        elif place := _referent(exchange, held.value):
            resolved[name] = replace(place, text="")
        else:
            topic.slots.pop(name, None)
            if held.value == "home":
                exchange.home_for = name
    return resolved


def _referent(exchange: Exchange, reference: str) -> Held | None:
    if reference == "there":
        there = exchange.there()
        return Held(there.name, position=there) if there else None
    if reference == "here":
        for topic in exchange.topics:
            ends = exchange.domain(topic).ends
            if ends and ends[0] in topic.slots:
                return topic.slots[ends[0]]
    return Held(exchange.home) if exchange.home else None
