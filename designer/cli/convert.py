"""`cpcl-designer convert`."""

import argparse
import os
from functools import partial

from designer.base.storage import refuse_replacing
from designer.cli import many_files, options
from designer.cpcl.document import Document
from designer.jobs.convert import ConversionRemark
from designer.jobs.many_files.finding import FoundFile, label_files
from designer.jobs.many_files.proposals import Proposal, converting
from designer.printers.profiles import get_profile, profile_ids

_MOST_NAMED_LINES = 8


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_files(parser)
    summary = "a file; or a folder, for several files or where it exists or ends in /"
    parser.add_argument("-o", "--output", metavar="OUT", required=True, help=summary)
    parser.add_argument("--for", dest="target", metavar="ID", choices=profile_ids(), help="the model to convert to")
    parser.add_argument(
        "--size", metavar="WxH", type=options.millimetres, help="the size of the result, in millimetres"
    )
    parser.add_argument("--turn", type=int, choices=(90, 180, 270), default=0, help="degrees, counter-clockwise")
    parser.add_argument("--dry-run", action="store_true", help="only report; write no label")
    many_files.add_sheets(parser)
    options.add_profile(parser)
    options.add_encoding(parser)


def _described(remark: ConversionRemark) -> str:
    lines = ", ".join(map(str, remark.lines[:_MOST_NAMED_LINES])) + ", ..." * (len(remark.lines) > _MOST_NAMED_LINES)
    place = f"line{'s' * (len(remark.lines) > 1)} {lines}: " if lines else ""
    verdict = "to check" if remark.is_kept else "not kept" if remark.is_loss else "changed"
    return f"{verdict}: {place}{remark.message}"


def _model_and_size(document: Document) -> str:
    label = document.label_at(0)
    return document.profile.id + (f" {label.width}x{label.height}" if label else "")


def _report(proposal: Proposal, is_named: bool) -> None:
    assert proposal.before and proposal.after
    if is_named:
        before, after = _model_and_size(proposal.before), _model_and_size(proposal.after)
        print(f"{proposal.file.path} ({before}) -> {proposal.output} ({after})")
    for remark in proposal.conversion:
        print("  " * is_named + _described(remark))
    many_files.print_remarks(proposal)


def run(args: argparse.Namespace) -> int:
    is_one = len(args.files) == 1 and not os.path.isdir(args.files[0])
    to_folder = not is_one or os.path.isdir(args.output) or args.output.endswith(("/", os.sep))
    if to_folder:
        many_files.require_folder(args.output)
    else:
        refuse_replacing(args.output, *args.files)
    files = label_files(args.files, args.subfolders, args.output)

    def output_of(file: FoundFile) -> str:
        return os.path.join(args.output, file.name) if to_folder else str(args.output)

    operation = converting(output_of, files, args.target and get_profile(args.target), args.size, args.turn)
    report = partial(_report, is_named=to_folder or args.dry_run)
    done = many_files.carry_out(args, files, operation, not args.dry_run, report, "It was not converted." * to_folder)
    if args.dry_run:
        print(f"Would convert {many_files.counted(done.files, 'file')}; leave out --dry-run to do it.")
    elif to_folder:
        print(f"Converted {many_files.counted(done.files, 'file')}.")
    return many_files.exit_status(done)
