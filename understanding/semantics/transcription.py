"""Semantic transcription (Lin et al. 2002, section 2.3): the best path that makes sense becomes the frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import islice

from understanding.frame import Context, Frame
from understanding.grammar.network import FILLER, Network
from understanding.grammar.schema import DomainSpec, Move
from understanding.graph.graph import Graph
from understanding.parsing.cell import Cell
from understanding.search.problem import Path
from understanding.semantics.domains import OFF_TOPIC, candidate_domains, is_clear
from understanding.semantics.fields import Field, meaning_of
from understanding.semantics.requests import Tagged, split_requests
from understanding.semantics.roles import REFERENCE, REPAIR, apply_repairs, assign_roles
from understanding.semantics.slots import SlotFiller

# How far down the list, and how much worse in nats, a path may be and still replace an impossible one.
FALLBACK_PATHS = 30
FALLBACK_MARGIN = 5.0
# Words that fit their sound worse than this, for each node, do not count as understood.
COVERED_FIT = -2.0
# A recogniser adds words of its own, so a heard name stands alone when it is this share of the sentence.
LONE_HEARD_SHARE = 0.5


@dataclass
class Transcript:
    frame: Frame
    path: Path
    spans: dict[str, Cell] = field(default_factory=dict)
    """Where each slot of the first request was said, also those that were impossible."""


class Transcriber:
    def __init__(self, network: Network, graph: Graph, context: Context) -> None:
        self.network, self.graph, self.context = network, graph, context
        self.slots = SlotFiller(network, graph, context.now or datetime.now())

    def first_sensible(self, paths: Iterator[Path]) -> Transcript:
        """With none, the best path's frame says what was wrong. A path that only ignores the words is no remedy."""
        best = self.transcribe(next(paths))
        for path in islice(paths, FALLBACK_PATHS if best.frame.problems else 0):
            if path.score < best.path.score - FALLBACK_MARGIN:
                break
            other = self.transcribe(path)
            if not other.frame.problems and self._mends(other, best):
                return other
        return best

    def _mends(self, other: Transcript, faulty: Transcript) -> bool:
        if not other.spans.keys() >= faulty.spans.keys():
            return False
        if not self.graph.heard and _acoustic(other.path) < _acoustic(faulty.path):
            return False  # what was typed is not changed to make it possible
        for problem in faulty.frame.problems:
            new, old = other.spans[problem.slot], faulty.spans[problem.slot]
            if new.start > old.start or new.end < old.end:
                return False
        # Nor is a known name swapped for an unknown one.
        known = (name for name, slot in faulty.frame.slots.items() if slot.value is not None)
        return all(other.frame.slots[name].value is not None for name in known if name in other.frame.slots)

    def transcribe(self, path: Path) -> Transcript:
        tagged = [(parse, meaning_of(parse).fields) for parse in path.parses]
        # What only sounds a little like another subject is left out, so that it cannot overrule the request.
        tagged = [one for one in tagged if all(f.name != OFF_TOPIC or is_clear(f.parse) for f in one[1])]
        parts = split_requests(tagged, self.graph.breaks, self.network)
        (first, spans), *others = map(self._frame, parts)
        first.more = [frame for frame, _ in others if frame.domain]
        if others and not (first.more and first.domain):
            first, spans = self._frame(tagged)
        return Transcript(first, path, spans)

    def _frame(self, tagged: Sequence[Tagged]) -> tuple[Frame, dict[str, Cell]]:
        network = self.network
        said = [field for _, fields in tagged for field in fields]
        fields, repaired = apply_repairs(said, network.slots)
        frame = Frame(lang=self.context.lang or self.graph.lang, coverage=_coverage(tagged))
        frame.domain = self._domain(tagged, fields)
        spec = network.domains.get(frame.domain or self.context.topic or "")
        allowed = spec.slots if spec and frame.domain else network.slots
        roles = assign_roles(fields, self._moves(frame.domain, spec), network.slots)
        filled = {name: field for name, field in roles.items() if name in allowed}
        frame.slots, frame.problems = self.slots.fill(filled, spec)
        frame.intent = _intent(fields, frame, spec)
        # A repair that found what to replace was no answer to the dialogue.
        spent = {id(field.parse) for field in said if field.name == REPAIR and repaired}
        acts = [field.value for field in fields if field.name == "act" and id(field.parse) not in spent]
        polite = [field.value for field in fields if field.name == "courtesy" and not (frame.slots or frame.domain)]
        frame.act = acts[-1] if acts else polite[-1] if polite else None
        return frame, {name: field.parse.cell for name, field in filled.items()}

    def _domain(self, tagged: Sequence[Tagged], fields: Sequence[Field]) -> str | None:
        """Between domains with equal cues, the names decide. A topic that has just asked is hard to displace."""
        domains, topic = self.network.domains, self.context.topic
        candidates = candidate_domains([parse for parse, _ in tagged], fields, self.network, in_topic=bool(topic))
        if len(candidates) > 1:
            lead = 1.5 if self.context.asking else 0.5
            return max(
                candidates, key=lambda name: self.slots.names_held(fields, domains[name]) + lead * (name == topic)
            )
        if candidates or topic or self.context.asking or any(field.name == OFF_TOPIC for field in fields):
            return candidates[0] if candidates else None
        return self._domain_of_lone_name(fields)

    def _domain_of_lone_name(self, fields: Sequence[Field]) -> str | None:
        """A name with no request goes to the domain that takes such names, unless it is another domain's own."""
        domains = self.network.domains
        for name, spec in domains.items():
            said = [f for f in fields if f.name == spec.takes_lone and not isinstance(f.value, dict)]
            length = sum(f.parse.cell.end - f.parse.cell.start for f in said)
            if said and length >= (LONE_HEARD_SHARE if self.graph.heard else 1) * self.graph.size:
                elsewhere = {lexicon for other in domains.values() for lexicon in other.names} - set(spec.names)
                return None if any(self.slots.held_by(field, elsewhere) for field in said) else name
        return None

    def _moves(self, domain: str | None, spec: DomainSpec | None) -> list[Move]:
        """A bare answer goes to the slot that was asked for, before any other role is given."""
        asking = self.context.asking if domain in (None, self.context.topic) else None
        asked = self.network.slots.get(asking or "")
        answers = [Move(source, str(asking)) for source in asked.answered_by] if asked else []
        return answers + (spec.roles if spec and domain else (spec and spec.follow_up_roles) or self.network.roles)


def _acoustic(path: Path) -> float:
    return sum(parse.acoustic for parse in path.parses)


def _coverage(tagged: Sequence[Tagged]) -> float:
    if not tagged or any(field.name == OFF_TOPIC for _, fields in tagged for field in fields):
        return 0.0
    total = read = 0
    for parse, _ in tagged:
        length = parse.cell.end - parse.cell.start
        total += length
        read += length if parse.cell.tag != FILLER and parse.acoustic >= COVERED_FIT * length else 0
    return round(read / total, 2)


def _intent(fields: Sequence[Field], frame: Frame, spec: DomainSpec | None) -> str | None:
    """A domain's list of intents is in order of precedence."""
    said = [field.value for field in fields if field.name == "intent"]
    if spec is None:
        return said[0] if said else None
    stated = next((intent for intent in spec.intents if intent in said), None)
    if stated or not frame.domain:
        return stated
    if isinstance(spec.default_intent, str):
        return spec.default_intent
    held = {name.removesuffix(f"_{REFERENCE}") for name in frame.slots}
    held |= {f"{name}={slot.value}" for name, slot in frame.slots.items()}
    return next((r.intent for r in spec.default_intent if held >= set(r.needs) and held.isdisjoint(r.unless)), None)
