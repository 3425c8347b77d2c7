"""The open files, each with a menu."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QPushButton, QSizePolicy, QWidget

from cotadesk.desk.sources import Source
from cotadesk.gui import icons
from cotadesk.gui.log_actions import LogActions
from cotadesk.gui.widgets import column, empty, literal, tooltip
from cotadesk.gui.workspace import Workspace
from cotadesk.i18n import tr
from cotadesk.words.names import contacts_text

_MOST_BUTTONS = 4


class OpenLogs(QWidget):
    def __init__(self, workspace: Workspace, actions: LogActions) -> None:
        super().__init__()
        self._workspace = workspace
        self._actions = actions
        self._shown: object = None
        self._layout = column(spacing=3)
        self.setLayout(self._layout)

    def refresh(self) -> None:
        desk = self._workspace.desk
        sources = [] if desk.profiles.in_sample else desk.sources
        if (shown := [(source, source.failure) for source in sources]) == self._shown:
            return
        self._shown = shown
        empty(self._layout)
        if len(sources) <= _MOST_BUTTONS:
            for source in sources:
                widget = self._add_button(source.path.name, bool(source.failure))
                widget.setToolTip(tooltip(str(source.path)))
                widget.setMenu(self._menu(source, widget))
            return
        widget = self._add_button(
            tr("Open files: {n}", n=len(sources)), any(s.failure for s in sources)
        )
        menu = QMenu(widget)
        for source in sources:
            menu.addMenu(self._menu(source, menu))
        widget.setMenu(menu)

    def _add_button(self, text: str, failed: bool) -> QPushButton:
        room = self.width() - 50 - 20 * failed
        widget = QPushButton(
            literal(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, room))
        )
        widget.setAccessibleName(text)
        widget.setProperty("role", "file")
        widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        if failed:
            widget.setIcon(icons.alert_icon())
        self._layout.addWidget(widget)
        return widget

    def _menu(self, source: Source, parent: QWidget) -> QMenu:
        path: Path = source.path
        menu = QMenu(literal(path.name), parent)
        count = menu.addAction("")
        count.setEnabled(False)
        menu.aboutToShow.connect(
            lambda: count.setText(contacts_text(len(source.log.contacts) if source.log else 0))
        )
        menu.addAction(tr("Columns, encoding and time zone…"), lambda: self._actions.adjust(path))
        menu.addAction(tr("Find the file…"), lambda: self._actions.locate(path))
        menu.addAction(tr("Close this log"), lambda: self._workspace.replace_log(path, None))
        return menu
