"""The format of the database and of backups. A released step is never changed: add one."""

import sqlite3

APPLICATION_ID = 0x434F5441  # marks the file as ours

MIGRATIONS: list[str] = [
    # 1: every record is JSON, on a named shelf; `records` has their shapes.
    """
    CREATE TABLE item (
        shelf TEXT NOT NULL,
        key TEXT NOT NULL,
        value TEXT NOT NULL,
        PRIMARY KEY (shelf, key)
    );
    """,
]


def version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def migrate(connection: sqlite3.Connection) -> None:
    """Each step is applied whole or not at all."""
    for number in range(version(connection) + 1, len(MIGRATIONS) + 1):
        try:
            connection.executescript(
                f"BEGIN; {MIGRATIONS[number - 1]}; PRAGMA user_version = {number};"
                f" PRAGMA application_id = {APPLICATION_ID}; COMMIT;"
            )
        except sqlite3.Error:
            connection.rollback()
            raise
