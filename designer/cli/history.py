"""`cpcl-designer history`."""

import argparse
import json
import sys
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import islice

from designer.base.messages import DesignerError, Message, msg
from designer.base.storage import write_file
from designer.cli import batch, fleet, options
from designer.cli.progress import ProgressBar
from designer.cli.send import asks_yes
from designer.device.fleet import silence_warning
from designer.device.history.export import as_record, one_line, write_csv
from designer.device.history.settings import change_settings, load_settings
from designer.device.history.store import HistoryEntry, HistoryStore, clear_history, open_history
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter
from designer.device.sending import Reprints

_LONGEST_TEXT = 100
_MOST_ASKED_ABOUT = 20


def configure(parser: argparse.ArgumentParser) -> None:
    chosen = parser.add_argument_group("which labels")
    chosen.add_argument("--find", metavar="WORDS", default="", help="those with all these in their texts and barcodes")
    chosen.add_argument("--printer", metavar="NAME", default="", help="those that went to this printer or address")
    chosen.add_argument("--in-doubt", action="store_true", help="those that may not have printed")
    chosen.add_argument("--limit", metavar="N", type=options.positive, help="only the newest N")
    actions = parser.add_argument_group("instead of a plain list").add_mutually_exclusive_group()
    add, number = actions.add_argument, options.positive
    add("--json", action="store_true", help="a list of {id, time, printer, result, text, file, row, copies, ...}")
    add("--csv", metavar="OUT.csv", help="write the list as a table")
    add("--reprint", metavar="ID", type=number, nargs="+", action="extend", help="print these again, on --to")
    add("--reprint-in-doubt", action="store_true", help="print those in doubt again, on --to")
    add("--did-print", metavar="ID", type=number, nargs="+", action="extend", help="these are no longer in doubt")
    add("--show", metavar="ID", type=number, help="say all about one label; -o saves its picture or its job")
    add("--clear", action="store_true", help="delete every label from the history")
    add("--off", action="store_true", help="record no more labels")
    add("--on", action="store_true", help="record labels again")
    parser.add_argument("--keep-days", metavar="N", type=number, help="how long labels are kept; at first 30")
    parser.add_argument("--to", metavar="URI", action="append", help="where to reprint; repeat for several")
    parser.add_argument("--copies", metavar="N", type=number, help="reprint so many; default: as many as before")
    parser.add_argument("-o", "--output", metavar="OUT", help="for --show: a .png, a .pdf, or any other name for CPCL")
    parser.add_argument("--yes", action="store_true", help="don't ask before --reprint-in-doubt")
    options.add_profile(parser)
    parser.set_defaults(wrong_usage=parser.error)


def _check_usage(args: argparse.Namespace) -> None:
    reprints, is_filtered = args.reprint or args.reprint_in_doubt, args.find or args.printer or args.in_doubt
    if bool(reprints) != bool(args.to) or (args.copies and not reprints):
        args.wrong_usage("--reprint and --reprint-in-doubt need --to, and only they take --to and --copies")
    if args.output and not args.show:
        args.wrong_usage("-o goes with --show; to write the list, use --csv")
    if (is_filtered or args.limit) and (args.clear or args.reprint or args.did_print or args.show):
        args.wrong_usage("--find, --printer, --in-doubt and --limit can't go with --clear or with an ID")
    others = reprints or args.json or args.csv or args.did_print or args.show or args.clear or is_filtered
    if (args.keep_days or args.on or args.off) and others:
        args.wrong_usage("give --on, --off and --keep-days by themselves")


def run(args: argparse.Namespace) -> int:
    _check_usage(args)
    if args.reprint or args.reprint_in_doubt:
        return _reprint(args)
    if args.clear:
        clear_history()
        print("The history is empty.")
    elif args.on or args.off or args.keep_days:
        _change_settings(args)
    else:
        with ProgressBar("Reading") as bar, open_history(bar) as store:
            _look(store, args)
    return 0


def _change_settings(args: argparse.Namespace) -> None:
    settings = change_settings(args.on if args.on or args.off else None, args.keep_days)
    kept = f"{settings.days} day{'s' * (settings.days > 1)}"
    if settings.is_on:
        print(f"Labels are recorded, and kept for {kept}.")
    else:
        print(f"No labels are recorded. Earlier ones are kept for {kept}, or until you use --clear.")
    if args.keep_days:
        # Opening it deletes what is now too old.
        with open_history():
            pass


def _chosen(store: HistoryStore, args: argparse.Namespace) -> Iterable[HistoryEntry]:
    return islice(store.entries(args.find, args.printer, args.in_doubt or args.reprint_in_doubt), args.limit)


def _line(entry: HistoryEntry) -> str:
    text = one_line(entry.text)
    text = text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 3] + "..."
    copies = f"{entry.copies} x " * (entry.copies > 1)
    result = "was in doubt" if entry.was_in_doubt else entry.result
    return f"{entry.id:>6}  {entry.time:%Y-%m-%d %H:%M}  {result:<8}  {one_line(entry.printer)}  {copies}{text}"


def _look(store: HistoryStore, args: argparse.Namespace) -> None:
    if args.show:
        _show(store, store.entry(args.show), args)
    elif args.did_print:
        store.settle(args.did_print)
    elif args.csv:
        print(f"Labels written to {args.csv}: {write_csv(_chosen(store, args), args.csv):,}.")
    elif args.json:
        print(json.dumps([as_record(each) for each in _chosen(store, args)], indent=1))
    else:
        _list(_chosen(store, args))


def _list(entries: Iterable[HistoryEntry]) -> None:
    is_empty = True
    for entry in entries:
        is_empty = False
        print(_line(entry))
    if is_empty:
        print("No labels were found.", file=sys.stderr)
    if not load_settings().is_on:
        print("The history is switched off; --on records labels again.", file=sys.stderr)


def _show(store: HistoryStore, entry: HistoryEntry, args: argparse.Namespace) -> None:
    for name, value in as_record(entry).items():
        if value is not None:
            print(f"{name}: {one_line(str(value))}")
    if not args.output:
        return
    # Only pictures and reprints need the renderer.
    from designer.device.history.reprinting import label_of, reprint
    from designer.render.export import export

    if args.output.lower().endswith((".png", ".pdf")):
        label, copy = label_of(store, entry.id)
        export([label], args.output, copy)
    else:
        write_file(args.output, reprint(store, entry, None, args.profile).chunk.data)


def _agree_to(entries: Sequence[HistoryEntry], printer: str) -> None:
    """A printer that was only out of paper may have printed them since."""
    for entry in entries[:_MOST_ASKED_ABOUT]:
        print(_line(entry), file=sys.stderr)
    count = sum(entry.copies for entry in entries)
    if not asks_yes(f"Labels in doubt: {count:,}. Print them again on {printer}?"):
        raise DesignerError(msg("Nothing was sent. Look at the printer's last labels, and then add --yes."))


def _prepared(
    args: argparse.Namespace, entries: Sequence[HistoryEntry], target: SavedPrinter
) -> tuple[SavedPrinter, Reprints]:
    """The printer, with the first label's model if it has none of its own, and its job."""
    from designer.device.history.reprinting import reprint

    with open_history() as store:
        made = [reprint(store, each, target.address, target.profile, args.copies) for each in entries]
    for caution in filter(None, (each.caution for each in made)):
        options.warn(caution)
    return target._replace(profile=made[0].chunk.profile), Reprints([each.chunk for each in made])


def _send(args: argparse.Namespace, title: str, printer: Printer, target: SavedPrinter, job: Reprints) -> Message:
    tally = batch.send_job(printer, job)
    # Those in doubt are not offered again, so a printer that hangs must not pass unnoticed.
    if (args.reprint_in_doubt or len(args.to) > 1) and (warning := silence_warning(target, tally)):
        options.warn(warning)
    return tally.verdict(title, f"{tally.size} bytes", target.name)


def _reprint(args: argparse.Namespace) -> int:
    targets = fleet.targets(args)
    with ProgressBar("Reading") as bar, open_history(bar) as store:
        entries = [store.entry(number) for number in args.reprint] if args.reprint else [*_chosen(store, args)][::-1]
    if not entries:
        print("No label is in doubt.")
        return 0
    if args.reprint_in_doubt and not args.yes:
        _agree_to(entries, ", ".join(each.name for each in targets))
    title = f"label {entries[0].id} again" if len(entries) == 1 else f"{len(entries):,} labels again"
    prepare, send = partial(_prepared, args, entries), partial(_send, args, title)
    if len(targets) == 1:
        return fleet.print_on_one(targets[0], prepare, send)
    return fleet.print_on_each(targets, prepare, send)
