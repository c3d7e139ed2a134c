"""Cells that hold something other than what their author meant to print."""

import re
from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from designer.base.messages import Message, Problem, msg
from designer.jobs.tables.marks import Mark

# A text file has no types, and a spreadsheet writes its errors there in the user's language.
_ERROR = re.compile(
    r"#(N/A|N/D|N/B|NV|I/T|Н/Д|YOK|PUUTTUU!|SAKNAS!|HIÁNYZIK|NENÍ_K_DISPOZICI|GETTING_DATA"
    r"|[¡¿]?[^\W\d_]+/0!|¿?(NAME|NOM|NOME|NOMBRE|NAAM|NAMN|NAVN|NAZWA|NÁZEV|NÉV|AD|ИМЯ)\?"
    r"|¡?(VALUE|REF|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|ERROR|WERT|BEZUG|ZAHL|VALEUR|NOMBRE|VALOR"
    r"|VALORE|RIF|NÚM|WAARDE|VERW|GETAL|ARG|ADR|LICZBA|HODNOTA|ODKAZ|ÉRTÉK|HIV|DEĞER|BAŞV|SAYI|ЗНАЧ|ССЫЛКА|ЧИСЛО)!)"
    r"|Err:5[0-9]{2}"
)
# Spreadsheets turn to an exponent at twelve digits.
_SHORTENED = re.compile(r"[0-9]([.,][0-9]+)?[Ee]\+0?(1[1-9]|[2-9][0-9])")
_TOO_NARROW = re.compile("#{5,}")
_NULLS = ("NULL", "\\N")


def cell_name(line: int, column: int) -> str:
    """As a spreadsheet calls it: B2."""
    letters = ""
    while column >= 0:
        column, place = divmod(column, 26)
        letters, column = ascii_uppercase[place] + letters, column - 1
    return f"{letters}{line}"


def no_result(line: int, column: int) -> Message:
    return msg(
        "The formula in cell {cell} has no result; open the file in a spreadsheet and save it.",
        cell=cell_name(line, column),
    )


def cell_problems(text: str, line: int, column: int, title: str, marks: Sequence[Mark]) -> Iterator[Problem]:
    if Mark.NO_RESULT in marks:
        yield Problem("error", "bad-cell", no_result(line, column))
    elif Mark.BINARY in marks:
        yield Problem("error", "bad-cell", msg("Column “{column}” holds binary data, not text.", column=title))
    elif Mark.STRUCK_OUT in marks:
        reason = msg("Column “{column}” holds {text}; delete what is struck out.", column=title, text=text)
        yield Problem("error", "bad-cell", reason)
    elif Mark.RAISED_DIGITS in marks:
        reason = msg(
            "Column “{column}” has raised or lowered digits, which would print as {text}; "
            "write it on one level, as in 4.99.",
            column=title,
            text=text,
        )
        yield Problem("error", "bad-cell", reason)
    elif Mark.ERROR in marks or _ERROR.fullmatch(text):
        reason = msg("Column “{column}” holds the spreadsheet error {text}.", column=title, text=text)
        yield Problem("error", "bad-cell", reason)
    elif Mark.ALL_STRUCK_OUT in marks:
        reason = msg("In column “{column}”, {text} is struck out, but is used all the same.", column=title, text=text)
        yield Problem("warning", "bad-cell", reason)
    elif _SHORTENED.fullmatch(text) or _TOO_NARROW.fullmatch(text):
        reason = msg(
            "Column “{column}” holds {text}: a spreadsheet shortened the number, and its digits are lost. "
            "Format the column as text and enter it again, or use the workbook itself.",
            column=title,
            text=text,
        )
        yield Problem("warning", "shortened-number", reason)
    elif text in _NULLS:
        reason = msg("Column “{column}” holds {text}, a database's word for an empty cell.", column=title, text=text)
        yield Problem("warning", "bad-cell", reason)
    elif Mark.DUMMY_RESULT in marks:
        reason = msg(
            "The formula in cell {cell} gives 0, and may never have been worked out; "
            "open the file in a spreadsheet and save it.",
            cell=cell_name(line, column),
        )
        yield Problem("warning", "bad-cell", reason)
    elif Mark.UNFORMATTED in marks:
        reason = msg(
            "The format of cell {cell} can't be followed, so it prints as {text}.",
            cell=cell_name(line, column),
            text=text,
        )
        yield Problem("warning", "cell-format", reason)


def may_be_wrong(text: str) -> bool:
    """A quick test that spares nearly every cell the patterns above."""
    return text.startswith(("#", "Err:", *_NULLS)) or "+" in text
