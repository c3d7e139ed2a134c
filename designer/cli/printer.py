"""`cpcl-designer printer`. Naming an action is taken as meaning it, so only `restore` asks first."""

import argparse
import json

from designer.cli import fleet, options
from designer.cli.printer_actions import basics, files, pictures, setup, support
from designer.cli.printer_actions.declaring import ACTIONS, Action, Args, Argument, Result
from designer.cli.printer_actions.surveys import SURVEYS
from designer.cli.send import TARGET_HELP
from designer.device import saved
from designer.device.fleet import PrinterResult
from designer.device.printer import Printer
from designer.device.saved import SavedPrinter
from designer.printers.profiles import get_profile

__all__ = ["Action", "Args", "Argument", "Result", "configure", "run"]

# Importing these declares their actions.
_SUBJECTS = (basics, files, pictures, setup, support)


def _add_shared(parser: argparse.ArgumentParser, targets: str) -> None:
    parser.add_argument("--to", dest=targets, metavar="URI", action="append", help=f"{TARGET_HELP}; repeat for several")
    fleet.add_all(parser)
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    options.add_profile(parser)
    options.add_encoding(parser)


def configure(parser: argparse.ArgumentParser) -> None:
    _add_shared(parser, "to")
    # Accepted after the action too, where a default would replace what was given before it.
    shared = argparse.ArgumentParser(add_help=False, argument_default=argparse.SUPPRESS)
    # A list would replace the earlier one too, so those of --to are kept apart.
    _add_shared(shared, "later_to")
    choices = parser.add_subparsers(dest="action", metavar="ACTION", required=True)
    for name, action in ACTIONS.items():
        child = choices.add_parser(name, help=action.summary, description=action.summary, parents=[shared])
        for names, settings in action.arguments:
            child.add_argument(*names, **settings)
    for name, survey in SURVEYS.items():
        choices.add_parser(name, help=survey.summary, description=survey.summary, parents=[shared])
    parser.set_defaults(wrong_usage=parser.error)


def run(args: argparse.Namespace) -> int:
    args.to = [*(args.to or ()), *getattr(args, "later_to", ())]
    args.is_several = args.all or len(args.to) > 1
    if args.all and args.to:
        args.wrong_usage("--all is every saved printer, so it can't go with --to")
    if args.action in SURVEYS:
        return _show(SURVEYS[args.action].run(args), args)
    action = ACTIONS[args.action]
    if args.is_several and action.only_one:
        args.wrong_usage(f"{args.action} can't go to several printers, because {action.only_one}")
    if action.needs_target and not (args.to or args.all):
        args.wrong_usage(f"{args.action} needs --to URI")
    args.to = args.to or ["virtual:"]
    targets = fleet.targets(args)
    if args.is_several:
        return _run_on_each(action, targets, args)
    with Printer(targets[0].address, get_profile(targets[0].profile or saved.DEFAULT_PROFILE)) as printer:
        result = _run_on(printer, targets[0], action, args)
    return _show(result, args)


def _run_on(printer: Printer, target: SavedPrinter, action: Action, args: Args) -> Result:
    own = {"target": target, "profile": target.profile}
    return action.run(printer, Args(**vars(args) | own))


def _show(result: Result, args: Args) -> int:
    if args.json:
        print(json.dumps(result.data))
    elif result.text:
        print(result.text)
    return result.exit_status


def _run_on_each(action: Action, targets: list[SavedPrinter], args: Args) -> int:
    def report(each: PrinterResult) -> None:
        if args.json:
            return
        if each.error:
            fleet.report_failure(each.target.name, each.error)
        else:
            fleet.report(each.target.name, each.value.text or "Sent.")

    args.targets = targets
    results = fleet.on_each(targets, lambda printer, target: _run_on(printer, target, action, args), report)
    entries = [
        {
            "printer": each.target.name,
            "ok": not (each.error or each.value.exit_status),
            "result": None if each.error else each.value.data,
            "error": str(each.error) if each.error else None,
        }
        for each in results
    ]
    if args.json:
        print(json.dumps(entries))
    return fleet.exit_status([str(each["printer"]) for each in entries if not each["ok"]], len(entries))
