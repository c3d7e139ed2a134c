"""`cpcl-designer send`."""

import argparse
import os
import sys
from collections.abc import Sequence
from datetime import datetime
from functools import partial

from designer.base.messages import DesignerError, Diagnostic, Message, msg
from designer.base.storage import refuse_replacing
from designer.cli import batch, fleet, options
from designer.cli.progress import ProgressBar
from designer.cpcl.document import Document
from designer.device.fleet import refuse_repeating_numbers, silence_warning
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter
from designer.device.sending import ReadyJob, Sendable
from designer.device.tally import Tally
from designer.device.uploads import file_bytes

TARGET_HELP = (
    "a saved printer, tcp://HOST[:PORT], usb://PATH, serial://PORT[?baud=N], ble://ADDRESS, "
    "queue://NAME, file://PATH or virtual:"
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    where = parser.add_mutually_exclusive_group(required=True)
    where.add_argument("--to", metavar="URI", action="append", help=f"{TARGET_HELP}; repeat for several")
    fleet.add_all(where)
    parser.add_argument("--raw", action="store_true", help="send the file's bytes and nothing else")
    summary = "first convert a PDF, a picture or ZPL, as the subcommand import does"
    parser.add_argument("--import", dest="imports", action="store_true", help=summary)
    parser.add_argument("--as-image", action="store_true", help="print exactly as previewed, as a picture")
    parser.add_argument("--copies", metavar="N", type=options.positive, help="instead of the file's quantity")
    options.add_values(parser)
    parser.add_argument(
        "--yes", action="store_true", help="send commands that change the printer, or an import that lost something"
    )
    parser.add_argument(
        "--no-status", action="store_true", help="send without asking the printer anything, before or after"
    )
    options.add_now(parser)
    options.add_profile(parser)
    options.add_encoding(parser)
    parser.set_defaults(wrong_usage=parser.error)


def run(args: argparse.Namespace) -> int:
    if args.raw and (args.as_image or args.copies or args.values or args.imports):
        args.wrong_usage("--raw sends the file unchanged, so it can't go with --as-image, --copies, --import or --set")
    targets = fleet.targets(args)
    for target in targets:
        refuse_replacing(target.address.file, args.file)
    prepare, send = partial(_prepared, args, is_one_of_several=len(targets) > 1), partial(_send, args)
    if len(targets) == 1 and not args.all:
        return fleet.print_on_one(targets[0], prepare, send)
    args.now = args.now or datetime.now()
    return fleet.print_on_each(targets, prepare, send)


def _send(args: argparse.Namespace, printer: Printer, target: SavedPrinter, job: Sendable) -> Message:
    tally = batch.send_job(printer, job, check=not (args.raw or args.no_status))
    is_listed = args.all or len(args.to) > 1
    if is_listed and not (args.raw or args.no_status) and (warning := silence_warning(target, tally)):
        options.warn(warning)
    return _outcome(tally, args.file, target.name)


def _outcome(tally: Tally, path: str, name: str) -> Message:
    if tally.printed or tally.remark or tally.partly_confirmed:
        return tally.verdict(path, f"{tally.size} bytes", name)
    return msg("Sent {size} bytes to {name}.", size=tally.size, name=name)


def _imported(args: argparse.Namespace) -> Document | None:
    """None for a file that needs no importing."""
    from designer.cli.importing import described
    from designer.importers.importing import import_label, source_bytes
    from designer.importers.sources import source_format

    if not source_format(data := source_bytes(args.file)):
        return None
    result = import_label(data, args.profile)
    for remark in result.losses:
        options.warn(described(remark))
    if result.lost_barcodes and not args.yes:
        raise DesignerError(msg("Nothing was sent, because a barcode was lost; add --yes to send it."), "lost-barcode")
    if result.grave_losses and not args.yes:
        reason = msg("Nothing was sent, because the label would not say what its source does; add --yes to send it.")
        raise DesignerError(reason, result.grave_losses[0].code)
    return result.document.at(args.now).with_setup(path=os.path.abspath(args.file)).with_values(dict(args.values))


def _prepared(args: argparse.Namespace, target: SavedPrinter, is_one_of_several: bool) -> tuple[SavedPrinter, Sendable]:
    """The printer, with the file's model if it has none of its own, and its job, checked and agreed."""
    if args.raw:
        return target, ReadyJob(file_bytes(args.file), os.path.abspath(args.file))
    # The checks take a while to load, and --raw and `printer` have no use for them.
    from designer.jobs.run.plan import Plan
    from designer.jobs.run.print_run import PrintRun

    args = argparse.Namespace(**vars(args) | {"profile": target.profile})
    document = (args.imports and _imported(args)) or options.open_document(args, args.file)
    print_run = PrintRun(Plan.of_file(document, args.copies, args.as_image, target.offset))
    if is_one_of_several:
        refuse_repeating_numbers(print_run)
    with ProgressBar("Checking") as bar:
        found = print_run.check(bar)
    if found.hazards and not args.yes and not _agreed(found.hazards):
        raise options.changes_printer(found.hazards[0])
    for sentence in found._replace(hazards=(), unfilled="").concerns + found.doubts:
        options.warn(sentence)
    if found.unfilled:
        options.warn(msg("{names} will print unfilled; use --set NAME=VALUE.", names=found.unfilled))
    return target._replace(profile=document.profile.id), print_run


def _agreed(found: Sequence[Diagnostic]) -> bool:
    return asks_yes("".join(f"line {each.line}: {each.message}\n" for each in found[:10]) + "Send it anyway?")


def asks_yes(question: str) -> bool:
    """With no terminal, nobody is asked and the answer is no."""
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    options.tell(f"{question} [y/N] ", end="")
    return sys.stdin.readline().strip().lower() in ("y", "yes")
