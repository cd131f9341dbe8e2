"""Readers of publishers' formats. Only `detect.import_all` writes to the store."""
