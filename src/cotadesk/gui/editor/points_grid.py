"""A class's points: one figure, or a figure for each mode and band."""

from functools import partial

from PySide6.QtWidgets import QGridLayout, QWidget

from cotadesk.core.points import OTHER
from cotadesk.gui.editor.fields import Fields, NumberBox
from cotadesk.gui.widgets import boxed, label
from cotadesk.i18n import tr
from cotadesk.words.rules import points_key_name

_ACROSS = 4


def points_grid(fields: Fields) -> QWidget:
    given = fields.get("points", 0)
    points = dict(given) if isinstance(given, dict) else {OTHER: given}

    def change(key: str, value: float | None) -> None:
        points[key] = value
        filled = {key: value for key, value in points.items() if value is not None}
        fields.set("points", filled if filled.keys() - {OTHER} else filled.get(OTHER))

    grid = QGridLayout()
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setHorizontalSpacing(14)
    grid.setColumnStretch(_ACROSS, 1)
    for position, key in enumerate(dict.fromkeys((OTHER, "SSB", "CW", "digital", *points))):
        name = tr("Any mode") if key == OTHER else points_key_name(key)
        box = NumberBox(points.get(key), partial(change, key))
        box.setAccessibleName(name)
        box.setObjectName(f"points.{key}")
        line, place = divmod(position, _ACROSS)
        grid.addWidget(label(name, "muted", wrap=False), 2 * line, place)
        grid.addWidget(box, 2 * line + 1, place)
    return boxed(grid)
