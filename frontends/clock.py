"""The pinned clock of `--now` and of a request's `now`."""

import re
from datetime import datetime

from understanding.errors import InputError

# Wide of any timetable, and far enough from the calendar's ends for date arithmetic.
YEARS = range(1970, 2200)


def parse_now(text: str) -> datetime:
    """Without a zone, it is the local time of the network."""
    try:
        moment = datetime.fromisoformat(re.sub(r"^(\d{4})/(\d\d)/", r"\1-\2-", text.strip()))
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a date and time. Write it as 2026-07-09T08:00.") from None
    if moment.year not in YEARS:
        raise InputError(f"The year {moment.year} is out of range. Use one from {YEARS[0]} to {YEARS[-1]}.")
    return moment
