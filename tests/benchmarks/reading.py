"""`cotadesk check` against adif-io, whole process against whole process."""

import os
import subprocess
import sys
import time
from operator import truediv
from statistics import median

from tests.benchmarks.invented import hunters_log

ADIF_IO = "import adif_io, sys; adif_io.read_from_file(sys.argv[1])"


def cost(*arguments):
    """Seconds, and the peak memory in the system's unit."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss


def ratios(first, second, runs=11):
    """Of time and of memory. Each is taken within one turn, since a machine's speed drifts."""
    turns = [map(truediv, cost(*first), cost(*second)) for _ in range(runs)]
    return map(median, zip(*turns, strict=True))


def check(log):
    return "-m", "cotadesk", "check", log, "--event", "cota-2025", "--json"


def measure(folder):
    for share in (0.2, 1):
        log = hunters_log(folder / "log.adi", 100_000, share)
        seconds, memory = ratios(check(log), ("-c", ADIF_IO, log))
        yield (
            f"check, {share:.0%} award stations: {1 / seconds:.1f} times as fast as adif-io, "
            f"in {memory:.2f} of its memory"
        )
    logs = (hunters_log(folder / f"{count}.adi", count) for count in (1_000_000, 100_000))
    seconds, memory = ratios(*map(check, logs), runs=7)
    yield f"ten times the log: {seconds:.1f} times the time, {memory:.1f} times the memory"
