"""The `wenlu` command. Only the chosen subcommand's module is imported, to keep the start quick."""

import gc
import io
import os
import sys
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, RawDescriptionHelpFormatter
from collections.abc import Sequence
from datetime import datetime
from importlib import import_module

from frontends.clock import parse_now
from understanding.errors import InputError, WenluError

COMMANDS = {
    "ask": "answer one question, typed, recorded or spoken",
    "chat": "hold a plain line-by-line conversation",
    "understand": "turn each request line into a frame",
    "explain": "show how a sentence is understood",
    "grammar": "check and train grammars",
    "data": "import, update and list timetables",
    "speech": "install a recogniser's model",
    "doctor": "check audio, models and data",
    "learn": "propose grammar additions from missed sentences",
    "serve": "run agents and dialogue workers on NATS",
    "config": "show and change settings",
}
_ABOUT = "Train, bus and weather answers, in Mandarin and English. With no command, opens the terminal UI."
_BRIEF = ("ask", "explain")
"""These load much and end at once, so looking for garbage would only cost time."""
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """With no `argv`, the process is Wenlu's own, and ends when this returns."""
    _use_utf8()
    try:
        words = list(sys.argv[1:] if argv is None else argv)
        command = _take_command(words)
        is_brief = argv is None and command in _BRIEF
        if is_brief:
            gc.disable()
        status = _run(command, words)
        if is_brief:
            gc.freeze()  # or the interpreter would walk the whole heap as it ends
        sys.stdout.flush()
    except WenluError as error:
        print(f"wenlu: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more as it exits, and would complain then.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        print(f"wenlu: {where}{error.strerror or error}. Check the disk's space and permissions.", file=sys.stderr)
        return 1
    return status


def _run(command: str | None, argv: list[str]) -> int:
    parser = _command_parser(command) if command else _top_parser()
    if not command and "--version" in argv:
        from importlib.metadata import version

        print(f"wenlu {version('wenlu')}")
        return 0
    module = import_module(f"frontends.cli.{command or 'ui'}")
    module.add_arguments(parser)
    _add_common_options(parser)
    args = parser.parse_args(argv)
    args.now = getattr(args, "now", None)
    args.offline = getattr(args, "offline", False) or _offline_by_environment()
    status: int = module.run(args)
    return status


def _take_command(argv: list[str]) -> str | None:
    """Remove and return the subcommand. Options may stand before it."""
    for at, word in enumerate(argv):
        if word in COMMANDS:
            return argv.pop(at)
        is_value = at > 0 and argv[at - 1].startswith("--") and argv[at - 1] != "--offline" and "=" not in argv[at - 1]
        if not word.startswith("-") and not is_value:
            _top_parser().error(f"{word!r} is not a command. Use one of {', '.join(COMMANDS)}; or: wenlu ask {word}")
    return None


def _top_parser() -> ArgumentParser:
    listing = "\n".join(f"  {name:<12}{about}" for name, about in COMMANDS.items())
    parser = ArgumentParser(
        prog="wenlu",
        usage="wenlu [COMMAND] [options]",
        description=f"{_ABOUT}\n\ncommands:\n{listing}",
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    return parser


def _command_parser(command: str) -> ArgumentParser:
    about = COMMANDS[command]
    return ArgumentParser(prog=f"wenlu {command}", description=f"{about[0].upper()}{about[1:]}.")


def _add_common_options(parser: ArgumentParser) -> None:
    """Nested commands get them too. They have no defaults, or the inner parser's would undo the outer's value."""
    parser.add_argument("--now", type=_now, default=SUPPRESS, metavar="TIME", help="pin the clock: 2026-07-09T08:00")
    parser.add_argument("--offline", action="store_true", default=SUPPRESS, help="make no request to any publisher")
    for action in parser._actions:
        if isinstance(action.choices, dict):
            for inner in dict.fromkeys(action.choices.values()):
                if isinstance(inner, ArgumentParser):
                    _add_common_options(inner)


def _now(text: str) -> datetime:
    try:
        return parse_now(text)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def _offline_by_environment() -> bool:
    return os.environ.get("WENLU_OFFLINE", "").strip().lower() not in ("", "0", "false", "no", "off")


def _use_utf8() -> None:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and (stream.encoding, stream.errors) != ("utf-8", "replace"):
            stream.reconfigure(encoding="utf-8", errors="replace")


if __name__ == "__main__":
    sys.exit(main())
