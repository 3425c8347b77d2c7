"""python -m tests.benchmarks [reading] [desk] [manager]

Every figure is a ratio of two things measured in the same run.
"""

import compileall
import importlib
import os
import sys
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["LANGUAGE"] = "en"
compileall.compile_dir(Path(__file__).parents[2] / "src", quiet=1)  # as any installation is
for name in sys.argv[1:] or ["reading", "desk", "manager"]:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["COTADESK_HOME"] = str(Path(folder, "home"))
        for line in importlib.import_module(f"tests.benchmarks.{name}").measure(Path(folder)):
            print(line, flush=True)
