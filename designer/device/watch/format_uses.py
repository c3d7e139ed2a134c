"""A dropped file that fills a format on the printer, with ! UF and a line for each field. Nothing marks its end."""

from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cpcl.document import Document
from designer.cpcl.syntax.placeholders import FORMAT_FIELD
from designer.cpcl.syntax.statement import Kind
from designer.device.files import Files
from designer.device.printer import Printer
from designer.importers.model import CUT_SHORT


class LastUse(NamedTuple):
    """The use of a format with which a file ends."""

    name: str
    values: int
    has_line_end: bool


def uses_format(document: Document) -> bool:
    return any(each.name == "! UF" and each.token("name") for each in document.statements)


def last_use(document: Document) -> LastUse | None:
    use = None
    for statement in document.statements:
        has_line_end = statement.raw.endswith((b"\n", b"\r"))
        if statement.name == "! UF":
            use = LastUse((statement.token("name") or b"").decode("latin-1"), 0, has_line_end)
        elif use and statement.kind is Kind.DATA:
            use = LastUse(use.name, use.values + 1, has_line_end)
        elif statement.kind is not Kind.PADDING:
            use = None
    return use


def require_all_values(printer: Printer, use: LastUse | None) -> None:
    """Only the printer's format can show that a file was cut between two values. One that it won't give is trusted."""
    if use and use.values < (fields := _fields_of(printer, use.name)):
        # Most printers serve one client at a time, and no job will follow.
        printer.connection.close()
        reason = msg(
            "The file ends after {count} of the {fields} values of {name}, so it may have been cut short.",
            count=use.values,
            fields=fields,
            name=use.name,
        )
        raise DesignerError(reason, CUT_SHORT)


def _fields_of(printer: Printer, name: str) -> int:
    files = Files(printer)
    try:
        return files.download(name).count(FORMAT_FIELD.encode()) if files.names_at_a_glance() else 0
    except DesignerError as error:
        # A printer that can't be reached, or that lacks the format, is told of when the job is sent.
        if error.code == "cancelled":
            raise
        return 0
