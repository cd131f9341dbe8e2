"""How long, how often and how much."""

from msgspec import Struct


class Limits(Struct, frozen=True):
    """The defaults suit a question that someone is waiting on."""

    timeout: float = 5.0
    """Seconds of silence that end one attempt."""
    deadline: float = 10.0
    """Seconds for all attempts and the pauses between them."""
    retries: int = 2
    backoff: float = 0.25
    """The first pause, doubled each time. A longer `Retry-After` takes its place."""
    max_bytes: int = 16 * 2**20
    """Holds both for the bytes sent and for what they decompress to."""


DOWNLOAD = Limits(timeout=30.0, deadline=1800.0, retries=3, backoff=1.0, max_bytes=2 * 2**30)
