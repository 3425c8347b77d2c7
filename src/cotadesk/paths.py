"""Where the shipped data and the user's data are."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel or a bundle carries the data inside the package; a checkout has it at its top.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

RESOURCES = _DATA / "resources"
TRANSLATIONS = _DATA / "translations"


def home() -> Path:
    """The folder of everything that the user stores. It may not exist yet."""
    if chosen := os.environ.get("COTADESK_HOME"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_data_path("cotadesk", appauthor=False)
