"""Event files on disk: the built-in ones, and the user's own."""

from pathlib import Path

from msgspec import Struct

from cotadesk import paths
from cotadesk.core.event.parse import parse_event
from cotadesk.core.event.schema import Event
from cotadesk.core.problem import Problem, Refusal
from cotadesk.store.files import read_file
from cotadesk.store.prefix_file import prefix_table

_LIMIT = 1 << 20
BUILT_IN = paths.RESOURCES / "events"


class EventFile(Struct, frozen=True):
    event: Event
    path: Path
    text: str

    @property
    def built_in(self) -> bool:
        return self.path.parent == BUILT_IN


def own_folder() -> Path:
    return paths.home() / "events"


def load_event(path: Path) -> EventFile:
    text = read_file(path, _LIMIT).decode("utf-8-sig", errors="replace")
    return EventFile(parse_event(text, prefix_table(), path), path, text)


def all_events() -> tuple[list[EventFile], list[Problem]]:
    """The newest first, and a problem for each file that could not be loaded."""
    files, problems = [], []
    for path in (*sorted(BUILT_IN.glob("*.toml")), *sorted(own_folder().glob("*.toml"))):
        try:
            files.append(load_event(path))
        except Refusal as refusal:
            problems.append(refusal.problem)
    return sorted(files, key=lambda file: file.event.period.start or "", reverse=True), problems


def find_event(name: str) -> EventFile:
    """By id, or by the path of its file."""
    for path in (BUILT_IN / f"{name}.toml", own_folder() / f"{name}.toml", Path(name)):
        if path.is_file():
            return load_event(path)
    raise Refusal("unknown_event", name=name, known=", ".join(f.event.id for f in all_events()[0]))
