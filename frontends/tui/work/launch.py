"""What the UI is started with, and the work that it runs."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from dialogue.agent import Setup
from frontends import speech
from frontends.conversation import Conversation
from frontends.settings import Settings
from frontends.tui.work.events import Post
from frontends.tui.work.listener import Listener
from frontends.tui.work.session import Session
from frontends.tui.work.updater import Updater

Connection = Literal["online", "offline", "unreachable", "remote"]
_PARTING_SECONDS = 1.5


@dataclass(frozen=True)
class Launch:
    conversation: Conversation
    settings: Settings
    setup: Setup
    now: datetime | None = None
    is_remote: bool = False
    """The agents are on other hosts, so this one holds no timetable to update."""


class Work:
    def __init__(self, launch: Launch, post: Post) -> None:
        self._launch = launch
        self.session = Session(launch.conversation, launch.settings, post)
        self.listener = Listener(self.session, launch.setup.offline, post)
        self.updater = Updater(self.session, launch.setup, launch.now.date() if launch.now else None, post)

    @property
    def connection(self) -> Connection:
        if self._launch.is_remote:
            return "remote"
        return "offline" if self._launch.setup.offline else "unreachable" if self.updater.has_failed else "online"

    def update_if_needed(self) -> None:
        if not self._launch.is_remote:
            self.updater.update_if_needed()

    def close(self) -> None:
        """Downloads and the microphone get a moment to tidy up."""
        self.listener.cancel()
        self.updater.cancel()
        for lane in (self.listener.lane, self.updater.lane):
            lane.wait(_PARTING_SECONDS)
        speech.hush()
