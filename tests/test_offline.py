"""The program opens no network connection."""

import os
import subprocess
import sys
from pathlib import Path

from cotadesk.desk.profiles import SAMPLE_LOG

# Python reports every use of a socket to this hook, whichever library makes it.
WATCHED = """
import os, sys
sys.addaudithook(lambda event, _: event.startswith("socket.") and event != "socket.gethostname" and os._exit(99))
from cotadesk.cli.main import main
"""
EVERY_JOB = """
log, out = sys.argv[1:]
sender = ["--event", "cota-2025", "--name", "A B"]
assert main(["apply", log, *sender, "--address", "C", "--email", "a@example.org", "--out", out]) == 0
assert main(["certificate", log, *sender, "--out", out + "/c.pdf"]) == 0
assert main(["rank", "--event", "cota-2025", "--hunters", log, "--out", out]) == 0
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
app = QApplication([])
QTimer.singleShot(1500, app.quit)
assert main([log]) == 0
"""


def status_of(code, *arguments):
    return subprocess.run(
        [sys.executable, "-c", WATCHED + code, *arguments], env=os.environ, timeout=120, check=False
    ).returncode


def test_no_job_makes_a_socket(tmp_path):
    assert status_of(EVERY_JOB, SAMPLE_LOG, tmp_path / "out") == 0


def test_the_watch_would_notice_one():
    assert status_of("import socket; socket.socket()") == 99


def test_qts_own_networking_is_never_named():
    source = Path(__file__).parent.parent / "src"
    assert [path for path in source.rglob("*.py") if b"QtNetwork" in path.read_bytes()] == []
