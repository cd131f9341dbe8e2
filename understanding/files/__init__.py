"""Careful reading and writing of files, shared by every package."""
