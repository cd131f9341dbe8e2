"""Text as people really save it: with a BOM, in UTF-16 or Big5, with any line ending."""

import codecs
from pathlib import Path

from understanding.errors import InputError

MAX_TEXT_BYTES = 16 * 2**20
# UTF-32's marks come first, because UTF-16's are prefixes of them.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes prove, if they prove one."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0:4096:2].count(0), head[1:4096:2].count(0)
    if even != odd:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(data: bytes, source: str) -> str:
    """Decode `data`, with every line ending as a line feed. `source` names it in errors."""
    marked = marked_encoding(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        big5 = None if marked else _as_big5(data)
        if big5 is None:
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(f"{source}:{line}: the text is not UTF-8, UTF-16 or Big5. Save it as UTF-8.") from None
        text = big5
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "")


def _as_big5(data: bytes) -> str | None:
    """Other code pages often decode as Big5 too, but then into rare characters, or one at a time inside words."""
    try:
        text = data.decode("cp950")
    except UnicodeDecodeError:
        return None
    wide = [(at, char) for at, char in enumerate(text) if not char.isascii()]
    rare = sum(char.encode("cp950", "replace") > b"\xc6\x7e" for _, char in wide)
    alone = sum(text[max(at - 1, 0) : at].isascii() and text[at + 1 : at + 2].isascii() for at, _ in wide)
    return text if rare <= 0.1 * len(wide) and alone < len(wide) else None


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path and its permissions.") from None
    if len(data) > limit:
        raise InputError(f"{path} is larger than the limit of {limit // 2**20} MB. Split it, or check the path.")
    return decode(data, str(path))


def read_lines(path: Path) -> list[str]:
    """The lines of a list file, trimmed, without blank ones."""
    return [line for raw in read_text(path).split("\n") if (line := raw.strip())]
