import os

import pytest
from hypothesis import settings

from cotadesk import i18n

os.environ["QT_QPA_PLATFORM"] = "offscreen"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test has an empty data folder, and starts in English."""
    folder = tmp_path / "home"
    monkeypatch.setenv("COTADESK_HOME", str(folder))
    monkeypatch.setenv("LANGUAGE", "en")
    i18n.set_language("en")
    return folder
