"""A repeated --to: which printers are meant, and a result for each."""

import argparse
import os
from collections.abc import Callable, Sequence

from designer.base.messages import DesignerError, msg
from designer.cli import options
from designer.device import saved
from designer.device.fleet import Fleet, PrinterResult, Work, refuse_repeats
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter


def add_all(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--all", action="store_true", help="every saved printer, instead of --to")


def saved_printers() -> list[SavedPrinter]:
    shelf = saved.load_shelf()
    if not shelf.intact:
        options.warn(saved.DAMAGED)
    if not shelf.printers:
        raise DesignerError(msg("No printer is saved; save one with: printer --to URI save NAME"))
    return shelf.printers


def targets(args: argparse.Namespace) -> list[SavedPrinter]:
    """Those of --to or --all, with any --profile. One that is mistyped stops all, before anything is sent."""
    found = saved_printers() if getattr(args, "all", False) else [saved.resolve(each) for each in args.to]
    refuse_repeats(found)
    path = getattr(args, "file", "")
    if len(found) > 1 and os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
        raise DesignerError(msg("{path} can be read only once; save it as a file for several printers.", path=path))
    return [each._replace(profile=args.profile or each.profile) for each in found]


def on_each(
    printers: Sequence[SavedPrinter], work: Work, finished: Callable[[PrinterResult], object] | None = None
) -> list[PrinterResult]:
    """`finished` hears of each printer as soon as it is done. The results are in the order of `printers`."""

    def named_work(printer: Printer, target: SavedPrinter) -> object:
        with options.speaking_of(target.name):
            return work(printer, target)

    results = {}
    for result in Fleet(printers, named_work).results():
        results[result.target.name] = result
        if finished:
            finished(result)
    return [results[each.name] for each in printers]


def report(name: str, text: object) -> None:
    print("".join(f"{name}: {line}\n" for line in str(text).splitlines()), end="", flush=True)


def report_failure(name: str, error: DesignerError) -> None:
    report(name, f"failed: {error}")


def exit_status(failed: Sequence[str], count: int) -> int:
    if failed:
        options.tell(f"Failed on {len(failed)} of {count} printers: {', '.join(failed)}.")
    return int(bool(failed))
