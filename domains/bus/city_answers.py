"""Answers from the cities' network, which has routes and hours but no timetable."""

from msgspec.structs import replace

from dialogue.agent import Answer, Query, Setup
from domains.bus.enquiry import Enquiry
from domains.bus.journey_answers import answer_journey
from domains.bus.network import Network
from domains.bus.question import Question
from domains.bus.route_answers import answer_route
from domains.bus.stop_answers import answer_stop
from domains.bus.words import Unanswerable


def answer_from_cities(query: Query, question: Question, network: Network, setup: Setup) -> Answer:
    enquiry = Enquiry(query, network, setup)
    try:
        answer = _answer(enquiry, question)
    except Unanswerable as stop:
        answer = stop.answer
    words, text = enquiry.words, answer.text
    if answer.results and (when := enquiry.when()):
        text = words("dated", when=when[:1].upper() + when[1:], text=text)
    notes = tuple(dict.fromkeys([*enquiry.notes, *enquiry.source_notes(bool(answer.results or not answer.asking))]))
    warnings = (words("note.sample_aloud"),) if network.is_sample else ()
    slots = {**enquiry.slots, **answer.slots}
    return replace(
        answer, text=text, notes=notes, slots=slots, warnings=warnings, spoken=words.sentences([text, *enquiry.aloud])
    )


def _answer(enquiry: Enquiry, question: Question) -> Answer:
    match question.kind:
        case "journey":
            return answer_journey(enquiry)
        case "route":
            return answer_route(enquiry, question.stop_slot)
        case "stop":
            return answer_stop(enquiry, question.stop_slot or "stop")
        case "open":
            return Answer(enquiry.words("ask.open"))
