import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from cotadesk.core.problem import Refusal
from cotadesk.store import backup, database_file, migrations
from cotadesk.store.database import Database
from cotadesk.store.files import write_file


def notes(database):
    return database.shelf("notes", str)


def stored():
    with closing(Database()) as database:
        return notes(database).all()


@pytest.fixture
def path(home):
    with closing(Database()) as database:
        notes(database).put("a", "first")
    return database.path


def test_a_killed_program_has_saved_and_leaves_no_lock(path):
    code = "import os; from cotadesk.store.database import Database; d = Database(); d.shelf('notes', str).put('b', 'x'); os._exit(9)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 9
    assert stored() == {"a": "first", "b": "x"}


def test_a_second_copy_is_refused(path):
    with closing(Database()), pytest.raises(Refusal) as caught:
        Database()
    assert caught.value.problem.code == "already_running"


def test_a_full_disk_loses_nothing(path):
    with closing(Database()) as database:
        database._connection.execute("PRAGMA max_page_count = 1")
        notes(database).put("b", "x" * 100_000)
        assert (database.trouble.code, database.has_unsaved_work) == ("unsaved_disk_full", True)
        database._connection.execute("PRAGMA max_page_count = 100000")
        database.save()
        assert database.trouble is None
    assert len(stored()["b"]) == 100_000


def test_a_read_only_folder_is_read_and_can_be_backed_up(path, tmp_path, monkeypatch):
    def denied(_):
        raise PermissionError(13, "Permission denied")

    with monkeypatch.context() as patched:
        patched.setattr(database_file, "open_for_writing", denied)  # modes do not bind root
        database = Database()
        notes(database).put("b", "x")
        assert database.trouble.code == "unsaved_read_only"
        backup.save_backup(database, tmp_path / "copy")
    with closing(Database()) as database:
        backup.restore_backup(database, tmp_path / "copy")
    assert stored() == {"a": "first", "b": "x"}


@pytest.mark.parametrize("fault", ["database_damaged", "database_newer"])
def test_an_unusable_file_is_never_written(fault, path):
    if fault == "database_newer":
        with closing(sqlite3.connect(path)) as connection:
            connection.execute("PRAGMA user_version = 99")
    else:
        path.write_bytes(path.read_bytes()[:100] + b"\xff" * 9000)
    before = path.read_bytes()
    with closing(Database()) as database:
        notes(database).put("b", "x")
        assert (database.trouble.code, path.read_bytes()) == (fault, before)
        assert database.set_aside().read_bytes() == before
    assert stored() == {"b": "x"}


def test_migrations_run_in_order_and_keep_the_records(path, monkeypatch):
    monkeypatch.setattr(
        migrations, "MIGRATIONS", [*migrations.MIGRATIONS, "UPDATE item SET key = 'z'"]
    )
    assert stored() == {"z": "first"}


def test_what_is_no_backup_changes_nothing(path, tmp_path):
    (tmp_path / "junk").write_text("junk")
    (tmp_path / "escape").write_bytes(database_file.serialise({"files": {"../x.toml": '"eA=="'}}))
    with closing(Database()) as database:
        for name in ("junk", "escape", "absent"):
            with pytest.raises(Refusal):
                backup.restore_backup(database, tmp_path / name)
    assert (stored(), (tmp_path / "x.toml").exists()) == ({"a": "first"}, False)


def test_a_file_is_written_whole_or_not_at_all(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    write_file(tmp_path / "out" / "file", b"old")
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(Refusal) as caught:
        write_file(tmp_path / "out" / "file", b"new")
    assert caught.value.problem.code == "disk_full"
    assert [each.read_bytes() for each in (tmp_path / "out").iterdir()] == [b"old"]
