"""The weather agent."""

from collections.abc import Mapping, Sequence

from dialogue.agent import Setup
from domains.weather.areas import gazetteer
from understanding import Name


class WeatherAgent:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup

    def names(self) -> Mapping[str, Sequence[Name]]:
        return {"area": gazetteer().names()}
