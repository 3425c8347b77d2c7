"""How a second copy of the program hands its logs to the one that is running."""

import json
import os
from contextlib import suppress
from pathlib import Path

from cotadesk import paths
from cotadesk.store.files import write_file


def hand_over(logs: list[Path]) -> None:
    names = [str(path.absolute()) for path in logs]
    write_file(paths.home() / f"inbox-{os.getpid()}.json", json.dumps(names).encode())


def collect() -> list[Path] | None:
    """None unless another copy was started since the last call."""
    logs = None
    for note in sorted(paths.home().glob("inbox-*.json")):
        with suppress(OSError, ValueError):
            content = note.read_bytes()
            note.unlink()
            logs = [*(logs or ()), *map(Path, json.loads(content))]
    return logs
