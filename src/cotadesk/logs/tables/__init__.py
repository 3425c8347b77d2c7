"""Logs kept as tables: text, workbooks and documents."""

from collections.abc import Iterable

Row = tuple[int, list[str]]  # its line, and its cells
Sheet = Iterable[Row]
