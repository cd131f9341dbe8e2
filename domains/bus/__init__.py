"""Buses: Taipei's and New Taipei's from the cities' own files, and those of any GTFS feed."""
