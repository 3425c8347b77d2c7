"""The user's data. It is held in memory and written through, so a failing disk loses nothing."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Generic, TypeVar

import msgspec

from cotadesk import paths
from cotadesk.core.problem import Problem, Refusal
from cotadesk.store import database_file
from cotadesk.store.database_file import Items
from cotadesk.store.files import write_refusal

T = TypeVar("T")
_CONVENIENCES = ("settings", "sessions")  # nobody is warned of losing these


class Database:
    def __init__(self) -> None:
        """Raises `Refusal` only if another copy of the program has it open."""
        self.path = paths.home() / "cotadesk.sqlite"
        self.items: Items = {}
        self.trouble: Problem | None = None  # why changes are not on the disk
        self.has_unsaved_work = False  # in neither the file nor a backup
        self._connection: sqlite3.Connection | None = None
        self._pending: dict[tuple[str, str], str | None] = {}
        self._batches = 0
        try:
            self._connection = database_file.open_for_writing(self.path)
            self.items = database_file.read_items(self._connection)
        except (Refusal, sqlite3.Error, OSError) as error:
            self.close()
            self._open_without_saving(self._cause(error))

    @property
    def unusable(self) -> bool:
        """The file is damaged or newer, and is never written."""
        return self.trouble is not None and self.trouble.code.startswith("database_")

    def shelf(self, name: str, kind: type[T]) -> "Shelf[T]":
        return Shelf(self, name, kind)

    def change(self, shelf: str, key: str, value: str | None) -> None:
        records = self.items.setdefault(shelf, {})
        if records.get(key) == value:
            return
        if value is None:
            del records[key]
        else:
            records[key] = value
        self._pending[shelf, key] = value
        self.has_unsaved_work |= shelf not in _CONVENIENCES
        self.save()

    @contextmanager
    def batch(self) -> Iterator[None]:
        """The changes made inside reach the disk together."""
        self._batches += 1
        try:
            yield
        finally:
            self._batches -= 1
            self.save()

    def save(self) -> None:
        """Writes what is pending. Call it again later if there is trouble."""
        if self._batches or not self._pending or self.unusable:
            return
        try:
            self._connection = self._connection or database_file.open_for_writing(self.path)
            database_file.write_changes(self._connection, self._pending)
        except (Refusal, sqlite3.Error, OSError) as error:
            self.trouble = self._cause(error)
        else:
            self._pending.clear()
            self.has_unsaved_work = False
            self.trouble = None

    def replace_all(self, items: Items) -> None:
        self._pending |= dict.fromkeys(database_file.as_changes(self.items))
        self._pending |= database_file.as_changes(items)
        self.items = items
        self.save()

    def set_aside(self) -> Path:
        """Renames an unusable file, and saves to a new one from then on."""
        self.close()
        kept = self.path.with_name(f"cotadesk-unreadable-{datetime.now():%Y%m%d-%H%M%S}.sqlite")
        try:
            for ending in ("", "-wal", "-journal"):
                if (part := Path(f"{self.path}{ending}")).exists():
                    part.rename(f"{kept}{ending}")
        except OSError as error:
            raise write_refusal(self.path, error) from error
        self.trouble = None
        self.replace_all(self.items)
        return kept

    def close(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None

    def _open_without_saving(self, cause: Problem) -> None:
        if cause.code == "already_running":
            raise Refusal(cause.code)
        self.trouble = cause
        try:
            if not self.unusable and self.path.is_file():
                self.items = database_file.read_untouched(self.path)
        except (Refusal, sqlite3.Error, OSError) as error:
            # What could not be read must not be written over later, either.
            newer = self._cause(error).code == "database_newer"
            self.trouble = Problem(
                "database_newer" if newer else "database_damaged", str(self.path)
            )

    def _cause(self, error: Exception) -> Problem:
        if isinstance(error, Refusal):
            return error.problem
        name = getattr(error, "sqlite_errorname", "")
        if name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
            return Problem("already_running")
        if name.startswith(("SQLITE_NOTADB", "SQLITE_CORRUPT", "SQLITE_ERROR")):
            return Problem("database_damaged", str(self.path))
        full = name.startswith(("SQLITE_FULL", "SQLITE_IOERR_WRITE")) or (
            isinstance(error, OSError)
            and write_refusal(self.path, error).problem.code == "disk_full"
        )
        return Problem("unsaved_disk_full" if full else "unsaved_read_only", str(self.path.parent))


class Shelf(Generic[T]):
    """Records of one shape, by key, in the order in which they were first stored."""

    def __init__(self, database: Database, name: str, kind: type[T]) -> None:
        self._database = database
        self._name = name
        self._decoder = msgspec.json.Decoder(kind)

    def get(self, key: str) -> T | None:
        value = self._database.items.get(self._name, {}).get(key)
        return None if value is None else self._decoder.decode(value)

    def keys(self) -> list[str]:
        return list(self._database.items.get(self._name, {}))

    def all(self) -> dict[str, T]:
        records = self._database.items.get(self._name, {})
        return {key: self._decoder.decode(value) for key, value in records.items()}

    def put(self, key: str, record: T | None) -> None:
        """Saved at once. None deletes."""
        value = None if record is None else msgspec.json.encode(record).decode()
        self._database.change(self._name, key, value)

    def clear(self) -> None:
        with self._database.batch():
            for key in self.keys():
                self.put(key, None)
