"""1.299 and 1,250 can each be read in two ways. This finds where the table speaks against the way taken."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from designer.base.messages import DesignerError, Message, Problem, msg
from designer.cpcl.computed.cells import TypedCell
from designer.cpcl.document import Document
from designer.jobs.tables.table import Row, Table

_EITHER_WAY = re.compile(r"\D*(?P<number>[1-9]\d{0,2}(?P<mark>[.,])\d{3})\D*")
# A number that has only one reading, by its decimal mark: 2,5 and 12,- and 0,750 and 1.234,567 and 1.234.567.
_CERTAIN = {
    mark: re.compile(
        rf"[^\d{mark}]{{0,4}}(?:\d[\d{other}' ]{{0,15}}[{mark}](?:\d\d?|\d{{4,9}}|[-–])"
        rf"|(?:0|\d{{4,9}}|\d{{1,3}}(?:[{other}' ]\d{{3}})+)[{mark}]\d{{3}}"
        rf"|[1-9]\d{{0,2}}(?:[{other}]\d{{3}}){{2,4}})[^\d{mark}]{{0,4}}"
    )
    for mark, other in (",.", ".,")
}
_OTHER = {",": ".", ".": ","}
# Of the other columns, which are weaker evidence, only so many rows are looked at.
_SAMPLED_ROWS = 32


def _decimal_mark(cell: str) -> str | None:
    """A workbook's number is shown with a point in every region, so that tells nothing of its author."""
    marks = "," if isinstance(cell, TypedCell) else ",."
    return next((mark for mark in marks if _CERTAIN[mark].fullmatch(cell)), None)


def _marks_taken(cell: str, mark: str, locales: set[str]) -> set[str]:
    """The decimal marks by which those locales read a cell that has `mark` before its last three digits."""
    from designer.cpcl.computed.amounts import read_amount

    taken = set()
    for locale in locales:
        # What can't be read is refused where it is computed with. A currency without cents leaves no doubt.
        with suppress(DesignerError):
            with_decimals = read_amount(cell, "de", percent=True)
            if abs(with_decimals) < 1000:
                taken.add(mark if read_amount(cell, locale, percent=True) == with_decimals else _OTHER[mark])
    return taken


def _locales_reading(name: str, document: Document, columns: Mapping[str, int]) -> set[str]:
    """Those of the computed values that take a variable, and the empty one if a condition does."""
    from designer.cpcl.computed.formulas import names_in

    computed = (each for own, each in document.setup.computed.items() if own not in columns)
    locales = {getattr(each, "locale", "") for each in computed if name in each.inputs}
    conditions = (condition for label in document.labels for condition in label.conditions)
    return locales | {"" for condition in conditions if name in names_in(condition)}


def _refusal(cell: str, mark: str, taken: str, title: str) -> Message:
    if mark == ".":
        return msg(
            "Column “{column}” has decimal commas, so the point in “{text}” may mark thousands; "
            "write it as in 1299 or 1.299,00.",
            column=title,
            text=cell,
        )
    if taken == ".":
        return msg(
            "Column “{column}” has decimal commas, but the comma in “{text}” would be read as a thousands mark; "
            "give the computed value a locale such as de, or write it as in 1.25 or 1250.",
            column=title,
            text=cell,
        )
    return msg(
        "Column “{column}” has decimal points, but the comma in “{text}” would be read as a decimal comma; "
        "give the computed value a locale such as en, or write it as in 1.25 or 1250.",
        column=title,
        text=cell,
    )


def _doubt(cell: str, mark: str, taken: str) -> Message:
    if mark == ".":
        return msg("The point in “{text}” was read as a decimal point, not as a thousands mark.", text=cell)
    if taken == ".":
        return msg("The comma in “{text}” was read as a thousands mark, not as a decimal comma.", text=cell)
    return msg("The comma in “{text}” was read as a decimal comma, not as a thousands mark.", text=cell)


def _cell_problems(table: Table, column: int, found: re.Match[str], locales: set[str]) -> Iterator[Problem]:
    from designer.cpcl.computed.amounts import is_amount

    # 1.299 kg is no number, but a formula may cut the number out of it.
    cell, mark, is_number = found.string, found["mark"], is_amount(found.string.removesuffix("%"))
    for taken in sorted(_marks_taken(cell if is_number else found["number"], mark, locales)):
        # The cell's own column decides. Another may be a scale's, with its own notation, so it only raises a doubt.
        own, other = table.tally(column, _decimal_mark), _OTHER[taken]
        beside = (table.tally(at, _decimal_mark, _SAMPLED_ROWS) for at in range(len(table.columns)))
        if is_number and own[other] >= max(1, own[taken]):
            yield Problem("error", "bad-cell", _refusal(cell, mark, taken, table.columns[column]))
        elif own[other] or (not own and any(each[other] for each in beside)):
            yield Problem("warning", "bad-cell", _doubt(cell, mark, taken))


def misread_numbers(document: Document, table: Table, columns: Mapping[str, int], row: Row) -> Iterator[Problem]:
    """Among the cells of a row that a computed value or a condition takes."""
    for name, column in columns.items():
        cell = row.cell(column)
        if isinstance(cell, TypedCell) or not (found := _EITHER_WAY.fullmatch(cell)):
            continue
        if locales := _locales_reading(name, document, columns):
            yield from _cell_problems(table, column, found, locales)
