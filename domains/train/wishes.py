"""What the traveller will ride: the railway, the classes, and whether to change."""

from collections.abc import Iterator, Mapping
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from domains.timetable import Line
from domains.timetable.railways import RAILWAYS, facts


class Wishes(Struct, frozen=True):
    operator: str | None = None
    classes: tuple[str, ...] = ()
    excluded: tuple[str, ...] = ()
    direct: bool = False

    @classmethod
    def read(cls, slots: Mapping[str, Any]) -> "Wishes":
        classes, excluded = _listed(slots.get("train_class")), _listed(slots.get("exclude_class"))
        operator = slots.get("operator") if slots.get("operator") not in excluded else None
        others = [railway for railway in RAILWAYS if railway not in excluded]
        return cls(
            operator or (others[0] if len(others) == 1 else None), classes, excluded, slots.get("direct") is True
        )

    def accepts(self, line: Line) -> bool:
        return (
            self.operator in (None, line.operator)
            and (not self.classes or _is_among(line, self.classes))
            and not _is_among(line, self.excluded)
        )

    def relaxed(self) -> Iterator["Wishes"]:
        """Ever fewer wishes, giving up first what matters least."""
        steps = (
            replace(self, direct=False),
            Wishes(self.operator, direct=self.direct),
            Wishes(self.operator),
            Wishes(),
        )
        return iter(dict.fromkeys(step for step in steps if step != self))


def _listed(value: Any) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value or ())


def _is_among(line: Line, words: tuple[str, ...]) -> bool:
    groups = facts("class_groups")
    return any(word == line.operator or line.kind in groups.get(word, (word,)) for word in words)
