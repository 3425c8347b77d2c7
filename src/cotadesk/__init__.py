"""An offline log checker for amateur-radio awards.

`check`, `events` and `CotadeskError` are the API (docs/commands.md). Every module is internal.
"""

from cotadesk.api import CotadeskError, check, events
from cotadesk.version import __version__

__all__ = ["CotadeskError", "__version__", "check", "events"]
