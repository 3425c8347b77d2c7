"""What went wrong or was repaired, as a code and its details. `words.problems` words it."""

from msgspec import Struct


class Problem(Struct, frozen=True):
    code: str
    file: str | None = None
    line: int | None = None  # of the first occurrence
    count: int = 1
    details: dict[str, str] = {}


class Refusal(Exception):
    """The job cannot be done, for a cause that the user can be told."""

    def __init__(
        self, code: str, file: object = None, line: int | None = None, **details: object
    ) -> None:
        texts = {key: str(value) for key, value in details.items()}
        self.problem = Problem(code, None if file is None else str(file), line, details=texts)
        super().__init__(self.problem)
