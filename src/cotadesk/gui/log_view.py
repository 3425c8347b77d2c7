"""The operator's view: events on the left, the log in the middle, the score on the right."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedWidget, QWidget

from cotadesk.gui.event_picker import EventPicker
from cotadesk.gui.log_actions import LogActions
from cotadesk.gui.notices import Notices
from cotadesk.gui.open_logs import OpenLogs
from cotadesk.gui.store_actions import StoreActions
from cotadesk.gui.welcome import Welcome
from cotadesk.gui.widgets import ProgressStrip, boxed, button, column, label, row
from cotadesk.gui.workspace import Workspace
from cotadesk.i18n import tr

if TYPE_CHECKING:
    from cotadesk.gui.work_area import WorkArea


class LogView(QWidget):
    def __init__(self, workspace: Workspace, logs: LogActions, store: StoreActions) -> None:
        super().__init__()
        self._workspace = workspace
        self._desk = workspace.desk
        self._logs = logs
        self._typing_as: str | None = None  # the profile that chose to type a paper log
        self._work: WorkArea | None = None
        self.picker = EventPicker(workspace)
        self.files = OpenLogs(workspace, logs)
        self.notices = Notices(workspace, logs, store)
        self.progress = ProgressStrip(
            workspace.worker, tr("Reading and scoring…"), workspace.cancel
        )
        self.welcome = Welcome(logs.open, self.start_typing, workspace.open_sample)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._lay_out()
        workspace.reset.connect(self.refresh)
        workspace.changed.connect(self._follow)
        workspace.ticked.connect(self.notices.refresh)
        self.picker.itemClicked.connect(self._peek_at_rules)

    @property
    def work(self) -> "WorkArea":
        """Made when it is first needed, so that the window opens sooner."""
        if self._work is None:
            from cotadesk.gui.work_area import WorkArea

            self._work = WorkArea(self._workspace, self._logs)
            self._work.panel.setFixedWidth(min(self.fontMetrics().height() * 19, 400))
            self._work.panel.hide()
            self._pages.addWidget(self._work)
            self._columns.addWidget(self._work.panel)
        return self._work

    def _lay_out(self) -> None:
        add = button(tr("Open a log…"), self._logs.open)
        left = boxed(column(label(tr("Events"), "muted"), self.picker, self.files, add, spacing=6))
        left.setFixedWidth(max(min(self.fontMetrics().height() * 12, 250), add.sizeHint().width()))
        middle = column(self.notices, self._pages, self.progress, spacing=6)
        middle.setStretchFactor(self._pages, 1)
        self._columns = row(left, middle, margin=10, spacing=12)
        self.setLayout(self._columns)

    def refresh(self) -> None:
        desk = self._desk
        working = (
            desk.sources or desk.logbook.contacts or self._typing_as == desk.profiles.current_id
        )
        shown = bool(desk.ready and working)
        self._pages.setCurrentWidget(self.work if shown else self.welcome)
        # While stored logs are being read, the welcome would only flash by.
        self.welcome.setVisible(not shown and (desk.ready or not desk.open_paths))
        self.picker.refresh()
        self.files.refresh()
        self.notices.refresh()
        if self._work:
            self._work.refresh(shown)

    def continue_from(self, earlier: "LogView") -> None:
        """Takes over what the user was doing in the view that this one replaces."""
        self._typing_as = earlier._typing_as
        self.refresh()
        if self._work and earlier._work:
            self._work.continue_from(earlier._work)

    def start_typing(self) -> None:
        self.show_tab(self.work.contacts)
        self.work.contacts.entry.line.setFocus()

    def start_search(self) -> None:
        self.show_tab(self.work.contacts)
        self.work.contacts.search.setFocus()

    def show_tab(self, page: QWidget) -> None:
        self.work.setCurrentWidget(page)
        if self._pages.currentWidget() is self.welcome:
            self._typing_as = self._desk.profiles.current_id
            self.refresh()

    def _peek_at_rules(self) -> None:
        if self._pages.currentWidget() is self.welcome and not self._workspace.worker.busy:
            self.show_tab(self.work.rules)

    def _follow(self) -> None:
        if self._pages.currentWidget() is self.welcome:
            self.refresh()
            return
        self.picker.show_scores()
        self.notices.refresh()
        self.files.refresh()
        self.work.follow()
