"""Whisper's byte-pair tokens. Their bytes are needed to steer decoding, so no tokeniser library is."""

import json
import re
from pathlib import Path

_PRINTABLE = [*range(33, 127), *range(161, 173), *range(174, 256)]
# Each byte is stored as one character: a printable byte as itself, the others from U+0100 up.
_TO_BYTE = {256 + at: byte for at, byte in enumerate(b for b in range(256) if b not in _PRINTABLE)}


class Vocabulary:
    def __init__(self, path: Path) -> None:
        tokens: list[str] = json.loads(path.read_bytes())
        first_special = tokens.index("<|endoftext|>")
        self.pieces = [token.translate(_TO_BYTE).encode("latin-1") for token in tokens[:first_special]]
        self.special = {token[2:-2]: first_special + at for at, token in enumerate(tokens[first_special:])}
        self._numbers = {piece: number for number, piece in enumerate(self.pieces)}

    def decode(self, numbers: list[int]) -> str:
        known = (self.pieces[number] for number in numbers if number < len(self.pieces))
        return b"".join(known).decode(errors="ignore").strip()

    def encode(self, text: str) -> list[int]:
        return [number for word in re.findall(r" ?\w+| ?[^\s\w]+", text) for number in self._encode_word(word)]

    def _encode_word(self, word: str) -> list[int]:
        """A token's number is also the rank of the merge that makes it."""
        parts = [bytes([byte]) for byte in word.encode()]
        while merges := [
            (self._numbers[pair], at)
            for at in range(len(parts) - 1)
            if (pair := parts[at] + parts[at + 1]) in self._numbers
        ]:
            number, at = min(merges)
            parts[at : at + 2] = [self.pieces[number]]
        return [self._numbers[part] for part in parts]
