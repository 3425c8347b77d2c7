"""`cotadesk check` against adif-io, whole process against whole process."""

import os
import subprocess
import sys
import time
from statistics import median

from tests.benchmarks.invented import hunters_log


def cost(*arguments):
    """Seconds, and the peak memory in the system's unit."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss


def medians(*commands, runs=5):
    """The commands take turns, so that a busy moment is not one command's alone."""
    rounds = [[cost(*command) for command in commands] for _ in range(runs)]
    return [tuple(map(median, zip(*each, strict=True))) for each in zip(*rounds, strict=True)]


def check(log):
    return "-m", "cotadesk", "check", log, "--event", "cota-2025", "--json"


def measure(folder):
    for share in (0.2, 1):
        log = hunters_log(folder / "log.adi", 100_000, share)
        ours, theirs = medians(
            check(log), ("-c", "import adif_io, sys; adif_io.read_from_file(sys.argv[1])", log)
        )
        yield (
            f"check, {share:.0%} award stations: {theirs[0] / ours[0]:.1f} times as fast as "
            f"adif-io "
            f"({ours[0]:.2f} s), in {ours[1] / theirs[1]:.2f} of its memory"
        )
    logs = (hunters_log(folder / f"{count}.adi", count) for count in (100_000, 1_000_000))
    small, large = medians(*map(check, logs), runs=3)
    yield f"ten times the log: {large[0] / small[0]:.1f} times the time, {large[1] / small[1]:.1f} times the memory"
