"""Running the UI in a test, as a user would."""

import asyncio
from datetime import datetime
from functools import wraps

from rich.cells import cell_len
from textual import events

from frontends.conversation import Conversation
from frontends.settings import load_settings
from frontends.tui.app import WenluApp
from frontends.tui.work.launch import Launch
from frontends.wiring import make_setup
from scripts.piloting import screen_text, settle, until

NOW = datetime(2026, 7, 9, 8)
SMALL, LARGE = (80, 24), (200, 60)


def piloted(test):
    @wraps(test)
    def run(*args, **kwargs):
        asyncio.run(test(*args, **kwargs))

    return run


def make_app(assistant, offline=True, **options):
    settings = load_settings()
    return WenluApp(Launch(Conversation(assistant, settings, NOW), settings, make_setup(offline), NOW, **options))


def running(assistant, size=SMALL, **options):
    return make_app(assistant, **options).run_test(size=size, notifications=True)


async def press(pilot, *keys):
    for key in keys:
        pilot.app.post_message(events.Key(key, None))
        await settle(pilot)


async def see(pilot, text):
    await until(pilot, lambda: text in screen_text(pilot))


async def click(pilot, text, after=0):
    """On the last place where the screen shows `text`, or that many cells to its right."""
    await see(pilot, text)
    await settle(pilot)
    y, line = [(y, line) for y, line in enumerate(screen_text(pilot).splitlines()) if text in line][-1]
    await pilot.click(offset=(cell_len(line[: line.rindex(text)]) + after, y))
    await settle(pilot)


def last_turn(pilot):
    return pilot.app.main.session.log[-1].turn


def notices(pilot):
    return [notice.message for notice in pilot.app._notifications]
