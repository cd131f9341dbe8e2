"""Answers about the buses of GTFS feeds, which have a timetable."""
