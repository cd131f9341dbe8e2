"""From the fields of a request to one field for each slot: repairs, repeats and roles left unsaid."""

from collections.abc import Mapping, Sequence

from understanding.grammar.schema import Move, SlotSpec
from understanding.semantics.fields import Field

REPAIR, REFERENCE = "repair", "ref"


def apply_repairs(fields: Sequence[Field], specs: Mapping[str, SlotSpec]) -> tuple[list[Field], bool]:
    """What follows a repair replaces the last thing of its kind before it. Also tells whether anything was replaced."""
    kept: list[Field] = []
    repaired, repairable = False, 0
    for field in fields:
        if field.name == REPAIR:
            repairable = len(kept)
            continue
        spec = specs.get(field.name)
        if repairable and spec and field.name != "negated":
            same = [at for at in range(repairable) if kept[at].name == field.name]
            if field.name in _bare_fields(specs) and spec.type == "name":
                same = [at for at in range(repairable) if specs.get(kept[at].name, SlotSpec()).type == "name"]
                same = [at for at in same if kept[at].name != "negated"]
            if same:
                kept[same[-1]] = field._replace(name=kept[same[-1]].name)
                repaired = True
                continue
        kept.append(field)
    return kept, repaired


def _bare_fields(specs: Mapping[str, SlotSpec]) -> set[str]:
    return {name for spec in specs.values() for name in spec.answered_by}


def assign_roles(fields: Sequence[Field], moves: Sequence[Move], specs: Mapping[str, SlotSpec]) -> dict[str, Field]:
    """Each move gives a free field of one name to a slot that is still empty."""
    said: dict[str, list[Field]] = {}
    for field in fields:
        said.setdefault(field.name, []).append(field)
    for move in moves:
        if move.source in said and move.source != move.slot:
            _apply(move, said, specs)
    return {name: _pick(some, specs.get(name)) for name, some in said.items()}


def _apply(move: Move, said: dict[str, list[Field]], specs: Mapping[str, SlotSpec]) -> None:
    held = any(field.value != {REFERENCE: move.replaces} for field in said.get(move.slot or "", ()))
    if held or any(name in said for name in move.unless):
        return
    if move.slot is None:
        if all(name in said for name in move.needs):
            del said[move.source]
        return
    free = said[move.source]
    if not _has_role(move.source, specs):
        placed = [one for name, some in said.items() if _has_role(name, specs) for one in some]
        free = [field for field in free if not any(_is_echo(field, other) for other in placed)]
    distinct = len({_identity(field) for field in free})
    if free and all(distinct > 1 if name == move.source else name in said for name in move.needs):
        chosen = free[0] if move.source in move.needs else _pick(free, specs.get(move.source))
        said[move.slot] = [chosen._replace(name=move.slot)]
        said[move.source] = [field for field in said[move.source] if _identity(field) != _identity(chosen)]
        if not said[move.source]:
            del said[move.source]


def _is_echo(bare: Field, placed: Field) -> bool:
    """A name said twice, once with its role, is one place. "Taipei to Taipei" is two."""
    return _identity(bare) == _identity(placed) and not 0 <= placed.parse.cell.start - bare.parse.cell.end <= 1


def _has_role(name: str, specs: Mapping[str, SlotSpec]) -> bool:
    return name in specs and name not in _bare_fields(specs)


def _identity(field: Field) -> str:
    return "".join(word.source.key for word in field.parse.words())


def _pick(repeats: Sequence[Field], spec: SlotSpec | None) -> Field:
    """Of several for one slot: lists are joined, a day beats a week, a known name beats a guess, and else the last."""
    if len(repeats) == 1 or spec is None:
        return repeats[-1]
    if spec.type == "list":
        items = [
            item for field in repeats for item in (field.value if isinstance(field.value, list) else [field.value])
        ]
        return repeats[0]._replace(value=list(dict.fromkeys(items)))
    if spec.type == "date":
        return max(repeats[::-1], key=lambda field: bool({"day", "weekday", "days"} & set(field.value or ())))
    if spec.type == "name":
        return max(repeats[::-1], key=_name_quality)
    return repeats[0] if spec.type == "value" else repeats[-1]


def _name_quality(field: Field) -> tuple[bool, bool, float]:
    return (
        not isinstance(field.value, dict),
        field.value is not None and field.parse.acoustic > -1,
        round(field.parse.acoustic),
    )
