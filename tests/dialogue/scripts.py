from datetime import datetime
from pathlib import Path

NOW = datetime(2026, 7, 9, 8)
_BLOCKS = Path(__file__).with_name("conversations.txt").read_text(encoding="utf-8").split("\n\n")[1:]
CONVERSATIONS = [[line.split(" | ") for line in block.strip().splitlines()] for block in _BLOCKS]
