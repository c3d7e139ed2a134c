"""Calibrating, finding and saving printers."""

import argparse

from designer.cli import options
from designer.cli.printer_actions.declaring import NAME, Args, Result, action, argument, table
from designer.device import calibration, letter_widths, replies, saved
from designer.device.printer import Printer
from designer.device.search import SEARCHES, search
from designer.printers.profiles import corrections, save_corrections

_ASKS_NONE = "it asks no printer"


def _answer(text: str) -> tuple[str, float]:
    row, _, value = text.rpartition("=")
    try:
        return row if ":" in row else row.upper(), float({"yes": "1", "no": "0"}.get(value.lower(), value))
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not like B=25.5, D=yes or 4:a=14.5") from None


@action(
    "calibrate",
    "print the calibration label, and list what to measure on it",
    argument("--letters", metavar="FONT", help="print a row of each letter of a proportional font instead"),
)
def _calibrate(printer: Printer, args: Args) -> Result:
    if args.letters:
        printer.send(letter_widths.letter_sheet(printer.profile, args.letters))
        advice = "Measure rows from the start of the first letter to the start of the last, in mm."
        return Result(
            f"{advice}\nThen run: printer --profile {printer.profile.id} measured {args.letters}:a=14.5 …", {}
        )
    printer.send(calibration.calibration_label(printer.profile))
    asked = calibration.questions(printer.profile).items()
    rows = {row: f"{each.text} ({'mm' if each.sample else 'yes or no'})" for row, each in asked}
    return Result(f"{table(rows)}\nThen run: printer --profile {printer.profile.id} measured B=25.5 D=no …", rows)


@action(
    "measured",
    "correct the profile from the calibration label",
    argument("answers", metavar="ROW=VALUE", nargs="*", type=_answer),
    argument("--reset", action="store_true", help="first go back to the bundled profile"),
    needs_target=False,
    only_one="the measurements are those of one printer",
)
def _measured(printer: Printer, args: Args) -> Result:
    if not args.profile:
        args.wrong_usage("measured needs --profile, or --to with a saved printer that has one")
    profile = save_corrections(args.profile, {}) if args.reset else printer.profile
    profile = calibration.calibrate(profile, {row: answer for row, answer in args.answers if ":" not in row})
    letters = {row.partition(":")[::2]: answer for row, answer in args.answers if ":" in row}
    values = corrections(letter_widths.correct(profile, letters).id)
    return Result(table(values) or "The profile is as bundled.", values)


@action(
    "find", "search for printers", argument("kind", choices=list(SEARCHES)), needs_target=False, only_one=_ASKS_NONE
)
def _find(printer: Printer, args: Args) -> Result:
    found = search(args.kind)
    text = replies.printable(table(dict(found))) or "Nothing was found."
    return Result(text, [each._asdict() for each in found])


@action(
    "save",
    "save the printer at --to under a name, with its --profile",
    NAME,
    argument("--offset", metavar=("X", "Y"), nargs=2, type=int, help="in dots, right and down"),
    only_one="a name stands for one printer",
)
def _save(printer: Printer, args: Args) -> Result:
    offset = tuple(args.offset or args.target.offset)
    saved.save_printer(args.target._replace(name=args.name, profile=args.profile, offset=offset))
    return Result("", {"name": args.name})


@action("saved", "list the saved printers", needs_target=False, only_one=_ASKS_NONE)
def _saved(printer: Printer, args: Args) -> Result:
    shelf = saved.load_shelf()
    if not shelf.intact:
        options.warn(saved.DAMAGED)
    rows = {each.name: f"{each.address}  {each.profile or ''}" for each in shelf.printers}
    return Result(table(rows), [saved.stored_form(each) for each in shelf.printers])


@action("forget", "remove a saved printer", NAME, needs_target=False, only_one=_ASKS_NONE)
def _forget(printer: Printer, args: Args) -> Result:
    saved.forget_printer(args.name)
    return Result("", {"name": args.name})
