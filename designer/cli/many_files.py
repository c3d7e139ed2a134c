"""What `replace` and `convert` share: a dry run of each file, its report, and writing it."""

import argparse
import os
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from designer.base.messages import DesignerError, msg
from designer.cli import options
from designer.cli.progress import ProgressBar
from designer.jobs.many_files.finding import FoundFile
from designer.jobs.many_files.proposals import Operation, Proposal, make_folder, propose


class FileCounts(NamedTuple):
    """The files that changed, or would; the places in them; and the files that failed."""

    files: int
    places: int
    failures: int
    # The files that have something to look at, but no change.
    left: int = 0


def add_sheets(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--sheets", metavar="FOLDER", help="draw each file before and after, as a PNG in this folder")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def exit_status(done: FileCounts) -> int:
    """Failures are counted last, since their own lines may have scrolled away."""
    if done.failures:
        sys.stdout.flush()
        options.tell(f"{counted(done.failures, 'file')} failed; see above.")
    return int(done.failures > 0)


def require_folder(path: str) -> None:
    if os.path.exists(path) and not os.path.isdir(path):
        raise DesignerError(msg("{path} is a file; several files need a folder.", path=path))


def print_remarks(proposal: Proposal) -> None:
    for severity, line, reason in proposal.remarks:
        sentence = f"{proposal.file.path}{f':{line}' if line else ''}: {reason}"
        if severity == "info":
            print(sentence)
        else:
            options.warn(sentence)


def _draw_sheet(proposal: Proposal, folder: str) -> None:
    from designer.jobs.changes.printing import compare
    from designer.jobs.changes.sheet import comparison_sheet, save_sheet

    assert proposal.before and proposal.after
    before, after, name = proposal.before, proposal.after, proposal.file.name
    make_folder((path := Path(folder, f"{name}.png")).parent)
    save_sheet(comparison_sheet(before, after, compare(before, after), (name, name)), path)


def carry_out(
    args: argparse.Namespace,
    files: Sequence[FoundFile],
    operation: Operation,
    writes: bool,
    report: Callable[[Proposal], object],
    if_failed: str,
) -> FileCounts:
    """A file that fails is named with `if_failed`. Without that sentence, its failure is raised."""
    changed = places = failures = left = 0
    for file in files:
        with ProgressBar("Working") as bar:
            (proposal,) = propose([file], operation, partial(options.open_document, args), bar)
        try:
            if proposal.error:
                raise proposal.error
            if proposal.after:
                if args.sheets:
                    _draw_sheet(proposal, args.sheets)
                if writes:
                    proposal.write()
                report(proposal)
                changed, places = changed + 1, places + proposal.places
            elif proposal.remarks:
                report(proposal)
                left += 1
        except DesignerError as error:
            if not if_failed:
                raise
            print(f"{file.path}: {error} {if_failed}", file=sys.stderr)
            failures += 1
    return FileCounts(changed, places, failures, left)
