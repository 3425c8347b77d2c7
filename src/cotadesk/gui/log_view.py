"""The operator's view: events on the left, the log in the middle, the score on the right."""

from PySide6.QtWidgets import QStackedWidget, QTabWidget, QWidget

from cotadesk.desk.rows import Focus
from cotadesk.gui.contacts.pane import ContactsPane
from cotadesk.gui.event_picker import EventPicker
from cotadesk.gui.log_actions import LogActions
from cotadesk.gui.notices import Notices
from cotadesk.gui.open_logs import OpenLogs
from cotadesk.gui.rules_page import RulesPage
from cotadesk.gui.score.panel import ScorePanel
from cotadesk.gui.slots_grid import SlotsGrid
from cotadesk.gui.store_actions import StoreActions
from cotadesk.gui.welcome import Welcome
from cotadesk.gui.widgets import ProgressStrip, boxed, button, column, label, row
from cotadesk.gui.workspace import Workspace
from cotadesk.i18n import tr


class LogView(QWidget):
    def __init__(self, workspace: Workspace, logs: LogActions, store: StoreActions) -> None:
        super().__init__()
        self._workspace = workspace
        self._desk = workspace.desk
        self._logs = logs
        self._typing_as: str | None = None  # the profile that chose to type a paper log
        self.picker = EventPicker(workspace)
        self.files = OpenLogs(workspace, logs)
        self.notices = Notices(workspace, logs, store)
        self.progress = ProgressStrip(
            workspace.worker, tr("Reading and scoring…"), workspace.cancel
        )
        self.welcome = Welcome(logs.open, self.start_typing, workspace.open_sample)
        self.contacts = ContactsPane(workspace)
        self.slots = SlotsGrid(self._desk)
        self.rules = RulesPage()
        self.panel = ScorePanel(workspace)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.setAccessibleName(tr("My log"))
        self.tabs.tabBar().setDrawBase(False)
        for page, name in (
            (self.contacts, tr("Contacts")),
            (self.slots, tr("Open slots")),
            (self.rules, tr("Rules")),
        ):
            self.tabs.addTab(page, name)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self.tabs)
        self._lay_out()
        self._connect()

    def _lay_out(self) -> None:
        line = self.fontMetrics().height()
        add = button(tr("Open a log…"), self._logs.open)
        left = boxed(column(label(tr("Events"), "muted"), self.picker, self.files, add, spacing=6))
        left.setFixedWidth(max(min(line * 12, 250), add.sizeHint().width()))
        self.panel.setFixedWidth(min(line * 19, 400))
        middle = column(self.notices, self._pages, self.progress, spacing=6)
        middle.setStretchFactor(self._pages, 1)
        self.setLayout(row(left, middle, self.panel, margin=10, spacing=12))

    def _connect(self) -> None:
        self._workspace.reset.connect(self.refresh)
        self._workspace.changed.connect(self._follow)
        self._workspace.ticked.connect(self.notices.refresh)
        self.tabs.currentChanged.connect(self._fill_tab)
        self.picker.itemClicked.connect(self._peek_at_rules)
        self.panel.focused.connect(self._focus)
        self.slots.focused.connect(self._focus)
        self.panel.counted_wanted.connect(lambda: self.show_filter("counted"))
        self.panel.lists_wanted.connect(lambda: self._logs.edit_lists())
        self.panel.application_wanted.connect(lambda: self._logs.application())
        self.panel.certificate_wanted.connect(lambda: self._logs.certificate())

    def refresh(self) -> None:
        desk = self._desk
        working = (
            desk.sources or desk.logbook.contacts or self._typing_as == desk.profiles.current_id
        )
        shown = bool(desk.ready and working)
        self._pages.setCurrentWidget(self.tabs if shown else self.welcome)
        # While stored logs are being read, the welcome would only flash by.
        self.welcome.setVisible(not shown and (desk.ready or not desk.open_paths))
        self.panel.setVisible(shown)
        self.picker.refresh()
        self.files.refresh()
        self.notices.refresh()
        self.contacts.refresh()
        if shown:
            self.panel.refresh()
            # A slot is a station on a band and a mode, which says nothing of a reference.
            self.tabs.setTabVisible(1, desk.board.event.references is None)
            self._fill_tab()

    def continue_from(self, earlier: "LogView") -> None:
        """Takes over what the user was doing in the view that this one replaces."""
        self._typing_as = earlier._typing_as
        self.refresh()
        self.tabs.setCurrentIndex(earlier.tabs.currentIndex())
        self.contacts.search.setText(earlier.contacts.search.text())
        self.contacts.entry.date.setDate(earlier.contacts.entry.date.date())
        self.contacts.entry.line.setText(earlier.contacts.entry.line.text())
        self.contacts.table.go_to(earlier.contacts.table.current())

    def start_typing(self) -> None:
        self.show_tab(self.contacts)
        self.contacts.entry.line.setFocus()

    def start_search(self) -> None:
        self.show_tab(self.contacts)
        self.contacts.search.setFocus()

    def show_filter(self, name: str) -> None:
        self.show_tab(self.contacts)
        self.contacts.search.clear()
        self.contacts.set_filter(name)

    def show_tab(self, page: QWidget) -> None:
        self.tabs.setCurrentWidget(page)
        if self._pages.currentWidget() is self.welcome:
            self._typing_as = self._desk.profiles.current_id
            self.refresh()

    def _peek_at_rules(self) -> None:
        if self._pages.currentWidget() is self.welcome and not self._workspace.worker.busy:
            self.show_tab(self.rules)

    def _focus(self, focus: Focus) -> None:
        self.show_tab(self.contacts)
        self.contacts.focus_on(focus)

    def _follow(self) -> None:
        if self._pages.currentWidget() is self.welcome:
            self.refresh()
            return
        self.picker.show_scores()
        self.panel.show_score()
        self.notices.refresh()
        self.files.refresh()
        if self.tabs.currentWidget() is self.slots:
            self.slots.show_grid()

    def _fill_tab(self) -> None:
        if self._desk.ready and self.tabs.currentWidget() is self.slots:
            self.slots.refresh()
        elif self._desk.ready and self.tabs.currentWidget() is self.rules:
            self.rules.show_rules(self._desk.board.rules)
