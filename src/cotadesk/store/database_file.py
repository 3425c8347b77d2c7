"""The SQLite file behind the database and its backups."""

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

from cotadesk.core.problem import Refusal
from cotadesk.store import migrations

Items = dict[str, dict[str, str]]  # shelf, key, JSON
Changes = Mapping[tuple[str, str], str | None]  # None deletes


def open_for_writing(path: Path) -> sqlite3.Connection:
    """Holds the file's lock until it is closed. The system frees it if the program is killed."""
    path.parent.mkdir(parents=True, exist_ok=True)
    connection = sqlite3.connect(path, timeout=0.2)
    try:
        connection.execute("PRAGMA locking_mode = EXCLUSIVE")
        _check(connection, path)
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = FULL")
        migrations.migrate(connection)
        connection.executescript("BEGIN EXCLUSIVE; COMMIT;")
    except BaseException:
        connection.close()
        raise
    return connection


def read_untouched(path: Path) -> Items:
    """The records of a file that must not or cannot be written, migrated in memory."""
    # Changes still in the journal are only seen without "immutable".
    journal = path.with_name(path.name + "-wal")
    how = "mode=ro" if journal.exists() and journal.stat().st_size else "immutable=1"
    with (
        closing(
            sqlite3.connect(f"{path.absolute().as_uri()}?{how}", uri=True, timeout=0.2)
        ) as file,
        closing(sqlite3.connect(":memory:")) as copy,
    ):
        _check(file, path)
        file.backup(copy)
        migrations.migrate(copy)
        return read_items(copy)


def read_items(connection: sqlite3.Connection) -> Items:
    items: Items = {}
    for shelf, key, value in connection.execute(
        "SELECT shelf, key, value FROM item ORDER BY rowid"
    ):
        items.setdefault(shelf, {})[key] = value
    return items


def write_changes(connection: sqlite3.Connection, changes: Changes) -> None:
    with connection:
        for (shelf, key), value in changes.items():
            if value is None:
                connection.execute("DELETE FROM item WHERE shelf = ? AND key = ?", (shelf, key))
            else:
                connection.execute(
                    "INSERT INTO item VALUES (?, ?, ?)"
                    " ON CONFLICT (shelf, key) DO UPDATE SET value = excluded.value",
                    (shelf, key, value),
                )


def as_changes(items: Items) -> dict[tuple[str, str], str | None]:
    return {(name, key): value for name, shelf in items.items() for key, value in shelf.items()}


def serialise(items: Items) -> bytes:
    with closing(sqlite3.connect(":memory:")) as connection:
        migrations.migrate(connection)
        write_changes(connection, as_changes(items))
        return connection.serialize()


def _check(connection: sqlite3.Connection, path: Path) -> None:
    def first(query: str) -> object:
        return connection.execute(query).fetchone()[0]

    version = migrations.version(connection)
    if version > len(migrations.MIGRATIONS):
        raise Refusal("database_newer", path)
    if version == 0 and not first("SELECT count(*) FROM sqlite_master"):
        return  # a new file
    if (
        first("PRAGMA application_id") != migrations.APPLICATION_ID
        or first("PRAGMA quick_check") != "ok"
        or first("SELECT count(*) FROM item WHERE NOT json_valid(value)")
    ):
        raise Refusal("database_damaged", path)
