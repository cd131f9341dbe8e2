"""`wenlu serve`: run domain agents and the dialogue worker on NATS."""

import logging
import signal
import time
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import ExitStack, closing, suppress

from dialogue.remote.agent_service import AgentService
from dialogue.remote.link import Link
from dialogue.remote.worker import AGENT_SECONDS, DialogueWorker
from frontends.nats_access import nats_access
from frontends.settings import load_settings
from frontends.wiring import BUILT_IN, agent_entry_points, load_agents, load_engine, make_setup
from understanding import WenluError

DIALOGUE = "dialogue"
log = logging.getLogger(__name__)


def add_arguments(parser: ArgumentParser) -> None:
    known = ", ".join(_services())
    parser.add_argument("services", nargs="*", type=_service, metavar="SERVICE", help=f"{known}; the default is all")
    parser.add_argument("--nats", required=True, metavar="URL", help="the server, such as nats://127.0.0.1:4222")
    parser.add_argument(
        "--agent-timeout",
        type=_seconds,
        default=AGENT_SECONDS,
        metavar="SECONDS",
        help="how long the dialogue waits for a slow agent (default: %(default)g)",
    )


def run(args: Namespace) -> int:
    _log_to_stderr()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    services = list(dict.fromkeys(args.services or _services()))
    domains = [name for name in services if name != DIALOGUE]
    agents = load_agents(make_setup(args.offline), only=domains)
    if len(agents) < len(domains):
        raise WenluError("An agent did not start. Mend it, or name the other services.")
    with suppress(KeyboardInterrupt), ExitStack() as running:
        link = running.enter_context(closing(Link(nats_access(args.nats, load_settings()))))
        for agent in agents:
            running.callback(AgentService(link, agent).close)
        if DIALOGUE in services:
            running.callback(DialogueWorker(link, load_engine, tuple(BUILT_IN), args.agent_timeout).close)
        log.info("Serving %s at %s", ", ".join(services), link.access.server)
        while True:
            time.sleep(3600)
    return 0


def _services() -> list[str]:
    return [*agent_entry_points(), DIALOGUE]


def _service(name: str) -> str:
    if name not in _services():
        raise ArgumentTypeError(f"there is no service called {name!r}; use {', '.join(_services())}")
    return name


def _seconds(text: str) -> float:
    with suppress(ValueError):
        if 0 < float(text) <= 25:
            return float(text)
    raise ArgumentTypeError("give a number of seconds above 0 and at most 25")


def _log_to_stderr() -> None:
    """Only our own loggers speak below a warning: an HTTP library's would print addresses that hold keys."""
    logging.basicConfig(format="%(asctime)s %(message)s", level=logging.WARNING)
    for name in ("dialogue", __name__):
        logging.getLogger(name).setLevel(logging.INFO)
