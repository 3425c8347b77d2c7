"""Which of a contact's details an event never looks at, so that they need not be read."""

from collections.abc import Iterator

from msgspec import to_builtins

from cotadesk.core.event.schema import Event

# A contact's attribute, and the keys and facets that ask for it.
_ASKED_BY = {
    "report_sent": (),
    "report_received": (),
    "serial": ("serial",),
    "confirmed": ("confirmed", "confirmation"),
    "state": ("state", "states"),
    "county": ("county", "counties"),
    "grid": ("grid", "grids", "locator"),
    "iota": ("iota", "iotas"),
    "site": ("site", "sites"),
}


def unused_details(event: Event) -> tuple[str, ...]:
    words = set(_words(to_builtins(event)))
    return tuple(name for name, askers in _ASKED_BY.items() if words.isdisjoint(askers))


def _words(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list | tuple):
        for each in value.items() if isinstance(value, dict) else value:
            yield from _words(each)
