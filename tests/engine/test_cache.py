import pytest

from understanding import Engine, GrammarFile


@pytest.fixture
def load(tmp_path):
    (tmp_path / "verbs.yaml").write_text("tags: {VERB: {words: [visit]}}")
    (tmp_path / "main.yaml").write_text(
        "include: [verbs]\nslots: {town: {type: name}}\n"
        "tags: {TOWN: {names: town}, TRIP: {target: true, rules: [VERB TOWN=town]}}"
    )

    def load(town="Lukang", version="1"):
        def names():
            load.compiled += 1
            return {"town": [town]}

        grammar = GrammarFile.read(tmp_path / "main.yaml")
        return Engine([grammar], names, names_version=version, cache_dir=tmp_path / "cache")

    load.compiled = 0
    return load


def test_a_second_engine_comes_from_the_cache(load):
    load()
    assert load().understand("visit Lukang").slots["town"].value == "Lukang"
    assert load.compiled == 1


def test_new_names_rebuild_it(load):
    load()
    assert load("Puli", version="2").understand("visit Puli").slots["town"].value == "Puli"


def test_a_change_in_an_included_file_rebuilds_it(load, tmp_path):
    load()
    (tmp_path / "verbs.yaml").write_text("tags: {VERB: {words: [explore]}}")
    assert load().understand("explore Lukang").slots["town"].value == "Lukang"


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:99] + b"!!" + data[101:]]
)
def test_a_damaged_cache_rebuilds_itself(load, tmp_path, damage):
    load()
    (file,) = (tmp_path / "cache").iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert load().understand("visit Lukang").slots["town"].value == "Lukang"
    load()
    assert load.compiled == 2


def test_a_cache_that_cannot_be_written_only_costs_time(load, tmp_path):
    (tmp_path / "cache").write_text("a file is in the way")
    assert load().understand("visit Lukang").slots["town"].value == "Lukang"
