"""`cpcl-designer merge`."""

import argparse
import codecs
from datetime import datetime
from functools import partial
from typing import TYPE_CHECKING

from designer.base.messages import DesignerError, Message, at_line, msg
from designer.base.progress import Task
from designer.base.storage import refuse_replacing
from designer.cli import options
from designer.cli.merge_plan import make_plan, table_link
from designer.cli.progress import ProgressBar
from designer.jobs.run.plan import Plan, as_template, is_row_list
from designer.jobs.run.print_run import PrintRun, is_pdf
from designer.jobs.run.review import Review

if TYPE_CHECKING:
    from designer.device.printer import Printer
    from designer.device.saved import SavedPrinter

_MOST_SHOWN = 20


def _table_encoding(name: str) -> str:
    try:
        "".encode(name)
    except (LookupError, ValueError) as error:
        raise argparse.ArgumentTypeError(f"{name!r} is not a text encoding") from error
    return codecs.lookup(name).name


def _rows(text: str) -> str:
    if not is_row_list(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a list of rows such as 1-20,35,40-")
    return text


def _output_path(path: str) -> str:
    if path.lower().endswith(".png"):
        raise argparse.ArgumentTypeError("a merge is written as CPCL (.lbl) or as .pdf")
    return path


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE")
    summary = "a CSV, TSV, XLSX, XLS, ODS or SQLite table; default: the one that FILE remembers"
    data = add("data", metavar="[DATA]", help=summary)
    # With nargs="?", argparse would no longer take it after an option.
    data.required = False
    target = parser.add_mutually_exclusive_group(required=True)
    target.add_argument("-o", "--output", metavar="OUT.lbl|OUT.pdf", type=_output_path)
    summary = "a saved printer or an address, as for send; if it is repeated, each printer prints every row"
    target.add_argument("--to", metavar="URI", action="append", help=summary)
    target.add_argument("--check", action="store_true", help="only list the rows that overflow or can't be printed")
    add(
        "--map",
        metavar="NAME=COLUMN",
        type=options.assignment,
        action="append",
        default=[],
        help="fill a variable from a column of another name, or by number",
    )
    add("--rows", metavar="1-20,35", type=_rows, default="", help="data rows, from 1; default: all")
    summary = "only the rows with this value in a column; repeat it for other values or columns"
    add("--where", metavar="COLUMN=VALUE", type=options.assignment, action="append", default=[], help=summary)
    add("--group-by", metavar="COLUMN", help="adjacent rows with one value in this column are the lines of one label")
    add("--from-row", metavar="N", type=options.positive, help="resume from this row")
    add("--copies-column", metavar="COLUMN", help="the column that says how many of each label")
    add("--skip-refused", action="store_true", help="leave out the rows that can't be printed, instead of stopping")
    way = parser.add_mutually_exclusive_group()
    way.add_argument("--as-image", action="store_true", help="print exactly as previewed, as pictures")
    way.add_argument("--stored", action="store_true", help="store the label on the printer once, then send only values")
    add("--format-name", metavar="NAME.FMT", help="the name for --stored; default: from FILE")
    add("--sheet", metavar="NAME", default="", help="default: the first that has the columns")
    add("--no-header", action="store_true", help="the table has no header; its columns are 1, 2, 3...")
    add("--skip-hidden", action="store_true", help="leave out the rows that a spreadsheet hides")
    add("--data-encoding", metavar="NAME", type=_table_encoding, help="the table's, if the guess is wrong")
    add(
        "--yes",
        action="store_true",
        help="go on even if that changes the printer, replaces a stored file or opens a table elsewhere",
    )
    options.add_values(parser)
    options.add_now(parser)
    options.add_profile(parser)
    options.add_encoding(parser)
    parser.set_defaults(wrong_usage=parser.error)


def _refusal(found: Review) -> DesignerError:
    others = sorted(found.refused)[1:]
    if not others:
        return DesignerError(
            msg("{problem} Nothing was merged; --skip-refused leaves the row out.", problem=found.listed[0].reason)
        )
    rows = ", ".join(map(str, others[:_MOST_SHOWN])) + ", …" * (len(others) > _MOST_SHOWN)
    reason = msg(
        "{problem} Also refused: row {rows}. Nothing was merged; --check says why, and --skip-refused leaves them out.",
        problem=found.listed[0].reason,
        rows=rows,
    )
    return DesignerError(reason)


def _list(found: Review, plan: Plan) -> None:
    for caution in found.cautions:
        print(f"warning: {at_line(caution.line, caution.reason)} [{caution.code}]")
    for each in found.listed:
        print(f"{each.problem.severity}: {each.reason} [{each.problem.code}]")
    counts = {"count": plan.size, "refused": len(found.refused), "warned": found.warned}
    print(msg("Rows: {count}. Refused: {refused}. With a warning: {warned}.", **counts))


def _warn_of(found: Review) -> None:
    for caution in found.cautions:
        options.warn(f"{at_line(caution.line, caution.reason)} [{caution.code}]")
    for each in found.listed[:_MOST_SHOWN]:
        options.warn(each.reason)
    if (unlisted := len(found.refused) + found.warned - _MOST_SHOWN) > 0:
        options.warn(msg("{count} more rows have problems; --check lists them.", count=unlisted))


def _send(args: argparse.Namespace, printer: "Printer", print_run: PrintRun) -> Message:
    """Gives what is known of how the rows arrived."""
    from designer.cli.batch import send_table
    from designer.device.files import Files

    plan, stored = print_run.plan, print_run.stored
    if stored and not args.yes:
        options.refuse_replacing_stored(Files(printer), plan.format_name, stored.content)
    _reserve(print_run)
    return send_table(printer, print_run, plan.row_after, is_alone=len(args.to) == 1).summary(plan.row_after)


def _reserve(print_run: PrintRun) -> None:
    print_run.reserve()
    if print_run.renumbering:
        options.warn(print_run.renumbering)


def _merged(print_run: PrintRun) -> Message:
    return msg("Rows merged: {count}.", count=print_run.plan.row_count)


def _warn_of_skipping(plan: Plan, target: "SavedPrinter | None") -> None:
    from designer.device.history.resuming import skipping_warning

    if warning := skipping_warning(plan, target.address if target else None):
        options.warn(warning)


def _checked(args: argparse.Namespace, target: "SavedPrinter | None" = None) -> tuple[Plan, Review]:
    if target:
        args = argparse.Namespace(**vars(args) | {"profile": target.profile})
    output = target.address.file if target else args.output
    refuse_replacing(output, args.file)
    document = as_template(options.open_document(args, args.file))
    link = table_link(args, document)
    refuse_replacing(output, link.source.path)
    plan = make_plan(args, document, link)._replace(offset=target.offset if target else (0, 0))
    with ProgressBar("Checking") as bar:
        found = PrintRun(plan).check(bar)
    if target and found.hazards and not args.yes:
        raise options.changes_printer(found.hazards[0])
    for reason in found._replace(hazards=()).concerns:
        options.warn(reason)
    if plan.earlier:
        _warn_of_skipping(plan._replace(left_out=plan.left_out | found.refused_earlier), target)
    return plan, found


def _agreed_plan(args: argparse.Namespace, target: "SavedPrinter | None" = None) -> Plan:
    plan, found = _checked(args, target)
    if found.refused and (not args.skip_refused or len(found.refused) == plan.size):
        raise _refusal(found)
    _warn_of(found)
    return found.without_refused(plan)


def _prepared(args: argparse.Namespace, target: "SavedPrinter") -> tuple["SavedPrinter", PrintRun]:
    """The printer, with the file's model if it has none of its own, and its run."""
    from designer.device.fleet import device_of, refuse_repeating_numbers

    plan, is_one_of_several = _agreed_plan(args, target), len(args.to) > 1
    printer = str(device_of(target.address))
    print_run = PrintRun(plan, resumes=args.from_row is not None, printer=printer, is_one_of_several=is_one_of_several)
    if is_one_of_several:
        refuse_repeating_numbers(print_run)
    return target._replace(profile=plan.document.profile.id), print_run


def _print(args: argparse.Namespace) -> int:
    from designer.cli import fleet

    def send_with_bar(printer: "Printer", _: object, print_run: PrintRun) -> str:
        with ProgressBar("Merging") as bar:
            printer.connection.serve(Task(bar))
            return f"{_merged(print_run)}\n{_send(args, printer, print_run)}"

    targets, prepare = fleet.targets(args), partial(_prepared, args)
    if len(targets) == 1:
        return fleet.print_on_one(targets[0], prepare, send_with_bar)
    args.now = args.now or datetime.now()
    return fleet.print_on_each(targets, prepare, lambda printer, _, run: f"{_merged(run)} {_send(args, printer, run)}")


def _write(args: argparse.Namespace) -> int:
    print_run = PrintRun(_agreed_plan(args), resumes=args.from_row is not None)
    with ProgressBar("Merging") as bar:
        if not is_pdf(args.output):
            _reserve(print_run)
        print_run.write(args.output, bar)
    if args.output != "/dev/stdout":
        print(_merged(print_run))
    return 0


def run(args: argparse.Namespace) -> int:
    if args.as_image and args.format_name:
        args.wrong_usage("--format-name stores the label's commands, so it can't go with --as-image")
    if args.check:
        plan, found = _checked(args)
        _list(found, plan)
        return int(bool(found.refused))
    return _print(args) if args.to else _write(args)
