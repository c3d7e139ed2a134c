"""`cpcl-designer diff`."""

import argparse
from itertools import islice
from pathlib import Path

from designer.base.messages import DesignerError, msg
from designer.base.storage import refuse_replacing
from designer.cli import options
from designer.cli.progress import ProgressBar
from designer.cpcl.document import Document
from designer.jobs.changes.edits import changes_between, differing_lines
from designer.jobs.changes.printing import compare
from designer.jobs.changes.sheet import comparison_sheet, save_sheet

_MOST_LISTED = 100


def _sheet_path(path: str) -> str:
    if not path.lower().endswith(".png"):
        raise argparse.ArgumentTypeError(f"{path!r} must end in .png")
    return path


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD")
    parser.add_argument("new", metavar="NEW")
    summary = "draw each label that differs: before, after, and with the difference picked out"
    parser.add_argument("-o", "--output", metavar="SHEET.png", type=_sheet_path, help=summary)
    options.add_now(parser)
    options.add_profile(parser)
    options.add_encoding(parser)


def _opened(args: argparse.Namespace, path: str) -> Document:
    try:
        return options.open_document(args, path)
    except DesignerError as error:
        if error.code == "missing-file":
            raise
        raise DesignerError(msg("{path}: {cause}", path=path, cause=error.reason), error.code) from error


def _for_one_printer(old: Document, new: Document) -> tuple[Document, Document]:
    """An edit can tip the guess of the model, which says nothing about how the two files print."""
    if new.profile_guessed:
        return old, new.with_setup(profile=old.profile)
    return old.with_setup(profile=new.profile) if old.profile_guessed else old, new


def _print_lines(old: Document, new: Document, path: str) -> None:
    for number, change in enumerate(islice(changes_between(old, new), _MOST_LISTED + 1)):
        if number == _MOST_LISTED:
            print("Further lines differ.")
        elif lines := differing_lines(change, old, new):
            print(f"{path}:{change.line}:", *(f"  {sign} {text}" for sign, text in lines), sep="\n")


def run(args: argparse.Namespace) -> int:
    refuse_replacing(args.output, args.old, args.new)
    old, new = _for_one_printer(_opened(args, args.old), _opened(args, args.new))
    with ProgressBar("Comparing") as bar:
        differences = compare(old, new, bar)
    if args.output:
        names = (
            (args.old, args.new)
            if Path(args.old).name == Path(args.new).name
            else (Path(args.old).name, Path(args.new).name)
        )
        save_sheet(comparison_sheet(old, new, differences, names), args.output)
    if not differences:
        print("The two files print the same.")
        return 0
    _print_lines(old, new, args.new)
    for each in differences[:_MOST_LISTED]:
        print(f"{each.title}:", *each.reasons)
    if len(differences) > _MOST_LISTED:
        print(f"Further differences: {len(differences) - _MOST_LISTED:,}.")
    return 1
