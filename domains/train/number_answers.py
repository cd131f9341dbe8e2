"""A train by its number: where it stops, and when."""

from collections.abc import Sequence
from datetime import date, datetime

from dialogue.agent import Answer
from domains.timetable import Journey, Leg, Presenter, trips_numbered
from domains.train.ends import ENDS, Ends
from domains.train.phrases import Phrases
from domains.train.places import Atlas, Site
from domains.train.when import DAY

DAYS_AHEAD = 7


def find_train(atlases: Sequence[Atlas], number: str, operator: str | None, day: date) -> tuple[Atlas, list[Leg]]:
    """Both railways use some numbers, but only High Speed Rail writes them with a leading zero."""
    for atlas in atlases:
        runs = trips_numbered(atlas.network, number, day)
        runs = [run for run in runs if not atlas.operators or operator in (None, run.line.operator)]
        if runs:
            return atlas, [run for run in runs if run.number == number and number.startswith("0")] or runs
    return atlases[0], []


def running_or_next(
    atlases: Sequence[Atlas], number: str, operator: str | None, day: date, now: datetime
) -> tuple[Atlas, list[Leg], date]:
    """Just after midnight, the train meant is yesterday's if that is still on its way."""
    if day == now.date():
        atlas, runs = find_train(atlases, number, operator, day - DAY)
        if still_out := [run for run in runs if run.arrive >= atlas.network.local(now)]:
            return atlas, still_out, day - DAY
    for ahead in range(DAYS_AHEAD + 1):
        atlas, runs = find_train(atlases, number, operator, day + ahead * DAY)
        if runs:
            return atlas, runs, day + ahead * DAY
    return atlases[0], [], day


def no_such_train(number: str, day: date, say: Phrases) -> Answer:
    text = say.sentences(say("number.unknown", number=number, day=say.day(day)), say("ask.train_number"))
    return Answer(text, asking="train_number", slots={"train_number": None})


def stops_of(
    runs: Sequence[Leg], day: date, ends: Ends, fresh: Sequence[str], show: Presenter, say: Phrases, lead: Sequence[str]
) -> Answer:
    sentences = list(lead)
    for run in runs:
        is_asked = any(slot in fresh for slot in ENDS)
        at_the_ends = _at_the_ends(run, day, ends, fresh, say)
        if is_asked and at_the_ends:
            sentences.append(
                say("number.only", train=show.vehicle(run), day=say.day(day), facts=say.sentences(*at_the_ends))
            )
            continue
        sentences.append(
            say(
                "number.runs",
                train=show.vehicle(run),
                day=say.day(day),
                origin=run.origin.label(say.lang),
                destination=run.destination.label(say.lang),
                depart=say.clock(run.depart, day),
                arrive=say.clock(run.arrive, day),
                count=len(run.calls),
            )
        )
        sentences += at_the_ends
    # A station that the train passes is no end for a later trip.
    passed = [slot for slot, site in ends.sites.items() if slot in fresh and not _calls_at(runs, site, ends.atlas)]
    remarks = [show.remark(run) for run in runs if run.line.remark]
    return Answer(
        say.sentences(*sentences),
        notes=(*remarks, *show.basis_notes(run.basis for run in runs)),
        warnings=show.warnings([Journey((run,), 0) for run in runs]),
        slots=dict.fromkeys(passed),
        kind="calls",
        results=tuple(map(show.calls_result, runs)),
        lines=show.call_lines(runs[0]) if len(runs) == 1 else tuple(_in_one_line(run, show, say) for run in runs),
    )


def _in_one_line(run: Leg, show: Presenter, say: Phrases) -> str:
    return f"{show.vehicle(run)}  {say.listed(show.call_lines(run))}"


def _at_the_ends(run: Leg, day: date, ends: Ends, fresh: Sequence[str], say: Phrases) -> list[str]:
    """A station held from an earlier question is mentioned only if the train stops there."""
    sentences = [say("unknown.station", name=text) for slot, text in ends.lost.items() if slot in fresh]
    for slot, site in ends.sites.items():
        if slot not in fresh and (any(end in fresh for end in ENDS) or _is_terminus(run, site)):
            continue
        stops = [ends.atlas.network.stops[at] for at in ends.atlas.stops_of(site, None)]
        if calls := [call for call in run.calls if call.stop in stops]:
            leaves = calls[0] is run.calls[0] or (slot == "origin" and calls[0] is not run.calls[-1])
            moment, key = (calls[0].depart, "origin") if leaves else (calls[-1].arrive, "destination")
            key = f"calls_{key}" if slot in fresh else key
            sentences.append(say(f"number.{key}", station=calls[0].stop.label(say.lang), time=say.clock(moment, day)))
        elif slot in fresh:
            sentences.append(say("number.passes", station=say.site(site)))
    return sentences


def _calls_at(runs: Sequence[Leg], site: Site, atlas: Atlas) -> bool:
    stops = [atlas.network.stops[at] for at in atlas.stops_of(site, None)]
    return any(call.stop in stops for run in runs for call in run.calls)


def _is_terminus(run: Leg, site: Site) -> bool:
    return site.is_at(run.origin) or site.is_at(run.destination)
