"""Running, rendering and sending a job from Python, with the checks that the command line makes."""

import os
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

from designer.base.messages import DesignerError, at_line, msg
from designer.cpcl.document import Document
from designer.cpcl.values import as_cell, unusable
from designer.jobs.run.plan import Plan, as_template, refreshed
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.review import Review
from designer.jobs.run.table_plan import plan_for_table
from designer.jobs.tables.table import Table

if TYPE_CHECKING:
    from PIL import Image

    from designer.device.tally import Tally

Rows = str | os.PathLike[str] | Iterable[Mapping[str, object]]


def _checked(plan: Plan) -> Review:
    found = PrintRun(plan).check()
    if found.refused and plan.has_table:
        raise DesignerError(found.listed[0].reason, found.listed[0].problem.code)
    return found


class CheckedRun:
    """A job whose rows have all been checked. `warnings` has what the command line would warn of."""

    def __init__(self, plan: Plan) -> None:
        self._plan, self._review = plan, (found := _checked(plan))
        rows = [each.reason for each in found.listed] if plan.has_table else found.doubts
        cautions = [at_line(each.line, each.reason) for each in found.cautions]
        in_table = [each.reason for each in plan.table.problems]
        self.warnings = [str(each) for each in (*in_table, *found.concerns, *cautions, *rows)]

    def _fresh(self) -> Plan:
        """Other jobs may have used numbers since."""
        return self._plan._replace(document=refreshed(self._plan.document))

    def images(self) -> Iterator["Image.Image"]:
        """One for each label that would come out, as `render` draws it. This uses no numbers up."""
        from designer.render.compose import draw

        for printed, times in PrintRun(self._fresh()).labels():
            yield from [draw(printed)] * times

    def to_bytes(self) -> bytes:
        """The job, for a caller that sends it in its own way. It uses up the numbers of remembered counters."""
        print_run, job = PrintRun(self._plan), None
        print_run.reserve()
        try:
            return (job := b"".join(print_run.jobs()))
        finally:
            print_run.end(finished=job is not None, began=False)

    def write(self, path: str | os.PathLike[str]) -> None:
        """A PDF if the name says so, and otherwise CPCL, which uses numbers up."""
        PrintRun(self._fresh()).write(os.fspath(path))

    def send(self, to: str, *, yes: bool = False) -> "Tally":
        """To a saved printer or an address. Commands that change the printer, and storing a format, need `yes`."""
        from designer.device import saved, sending
        from designer.device.printer import Printer

        target, plan = saved.resolve(to), self._plan
        if not yes and (self._review.hazards or plan.format_name):
            raise DesignerError(msg("Nothing was sent, because the job changes the printer."), "changes-printer")
        document = sending.for_printer(plan.document, target, plan.as_image)
        plan = plan._replace(document=document, offset=target.offset)
        if document is not self._plan.document or any(target.offset):
            _checked(plan)
        with Printer(target.address, document.profile) as printer:
            return sending.send_run(printer, PrintRun(plan), closes=True)


def _table(rows: Iterable[Mapping[str, object]]) -> Table:
    records = list(rows) if isinstance(rows, Iterable) else []
    if not (records and all(isinstance(each, Mapping) and each for each in records)):
        raise unusable("rows", rows)
    columns = list(dict.fromkeys(name for each in records for name in each))
    for number, record in enumerate(records, 1):
        if missing := [name for name in columns if name not in record]:
            raise DesignerError(msg("Row {row} has no value for {name}.", row=number, name=missing[0]), "bad-table")
    cells = (["" if each[name] is None else as_cell(name, each[name]) for name in columns] for each in records)
    return Table(list(map(str, columns)), enumerate(cells, 1))


def run(
    document: Document,
    rows: Rows | None = None,
    *,
    copies: int | str | None = None,
    as_image: bool = False,
    group_by: str = "",
    format_name: str = "",
) -> CheckedRun:
    """Check a document's job: once with its own values, or for each row of a table's file or of some mappings.

    `copies` is a number, or the name of a column.
    Adjacent rows with one value in the column `group_by` are the lines of one label.
    With a `format_name`, the printer stores the label and fills it.
    """
    if not isinstance(document, Document):
        raise unusable("document", document)
    column, quantity = (copies, None) if isinstance(copies, str) else (None, copies)
    if rows is None:
        if column or group_by or format_name:
            raise unusable("rows", rows)
        return CheckedRun(Plan.of_file(document.at(), quantity, as_image))
    table = rows if isinstance(rows, str | os.PathLike) else _table(rows)
    plan = plan_for_table(as_template(document).at(), table, column or "", group_by)
    copies_column = None if quantity else plan.copies_column
    return CheckedRun(
        plan._replace(copies_column=copies_column, quantity=quantity, as_image=as_image, format_name=format_name)
    )
