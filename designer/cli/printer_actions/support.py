"""For support staff: the report, and cloning one printer onto another."""

import sys
from pathlib import Path

from designer.base.messages import DesignerError, msg
from designer.base.storage import unwritable, write_file
from designer.cli import options
from designer.cli.printer_actions.declaring import FILE, Args, Result, action, argument
from designer.cli.send import asks_yes
from designer.device import backup, restoring
from designer.device.printer import Printer
from designer.device.report import report
from designer.device.traffic import Traffic


def _output(args: Args, ending: str) -> str:
    """For several printers, -o names a folder, in which each has a file."""
    if not args.is_several:
        return str(args.output)
    stem = backup.file_stems([each.name for each in args.targets])[args.target.name]
    try:
        Path(args.output).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(args.output, error) from error
    return str(Path(args.output, f"{stem}-{ending}"))


@action(
    "report",
    "write a report for a support ticket, with passwords and keys masked",
    argument("-o", "--output", metavar="FILE", help="for several printers, a folder; default: standard output"),
)
def _report(printer: Printer, args: Args) -> Result:
    traffic = Traffic()
    printer.connection.on_traffic = traffic.record
    text = report(printer, traffic)
    if not args.output:
        return Result(text.removesuffix("\n"), {"report": text})
    write_file(path := _output(args, "report.txt"), text.encode())
    return Result(msg("Saved {path}.", path=path), {"path": path})


@action(
    "backup",
    "save the settings and files",
    argument("-o", "--output", metavar="FILE", required=True, help="for several printers, a folder"),
)
def _backup(printer: Printer, args: Args) -> Result:
    taken = backup.take(printer)
    write_file(path := _output(args, "backup.zip"), backup.pack(taken))
    for reason in taken.left_out:
        options.warn(reason)
    about = {"path": path, "settings": len(taken.settings), "files": list(taken.files)}
    return Result(f"Saved {path}. {taken.summary()}", about)


@action(
    "restore",
    "put a backup onto the printer, after showing what will change",
    FILE,
    argument("--yes", action="store_true", help="don't ask"),
    argument("--network", action="store_true", help="also restore its name, addresses, Wi-Fi, Bluetooth and baud rate"),
)
def _restore(printer: Printer, args: Args) -> Result:
    if args.network and args.is_several:
        raise DesignerError(msg("Two printers must not share an address; restore with --network to one printer."))
    restoration = restoring.Comparison(printer, backup.read_backup(args.file)).restoration(args.network)
    changes = [str(each.describe()) for each in restoration.changes]
    for reason in restoration.left_out:
        options.warn(reason)
    if not changes:
        return Result("There is nothing to change.", {"changes": [], "refused": []})
    if args.is_several:
        for change in changes:
            options.tell(change)
    else:
        print("\n".join(changes), file=sys.stderr if args.json else sys.stdout, flush=True)
    # Several printers can't share one terminal for their questions.
    if not args.yes and (args.is_several or not asks_yes("Make these changes?")):
        raise DesignerError(msg("Nothing was changed; add --yes to make these changes."), "changes-printer")
    restored = restoring.apply(printer, restoration)
    for reason in restored.refused:
        options.tell(reason)
    about = {"changes": changes, "refused": [str(each) for each in restored.refused]}
    return Result(restored.summary(), about, exit_status=int(bool(restored.refused)))
