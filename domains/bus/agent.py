"""The bus agent. It loads the code that answers only when it is asked a question."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from msgspec.structs import replace

from dialogue.agent import Answer, Description, Query, Setup
from domains.bus.network import Network, city_files, open_network
from domains.bus.question import read_question
from domains.bus.words import Words
from understanding import GrammarFile, Name, WenluError
from understanding.files.assets import ASSETS

LANGUAGES = ("zh", "en")
SLOTS = ("route", "stop", "origin", "destination", "toward", "date", "time", "arrive_by", "period", "which", "direct")
_NAMING = (ASSETS / "bus/naming.yaml", ASSETS / "sample/bus.yaml")


class BusAgent:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._described: Description | None = None

    def describe(self) -> Description:
        version = self._version()
        if self._described is None or self._described.names_version != version:
            self._described = self._describe(version)
        return self._described

    def names(self) -> Mapping[str, Sequence[Name]]:
        from domains.bus.lexicon import route_names, stop_names

        stops: list[tuple[str, str, int]] = []
        routes: list[tuple[str, str]] = []
        with open_network(self._setup.data_dir) as network, suppress(WenluError):  # answers name the damage
            self._fall_back(network)
            stops += network.stop_names()
            routes += network.route_names()
        return {"bus_stop": stop_names(stops), "bus_route": route_names(routes)}

    def answer(self, query: Query) -> Answer:
        from domains.bus.city_answers import answer_from_cities

        question = read_question(query)
        query = replace(
            query, slots={slot: value for slot, value in query.slots.items() if slot not in question.dropped}
        )
        with open_network(self._setup.data_dir) as network:
            if network.faults and not network.summaries:
                raise WenluError(network.faults[0])
            self._fall_back(network)
            answer = answer_from_cities(query, question, network, self._setup)
        return replace(answer, slots={**dict.fromkeys(question.dropped), **answer.slots})

    def _fall_back(self, network: Network) -> None:
        if not network.summaries:
            network.add_sample()

    def _version(self) -> str:
        stats = (path.stat() for path in (*_NAMING, *city_files(self._setup.data_dir)))
        return " ".join(f"{stat.st_ino}:{stat.st_mtime_ns}:{stat.st_size}" for stat in stats)

    def _describe(self, version: str) -> Description:
        with open_network(self._setup.data_dir) as network:
            wordings = [Words(lang) for lang in LANGUAGES]
            status = {words.lang: _status(words, network) for words in wordings}
            examples = {words.lang: tuple(words.entry("examples")) for words in wordings}
        return Description("bus", (GrammarFile.packaged("bus"),), SLOTS, version, "Asia/Taipei", status, examples)


def _status(words: Words, network: Network) -> str:
    held = [
        words("held.city", city=words(f"held.{summary.city}"), date=summary.issued).strip()
        for summary in network.summaries
    ]
    return words.listed([*held, *([words("held.damaged")] if network.faults else [])]) or words("held.sample")
