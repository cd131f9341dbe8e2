"""How words sound: readings, spoken numbers, sub-syllable units and confusions."""
