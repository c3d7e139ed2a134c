"""A repeated --to: which printers are meant, and a result for each."""

import argparse
import os
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, TypeVar

from designer.base.messages import DesignerError, msg
from designer.cli import options
from designer.device import saved
from designer.device.fleet import Fleet, PrinterResult, Work, refuse_repeats
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter
from designer.printers.profiles import get_profile

if TYPE_CHECKING:
    from designer.device.sending import Sendable

_Run = TypeVar("_Run", bound="Sendable")
_Prepare = Callable[[SavedPrinter], tuple[SavedPrinter, _Run]]
_Send = Callable[[Printer, SavedPrinter, _Run], object]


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
    for path in filter(None, (getattr(args, "file", ""), getattr(args, "data", ""))):
        if len(found) > 1 and os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
            reason = msg("{path} can be read only once; save it as a file for several printers.", path=path)
            raise DesignerError(reason)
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


def print_on_one(target: SavedPrinter, prepare: _Prepare[_Run], send: _Send[_Run]) -> int:
    """As `print_on_each`, but a failure is raised, and what is told does not start with the printer's name."""
    target, run = prepare(target)
    with Printer(target.address, get_profile(target.profile or saved.DEFAULT_PROFILE)) as printer:
        outcome = send(printer, target, run)
    if target.address.target != "/dev/stdout":
        print(outcome)
    return 0


def print_on_each(printers: Sequence[SavedPrinter], prepare: _Prepare[_Run], send: _Send[_Run]) -> int:
    """Each printer gets a run of its own: for its model, with its offset, and with numbers that no other gets.

    `prepare` gives the printer with its model, and its run. `send` gives what to tell. Gives the exit status.
    """
    runs: dict[str, _Run] = {}
    ready, failed = [], []
    for each in printers:
        try:
            with options.speaking_of(each.name):
                target, runs[each.name] = prepare(each)
            ready.append(target)
        except DesignerError as error:
            report_failure(each.name, error)
            failed.append(each.name)
    # Here rather than on the printers' threads, so that the numbers rise in the order of --to.
    for run in runs.values():
        run.reserve()

    def tell(result: PrinterResult) -> None:
        if result.error:
            report_failure(result.target.name, result.error)
            failed.append(result.target.name)
        else:
            report(result.target.name, result.value)

    on_each(ready, lambda printer, target: send(printer, target, runs[target.name]), tell)
    # A run that was sent has ended already. One that was refused before its first byte still holds its numbers.
    for run in reversed(runs.values()):
        run.end(finished=False, began=False)
    return exit_status(failed, len(printers))


def report(name: str, text: object) -> None:
    print("".join(f"{name}: {line}\n" for line in str(text).splitlines()), end="", flush=True)


def report_failure(name: str, error: DesignerError) -> None:
    report(name, f"failed: {error}")


def exit_status(failed: Sequence[str], count: int) -> int:
    if failed:
        options.tell(f"Failed on {len(failed)} of {count} printers: {', '.join(failed)}.")
    return int(bool(failed))
