"""From the text of an event file to an `Event`."""

import tomllib
from datetime import date, time

import msgspec

from cotadesk.core.event.schema import Event
from cotadesk.core.prefixes import PrefixTable
from cotadesk.core.problem import Refusal


def parse_event(text: str, prefixes: PrefixTable, file: object = None) -> Event:
    """Raises `Refusal`, naming the key at fault."""
    try:
        return msgspec.convert(_plain(tomllib.loads(text)), Event)
    except (tomllib.TOMLDecodeError, msgspec.ValidationError) as error:
        raise Refusal("event_invalid", file, cause=error) from error


def _plain(value: object) -> object:
    """TOML's own dates become text, since only text can say 24:00."""
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return value.isoformat() if isinstance(value, date | time) else value
