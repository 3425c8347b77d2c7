"""Reading and scoring everything. It touches nothing of the desk, so a thread can run it."""

import gc
import time
from collections.abc import Mapping

from msgspec import Struct

from cotadesk.core.applicant import Claimant
from cotadesk.core.contact import Contact
from cotadesk.core.rules import Rules
from cotadesk.desk.event_score import EventScore
from cotadesk.desk.logbook import Logbook
from cotadesk.desk.sources import Source
from cotadesk.logs.log import Progress
from cotadesk.store.records import Correction

_READING_SHARE = 0.6


class Load(Struct):
    sources: list[Source]
    unread: list[Source]
    earlier: Mapping[object, Source]  # by path
    typed: list[Contact]
    overlay: Mapping[str, Correction]
    events: list[tuple[Rules, Claimant]]
    revision: int
    logbook: Logbook | None = None

    def run(self, progress: Progress = lambda share: None) -> "Load":
        gc.disable()  # many objects and no cycles: collecting would only double the time
        try:
            for position, source in enumerate(self.unread):
                source.read(_part(progress, position, len(self.unread)))
                if source.path in self.earlier:
                    source.keep_contacts_of(self.earlier[source.path])
            self._score(progress)
        finally:
            gc.freeze()
            gc.enable()
        return self

    def _score(self, progress: Progress) -> None:
        logs = [source.log for source in self.sources if source.log]
        logbook = Logbook([c for log in logs for c in log.contacts] + self.typed, self.overlay)
        for position, (rules, claimant) in enumerate(self.events):
            progress(_READING_SHARE + (1 - _READING_SHARE) * position / len(self.events))
            score = EventScore(rules, logbook.contacts, claimant, int(time.time()))
            score.warm_up()
            logbook.scores[rules.event.id] = score
        self.logbook = logbook


def _part(progress: Progress, position: int, parts: int) -> Progress:
    return lambda share: progress(_READING_SHARE * (position + share) / parts)
