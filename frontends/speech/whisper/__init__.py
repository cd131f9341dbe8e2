"""Whisper on CTranslate2, with no PyTorch."""
