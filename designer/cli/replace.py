"""`cpcl-designer replace`."""

import argparse
import json

from designer.cli import many_files, options
from designer.jobs.many_files.finding import label_files
from designer.jobs.many_files.proposals import Operation, Proposal, replacing_logo, replacing_text
from designer.jobs.replacing import Search


class _Pair(argparse.Action):
    """Takes OLD and NEW. A NEW text may be empty, to delete."""

    def __call__(
        self, parser: argparse.ArgumentParser, args: argparse.Namespace, pair: object, option: str | None = None
    ) -> None:
        assert isinstance(pair, list)
        if getattr(args, self.dest):
            parser.error(f"give {option} once, and run the command again for another {self.dest}")
        if not pair[0]:
            parser.error(f"{option} needs something to look for")
        setattr(args, self.dest, pair)


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_files(parser)
    what = parser.add_mutually_exclusive_group(required=True)
    summary = "what to look for in texts and barcode data, and what to put in its place"
    what.add_argument("--text", nargs=2, metavar=("OLD", "NEW"), action=_Pair, help=summary)
    summary = "OLD is a picture, a label that has only that picture, or NAME.PCX on the printer; NEW is a picture"
    what.add_argument("--logo", nargs=2, metavar=("OLD", "NEW"), action=_Pair, help=summary)
    parser.add_argument("--write", action="store_true", help="change the files; without it, only report")
    many_files.add_sheets(parser)
    parser.add_argument("--ignore-case", action="store_true", help="take capital and small letters alike")
    parser.add_argument("--whole-words", action="store_true", help="not inside a longer word or number")
    options.add_profile(parser)
    options.add_encoding(parser)


def _quoted(text: str) -> str:
    """On one line, and with nothing that a terminal would obey."""
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in quoted)


def _operation(args: argparse.Namespace) -> Operation:
    if args.text:
        return replacing_text(Search(args.text[0], not args.ignore_case, args.whole_words), args.text[1])
    from designer.jobs.many_files.logos import logo_named

    return replacing_logo(logo_named(args.logo[0]), args.logo[1])


def _report(proposal: Proposal) -> None:
    for change in proposal.texts:
        print(f"{proposal.file.path}:{change.line}: {_quoted(change.before)} -> {_quoted(change.after)}")
    many_files.print_remarks(proposal)


def run(args: argparse.Namespace) -> int:
    files = label_files(args.files, args.subfolders)
    done = many_files.carry_out(args, files, _operation(args), args.write, _report, "The file was not changed.")
    tally = f"{many_files.counted(done.places, 'place')} in {many_files.counted(done.files, 'file')}"
    if not done.places:
        not_found = f"{_quoted((args.text or args.logo)[0])} was not found."
        print("Nothing was replaced." if done.failures or done.left else not_found)
    else:
        print(f"Changed {tally}." if args.write else f"Would change {tally}; add --write to do it.")
    return many_files.exit_status(done)
