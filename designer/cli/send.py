"""`cpcl-designer send`."""

import argparse
import sys

from designer.base.messages import DesignerError, Diagnostic, Message, msg
from designer.base.progress import share
from designer.base.storage import refuse_replacing
from designer.cli import batch, options
from designer.cli.progress import ProgressBar
from designer.cpcl.document import Document
from designer.device import saved, sending
from designer.device.printer import Printer
from designer.device.tally import BatchStopped, Tally
from designer.device.uploads import file_bytes
from designer.jobs.hazards import hazards
from designer.printers.profiles import get_profile

TARGET_HELP = (
    "a saved printer, tcp://HOST[:PORT], usb://PATH, serial://PORT[?baud=N], ble://ADDRESS, "
    "queue://NAME, file://PATH or virtual:"
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--to", metavar="URI", required=True, help=TARGET_HELP)
    parser.add_argument("--raw", action="store_true", help="send the file's bytes and nothing else")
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
    if args.raw and (args.as_image or args.copies or args.values):
        args.wrong_usage("--raw sends the file unchanged, so it can't go with --as-image, --copies or --set")
    target = saved.resolve(args.to)
    refuse_replacing(target.address.file, args.file)
    args.profile = args.profile or target.profile
    tally = _send(args, target, file_bytes(args.file)) if args.raw else _send_document(args, target)
    if target.address.target != "/dev/stdout":
        print(_outcome(tally, args.file, target.name))
    return 0


def _send(args: argparse.Namespace, target: saved.SavedPrinter, job: bytes) -> Tally:
    with Printer(target.address, get_profile(args.profile or saved.DEFAULT_PROFILE)) as printer:
        return batch.send_job(printer, job, check=not (args.raw or args.no_status))


def _outcome(tally: Tally, path: str, name: str) -> Message:
    if tally.printed or tally.remark or tally.partly_confirmed:
        return tally.verdict(path, f"{tally.size} bytes", name)
    return msg("Sent {size} bytes to {name}.", size=tally.size, name=name)


def _send_document(args: argparse.Namespace, target: saved.SavedPrinter) -> Tally:
    # This and the checks load the renderer, which --raw and `printer` have no use for.
    from designer.jobs.filling.numbers import Reservation

    document = options.open_document(args, args.file)
    args.profile = document.profile.id
    with ProgressBar("Preparing") as bar:
        job = sending.job_for(document, target.offset, args.copies, args.as_image, bar)
    _check(document, args)
    reservation = Reservation(document, args.copies)
    try:
        if reservation.has_numbers:
            job = sending.job_for(reservation.document, target.offset, args.copies, args.as_image)
        return _send(args, target, job)
    except DesignerError as error:
        if not isinstance(error, BatchStopped):
            reservation.give_back()
        raise


def _check(document: Document, args: argparse.Namespace) -> None:
    from designer.jobs.checks import errors
    from designer.jobs.omissions import not_printed

    if not args.yes and (found := hazards(document)) and not _agreed(found):
        raise options.changes_printer(found[0])
    with ProgressBar("Checking") as bar:
        reasons = errors(document, as_image=args.as_image, keeps_quantity=not args.copies, progress=share(bar, 0, 2))
        reasons += not_printed(document, args.as_image, progress=share(bar, 1, 2))
    for sentence in dict.fromkeys(map(str, reasons)):
        options.warn(sentence)
    if missing := sending.unfilled(document):
        options.warn(msg("{names} will print unfilled; use --set NAME=VALUE.", names=missing))


def _agreed(found: list[Diagnostic]) -> bool:
    return asks_yes("".join(f"line {each.line}: {each.message}\n" for each in found[:10]) + "Send it anyway?")


def asks_yes(question: str) -> bool:
    """With no terminal, nobody is asked and the answer is no."""
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    print(f"{question} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")
