"""Reading and writing whole files, with a plain refusal for whatever the system objects to."""

import errno
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from cotadesk.core.problem import Refusal


def read_file(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            raise Refusal("file_missing", path)
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise Refusal("file_unreadable", path, cause=error.strerror) from error
    if len(content) > limit:
        raise Refusal("file_too_large", path, kilobytes=limit // 1024)
    return content


def write_file(path: Path, content: bytes) -> None:
    """Whole or not at all: a failure leaves the earlier file as it was."""
    draft = path.parent / f".cotadesk-{os.urandom(6).hex()}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise write_refusal(path, error) from error


def refuse_to_overwrite(target: Path, inputs: Iterable[Path]) -> None:
    if target.exists() and any(path.exists() and path.samefile(target) for path in inputs):
        raise Refusal("would_overwrite", target)


def write_refusal(path: Path, error: OSError) -> Refusal:
    if error.errno in (errno.ENOSPC, errno.EFBIG):
        return Refusal("disk_full", path)
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return Refusal("write_denied", path)
    return Refusal("write_failed", path, cause=error.strerror)
