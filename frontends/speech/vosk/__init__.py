"""Vosk: Kaldi, streaming."""
