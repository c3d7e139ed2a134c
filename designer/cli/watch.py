"""`cpcl-designer watch`."""

import argparse
import sys
import time
from pathlib import Path

from designer.base.messages import DesignerError, Message, msg
from designer.cli import options
from designer.cli.send import TARGET_HELP
from designer.device import saved
from designer.device.batch import Watcher
from designer.device.needed_files import MISSING_FORMAT
from designer.device.printer import Printer
from designer.device.saved import DEFAULT_PROFILE
from designer.device.sending import send_run
from designer.device.tally import has_left
from designer.device.watch.folder import POLL_SECONDS, RETRY_SECONDS, DroppedFile, Outcome, WatchedFolder
from designer.device.watch.format_uses import require_all_values
from designer.device.watch.preparing import Prepared, WatchSettings, prepare, read_template
from designer.printers.profiles import get_profile


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", help="each file is moved on to done, failed or doubt inside it")
    why = "a file is moved on by the result of one printer; watch one folder for each"
    options.add_one_target(parser, why, required=True, help=TARGET_HELP)
    parser.add_argument("--template", metavar="FILE", type=Path, help="the label that a dropped table fills")
    parser.add_argument("--once", action="store_true", help="print what is there, and stop")
    parser.add_argument("--printer-fonts", action="store_true", help="set imported text in the printer's fonts")
    options.add_profile(parser)


def _tell(reason: Message | None) -> None:
    if reason:
        print(reason, file=sys.stderr, flush=True)


def _prepared(dropped: DroppedFile, printer: Printer, settings: WatchSettings) -> Prepared | Outcome:
    try:
        prepared = prepare(dropped.path, dropped.home, settings)
        printer.use_profile(prepared.run.plan.document.profile)
        require_all_values(printer, prepared.last_use)
        return prepared
    except DesignerError as error:
        return dropped.finish("failed", error.reason)
    except Exception as error:  # One bad file must not end the watch.
        return dropped.finish("failed", msg("Something unexpected went wrong: {cause}", cause=repr(error)))
    except KeyboardInterrupt:
        dropped.put_back()
        raise


def _print(dropped: DroppedFile, printer: Printer, settings: WatchSettings, once: bool) -> Outcome | None:
    """None if the file was put back, to be tried again."""
    if isinstance(prepared := _prepared(dropped, printer, settings), Outcome):
        return prepared
    if dropped.has_changed:
        dropped.put_back()
        return None
    for warning in prepared.warnings:
        options.warn(msg("{name}: {cause}", name=dropped.name, cause=warning))
    dropped.start_sending()
    watcher = Watcher(_tell, lambda advice: _tell(advice.wrong_language or advice.runaway_feed), is_patient=not once)
    try:
        # Most printers serve one client at a time, but an output file would start afresh with each link.
        tally = send_run(
            printer, prepared.run, watcher, closes=not printer.connection.address.spools, title=dropped.name
        )
    except DesignerError as error:
        if has_left(error):
            outcome = dropped.stopped(error, prepared.run.plan.has_table)
        elif (once and error.code != "cancelled") or error.code == MISSING_FORMAT:
            return dropped.refused(error)
        else:
            dropped.put_back()
            outcome = None
        # Sending turns Ctrl+C into an error that tells how far it came.
        if error.code == "cancelled":
            raise
        if outcome is None:
            _tell(msg("{cause} {name} waits, and is tried again.", cause=error.reason, name=dropped.name))
            printer.connection.close()
            time.sleep(RETRY_SECONDS)
        return outcome
    except BaseException as error:
        dropped.stopped(error, prepared.run.plan.has_table)
        raise
    return dropped.sent(tally, settings.printer.name)


def _report(outcome: Outcome) -> bool:
    """Says whether it went well."""
    line = msg("{verdict}: {name}: {cause}", verdict=outcome.verdict, name=outcome.name, cause=outcome.reason)
    print(line, file=sys.stdout if outcome.verdict == "done" else sys.stderr, flush=True)
    return outcome.verdict == "done"


def _waited() -> bool:
    """False after Ctrl+C, which is the way to end a watch."""
    try:
        time.sleep(POLL_SECONDS)
    except KeyboardInterrupt:
        return False
    return True


def run(args: argparse.Namespace) -> int:
    target = saved.resolve(args.to)
    settings = WatchSettings(target._replace(profile=args.profile or target.profile), args.template, args.printer_fonts)
    if args.template:
        read_template(args.template, settings.printer)
    model = get_profile(settings.printer.profile or DEFAULT_PROFILE)
    with WatchedFolder(args.folder) as folder, Printer(target.address, model) as printer:
        folder.refuse_inside(args.template, target.address.file)
        went_well = all(list(map(_report, folder.recover())))
        while True:
            if dropped := folder.take():
                outcome = _print(dropped, printer, settings, args.once)
                went_well &= outcome is None or _report(outcome)
            elif args.once and all(map(folder.is_stuck, waiting := folder.look())):
                for name in waiting:
                    options.warn(msg("{name} is in use or can't be moved, so it was left.", name=name))
                return int(bool(waiting) or not went_well)
            elif not _waited():
                return int(args.once)
