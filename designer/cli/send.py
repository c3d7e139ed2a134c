"""`cpcl-designer send`."""

import argparse
import sys
from collections.abc import Sequence

from designer.base.messages import DesignerError, Diagnostic, Message, msg
from designer.base.storage import refuse_replacing
from designer.cli import batch, options
from designer.cli.progress import ProgressBar
from designer.cpcl.document import Document
from designer.device import saved
from designer.device.printer import Printer
from designer.device.sending import Sendable
from designer.device.tally import Tally
from designer.device.uploads import file_bytes
from designer.printers.profiles import get_profile

TARGET_HELP = (
    "a saved printer, tcp://HOST[:PORT], usb://PATH, serial://PORT[?baud=N], ble://ADDRESS, "
    "queue://NAME, file://PATH or virtual:"
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--to", metavar="URI", required=True, help=TARGET_HELP)
    parser.add_argument("--raw", action="store_true", help="send the file's bytes and nothing else")
    summary = "first convert a PDF, a picture or ZPL, as the subcommand import does"
    parser.add_argument("--import", dest="imports", action="store_true", help=summary)
    parser.add_argument("--as-image", action="store_true", help="print exactly as previewed, as a picture")
    parser.add_argument("--copies", metavar="N", type=options.positive, help="instead of the file's quantity")
    options.add_values(parser)
    parser.add_argument("--yes", action="store_true", help="don't ask about commands that change the printer")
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
    target = saved.resolve(args.to)
    refuse_replacing(target.address.file, args.file)
    args.profile = args.profile or target.profile
    job = file_bytes(args.file) if args.raw else _checked_run(args, target)
    with Printer(target.address, get_profile(args.profile or saved.DEFAULT_PROFILE)) as printer:
        tally = batch.send_job(printer, job, check=not (args.raw or args.no_status))
    if target.address.target != "/dev/stdout":
        print(_outcome(tally, args.file, target.name))
    return 0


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
    return result.document.at(args.now).with_values(dict(args.values))


def _checked_run(args: argparse.Namespace, target: saved.SavedPrinter) -> Sendable:
    # The checks take a while to load, and --raw and `printer` have no use for them.
    from designer.jobs.run.plan import Plan
    from designer.jobs.run.print_run import PrintRun

    document = (args.imports and _imported(args)) or options.open_document(args, args.file)
    args.profile = document.profile.id
    print_run = PrintRun(Plan.of_file(document, args.copies, args.as_image, target.offset))
    with ProgressBar("Checking") as bar:
        found = print_run.check(bar)
    if found.hazards and not args.yes and not _agreed(found.hazards):
        raise options.changes_printer(found.hazards[0])
    for sentence in found._replace(hazards=(), unfilled="").concerns + found.doubts:
        options.warn(sentence)
    if found.unfilled:
        options.warn(msg("{names} will print unfilled; use --set NAME=VALUE.", names=found.unfilled))
    return print_run


def _agreed(found: Sequence[Diagnostic]) -> bool:
    return asks_yes("".join(f"line {each.line}: {each.message}\n" for each in found[:10]) + "Send it anyway?")


def asks_yes(question: str) -> bool:
    """With no terminal, nobody is asked and the answer is no."""
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    print(f"{question} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")
