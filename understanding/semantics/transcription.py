"""Semantic transcription (Lin et al. 2002, section 2.3): the best path that makes sense becomes the frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import islice

from understanding.frame import Context, Frame, Problem, Slot
from understanding.grammar.network import FILLER, Network
from understanding.grammar.schema import DomainSpec, Move
from understanding.graph.graph import Graph
from understanding.parsing.cell import Cell
from understanding.search.problem import Path
from understanding.semantics.domains import OFF_TOPIC, choose_domain
from understanding.semantics.fields import Field, meaning_of
from understanding.semantics.names import Reading, name_slot, ranked, readings_of
from understanding.semantics.requests import Tagged, split_requests
from understanding.semantics.roles import REPAIR, apply_repairs, assign_roles
from understanding.semantics.when import resolve_when

# How far down the list, and how much worse in nats, a path may be and still replace an impossible one.
FALLBACK_PATHS = 30
FALLBACK_MARGIN = 5.0
REFERENCE = "ref"


@dataclass
class Transcript:
    frame: Frame
    path: Path
    spans: dict[str, Cell] = field(default_factory=dict)
    """Where each slot of the first request was said, also those that were impossible."""


class Transcriber:
    def __init__(self, network: Network, graph: Graph, context: Context) -> None:
        self.network, self.graph, self.context = network, graph, context
        self.now = context.now or datetime.now()
        self._readings: dict[Cell, list[Reading]] = {}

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
        spans = ((other.spans.get(p.slot), faulty.spans.get(p.slot)) for p in faulty.frame.problems)
        return all(new and old and new.start <= old.start and new.end >= old.end for new, old in spans)

    def transcribe(self, path: Path) -> Transcript:
        tagged = [(parse, meaning_of(parse).fields) for parse in path.parses]
        transcript = Transcript(Frame(), path)
        parts = split_requests(tagged, self.graph.breaks, self.network)
        first, *others = [self._frame(part, {} if index else transcript.spans) for index, part in enumerate(parts)]
        others = [frame for frame in others if frame.domain]
        if others and first.domain:
            first.more = others
        elif len(parts) > 1:
            first = self._frame(tagged, transcript.spans)
        transcript.frame = first
        return transcript

    def _frame(self, tagged: Sequence[Tagged], spans: dict[str, Cell]) -> Frame:
        network, context = self.network, self.context
        parses = [parse for parse, _ in tagged]
        said = [field for _, fields in tagged for field in fields]
        fields, repaired = apply_repairs(said, network.slots)
        domain = choose_domain(parses, fields, network, lambda name: self._fit(name, fields), context.topic)
        spec = network.domains.get(domain or context.topic or "")
        asked = network.slots.get(context.asking or "") if domain in (None, context.topic) else None
        moves = (
            [Move(source, str(context.asking)) for source in asked.answered_by if source != context.asking]
            if asked
            else []
        )
        filled = assign_roles(fields, [*moves, *(spec.roles if spec and domain else network.roles)], network.slots)
        allowed = spec.slots if spec and domain else network.slots
        filled = {name: field for name, field in filled.items() if name in allowed}
        frame = Frame(domain, lang=context.lang or self.graph.lang, coverage=_coverage(tagged))
        self._fill_slots(frame, filled, spec)
        spans |= {name: field.parse.cell for name, field in filled.items()}
        frame.intent = _intent(fields, frame, spec)
        # A repair that found what to replace was no answer to the dialogue.
        spent = {id(field.parse) for field in said if field.name == REPAIR and repaired}
        acts = [field.value for field in fields if field.name == "act" and id(field.parse) not in spent]
        polite = [field.value for field in fields if field.name == "courtesy" and not (frame.slots or domain)]
        frame.act = acts[-1] if acts else polite[-1] if polite else None
        return frame

    def _fill_slots(self, frame: Frame, filled: dict[str, Field], domain: DomainSpec | None) -> None:
        specs = self.network.slots
        for name, said in filled.items():
            kind = specs[name].type if name in specs else "value"
            text = self._text(said)
            if kind == "name":
                readings = self._ranked(said, domain)
                if isinstance(readings[0].value, dict):
                    frame.slots[f"{name}_{REFERENCE}"] = Slot(text, readings[0].value.get(REFERENCE))
                else:
                    cell = said.parse.cell
                    exact = not self.graph.heard and readings[0].acoustic == 0 and not self.graph.spoken[cell.start]
                    frame.slots[name] = name_slot(text, cell.end - cell.start, readings, exact)
            elif kind == "list":
                frame.slots[name] = Slot(text, list(said.value) if isinstance(said.value, list) else [said.value])
            elif kind in ("value", "text"):
                frame.slots[name] = Slot(text, str(said.value) if kind == "text" else said.value)
        when = resolve_when(filled, specs, self.graph, self.now)
        frame.slots |= when.slots
        frame.problems = [Problem(kind, said.name, self._text(said)) for kind, said in when.impossible]
        for name, slot in frame.slots.items():
            other = frame.slots.get(specs[name].differs_from or "") if name in specs else None
            if other and slot.value is not None and slot.value == other.value:
                frame.problems.append(Problem("same_value", name, slot.text))

    def _text(self, said: Field) -> str:
        return self.graph.text(said.parse.cell.start, said.parse.cell.end)

    def _ranked(self, said: Field, domain: DomainSpec | None) -> list[Reading]:
        cell = said.parse.cell
        if cell not in self._readings:
            self._readings[cell] = readings_of(cell, self.network.lexicon.name_lexicons)
        readings = self._readings[cell]
        if said.parse is not cell.ranking.found[0] if cell.ranking else False:
            # The path chose a lesser parse of these words, so the better ones were refused.
            readings = [reading for reading in readings if reading.score <= said.parse.score] or readings
        return ranked(readings, domain.names if domain else (), self.graph.heard)

    def _fit(self, domain: str, fields: Sequence[Field]) -> int:
        spec, specs = self.network.domains[domain], self.network.slots
        named = (said for said in fields if said.name in specs and specs[said.name].type == "name")
        return sum(self._ranked(said, spec)[0].lexicon in spec.names for said in named)


def _acoustic(path: Path) -> float:
    return sum(parse.acoustic for parse in path.parses)


def _coverage(tagged: Sequence[Tagged]) -> float:
    if any(field.name == OFF_TOPIC for _, fields in tagged for field in fields):
        return 0.0
    lengths = [(parse.cell.end - parse.cell.start, parse.cell.tag != FILLER) for parse, _ in tagged]
    return round(sum(length for length, read in lengths if read) / (sum(length for length, _ in lengths) or 1), 2)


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
    return next((r.intent for r in spec.default_intent if held >= set(r.needs) and held.isdisjoint(r.unless)), None)
