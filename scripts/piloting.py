"""Driving the UI without a terminal, for the screenshot and the tests. Nothing here waits for a fixed time."""

import asyncio
from collections.abc import Callable
from typing import cast

from textual import events
from textual.pilot import Pilot

from frontends.tui.app import WenluApp
from scripts.terminal_svg import screen_strips

PATIENCE_SECONDS = 120


def screen_text(pilot: Pilot[None]) -> str:
    return "\n".join(strip.text.rstrip() for strip in screen_strips(pilot.app)) + "\n"


async def until(pilot: Pilot[None], condition: Callable[[], object]) -> None:
    try:
        async with asyncio.timeout(PATIENCE_SECONDS):
            while not condition():
                await asyncio.sleep(0.01)
    except TimeoutError:
        raise TimeoutError(f"Gave up waiting. The screen shows:\n{screen_text(pilot)}") from None


async def settle(pilot: Pilot[None]) -> None:
    """Wait until the conversation's threads are idle and the screen has stopped changing."""
    app = cast(WenluApp, pilot.app)
    shown, steady = "", 0
    while steady < 2:
        was_busy = app.main.session.is_busy
        await until(pilot, lambda: not app.main.session.is_busy)
        await pilot.pause(0)
        await app.screen.wait_for_refresh()
        before, shown = shown, screen_text(pilot)
        steady = steady + 1 if shown == before and not was_busy else 0


async def type_text(pilot: Pilot[None], text: str) -> None:
    """In one burst, as an input method commits it."""
    for character in text:
        pilot.app.post_message(events.Key(character, character))
    await settle(pilot)


async def ask(pilot: Pilot[None], text: str) -> None:
    await type_text(pilot, text)
    pilot.app.post_message(events.Key("enter", "\r"))
    await settle(pilot)
