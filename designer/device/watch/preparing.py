"""From a dropped file to a checked print run. Nobody is there to ask, so whatever needs a yes is refused."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from designer.base.messages import DesignerError, Diagnostic, Message, at_line, msg
from designer.base.progress import Progress, no_progress
from designer.cpcl.detect import file_format
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.device.saved import DEFAULT_PROFILE, SavedPrinter
from designer.device.sending import for_printer
from designer.device.watch.format_uses import LastUse, last_use, uses_format
from designer.importers.importing import import_label, source_bytes
from designer.importers.model import CUT_SHORT
from designer.importers.sources import source_format
from designer.jobs.hazards import hazards
from designer.jobs.run.plan import Plan, as_template
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.review import Review
from designer.jobs.run.table_plan import plan_for_table
from designer.jobs.variables import inputs

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")


class WatchSettings(NamedTuple):
    """Where dropped files go, and how."""

    printer: SavedPrinter
    # The label that a dropped table fills.
    template: Path | None = None
    printer_fonts: bool = False
    # What to import for if the printer has no saved model. A label for the narrower head prints whole on either.
    usual_model: str = DEFAULT_PROFILE


class Prepared(NamedTuple):
    """A run that may be sent, and what somebody should still be told."""

    run: PrintRun
    warnings: list[Message]
    # For `require_all_values`, which needs the printer.
    last_use: LastUse | None = None


def read_template(path: Path, printer: SavedPrinter) -> Document:
    template = load(path, printer.profile)
    template.require_readable()
    if not inputs(template := as_template(template)):
        raise DesignerError(
            msg("{path} has no variables to fill; write them as in {example}.", path=path, example="{{name}}")
        )
    return template


def _refuse_hazards(found: Sequence[Diagnostic]) -> None:
    if found:
        first = found[0]
        reason = msg(
            "A watched folder sends nothing that changes the printer. {cause}", cause=at_line(first.line, first.reason)
        )
        raise DesignerError(reason, "changes-printer")


def _refuse_faults(found: Review, heeds_errors: bool) -> None:
    _refuse_hazards(found.hazards)
    if found.unfilled:
        raise DesignerError(msg("{names} would print unfilled.", names=found.unfilled), "unfilled-variable")
    if heeds_errors and found.in_template:
        raise DesignerError(found.in_template[0])


def _checked(plan: Plan, progress: Progress, heeds_errors: bool = True) -> Prepared:
    run = PrintRun(plan)
    found = run.check(progress, gravest=True)
    _refuse_faults(found, heeds_errors)
    rows = [each.reason if plan.has_table else each.problem.reason for each in found.listed]
    if found.refused and heeds_errors:
        raise DesignerError(rows[0], found.listed[0].problem.code)
    # A row with too few or too many cells has lost a value, or has one in the wrong column.
    if misshapen := [each for each in found.listed if each.problem.code == "bad-table"]:
        raise DesignerError(misshapen[0].reason, "bad-table")
    cautions = [at_line(each.line, each.reason) for each in found.cautions]
    return Prepared(run, [*(each.reason for each in plan.table.problems), *cautions, *found.omitted, *rows])


def _checked_file(document: Document, printer: SavedPrinter, progress: Progress, heeds_errors: bool = True) -> Prepared:
    document.require_readable()
    use = last_use(document)
    if not (document.labels or uses_format(document)):
        _refuse_hazards(hazards(document))
        raise DesignerError(msg("The file has no label that prints."))
    if document.labels and (last := document.labels[-1]).kind == "label" and not last.ending:
        raise DesignerError(msg("The last label has no PRINT, so the file may have been cut short."), CUT_SHORT)
    if use and not use.has_line_end:
        raise DesignerError(msg("The last line has no line end, so the file may have been cut short."), CUT_SHORT)
    return _checked(Plan.of_file(document, offset=printer.offset), progress, heeds_errors)._replace(last_use=use)


def _imported(data: bytes, kind: str, settings: WatchSettings, progress: Progress) -> Prepared:
    printer, is_drawn = settings.printer, kind not in ("code", "dump")
    model = printer.profile or (settings.usual_model if is_drawn else None)
    result = import_label(data, model, printer_fonts=settings.printer_fonts, progress=progress)
    # What is lost from code, such as a condition, changes what the label says.
    if lost := result.losses if kind == "code" else result.grave_losses:
        raise DesignerError(
            msg("It can't be imported as it is. {cause}", cause=lost[0].reason), lost[0].code or "failed"
        )
    # A drawn label was scanned and compared; what else the checks find in it, its source has too.
    prepared = _checked_file(result.document, printer, progress, not is_drawn)
    return prepared._replace(warnings=[each.reason for each in result.losses] + prepared.warnings)


def prepare(path: Path, home: Path, settings: WatchSettings, progress: Progress = no_progress) -> Prepared:
    """Raises why the file is refused. `home` is where it was dropped, and so where the pictures that it names are."""
    printer, is_table = settings.printer, path.suffix.lower() in _TABLE_SUFFIXES
    if not (is_table and settings.template):
        data = source_bytes(path)
        if not is_table and (kind := source_format(data)):
            return _imported(data, kind, settings, progress)
        document = load(data, printer.profile, folder=home)
        is_cpcl = document.refusal is None or document.refusal.code != "not-cpcl"
        if is_table and not is_cpcl:
            raise DesignerError(msg("This is a table, and the folder is watched without a template to fill from it."))
        is_foreign = file_format.foreign_format(data) or file_format.foreign_language(data)
        if is_cpcl or not settings.template or b"\0" in data or is_foreign or not data.strip():
            return _checked_file(document, printer, progress)
    template = for_printer(read_template(settings.template, printer), printer)
    return _checked(plan_for_table(template, path)._replace(offset=printer.offset), progress)
