"""Semantic transcription: from a tag sequence to a frame."""
