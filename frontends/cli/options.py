"""Options that several commands share."""

from argparse import ArgumentParser


def add_nats_option(parser: ArgumentParser) -> None:
    parser.add_argument("--nats", metavar="URL", help="use remote agents, such as nats://127.0.0.1:4222")
