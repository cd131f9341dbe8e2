"""NATS credentials and TLS files, from the settings, so that no secret need be on a command line."""

from dataclasses import fields

from dialogue.remote.access import Access
from frontends.settings import Settings


def nats_access(url: str, settings: Settings) -> Access:
    names = (field.name for field in fields(Access) if field.name != "url")
    return Access(url, **{name: settings.services.get(f"nats_{name}") for name in names})
