from itertools import combinations

from hypothesis import given, settings
from hypothesis import strategies as st

from domains.bus import network as networks
from domains.bus.model import City, Line, Stop
from domains.bus.planner import End, changing_trips, direct_trips
from domains.bus.sites import find_sites

# A kilometre apart, so that no walk joins two of them.
STOPS = [Stop(at, f"s{at}", "", 25 + at // 3 * 0.01, 121.5 + at % 3 * 0.01) for at in range(9)]
COURSES = st.lists(st.lists(st.sampled_from(STOPS), min_size=2, max_size=6), min_size=1, max_size=7)


@settings(max_examples=150)
@given(COURSES, st.data())
def test_trips_agree_with_brute_force(monkeypatch, courses, data):
    lines = tuple(Line("sample", str(at // 2), "", "", "", tuple(stops)) for at, stops in enumerate(courses))
    served = sorted({stop.name for line in lines for stop in line.stops})
    start, goal = data.draw(st.sampled_from(served)), data.draw(st.sampled_from(served))
    hops = {(line.route, a.name, b.name) for line in lines for a, b in combinations(line.stops, 2)}
    direct = {route for route, a, b in hops if (a, b) == (start, goal)}
    changing = {
        (first, second)
        for first, a, via in hops
        for second, other, b in hops
        if (a, other, b) == (start, via, goal) and first != second and via not in (start, goal)
    }
    monkeypatch.setattr(networks, "sample_city", lambda: City("sample", "", lines))
    network = networks.Network()
    network.add_sample()
    ends = [End(network, find_sites(network, name)[0]) for name in (start, goal)]
    network.close()
    assert {trip.rides[0].line.route for trip in direct_trips(*ends, lambda _: 0)} == direct
    trips = changing_trips(*ends, lambda _: 0)
    assert bool(trips) == bool(changing)
    for _, (first, second) in trips:
        assert (first.line.route, second.line.route) in changing
        assert (first.start.name, first.end.name, second.end.name) == (start, second.start.name, goal)
        assert first.board < first.alight and second.board < second.alight
