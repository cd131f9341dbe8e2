"""The train agent: Taiwan Railway, High Speed Rail, and the rail routes of any GTFS feed."""
