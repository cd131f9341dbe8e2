"""Why a request failed. Messages name the host only: paths, queries, headers and bodies may hold keys."""

from understanding import WenluError


class WebError(WenluError):
    transient = False
    """Whether trying again at once may help."""


class OfflineError(WebError):
    def __init__(self, host: str) -> None:
        super().__init__(f"Wenlu is offline, so it did not contact {host}. Drop --offline and unset WENLU_OFFLINE.")


class CancelledError(WebError):
    def __init__(self, host: str) -> None:
        super().__init__(f"The download from {host} was cancelled. Nothing was changed.")


class NetworkError(WebError):
    transient = True

    def __init__(self, host: str, cause: str) -> None:
        super().__init__(f"{host} {cause}. Check the network, and try again.")


class BadReplyError(WebError):
    """The reply arrived, but is too large or is not what was asked for."""


class StatusError(WebError):
    def __init__(self, host: str, status: int, retry_after: float | None = None) -> None:
        super().__init__(f"{host} answered with status {status}: {_advice(status, retry_after)}.")
        self.status, self.retry_after = status, retry_after
        self.transient = status in (408, 429, 500, 502, 503, 504)


def _advice(status: int, retry_after: float | None) -> str:
    later = f"Try again in {retry_after:.0f} s" if retry_after else "Try again later"
    if status == 429:
        return f"too many requests. {later}"
    if status in (401, 403):
        return "access was refused. Check the key in the settings, if this service needs one"
    if status >= 500 or status == 408:
        return f"the service has a fault. {later}"
    return "it does not accept this request. Check its address in the settings"
