"""Read a table from a file: choose the sheet, and say what was guessed."""

import errno
from collections.abc import Collection, Iterator
from typing import BinaryIO, NamedTuple

from designer.base import storage
from designer.base.messages import DesignerError, Message, Problem, msg
from designer.jobs.tables.decoding import TextEncoding
from designer.jobs.tables.formats import Tick, open_sheets, watched
from designer.jobs.tables.headers import name_key, named_among
from designer.jobs.tables.sheet_reading import SheetReading
from designer.jobs.tables.table import Table
from designer.jobs.tables.worksheet import Worksheet


class Source(NamedTuple):
    """A data file, and what the user has said about it. What is left empty is found out."""

    path: str
    sheet: str = ""
    encoding: str = ""
    has_header: bool = True
    # Leave out the rows that are hidden, by a filter or by hand.
    skip_hidden: bool = False


def _unreadable(source: Source) -> DesignerError:
    reason = msg("{path} is damaged, protected or not a table; save it as CSV, XLSX or ODS.", path=source.path)
    return DesignerError(reason, "bad-table")


class _SheetChoice:
    """Keeps the first of the sheets that have most of the wanted columns. Sheets go by only once."""

    def __init__(self, source: Source, wanted: Collection[str], tick: Tick) -> None:
        self._source, self._wanted, self._tick = source, wanted, tick
        self.table = Table([], ())
        self._best_fit = (-1, False)
        self.headers: dict[str, list[str]] = {}

    def consider(self, sheet: Worksheet) -> None:
        try:
            rows = watched(sheet.rows, self._tick)
            reading = SheetReading(sheet._replace(rows=rows), self._wanted, self._source.has_header)
        except DesignerError as error:
            # A sheet that is not needed may be as large as it likes.
            if error.code == "too-large" and self._best_fit == (len(self._wanted), True):
                return
            raise
        if reading.is_binary:
            raise _unreadable(self._source)
        if reading.fit > self._best_fit:
            self.table = reading.table(self._source.skip_hidden)
            self.table.sheet, self._best_fit = sheet.name, reading.fit
            self.table.is_from_database = sheet.starts_with_header
        if reading.fit[1]:
            self.headers[sheet.name] = reading.header


def _choose_sheet(sheets: Iterator[Worksheet], source: Source, wanted: Collection[str], tick: Tick) -> Table:
    choice, names, active = _SheetChoice(source, wanted, tick), [], ""
    for sheet in sheets:
        active = sheet.name if sheet.is_active else active
        names += [sheet.name] if sheet.name else []
        if not (source.sheet and sheet.name) or name_key(sheet.name) == name_key(source.sheet):
            choice.consider(sheet)
    if source.sheet and names and name_key(source.sheet) not in map(name_key, names):
        raise DesignerError(
            msg("There is no sheet “{name}”; choose from {names}.", name=source.sheet, names=", ".join(names))
        )
    table = choice.table
    table.sheets, table.headers, table.active_sheet = names, choice.headers, active
    judge_sheet_choice(table, wanted)
    return table


def _may_be_meant(sheet: str, table: Table, wanted: Collection[str]) -> bool:
    """Whether a sheet with fewer of the wanted columns looks like the chosen one with some renamed."""
    header, own = ([name for name in table.headers[each] if name] for each in (sheet, table.sheet))
    shared = named_among(header, own)
    if sheet == table.active_sheet and (shared or len(header) == len(own)):
        return True
    # A database's tables have most of the columns of the views that are made from them.
    has_most = 2 * named_among(header, wanted) > named_among(own, wanted) or 2 * shared > len(own)
    return has_most and not table.is_from_database


def _sheet_doubts(table: Table, wanted: Collection[str]) -> Iterator[Message]:
    fits = {name: named_among(header, wanted) for name, header in table.headers.items()}
    if (own := fits.pop(table.sheet, None)) is None:
        return
    if rivals := [f"“{name}”" for name, fit in fits.items() if fit >= own]:
        yield msg("Sheet “{name}” was used; {others} would fit too.", name=table.sheet, others=", ".join(rivals))
    if near := [name for name, fit in fits.items() if fit < own and _may_be_meant(name, table, wanted)]:
        other = table.active_sheet if table.active_sheet in near else near[-1]
        has, lacks = table.headers[table.sheet], table.headers[other]
        lacking = sorted(name for name in wanted if named_among(has, [name]) > named_among(lacks, [name]))
        yield msg(
            "Sheet “{name}” was used, and not “{other}”, which has no column for {names}.",
            name=table.sheet,
            other=other,
            names=", ".join(lacking),
        )


def judge_sheet_choice(table: Table, wanted: Collection[str]) -> None:
    """Warn of the other sheets that may have been meant. Call it again when the wanted columns change."""
    doubts = [Problem("warning", "sheet-chosen", reason) for reason in _sheet_doubts(table, wanted)]
    table.problems = doubts + [each for each in table.problems if each.code != "sheet-chosen"]


def _report_guess(table: Table, found: TextEncoding) -> None:
    table.guessed_encoding, table.encoding_is_doubtful = found.encoding, bool(found.rival)
    if found.rival:
        reason = msg(
            "The table was read as {encoding}, but that is a doubtful guess: it may be {other}.",
            encoding=found.encoding,
            other=found.rival,
        )
    else:
        reason = msg("The table was read as {encoding}, which is a guess.", encoding=found.encoding)
    table.problems.insert(0, Problem("warning" if found.rival else "info", "guessed-encoding", reason))


class _Ticker:
    """Calls the caller's function, and remembers if that raised, which is no fault of the file's."""

    def __init__(self, tick: Tick | None) -> None:
        self._tick, self.has_raised = tick, False

    def __call__(self) -> None:
        if self._tick:
            self.has_raised = True
            self._tick()
            self.has_raised = False


def _read(stream: BinaryIO, source: Source, wanted: Collection[str], tick: _Ticker) -> Table:
    try:
        if (opened := open_sheets(stream, source.encoding, wanted, tick, source.sheet)) is None:
            raise _unreadable(source)
        table = _choose_sheet(opened.sheets, source, wanted, tick)
    except (DesignerError, MemoryError):
        raise
    except Exception as error:
        if tick.has_raised or (isinstance(error, OSError) and error.errno not in (None, errno.EINVAL)):
            raise
        # A damaged zip, workbook or XML can fail in a dozen ways, which all mean the same to the user.
        raise _unreadable(source) from error
    if opened.encoding and opened.encoding.is_guess:
        _report_guess(table, opened.encoding)
    return table


def _why_empty(table: Table, source: Source) -> Message:
    if table.hidden_rows:
        return msg("Every row of {path} is hidden.", path=source.path)
    return msg("{path} has no rows of data under a header.", path=source.path)


def read_table(source: Source, wanted: Collection[str] = (), tick: Tick | None = None) -> Table:
    """`wanted` are the names that help to find the header. `tick` is called for each row, and may raise to stop."""
    try:
        with open(source.path, "rb") as stream:
            table = _read(stream, source, wanted, _Ticker(tick))
    except OSError as error:
        raise storage.unreadable(source.path, error) from error
    if not table:
        raise DesignerError(_why_empty(table, source), "bad-table")
    return table
