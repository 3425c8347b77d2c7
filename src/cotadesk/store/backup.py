"""A backup: the database with the user's event files, in one file. Logs are not in it."""

import base64
import json
import sqlite3
from datetime import datetime
from pathlib import Path, PurePosixPath

from cotadesk import paths
from cotadesk.core.problem import Refusal
from cotadesk.store import database_file
from cotadesk.store.database import Database
from cotadesk.store.files import read_file, refuse_to_overwrite, write_file

SUFFIX = ".cotadesk"
_FILES = "files"  # the shelf that only a backup has
_KEPT = ("events/*.toml", "cty.csv")
_LIMIT = 16 << 20


def save_backup(database: Database, target: Path) -> None:
    refuse_to_overwrite(target, [database.path])
    home = paths.home()
    files = {
        path.relative_to(home).as_posix(): json.dumps(
            base64.b64encode(read_file(path, _LIMIT)).decode()
        )
        for pattern in _KEPT
        for path in sorted(home.glob(pattern))
    }
    write_file(target, database_file.serialise({**database.items, _FILES: files}))
    database.has_unsaved_work = False


def restore_backup(database: Database, source: Path) -> Path:
    """Returns the backup that it first makes of what is replaced."""
    try:
        items = database_file.read_untouched(source)
        stored = items.pop(_FILES, {})
        files = {name: base64.b64decode(json.loads(text)) for name, text in stored.items()}
    except (Refusal, sqlite3.Error, OSError, ValueError, TypeError) as error:
        newer = isinstance(error, Refusal) and error.problem.code == "database_newer"
        raise Refusal("backup_newer" if newer else "not_a_backup", source) from error
    if not (items or files) or not all(map(_is_ours, files)):
        raise Refusal("not_a_backup", source)
    earlier = paths.home() / f"before-restore-{datetime.now():%Y%m%d-%H%M%S-%f}{SUFFIX}"
    save_backup(database, earlier)
    if database.unusable:
        database.set_aside()
    for name, content in files.items():
        write_file(paths.home() / name, content)
    database.replace_all(items)
    return earlier


def _is_ours(name: str) -> bool:
    """A backup may write nowhere but to the files that a backup holds."""
    path = PurePosixPath(name)
    plain = not set("\\:").intersection(name)
    return name == "cty.csv" or (
        plain and path.parent.parts == ("events",) and path.suffix == ".toml"
    )
