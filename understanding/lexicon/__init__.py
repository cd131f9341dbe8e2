"""The lowest rules: finding words in a graph by spelling, by sound and by prediction."""
