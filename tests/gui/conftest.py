import pytest
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox

from tests.gui.driving import App


class User:
    """Answers the message boxes and file dialogs, which would otherwise wait for a person."""

    def __init__(self):
        self.messages = []
        self.agrees = True
        self.dialogs = []  # what to do in each of the next dialogs
        self.picks = []  # what the next file dialogs return, a path or a list of paths each

    def work_in(self, dialog):
        dialog.show()
        self.dialogs.pop(0)(dialog)
        if dialog.isVisible():
            dialog.done(0)
        return dialog.result()

    def read(self, box):
        self.messages.append(box.text())
        roles = QMessageBox.ButtonRole
        wanted = roles.AcceptRole if self.agrees else roles.RejectRole
        for button in box.buttons():
            if box.buttonRole(button) == wanted:
                button.click()
        return 0

    def pick(self):
        return str(self.picks.pop(0))

    def pick_several(self):
        picked = self.picks.pop(0)
        return [str(path) for path in (picked if isinstance(picked, list) else [picked])]


@pytest.fixture(autouse=True)
def user(monkeypatch):
    user = User()
    monkeypatch.setattr(QDialog, "exec", lambda dialog: user.work_in(dialog))
    monkeypatch.setattr(QMessageBox, "exec", lambda box: user.read(box))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (user.pick_several(), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (user.pick(), ""))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (user.pick(), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: user.pick())
    return user


@pytest.fixture
def app(qtbot, home, user):
    app = App(qtbot, user)
    yield app
    app.close()
    assert not user.dialogs, "a dialog that the test expected was never opened"
