"""The bus agent's wording, and the questions that it asks whatever the data's source."""

from collections.abc import Iterable, Sequence
from datetime import date

from dialogue.agent import Answer, Choice
from dialogue.days import day_name
from dialogue.wording import Wording, without_gaps


class Words(Wording):
    def __init__(self, lang: str) -> None:
        super().__init__("bus", lang)

    def __call__(self, key: str, /, **fields: object) -> str:
        text = super().__call__(key, **fields)
        for doubled, single in self.entry("tidy").items():
            text = text.replace(doubled, single)
        return without_gaps(text)

    def day(self, day: date, today: date) -> str:
        return day_name(day, today, self.lang)

    def label(self, name: str, english: str | None) -> str:
        return english if english and self.lang == "en" else name

    def listed(self, items: Iterable[str], most: int | None = None) -> str:
        distinct = list(dict.fromkeys(items))
        text = self("join.list").join(distinct[:most])
        return self("join.more", items=text, count=len(distinct)) if most and len(distinct) > most else text

    def clauses(self, items: Iterable[str | None]) -> str:
        return self("join.clauses").join(filter(None, items))

    def parts(self, items: Iterable[str | None]) -> str:
        return self("join.parts").join(filter(None, items))

    def sentences(self, items: Iterable[str | None]) -> str:
        return self("join.sentences").join(filter(None, items))

    def counted(self, key: str, count: int, /, **fields: object) -> str:
        """The entry `key`, or `key_one` for a count of one where the language has it."""
        section, _, name = key.rpartition(".")
        singular = count == 1 and f"{name}_one" in self.entry(section)
        return self(f"{key}_one" if singular else key, count=count, **fields)

    def offering(self, text: str, slot: str, choices: Sequence[Choice]) -> Answer:
        """`text`, and then the choices for `slot`, which is emptied until one is given."""
        offer = (
            self.counted("ask.choose", len(choices), names=self.listed(c.label for c in choices)) if choices else None
        )
        text = self.sentences([text, offer or self(f"ask.{slot}")])
        return Answer(text, asking=slot, choices=tuple(choices), slots={slot: None})


class Unanswerable(Exception):
    """Ends the work on a question early, with the reply that says why."""

    def __init__(self, answer: Answer) -> None:
        super().__init__(answer.text)
        self.answer = answer
