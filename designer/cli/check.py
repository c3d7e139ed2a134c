"""`cpcl-designer check`."""

import argparse
import json
import sys
from collections.abc import Iterator
from typing import NamedTuple

from designer.base.messages import DesignerError
from designer.cli import options
from designer.cli.progress import ProgressBar
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.jobs.checks import Finding, check
from designer.jobs.many_files.finding import label_files

# The speed of the link to a printer, and the names of its files.
_Facts = tuple[float | None, set[str] | None]


class _ReportLine(NamedTuple):
    """One line of the report. `printer` is named only where there are several."""

    file: str
    finding: Finding
    is_unreadable: bool = False
    printer: str = ""


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_files(parser)
    parser.add_argument("--json", action="store_true", help="a list of {file, line, severity, code, message}")
    parser.add_argument("--strict", action="store_true", help="exit with 1 on a warning too")
    summary = "also check against this printer's files and link speed; repeat for several"
    parser.add_argument("--to", metavar="URI", action="append", default=[], help=summary)
    parser.add_argument("--as-image", action="store_true", help="check for printing exactly as previewed")
    options.add_values(parser)
    options.add_now(parser)
    options.add_profile(parser)
    options.add_encoding(parser)


def _printer_facts(target: str, document: Document) -> _Facts:
    from designer.device.files import Files
    from designer.device.printer import Printer
    from designer.device.saved import resolve

    address = resolve(target).address
    with Printer(address, document.profile) as printer:
        listing = Files(printer).known_listing()
    return address.speed, {each.name for each in listing.files} if listing and listing.understood else None


def _entries(args: argparse.Namespace, target: str | None) -> Iterator[_ReportLine]:
    profile = args.profile
    if target and not profile:
        from designer.device.saved import resolve

        profile = resolve(target).profile
    facts: _Facts | None = None if target else (None, None)
    for path, _, failure in label_files(args.files, args.subfolders):
        try:
            if failure:
                raise failure
            document = load(path, profile, args.encoding).at(args.now).with_values(dict(args.values))
        except DesignerError as error:
            # One unreadable file does not keep the others from being checked.
            yield _ReportLine(path, _failure(error), is_unreadable=True)
            continue
        speed, files = facts = facts or _printer_facts(target or "", document)
        with ProgressBar("Checking") as bar:
            found = check(document, link_speed=speed, printer_files=files, as_image=args.as_image, progress=bar)
        yield from (_ReportLine(path, finding) for finding in found)


def _failure(error: DesignerError) -> Finding:
    return Finding(1, "error", error.code, error.reason)


def _entries_for_each(args: argparse.Namespace) -> list[_ReportLine]:
    """Each names its printer. A printer that can't be reached is an error of its own."""
    from designer.cli import fleet

    entries: list[_ReportLine] = []
    # `_entries` connects by itself, since a printer with no saved model is asked as the label's model.
    results = fleet.on_each(fleet.targets(args), lambda _, target: list(_entries(args, target.name)))
    for target, found, error in results:
        if error:
            found = [_ReportLine(args.files[0], _failure(error))]
        entries += (each._replace(printer=target.name) for each in found)
        if not (found or args.json):
            fleet.report(target.name, "Nothing was found.")
    return entries


def _record(entry: _ReportLine) -> dict[str, object]:
    found = {name: getattr(entry.finding, name) for name in ("line", "severity", "code", "message")}
    return {"file": entry.file, **found, **({"printer": entry.printer} if entry.printer else {})}


def run(args: argparse.Namespace) -> int:
    entries = _entries_for_each(args) if len(args.to) > 1 else list(_entries(args, next(iter(args.to), None)))
    if args.json:
        print(json.dumps([_record(each) for each in entries], indent=1))
    for entry in entries:
        printer = entry.printer and f"{entry.printer}: "
        if entry.is_unreadable:
            # The message names the file, which has no lines.
            print(printer + entry.finding.message, file=sys.stderr)
        elif not args.json:
            print(printer + "{file}:{line}: {severity}: {message} [{code}]".format(**_record(entry)))
    failing = ("error", "warning") if args.strict else ("error",)
    return int(any(entry.finding.severity in failing for entry in entries))
