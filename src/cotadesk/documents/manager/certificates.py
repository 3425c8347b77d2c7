"""The certificates of all who qualified, and of the activators."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from cotadesk.core.manager.entrants import Activator, Entrants, Hunter
from cotadesk.documents.certificate import Certificate, Design, certificate_for, certificate_pdf
from cotadesk.documents.packet import write_files
from cotadesk.i18n import language, speaking
from cotadesk.logs.log import Progress
from cotadesk.store.file_names import safe_name
from cotadesk.words.names import contacts_text


class Batch:
    def __init__(
        self, entrants: Entrants, given: Mapping[str, int], manager: str, design: Design
    ) -> None:
        """A number that was `given` once stays with its holder, and is never given again."""
        self._entrants, self._manager, self._design = entrants, manager, design
        self._language = language()
        self.numbers = dict(given)
        self.holders: dict[str, tuple[int, Hunter | Activator]] = {}  # by file name
        last = max(given.values(), default=0)
        for key, holder in _qualified(entrants):
            if key not in self.numbers:
                last = self.numbers[key] = last + 1
            self.holders[f"{self.numbers[key]:04}-{safe_name(holder.call)}.pdf"] = (
                self.numbers[key],
                holder,
            )

    def pdf(self, name: str) -> bytes:
        with speaking(self._language):
            return certificate_pdf(self._certificate(*self.holders[name]), self._design)

    def write(
        self, folder: Path, inputs: Iterable[Path], progress: Progress = lambda share: None
    ) -> None:
        inputs = [path for path in inputs if path.name in self.holders]
        for done, name in enumerate(self.holders):
            progress(done / len(self.holders))
            write_files(folder, {name: self.pdf(name)}, inputs)

    def _certificate(self, number: int, holder: Hunter | Activator) -> Certificate:
        if isinstance(holder, Hunter):
            return certificate_for(
                holder.board, holder.name, number=str(number), manager=self._manager
            )
        event, total = self._entrants.rules.event, contacts_text(holder.contacts)
        return Certificate(
            event,
            holder.call,
            holder.marks.name,
            None,
            total,
            "activator",
            str(number),
            self._manager,
        )


def _qualified(entrants: Entrants) -> Iterator[tuple[str, Hunter | Activator]]:
    for hunter in entrants.hunters:
        if hunter.board.level and not hunter.marks.excluded:
            yield hunter.call, hunter
    for activator in entrants.activators:
        if activator.contacts and not activator.marks.excluded:
            yield f"activator {activator.call}", activator
