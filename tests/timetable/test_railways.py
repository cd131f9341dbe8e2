import gzip
from datetime import date, datetime

import pytest

from domains.timetable import NotATimetableError, Timetables, import_path, list_sources, tickets, trips_numbered
from tests.timetable.feeds import (
    TRAINS,
    WEEKLY,
    gist,
    imported,
    journeys,
    thsr_calls,
    train,
    write_json,
    write_thsr,
    write_tra,
    zipped,
)
from understanding import InputError

MORNING = datetime(2026, 7, 9, 8)


@pytest.fixture
def data(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def tra(tmp_path, data):
    return imported(write_tra(tmp_path / "tra"), data)


def test_times_that_wrap_run_on_into_the_next_day(tra):
    assert gist(journeys(tra, "板橋", "中壢", datetime(2026, 7, 10), count=1)) == [("10 00:01", "00:40", "1290")]


def test_tour_trains_are_listed_but_never_offered(tra):
    assert trips_numbered(tra, "2", MORNING.date())[0].line.remark == "tour"
    assert gist(journeys(tra, "臺北", "花蓮", MORNING, count=1)) == [("09 09:00", "11:20", "204")]


def test_the_round_island_code_is_taipei(tra):
    assert journeys(tra, "花蓮", "台北", MORNING)[0].legs[0].destination.name == "臺北"


def test_a_change_takes_five_minutes(tra):
    assert gist(journeys(tra, "臺北", "十分", MORNING, count=1)) == [("09 09:00", "10:15", "204", "4704")]


def test_only_served_stations_are_named(tra):
    assert tra.find("枋野") is None and tra.find("zhongli").label("en") == "Zhongli (Taoyuan)"


def test_colliding_codes_stay_apart_and_adjoining_stations_join(tra, tmp_path, data):
    both = imported(write_thsr(tmp_path / "thsr"), data)
    assert both.find("臺北").stops != both.find("台北").stops
    (journey,) = journeys(both, "台北", "臺中", MORNING, count=1)
    assert [(leg.origin.name, leg.destination.name) for leg in journey.legs] == [("台北", "台中"), ("新烏日", "臺中")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp950"])
def test_a_zip_of_gzipped_or_oddly_encoded_files_imports(tmp_path, data, encoding):
    folder = write_tra(tmp_path / "tra", days=["20260709"])
    for file in list(folder.rglob("*.json")):
        file.with_suffix(".json.gz").write_bytes(gzip.compress(file.read_text("utf-8").encode(encoding)))
        file.unlink()
    assert gist(journeys(imported(zipped(folder, "tra/"), data), "臺北", "花蓮", MORNING))[0][2] == "204"


def test_one_day_file_merges_into_what_is_held(tra, tmp_path, data):
    day = write_json(tmp_path / "a/b/20260709.json", {"TrainInfos": [train("9", "1131", "1000 10:00, 7000 12:00")]})
    network = imported(day, data)
    assert [gist(journeys(network, "臺北", "花蓮", MORNING.replace(day=d)))[0][2] for d in (8, 9)] == ["204", "9"]


def test_one_day_file_finds_the_station_list_above_it(tmp_path, data):
    assert imported(write_tra(tmp_path / "tra") / "ods_daily/20260709.json", data).find("花蓮")


def test_days_long_past_are_dropped_by_a_newer_import(tra, tmp_path, data):
    (info,) = import_path(write_tra(tmp_path / "later", days=["20261008"]), data)
    assert info.first == date(2026, 7, 10)


@pytest.mark.parametrize(
    ("day", "kind", "stand_in"),
    [(9, "exact", None), (23, "borrowed", 9), (1, "borrowed", 8), (11, "missing", None)],
)
def test_the_same_weekday_stands_in(tra, day, kind, stand_in):
    (basis,) = tra.bases(date(2026, 7, day))
    assert (basis.kind, basis.day and basis.day.day) == (kind, stand_in)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("20260709.json", "<html>Busy</html>", "not in the publisher's format|not whole, valid JSON"),
        ("20260709.json", '{"TrainInfos": [{"Train": "1"', "not whole, valid JSON"),
        ("20260709.json", '{"TrainInfos": []}', "has no trains"),
        ("more_stations.json", "", "is empty"),
        ("today.json", '{"TrainInfos": []}', "which day"),
    ],
)
def test_a_bad_day_file_is_named_and_changes_nothing(tra, tmp_path, data, name, content, message):
    before = Timetables(data, "rail").version()
    (write_tra(tmp_path / "new", days=["20260801"]) / name).write_text(content)
    with pytest.raises(InputError, match=message):
        import_path(tmp_path / "new", data)
    assert Timetables(data, "rail").version() == before


def test_a_day_file_without_any_station_list_says_so(tmp_path, data):
    with pytest.raises(InputError, match="station list"):
        import_path(write_json(tmp_path / "a/b/20260709.json", {"TrainInfos": TRAINS}), data)


def test_other_files_are_left_to_other_importers(tmp_path, data):
    with pytest.raises(NotATimetableError):
        import_path(write_json(tmp_path / "x/GetRoute.json", {"BusInfo": []}).parent, data)
    assert not data.exists()


def daily(day, number):
    calls = thsr_calls(("1000", "23:10"), ("1040", "00:05"))
    return [{"TrainDate": day, "DailyTrainInfo": {"TrainNo": number}, "StopTimes": calls}]


def test_a_days_own_timetable_overrides_the_weekly_one(tmp_path, data):
    write_json(write_thsr(tmp_path / "thsr") / "daily.json", daily("2026-07-09", "1336") + daily("2026-01-02", "1"))
    network = imported(tmp_path / "thsr", data)

    def numbers(day):
        when = MORNING.replace(day=day)
        return [
            j.legs[0].number for j in journeys(network, "台北", "台中", when, until=when.replace(hour=23, minute=59))
        ]

    assert [numbers(day) for day in (9, 10, 11, 16)] == [["1336"], ["0108"], ["0108", "0110"], ["1336"]]
    assert [network.bases(date(2026, 7, day))[0].kind for day in (9, 10, 16)] == ["exact", "weekly", "borrowed"]


def test_an_older_general_timetable_does_not_replace_a_newer(tmp_path, data):
    standing = {
        "GeneralTrainInfo": {"TrainNo": "0300"},
        "StopTimes": thsr_calls(("1000", "09:00"), ("1040", "10:00")),
        "ServiceDay": {"Thursday": 1, "Friday": 0},
    }
    old = write_json(tmp_path / "old.json", [{"EffectiveDate": "2017-10-12", "GeneralTimetable": standing}])
    assert gist(journeys(imported(old, data), "台北", "台中", MORNING)) == [("09 09:00", "10:00", "0300")]
    import_path(write_thsr(tmp_path / "thsr"), data)
    assert gist(journeys(imported(old, data), "台北", "台中", MORNING))[0][2] == "0108"
    assert "is newer" in list_sources(data)[0].warnings[0]


def test_a_spreadsheet_may_drop_leading_zeros(tmp_path, data):
    (tmp_path / "weekly.csv").write_text(
        WEEKLY.replace("train_no", "Train No").replace("\n0", "\n").replace("0000011", "11").replace("0990", "990")
    )
    network = imported(tmp_path / "weekly.csv", data)
    assert gist(journeys(network, "南港", "台中", MORNING.replace(day=11))) == [("11 09:05", "10:10", "0110")]


def test_fares_come_from_the_table_or_from_tdx(tmp_path, data):
    def sold(network, origin, destination):
        legs = journeys(network, origin, destination, MORNING.replace(day=11))[0].legs
        return {ticket: fare.amount for ticket, fare in tickets(network, legs).items()}

    network = imported(write_thsr(tmp_path / "thsr"), data)
    assert sold(network, "台北", "台中") == {"standard": 700, "non_reserved": 675, "business": 1250}
    assert "business" not in sold(network, "南港", "台北")
    prices = [(1, 1, 1, 710), (1, 9, 1, 355), (8, 1, 1, 660)]
    fares = [dict(zip(("TicketType", "FareClass", "CabinClass", "Price"), price, strict=True)) for price in prices]
    tdx = write_json(
        tmp_path / "od.json", [{"OriginStationID": "1000", "DestinationStationID": "1040", "Fares": fares}]
    )
    assert sold(imported(tdx, data), "台北", "台中") == {"standard": 710, "standard_concession": 355}


def test_the_publishers_own_files_import(shared, data):
    import_path(shared / "data/tra/ods_daily/20260709.json.gz", data)
    network = imported(shared / "data/thsr", data)
    assert [(info.id, info.warnings) for info in network.sources] == [("tra", ()), ("thsr", ())]
    (late,) = (run for run in trips_numbered(network, "1336", MORNING.date()) if run.line.operator == "thsr")
    assert late.arrive == datetime(2026, 7, 10, 0, 5)
    joined = {(network.stops[a].name, network.stops[b].name) for a, b, _ in network.walks}
    assert len(joined) == 14 and {("左營", "新左營"), ("新竹", "六家"), ("苗栗", "豐富"), ("台南", "沙崙")} <= joined


@pytest.mark.parametrize("written", ["2026-07-09", "2026-07-09T00:00:00+08:00", "2026-07-08T16:00:00.000Z"])
def test_a_date_with_a_time_zone_is_the_day_in_taiwan(tmp_path, written):
    calls = thsr_calls(("1000", "08:15"), ("1040", "09:10"))
    daily = [{"TrainDate": written, "DailyTrainInfo": {"TrainNo": "0108"}, "StopTimes": calls}]
    (info,) = import_path(write_json(tmp_path / "daily.json", daily), tmp_path / "data")
    assert info.first == date(2026, 7, 9)
