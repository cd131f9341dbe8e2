from datetime import datetime

import pytest

from understanding import Context, Engine, GrammarFile, Name

THURSDAY = datetime(2026, 7, 9, 8, 0)
STATIONS = {
    "臺北": "Taipei", "臺中": "Taichung", "臺南": "Tainan", "高雄": "Kaohsiung", "花蓮": "Hualien", "新竹": "Hsinchu",
    "竹南": "Zhunan", "彰化": "Changhua", "礁溪": "Jiaoxi", "板橋": "Banqiao", "宜蘭": "Yilan", "瑞芳": "Ruifang",
    "十分": "Shifen", "八堵": "Badu", "新左營": "Xinzuoying", "左營": "Zuoying", "北新竹": "North Hsinchu",
    "猴硐": "Houtong", "水里": "Shuili", "九曲堂": "Jiuqutang",
}  # fmt: skip
NAMES = {
    "station": [
        *(Name(name, (english,), 10) for name, english in STATIONS.items()),
        Name("中壢", (), 10),
        Name("中里", (), 7),
    ],
    "bus_stop": ["臺北車站", "公館", "士林高商", "國父紀念館"],
    "bus_route": ["307", "299", "紅30", "敦化幹線"],
    "area": [
        Name("臺北市", ("臺北", "Taipei")),
        Name("花蓮縣", ("花蓮", "Hualien")),
        Name("臺中市", ("臺中",)),
        Name("墾丁"),
    ],
}


@pytest.fixture(scope="session")
def grammars():
    return [GrammarFile.packaged(name) for name in ("train", "bus", "weather")]


@pytest.fixture(scope="session")
def engine(grammars):
    return Engine(grammars, NAMES)


@pytest.fixture(scope="session")
def frame_of(engine):
    return lambda said, now=THURSDAY, **context: engine.understand(said, Context(now, **context))


@pytest.fixture(scope="session")
def values(frame_of):
    return lambda said, **context: {name: slot.value for name, slot in frame_of(said, **context).slots.items()}


@pytest.fixture
def toy():
    return lambda text, **options: Engine([GrammarFile("toy.yaml", text)], **options)
