"""Searches for the top tag sequences."""
