"""A scored log as data: the JSON of `cotadesk check`, and the API's result."""

from functools import cache

from msgspec import Struct

from cotadesk.core.contact import DAY, day_to_date
from cotadesk.core.event.schema import Event
from cotadesk.core.problem import Problem
from cotadesk.core.scoreboard import Scoreboard
from cotadesk.words.names import event_name
from cotadesk.words.problems import message
from cotadesk.words.verdicts import Reasons


class ProblemReport(Struct):
    file: str | None
    line: int | None
    message: str
    count: int


class ContactReport(Struct, gc=False):
    call: str | None
    time: str | None
    band: str | None
    mode: str | None
    name: str | None
    status: str
    points: float
    warnings: tuple[str, ...]
    provisional: bool
    reason: str


class Report(Struct):
    event: str
    call: str | None
    region: str | None
    listener: bool
    category: str | None
    points: float
    provisional_points: float
    multiplier: float
    level: str | None
    qsos: list[ContactReport]
    problems: list[ProblemReport]


def event_report(event: Event, built_in: bool) -> dict[str, object]:
    return {
        "id": event.id,
        "name": event_name(event),
        "built_in": built_in,
        "classes": [each.id for each in event.classes],
        "categories": [each.id for each in event.categories],
        "levels": [each.id for each in event.levels],
    }


def problem_report(problem: Problem) -> ProblemReport:
    return ProblemReport(problem.file, problem.line, message(problem), problem.count)


def report(board: Scoreboard, problems: list[Problem]) -> Report:
    reason = Reasons(board.event)
    applicant = board.applicant
    return Report(
        event=board.event.id,
        call=applicant.call,
        region=applicant.region,
        listener=applicant.listener,
        category=applicant.category,
        points=board.points,
        provisional_points=board.provisional_points,
        multiplier=board.multiplier,
        level=board.level.id if board.level else None,
        qsos=[
            ContactReport(
                contact.call,
                None if (time := contact.time) is None else _date(time // DAY) + _clock(time % DAY),
                contact.band,
                contact.mode,
                contact.name,
                verdict.status,
                verdict.points,
                verdict.entry.warnings if verdict.entry else (),
                verdict.provisional if verdict.entry else False,
                reason(contact, verdict),
            )
            for contact, verdict in zip(board.contacts, board.verdicts, strict=True)
        ],
        problems=list(map(problem_report, problems)),
    )


@cache
def _date(day: int) -> str:
    return f"{day_to_date(day)}T"


_MINUTES = [f"{minute // 60:02}:{minute % 60:02}:" for minute in range(24 * 60)]
_SECONDS = [f"{second:02}Z" for second in range(60)]


def _clock(second: int) -> str:
    return _MINUTES[second // 60] + _SECONDS[second % 60]
