import pytest

from dialogue.agent import Setup
from domains.bus.agent import BusAgent
from domains.data import import_data
from tests.bus.cities import NEW_TAIPEI, write_city


@pytest.fixture(scope="session")
def two_cities(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cities")
    write_city(folder / "files/a")
    write_city(folder / "files/b", NEW_TAIPEI, "04")
    import_data(folder / "files", folder / "data")
    return folder / "data"


@pytest.fixture
def agent(two_cities, tmp_path):
    return BusAgent(Setup(two_cities, tmp_path / "cache", offline=True))
